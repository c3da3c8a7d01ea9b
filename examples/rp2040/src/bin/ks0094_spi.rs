//! A four-row KS0094 on SPI, with a line of double height and an icon that blinks.

#![no_std]
#![no_main]

use char_lcd::bus::{Serial, WithReset};
use char_lcd::chip::ks0094::{Ks0094, Line, Lines};
use char_lcd::{CharLcd, Switch};
use char_lcd_rp2040 as _;
use defmt::{info, unwrap};
use embassy_rp::gpio::{Level, Output};
use embassy_rp::spi::{Config, Spi};
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;

const HEARTBEAT_ICON: u8 = 7;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let csb = Output::new(p.PIN_17, Level::High);
    let rs = Output::new(p.PIN_20, Level::Low);
    let resetb = Output::new(p.PIN_21, Level::High);

    let mut config = Config::default();
    config.frequency = 1_000_000;
    let spi = Spi::new_blocking_txonly(p.SPI0, p.PIN_18, p.PIN_19, config);
    // The device times CSB with this delay. One made by `new_no_delay` would panic.
    let device = unwrap!(ExclusiveDevice::new(spi, csb, Delay));

    let bus = WithReset::new(Serial::new(device, rs), resetb);
    let mut lcd = CharLcd::new(bus, Ks0094::new(Lines::Four), Delay);

    // SPI has no acknowledge to miss, so an error here is a mistake in the program.
    unwrap!(lcd.init());
    unwrap!(lcd.print("KS0094\non SPI at 1 MHz\nwith 160 icons"));
    unwrap!(lcd.set_double_height(Line::First, Switch::On));
    info!("blinking icon {}", HEARTBEAT_ICON);

    loop {
        for state in [Switch::On, Switch::Off] {
            unwrap!(lcd.set_icon(HEARTBEAT_ICON, state));
            Delay.delay_ms(500);
        }
    }
}
