//! What the user drew. It knows nothing of any display.

use super::cell::Cell;
use crate::layout::Span;
use crate::text::MOST_SLOTS;
use crate::text::font::Dots;
use crate::{CursorStyle, InputError};

/// A glyph for each number from 0 to 7, or none.
pub type Glyphs = [Option<Dots>; MOST_SLOTS as usize];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame<const COLUMNS: usize, const ROWS: usize> {
    pub cells: [[Cell; COLUMNS]; ROWS],
    /// What `\0` to `\x07` show. These numbers are not those of the chip's slots.
    pub glyphs: Glyphs,
    pub cursor: VisibleCursor,
}

/// The cursor that is seen on the glass, as opposed to the place where text goes next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// For the budget of flash: it makes the first variant zero, as all of a new screen has to be.
#[repr(u8)]
pub enum VisibleCursor {
    /// The frame has never had a say in it.
    LeftToDriver,
    Hidden,
    /// The cell is within the frame.
    At {
        column: u8,
        row: u8,
        style: CursorStyle,
    },
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    pub const fn new() -> Self {
        Self {
            cells: [[Cell::BLANK; COLUMNS]; ROWS],
            glyphs: [None; MOST_SLOTS as usize],
            cursor: VisibleCursor::LeftToDriver,
        }
    }

    /// Blanks the cells, and takes away a cursor that the frame had shown. Glyphs stay defined.
    pub fn clear(&mut self) {
        self.cells.as_flattened_mut().fill(Cell::BLANK);
        if self.cursor != VisibleCursor::LeftToDriver {
            self.cursor = VisibleCursor::Hidden;
        }
    }

    /// Becomes a copy of `other`, but does not hand back to the driver a cursor that it had shown.
    pub fn copy_from(&mut self, other: &Self) {
        self.clear();
        self.cells = other.cells;
        self.glyphs = other.glyphs;
        if other.cursor != VisibleCursor::LeftToDriver {
            self.cursor = other.cursor;
        }
    }

    pub fn cell_mut(&mut self, column: u8, row: u8) -> Option<&mut Cell> {
        self.cells.get_mut(usize::from(row))?.get_mut(usize::from(column))
    }

    pub fn span_mut(&mut self, span: Span) -> Result<&mut [Cell], InputError> {
        let (start, width) = (usize::from(span.column()), usize::from(span.width()));
        let row = self.cells.get_mut(usize::from(span.row()));
        row.and_then(|row| row.get_mut(start..start + width)).ok_or(InputError::Position)
    }

    /// Moves all rows up by one, and blanks the last.
    pub fn scroll(&mut self) {
        let mut below = [Cell::BLANK; COLUMNS];
        for row in self.cells.iter_mut().rev() {
            core::mem::swap(row, &mut below);
        }
    }
}
