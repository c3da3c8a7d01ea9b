//! The contest for glyph slots.

use super::cell::Cell;
use super::palette::MOST_SLOTS;
use super::patterns::Patterns;
use crate::text::capitals::{is_for_small_text, is_letter, is_small};
use crate::text::nearest::nearer;

/// Who gets a slot first. Those that lose the most without one come earliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    OwnGlyph,
    Block,
    DigitStroke,
    BarEnd,
    HalfHeight,
    /// A character with nothing near it.
    Unique,
    /// A Greek or Cyrillic capital that is only somewhat like a character of the ROM.
    RoughShape,
    CloseShape,
    /// A letter that only loses its accent, or a sign with a plain form.
    Accented,
    EvenHeight,
    OddHeight,
    Unused,
}

/// How one frame is to be shown.
#[derive(Clone, Debug)]
pub struct Choice {
    /// Best first, and in the order of the frame within a rank.
    cells: [Cell; MOST_SLOTS],
    ranks: [Rank; MOST_SLOTS],
    count: u8,
    room: u8,
    /// Whether Greek and Cyrillic words are in capitals.
    pub(super) in_capitals: bool,
    /// Whether one of their letters cannot be shown as it is.
    pub(super) lost_letter: bool,
}

impl Choice {
    pub(super) const fn new(room: u8) -> Self {
        let (cells, ranks) = ([Cell::NONE; MOST_SLOTS], [Rank::Unused; MOST_SLOTS]);
        Self { cells, ranks, count: 0, room, in_capitals: false, lost_letter: false }
    }

    pub(super) fn restart_in_capitals(&mut self) {
        *self = Self { in_capitals: true, ..Self::new(self.room) };
    }

    /// The cells that get a slot.
    pub fn cells(&self) -> &[Cell] {
        self.cells.get(..self.count.into()).unwrap_or(&[])
    }

    pub(super) fn has(&self, cell: Cell) -> bool {
        self.cells().contains(&cell)
    }

    /// Gives `cell` a slot, unless they are all taken by cells that are as good.
    #[inline(never)]
    pub(super) fn enter(&mut self, mut cell: Cell, mut rank: Rank) {
        if self.has(cell) {
            return;
        }
        self.count = self.room.min(self.count + 1);
        let mut entered = false;
        for (held, held_rank) in self.cells.iter_mut().zip(&mut self.ranks).take(self.count.into())
        {
            entered |= rank < *held_rank;
            if entered {
                (*held, cell) = (cell, *held);
                (*held_rank, rank) = (rank, *held_rank);
            }
        }
        self.lost_letter |= is_letter(cell.bits().into());
    }

    /// Enters the nearest form of `typed` that a font has, unless the ROM has one as near. Returns
    /// whether that is `typed` itself.
    pub(super) fn enter_from_font(
        &mut self,
        patterns: &Patterns,
        typed: char,
        in_rom: &dyn Fn(char) -> bool,
    ) -> bool {
        let (mut c, mut found) = (typed, false);
        loop {
            let is_wanted = !(self.in_capitals && is_for_small_text(c));
            let has_glyph = is_wanted && patterns.in_font(c).is_some();
            found |= has_glyph && c == typed;
            if has_glyph && !self.in_capitals && is_letter(c.into()) {
                // Either all such letters get a slot, or the frame goes into capitals.
                self.enter(Cell::from_char(c), Rank::Unique);
                return found;
            }
            let next = nearer(c);
            if has_glyph {
                let rank = rank(c, next);
                self.enter(Cell::from_char(c), rank);
                // Й will need the glyph of И if it loses its own.
                if rank != Rank::Accented || !is_letter(c.into()) {
                    return found;
                }
            }
            match next {
                Some(next) if !in_rom(next) => c = next,
                _ => return found,
            }
        }
    }
}

/// The rank of `c`, which would give way to `next`.
fn rank(c: char, next: Option<char>) -> Rank {
    match (c, next) {
        (_, None) => Rank::Unique,
        ('Γ' | 'Π' | 'Б' | 'Г' | 'З' | 'П' | 'У' | 'Ч' | 'Ш' | 'Ь' | 'Є', _) => {
            Rank::CloseShape
        }
        ('Ё' | 'Ї' | 'Ќ' | 'Ѐ', _) => Rank::Accented,
        (_, Some(next)) if is_letter(next.into()) && !is_small(next) && !is_small(c) => {
            Rank::Accented
        }
        _ if is_letter(c.into()) => Rank::RoughShape,
        _ => Rank::Accented,
    }
}
