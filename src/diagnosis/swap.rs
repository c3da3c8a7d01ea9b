//! Two data lines in each other's place.

use super::DataLines;
use crate::bus::Width;

/// One bit for each of the two lines, or none.
#[derive(Clone, Copy, Debug)]
pub struct Swap(u8);

impl Swap {
    pub const NONE: Self = Self(0);

    pub fn all(width: Width) -> impl Iterator<Item = Self> {
        let is_pair = move |lines: &u8| lines.count_ones() == 2 && lines & !wired(width) == 0;
        (0..=u8::MAX).filter(is_pair).map(Self)
    }

    pub const fn lines(self) -> DataLines {
        DataLines(self.0)
    }

    /// The byte that arrives as `byte`, in either direction.
    pub fn apply(self, byte: u8, width: Width) -> u8 {
        let flips = |pair: u8| if (byte & pair).count_ones() == 1 { pair } else { 0 };
        byte ^ flips(self.0) ^ if width == Width::Four { flips(self.0 >> 4) } else { 0 }
    }
}

/// The data lines of a bus.
pub fn wired(width: Width) -> u8 {
    if width == Width::Four { 0xF0 } else { 0xFF }
}
