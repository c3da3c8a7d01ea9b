//! A value as the codes of a span, for a driver that has no frame to draw in.

use core::fmt::{self, Display};

use super::Align;
use crate::text::{BLANK, Codes, Encoder, Rom, format_in_parts};

/// Fills the field of a number that does not fit.
pub const OVERFLOW_MARK: char = '#';
/// The cells of the widest panel.
pub const LONGEST_ROW: usize = 80;

/// What becomes of a value that is wider than its field, or whose formatting fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Excess {
    /// It is cut off at the right.
    Cut,
    /// The whole field is filled with [`OVERFLOW_MARK`].
    Marked,
}

/// Fills `cells` with the codes that `print` would send for `value`, and blanks.
pub fn fill<R: Rom>(
    cells: &mut [u8],
    encoder: &Encoder<R>,
    align: Align,
    value: &dyn Display,
    excess: Excess,
) {
    // One more than any field holds, so that a value that is too wide is seen to be.
    let mut text = heapless::Vec::<u8, { LONGEST_ROW + 1 }>::new();
    let formatted: fmt::Result = format_in_parts::<R, _>(format_args!("{value}"), |part| {
        let mut part = part.chars();
        while !part.as_str().is_empty() {
            let mut codes = Codes::new();
            // A field has one row, so a line break shows as a blank.
            let blank = (encoder.fill(&mut codes, &mut part) == Some('\n')).then_some(&BLANK);
            codes.iter().chain(blank).for_each(|&code| _ = text.push(code));
        }
        Ok(())
    });
    if excess == Excess::Marked && (formatted.is_err() || text.len() > cells.len()) {
        cells.fill(encoder.in_rom(OVERFLOW_MARK).unwrap_or(encoder.stand_in));
    } else {
        align.place(&text, cells, BLANK);
    }
}
