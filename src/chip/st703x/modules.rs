//! The settings of modules that are sold.

use super::Bias::{self, Fifth, Quarter};
use super::Follower::{self, *};
use super::St703x;
use super::Supply::{self, V5};
use crate::Switch;

const V3: Supply = Supply::V3 { booster: Switch::On };

/// # Modules
///
/// The values are from the maker's datasheet, unless they are said to be from other drivers.
impl St703x {
    /// Winstar WO1602I at 3 V: 16x2 on I2C.
    pub const WO1602I_3V: Self = Self::module((16, 2), V3, Fifth, Gain375, 4);
    /// Winstar WO1602I at 5 V.
    pub const WO1602I_5V: Self = Self::module((16, 2), V5, Fifth, Gain200, 9);
    /// AQM0802 at 3.3 V: 8x2 on I2C. From other drivers.
    ///
    /// It may have only six glyph slots. If glyphs 6 and 7 show as arrows, add
    /// [`GlyphSlots::Six`](super::GlyphSlots::Six).
    pub const AQM0802_3V: Self = Self::module((8, 2), V3, Fifth, Gain200, 32);
    /// EA DOGM081 at 3.3 V: 8x1 on SPI or GPIO.
    pub const DOGM081_3V: Self = Self::module((8, 1), V3, Fifth, Gain250, 28);
    /// EA DOGM081 at 5 V.
    pub const DOGM081_5V: Self = Self::module((8, 1), V5, Quarter, Gain150, 20);
    /// EA DOGM162 at 3.3 V: 16x2 on SPI or GPIO.
    pub const DOGM162_3V: Self = Self::module((16, 2), V3, Fifth, Gain250, 24);
    /// EA DOGM162 at 5 V.
    pub const DOGM162_5V: Self = Self::module((16, 2), V5, Quarter, Gain125, 36);
    /// EA DOGM163 at 3.3 V: 16x3 on SPI or GPIO.
    pub const DOGM163_3V: Self = Self::module((16, 3), V3, Fifth, Gain300, 18);
    /// EA DOGM163 at 5 V.
    pub const DOGM163_5V: Self = Self::module((16, 3), V5, Quarter, Gain200, 12);
    /// Pimoroni Display-o-Tron: 16x3 on SPI. From its maker's driver.
    ///
    /// The HAT has XRESET on GPIO 12, which has to be high or given to
    /// [`WithReset`](crate::bus::WithReset).
    pub const DISPLAY_O_TRON_3V: Self = Self::module((16, 3), V3, Fifth, Gain180, 40);
    /// Newhaven NHD-C0220BiZ at 3.3 V: 20x2 on I2C, at `0x3C`. From other drivers.
    pub const NHD_C0220BIZ_3V: Self = Self::module((20, 2), V3, Fifth, Gain250, 40);

    const fn module(
        size: (u8, u8),
        supply: Supply,
        bias: Bias,
        gain: Follower,
        contrast: u8,
    ) -> Self {
        Self { bias, follower: gain, contrast, ..Self::on_glass(size.0, size.1, supply) }
    }
}
