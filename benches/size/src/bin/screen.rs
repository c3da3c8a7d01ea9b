//! KS0066, PCF8574: a 20x4 screen and flush

#![no_std]
#![no_main]

use char_lcd_size::{program, programs::*};

program!(screen(&mut backpack(), |_| {}));
