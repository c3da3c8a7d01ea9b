//! Two data lines in each other's place.

use super::DataLines;
use crate::bus::Width;

/// The two lines, with D0 in bit 0 and D7 in bit 7. No bit is set if nothing is swapped.
#[derive(Clone, Copy, Debug)]
pub struct Swap(u8);

impl Swap {
    pub const NONE: Self = Self(0);

    /// Every pair of the bus's data lines.
    pub fn all(width: Width) -> impl Iterator<Item = Self> {
        let is_pair = move |lines: &u8| lines.count_ones() == 2 && lines & !wired(width) == 0;
        (0..=u8::MAX).filter(is_pair).map(Self)
    }

    pub const fn lines(self) -> DataLines {
        DataLines(self.0)
    }

    /// What the swap makes of `byte`. Swapping twice changes nothing, so this also undoes it.
    pub fn apply(self, byte: u8, width: Width) -> u8 {
        let byte = swap_bits(byte, self.0);
        match width {
            Width::Eight => byte,
            // The low nibble crosses the same two lines.
            Width::Four => swap_bits(byte, self.0 >> 4),
        }
    }
}

/// Exchanges the two bits of `byte` that are set in `pair`.
const fn swap_bits(byte: u8, pair: u8) -> u8 {
    let they_differ = (byte & pair).count_ones() == 1;
    if they_differ { byte ^ pair } else { byte }
}

/// The data lines that a bus has, with D0 in bit 0.
pub fn wired(width: Width) -> u8 {
    if width == Width::Four { 0xF0 } else { 0xFF }
}
