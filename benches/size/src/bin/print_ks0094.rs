//! KS0094, serial

#![no_std]
#![no_main]

use char_lcd::chip::{Ks0094, ks0094::Lines};
use char_lcd::{CharLcd, bus::Serial};
use char_lcd_size::{Delay, Pin, Wire, program, programs::print};

program!(print(&mut CharLcd::new(Serial::new(Wire, Pin), Ks0094::new(Lines::Four), Delay)));
