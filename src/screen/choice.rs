//! The contest for glyph slots.

use core::mem::replace;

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
    /// A character with nothing of its shape in the ROM.
    Unique,
    /// A Greek or Cyrillic capital that is only somewhat like a character of the ROM.
    RoughShape,
    CloseShape,
    /// A letter that only loses its accent, or a sign with a plain form.
    Accented,
    EvenHeight,
    OddHeight,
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
        let (cells, ranks) = ([Cell::NONE; MOST_SLOTS], [Rank::OddHeight; MOST_SLOTS]);
        Self { cells, ranks, count: 0, room, in_capitals: false, lost_letter: false }
    }

    pub(super) fn restart_in_capitals(&mut self) {
        (self.count, self.in_capitals) = (0, true);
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
        // It goes in behind its equals, and the last of all drops out at the end.
        let count = usize::from(self.count);
        let place = self.ranks.iter().take(count).take_while(|&&held| held <= rank).count();
        for index in place..usize::from(self.room).min(count + 1) {
            if let (Some(held), Some(held_rank)) =
                (self.cells.get_mut(index), self.ranks.get_mut(index))
            {
                (cell, rank) = (replace(held, cell), replace(held_rank, rank));
            }
        }
        if self.count < self.room {
            self.count += 1;
        } else {
            self.lost_letter |= is_letter(cell.bits().into());
        }
    }

    /// Enters `c` if a font has it. Returns the form that it gives way to, if that needs a slot too.
    pub(super) fn enter_from_font(&mut self, patterns: &Patterns, c: char) -> Option<char> {
        if self.in_capitals && is_for_small_text(c) || patterns.in_font(c).is_none() {
            return nearer(c);
        }
        let is_letter = is_letter(c.into());
        if is_letter && !self.in_capitals {
            // Either all such letters get a slot, or the frame goes into capitals.
            self.enter(Cell::from_char(c), Rank::Unique);
            return None;
        }
        let next = nearer(c);
        let rank = rank(c, next);
        self.enter(Cell::from_char(c), rank);
        // Й will need the glyph of И if it loses its own.
        next.filter(|_| is_letter && rank == Rank::Accented)
    }
}

/// The rank of `c`, which would give way to `next`.
fn rank(c: char, next: Option<char>) -> Rank {
    match (c, next) {
        (_, None) | ('Ы' | 'Ю', _) => Rank::Unique,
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
