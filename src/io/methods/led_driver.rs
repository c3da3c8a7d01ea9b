//! Backlights that take levels of red, green and blue.

use super::super::I2c;
use super::super::bus::set_light;
use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::Switch;
use crate::bus::led_driver::Light;
use crate::bus::rgb::RgbLight;
use crate::bus::{WithBacklight, WithLedDriver};
use crate::chip::Chip;

/// # LED drivers
#[twin]
impl<I2C: I2c, C: Chip, D: DelayNs> CharLcd<WithLedDriver<I2C>, C, D> {
    /// Switches the backlight on with these levels of red, green and blue, which it keeps when
    /// switched off and on again. To dim a light of one colour, give all three the same level.
    pub async fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Outcome<WithLedDriver<I2C>> {
        self.settle().await?;
        self.begin_transfer();
        let light = Light { switch: Switch::On, rgb };
        let outcome = set_light(&mut self.bus, light, &mut self.delay).await;
        self.end_transfer(outcome)
    }
}

/// # A backlight on three pins
#[twin]
impl<B: Bus, P: RgbLight, C: Chip, D: DelayNs> CharLcd<WithBacklight<B, P>, C, D> {
    /// Switches an [`RgbPins`](crate::bus::RgbPins) or [`RgbDimmer`](crate::bus::RgbDimmer) on with
    /// these levels of red, green and blue, which it keeps when switched off and on again.
    pub async fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Outcome<WithBacklight<B, P>> {
        self.settle().await?;
        self.bus.mix(rgb)
    }
}
