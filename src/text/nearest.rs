//! What a character gives way to when it cannot be shown.

use super::byte_map::byte_map;
use super::units::{units, unpack};
use super::{alphabets, capitals, kana, latin};

/// Signs, and the Latin letters that `latin` does not list. Each gives way to the character at the
/// same place in the second line.
#[rustfmt::skip]
const OTHERS: (&[u16], &[u16]) = (
    units!("¡ª«°²³´·¹º»¿×ß÷ÿŸƏƷəʒ˚•…‹›℃℉№←→─━│┃═║▁▂▃▲▶►▼◀◄♪"),
    units!(concat!("!a\"o23'.1°\"?xs/y", "YEZez°*.<>°°N<>", "--!|=|___^>>v<<*")),
);

/// The next best thing to `c`. Asked again and again, it comes to ASCII or to nothing.
pub fn nearer(c: char) -> Option<char> {
    if capitals::is_letter(c) {
        alphabets::near(c).or_else(|| capitals::capital(c))
    } else {
        let listed = latin::bare(c).or_else(|| byte_map!(OTHERS.0, OTHERS.1).get(c));
        listed.map(char::from).or(rough_shape(c))
    }
}

/// For the box drawing and the blocks that [`OTHERS`] does not list.
const fn rough_shape(c: char) -> Option<char> {
    match c {
        '\u{2500}'..'\u{2580}' => Some('+'),
        '\u{2580}'..'\u{25A0}' => Some('#'),
        _ => None,
    }
}

/// [`nearer`] for a `const`, which cannot read a table in an AVR's flash. It leaves out the bare
/// letters and the rough shapes: they are ASCII, and no font is asked for that.
pub const fn nearer_in_source(c: char) -> Option<char> {
    let (mut tables, mut others) =
        ([alphabets::NEAR_ASCII, alphabets::NEAR_LETTERS].as_slice(), OTHERS);
    while let [table, later @ ..] = tables {
        let mut pairs = *table;
        while let [from, to, rest @ ..] = pairs {
            if *from as u32 == c as u32 {
                return unpack(*to);
            }
            pairs = rest;
        }
        tables = later;
    }
    while let ([from, keys @ ..], [to, values @ ..]) = others {
        if *from as u32 == c as u32 {
            return unpack(*to);
        }
        others = (keys, values);
    }
    capitals::capital(c)
}

/// Whether `c` takes a second cell on some ROM.
pub fn has_tail(c: char) -> bool {
    tail(c).is_some()
}

/// The code that follows the nearer form of `c`: a letter after the degree sign, or a voiced mark.
pub fn tail(c: char) -> Option<u8> {
    match c {
        '℃' => Some(b'C'),
        '℉' => Some(b'F'),
        _ => kana::voiced_mark(c),
    }
}
