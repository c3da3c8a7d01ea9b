//! The contest for glyph slots.

use core::mem::replace;

use super::cell::Cell;
use super::palette::MOST_SLOTS;
use super::patterns::Patterns;
use super::shapes::{BLOCK, OTHER_HEIGHT};
use crate::text::capitals::{capital, is_for_small_text, is_letter};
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
    /// A place that no cell has taken.
    Vacant,
}

/// How Greek and Cyrillic words are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    AsTyped,
    /// One of their letters cannot be shown as typed, so the contest has to start again.
    LetterLost,
    Capitals,
}

/// How one frame is to be shown.
#[derive(Clone, Debug)]
pub struct Choice {
    /// Best first, and in the order of the frame within a rank. The rest are [`Cell::NONE`].
    cells: [Cell; MOST_SLOTS],
    ranks: [Rank; MOST_SLOTS],
    pub room: u8,
    pub case: Case,
}

impl Choice {
    pub const EMPTY: Self = Self {
        cells: [Cell::NONE; MOST_SLOTS],
        ranks: [Rank::Vacant; MOST_SLOTS],
        room: 0,
        case: Case::AsTyped,
    };

    /// Starts the contest again.
    #[inline(never)]
    pub fn go_into_capitals(&mut self) {
        *self = Self { room: self.room, case: Case::Capitals, ..Self::EMPTY };
    }

    pub fn lose_letter(&mut self) {
        if self.case == Case::AsTyped {
            self.case = Case::LetterLost;
        }
    }

    /// The cells that get a slot.
    pub fn cells(&self) -> &[Cell] {
        self.cells.split(|&cell| cell == Cell::NONE).next().unwrap_or_default()
    }

    #[inline(never)]
    pub fn has(&self, cell: Cell) -> bool {
        self.cells.contains(&cell)
    }

    /// Gives `cell` a slot, unless they are all taken by cells that are as good.
    #[inline(never)]
    pub fn enter(&mut self, mut cell: Cell, mut rank: Rank) {
        // It goes in behind its equals, and the last of all drops out at the end.
        let mut is_in = false;
        for (held, held_rank) in self.cells.iter_mut().zip(&mut self.ranks).take(self.room.into()) {
            if *held == cell {
                return;
            }
            is_in |= rank < *held_rank;
            if is_in {
                (cell, rank) = (replace(held, cell), replace(held_rank, rank));
            }
        }
        if is_letter(cell.bits().into()) {
            self.lose_letter();
        }
    }

    /// Enters `c` if a font has it. Returns whether no form that it gives way to needs a slot.
    pub fn enter_from_font(&mut self, patterns: &Patterns, c: char) -> bool {
        let in_capitals = self.case == Case::Capitals;
        if in_capitals && is_for_small_text(c) || patterns.in_font(c).is_none() {
            return false;
        }
        let is_letter = is_letter(c.into());
        // Either all Greek and Cyrillic letters get a slot, or the frame goes into capitals.
        let rank = if is_letter && !in_capitals { Rank::Unique } else { rank(c, nearer(c)) };
        self.enter(Cell::from_char(c), rank);
        // Й will need the glyph of И if it loses its own.
        !is_letter || rank != Rank::Accented
    }

    /// What stands for a piece that has no slot. Any other cell stands for itself.
    #[inline(never)]
    pub fn nearest_piece(&self, mut cell: Cell) -> Cell {
        let mut step = 0;
        while let Some(shape) = cell.shape()
            && !self.has(cell)
        {
            match shape.plain {
                // It looks outwards, the lower first. The lowest and the highest have plain forms.
                OTHER_HEIGHT => step = if step < 0 { 1 - step } else { -1 - step },
                BLOCK => return Cell::FULL,
                plain => return Cell::from_char(plain.into()),
            }
            cell = cell.raised(step);
        }
        cell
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
        (_, Some(next)) if is_letter(next.into()) && capital(next).or(capital(c)).is_none() => {
            Rank::Accented
        }
        _ if is_letter(c.into()) => Rank::RoughShape,
        _ => Rank::Accented,
    }
}
