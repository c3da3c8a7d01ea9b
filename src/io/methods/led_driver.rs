//! Backlights that take levels of red, green and blue.

use super::super::RgbLevels;
use super::{CharLcd, DelayNs, Outcome, twin};
use crate::chip::Chip;

/// # A backlight of any colour
// With an impl for each bus, a call by path, `CharLcd::set_backlight_rgb(..)`, would be ambiguous.
#[twin]
impl<B: RgbLevels, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Switches the backlight on with these levels of red, green and blue, which it keeps when
    /// switched off and on again. To dim a light of one colour, give all three the same level.
    ///
    /// It needs a [`WithLedDriver`](crate::bus::WithLedDriver), or a
    /// [`WithBacklight`](crate::bus::WithBacklight) with [`RgbPins`](crate::bus::RgbPins) or an
    /// [`RgbDimmer`](crate::bus::RgbDimmer).
    pub async fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Outcome<B> {
        self.settle().await?;
        self.begin_transfer();
        let outcome = self.bus.set_levels(rgb, &mut self.delay).await;
        self.end_transfer(outcome)
    }
}
