//! Characters in 16 bits, which halves the tables and the frame buffer.
//!
//! A *unit* is such a character. Up to U+FFFF it is the code point itself. No character has the values
//! D800h to DFFFh, which UTF-16 uses for surrogates, so those eight pages of 256 hold emoji here:
//!
//! | Units | Characters |
//! |---|---|
//! | D800-D8FF | U+1F100-1F1FF |
//! | D900-D9FF | none: the [`SPARE_PAGE`] |
//! | DA00-DDFF | U+1F300-1F6FF |
//! | DE00-DFFF | U+1F900-1FAFF |

use super::flash::Flash;

/// The first of 256 units that no character has.
pub const SPARE_PAGE: u16 = 0xD900;
/// From a unit to its emoji, below DE00h and from there on.
const TO_LOW_EMOJI: u32 = 0x1_F100 - 0xD800;
const TO_HIGH_EMOJI: u32 = 0x1_F900 - 0xDE00;

/// The unit for a code point, if there is one.
pub const fn pack(code_point: u32) -> Option<u16> {
    if code_point <= 0xFFFF {
        return Some(code_point as u16);
    }
    let offset = match code_point >> 8 {
        0x1F1 | 0x1F3..=0x1F6 => TO_LOW_EMOJI,
        0x1F9 | 0x1FA => TO_HIGH_EMOJI,
        _ => return None,
    };
    Some((code_point - offset) as u16)
}

/// The character of a unit, unless that is in the spare page.
pub const fn unpack(unit: u16) -> Option<char> {
    if let own @ Some(_) = char::from_u32(unit as u32) {
        return own;
    }
    match unit >> 8 {
        page if page == SPARE_PAGE >> 8 => None,
        ..=0xDD => char::from_u32(unit as u32 + TO_LOW_EMOJI),
        _ => char::from_u32(unit as u32 + TO_HIGH_EMOJI),
    }
}

/// The character for a code point below 800h, where all the alphabets are. Unlike
/// `char::from_u32`, it leaves its caller no failure to handle.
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

/// The number of characters in `text`.
pub const fn count(text: &str) -> usize {
    let (mut bytes, mut count) = (text.as_bytes(), 0);
    while let Some((_, rest)) = decode(bytes) {
        (bytes, count) = (rest, count + 1);
    }
    count
}

/// The units of `text`, which has `N` characters.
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
