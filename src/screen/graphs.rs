//! Bars, lying and standing.

use super::cell::Cell;
use super::piece::{DOTS_ACROSS, DOTS_DOWN, Piece};
use super::{Screen, Span};
use crate::InputError;

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Draws a bar from the left that fills the span at `full`, to the dot.
    ///
    /// It takes one glyph slot, and another on a ROM without `█`. Without them it moves by cells.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen, and [`InputError::Value`] if `full` is zero.
    pub fn bar(&mut self, span: Span, value: u32, full: u32) -> Result<(), InputError> {
        self.use_slots();
        let cells = self.span_mut(span)?;
        let mut dots = Scale::new(full, cells.len() * usize::from(DOTS_ACROSS))?.dots(value);
        cells.fill_with(|| take(&mut dots, DOTS_ACROSS, Piece::Columns));
        Ok(())
    }

    /// Draws one standing bar a cell, from the left. `top` is the highest of `height` rows, which
    /// a bar fills at `full`. Cells beyond the values are blank.
    ///
    /// Each height of a part-filled cell takes a slot, if others leave one. Without it, the
    /// nearest height that has a slot shows.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen, and [`InputError::Value`] if `full` or `height`
    /// is zero.
    pub fn sparkline(
        &mut self,
        top: Span,
        height: u8,
        values: impl IntoIterator<Item = u32>,
        full: u32,
    ) -> Result<(), InputError> {
        self.use_slots();
        let lowest = height.checked_sub(1).ok_or(InputError::Value)?;
        let width = self.span_mut(top.below(lowest))?.len();
        let scale = Scale::new(full, usize::from(height) * usize::from(DOTS_DOWN))?;
        let mut values = values.into_iter().fuse();
        for column in 0..width {
            let mut dots = scale.dots(values.next().unwrap_or(0));
            for row in (0..height).rev() {
                if let Some(cell) = self.span_mut(top.below(row))?.get_mut(column) {
                    *cell = take(&mut dots, DOTS_DOWN, Piece::Rows);
                }
            }
        }
        Ok(())
    }
}

/// Takes up to a cell's worth from `dots`.
fn take(dots: &mut usize, per_cell: u8, partial: fn(u8) -> Piece) -> Cell {
    let taken = (*dots).min(per_cell.into());
    *dots -= taken;
    match taken as u8 {
        0 => Cell::BLANK,
        count if count == per_cell => Piece::Full.into(),
        count => partial(count).into(),
    }
}

struct Scale {
    full: u64,
    length: usize,
}

impl Scale {
    fn new(full: u32, length: usize) -> Result<Self, InputError> {
        if full == 0 { Err(InputError::Value) } else { Ok(Self { full: full.into(), length }) }
    }

    /// Rounds down, so that only `full` looks full. It counts, since 64-bit division is large.
    fn dots(&self, value: u32) -> usize {
        let (mut sum, mut dots) = (0, 0);
        for _ in 0..self.length {
            sum += u64::from(value);
            if sum >= self.full {
                (sum, dots) = (sum - self.full, dots + 1);
            }
        }
        dots
    }
}
