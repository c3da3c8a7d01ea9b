//! One character position on the glass.

use super::RowHeight;
use crate::rom::Rom;

/// Rows of dots in a cell of the 5x8 font and of the 5x10 font, cursor row included.
pub(super) const SHORT: usize = 8;
pub(super) const TALL: usize = 11;

const PLACEHOLDERS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

/// The five dots of a row, from the left.
pub(crate) fn five_dots(row: u8) -> [bool; 5] {
    [0x10, 0x08, 0x04, 0x02, 0x01].map(|dot| row & dot != 0)
}

/// The visible bits of these rows, with blank rows below.
fn padded(rows: &[u8]) -> [u8; TALL] {
    let mut dots = [0; TALL];
    for (dot, row) in dots.iter_mut().zip(rows) {
        *dot = row & 0x1F;
    }
    dots
}

/// The characters that the user has given to CGRAM patterns.
#[derive(Debug, Default)]
pub(crate) struct GlyphNames(Vec<([u8; TALL], char)>);

impl GlyphNames {
    pub(crate) fn add(&mut self, name: char, rows: &[u8]) {
        self.0.push((padded(rows), name));
    }

    fn get(&self, dots: [u8; TALL]) -> Option<char> {
        self.0.iter().rfind(|named| named.0 == dots).map(|named| named.1)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cell {
    pub(super) code: Option<u8>,
    pub(super) text: char,
    pub(super) dots: [u8; TALL],
}

impl Cell {
    pub(crate) const BLANK: Self = Self { code: None, text: ' ', dots: [0; TALL] };

    pub(crate) fn from_rom(code: u8, rom: Rom) -> Self {
        let (text, rows) = rom.character(code);
        Self { code: Some(code), text, dots: padded(&rows) }
    }

    pub(crate) fn from_cgram(code: u8, slot: u8, rows: &[u8], names: &GlyphNames) -> Self {
        let dots = padded(rows);
        let text = names.get(dots).unwrap_or(PLACEHOLDERS[usize::from(slot)]);
        Self { code: Some(code), text, dots }
    }

    /// A glyph for the codes that `cgram` covers, and above them a ROM with no known table.
    pub(crate) fn from_either(code: u8, cgram: &[u8], names: &GlyphNames) -> Self {
        match cgram.chunks(SHORT).nth(code.into()) {
            Some(rows) => Self::from_cgram(code, code, rows, names),
            None => Self::from_rom(code, Rom::Ascii),
        }
    }

    pub(crate) fn stretched(self, height: RowHeight) -> Self {
        let top = match height {
            RowHeight::Normal => return self,
            RowHeight::UpperHalf => 0,
            RowHeight::LowerHalf => SHORT / 2,
        };
        let rows: [u8; SHORT] = std::array::from_fn(|y| self.dots[top + y / 2]);
        Self { dots: padded(&rows), ..self }
    }

    /// What is left of this cell and `next` after a scroll to the left by less than a cell.
    pub(crate) fn scrolled(self, next: Self, by: u8) -> Self {
        if by == 0 {
            return self;
        }
        let rows: [u8; SHORT] =
            std::array::from_fn(|y| self.dots[y] << by | next.dots[y] >> (5 - by));
        let dots = padded(&rows);
        let text = if dots == Self::BLANK.dots { ' ' } else { char::REPLACEMENT_CHARACTER };
        Self { text, dots, ..self }
    }

    pub(crate) fn inverted(self) -> Self {
        let rows: [u8; SHORT] = std::array::from_fn(|y| !self.dots[y]);
        Self { dots: padded(&rows), ..self }
    }

    pub(crate) fn without_middle_column(self) -> Self {
        Self { dots: self.dots.map(|row| row & 0b11011), ..self }
    }
}
