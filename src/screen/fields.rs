//! Text in a fixed part of a row.

use core::fmt::{self, Display, Write};

use super::cell::Cell;
use super::typeset::Sheet;
use super::{Align, Screen, Span};
use crate::InputError;
use crate::layout::field::{Excess, OVERFLOW_MARK};

/// The blank cells between the end of a marquee's text and its start.
const MARQUEE_GAP: usize = 3;

/// Drawing in a [`Span`] leaves the cursor alone. A span that is not wholly on the screen is
/// refused with [`InputError::Position`], and nothing is drawn.
impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Fills a span with a value, padded with blanks or cut off at the right.
    ///
    /// A newline shows as a blank. If the value's own formatting fails, what it wrote shows.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] unless the span is wholly on the screen.
    pub fn field(
        &mut self,
        span: Span,
        align: Align,
        value: impl Display,
    ) -> Result<(), InputError> {
        self.fill_span(span, align, value, Excess::Cut)
    }

    /// A [`field`](Self::field) for numbers, which read as other numbers once they are cut.
    ///
    /// If the value does not fit, or its formatting fails, the whole span shows `#`.
    ///
    /// # Errors
    ///
    /// As [`field`](Self::field).
    pub fn number(
        &mut self,
        span: Span,
        align: Align,
        value: impl Display,
    ) -> Result<(), InputError> {
        self.fill_span(span, align, value, Excess::Marked)
    }

    fn fill_span(
        &mut self,
        span: Span,
        align: Align,
        value: impl Display,
        excess: Excess,
    ) -> Result<(), InputError> {
        let cells = self.span_mut(span)?;
        let mut text = [Cell::BLANK; COLUMNS];
        let mut strip = Strip { cells: &mut text, next: 0 };
        let formatted = write!(strip, "{value}");
        let length = strip.next;
        if excess == Excess::Marked && (formatted.is_err() || length > cells.len()) {
            cells.fill(Cell::from_char(OVERFLOW_MARK));
        } else {
            align.place(text.get(..length).unwrap_or(&text), cells, Cell::BLANK);
        }
        Ok(())
    }

    /// Shows text that moves one cell left with each `step`, round and round, unless it fits.
    pub fn marquee(&mut self, span: Span, text: &str, step: u32) -> Result<(), InputError> {
        let cells = self.span_mut(span)?;
        let mut ruler = Strip { cells: &mut [], next: 0 };
        ruler.typeset(text);
        let period = (ruler.next + MARQUEE_GAP) as u32;
        let moves = ruler.next > cells.len();
        let passed = if moves { step.checked_rem(period).unwrap_or(0) } else { 0 };
        cells.fill(Cell::BLANK);
        let mut strip = Strip { cells, next: (passed as usize).wrapping_neg() };
        strip.typeset(text);
        if moves {
            strip.next = strip.next.wrapping_add(MARQUEE_GAP);
            strip.typeset(text);
        }
        Ok(())
    }
}

/// A window on one long line of text.
struct Strip<'a> {
    cells: &'a mut [Cell],
    /// The index of the next cell. It wraps below zero while the text is left of the window.
    next: usize,
}

impl Sheet for Strip<'_> {
    fn push(&mut self, cell: Cell) {
        if let Some(target) = self.cells.get_mut(self.next) {
            *target = cell;
        }
        self.next = self.next.wrapping_add(1);
    }

    fn last_mut(&mut self) -> Option<&mut Cell> {
        self.cells.get_mut(self.next.wrapping_sub(1))
    }

    fn newline(&mut self) {
        self.push(Cell::BLANK);
    }

    fn carriage_return(&mut self) {}
}

impl Write for Strip<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.typeset(text);
        Ok(())
    }
}
