//! Which cells get a glyph, and in which slot.

use heapless::Vec;

use super::shortlist::Shortlist;
use super::source::{Source, Target};
use crate::screen::cell::Cell;
use crate::screen::frame::Glyphs;
use crate::screen::image::Image;
use crate::screen::piece::{DOTS_DOWN, Piece};
use crate::screen::record::Record;
use crate::text::capitals::LetterLacking;
use crate::text::font::Dots;
use crate::text::{MOST_SLOTS, SlotSet};

/// The slots of one frame.
#[derive(Debug)]
pub struct Choice {
    /// The cells that have a slot, each with the code that shows it.
    glyphs: Vec<(Cell, u8), { MOST_SLOTS as usize }, u8>,
}

impl Choice {
    /// Nothing has a slot.
    pub const fn new() -> Self {
        Self { glyphs: Vec::new() }
    }

    /// Turns a new choice into the one for `source`, and gives `image` the dots of its slots.
    pub fn make<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        source: &Source<'_>,
        target: &Target<'_>,
        record: &Record<COLUMNS, ROWS>,
        image: &mut Image<COLUMNS, ROWS>,
    ) -> Result<(), LetterLacking> {
        let mut list = Shortlist::new(target.free.len());
        list.fill(source, target)?;

        image.slots.fill(None);
        let (held, in_view) = (&record.sent.slots, record.slots_in_view(target.slots));
        let (mut free, empty) = (target.free, slots_with(held, None));
        // First those whose dots the chip holds already, so that no other takes their slots.
        for cell in list.cells() {
            let dots = source.dots(cell);
            if let Some(slot) = (free & slots_with(held, dots)).first() {
                self.give(slot, (cell, dots), target, &mut free, &mut image.slots);
            }
        }
        for cell in list.cells() {
            if self.code(cell).is_some() {
                continue;
            }
            // Best is a slot out of view, which can be loaded at once. Of those, best is an empty one,
            // since the glyph in any other may come back.
            let hidden = free - in_view;
            let best = [hidden & empty, hidden, free].into_iter().find_map(SlotSet::first);
            if let Some(slot) = best {
                self.give(slot, (cell, source.dots(cell)), target, &mut free, &mut image.slots);
            }
        }
        Ok(())
    }

    /// The code of the slot that `cell` has.
    pub fn code(&self, cell: Cell) -> Option<u8> {
        self.glyphs.iter().find(|glyph| glyph.0 == cell).map(|glyph| glyph.1)
    }

    /// What shows for a piece or a glyph: the code of its slot, or for a piece without one the nearest
    /// piece or character. A glyph without one stands for itself.
    pub fn stand_for(&self, cell: Cell) -> Cell {
        self.in_slot(cell).unwrap_or_else(|| cell.piece().map_or(cell, |piece| self.nearest(piece)))
    }

    fn in_slot(&self, cell: Cell) -> Option<Cell> {
        self.code(cell).map(Cell::from_code)
    }

    fn nearest(&self, piece: Piece) -> Cell {
        Cell::from_char(match piece {
            Piece::Top | Piece::UpperHalf | Piece::ArrowUp => '^',
            Piece::Bottom | Piece::LowerHalf => '_',
            Piece::TopAndBottom => '=',
            Piece::Dot => '.',
            Piece::ArrowDown => 'v',
            Piece::ArrowsUpAndDown => ':',
            Piece::Columns(..=2) => ' ',
            Piece::Columns(_) | Piece::Full => '█',
            Piece::Rows(height) => return self.nearest_height(height),
        })
    }

    /// Looks outwards, the lower first. The lowest and the full height need no slot.
    fn nearest_height(&self, height: u8) -> Cell {
        let at = |height| match height {
            DOTS_DOWN.. => Some(Cell::from_char('█')),
            _ => self
                .in_slot(Piece::Rows(height).into())
                .or((height <= 1).then(|| Cell::from_char('_'))),
        };
        (0..DOTS_DOWN)
            .find_map(|away| at(height.saturating_sub(away)).or_else(|| at(height + away)))
            .unwrap_or(Cell::BLANK)
    }

    fn give(
        &mut self,
        slot: u8,
        (cell, dots): (Cell, Option<Dots>),
        target: &Target<'_>,
        free: &mut SlotSet,
        slots: &mut Glyphs,
    ) {
        if let (Some(code), Some(slot_dots)) =
            (target.slots.code(slot), slots.get_mut(usize::from(slot)))
        {
            free.remove(slot);
            *slot_dots = dots;
            let _ = self.glyphs.push((cell, code));
        }
    }
}

fn slots_with(held: &Glyphs, dots: Option<Dots>) -> SlotSet {
    let mut slots = SlotSet::EMPTY;
    for (slot, _) in (0..).zip(held).filter(|(_, held)| **held == dots) {
        slots.insert(slot);
    }
    slots
}
