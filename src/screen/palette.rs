//! Which cells get a glyph slot, and what the others show.

use core::ops::ControlFlow;

use super::cell::Cell;
use super::choice::{Choice, Rank};
pub use super::patterns::Patterns;
use super::shapes::{BLOCK, OTHER_HEIGHT};
use crate::text::capitals::{can_be_symbol, capital, is_alone, is_small};
use crate::text::{BLANK, Encoder, Rom, Shown, kana};

pub const MOST_SLOTS: usize = 8;
/// What each glyph slot is for, or [`Cell::NONE`].
pub type Owners = [Cell; MOST_SLOTS];

/// Gives every cell of one frame its code.
pub struct Palette<'a, R> {
    pub encoder: &'a Encoder<R>,
    pub patterns: &'a Patterns,
    /// One bit for each slot that the driver's user has filled.
    pub own_slots: u8,
}

impl<R: Rom> Palette<'_, R> {
    /// The slots that the screen may use, one bit each.
    pub fn free_slots(&self) -> u8 {
        let Encoder { slots, stand_in, .. } = self.encoder;
        !(self.own_slots | slots.mask(*stand_in)) & ((1u16 << slots.count) - 1) as u8
    }

    /// The code of a cell that neither depends on the rest of the frame nor affects it.
    #[inline(always)]
    pub fn plain(&self, cell: Cell) -> Option<u8> {
        match cell.ascii() {
            Some(c) => self.encoder.rom.code(c),
            None => cell.code(),
        }
    }

    /// The cells that get a slot. This depends on the frame alone, never on earlier ones.
    #[inline(always)]
    pub fn choose(&self, frame: &[Cell]) -> Choice {
        let mut choice = Choice::new(self.free_slots().count_ones() as u8);
        while self.enter_all(&mut choice, frame).is_break() {
            choice.restart_in_capitals();
        }
        choice
    }

    /// Gives each cell of `frame` its code, once the cells of `choice` are among `owners`.
    #[inline(never)]
    pub fn resolve(&self, frame: &[Cell], choice: &Choice, owners: &Owners, codes: &mut [u8]) {
        let (slots, mut seen) = (Assigned { choice, owners }, Seen::NOTHING);
        for (index, &cell) in frame.iter().enumerate() {
            let code = self.plain(cell).or_else(|| match seen.visit(frame, index) {
                Place::Repeat(earlier) => codes.get(usize::from(earlier)).copied(),
                Place::Tail => self.code(at(frame, index.wrapping_sub(1)), Place::Tail, &slots),
                place => self.code(cell, place, &slots),
            });
            if let Some(target) = codes.get_mut(index) {
                *target = code.unwrap_or(self.encoder.stand_in);
            }
        }
    }

    /// Breaks off if the frame has to go into capitals.
    #[inline(never)]
    fn enter_all(&self, choice: &mut Choice, frame: &[Cell]) -> ControlFlow<()> {
        let mut seen = Seen::NOTHING;
        for (index, &cell) in frame.iter().enumerate() {
            if self.plain(cell).is_none() {
                match seen.visit(frame, index) {
                    Place::Repeat(_) => continue,
                    place => self.enter(choice, cell, place),
                }
                if choice.lost_letter && !choice.in_capitals {
                    return ControlFlow::Break(());
                }
            }
        }
        ControlFlow::Continue(())
    }

    fn enter(&self, choice: &mut Choice, cell: Cell, place: Place) {
        let in_rom = |c| self.encoder.in_rom(c).is_some();
        if let Some(c) = cell.char() {
            let is_katakana = self.encoder.rom.has_katakana() && kana::is_katakana(c);
            let mut form = Some(place.cased(c, choice)).filter(|_| !is_katakana);
            while let Some(c) = form.filter(|&c| !in_rom(c)) {
                form = self.patterns.enter_from_font(choice, c);
                let is_in_word = !choice.in_capitals && is_small(c) && place != Place::Symbol;
                choice.lost_letter |= is_in_word && cell.bits() == c as u16 && !choice.has(cell);
            }
        } else if let Some(shape) = cell.shape() {
            if cell != Cell::FULL || !in_rom('█') {
                choice.enter(cell, shape.rank);
            }
        } else if self.patterns.own_glyph(cell).is_some() {
            choice.enter(cell, Rank::OwnGlyph);
        }
    }

    #[inline(never)]
    fn code(&self, cell: Cell, place: Place, slots: &Assigned<'_>) -> Option<u8> {
        let encoder = self.encoder;
        if let Some(c) = cell.char().filter(|&c| encoder.takes_code(c)) {
            let in_slot = |c| self.in_slot(Cell::from_char(c), slots);
            let Shown { code, tail } = encoder.nearest(place.cased(c, slots.choice), in_slot);
            Some(if place == Place::Tail { tail.max(BLANK) } else { code })
        } else if place == Place::Tail || cell.char().is_some() {
            Some(BLANK)
        } else if self.patterns.own_glyph(cell).is_some() {
            self.in_slot(cell, slots)
        } else if let Some(slot) = cell.glyph() {
            encoder.own_glyph(self.own_slots, slot)
        } else {
            // A standing bar looks outwards from its height, the lower first.
            let other = |step: i8| cell.raised(if step & 1 == 0 { -step / 2 } else { step / 2 });
            self.piece(cell, slots)
                .or_else(|| (2..14).find_map(|step| self.piece(other(step)?, slots)))
        }
    }

    #[inline(never)]
    fn in_slot(&self, cell: Cell, slots: &Assigned<'_>) -> Option<u8> {
        let slot = slots.owners.iter().position(|&owner| owner == cell)?;
        // A slot may still hold a glyph of an earlier frame, which must not change this one.
        self.encoder.slots.code(slot as u8).filter(|_| slots.choice.has(cell))
    }

    /// A piece, or its plain form.
    #[inline(never)]
    fn piece(&self, cell: Cell, slots: &Assigned<'_>) -> Option<u8> {
        let plain = cell.shape()?.plain;
        let block = || self.in_slot(Cell::FULL, slots).or_else(|| self.encoder.in_rom('█'));
        self.in_slot(cell, slots).or_else(|| match plain {
            OTHER_HEIGHT => None,
            _ => {
                (plain == BLOCK).then(block).flatten().or_else(|| self.encoder.in_rom(plain.into()))
            }
        })
    }
}

