//! `Only(F00)` and a number, by `uwrite!`

#![no_std]
#![no_main]

use char_lcd::text::rom::{F00, Only};
use char_lcd_size::{program, programs::*};

program!(on_second_row(&mut backpack(Only(F00)), |lcd| {
    ufmt::uwrite!(lcd, "{}{}", text(), number())
}));
