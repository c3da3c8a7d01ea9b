//! `Only(F00)` and a number, by `core::fmt`

#![no_std]
#![no_main]

use char_lcd::text::rom::{F00, Only};
use char_lcd_size::{program, programs::*};

program!(on_second_row(&mut backpack(Only(F00)), |lcd| {
    lcd.print(text())?;
    lcd.print_fmt(format_args!("{}", number()))
}));
