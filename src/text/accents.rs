//! Letters that are typed apart from their accents.

use super::clean::FULL_WIDTH_OFFSET;
use super::flash::{Draft, Flash, drafted};
use super::latin;
use super::units::{alphabetic, units};

/// Combining marks, each with pairs of a letter and what it becomes. A Latin capital stands for
/// its small letter too, unless that comes before it.
pub type Source = &'static [(char, &'static [u16])];

const ALL: Source = &[
    ('\u{300}', units!("AÀEÈIÌOÒUÙЕЀеѐИЍиѝ")), // grave accent
    ('\u{301}', units!("AÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹ")), // acute accent
    ('\u{328}', units!("AĄEĘIĮUŲ")),           // ogonek
    ('\u{308}', units!("AÄEËIÏOÖUÜyÿYŸΙΪιϊΥΫυϋЕЁеёІЇії")), // diaeresis
    ('\u{30C}', units!("CČDĎEĚLĽNŇRŘSŠTŤZŽ")), // caron
    ('\u{307}', units!("CĊEĖGĠiiIİZŻ")),       // dot above
    ('\u{306}', units!("AĂEĔGĞIĬOŎUŬИЙийУЎуў")), // breve
    ('\u{302}', units!("AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶ")), // circumflex accent
    ('\u{303}', units!("AÃIĨNÑOÕUŨ")),         // tilde
    ('\u{304}', units!("AĀEĒIĪOŌUŪ")),         // macron
    ('\u{30A}', units!("AÅUŮ")),               // ring above
    ('\u{30B}', units!("OŐUŰ")),               // double acute accent
    ('\u{326}', units!("SȘTȚ")),               // comma below
    ('\u{327}', units!("CÇGĢKĶLĻNŅRŖSŞTŢ")),   // cedilla
    ('\u{301}', units!("ΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώϊΐϋΰГЃгѓКЌкќ")),
];

const FIRST_MARK: u32 = 0x300;
/// No accented letter comes before this one, or 1,024 places after it.
const FIRST_LETTER: u32 = 'i' as u32;

/// Letters with their marks, at three bytes each: the low byte of the letter, and then six bits
/// for the mark above ten for the result.
#[derive(Clone, Copy, Debug)]
pub struct Accents(pub Flash<[u8; 3]>);

#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
pub const fn build(source: Source) -> Draft<[u8; 3]> {
    let (mut entries, mut line) = (Draft::new([0; 3]), 0);
    while line < source.len() {
        let (mark, mut pairs) = source[line];
        while let [letter, accented, rest @ ..] = pairs {
            let (mark, accented) = (mark as u32 - FIRST_MARK, *accented as u32 - FIRST_LETTER);
            assert!(mark < 1 << 6 && accented < 1 << 10);
            entries.push([*letter as u8, (mark << 2 | accented >> 8) as u8, accented as u8]);
            pairs = rest;
        }
        line += 1;
    }
    entries
}

/// Whether `c` is an accent typed after its letter.
pub const fn is_mark(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}')
}

/// Whether an accent can join `c`: not a digit, most signs or anything beyond the alphabets.
pub const fn takes_marks(c: char) -> bool {
    matches!(c, 'A'..'\u{2000}')
}

/// What an entry makes of `letter` with `mark`, if it is the one for them.
#[inline(always)]
const fn compose(&[base, high, low]: &[u8; 3], letter: char, mark: char) -> Option<char> {
    if (high >> 2) as u32 != mark as u32 - FIRST_MARK {
        return None;
    }
    let accented = FIRST_LETTER + ((high as u32 & 3) << 8 | low as u32);
    let is_latin = accented < FIRST_MARK;
    let base = if is_latin { 0 } else { accented & !0xFF } | base as u32;
    if letter as u32 == base {
        Some(alphabetic(accented))
    } else if is_latin && letter as u32 == base | 0x20 {
        Some(alphabetic(accented + if accented < 0x100 { 0x20 } else { 1 }))
    } else {
        None
    }
}

/// The one character for `letter` with `mark`, at compile time.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
pub const fn compose_in_source(letter: char, mark: char) -> Option<char> {
    const ENTRIES: [[u8; 3]; build(ALL).length()] = build(ALL).finish();
    let mut index = 0;
    while is_mark(mark) && index < ENTRIES.len() {
        if let Some(accented) = compose(&ENTRIES[index], letter, mark) {
            return Some(accented);
        }
        index += 1;
    }
    None
}

impl Accents {
    pub fn all() -> Self {
        Self(drafted!([u8; 3], build(ALL)))
    }

    /// A character that shows as `letter` with `mark` would if they were typed as one.
    #[inline(never)]
    pub fn join(self, letter: char, mark: char) -> char {
        if let Some(accented) = self.0.find_map(|entry| compose(entry, letter, mark)) {
            return accented;
        }
        match latin::bare(letter).map_or(letter, char::from) {
            // The full-width form shows as the bare letter and takes no further mark. So `ệ` comes
            // to `e` however it is typed, and never to `ê`.
            bare @ 'A'..='z' => char::from_u32(bare as u32 + FULL_WIDTH_OFFSET).unwrap_or(bare),
            // Such as a stress mark in Russian, where the letter reads well without it.
            _ => letter,
        }
    }
}
