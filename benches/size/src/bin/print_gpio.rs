//! KS0066, 4-bit GPIO

#![no_std]
#![no_main]

use char_lcd::{CharLcd, Geometry, bus::Parallel, chip::Ks0066};
use char_lcd_size::{Delay, Pin, program, programs::print};

program!({
    let bus = Parallel::new(Pin, Pin, (Pin, Pin, Pin, Pin));
    print(&mut CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay))
});
