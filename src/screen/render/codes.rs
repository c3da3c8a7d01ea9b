//! The last pass of rendering: a code for each cell.

use super::choice::Choice;
use super::source::Source;
use crate::screen::cell::Cell;
use crate::text::{BLANK, Encoder, Rom, Shown};

/// Fills `codes`, which go row after row. `stand_for` is [`Choice::stand_for`].
pub fn fill_in_codes<R: Rom>(
    codes: &mut [u8],
    source: &Source<'_>,
    encoder: &Encoder<R>,
    choice: &Choice,
    stand_for: impl Fn(Cell) -> Cell,
) {
    let show = |c| encoder.nearest(c, |form| choice.code(Cell::from_char(form)));
    for (index, (&cell, code)) in source.cells.iter().zip(codes).enumerate() {
        *code = cell.plain_code(&encoder.rom).unwrap_or_else(|| {
            let cell = if cell.is_graphic() { stand_for(cell) } else { cell };
            match cell.char() {
                Some(c) if !encoder.takes_code(c) => BLANK,
                Some(c) => match show(source.in_case(index, c, choice.case)) {
                    // Widgets need their fallback even where text has none.
                    Shown::Nearer(_) if !R::FOLDS && c == '█' => b'#',
                    shown => shown.code(),
                },
                None if cell == Cell::TAIL => {
                    // It is blank where the character before it shows as itself.
                    let first = source.cell(index.wrapping_sub(1)).char();
                    let first = first.filter(|&c| matches!(show(c), Shown::Nearer(_)));
                    first.and_then(|c| encoder.tail(c)).unwrap_or(BLANK)
                }
                None => {
                    // A glyph that the frame has not defined is the driver's.
                    let number = cell.glyph().filter(|&number| source.own_glyph(number).is_none());
                    cell.code().or_else(|| encoder.own_glyph(number?)).unwrap_or(encoder.stand_in)
                }
            }
        });
    }
}
