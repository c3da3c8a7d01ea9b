//! `Only(F00)` and a number, digit by digit

#![no_std]
#![no_main]

use char_lcd::text::rom::{F00, Only};
use char_lcd_size::{program, programs::*};

program!(on_second_row(&mut backpack(Only(F00)), |lcd| {
    lcd.print(text())?;
    let (mut digits, mut rest) = ([b'0'; 3], number());
    for digit in digits.iter_mut().rev() {
        *digit += (rest % 10) as u8;
        rest /= 10;
    }
    lcd.print_codes(&digits)
}));
