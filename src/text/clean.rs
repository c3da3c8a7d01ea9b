//! Text as people type and paste it, reduced to its plain form.

use super::alphabets;
use super::flash::flash;

/// Stands in the table for "takes no cell".
const NOTHING: u8 = 0;

/// The first code point of a range, its length, and the ASCII that it comes to.
const RANGES: [(u16, u8, u8); 25] = [
    (0x0009, 1, b' '),
    (0x00A0, 1, b' '),
    (0x00AD, 1, NOTHING), // soft hyphen
    (0x02BC, 1, b'\''),
    (0x0300, 112, NOTHING), // combining marks
    (0x1AB0, 80, NOTHING),  // more of them
    (0x1DC0, 64, NOTHING),  // more
    (0x2000, 11, b' '),
    (0x200B, 5, NOTHING), // zero-width space, joiners, direction marks
    (0x2010, 6, b'-'),
    (0x2018, 4, b'\''),
    (0x201C, 4, b'"'),
    (0x2028, 2, b'\n'),
    (0x202A, 5, NOTHING), // direction overrides
    (0x202F, 1, b' '),
    (0x2032, 1, b'\''),
    (0x2033, 1, b'"'),
    (0x205F, 1, b' '),
    (0x2060, 16, NOTHING), // word joiner, isolates
    (0x20D0, 48, NOTHING), // combining marks for symbols
    (0x2212, 1, b'-'),
    (0x3000, 1, b' '),
    (0xFE00, 16, NOTHING), // variation selectors
    (0xFE20, 16, NOTHING), // combining half marks
    (0xFEFF, 1, NOTHING),  // byte-order mark
];

/// From an ASCII character to its full-width form.
pub const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;

/// The plain form of `c`, or `None` if it takes no cell.
pub fn clean(c: char) -> Option<char> {
    for (first, length, ascii) in flash!((u16, u8, u8), &RANGES).iter() {
        match u32::from(c).checked_sub(first.into()) {
            None => break,
            Some(offset) if offset < length.into() => {
                return (ascii != NOTHING).then_some(ascii.into());
            }
            Some(_) => {}
        }
    }
    Some(canonical(c))
}

/// The Greek letter for the micro sign and for the ohm sign.
pub const fn canonical(c: char) -> char {
    match c {
        '\u{B5}' => 'μ',
        '\u{2126}' => 'Ω',
        _ => c,
    }
}

/// The ASCII character that looks just like `c`.
pub fn lookalike(c: char) -> Option<char> {
    match c {
        '！'..='～' => Some(char::from((u32::from(c) - FULL_WIDTH_OFFSET) as u8)),
        '│' => Some('|'),
        _ => alphabets::twin(c),
    }
}
