//! The choices that an ST7032 or ST7036 offers.

use crate::Switch;

/// The supply voltage of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 2.7 V to 3.5 V.
    V3 {
        /// Whether the chip doubles it for the glass. Otherwise the board supplies VOUT.
        booster: Switch,
    },
    /// Above 3.5 V, which is more than the booster may be given.
    V5,
}

/// The share of the LCD voltage between two neighbouring levels. The glass decides it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/5.
    #[default]
    Fifth = 0,
    /// 1/4.
    Quarter = 0b1000,
}

/// The gain of the follower, which makes the LCD voltage: supply × (contrast + 36) / 100 × gain.
/// That has to stay 0.5 V below VOUT.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Follower {
    /// None, for a module with bias resistors. The contrast is then the board's affair.
    Off = 0,
    /// 1, or Rab = 0.
    Gain100 = 0b1000,
    /// 1.25, or Rab = 1.
    Gain125,
    /// 1.5, or Rab = 2.
    Gain150,
    /// 1.8, or Rab = 3.
    Gain180,
    /// 2, or Rab = 4.
    Gain200,
    /// 2.5, or Rab = 5.
    Gain250,
    /// 3, or Rab = 6.
    Gain300,
    /// 3.75, or Rab = 7.
    Gain375,
}

/// Which row is twice as high. The panel then has one row less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TallRow {
    /// No row.
    #[default]
    None,
    /// Row 0, on glass of two rows or more.
    First,
    /// Row 1, on glass of three or more.
    Second,
    /// Row 2, on glass of four.
    Third,
    /// Rows 0 and 1, on glass of four. The panel then has only those two.
    Both,
}

/// How many glyphs the glass has, by the straps of its OPR pins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphSlots {
    /// Eight, for OPR2 low.
    #[default]
    Eight = 8,
    /// Six, for OPR1 low and OPR2 high.
    Six = 6,
    /// None, for both high.
    None = 0,
}
