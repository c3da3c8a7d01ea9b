//! One cell of a frame.

use super::piece::Piece;
use crate::text::capitals::{is_in_word, is_letter};
use crate::text::units::{SPARE_PAGE, pack, unpack};
use crate::text::{BLANK, LAST_BASIC, MOST_SLOTS, Rom};

// What is not a character takes values that no text needs: those of the C1 controls, and a page of
// surrogates.
const TOP: u16 = 0x80;
const BOTTOM: u16 = 0x81;
const TOP_AND_BOTTOM: u16 = 0x82;
const UPPER_HALF: u16 = 0x83;
const LOWER_HALF: u16 = 0x84;
const DOT: u16 = 0x85;
const ARROW_UP: u16 = 0x86;
const ARROW_DOWN: u16 = 0x87;
const ARROWS_UP_AND_DOWN: u16 = 0x88;
const TAIL: u16 = 0x89;
const COLUMNS: u16 = 0x90;
const ROWS: u16 = 0x98;
const END_OF_ROWS: u16 = 0xA0;
const CODES: u16 = SPARE_PAGE;
const FULL: u16 = '█' as u16;

/// A [`Drawn`], packed into a unit of two bytes. That is kept with the blank as zero, so that a new
/// screen is all zeros and needs no template in flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u16);

/// What a cell can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawn {
    /// A character in its clean form.
    Char(char),
    /// The glyph with this number: the frame's own if it has defined one, or else the driver's.
    Glyph(u8),
    /// A ROM code, to be sent as it is.
    Code(u8),
    Piece(Piece),
    /// The second cell of the character before it: a voiced mark, or the letter of `℃`. It is blank
    /// where that character takes only one.
    Tail,
}

impl Cell {
    pub const BLANK: Self = Self::new(BLANK as u16);
    pub const TAIL: Self = Self::new(TAIL);
    const REPLACEMENT: Self = Self::new(char::REPLACEMENT_CHARACTER as u16);

    const fn new(unit: u16) -> Self {
        Self(unit ^ BLANK as u16)
    }

    const fn unit(self) -> u16 {
        self.0 ^ BLANK as u16
    }

    /// `\0` to `\x07` give a glyph. What does not fit becomes U+FFFD, and so the stand-in.
    pub fn from_char(c: char) -> Self {
        match c {
            '\u{80}'..='\u{9F}' => Self::REPLACEMENT,
            _ => pack(c.into()).map_or(Self::REPLACEMENT, Self::new),
        }
    }

    /// The cell for ASCII, Greek or Cyrillic, which need no cleaning and make up most text.
    pub const fn from_common(c: char) -> Option<Self> {
        if matches!(c, ' '..='~') || is_letter(c) { Some(Self::new(c as u16)) } else { None }
    }

    pub const fn from_code(code: u8) -> Self {
        Self::new(CODES + code as u16)
    }

    // For the budget of a new frame with fonts.
    #[inline(always)]
    pub fn drawn(self) -> Drawn {
        match self.char() {
            Some('█') => Drawn::Piece(Piece::Full),
            Some(c) => Drawn::Char(c),
            None => (self.piece().map(Drawn::Piece))
                .or(self.glyph().map(Drawn::Glyph))
                .or(self.code().map(Drawn::Code))
                .unwrap_or(Drawn::Tail),
        }
    }

    /// Its character, which for the full block is `█`.
    pub fn char(self) -> Option<char> {
        if self.is_graphic() { None } else { unpack(self.unit()) }
    }

    /// Whether it makes a Greek letter beside it [part of a word](is_in_word).
    pub fn is_in_word(self) -> bool {
        char::from_u32(self.unit().into()).is_some_and(is_in_word)
    }

    pub fn glyph(self) -> Option<u8> {
        u8::try_from(self.unit()).ok().filter(|&number| number < MOST_SLOTS)
    }

    pub fn code(self) -> Option<u8> {
        u8::try_from(self.unit().wrapping_sub(CODES)).ok()
    }

    /// Whether it is a glyph, a tail, or a piece that is no character.
    pub fn is_graphic(self) -> bool {
        self.unit() < END_OF_ROWS && (self.unit() >= TOP || self.glyph().is_some())
    }

    pub fn piece(self) -> Option<Piece> {
        Some(match self.unit() {
            FULL => Piece::Full,
            TOP => Piece::Top,
            BOTTOM => Piece::Bottom,
            TOP_AND_BOTTOM => Piece::TopAndBottom,
            UPPER_HALF => Piece::UpperHalf,
            LOWER_HALF => Piece::LowerHalf,
            DOT => Piece::Dot,
            ARROW_UP => Piece::ArrowUp,
            ARROW_DOWN => Piece::ArrowDown,
            ARROWS_UP_AND_DOWN => Piece::ArrowsUpAndDown,
            unit @ COLUMNS..ROWS => Piece::Columns((unit - COLUMNS) as u8),
            unit @ ROWS..END_OF_ROWS => Piece::Rows((unit - ROWS) as u8),
            _ => return None,
        })
    }

    /// The code of a *plain* cell: ASCII that the ROM has. Such a cell neither depends on the rest
    /// of the frame nor affects it.
    pub fn plain_code(self, rom: &impl Rom) -> Option<u8> {
        match u8::try_from(self.unit()) {
            Ok(ascii @ BLANK..=LAST_BASIC) => rom.code(ascii.into()),
            _ => None,
        }
    }
}

impl From<Piece> for Cell {
    fn from(piece: Piece) -> Self {
        Self::new(match piece {
            Piece::Full => FULL,
            Piece::Top => TOP,
            Piece::Bottom => BOTTOM,
            Piece::TopAndBottom => TOP_AND_BOTTOM,
            Piece::UpperHalf => UPPER_HALF,
            Piece::LowerHalf => LOWER_HALF,
            Piece::Dot => DOT,
            Piece::ArrowUp => ARROW_UP,
            Piece::ArrowDown => ARROW_DOWN,
            Piece::ArrowsUpAndDown => ARROWS_UP_AND_DOWN,
            Piece::Columns(count) => COLUMNS + u16::from(count),
            Piece::Rows(count) => ROWS + u16::from(count),
        })
    }
}
