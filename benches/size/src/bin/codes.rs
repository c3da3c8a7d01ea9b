//! Raw codes

#![no_std]
#![no_main]

use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

program!(on_second_row(&mut backpack(F00), |lcd| lcd.print_codes(text().as_bytes())));
