//! Text at a screen's cursor.

use core::fmt;

use super::Screen;
use super::cell::Cell;
use super::typeset::Sheet;
use crate::layout::{ByWord, Wrapped};
use crate::text::{AnyRom, Cursor};
use crate::{InputError, Overflow, Switch};

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Moves the place where text goes. For the cursor that is seen on the glass, there is
    /// [`show_cursor`](Self::show_cursor).
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        self.move_to(self.cursor.at(column, row, Self::SIZE)?);
        Ok(())
    }

    /// Prints text at the cursor, by the rules of [`CharLcd::print`](crate::CharLcd::print).
    /// A combining accent joins the letter before it.
    pub fn print(&mut self, text: &str) {
        self.was_drawn_on = true;
        self.typeset(text);
    }

    /// Prints ROM codes at the cursor, untranslated.
    pub fn print_codes(&mut self, codes: &[u8]) {
        self.was_drawn_on = true;
        codes.iter().for_each(|&code| self.push(Cell::from_code(code)));
    }

    /// Wraps by word: `screen.by_word().print(text)`, or `write!(screen.by_word(), ...)`.
    pub fn by_word(&mut self) -> ByWord<'_, Self> {
        ByWord(self)
    }

    /// Chooses between wrapping and clipping at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.cursor.overflow = overflow;
    }

    /// Makes the screen a log: text past the last row moves all rows up.
    pub fn set_scrolling(&mut self, scrolling: Switch) {
        self.scrolling = scrolling;
    }

    pub(crate) fn move_to(&mut self, cursor: Cursor) {
        (self.cursor, self.after_letter) = (cursor, false);
    }

    /// A log scrolls only when the new row is needed, so that every row can hold a line.
    fn make_room(&mut self) {
        if self.scrolling.is_on() && usize::from(self.cursor.row) >= ROWS {
            self.frame.scroll();
            self.cursor.row = ROWS as u8 - 1;
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Sheet for Screen<COLUMNS, ROWS> {
    fn push(&mut self, cell: Cell) {
        if self.frame.cell_mut(self.cursor.column, self.cursor.row).is_none() {
            self.cursor.wrap(Self::SIZE);
            self.make_room();
        }
        self.after_letter = false;
        if let Some(target) = self.frame.cell_mut(self.cursor.column, self.cursor.row) {
            *target = cell;
            (self.cursor.column, self.after_letter) = (self.cursor.column + 1, true);
        }
    }

    fn last_mut(&mut self) -> Option<&mut Cell> {
        if !self.after_letter {
            return None;
        }
        self.frame.cell_mut(self.cursor.column.wrapping_sub(1), self.cursor.row)
    }

    fn newline(&mut self) {
        self.make_room();
        self.cursor.newline(ROWS as u8);
    }

    fn carriage_return(&mut self) {
        self.cursor.column = 0;
    }
}

/// Never fails.
impl<const COLUMNS: usize, const ROWS: usize> fmt::Write for Screen<COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl<const COLUMNS: usize, const ROWS: usize> ByWord<'_, Screen<COLUMNS, ROWS>> {
    /// Prints text at the cursor.
    pub fn print(&mut self, text: &str) {
        let _ = write!(self, "{text}");
    }

    /// Prints formatted text. This is what `write!` calls.
    ///
    /// # Errors
    ///
    /// Only if a value's own formatting fails.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        let wrapped = Wrapped::<AnyRom>::new(text, self.0.cursor.column, COLUMNS as u8);
        fmt::write(self.0, format_args!("{wrapped}"))
    }
}
