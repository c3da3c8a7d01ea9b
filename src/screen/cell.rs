//! One cell of a frame, in two bytes.

use super::shapes::Shape;
use crate::text::capitals::is_letter;
use crate::text::units::{SPARE_PAGE, pack, unpack};
use crate::text::{BLANK, GLYPH_NAMES, LAST_BASIC, Rom};

/// Raw codes and pieces take surrogate values and control codes, which no text needs.
const CODES: u16 = SPARE_PAGE;
const PIECES: u16 = 0x80;
/// The number of the shape that follows the highest standing bar.
const FULL_HEIGHT: u16 = 14;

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

/// It counts from the blank, so a frame is cleared with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u16);

impl Cell {
    pub const BLANK: Self = Self::new(BLANK as u16);
    pub const FULL: Self = Self::new('█' as u16);
    /// The second cell of the character before it: a voiced mark or the letter of `℃`. It is blank
    /// where that character takes only one.
    pub const TAIL: Self = Self::new(PIECES + 15);
    const UNKNOWN: Self = Self::new(char::REPLACEMENT_CHARACTER as u16);

    const fn new(bits: u16) -> Self {
        Self(bits.wrapping_sub(BLANK as u16))
    }

    pub fn from_char(c: char) -> Self {
        match c {
            '\u{80}'..='\u{9F}' => Self::UNKNOWN,
            _ => pack(c.into()).map_or(Self::UNKNOWN, Self::new),
        }
    }

    /// The cell for ASCII, Greek or Cyrillic, which need no cleaning and make up most text.
    #[inline(always)]
    pub const fn from_common(c: char) -> Option<Self> {
        if matches!(c, ' '..='~') || is_letter(c as u32) { Some(Self::new(c as u16)) } else { None }
    }

    pub const fn from_code(code: u8) -> Self {
        Self::new(CODES + code as u16)
    }

    pub const fn bits(self) -> u16 {
        self.0.wrapping_add(BLANK as u16)
    }

    /// The code of a cell that neither depends on the rest of the frame nor affects it.
    #[inline(always)]
    pub fn plain(self, rom: &impl Rom) -> Option<u8> {
        let is_basic = self.0 <= (LAST_BASIC - BLANK).into();
        if is_basic { rom.code((self.0 as u8 + BLANK).into()) } else { self.code() }
    }

    /// The raw code, if it is one.
    #[inline(always)]
    pub const fn code(self) -> Option<u8> {
        if self.bits() >> 8 == CODES >> 8 { Some(self.bits() as u8) } else { None }
    }

    /// Whether it is a piece, a tail or the name of a glyph.
    pub const fn is_graphic(self) -> bool {
        self.glyph().is_some() || self.bits() & !0x1F == PIECES
    }

    #[inline(never)]
    pub fn char(self) -> Option<char> {
        if self.is_graphic() { None } else { unpack(self.bits()) }
    }

    /// The number of the screen's or the driver's glyph, if it names one.
    pub const fn glyph(self) -> Option<u8> {
        if (self.bits() as u32) < GLYPH_NAMES { Some(self.bits() as u8) } else { None }
    }

    /// Its shape, if it is a piece.
    #[inline(never)]
    pub fn shape(self) -> Option<Shape> {
        Shape::at(if self == Self::FULL { FULL_HEIGHT } else { self.bits().wrapping_sub(PIECES) })
    }

    /// This standing bar with more or fewer rows.
    pub const fn raised(self, rows: isize) -> Self {
        Self(self.0.wrapping_add_signed(rows as i16))
    }
}

impl From<Piece> for Cell {
    fn from(piece: Piece) -> Self {
        let index = match piece {
            Piece::Top => 0,
            Piece::Bottom => 1,
            Piece::TopAndBottom => 2,
            Piece::Columns(count) => 2 + count,
            Piece::Rows(count) => 6 + count,
            Piece::Full => return Self::FULL,
        };
        Self::new(PIECES + u16::from(index))
    }
}
