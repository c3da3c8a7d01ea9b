//! A frame as text, for tests and logs.

use core::fmt::{self, Write};

use super::cell::{Cell, Drawn};
use super::piece::Piece;
use super::{Content, Screen};
use crate::text::nearest::has_tail;

/// What was drawn, with each row at its full width and `\n` between rows.
///
/// Parts of widgets are the nearest Unicode shapes, your glyphs are `⓪` to `⑦`, and a raw code is
/// `�`. A character that takes two cells, such as `℃`, is there once. The cursor does not show.
///
/// ```
/// use char_lcd::screen::{Screen, Span};
///
/// let mut screen = Screen::<6, 2>::new();
/// screen.print("21°C");
/// screen.bar(Span::new(0, 1, 6), 12, 30)?;
/// assert_eq!(screen.to_string(), "21°C  \n██▍   ");
/// # Ok::<(), char_lcd::InputError>(())
/// ```
impl<const COLUMNS: usize, const ROWS: usize> fmt::Display for Screen<COLUMNS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (row, cells) in self.frame.cells.iter().enumerate() {
            if row > 0 {
                f.write_char('\n')?;
            }
            let mut before = ' ';
            for &cell in cells {
                let (c, is_covered) = (character(cell), cell == Cell::TAIL && has_tail(before));
                if !is_covered {
                    f.write_char(c)?;
                }
                before = c;
            }
        }
        Ok(())
    }
}

fn character(cell: Cell) -> char {
    let known = match (cell.drawn(), Content::of(cell)) {
        (Drawn::Piece(piece), _) => nearest_shape(piece),
        (Drawn::Glyph(number), _) => "⓪①②③④⑤⑥⑦".chars().nth(number.into()),
        (Drawn::Tail, _) => Some(' '),
        (_, Content::Char(c)) if !c.is_control() => Some(c),
        _ => None,
    };
    known.unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn nearest_shape(piece: Piece) -> Option<char> {
    Some(match piece {
        Piece::Full => '█',
        Piece::Top => '▔',
        Piece::Bottom => '▂',
        Piece::TopAndBottom => '═',
        Piece::UpperHalf => '▀',
        Piece::LowerHalf => '▄',
        Piece::Dot => '•',
        Piece::ArrowUp => '▲',
        Piece::ArrowDown => '▼',
        Piece::ArrowsUpAndDown => '↕',
        Piece::Columns(count) => " ▎▍▋▊".chars().nth(count.into())?,
        Piece::Rows(count) => " ▁▂▃▄▅▆▇".chars().nth(count.into())?,
    })
}
