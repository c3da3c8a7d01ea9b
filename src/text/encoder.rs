//! Turns text into the codes of one chip.

use core::str::Chars;

use heapless::Vec;

use super::accents::is_mark;
use super::capitals::{can_be_symbol, capital, is_alone, is_small};
use super::clean::{clean, lookalike};
use super::nearest::{degrees, nearer};
use super::{Rom, Slots, kana};

/// The code of an empty cell.
pub const BLANK: u8 = b' ';
/// The characters from `\0` up to this one name glyph slots.
pub const GLYPH_NAMES: u32 = 8;

/// The longest row. A longer run only takes another transfer.
const RUN: usize = 40;

/// A run of codes, with room for the second cell of its last character.
pub type Codes = Vec<u8, { RUN + 1 }>;

/// The codes that show a character.
#[derive(Clone, Copy)]
pub struct Shown {
    pub code: u8,
    /// A voiced mark or the letter of `℃`, or else 0.
    pub tail: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct Encoder<R> {
    pub rom: R,
    pub slots: Slots,
    pub stand_in: u8,
}

impl<R: Rom> Encoder<R> {
    /// The ROM code for a clean character.
    #[inline(never)]
    pub fn in_rom(&self, mut c: char) -> Option<u8> {
        // A look-alike is ASCII and has none of its own, so this ends.
        loop {
            match self.rom.code(c) {
                None => c = lookalike(c)?,
                code => return code,
            }
        }
    }

    /// The code for a character of the ROM, or for a glyph whose slot is among `own_slots`.
    pub fn owned(&self, own_slots: u8, c: char) -> Option<u8> {
        match u32::from(c) {
            slot @ ..GLYPH_NAMES => self.own_glyph(own_slots, slot as u8),
            _ => self.in_rom(clean(c)?),
        }
    }

    /// The code for a slot that is among `own_slots`.
    pub fn own_glyph(&self, own_slots: u8, slot: u8) -> Option<u8> {
        self.slots.code(slot).filter(|_| own_slots >> slot & 1 != 0)
    }

    /// The nearest form of a clean character that the ROM has, or that `in_slot` has a code for.
    #[inline(always)]
    pub fn nearest(&self, mut c: char, in_slot: impl Fn(char) -> Option<u8>) -> Shown {
        let mut tail = 0;
        loop {
            if let Some(code) = in_slot(c).or_else(|| self.in_rom(c)) {
                return Shown { code, tail };
            } else if self.rom.has_katakana()
                && let Some((code, tail)) = kana::codes(c)
            {
                return Shown { code, tail };
            } else if let Some(next) = nearer(c) {
                (c, tail) = (next, degrees(c).unwrap_or(tail));
            } else {
                return Shown { code: self.stand_in, tail };
            }
        }
    }

    /// Whether a clean character shows at all. A voiced mark does so only beside katakana.
    pub fn takes_code(&self, c: char) -> bool {
        self.rom.has_katakana() || !kana::is_mark(c)
    }

    /// Moves `text` into the empty `codes` up to a line break, which it returns, or a full run.
    ///
    /// If the ROM lacks a small Greek or Cyrillic letter of the run, all of them become capitals.
    #[inline(never)]
    pub fn fill(&self, codes: &mut Codes, text: &mut Chars<'_>) -> Option<char> {
        let start = text.clone();
        let mut in_capitals = false;
        // The last character, which a mark may join.
        let mut last = '\0';
        loop {
            last = self.fill_ascii(codes, text, last);
            let mut rest = text.clone();
            let mut c = rest.next()?;
            if is_mark(c) && matches!(last, 'A'..'\u{2000}') {
                codes.pop();
                c = self.rom.accents().join(last, c);
            } else if codes.len() >= RUN {
                return None;
            }
            *text = rest;
            let Some(c) = clean(c).filter(|&c| self.takes_code(c)) else { continue };
            if matches!(c, '\n' | '\r') {
                return Some(c);
            }
            let mut shown = c;
            if is_in_word(last, c, text.as_str()) {
                if in_capitals {
                    shown = capital(c).unwrap_or(c);
                } else if self.in_rom(c).is_none() {
                    codes.clear();
                    (in_capitals, last, *text) = (true, '\0', start.clone());
                    continue;
                }
            }
            last = c;
            self.encode(shown, codes);
        }
    }

    /// The quick way for as much of `text` as is ASCII that the ROM has. Returns the last
    /// character, which is `last` if there is none.
    #[inline(never)]
    fn fill_ascii(&self, codes: &mut Codes, text: &mut Chars<'_>, mut last: char) -> char {
        let mut rest = text.clone();
        while let [byte @ b' '..=b'~', ..] = *rest.as_str().as_bytes()
            && codes.len() < RUN
            && let Some(code) = self.rom.code(byte.into())
        {
            rest.next();
            let _ = codes.push(code);
            last = byte.into();
        }
        *text = rest;
        last
    }

    #[inline(never)]
    fn encode(&self, c: char, codes: &mut Codes) {
        let Shown { code, tail } = self.nearest(c, |c| self.slots.code(u8::try_from(c).ok()?));
        let _ = codes.push(code);
        if tail != 0 {
            let _ = codes.push(tail);
        }
    }
}

/// Whether `c` is a small letter of a Greek or Cyrillic word.
fn is_in_word(before: char, c: char, after: &str) -> bool {
    is_small(c) && !(can_be_symbol(c.into()) && is_alone(before.into(), two_byte_char(after)))
}

/// The first code point of `text` if UTF-8 gives it two bytes, as it does all Greek. Any other
/// gives a number that is not Greek.
fn two_byte_char(text: &str) -> u32 {
    match *text.as_bytes() {
        [first, second, ..] => u32::from(first) << 6 ^ u32::from(second) ^ (0xC0 << 6 | 0x80),
        _ => 0,
    }
}
