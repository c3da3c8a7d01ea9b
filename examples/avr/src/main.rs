//! A 20x4 screen in Polish on an Arduino Uno, with RW tied to ground.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod uno;

use core::fmt::Write;

use char_lcd::screen::Screen;
use char_lcd::text::font::{self, Glyph};
use char_lcd::{CharLcd, Geometry, bus::Parallel, chip::Ks0066};
use embedded_hal::delay::DelayNs;

use uno::{Delay, Pin};

/// Constants take RAM on an AVR, so this keeps only the letters that the text needs.
const POLISH: &[Glyph] = font::subset!(font::ALL, "Łąćęłóśź");

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = (Pin::<4>::output(), Pin::<5>::output(), Pin::<6>::output(), Pin::<7>::output());
    let bus = Parallel::new(Pin::<2>::output(), Pin::<3>::output(), data);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), Delay);
    let mut screen = Screen::<20, 4>::new();
    screen.set_fonts(&[POLISH]);

    let mut speed = 0_u8;
    // These pins cannot fail and nothing is read, so there is no error to handle.
    loop {
        screen.clear();
        _ = write!(screen, "Łódź 21°C\nWilgotność 45 %\nPrędkość {speed} km/h\nWłącz  Wyłącz");
        _ = lcd.flush(&mut screen);

        // No ROM or font has this hieroglyph, so it shows as the stand-in.
        _ = lcd.set_cursor(19, 3);
        _ = lcd.print("\u{130A2}");

        speed = speed.wrapping_add(1);
        Delay.delay_ms(1000);
    }
}
