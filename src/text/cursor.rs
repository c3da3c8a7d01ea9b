//! Where each character goes.

use crate::{InputError, Overflow};

/// Columns and rows.
pub type Size = (u8, u8);

/// Cells with addresses.
pub trait Grid {
    fn size(&self) -> Size;
    /// The run from a cell to the end of its row, or to where the row goes on at another address.
    fn locate(&self, column: u8, row: u8) -> Run;
}

/// Cells that one write can fill, since their addresses follow each other.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub address: u8,
    pub length: u8,
}

impl Run {
    /// Takes as many of `codes` off their front as fit.
    pub fn take<'a>(self, codes: &mut &'a [u8]) -> &'a [u8] {
        let (taken, rest) = codes.split_at_checked(self.length.into()).unwrap_or((codes, &[]));
        *codes = rest;
        taken
    }
}

/// All that printing changes. A call can work on a copy and keep it on success.
///
/// After a full row the column is off the grid until more text comes, so that a newline there
/// advances only once. After the last row, the row is off the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// Counted in the direction of the text.
    pub column: u8,
    pub row: u8,
    pub overflow: Overflow,
    /// How far a KS0066's display is shifted left, the shorter way round.
    pub shift: i8,
}

impl Cursor {
    pub const NEW: Self = Self { column: 0, row: 0, overflow: Overflow::Wrap, shift: 0 };

    pub const fn home(self) -> Self {
        Self { overflow: self.overflow, ..Self::NEW }
    }

    pub const fn at(self, column: u8, row: u8, (columns, rows): Size) -> Result<Self, InputError> {
        if column < columns && row < rows {
            Ok(Self { column, row, ..self })
        } else {
            Err(InputError::Position)
        }
    }

    pub const fn newline(&mut self, rows: u8) {
        self.column = 0;
        if self.row < rows {
            self.row += 1;
        }
    }

    /// Acts on `\n` or `\r`.
    pub const fn break_line(&mut self, line_break: char, rows: u8) {
        self.column = 0;
        if line_break == '\n' {
            self.newline(rows);
        }
    }

    /// Leaves a full row, if text may go on.
    pub const fn wrap(&mut self, (columns, rows): Size) {
        if self.column >= columns && matches!(self.overflow, Overflow::Wrap) {
            self.newline(rows);
        }
    }

    /// The cell in which the cursor is drawn: the next to be written, or else the last of a row.
    pub fn resting_place(mut self, size: Size) -> (u8, u8) {
        self.wrap(size);
        let (column, row) = self.in_rows(size);
        (column.min(size.0 - 1), row)
    }

    /// Leaves a full row, and gives the cells that text fills next. Off the grid the run is empty, and
    /// its address is that of the [resting place](Self::resting_place).
    pub fn next_run(&mut self, grid: &impl Grid) -> Run {
        let size = grid.size();
        self.wrap(size);
        let (column, row) = self.in_rows(size);
        let run = grid.locate(column.min(size.0 - 1), row);
        if column < size.0 { run } else { Run { length: 0, ..run } }
    }

    /// Takes a place below the grid to be past the end of the last row.
    const fn in_rows(&self, (columns, rows): Size) -> (u8, u8) {
        if self.row < rows { (self.column, self.row) } else { (columns, rows - 1) }
    }
}
