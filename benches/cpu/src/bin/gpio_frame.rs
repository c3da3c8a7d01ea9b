//! A frame on four GPIO bits.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, bus::Parallel};
use char_lcd_cpu::*;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut lcd = CharLcd::new(Parallel::new(Stub, Stub, (Stub, Stub, Stub, Stub)), CHIP, Stub);
    _ = lcd.init();
    measure(|| {
        for (row, text) in rows() {
            _ = lcd.set_cursor(0, row);
            _ = lcd.print(text);
        }
    });
    finish()
}
