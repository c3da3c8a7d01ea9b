//! Moving cells within a frame, for a [`Terminal`](crate::Terminal).

use core::mem;

use super::cell::Cell;
use super::{Screen, Span};
use crate::InputError;

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Drops the first `count` cells of a span, and lets blanks in at its end.
    pub(crate) fn shift_left(&mut self, span: Span, count: u8) -> Result<(), InputError> {
        let cells = self.span_mut(span)?;
        (0..count).for_each(|_| push_blank(cells.iter_mut().rev()));
        Ok(())
    }

    /// Lets `count` blanks in at the start of a span, and drops what they push out.
    pub(crate) fn shift_right(&mut self, span: Span, count: u8) -> Result<(), InputError> {
        let cells = self.span_mut(span)?;
        (0..count).for_each(|_| push_blank(cells.iter_mut()));
        Ok(())
    }

    pub(crate) fn copy_row(&mut self, from: u8, to: u8) -> Result<(), InputError> {
        let whole = |row| Span::new(0, row, COLUMNS as u8);
        let mut copy = [Cell::BLANK; COLUMNS];
        copy.iter_mut().zip(self.span_mut(whole(from))?).for_each(|(copy, cell)| *copy = *cell);
        self.span_mut(whole(to))?.iter_mut().zip(copy).for_each(|(cell, copy)| *cell = copy);
        Ok(())
    }
}

/// Blanks the first cell, and moves what each held into the next.
fn push_blank<'a>(cells: impl Iterator<Item = &'a mut Cell>) {
    let mut carried = Cell::BLANK;
    cells.for_each(|cell| mem::swap(cell, &mut carried));
}
