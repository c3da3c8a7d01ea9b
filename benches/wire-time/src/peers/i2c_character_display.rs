//! i2c-character-display, which has no GPIO bus.

use char_lcd_sim::Sim;
use i2c_character_display::{
    CharacterDisplayAIP31068, CharacterDisplayPCF8574T, CharacterDisplayST7032i, LcdDisplayType,
};

use super::{time_frame, time_rows};
use crate::board::{self, FRAME_16X2, PCF8574_ADDRESS};
use crate::measure::Cost;

pub const NAME: &str = "i2c-character-display 0.6.0";

pub fn pcf8574(sim: &Sim) -> Cost {
    let (i2c, panel) = (board::pcf8574(sim), LcdDisplayType::Lcd20x4);
    let mut lcd =
        CharacterDisplayPCF8574T::new_with_address(i2c, PCF8574_ADDRESS, panel, sim.delay());
    lcd.init().unwrap();
    time_frame(sim, |row, text| {
        lcd.set_cursor(0, row).unwrap().print(text).unwrap();
    })
}

pub fn aip31068<const HZ: u32>(sim: &Sim) -> Cost {
    let mut lcd = CharacterDisplayAIP31068::new(sim.i2c(HZ), LcdDisplayType::Lcd16x2, sim.delay());
    lcd.init().unwrap();
    time_rows(sim, FRAME_16X2, |row, text| _ = lcd.set_cursor(0, row).unwrap().print(text).unwrap())
}

pub fn st7032i<const HZ: u32>(sim: &Sim) -> Cost {
    let mut lcd = CharacterDisplayST7032i::new(sim.i2c(HZ), LcdDisplayType::Lcd16x2, sim.delay());
    lcd.init().unwrap();
    time_rows(sim, FRAME_16X2, |row, text| _ = lcd.set_cursor(0, row).unwrap().print(text).unwrap())
}
