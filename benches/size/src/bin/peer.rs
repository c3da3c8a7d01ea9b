//! lcd-lcm1602-i2c 0.3.0

#![no_std]
#![no_main]

use char_lcd_size::{Delay, Wire, program, programs::text};
use lcd_lcm1602_i2c::sync_lcd::Lcd;

program!(Lcd::new(&mut Wire, &mut Delay).with_address(0x27).init().and_then(|mut lcd| {
    lcd.set_cursor(1, 0)?;
    lcd.write_str(text())
}));
