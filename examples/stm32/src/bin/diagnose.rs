//! Finds a PCF8574 backpack, tests the KS0066 behind it, and logs a report.
//!
//! Take other devices off the bus first, or their addresses out of the search.

#![no_std]
#![no_main]

use char_lcd::diagnosis::{BACKPACK_ADDRESSES, Device, find_backpack};
use char_lcd::{CharLcd, Error, Geometry, bus::Pcf8574, chip::Ks0066};
use defmt::{Display2Format, error, info, unwrap, warn};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use stm32f4xx_hal::{pac, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = unwrap!(pac::Peripherals::take());
    let (mut rcc, mut delay) = char_lcd_stm32::start_clocks(p.RCC);
    let b = p.GPIOB.split(&mut rcc);
    if let Err(cause) = diagnose(p.I2C1.i2c((b.pb8, b.pb9), 100.kHz(), &mut rcc), &mut delay) {
        error!("{}", Display2Format(&cause));
    }
    loop {
        delay.delay_ms(1000);
    }
}

fn diagnose<I: I2c>(mut i2c: I, delay: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
    let Some(found) = find_backpack(&mut i2c, &BACKPACK_ADDRESSES, delay)? else {
        warn!("nothing answers; check the supply, SDA, SCL and their pull-ups");
        return Ok(());
    };
    info!("found {}", Display2Format(&found));
    if found.device() != Device::Pcf8574 {
        warn!("the self-test reads only through a PCF8574");
        return Ok(());
    }
    let mut bus = Pcf8574::new(i2c, found.address());
    match found.pin_map() {
        Some(map) => bus = bus.with_pin_map(map),
        None => warn!("the verdict holds only if this board is wired as PinMap::COMMON"),
    }
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), delay);
    info!("self-test: {}", Display2Format(&lcd.self_test()?));
    lcd.print("Can you read me?")
}
