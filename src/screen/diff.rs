//! Compares an image with the record of the display, and yields the writes that make up the
//! difference.
//!
//! - A cell is sent if its code differs from the record's, or the record is unsure of it. The same
//!   goes for the dots of a slot.
//! - A slot gets other dots only while no cell shows it.
//! - A cell gets the code of a slot only once that slot is loaded.
//!
//! So the order is: the slots that no cell shows; the cells, of which those that wait for a slot
//! are skipped, or blanked if they are in the way of one; the other slots; the cells that waited.
//! At every moment, a cell shows its old dots, its new ones or none.

use super::image::Image;
use super::record::{Guess, Record};
use crate::text::{BLANK, Codes, SlotSet, Slots};

/// Where a write starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Glyph { slot: u8, row: u8 },
    Cells { column: u8, row: u8 },
}

/// How far the sending of one image has come. That image must not change until this is over.
#[derive(Clone, Debug)]
pub struct Diff {
    slots: Slots,
    /// The slots that have yet to be sent.
    unloaded: SlotSet,
    /// Those of them that get other dots. The rest are only sent again.
    changing: SlotSet,
    /// Those of them that a cell may be showing, until the cells have been gone through once.
    blocked: SlotSet,
    /// How many rows are sent of the slot that is being loaded.
    glyph_row: u8,
    /// The cells before this one need nothing more, until the blocked slots are loaded.
    column: u8,
    row: u8,
}

/// What one cell needs for now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Need {
    Send(u8),
    /// Nothing. It holds this code, so a run may go on across it.
    Holds(u8),
    /// Nothing until its slot is loaded, and what it holds meanwhile is not known.
    Waits,
}

impl Diff {
    pub fn new<const COLUMNS: usize, const ROWS: usize>(
        image: &Image<COLUMNS, ROWS>,
        record: &Record<COLUMNS, ROWS>,
        slots: Slots,
    ) -> Self {
        let used = image.slots_where(|_, _| true);
        let changing = image.slots_where(|slot, dots| record.sent.dots(slot) != Some(dots));
        let unloaded = changing | used & record.unsure_slots;
        let blocked = if record.guess == Guess::FromEarlierFirmware {
            unloaded
        } else if changing.is_empty() {
            SlotSet::EMPTY
        } else {
            changing & record.slots_in_view(slots)
        };
        Self { slots, unloaded, changing, blocked, glyph_row: 0, column: 0, row: 0 }
    }

    /// Finds the next write and puts its bytes in `bytes`. Up to `gap` cells that need nothing may
    /// join two runs. It gives the same write again until [`ended`](Self::ended) is called.
    pub fn next<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        image: &Image<COLUMNS, ROWS>,
        record: &Record<COLUMNS, ROWS>,
        gap: u8,
        bytes: &mut Codes,
    ) -> Option<Place> {
        bytes.clear();
        loop {
            if let Some(slot) = (self.unloaded - self.blocked).first() {
                let rows = Slots::pad(&image.dots(slot)?.rows());
                for &row in rows.iter().take(self.slots.height()).skip(self.glyph_row.into()) {
                    let _ = bytes.push(row);
                }
                return Some(Place::Glyph { slot, row: self.glyph_row });
            }
            while usize::from(self.row) < ROWS {
                self.next_run(image, record, gap, bytes);
                if !bytes.is_empty() {
                    return Some(Place::Cells { column: self.column, row: self.row });
                }
                (self.column, self.row) = (0, self.row + 1);
            }
            if self.blocked.is_empty() {
                return None;
            }
            // No cell is in the way now. Those that waited for these slots come after them.
            (self.blocked, self.row) = (SlotSet::EMPTY, 0);
        }
    }

    /// Notes that the first `count` bytes of the write at `place` are about to be sent.
    pub fn begins<const COLUMNS: usize, const ROWS: usize>(
        record: &mut Record<COLUMNS, ROWS>,
        place: Place,
        count: usize,
    ) {
        match place {
            Place::Glyph { slot, .. } => record.unsure_slots.insert(slot),
            Place::Cells { column, row } => {
                let first = usize::from(column);
                (first..first + count).for_each(|column| record.unsure_cells.insert(column, row));
            }
        }
    }

    /// Notes that the chip has taken them.
    pub fn ended<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        image: &Image<COLUMNS, ROWS>,
        record: &mut Record<COLUMNS, ROWS>,
        place: Place,
        bytes: &[u8],
    ) {
        match place {
            Place::Glyph { slot, row } => {
                self.glyph_row = row + bytes.len() as u8;
                if usize::from(self.glyph_row) == self.slots.height() {
                    record.sent.set_dots(slot, image.dots(slot));
                    record.unsure_slots.remove(slot);
                    self.unloaded.remove(slot);
                    self.changing.remove(slot);
                    self.glyph_row = 0;
                }
            }
            Place::Cells { column, row } => {
                let Some(sent) = record.sent.codes.get_mut(usize::from(row)) else { return };
                for (column, &code) in (usize::from(column)..).zip(bytes) {
                    if let Some(sent) = sent.get_mut(column) {
                        *sent = code;
                        record.unsure_cells.remove(column, row);
                    }
                }
                self.column = column + bytes.len() as u8;
            }
        }
    }

    /// Moves on to the next cell of the row that has to be sent, and puts the run that starts there
    /// in the empty `bytes`.
    fn next_run<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        image: &Image<COLUMNS, ROWS>,
        record: &Record<COLUMNS, ROWS>,
        gap: u8,
        bytes: &mut Codes,
    ) {
        let row = usize::from(self.row);
        let (Some(wanted), Some(sent)) = (image.codes.get(row), record.sent.codes.get(row)) else {
            return;
        };
        // Up to the last cell that has to be sent.
        let mut length = 0;
        for column in usize::from(self.column)..COLUMNS {
            let (Some(&wanted), Some(&sent)) = (wanted.get(column), sent.get(column)) else {
                break;
            };
            let is_unsure = record.unsure_cells.contains(column, self.row);
            match self.need(wanted, sent, is_unsure, record.guess) {
                Need::Send(code) if bytes.push(code).is_ok() => length = bytes.len(),
                _ if length == 0 => self.column += 1,
                Need::Holds(code) if bytes.len() < length + usize::from(gap) => {
                    _ = bytes.push(code)
                }
                _ => break,
            }
        }
        bytes.truncate(length);
    }

    fn need(&self, wanted: u8, sent: u8, is_unsure: bool, guess: Guess) -> Need {
        if !self.shows_one_of(self.unloaded, wanted) {
            return if is_unsure || wanted != sent {
                Need::Send(wanted)
            } else {
                Need::Holds(sent)
            };
        }
        let may_show_any_slot = is_unsure && guess == Guess::None;
        if may_show_any_slot || self.shows_one_of(self.changing, sent) {
            Need::Send(BLANK)
        } else if is_unsure {
            Need::Waits
        } else {
            Need::Holds(sent)
        }
    }

    fn shows_one_of(&self, slots: SlotSet, code: u8) -> bool {
        !slots.is_empty() && self.slots.shown_by(code).is_some_and(|slot| slots.contains(slot))
    }
}
