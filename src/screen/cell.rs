//! One cell of a frame, in two bytes.

use crate::text::GLYPH_NAMES;
use crate::text::units::{pack, unpack};

/// Raw codes and pieces take surrogate values and control codes, which no text needs.
const CODES: u16 = 0xD800;
const PIECES: u16 = 0x80;

/// The shapes that widgets are built from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Full,
    /// The strokes of big digits.
    Top,
    Bottom,
    TopAndBottom,
    /// One to four columns of dots, from the left.
    Columns(u8),
    /// One to seven rows of dots, from the bottom.
    Rows(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Char(char),
    Glyph(u8),
    Code(u8),
    Piece(Piece),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u16);

impl Cell {
    pub const BLANK: Self = Self(b' ' as u16);
    /// Marks an unused slot. No text, code or piece gives it.
    pub const NONE: Self = Self(PIECES + 0x1F);
    pub const UNKNOWN: Self = Self(char::REPLACEMENT_CHARACTER as u16);

    pub fn from_char(c: char) -> Self {
        match c {
            '█' => Piece::Full.into(),
            '\u{80}'..='\u{9F}' => Self::UNKNOWN,
            _ => pack(c.into()).map_or(Self::UNKNOWN, Self),
        }
    }

    pub const fn from_code(code: u8) -> Self {
        Self(CODES + code as u16)
    }

    pub const fn bits(self) -> u16 {
        self.0
    }

    /// The character, if it is printable ASCII.
    #[inline(always)]
    pub const fn ascii(self) -> Option<char> {
        if matches!(self.0, 0x20..0x7F) { Some(self.0 as u8 as char) } else { None }
    }

    /// The raw code, if it is one.
    #[inline(always)]
    pub const fn code(self) -> Option<u8> {
        if self.0 >> 8 == CODES >> 8 { Some(self.0 as u8) } else { None }
    }

    pub fn content(self) -> Content {
        match (u32::from(self.bits()), self.0.wrapping_sub(PIECES)) {
            (glyph @ ..GLYPH_NAMES, _) => Content::Glyph(glyph as u8),
            (_, 0) => Content::Piece(Piece::Full),
            (_, 1) => Content::Piece(Piece::Top),
            (_, 2) => Content::Piece(Piece::Bottom),
            (_, 3) => Content::Piece(Piece::TopAndBottom),
            (_, piece @ 4..8) => Content::Piece(Piece::Columns(piece as u8 - 3)),
            (_, piece @ 8..15) => Content::Piece(Piece::Rows(piece as u8 - 7)),
            _ => unpack(self.0).map_or(Content::Code(self.0 as u8), Content::Char),
        }
    }
}

impl From<Piece> for Cell {
    fn from(piece: Piece) -> Self {
        let index = match piece {
            Piece::Full => 0,
            Piece::Top => 1,
            Piece::Bottom => 2,
            Piece::TopAndBottom => 3,
            Piece::Columns(count) => 3 + count,
            Piece::Rows(count) => 7 + count,
        };
        Self(PIECES + u16::from(index))
    }
}

impl Piece {
    pub fn rows(self) -> [u8; 8] {
        // One bit for each lit row, the top in bit 7, and the dots that those rows have.
        let (lit_rows, dots) = match self {
            Self::Full => (0xFF, 0x1F),
            Self::Top => (0b1100_0000, 0x1F),
            Self::Bottom => (0b0000_0011, 0x1F),
            Self::TopAndBottom => (0b1100_0011, 0x1F),
            Self::Columns(count) => (0xFF, 0x1F & !(0x1F >> count)),
            Self::Rows(count) => (!(0xFF_u8 << count), 0x1F),
        };
        core::array::from_fn(|row| if lit_rows & 0x80 >> row != 0 { dots } else { 0 })
    }
}
