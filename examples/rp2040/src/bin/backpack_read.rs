//! Tries the two usual addresses of a PCF8574 backpack, and reads from the 16x2 KS0066 behind it.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_rp2040 as _;
use embassy_rp::i2c::{Config, I2c};
use embassy_time::Delay;

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let mut i2c = I2c::new_blocking(p.I2C0, p.PIN_5, p.PIN_4, Config::default());

    for address in [0x27, 0x3F] {
        let chip = Ks0066::new(Geometry::LCD_16X2);
        let mut lcd = CharLcd::new(Pcf8574::new(&mut i2c, address), chip, Delay);
        match lcd
            .print_fmt(format_args!("Found at {address:#04x}"))
            .map(|()| lcd.read_address_counter())
        {
            Ok(Ok(counter)) => {
                defmt::info!("the address counter at {:#04x} is {}", address, counter)
            }
            Ok(Err(error)) => defmt::error!("reading: {}", error),
            Err(_) => defmt::warn!("nothing at {:#04x}", address),
        }
    }
    loop {
        cortex_m::asm::wfi();
    }
}
