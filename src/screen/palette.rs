//! Which cells get a glyph slot, and what the others show.
//!
//! The frame is gone through in rounds that all work alike. In the first, a cell that asks for a
//! slot enters the contest for one. A second follows if the frame has to go into capitals. In the
//! last, the winners have their slots.

use super::cell::Cell;
use super::choice::{Case, Choice, PENDING};
use super::glass::Code;
use super::patterns::{Contest, Patterns};
use crate::text::capitals::{can_be_symbol, capital, is_in_word};
use crate::text::{BLANK, Encoder, Rom, Shown};

/// Gives their goals to the cells of one frame that are not [plain](Cell::plain).
pub struct Palette<'a, R> {
    encoder: &'a Encoder<R>,
    pub choice: Choice,
    patterns: &'a Patterns,
    contest: Option<&'a Contest>,
}

impl<'a, R: Rom> Palette<'a, R> {
    pub fn new(
        encoder: &'a Encoder<R>,
        own_slots: u8,
        patterns: &'a Patterns,
        contest: Option<&'a Contest>,
    ) -> Self {
        Self { encoder, choice: Choice::new(encoder, own_slots), patterns, contest }
    }

    /// Holds the contest.
    #[inline(always)]
    pub fn choose(&mut self, frame: &[Cell], codes: &mut [Code]) {
        match self.contest {
            Some(contest) if (contest.is_crowded)(frame, self.encoder) => self.choice.lose_letter(),
            _ => self.round(frame, codes),
        }
        if self.choice.case == Case::LetterLost {
            self.choice.go_into_capitals();
            self.round(frame, codes);
        }
    }

    /// Gives the cells their goals, once the chosen ones have their slots.
    #[inline(always)]
    pub fn resolve(&mut self, frame: &[Cell], codes: &mut [Code]) {
        self.choice.is_made = true;
        self.round(frame, codes);
    }

    #[inline(never)]
    fn round(&mut self, frame: &[Cell], codes: &mut [Code]) {
        // Where cells were last seen, counted from one, so that few are worked out twice.
        let mut seen = [0u8; 32];
        for (index, &cell) in frame.iter().enumerate() {
            let is_settled =
                || self.choice.is_made && codes.get(index).is_some_and(|code| code.goal != PENDING);
            if cell.plain(&self.encoder.rom).is_some() || is_settled() {
                continue;
            }
            let goal = if cell == Cell::TAIL {
                self.tail(at(frame, index.wrapping_sub(1)))
            } else if can_be_symbol(cell.bits().into()) && stands_alone(frame, index) {
                self.code(cell, Role::Symbol)
            } else {
                let Some(last) = seen.get_mut(usize::from(cell.bits()) % 32) else { return };
                let earlier =
                    usize::from(core::mem::replace(last, index as u8 + 1)).wrapping_sub(1);
                match codes.get(earlier) {
                    Some(code) if frame.get(earlier) == Some(&cell) => code.goal,
                    _ => self.code(cell, Role::Text),
                }
            };
            match codes.get_mut(index) {
                Some(code) if self.choice.case != Case::LetterLost => code.goal = goal,
                _ => return,
            }
        }
    }

    #[inline(always)]
    fn code(&mut self, cell: Cell, role: Role) -> u8 {
        let (Shown::Itself(code) | Shown::Nearer(code)) = self.show(cell, role);
        code
    }

    #[inline(never)]
    fn show(&mut self, mut cell: Cell, role: Role) -> Shown {
        if let Some(contest) = self.contest
            && cell.is_graphic()
        {
            cell = (contest.for_graphic)(&mut self.choice, self.patterns, cell);
        }
        let Some(mut c) = cell.char() else {
            let own = |slot| self.encoder.own_glyph(self.choice.own_slots, slot);
            return Shown::Itself(
                cell.glyph().map_or(cell.code(), own).unwrap_or(self.encoder.stand_in),
            );
        };
        if !self.encoder.takes_code(c) {
            return Shown::Itself(BLANK);
        }
        let capital = capital(c).filter(|_| role == Role::Text);
        if self.choice.case == Case::Capitals {
            c = capital.unwrap_or(c);
        }
        match self.encoder.nearest(c, |c| self.slot(c)) {
            Shown::Nearer(_) if !self.choice.is_made => {
                if capital.is_some() {
                    self.choice.lose_letter();
                }
                Shown::Nearer(PENDING)
            }
            shown => shown,
        }
    }

    /// The second cell of `first`, which is blank where that shows as itself.
    fn tail(&mut self, first: Cell) -> u8 {
        if !self.choice.is_made {
            return PENDING;
        }
        let c = first.char().filter(|_| matches!(self.show(first, Role::Text), Shown::Nearer(_)));
        c.and_then(|c| self.encoder.tail(c)).unwrap_or(BLANK)
    }

    #[inline(always)]
    fn slot(&mut self, c: char) -> Option<u8> {
        (self.contest?.for_char)(&mut self.choice, self.patterns, c)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Text,
    /// A Greek letter on its own, which keeps its case.
    Symbol,
}

fn stands_alone(frame: &[Cell], index: usize) -> bool {
    #[inline(never)]
    fn joins(frame: &[Cell], index: usize) -> bool {
        is_in_word(at(frame, index).bits().into())
    }
    !joins(frame, index.wrapping_sub(1)) && !joins(frame, index + 1)
}

fn at(frame: &[Cell], index: usize) -> Cell {
    frame.get(index).copied().unwrap_or(Cell::BLANK)
}
