//! Characters in 16 bits, which halves the tables and the frame buffer.

use super::flash::Flash;

/// The first of 256 units that no character has.
pub const SPARE_PAGE: u16 = 0xD900;
/// From a surrogate value to the emoji that borrows it.
const TO_EMOJI: u32 = 0x1_F100 - 0xD800;
/// Two pages are left out before the last two.
const GAP: u32 = 0x200;

/// A character of the Basic Multilingual Plane, or of the seven pages of emoji and enclosed letters
/// that borrow its unused surrogate values.
pub const fn pack(code_point: u32) -> Option<u16> {
    if code_point <= 0xFFFF {
        return Some(code_point as u16);
    }
    let offset = match code_point >> 8 {
        0x1F1 | 0x1F3..=0x1F6 => TO_EMOJI,
        0x1F9 | 0x1FA => TO_EMOJI + GAP,
        _ => return None,
    };
    Some((code_point - offset) as u16)
}

pub const fn unpack(unit: u16) -> Option<char> {
    if let own @ Some(_) = char::from_u32(unit as u32) {
        return own;
    }
    match unit >> 8 {
        page if page == SPARE_PAGE >> 8 => None,
        ..=0xDD => char::from_u32(unit as u32 + TO_EMOJI),
        _ => char::from_u32(unit as u32 + TO_EMOJI + GAP),
    }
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
