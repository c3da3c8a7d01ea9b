//! Digits two rows high.

use core::fmt::{self, Display, Write};

use heapless::Vec;

use super::cell::Cell;
use super::piece::Piece;
use super::{Align, Screen, Span};
use crate::InputError;
use crate::text::clean::clean;

/// The upper and lower cells of a character: `#` is full, `^` has a stroke at the top, `_` at the
/// bottom and `=` at both.
fn shape(c: char) -> Option<[&'static [u8]; 2]> {
    Some(match c {
        '0' => [b"#^#", b"#_#"],
        '1' => [b"^# ", b"_#_"],
        '2' => [b"==#", b"#__"],
        '3' => [b"^=#", b"__#"],
        '4' => [b"#_#", b"  #"],
        '5' => [b"#==", b"__#"],
        '6' => [b"#==", b"#_#"],
        '7' => [b"^^#", b"  #"],
        '8' => [b"#=#", b"#_#"],
        '9' => [b"#=#", b"__#"],
        '-' => [b"___", b"   "],
        ' ' => [b"   ", b"   "],
        '.' => [b" ", b"."],
        ':' => [b".", b"."],
        _ => return None,
    })
}

fn cell(mark: u8) -> Cell {
    match mark {
        b'#' => Piece::Full.into(),
        b'^' => Piece::Top.into(),
        b'_' => Piece::Bottom.into(),
        b'=' => Piece::TopAndBottom.into(),
        _ => Cell::from_char(mark.into()),
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Fills `top` and the row below it with big digits, padded with blanks.
    ///
    /// A digit, `-` or a space is three cells wide, with one cell between each two, in which a `.`
    /// or `:` stands. So `"12:34"` takes 15. It needs three glyph slots, or four on a ROM
    /// without `█`.
    ///
    /// # Errors
    ///
    /// [`InputError::Character`] for any other character, and [`InputError::Position`] if the span
    /// is off the screen or too narrow for the value, since a number cut short reads as another.
    pub fn big_digits(
        &mut self,
        top: Span,
        align: Align,
        value: impl Display,
    ) -> Result<(), InputError> {
        self.use_slots();
        let width = self.span_mut(top.below(1))?.len();
        let rows = [const { Vec::new() }; 2];
        let mut digits =
            Digits::<COLUMNS> { rows, after_digit: false, error: InputError::Character };
        write!(digits, "{value}").map_err(|_| digits.error)?;
        for (row, marks) in (0..).zip(&digits.rows) {
            if marks.len() > width {
                return Err(InputError::Position);
            }
            align.place(marks, self.span_mut(top.below(row))?, Cell::BLANK);
        }
        Ok(())
    }
}

struct Digits<const COLUMNS: usize> {
    rows: [Vec<Cell, COLUMNS>; 2],
    after_digit: bool,
    /// What a failed write means.
    error: InputError,
}

impl<const COLUMNS: usize> Write for Digits<COLUMNS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars().filter_map(clean) {
            let shape = shape(c).ok_or(fmt::Error)?;
            let is_digit = !matches!(c, '.' | ':');
            let gap: &[u8] = if is_digit && self.after_digit { b" " } else { b"" };
            self.after_digit = is_digit;
            for (row, marks) in self.rows.iter_mut().zip(shape) {
                if gap.iter().chain(marks).any(|&mark| row.push(cell(mark)).is_err()) {
                    self.error = InputError::Position;
                    return Err(fmt::Error);
                }
            }
        }
        Ok(())
    }
}
