//! Tries the two usual addresses of a PCF8574 backpack, and reads from the 16x2 KS0066 behind it.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use defmt::{Display2Format, error, info, unwrap, warn};
use embedded_hal::delay::DelayNs;
use stm32f4xx_hal::{pac, prelude::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = unwrap!(pac::Peripherals::take());
    let (mut rcc, mut delay) = char_lcd_stm32::start_clocks(p.RCC);
    let b = p.GPIOB.split(&mut rcc);
    let mut i2c = p.I2C1.i2c((b.pb8, b.pb9), 100.kHz(), &mut rcc);

    for address in [0x27, 0x3F] {
        let bus = Pcf8574::new(&mut i2c, address);
        let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), &mut delay);
        if lcd.print_fmt(format_args!("Found at {address:#04x}")).is_err() {
            warn!("nothing at {:#04x}", address);
            continue;
        }
        match lcd.read_address_counter() {
            Ok(counter) => info!("the address counter at {:#04x} is {}", address, counter),
            Err(error) => error!("reading: {}", Display2Format(&error)),
        }
    }
    loop {
        delay.delay_ms(1000);
    }
}
