//! From text to the cells of a frame.

use super::cell::Cell;
use crate::text::accents::{Accents, is_mark};
use crate::text::clean::clean;
use crate::text::nearest::has_tail;

/// Somewhere for text to go.
pub trait Sheet {
    fn push(&mut self, cell: Cell);
    /// The cell that was just pushed, if it is in view.
    fn last_mut(&mut self) -> Option<&mut Cell>;
    fn newline(&mut self);
    fn carriage_return(&mut self);

    fn typeset(&mut self, text: &str) {
        for typed in text.chars() {
            if let Some(cell) = Cell::from_common(typed) {
                self.push(cell);
                continue;
            }
            match clean(typed) {
                Some('\n') => self.newline(),
                Some('\r') => self.carriage_return(),
                Some(c) => {
                    self.push(Cell::from_char(c));
                    // The ROM is not known yet, so a second cell is set aside wherever one may be due.
                    if has_tail(c) {
                        self.push(Cell::TAIL);
                    }
                }
                None if is_mark(typed) => {
                    if let Some(cell) = self.last_mut()
                        && let Some(letter) = cell.char()
                    {
                        *cell = Cell::from_char(Accents::all().join(letter, typed));
                    }
                }
                None => {}
            }
        }
    }
}
