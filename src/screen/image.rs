//! What a chip's RAM holds, or is to hold.

use super::frame::Glyphs;
use crate::text::font::Dots;
use crate::text::{BLANK, MOST_SLOTS, SlotSet};

/// A code for each cell, and the dots of each slot. It is a snapshot that borrows nothing from the
/// frame, so drawing cannot tear an image that is being sent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image<const COLUMNS: usize, const ROWS: usize> {
    pub codes: [[u8; COLUMNS]; ROWS],
    /// `None` for a slot of which the image says nothing.
    pub slots: Glyphs,
}

impl<const COLUMNS: usize, const ROWS: usize> Image<COLUMNS, ROWS> {
    pub const fn blank() -> Self {
        Self { codes: [[BLANK; COLUMNS]; ROWS], slots: [None; MOST_SLOTS as usize] }
    }

    pub fn dots(&self, slot: u8) -> Option<Dots> {
        *self.slots.get(usize::from(slot))?
    }

    pub fn set_dots(&mut self, slot: u8, dots: Option<Dots>) {
        if let Some(held) = self.slots.get_mut(usize::from(slot)) {
            *held = dots;
        }
    }

    /// The slots whose dots pass a test, which is also given the slot's number.
    pub fn slots_where(&self, test: impl Fn(u8, Dots) -> bool) -> SlotSet {
        let mut slots = SlotSet::EMPTY;
        for (slot, dots) in (0..).zip(&self.slots) {
            if dots.is_some_and(|dots| test(slot, dots)) {
                slots.insert(slot);
            }
        }
        slots
    }
}
