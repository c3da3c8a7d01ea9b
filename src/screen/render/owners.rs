//! Which slot each cell of the shortlist gets.

use super::shortlist::Shortlist;
use super::source::Source;
use crate::screen::cell::Cell;
use crate::screen::frame::Glyphs;
use crate::screen::piece::{DOTS_DOWN, Piece};
use crate::text::{MOST_SLOTS, SlotSet};

/// The cell that each slot shows.
#[derive(Debug)]
pub struct Owners([Option<Cell>; MOST_SLOTS as usize]);

/// The slots as the last image left them.
#[derive(Clone, Copy)]
pub struct Held<'a> {
    pub dots: &'a Glyphs,
    pub in_view: SlotSet,
}

impl Owners {
    pub const NONE: Self = Self([None; MOST_SLOTS as usize]);

    /// Gives each cell of `list` one of the `free` slots, and puts its dots there in `slots`.
    pub fn give_out(
        source: &Source<'_>,
        list: &Shortlist,
        mut free: SlotSet,
        held: Held<'_>,
        slots: &mut Glyphs,
    ) -> Self {
        let mut owners = Self::NONE;
        // First those whose dots the chip holds already, so that no other takes their slots.
        for is_first_round in [true, false] {
            for cell in list.cells() {
                if owners.slot_of(cell).is_some() {
                    continue;
                }
                let dots = source.dots(cell);
                let slot = if is_first_round {
                    (free & held.slots_with(dots)).first()
                } else {
                    held.best_to_load(free)
                };
                if let Some(slot) = slot
                    && let Some(owner) = owners.0.get_mut(usize::from(slot))
                    && let Some(slot_dots) = slots.get_mut(usize::from(slot))
                {
                    (*owner, *slot_dots) = (Some(cell), dots);
                    free.remove(slot);
                }
            }
        }
        owners
    }

    pub fn slot_of(&self, cell: Cell) -> Option<u8> {
        self.0.iter().position(|&owner| owner == Some(cell)).map(|slot| slot as u8)
    }

    /// What shows for `piece`: a piece that has a slot, the full block, or a character of ASCII.
    pub fn nearest(&self, piece: Piece) -> Cell {
        match piece {
            _ if self.slot_of(piece.into()).is_some() => piece.into(),
            Piece::Top | Piece::UpperHalf | Piece::ArrowUp => Cell::from_char('^'),
            Piece::Bottom | Piece::LowerHalf => Cell::from_char('_'),
            Piece::TopAndBottom => Cell::from_char('='),
            Piece::Dot => Cell::from_char('.'),
            Piece::ArrowDown => Cell::from_char('v'),
            Piece::ArrowsUpAndDown => Cell::from_char(':'),
            Piece::Columns(..=2) => Cell::BLANK,
            Piece::Columns(_) | Piece::Full => Piece::Full.into(),
            Piece::Rows(height) => self.nearest_height(height),
        }
    }

    /// Looks outwards, the lower first. The lowest and the full height need no slot.
    fn nearest_height(&self, height: u8) -> Cell {
        let has_slot = |height| self.slot_of(Piece::Rows(height).into()).is_some();
        let (mut lower, mut higher) = (height, height);
        loop {
            match (lower, higher) {
                _ if has_slot(lower) => return Piece::Rows(lower).into(),
                (..=1, _) => return Cell::from_char('_'),
                (_, DOTS_DOWN..) => return Piece::Full.into(),
                _ if has_slot(higher) => return Piece::Rows(higher).into(),
                _ => (lower, higher) = (lower - 1, higher + 1),
            }
        }
    }
}

impl Held<'_> {
    fn slots_with(self, dots: Option<crate::text::font::Dots>) -> SlotSet {
        let mut slots = SlotSet::EMPTY;
        for (slot, _) in (0..).zip(self.dots).filter(|(_, held)| **held == dots) {
            slots.insert(slot);
        }
        slots
    }

    /// Best is a slot out of view, which can be loaded at once. Of those, best is an empty one, since
    /// the glyph in any other may come back.
    fn best_to_load(self, free: SlotSet) -> Option<u8> {
        let hidden = free - self.in_view;
        (hidden & self.slots_with(None)).first().or(hidden.first()).or(free.first())
    }
}
