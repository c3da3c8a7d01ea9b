//! What rendering reads: a frame of any size, and its fonts.

use crate::screen::cell::{Cell, Drawn};
use crate::screen::frame::Glyphs;
use crate::text::Case;
use crate::text::capitals::{can_be_symbol, capital, is_in_word};
use crate::text::font::{Dots, Fonts};

pub struct Source<'a> {
    /// Row after row.
    pub cells: &'a [Cell],
    pub glyphs: &'a Glyphs,
    pub fonts: Option<&'a Fonts>,
}

/// What the listing of glyphs needs to know of a ROM, whichever type that has.
pub struct RomFacts<'a> {
    pub has: &'a dyn Fn(char) -> bool,
    pub has_katakana: bool,
    /// Whether a character may give way to a nearer form.
    pub folds: bool,
}

impl Source<'_> {
    /// Off the frame there are blanks.
    pub fn cell(&self, index: usize) -> Cell {
        self.cells.get(index).copied().unwrap_or(Cell::BLANK)
    }

    pub fn own_glyph(&self, number: u8) -> Option<Dots> {
        *self.glyphs.get(usize::from(number))?
    }

    /// The dots that a slot would need to show `cell`, if there are any for it.
    pub fn dots(&self, cell: Cell) -> Option<Dots> {
        match cell.drawn() {
            Drawn::Char(c) => self.fonts?.find(c),
            Drawn::Glyph(number) => self.own_glyph(number),
            Drawn::Piece(piece) => Some(piece.dots()),
            Drawn::Code(_) | Drawn::Tail => None,
        }
    }

    /// What `c`, the character at `index`, becomes in capitals. Only small Greek and Cyrillic letters
    /// change, and of those not a symbol that stands alone.
    pub fn capital(&self, index: usize, c: char) -> Option<char> {
        let joins = |neighbour| self.cell(neighbour).char().is_some_and(is_in_word);
        let is_symbol = || can_be_symbol(c) && !joins(index.wrapping_sub(1)) && !joins(index + 1);
        capital(c).filter(|_| !is_symbol())
    }

    pub fn in_case(&self, index: usize, c: char, case: Case) -> char {
        match case {
            Case::AsTyped => c,
            Case::Capitals => self.capital(index, c).unwrap_or(c),
        }
    }
}
