//! lcd_1602_i2c, through embedded-hal 0.2. It is for an AiP31068 with a PCA9633 beside it.

use char_lcd_sim::{BacklightChip, Sim};
use lcd_1602_i2c::Lcd;

use super::{hal02::Hal02, time_rows};
use crate::board::{FRAME_16X2, NATIVE_ADDRESS, PCA9633_ADDRESS};
use crate::measure::Cost;

pub const NAME: &str = "lcd_1602_i2c 0.3.0";

pub fn aip31068<const HZ: u32>(sim: &Sim) -> Cost {
    sim.fit_backlight(BacklightChip::Pca9633(PCA9633_ADDRESS));
    let (i2c, mut delay) = (Hal02(sim.i2c(HZ)), Hal02(sim.delay()));
    let mut lcd = Lcd::new(i2c, NATIVE_ADDRESS, PCA9633_ADDRESS, &mut delay).unwrap();
    time_rows(sim, FRAME_16X2, |row, text| {
        lcd.set_cursor_position(0, row).and_then(|()| lcd.write_str(text)).unwrap();
    })
}
