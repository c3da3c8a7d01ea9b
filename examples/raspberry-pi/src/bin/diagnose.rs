//! Finds a PCF8574 backpack, tests the KS0066 behind it, and prints a report.
//!
//! Take other devices off the bus first, or their addresses out of the search.

use std::error::Error;
use std::process::ExitCode;

use char_lcd::diagnosis::{BACKPACK_ADDRESSES, Device, find_backpack};
use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_raspberry_pi::{USUAL_DEVICE, exit, open};
use linux_embedded_hal::Delay;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [] => diagnose(USUAL_DEVICE),
        [device] => diagnose(device),
        _ => Err(format!("give only the I2C device, unless it is {USUAL_DEVICE}").into()),
    };
    exit(outcome.map_err(|error| error.to_string()))
}

fn diagnose(device: &str) -> Result<(), Box<dyn Error>> {
    let mut i2c = open(device)?;
    let found = find_backpack(&mut i2c, &BACKPACK_ADDRESSES, &mut Delay)?
        .ok_or("nothing answers; check the supply, SDA and SCL")?;
    println!("found {found}");
    if found.device() != Device::Pcf8574 {
        return Err("the self-test reads only through a PCF8574".into());
    }
    let mut bus = Pcf8574::new(i2c, found.address());
    match found.pin_map() {
        Some(map) => bus = bus.with_pin_map(map),
        None => println!("the verdict holds only if this board is wired as PinMap::COMMON"),
    }
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay);
    let report = lcd.self_test()?;
    println!("self-test: {report}");
    lcd.print("Can you read me?")?;
    report.fault().map_or(Ok(()), |_| Err("the display has a fault".into()))
}
