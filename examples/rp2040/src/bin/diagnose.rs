//! Finds a PCF8574 backpack, tests the KS0066 behind it, and logs a report.
//!
//! Take other devices off the bus first, or their addresses out of the search.

#![no_std]
#![no_main]

use char_lcd::diagnosis::{BACKPACK_ADDRESSES, Device, find_backpack};
use char_lcd::{CharLcd, Error, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_rp2040 as _;
use defmt::{Display2Format, error, info, warn};
use embassy_rp::i2c::{self, Blocking, Config, I2c};
use embassy_rp::peripherals::I2C0;
use embassy_time::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    if let Err(cause) = diagnose(I2c::new_blocking(p.I2C0, p.PIN_5, p.PIN_4, Config::default())) {
        error!("{}", cause);
    }
    loop {
        cortex_m::asm::wfi();
    }
}

fn diagnose(mut i2c: I2c<'_, I2C0, Blocking>) -> Result<(), Error<i2c::Error>> {
    let Some(found) = find_backpack(&mut i2c, &BACKPACK_ADDRESSES, &mut Delay)? else {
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
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay);
    info!("self-test: {}", Display2Format(&lcd.self_test()?));
    lcd.print("Can you read me?")
}
