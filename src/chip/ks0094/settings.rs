//! The choices of a KS0094 (Table 10).

use crate::chip::Ratio;

/// The number of rows, which DUTY1 and DUTY0 are strapped to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Lines {
    /// 16x2.
    Two = 2,
    /// 16x3.
    Three = 3,
    /// 16x4.
    Four = 4,
}

/// A line of display RAM that can blink, stand in double height or be shown at the top.
///
/// The fifth line can do none of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// Row 0, at `0x30`.
    First = 0,
    /// Row 1, at `0x40`.
    Second = 1,
    /// Row 2, at `0x50`.
    Third = 2,
    /// Row 3, at `0x60`.
    Fourth = 3,
}

impl Line {
    /// Its bit in Line Blink and in Double Height.
    pub(crate) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// Which 96 characters stand at `0xA0..=0xFF`, beside the 160 of the main ROM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OptionRom {
    /// Option ROM 1.
    #[default]
    One = 0,
    /// Option ROM 2.
    Two = 1,
    /// Option ROM 3.
    Three = 2,
    /// Option ROM 4.
    Four = 3,
}

/// The bias that the glass was made for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/5.
    #[default]
    Fifth = 0,
    /// 1/4.
    Quarter = 1,
}

/// A ratio of the built-in regulator resistors (Table 16).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InternalRatio {
    /// 2.81: up to 5.62 V.
    #[default]
    X2_81 = 0b00,
    /// 3.00: up to 6.00 V.
    X3_00 = 0b11,
    /// 3.27: up to 6.54 V.
    X3_27 = 0b01,
    /// 3.50: up to 7.00 V.
    X3_50 = 0b10,
}

impl From<InternalRatio> for Ratio {
    fn from(ratio: InternalRatio) -> Self {
        Self(match ratio {
            InternalRatio::X2_81 => 2810,
            InternalRatio::X3_00 => 3000,
            InternalRatio::X3_27 => 3270,
            InternalRatio::X3_50 => 3500,
        })
    }
}

/// The resistors that set the regulator's gain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Resistors {
    /// The chip's own.
    Internal(InternalRatio),
    /// The board's, on the VR pin.
    External,
}

/// Where the contrast register is, on which the datasheet disagrees with itself.
///
/// Try another only if contrast has no effect on your display.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ContrastRegister {
    /// As the available scan of Table 12 reads.
    At07 = 0x07,
    /// Table 12, less the shift by one column that the same scan gives Table 13.
    #[default]
    At08 = 0x08,
    /// As the list of reset values says.
    At10 = 0x10,
}
