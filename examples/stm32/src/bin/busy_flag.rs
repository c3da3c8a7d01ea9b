//! A 20x4 KS0066 on open-drain data pins, paced by its busy flag.
//!
//! **A 5 V module drives 5 V into the data pins.** PC0-PC3 tolerate that while their own pull-ups
//! are off, so fit resistors on the board.

#![no_std]
#![no_main]

use char_lcd::bus::{Bus, OpenDrain, Parallel};
use char_lcd::{CharLcd, Error, Geometry, chip::Ks0066};
use embedded_hal::delay::DelayNs;
use stm32f4xx_hal::{gpio::GpioExt, pac, timer::SysDelay};

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = defmt::unwrap!(pac::Peripherals::take());
    let (mut rcc, delay) = char_lcd_stm32::start_clocks(p.RCC);
    let (a, c) = (p.GPIOA.split(&mut rcc), p.GPIOC.split(&mut rcc));

    let rs = a.pa8.into_push_pull_output();
    let rw = a.pa9.into_push_pull_output();
    let e = a.pa10.into_push_pull_output();
    let data = (
        OpenDrain(c.pc0.into_open_drain_output()),
        OpenDrain(c.pc1.into_open_drain_output()),
        OpenDrain(c.pc2.into_open_drain_output()),
        OpenDrain(c.pc3.into_open_drain_output()),
    );
    let bus = Parallel::new(rs, e, data).with_rw(rw);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), delay);

    let mut frame = 0_u32;
    loop {
        // Without a display the pull-ups read as busy, and this logs `Timeout`.
        if let Err(error) = show(&mut lcd, frame) {
            defmt::error!("frame {}: {}", frame, lcd.take_error().unwrap_or(error));
        }
        frame = frame.wrapping_add(1);
        lcd.delay_mut().delay_ms(250);
    }
}

/// The first call starts the display, so there is no need for `init`.
fn show<B: Bus>(lcd: &mut CharLcd<B, Ks0066, SysDelay>, frame: u32) -> Result<(), Error<B::Error>> {
    lcd.set_cursor(0, 0)?;
    lcd.print_fmt(format_args!("Open-drain pins,\npaced by the\nbusy flag\nframe {frame:<10}"))
}
