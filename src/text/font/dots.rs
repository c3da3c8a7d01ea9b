//! The dots of a 5x8 glyph.

/// Eight rows of five dots, in five bytes. As a number, the top row is in the highest bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dots([u8; 5]);

impl Dots {
    /// From rows that go from the top, with the leftmost dot in bit 4.
    pub const fn new(rows: [u8; 8]) -> Self {
        let (mut bits, mut rows) = (0, rows.as_slice());
        while let [row, rest @ ..] = rows {
            (bits, rows) = (bits << 5 | (*row & 0x1F) as u64, rest);
        }
        Self::from_bits(bits)
    }

    pub fn rows(self) -> [u8; 8] {
        let (mut rows, mut bits) = ([0; 8], self.bits());
        for row in rows.iter_mut().rev() {
            (*row, bits) = (bits as u8 & 0x1F, bits >> 5);
        }
        rows
    }

    /// From the low forty of `bits`.
    pub(super) const fn from_bits(bits: u64) -> Self {
        let [a, b, c, d, e, ..] = bits.to_le_bytes();
        Self([a, b, c, d, e])
    }

    pub(super) const fn bits(self) -> u64 {
        let [a, b, c, d, e] = self.0;
        u64::from_le_bytes([a, b, c, d, e, 0, 0, 0])
    }
}
