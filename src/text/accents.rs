//! Letters that are typed apart from their accents, as `e` and U+0301 for `é`. Such an accent is a
//! combining *mark*.

use super::clean::FULL_WIDTH_OFFSET;
use super::flash::{Draft, Flash, drafted};
use super::latin;
use super::units::{alphabetic, units};

/// Marks, each with pairs of a letter and what it becomes. The pair of a Latin capital serves its
/// small letter too, unless that has a pair of its own earlier in the line.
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
/// No accented letter comes before this one, and none is 1,024 places or more after it.
const FIRST_LETTER: u32 = 'i' as u32;
/// From a capital to its small letter, in ASCII and in Latin-1.
const TO_SMALL: u32 = 0x20;

/// A table that joins letters and marks.
#[derive(Clone, Copy, Debug)]
pub struct Accents(pub Flash<Entry>);

/// One letter with one mark, in three bytes. Plain characters would take twelve.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// The low byte of the letter. Unless that is Latin, its high byte is the accented letter's.
    letter: u8,
    /// Six bits for the mark, from [`FIRST_MARK`], and then the top two of the accented letter.
    mark: u8,
    /// The low eight of ten bits for the accented letter, from [`FIRST_LETTER`].
    accented: u8,
}

impl Entry {
    const fn new(letter: u16, mark: char, accented: u16) -> Self {
        let (mark, accented) = (mark as u32 - FIRST_MARK, accented as u32 - FIRST_LETTER);
        assert!(mark < 1 << 6 && accented < 1 << 10);
        Self {
            letter: letter as u8,
            mark: (mark << 2 | accented >> 8) as u8,
            accented: accented as u8,
        }
    }

    /// What `letter` with `mark` comes to, if this is the entry for them.
    const fn compose(&self, letter: char, mark: char) -> Option<char> {
        if FIRST_MARK + (self.mark >> 2) as u32 != mark as u32 {
            return None;
        }
        let accented = FIRST_LETTER + ((self.mark as u32 & 0b11) << 8 | self.accented as u32);
        // The marks stand between the Latin letters and the other alphabets.
        let is_latin = accented < FIRST_MARK;
        let bare = if is_latin { 0 } else { accented & !0xFF } | self.letter as u32;
        if letter as u32 == bare {
            Some(alphabetic(accented))
        } else if is_latin && letter as u32 == bare | TO_SMALL {
            // Beyond Latin-1, a small letter comes right after its capital.
            Some(alphabetic(accented + if accented < 0x100 { TO_SMALL } else { 1 }))
        } else {
            None
        }
    }
}

/// The entries for `source`.
pub const fn build(mut source: Source) -> Draft<Entry> {
    let mut entries = Draft::new(Entry { letter: 0, mark: 0, accented: 0 });
    while let [line, later @ ..] = source {
        let (mark, mut pairs) = *line;
        while let [letter, accented, rest @ ..] = pairs {
            entries.push(Entry::new(*letter, mark, *accented));
            pairs = rest;
        }
        source = later;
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

/// The one character for `letter` with `mark`, at compile time.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
pub const fn compose_in_source(letter: char, mark: char) -> Option<char> {
    const ENTRIES: [Entry; build(ALL).length()] = build(ALL).finish();
    let mut index = 0;
    while is_mark(mark) && index < ENTRIES.len() {
        if let Some(accented) = ENTRIES[index].compose(letter, mark) {
            return Some(accented);
        }
        index += 1;
    }
    None
}

impl Accents {
    pub fn all() -> Self {
        Self(drafted!(Entry, build(ALL)))
    }

    /// A character that shows as `letter` with `mark` would if they were typed as one.
    pub fn join(self, letter: char, mark: char) -> char {
        if let Some(accented) = self.0.find_map(|entry| entry.compose(letter, mark)) {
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
