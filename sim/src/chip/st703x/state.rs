//! The extension registers of an ST7032 or ST7036, and the voltage that they make.

use crate::chip::bit;

/// The most that the booster's input takes.
pub(super) const BOOSTER_MILLIVOLTS: u32 = 3500;
/// 1 + Rb/Ra in hundredths, by Rab2-0.
const GAINS: [u32; 8] = [100, 125, 150, 180, 200, 250, 300, 375];

/// The registers that an ST7032 or ST7036 has beyond those of
/// [`Ks0066State`](crate::Ks0066State).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct St703xState {
    pub(super) millivolts: u32,
    // Each of these is the low bits of its instruction.
    pub(super) function: u8,
    pub(super) bias: u8,
    pub(super) power: u8,
    pub(super) follower: u8,
    pub(super) contrast: u8,
    pub(super) position: u8,
}

impl St703xState {
    /// IS2 and IS1: the instruction table.
    pub fn instruction_table(&self) -> u8 {
        self.function & 0b11
    }

    /// DH: double height.
    pub fn is_double_height(&self) -> bool {
        bit(self.function, 2)
    }

    /// UD: on three rows, double height joins the upper two and not the lower two.
    pub fn doubles_upper_rows(&self) -> bool {
        bit(self.position, 3)
    }

    /// BS: the bias is 1/4 and not 1/5.
    pub fn is_quarter_bias(&self) -> bool {
        bit(self.bias, 3)
    }

    /// The three bits after BS: F2-F0 of an ST7032, or 1, 0 and FX of an ST7036.
    pub fn frequency_bits(&self) -> u8 {
        self.bias & 0b111
    }

    /// Ion: the icons are on.
    pub fn shows_icons(&self) -> bool {
        bit(self.power, 3)
    }

    /// Bon: the booster is on.
    pub fn is_booster_on(&self) -> bool {
        bit(self.power, 2)
    }

    /// Fon: the follower is on.
    pub fn is_follower_on(&self) -> bool {
        bit(self.follower, 3)
    }

    /// Rab2-0: the follower's ratio, from 0 to 7.
    pub fn follower_ratio(&self) -> u8 {
        self.follower & 0b111
    }

    /// C5-C0, from 0 to 63.
    pub fn contrast(&self) -> u8 {
        (self.power & 0b11) << 4 | self.contrast
    }

    /// The LCD voltage once it has settled: VDD × (contrast + 36) / 100 × gain, up to VOUT.
    /// It is 0 without the follower.
    pub fn v0_millivolts(&self) -> u32 {
        let vout = match self.millivolts {
            _ if !self.is_follower_on() => 0,
            vdd if vdd > BOOSTER_MILLIVOLTS => vdd,
            vdd if self.is_booster_on() => 2 * vdd,
            _ => 0,
        };
        let gain = GAINS[usize::from(self.follower_ratio())];
        vout.min(self.millivolts * (u32::from(self.contrast()) + 36) * gain / 10_000)
    }
}
