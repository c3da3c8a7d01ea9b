//! KS0090i, I2C

#![no_std]
#![no_main]

use char_lcd::chip::{Ks0090i, ks0090i::Lines};
use char_lcd::{CharLcd, bus::NativeI2c};
use char_lcd_size::{Delay, Wire, program, programs::print};

program!(print(&mut CharLcd::new(NativeI2c::new(Wire, 0x3E), Ks0090i::new(Lines::Three), Delay)));
