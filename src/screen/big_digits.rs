//! Digits two and four rows high.

use core::fmt::{self, Display, Write};

use heapless::Vec;

use super::cell::Cell;
use super::piece::Piece;
use super::{Align, Screen, Span};
use crate::InputError;
use crate::text::clean::clean;

/// The cells of a character, row by row: `#` is full, `^` has a stroke at the top, `_` at the
/// bottom and `=` at both.
type Figure<const HEIGHT: usize> = [&'static [u8]; HEIGHT];

struct Style<const HEIGHT: usize> {
    figure: fn(char) -> Option<Figure<HEIGHT>>,
    cell: fn(u8) -> Cell,
}

const BIG: Style<2> = Style { figure: two_rows_high, cell: thin };
const TALL: Style<4> = Style { figure: four_rows_high, cell: thick };

fn two_rows_high(c: char) -> Option<Figure<2>> {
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
        '_' => [b" ", b" "],
        _ => return None,
    })
}

fn four_rows_high(c: char) -> Option<Figure<4>> {
    Some(match c {
        '0' => [b"#^#", b"# #", b"# #", b"#_#"],
        '1' => [b"^# ", b" # ", b" # ", b"_#_"],
        '2' => [b"^^#", b"__#", b"#  ", b"#__"],
        '3' => [b"^^#", b" _#", b"  #", b"__#"],
        '4' => [b"# #", b"#_#", b"  #", b"  #"],
        '5' => [b"#^^", b"#__", b"  #", b"__#"],
        '6' => [b"#^^", b"#__", b"# #", b"#_#"],
        '7' => [b"^^#", b"  #", b"  #", b"  #"],
        '8' => [b"#^#", b"#_#", b"# #", b"#_#"],
        '9' => [b"#^#", b"#_#", b"  #", b"__#"],
        '-' => [b"   ", b"___", b"   ", b"   "],
        ' ' => [b"   "; 4],
        '.' => [b" ", b" ", b" ", b"."],
        ':' => [b" ", b".", b".", b" "],
        '_' => [b" "; 4],
        _ => return None,
    })
}

fn thin(mark: u8) -> Cell {
    match mark {
        b'#' => Piece::Full.into(),
        b'^' => Piece::Top.into(),
        b'_' => Piece::Bottom.into(),
        b'=' => Piece::TopAndBottom.into(),
        _ => Cell::from_char(mark.into()),
    }
}

/// Four rows high, digits with thin strokes run into each other.
fn thick(mark: u8) -> Cell {
    match mark {
        b'^' => Piece::UpperHalf.into(),
        b'_' => Piece::LowerHalf.into(),
        b'.' => Piece::Dot.into(),
        _ => thin(mark),
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Fills `top` and the row below it with big digits, padded with blanks.
    ///
    /// A digit, `-` or a space is three cells wide, with one cell between each two, in which a `.`
    /// or `:` stands. So `"12:34"` takes 15. A `_` is a blank as wide as the colon, so
    /// `"12_34"` makes the colon blink and moves no digit.
    ///
    /// It needs three glyph slots, or four on a ROM without `█`.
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
        self.draw_digits(top, align, &value, BIG)
    }

    /// [`big_digits`](Self::big_digits) that fill `top` and the three rows below it. They are just
    /// as wide, and need no more glyph slots.
    ///
    /// # Errors
    ///
    /// As [`big_digits`](Self::big_digits).
    pub fn tall_digits(
        &mut self,
        top: Span,
        align: Align,
        value: impl Display,
    ) -> Result<(), InputError> {
        self.draw_digits(top, align, &value, TALL)
    }

    fn draw_digits<const HEIGHT: usize>(
        &mut self,
        top: Span,
        align: Align,
        value: &dyn Display,
        style: Style<HEIGHT>,
    ) -> Result<(), InputError> {
        self.use_slots();
        let width = self.span_mut(top.below(HEIGHT as u8 - 1))?.len();
        let mut digits = Digits::<COLUMNS, HEIGHT> {
            style,
            rows: [const { Vec::new() }; HEIGHT],
            after_digit: false,
            error: InputError::Character,
        };
        write!(digits, "{value}").map_err(|_| digits.error)?;
        if digits.rows.iter().any(|cells| cells.len() > width) {
            return Err(InputError::Position);
        }
        for (row, cells) in (0..).zip(&digits.rows) {
            align.place(cells, self.span_mut(top.below(row))?, Cell::BLANK);
        }
        Ok(())
    }
}

/// Collects the cells of a value, so that nothing is drawn unless all of it can be.
struct Digits<const COLUMNS: usize, const HEIGHT: usize> {
    style: Style<HEIGHT>,
    rows: [Vec<Cell, COLUMNS>; HEIGHT],
    after_digit: bool,
    /// What a failed write means.
    error: InputError,
}

impl<const COLUMNS: usize, const HEIGHT: usize> Write for Digits<COLUMNS, HEIGHT> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Style { figure, cell } = self.style;
        for c in text.chars().filter_map(clean) {
            let figure = figure(c).ok_or(fmt::Error)?;
            let is_digit = !matches!(c, '.' | ':' | '_');
            let gap: &[u8] = if is_digit && self.after_digit { b" " } else { b"" };
            self.after_digit = is_digit;
            for (row, marks) in self.rows.iter_mut().zip(figure) {
                if gap.iter().chain(marks).any(|&mark| row.push(cell(mark)).is_err()) {
                    self.error = InputError::Position;
                    return Err(fmt::Error);
                }
            }
        }
        Ok(())
    }
}
