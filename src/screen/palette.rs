//! Which cells get a glyph slot, and what the others show.
//!
//! The frame is gone through in rounds that all work alike. In the first, a cell that asks for a
//! slot enters the contest for one. A second follows if the frame has to go into capitals. In the
//! last, the winners have their slots.

use super::cell::Cell;
use super::choice::{Case, Choice, Rank};
pub use super::patterns::Patterns;
use crate::text::capitals::{can_be_symbol, capital, is_alone};
use crate::text::units::alphabetic;
use crate::text::{BLANK, Encoder, Rom, Shown, kana};

pub const MOST_SLOTS: usize = 8;
/// What each glyph slot is for, or [`Cell::NONE`].
pub type Owners = [Cell; MOST_SLOTS];

/// The code of a cell that has to wait for the last round. One that really has it is only worked
/// out once more.
const PENDING: u8 = 0;

/// Gives their codes to the cells of one frame that are not [plain](Cell::plain).
pub struct Palette<'a, R> {
    encoder: &'a Encoder<R>,
    /// One bit for each slot that the driver's user has filled.
    own_slots: u8,
    choice: Choice,
    patterns: &'a Patterns,
    /// Known only in the last round.
    owners: Option<&'a Owners>,
}

impl<'a, R: Rom> Palette<'a, R> {
    pub const fn new(encoder: &'a Encoder<R>, own_slots: u8, patterns: &'a Patterns) -> Self {
        Self { encoder, own_slots, choice: Choice::EMPTY, patterns, owners: None }
    }

    /// The slots that the screen may use, one bit each.
    pub fn free_slots(&self) -> u8 {
        let Encoder { slots, stand_in, .. } = self.encoder;
        !(self.own_slots | slots.mask(*stand_in)) & ((1u16 << slots.count) - 1) as u8
    }

    /// The cells that get a slot. This depends on the frame alone, never on earlier ones.
    #[inline(always)]
    pub fn choose(&mut self, frame: &[Cell], codes: &mut [u8], free_slots: u8) -> &[Cell] {
        self.choice.room = free_slots.count_ones() as u8;
        let is_crowded = self.is_crowded(frame);
        if !is_crowded {
            self.round(frame, codes);
        }
        if is_crowded || self.choice.case == Case::LetterLost {
            self.choice.go_into_capitals();
            self.round(frame, codes);
        }
        self.choice.cells()
    }

    /// Whether the small Russian letters alone need more slots than there is room for. That is
    /// usual, and saves a round.
    #[inline(never)]
    fn is_crowded(&self, frame: &[Cell]) -> bool {
        let (mut seen, mut lacking) = (0u32, 0);
        for cell in frame {
            let code_point = u32::from(cell.bits());
            let number = code_point.wrapping_sub('а'.into());
            if number < u32::BITS && seen & 1 << number == 0 {
                seen |= 1 << number;
                lacking += u32::from(self.encoder.in_rom(alphabetic(code_point)).is_none());
                if lacking > self.choice.room.into() {
                    return true;
                }
            }
        }
        false
    }

    /// Gives the cells their codes, once the chosen ones are among `owners`.
    #[inline(always)]
    pub fn resolve(&mut self, frame: &[Cell], codes: &mut [u8], owners: &'a Owners) {
        self.owners = Some(owners);
        self.round(frame, codes);
    }

    #[inline(never)]
    fn round(&mut self, frame: &[Cell], codes: &mut [u8]) {
        // Where cells were last seen, so that few are worked out twice.
        let mut seen = [u8::MAX; 32];
        for (index, &cell) in frame.iter().enumerate() {
            let is_settled = || self.owners.is_some() && codes.get(index) != Some(&PENDING);
            if cell.plain(&self.encoder.rom).is_some() || is_settled() {
                continue;
            }
            let code = if cell == Cell::TAIL {
                self.tail(at(frame, index.wrapping_sub(1)))
            } else if can_be_symbol(cell.bits().into()) && stands_alone(frame, index) {
                self.code(cell, Role::Symbol)
            } else {
                let Some(last) = seen.get_mut(usize::from(cell.bits()) % 32) else { return };
                let earlier = usize::from(core::mem::replace(last, index as u8));
                match codes.get(earlier) {
                    Some(&code) if frame.get(earlier) == Some(&cell) => code,
                    _ => self.code(cell, Role::Text),
                }
            };
            match codes.get_mut(index) {
                Some(target) if self.choice.case != Case::LetterLost => *target = code,
                _ => return,
            }
        }
    }

    #[inline(never)]
    fn code(&mut self, mut cell: Cell, role: Role) -> u8 {
        if self.owners.is_some() {
            cell = self.choice.nearest_piece(cell);
        }
        let Some(mut c) = cell.char() else {
            let code = match cell.glyph() {
                Some(slot) if self.patterns.own_glyph(cell).is_none() => {
                    self.encoder.own_glyph(self.own_slots, slot)
                }
                _ => self.slot_of(cell),
            };
            return code.unwrap_or(self.encoder.stand_in);
        };
        if !self.encoder.takes_code(c) {
            return BLANK;
        }
        let capital = capital(c).filter(|_| role == Role::Text);
        if self.choice.case == Case::Capitals {
            c = capital.unwrap_or(c);
        }
        match self.encoder.nearest(c, |c| self.slot(c)) {
            Shown::Itself(code) => code,
            Shown::Nearer(code) if self.owners.is_some() => code,
            Shown::Nearer(_) => {
                if capital.is_some() {
                    self.choice.lose_letter();
                }
                PENDING
            }
        }
    }

    /// The second cell of `first`, which is blank where that shows as itself.
    #[inline(never)]
    fn tail(&mut self, first: Cell) -> u8 {
        if self.owners.is_none() {
            return PENDING;
        }
        let c =
            first.char().filter(|&c| self.encoder.in_rom(c).is_none() && !self.choice.has(first));
        c.and_then(|c| self.encoder.tail(c)).unwrap_or(BLANK)
    }

    /// The code of the slot for `cell`. Before the last round, [`PENDING`] if it may get one.
    #[inline(always)]
    fn slot(&mut self, c: char) -> Option<u8> {
        if self.owners.is_some() || c == '█' {
            return self.slot_of(Cell::from_char(c));
        }
        let is_katakana = self.encoder.rom.has_katakana() && kana::is_katakana(c);
        (!is_katakana && self.patterns.enter_from_font(&mut self.choice, c)).then_some(PENDING)
    }

    #[inline(never)]
    fn slot_of(&mut self, cell: Cell) -> Option<u8> {
        let Some(owners) = self.owners else {
            self.choice.enter(cell, cell.shape().map_or(Rank::OwnGlyph, |shape| shape.rank));
            return Some(PENDING);
        };
        let slot = owners.iter().position(|&owner| owner == cell)?;
        // A slot may still hold a glyph of an earlier frame, which must not change this one.
        self.encoder.slots.code(slot as u8).filter(|_| self.choice.has(cell))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Text,
    /// A Greek letter on its own, which keeps its case.
    Symbol,
}

#[inline(never)]
fn stands_alone(frame: &[Cell], index: usize) -> bool {
    let bits = |index| u32::from(at(frame, index).bits());
    is_alone(bits(index.wrapping_sub(1)), bits(index + 1))
}

fn at(frame: &[Cell], index: usize) -> Cell {
    frame.get(index).copied().unwrap_or(Cell::BLANK)
}
