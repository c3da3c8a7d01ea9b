//! Shows its argument on a 16x2 KS0066 behind a PCF8574 backpack.

use std::process::ExitCode;

use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_raspberry_pi::{USUAL_DEVICE, exit, open};
use linux_embedded_hal::Delay;

const ADDRESS: u8 = 0x27;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    exit(match &arguments[..] {
        [text] => show(text, USUAL_DEVICE),
        [text, device] => show(text, device),
        _ => Err(format!("give the text, and the I2C device unless it is {USUAL_DEVICE}")),
    })
}

fn show(text: &str, device: &str) -> Result<(), String> {
    let bus = Pcf8574::new(open(device)?, ADDRESS);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), Delay);
    lcd.init().and_then(|()| lcd.print(text)).map_err(|error| {
        format!("no display at {ADDRESS:#04x} on {device} ({error}); check the wiring and address")
    })
}
