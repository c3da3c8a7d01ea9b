//! Shows its argument on a 16x2 KS0066 behind a PCF8574 backpack.

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use linux_embedded_hal::{Delay, I2cdev};

const ADDRESS: u8 = 0x27;
/// The bus on header pins 3 and 5.
const USUAL_DEVICE: &str = "/dev/i2c-1";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [text] => show(text, USUAL_DEVICE),
        [text, device] => show(text, device),
        _ => Err(format!("give the text, and the I2C device unless it is {USUAL_DEVICE}")),
    };
    if let Err(message) = outcome {
        eprintln!("error: {message}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn show(text: &str, device: &str) -> Result<(), String> {
    let i2c = I2cdev::new(device).map_err(|error| explain(device, error.into()))?;
    let mut lcd = CharLcd::new(Pcf8574::new(i2c, ADDRESS), Ks0066::new(Geometry::LCD_16X2), Delay);
    lcd.init().and_then(|()| lcd.print(text)).map_err(|error| {
        format!("no display at {ADDRESS:#04x} on {device} ({error}); check the wiring and address")
    })
}

fn explain(device: &str, error: io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => {
            format!("{device} does not exist; turn I2C on with `sudo raspi-config nonint do_i2c 0`")
        }
        ErrorKind::PermissionDenied => format!("{device} is closed to you; join the group `i2c`"),
        _ => format!("cannot open {device}: {error}"),
    }
}
