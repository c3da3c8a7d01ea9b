//! The codes that show custom glyphs.

use crate::InputError;

/// A chip's glyph RAM.
#[derive(Clone, Copy, Debug)]
pub struct Slots {
    pub count: u8,
    /// 1 in the 5x10 font, where only every other character code has a glyph of its own.
    pub tall: u8,
}

impl Slots {
    pub const NONE: Self = Self::short(0);

    /// So many glyphs of 5x8 dots.
    pub const fn short(count: u8) -> Self {
        Self { count, tall: 0 }
    }

    pub const fn code(self, slot: u8) -> Option<u8> {
        if slot < self.count { Some(slot << self.tall) } else { None }
    }

    /// The slot that `code` shows. For a character of the ROM, that is past the last.
    pub const fn of(self, code: u8) -> u8 {
        code >> self.tall
    }

    /// The bit of the slot that `code` shows, or zero for a character of the ROM.
    pub const fn mask(self, code: u8) -> u8 {
        if self.of(code) < self.count { 1 << self.of(code) } else { 0 }
    }

    pub const fn check(self, slot: u8, rows: &[u8]) -> Result<(), InputError> {
        if slot >= self.count {
            Err(InputError::Slot)
        } else if rows.len() > self.height() {
            Err(InputError::GlyphHeight)
        } else {
            Ok(())
        }
    }

    /// Where the rows of a slot start in glyph RAM.
    pub const fn address(self, slot: u8) -> u8 {
        (slot << self.tall) * 8
    }

    /// `rows` with blank ones below, enough for any [`height`](Self::height).
    pub fn pad(rows: &[u8]) -> [u8; 11] {
        let mut padded = [0; 11];
        padded.iter_mut().zip(rows).for_each(|(padded, row)| *padded = *row);
        padded
    }

    pub const fn height(self) -> usize {
        if self.tall == 0 { 8 } else { 11 }
    }
}
