//! Hiragana and full-width katakana in the half-width forms that Japanese ROMs hold.

use super::flash::flash;
use super::units::encode;

/// The half-width forms are the 63 code points after this one.
const BEFORE_HALF_WIDTH: u32 = 0xFF60;
const FIRST: char = '\u{3099}';
/// The code of `ﾞ`. That of `ﾟ` is next.
const VOICED_MARK: u8 = 0xDE;
const COUNT: usize = 100;

/// Two characters for each from [`FIRST`] to `ー`: its half-width form, and its voiced mark. A
/// blank is none.
const FORMS: &str = concat!(
    "ﾞ ﾟ ﾞ ﾟ         ｧ ｱ ｨ ｲ ｩ ｳ ｪ ｴ ｫ ｵ ｶ ｶﾞｷ ｷﾞｸ ｸﾞｹ ",
    "ｹﾞｺ ｺﾞｻ ｻﾞｼ ｼﾞｽ ｽﾞｾ ｾﾞｿ ｿﾞﾀ ﾀﾞﾁ ﾁﾞｯ ﾂ ﾂﾞﾃ ﾃﾞﾄ ﾄﾞﾅ ",
    "ﾆ ﾇ ﾈ ﾉ ﾊ ﾊﾞﾊﾟﾋ ﾋﾞﾋﾟﾌ ﾌﾞﾌﾟﾍ ﾍﾞﾍﾟﾎ ﾎﾞﾎﾟﾏ ﾐ ﾑ ﾒ ﾓ ｬ ",
    "ﾔ ｭ ﾕ ｮ ﾖ ﾗ ﾘ ﾙ ﾚ ﾛ ﾜ ﾜ ｲ ｴ ｦ ﾝ ｳﾞｶ ｹ ﾜﾞｲﾞｴﾞｦﾞ･ ｰ ",
);

const LETTER_BITS: u32 = 6;

/// [`FORMS`] at a byte each. The low six bits number the half-width form and the top two the voiced
/// mark, both from 1, so that zero is none.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
const PACKED: [u8; COUNT] = {
    let (forms, mut packed, mut index) = (encode::<{ 2 * COUNT }>(FORMS), [0; COUNT], 0);
    while index < COUNT {
        let letter = forms[2 * index].saturating_sub(BEFORE_HALF_WIDTH as u16);
        let mark = forms[2 * index + 1].saturating_sub('ﾞ' as u16 - 1);
        packed[index] = (mark << LETTER_BITS | letter) as u8;
        index += 1;
    }
    packed
};

/// Whether `c` is a voiced mark typed after its letter.
pub const fn is_mark(c: char) -> bool {
    matches!(c, '\u{3099}' | '\u{309A}')
}

/// Whether [`code`] gives `c` itself, and not just the nearest thing.
pub const fn is_katakana(c: char) -> bool {
    matches!(c, FIRST..='゜' | 'ァ'..='ー')
}

/// The code of `c` in a ROM with katakana.
///
/// All such ROMs have the half-width forms in order from A1h, as JIS X 0201 does.
pub fn code(c: char) -> Option<u8> {
    let letter = packed(c) % (1 << LETTER_BITS);
    (letter != 0).then_some(0xA0 + letter)
}

/// The code of the voiced mark that follows that of `c`, as `ガ` is `ｶ` and `ﾞ`.
pub fn voiced_mark(c: char) -> Option<u8> {
    let mark = packed(c) >> LETTER_BITS;
    (mark != 0).then_some(VOICED_MARK - 1 + mark)
}

/// The entry of [`PACKED`] for a katakana, or for the hiragana with the same sound.
// For the budget of flash: it has several callers.
#[inline(never)]
fn packed(c: char) -> u8 {
    const TO_KATAKANA: u32 = 'ァ' as u32 - 'ぁ' as u32;
    let c = u32::from(c) + if matches!(c, 'ぁ'..='ゖ') { TO_KATAKANA } else { 0 };
    flash!(u8, &PACKED).at(c.wrapping_sub(FIRST.into())).unwrap_or(0)
}
