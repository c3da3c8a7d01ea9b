//! A screen without fonts: draw, flush, flush again, redraw, and change a digit.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, screen::Screen};
use char_lcd_cpu::*;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut lcd = CharLcd::new(backpack(), CHIP, Stub);
    _ = lcd.init();
    let mut screen = Screen::<20, 4>::new();
    measure(|| rows().for_each(|(_, text)| screen.print(text)));
    measure(|| lcd.flush(&mut screen));
    measure(|| lcd.flush(&mut screen));
    measure(|| {
        screen.clear();
        rows().for_each(|(_, text)| screen.print(text));
        lcd.flush(&mut screen)
    });
    measure(|| {
        _ = screen.set_cursor(17, 0);
        screen.print(text(4));
        lcd.flush(&mut screen)
    });
    finish()
}
