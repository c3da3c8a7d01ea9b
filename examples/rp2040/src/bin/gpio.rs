//! A 16x2 KS0066 on six GPIO pins, with its RW tied to ground.

#![no_std]
#![no_main]

use char_lcd::bus::Parallel;
use char_lcd::chip::Ks0066;
use char_lcd::{CharLcd, Geometry};
use char_lcd_rp2040 as _;
use defmt::{info, unwrap};
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let rs = Output::new(p.PIN_6, Level::Low);
    let e = Output::new(p.PIN_8, Level::Low);
    let d4 = Output::new(p.PIN_10, Level::Low);
    let d5 = Output::new(p.PIN_11, Level::Low);
    let d6 = Output::new(p.PIN_12, Level::Low);
    let d7 = Output::new(p.PIN_13, Level::Low);

    let bus = Parallel::new(rs, e, (d4, d5, d6, d7));
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay);

    // These pins cannot fail and nothing is read, so an error here is a mistake in the program.
    unwrap!(lcd.init());
    unwrap!(lcd.print("Hello, Pico!"));
    info!("counting; if the glass is blank, turn the contrast");

    let mut count = 0_u16;
    loop {
        unwrap!(lcd.set_cursor(0, 1));
        unwrap!(lcd.print_fmt(format_args!("count → {count:<5}")));
        count = count.wrapping_add(1);
        Delay.delay_ms(100);
    }
}
