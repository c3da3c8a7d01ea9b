//! The cells that get a glyph: the best of those that need one.

use heapless::Vec;

use super::rank::Rank;
use super::source::{Source, Target};
use crate::screen::cell::{Cell, Drawn};
use crate::screen::piece::Piece;
use crate::text::capitals::{LetterLacking, is_for_small_text, is_letter};
use crate::text::nearest::nearer;
use crate::text::{Case, MOST_SLOTS, kana};

#[derive(Debug)]
pub struct Shortlist {
    /// Best first, and in the order of the frame within a rank. No cell is there twice.
    entries: Vec<(Cell, Rank), { MOST_SLOTS as usize }>,
    /// The number of free slots. `entries` is never longer.
    room: usize,
    /// Whether a Greek or Cyrillic letter has found no room.
    has_lost_a_letter: bool,
}

impl Shortlist {
    pub const fn new(room: usize) -> Self {
        Self { entries: Vec::new(), room, has_lost_a_letter: false }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.entries.iter().map(|&(cell, _)| cell)
    }

    fn contains(&self, cell: Cell) -> bool {
        self.cells().any(|listed| listed == cell)
    }

    /// Fills the empty list for `source`. It gives up where capitals would do better.
    pub fn fill(&mut self, source: &Source<'_>, target: &Target<'_>) -> Result<(), LetterLacking> {
        for (index, &cell) in source.cells.iter().enumerate() {
            if cell == Cell::BLANK {
                continue;
            }
            match cell.drawn() {
                Drawn::Char(c) => {
                    let capital = (source.case == Case::Capitals).then(|| source.capital(index, c));
                    self.offer_char(source, target, capital.flatten().unwrap_or(c));
                }
                Drawn::Glyph(number) if source.frame_glyph(number).is_some() => {
                    self.offer(cell, Rank::OwnGlyph);
                }
                Drawn::Piece(Piece::Full) if (target.in_rom)('█') => {}
                Drawn::Piece(piece) => self.offer(cell, Rank::of_piece(piece)),
                Drawn::Glyph(_) | Drawn::Code(_) | Drawn::Tail => {}
            }
            if self.has_lost_a_letter && source.case == Case::AsTyped && target.folds {
                return Err(LetterLacking);
            }
        }
        Ok(())
    }

    /// Offers the nearest form of `c` that a font has, unless the ROM has one as near.
    fn offer_char(&mut self, source: &Source<'_>, target: &Target<'_>, mut c: char) {
        while !(target.in_rom)(c) && !self.contains(Cell::from_char(c)) {
            let next = if target.folds { nearer(c) } else { None };
            let is_unwanted = target.shows_kana && kana::is_katakana(c)
                || source.case == Case::Capitals && is_for_small_text(c);
            if !is_unwanted && source.fonts.is_some_and(|fonts| fonts.find(c).is_some()) {
                let rank = Rank::of_char(c, next, source.case);
                self.offer(Cell::from_char(c), rank);
                // Й is the exception: if it loses its own glyph, it will need that of И.
                if !(is_letter(c) && rank == Rank::Accented) {
                    return;
                }
            }
            let Some(next) = next else { return };
            c = next;
        }
    }

    /// Lists `cell` behind its equals. If that makes one too many, the last drops out.
    fn offer(&mut self, cell: Cell, rank: Rank) {
        if self.contains(cell) {
            return;
        }
        let mut last = (cell, rank);
        for entry in self.entries.iter_mut().filter(|entry| rank < entry.1) {
            core::mem::swap(entry, &mut last);
        }
        if self.entries.len() < self.room {
            let _ = self.entries.push(last);
        } else if last.0.char().is_some_and(is_letter) {
            self.has_lost_a_letter = true;
        }
    }
}
