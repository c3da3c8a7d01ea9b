//! A 16x2 KS0066 behind a PCF8574 backpack, on one I2C bus with an LM75 thermometer.

#![no_std]
#![no_main]

use char_lcd::bus::{Bus, Pcf8574};
use char_lcd::chip::Ks0066;
use char_lcd::{CharLcd, Error, Geometry};
use char_lcd_rp2040 as _;
use core::cell::RefCell;
use defmt::{error, warn};
use embassy_rp::i2c::{self, Config};
use embassy_time::Delay;
use embedded_hal::{delay::DelayNs, i2c::I2c};
use embedded_hal_bus::i2c::RefCellDevice;

const BACKPACK: u8 = 0x27;
const THERMOMETER: u8 = 0x48;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let config = Config::default();
    let i2c = RefCell::new(i2c::I2c::new_blocking(p.I2C0, p.PIN_5, p.PIN_4, config));

    let mut thermometer = RefCellDevice::new(&i2c);
    let bus = Pcf8574::new(RefCellDevice::new(&i2c), BACKPACK).with_clock_hz(config.frequency);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay);

    // There is no `init`: each call runs the start-up until it has succeeded once, so the
    // display may be plugged in late.
    loop {
        let celsius = read_celsius(&mut thermometer).inspect_err(|e| warn!("thermometer: {}", e));
        if let Err(error) = show(&mut lcd, celsius.ok()) {
            // A `write!` only says that it failed, and the driver keeps the cause.
            error!("display: {}", lcd.take_error().unwrap_or(error));
        }
        Delay.delay_ms(1000);
    }
}

fn show<B: Bus>(
    lcd: &mut CharLcd<B, Ks0066, Delay>,
    celsius: Option<i8>,
) -> Result<(), Error<B::Error>> {
    lcd.set_cursor(0, 0)?;
    lcd.print("Temperature\n")?;
    match celsius {
        Some(celsius) => lcd.print_fmt(format_args!("{celsius:>14}°C")),
        None => lcd.print("  no thermometer"),
    }
}

/// From power-on, an LM75 answers every read with the temperature, whole degrees first.
fn read_celsius<I: I2c>(thermometer: &mut I) -> Result<i8, I::Error> {
    let mut reading = [0; 2];
    thermometer.read(THERMOMETER, &mut reading)?;
    Ok(reading[0].cast_signed())
}
