//! A frame through a PCF8574.

#![no_std]
#![no_main]

use char_lcd::CharLcd;
use char_lcd_cpu::*;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut lcd = CharLcd::new(backpack(), CHIP, Stub);
    _ = lcd.init();
    measure(|| {
        for (row, text) in rows() {
            _ = lcd.set_cursor(0, row);
            _ = lcd.print(text);
        }
    });
    finish()
}
