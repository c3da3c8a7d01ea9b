//! Reading a frame back, and blanking parts of it.

use super::cell::{Cell, Drawn};
use super::piece::Piece;
use super::{Screen, Span};
use crate::InputError;
use crate::text::clean::lookalike;

/// What was drawn in a cell. The glass may show a plainer form of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Content {
    /// A character in its [clean](crate::text) form, or `\0` to `\x07` for a glyph.
    Char(char),
    /// A ROM code from [`Screen::print_codes`].
    Code(u8),
    /// A list's arrow, or part of a bar, a sparkline or a big digit other than the full block `█`.
    Graphic,
    /// The second cell of the character before it, such as `℃` or `ガ`.
    Tail,
}

impl Content {
    pub(super) fn of(cell: Cell) -> Self {
        match cell.drawn() {
            // A letter that has lost its accents is held in its full-width form.
            Drawn::Char(c @ '！'..='～') => Self::Char(lookalike(c).unwrap_or(c)),
            Drawn::Char(c) => Self::Char(c),
            Drawn::Glyph(number) => Self::Char(number.into()),
            Drawn::Code(code) => Self::Code(code),
            Drawn::Piece(Piece::Full) => Self::Char('█'),
            Drawn::Piece(_) => Self::Graphic,
            Drawn::Tail => Self::Tail,
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// The column and row where text goes next. Once text has run off the screen, the nearest cell.
    pub fn cursor(&self) -> (u8, u8) {
        let (mut cursor, last_row) = (self.cursor, ROWS as u8 - 1);
        if self.scrolling.is_on() {
            cursor.wrap(Self::SIZE);
            cursor.row = cursor.row.min(last_row);
        }
        cursor.resting_place(Self::SIZE)
    }

    /// Reads a cell of the buffer.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen.
    pub fn cell(&self, column: u8, row: u8) -> Result<Content, InputError> {
        let cell =
            self.frame.cells.get(usize::from(row)).and_then(|row| row.get(usize::from(column)));
        cell.copied().map(Content::of).ok_or(InputError::Position)
    }

    /// Blanks a span. The cursor stays put.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] unless it is wholly on the screen.
    pub fn clear_span(&mut self, span: Span) -> Result<(), InputError> {
        self.span_mut(span).map(|cells| cells.fill(Cell::BLANK))
    }

    /// Blanks a row. The cursor stays put.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen.
    pub fn clear_row(&mut self, row: u8) -> Result<(), InputError> {
        self.clear_span(Span::new(0, row, COLUMNS as u8))
    }
}
