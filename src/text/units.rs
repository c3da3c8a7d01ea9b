//! Characters in 16 bits, which halves the tables and the frame buffer.

use super::flash::Flash;

/// A character of the Basic Multilingual Plane, or of the seven pages of emoji and enclosed letters
/// that borrow its unused surrogate values.
pub const fn pack(code_point: u32) -> Option<u16> {
    match code_point {
        ..=0xFFFF => Some(code_point as u16),
        0x1_F100..=0x1_F1FF => Some((code_point - 0x1_F100 + 0xD900) as u16),
        0x1_F300..=0x1_F6FF => Some((code_point - 0x1_F300 + 0xDA00) as u16),
        0x1_F900..=0x1_FAFF => Some((code_point - 0x1_F900 + 0xDE00) as u16),
        _ => None,
    }
}

pub const fn unpack(unit: u16) -> Option<char> {
    char::from_u32(match unit as u32 {
        unit @ 0xD900..=0xD9FF => unit - 0xD900 + 0x1_F100,
        unit @ 0xDA00..=0xDDFF => unit - 0xDA00 + 0x1_F300,
        unit @ 0xDE00..=0xDFFF => unit - 0xDE00 + 0x1_F900,
        unit => unit,
    })
}

/// The character for a code point below 800h, where all the alphabets are.
pub const fn alphabetic(code_point: u32) -> char {
    match char::from_u32(code_point & 0x7FF) {
        Some(c) => c,
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// The index of `c` in a table.
pub fn position(table: Flash<u16>, c: char) -> Option<usize> {
    let unit = pack(c.into())?;
    table.iter().position(|entry| entry == unit)
}

/// Splits the first character off valid UTF-8, since `str::chars` is not const.
pub const fn decode(bytes: &[u8]) -> Option<(char, &[u8])> {
    let Some((first, mut rest)) = bytes.split_first() else { return None };
    let mut code_point = (*first & 0x7F >> first.leading_ones()) as u32;
    while let [byte @ 0x80..0xC0, tail @ ..] = rest {
        (code_point, rest) = (code_point << 6 | (*byte & 0x3F) as u32, tail);
    }
    match char::from_u32(code_point) {
        Some(c) => Some((c, rest)),
        None => None,
    }
}

pub const fn count(text: &str) -> usize {
    let (mut bytes, mut count) = (text.as_bytes(), 0);
    while let Some((_, rest)) = decode(bytes) {
        (bytes, count) = (rest, count + 1);
    }
    count
}

#[expect(clippy::indexing_slicing, clippy::expect_used, reason = "runs at compile time only")]
pub const fn encode<const N: usize>(text: &str) -> [u16; N] {
    let (mut bytes, mut units, mut index) = (text.as_bytes(), [0; N], 0);
    while let Some((c, rest)) = decode(bytes) {
        units[index] = pack(c as u32).expect("a table holds a character beyond 16 bits");
        (bytes, index) = (rest, index + 1);
    }
    units
}

/// A string as a `&'static [u16]`, made at compile time.
macro_rules! units {
    ($text:expr) => {{
        use $crate::text::units::{count, encode};
        const UNITS: &[u16] = &encode::<{ count($text) }>($text);
        UNITS
    }};
}

pub(crate) use units;