/// The chosen cells, and the slots that they were given.
struct Assigned<'a> {
    choice: &'a Choice,
    owners: &'a Owners,
}

/// How a cell stands to the rest of its frame.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    First,
    /// It shows the same as the cell at this index.
    Repeat(u8),
    /// A Greek letter on its own, which keeps its case.
    Symbol,
    /// The second cell of the character before it.
    Tail,
}

impl Place {
    fn cased(self, c: char, choice: &Choice) -> char {
        if choice.in_capitals && self != Self::Symbol { capital(c).unwrap_or(c) } else { c }
    }
}

/// Where cells were last seen in a frame, counting from 1, so that few are worked out twice.
struct Seen([u8; 32]);

impl Seen {
    const NOTHING: Self = Self([0; 32]);

    #[inline(never)]
    fn visit(&mut self, frame: &[Cell], index: usize) -> Place {
        let cell = at(frame, index);
        let bits = |index| u32::from(at(frame, index).bits());
        if cell == Cell::TAIL {
            return Place::Tail;
        } else if can_be_symbol(cell.bits().into())
            && is_alone(bits(index.wrapping_sub(1)), bits(index + 1))
        {
            return Place::Symbol;
        }
        let Some(last) = self.0.get_mut(usize::from(cell.bits() % 32)) else { return Place::First };
        let earlier = core::mem::replace(last, (index + 1) as u8).checked_sub(1);
        earlier
            .filter(|&earlier| at(frame, earlier.into()) == cell)
            .map_or(Place::First, Place::Repeat)
    }
}

fn at(frame: &[Cell], index: usize) -> Cell {
    frame.get(index).copied().unwrap_or(Cell::BLANK)
}
