//! The light of a module with an LED driver.

use super::super::I2c;
use super::super::bus::set_light;
use super::{CharLcd, DelayNs, Outcome, twin};
use crate::Switch;
use crate::bus::WithLedDriver;
use crate::bus::led_driver::Light;
use crate::chip::Chip;

/// # LED drivers
#[twin]
impl<I2C: I2c, C: Chip, D: DelayNs> CharLcd<WithLedDriver<I2C>, C, D> {
    /// Switches the backlight on with these levels of red, green and blue, which it keeps when
    /// switched off and on again. To dim a light of one colour, give all three the same level.
    pub async fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Outcome<WithLedDriver<I2C>> {
        self.settle().await?;
        self.begin_transfer();
        let outcome = set_light(&mut self.bus, Light { switch: Switch::On, rgb }).await;
        self.end_transfer(outcome)
    }
}
