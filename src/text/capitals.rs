//! Greek and Cyrillic in capitals, of which half look like Latin ones and so need no glyph.

use super::units::alphabetic;

/// Whether a code point is that of a Greek or Cyrillic letter.
pub const fn is_letter(code_point: u32) -> bool {
    matches!(code_point, 0x386..=0x491)
}

/// Whether `c` is a Greek letter with an accent, or `ς`. Text in capitals has neither.
pub const fn is_for_small_text(c: char) -> bool {
    matches!(c, 'Ά'..='ΐ' | 'Ϊ'..='ΰ' | 'ς' | 'ϊ'..='ώ')
}

/// What a small letter becomes in capitals. Those [for small text](is_for_small_text) that have no
/// capital of their own stay, and then give way to a [nearer](super::nearest::nearer) form.
#[inline(never)]
pub const fn capital(c: char) -> Option<char> {
    let distance = match c {
        ..'а' => match c {
            'α'..='ϋ' if c != 'ς' => 0x20,
            'ΐ' | 'ά'..='ώ' => 0,
            _ => return None,
        },
        'а'..='я' => 0x20,
        'ѐ'..='џ' => 0x50,
        'ґ' => 1,
        _ => return None,
    };
    Some(alphabetic(c as u32 - distance))
}

/// Whether a code point is a symbol if it stands alone, like the μ of `5 μA`, whose capital would
/// mean something else. That is any small Greek letter but η and ο, which are words.
pub const fn can_be_symbol(c: u32) -> bool {
    c >= 'α' as u32 && c <= 'ω' as u32 && c != 'η' as u32 && c != 'ο' as u32
}

/// Whether a Greek letter next to this code point is part of a word. Next to Ω it is a prefix.
pub const fn is_in_word(neighbour: u32) -> bool {
    matches!(neighbour, 0x300..=0x3CE) && neighbour != 'Ω' as u32
}
