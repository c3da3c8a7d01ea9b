//! What the ROM's Latin letters and digits can do for Greek and Cyrillic.

use super::flash::flash;
use super::units::{alphabetic, units};

/// Each letter, followed by the ASCII one that looks just like it.
const TWINS: &[u16] = units!(concat!(
    "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo",
    "ЅSІIЈJАAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxѕsіiјj",
));

/// Each letter, followed by the one that it gives way to. Small letters that are not here give way
/// to their capitals, and nothing is near enough to Ж.
pub const NEAR: &[u16] = units!(concat!(
    "ΆAΈEΉHΊIΌOΎYΏΩΪIΫYάAέEήHίIόOύYώΩΐIΰYςΣ",
    "ΓrΔDΘθΛ^Ξ=ΠπΣSΦFΨYΩWθ8μuπn",
    "ЀEЁEЃГЇIЌKЍИЎУЙИЂЋЄEЉЛЊHЋhЏЦ",
    "Б6ГrДDЗ3ИNЛ^ПπУYФFЦUЧ4ШWЩШЪЬЫIЬbЭ3ЮUЯR",
));

const FIRST: u16 = 'Ά' as u16;
const COUNT: usize = ('ј' as u16 + 1 - FIRST) as usize;
/// The values from 1 are twins, counted from `A`.
const TWIN: u8 = b'A' - 1;
/// Then come near shapes in ASCII, counted from `3`.
const FIRST_SHAPE: u8 = 0x3A;
/// The rest give the distance to another letter, and this one is no distance.
const FIRST_DISTANCE: u8 = 0x80;
const HERE: u16 = 0xDF;

/// A byte for each code point from [`FIRST`].
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
const VALUES: [u8; COUNT] = {
    let (mut values, mut twins, mut near) = ([0; COUNT], TWINS, NEAR);
    while let [from, to, rest @ ..] = twins {
        (values[(*from - FIRST) as usize], twins) = (*to as u8 - TWIN, rest);
    }
    while let [from, to, rest @ ..] = near {
        let is_ascii = *to < 0x80;
        let value =
            if is_ascii { *to - b'3' as u16 + FIRST_SHAPE as u16 } else { *to + HERE - *from };
        assert!(value <= 0xFF && is_ascii == (value < FIRST_DISTANCE as u16), "out of reach");
        (values[(*from - FIRST) as usize], near) = (value as u8, rest);
    }
    values
};

#[inline(always)]
fn value(c: char) -> Option<u8> {
    flash!(u8, &VALUES).at(u32::from(c).wrapping_sub(FIRST.into()))
}

/// The ASCII letter that looks just like `c`.
pub fn twin(c: char) -> Option<char> {
    value(c).filter(|value| (1..FIRST_SHAPE).contains(value)).map(|value| (value + TWIN).into())
}

/// The entry of [`NEAR`] for `c`.
pub fn near(c: char) -> Option<char> {
    match value(c)? {
        ..FIRST_SHAPE => None,
        shape @ ..FIRST_DISTANCE => Some((shape - FIRST_SHAPE + b'3').into()),
        distance => Some(alphabetic(u32::from(c) + u32::from(distance) - u32::from(HERE))),
    }
}
