//! A 16x2 behind a PCF8574 on an ATtiny85, which has 8,192 bytes of flash and 512 of RAM.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

mod tiny;

use char_lcd::text::rom::{F00, Only};
use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use embedded_hal::delay::DelayNs;

use tiny::{Delay, SoftI2c};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let chip = Ks0066::new(Geometry::LCD_16X2).with_rom(Only(F00));
    let mut lcd = CharLcd::new(Pcf8574::new(SoftI2c, 0x27), chip, Delay);

    let mut count = 0_u8;
    // The first call starts the display. After an error, the next pass tries again.
    loop {
        _ = lcd.set_cursor(0, 0);
        // F00 has ° and ä. It lacks é, which shows as the stand-in.
        _ = lcd.print("21°C Käse café\nCount ");
        _ = lcd.print_codes(&[b'0' + count]);

        count = if count < 9 { count + 1 } else { 0 };
        Delay.delay_ms(1000);
    }
}
