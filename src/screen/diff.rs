//! Compares the cells of an image with the record of the display, and yields the writes that make up
//! the difference.
//!
//! A cell is sent if its code differs from the record's, or the record is unsure of it. While there
//! are slots to load, `loading` has a say in that too.

use core::ops::Range;

use super::image::Image;
use super::record::Record;
use crate::text::Codes;

/// Where a write starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Glyph { slot: u8, row: u8 },
    Cells { column: u8, row: u8 },
}

/// One cell of an image, beside the record of it.
#[derive(Clone, Copy, Debug)]
pub struct Compared {
    pub wanted: u8,
    pub sent: u8,
    pub is_unsure: bool,
}

/// What one cell needs for now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Send(u8),
    /// Nothing. It holds this code, so a run may go on across it.
    Holds(u8),
    /// Nothing until its slot is loaded, and what it holds meanwhile is not known.
    Waits,
}

impl Compared {
    /// What the cell needs, if it need not wait for a slot.
    pub const fn need(self) -> Need {
        if self.is_unsure || self.wanted != self.sent {
            Need::Send(self.wanted)
        } else {
            Need::Holds(self.sent)
        }
    }
}

/// The cells that have yet to be compared: from `column` of the first of `rows` on.
#[derive(Clone, Debug)]
pub struct Diff {
    column: u8,
    rows: Range<u8>,
}

impl Diff {
    pub const fn of(rows: Range<u8>) -> Self {
        Self { column: 0, rows }
    }

    /// Finds the next run of cells to send, and puts it in the empty `bytes`. Up to `gap` cells that
    /// need nothing may join two runs. The record is unsure of the run until [`sent`](Self::sent).
    pub fn next_run<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        image: &Image<COLUMNS, ROWS>,
        record: &mut Record<COLUMNS, ROWS>,
        gap: u8,
        bytes: &mut Codes,
        need: impl Fn(Compared) -> Need,
    ) -> Option<Place> {
        while !self.rows.is_empty() {
            let row = self.rows.start;
            let wanted = image.codes.get(usize::from(row))?;
            let sent = record.sent.codes.get(usize::from(row))?;
            // From the first cell that has to be sent, up to the last so far.
            let mut run = 0..0;
            for column in usize::from(self.column)..COLUMNS {
                let is_unsure = record.unsure_cells.contains(column, row);
                let cell =
                    Compared { wanted: *wanted.get(column)?, sent: *sent.get(column)?, is_unsure };
                match need(cell) {
                    Need::Send(code) if bytes.push(code).is_ok() => {
                        run = column + 1 - bytes.len()..column + 1;
                    }
                    _ if bytes.is_empty() => {}
                    Need::Holds(code) if column < run.end + usize::from(gap) => {
                        _ = bytes.push(code)
                    }
                    _ => break,
                }
            }
            if !run.is_empty() {
                bytes.truncate(run.len());
                self.column = run.start as u8;
                run.for_each(|column| record.unsure_cells.insert(column, row));
                return Some(Place::Cells { column: self.column, row });
            }
            (self.column, self.rows.start) = (0, row + 1);
        }
        None
    }

    /// Notes that the chip has taken these first `bytes` of that run.
    pub fn sent<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        record: &mut Record<COLUMNS, ROWS>,
        bytes: &[u8],
    ) {
        record.note_cells(self.column.into(), self.rows.start, bytes);
        self.column += bytes.len() as u8;
    }
}
