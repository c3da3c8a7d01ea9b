//! A screen with all the fonts: two frames, each drawn and flushed twice.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, screen::Screen, text::font};
use char_lcd_cpu::*;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut lcd = CharLcd::new(backpack(), CHIP, Stub);
    _ = lcd.init();
    let mut screen = Screen::<20, 4>::new().with_fonts(font::ALL);
    for pass in 0..4 {
        let frame = text(pass / 2);
        measure(|| {
            screen.clear();
            screen.print(frame);
            lcd.flush(&mut screen)
        });
    }
    finish()
}
