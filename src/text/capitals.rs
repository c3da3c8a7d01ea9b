//! Greek and Cyrillic in capitals, of which half look like Latin ones and so need no glyph.

use super::units::alphabetic;

/// How Greek and Cyrillic words are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    AsTyped,
    /// In capitals, since one of their letters cannot be shown as typed.
    Capitals,
}

/// A Greek or Cyrillic letter cannot be shown [as typed](Case::AsTyped).
#[derive(Clone, Copy, Debug)]
pub struct LetterLacking;

/// Whether `c` is a Greek or Cyrillic letter.
pub const fn is_letter(c: char) -> bool {
    matches!(c, 'Ά'..='ґ')
}

/// Whether `c` is a Greek letter with an accent, or `ς`. Text in capitals has neither.
pub const fn is_for_small_text(c: char) -> bool {
    matches!(c, 'Ά'..='ΐ' | 'Ϊ'..='ΰ' | 'ς' | 'ϊ'..='ώ')
}

/// What a small letter becomes in capitals. Those [for small text](is_for_small_text) that have no
/// capital of their own stay, and then give way to a [nearer](super::nearest::nearer) form.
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

/// Whether `c` is a symbol if it stands alone, like the μ of `5 μA`, whose capital would mean
/// something else. That is any small Greek letter but η and ο, which are words.
pub const fn can_be_symbol(c: char) -> bool {
    matches!(c, 'α'..='ω') && !matches!(c, 'η' | 'ο')
}

/// Whether a Greek letter is part of a word, given its neighbour: a combining accent or another
/// Greek letter. Next to Ω it is a prefix, as in `μΩ`.
pub const fn is_in_word(neighbour: char) -> bool {
    matches!(neighbour, '\u{300}'..='ώ') && neighbour != 'Ω'
}
