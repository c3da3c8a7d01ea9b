//! A frame through a PCF8574, by i2c-character-display.

#![no_std]
#![no_main]

use char_lcd_cpu::*;
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut lcd = CharacterDisplayPCF8574T::new(Stub, LcdDisplayType::Lcd20x4, Stub);
    _ = lcd.init();
    measure(|| {
        for (row, text) in rows() {
            _ = lcd.set_cursor(0, row);
            _ = lcd.print(text);
        }
    });
    finish()
}
