//! How text flows over a panel in each entry mode.
//!
//! A [`Cursor`] counts its column in the direction of the text, so the code that wraps and breaks
//! lines knows only left to right. This turns those columns into the panel's, and back.

use crate::text::{Cursor, Grid, Run, Size};
use crate::{Direction, EntryMode, InputError};

/// A panel in an entry mode.
#[derive(Clone, Copy, Debug)]
pub struct Flow<'a, G> {
    pub panel: &'a G,
    /// The cells in one line of the controller, those off the panel included.
    pub line_length: u8,
    pub mode: EntryMode,
}

impl<G: Grid> Flow<'_, G> {
    /// As [`Cursor::next_run`].
    pub fn next_run(&self, cursor: &mut Cursor) -> Run {
        self.wrap_in_line(cursor);
        cursor.next_run(self)
    }

    /// Moves over `count` cells. In a scrolling mode that is at most one, and the chip has shifted
    /// the display with it.
    pub fn advance(&self, cursor: &mut Cursor, count: u8) {
        cursor.column += count;
        if self.mode.scrolls() && count > 0 {
            self.note_shift(cursor, self.mode.step());
        }
    }

    /// The cursor that is in the same cell in another mode.
    pub fn convert(&self, mut cursor: Cursor, mode: EntryMode) -> Cursor {
        if mode.step() != self.mode.step() {
            let (column, row) = self.position(cursor);
            (cursor.column, cursor.row) = (Self { mode, ..*self }.mirror(column), row);
        }
        cursor
    }

    /// The cell that the cursor is in, counted from the left.
    pub fn position(&self, mut cursor: Cursor) -> (u8, u8) {
        self.wrap_in_line(&mut cursor);
        let (column, row) = cursor.resting_place(self.size());
        (self.mirror(column), row)
    }

    /// The cursor one cell further in `direction`. From the end of a row it goes to the next row or
    /// the one before, and from the first or last cell of the panel it fails.
    pub fn neighbour(&self, cursor: Cursor, direction: Direction) -> Result<Cursor, InputError> {
        let (column, row) = self.position(cursor);
        let (column, size) = (self.mirror(column), self.size());
        if direction.step() == self.mode.step() {
            cursor.at(column + 1, row, size).or(cursor.at(0, row + 1, size))
        } else {
            // Before column 0 or row 0 these wrap to 255, which `at` refuses.
            let row_before = cursor.at(size.0 - 1, row.wrapping_sub(1), size);
            cursor.at(column.wrapping_sub(1), row, size).or(row_before)
        }
    }

    /// Notes a display shift by one cell: 1 to the left, or -1 to the right.
    pub fn note_shift(&self, cursor: &mut Cursor, step: i8) {
        let (length, shift) = (self.line_length as i8, cursor.shift + step);
        // A line goes round, so past half of it the other way is shorter. Healing repeats the shift
        // one cell at a time.
        let is_past_half = shift * step > length / 2;
        cursor.shift = if is_past_half { shift - length * step } else { shift };
    }

    /// In a scrolling mode, text goes from the end of its line to the start of the same line.
    fn wrap_in_line(&self, cursor: &mut Cursor) {
        if self.mode.scrolls() && cursor.column >= self.line_length {
            cursor.column = 0;
        }
    }

    /// Turns a column from the left into one in the direction of the text, or back.
    fn mirror(&self, column: u8) -> u8 {
        if self.mode.step() > 0 {
            return column;
        }
        let mirrored = (self.panel.size().0 - 1).wrapping_sub(column);
        // A column left of the panel comes out negative. That cell is at the end of the line.
        mirrored.wrapping_add(if (mirrored as i8) < 0 { self.line_length } else { 0 })
    }
}

/// The panel as the text sees it. A scrolling row is the whole line of the controller.
impl<G: Grid> Grid for Flow<'_, G> {
    fn size(&self) -> Size {
        let (columns, rows) = self.panel.size();
        (if self.mode.scrolls() { self.line_length } else { columns }, rows)
    }

    fn locate(&self, column: u8, row: u8) -> Run {
        let run = self.panel.locate(self.mirror(column), row);
        // In the other modes, each character is a write of its own.
        if self.mode == EntryMode::LeftToRight { run } else { Run { length: 1, ..run } }
    }
}
