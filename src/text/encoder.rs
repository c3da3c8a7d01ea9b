//! Turns text into the codes of one chip.

use core::str::Chars;

use heapless::Vec;

use super::accents::is_mark;
use super::capitals::{can_be_symbol, capital, is_in_word};
use super::clean::{clean, lookalike};
use super::nearest::{nearer, tail};
use super::{Rom, Slots, kana};

/// The code of an empty cell.
pub const BLANK: u8 = b' ';
/// The characters from `\0` up to this one name glyph slots.
pub const GLYPH_NAMES: u32 = 8;

/// The longest row. A longer run only takes another transfer.
const RUN: usize = 40;

/// With the second cell of its last character.
pub const LONGEST_RUN: usize = RUN + 1;

pub type Codes = Vec<u8, LONGEST_RUN, u8>;

/// From the blank to this one is the ASCII that most ROMs have, which is worth a quick way.
pub const LAST_BASIC: u8 = b'}';

/// The code that shows a character.
#[derive(Clone, Copy)]
pub enum Shown {
    Itself(u8),
    /// A nearer form or the stand-in, which a [tail](Encoder::tail) may follow.
    Nearer(u8),
}

#[derive(Clone, Copy, Debug)]
pub struct Encoder<R> {
    pub rom: R,
    pub slots: Slots,
    pub stand_in: u8,
}

impl<R: Rom> Encoder<R> {
    /// The ROM code for a clean character.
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
    pub fn nearest(&self, typed: char, mut in_slot: impl FnMut(char) -> Option<u8>) -> Shown {
        let mut c = typed;
        loop {
            if let Some(code) = self.in_rom(c).or_else(|| in_slot(c)) {
                return if c == typed { Shown::Itself(code) } else { Shown::Nearer(code) };
            }
            let Some(next) = nearer(c) else {
                let kana = self.rom.has_katakana().then(|| kana::code(c)).flatten();
                return Shown::Nearer(kana.unwrap_or(self.stand_in));
            };
            c = next;
        }
    }

    /// The second code of a character that does not show as itself.
    pub fn tail(&self, c: char) -> Option<u8> {
        tail(c).filter(|code| code.is_ascii() || self.rom.has_katakana())
    }

    /// Whether a clean character shows at all. A voiced mark does so only beside katakana.
    pub fn takes_code(&self, c: char) -> bool {
        self.rom.has_katakana() || !kana::is_mark(c)
    }

    /// Moves `text` into the empty `codes` up to a line break, which it returns, or a full run.
    ///
    /// If the ROM lacks a small Greek or Cyrillic letter of the run, all of them become capitals.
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
            let capital = capital(c).filter(|_| !is_symbol(last, c, text.as_str()));
            last = c;
            let is_itself = self.encode(capital.filter(|_| in_capitals).unwrap_or(c), codes);
            if !is_itself && !in_capitals && capital.is_some() {
                codes.clear();
                (in_capitals, last, *text) = (true, '\0', start.clone());
            }
        }
    }

    /// The quick way for as much of `text` as is ASCII that the ROM has. Returns the last
    /// character, which is `last` if there is none.
    #[inline(never)]
    fn fill_ascii(&self, codes: &mut Codes, text: &mut Chars<'_>, last: char) -> char {
        let (whole, mut rest) = (text.as_str().as_bytes(), text.clone());
        while let [byte @ BLANK..=LAST_BASIC, ..] = *rest.as_str().as_bytes()
            && codes.len() < RUN
            && let Some(code) = self.rom.code(byte.into())
        {
            rest.next();
            let _ = codes.push(code);
        }
        let taken = whole.len() - rest.as_str().len();
        *text = rest;
        whole.get(taken.wrapping_sub(1)).map_or(last, |&byte| byte.into())
    }

    /// Returns whether `c` shows as itself.
    #[inline(never)]
    fn encode(&self, c: char, codes: &mut Codes) -> bool {
        let glyph = u8::try_from(c).ok().and_then(|slot| self.slots.code(slot));
        let shown = glyph.map_or_else(|| self.nearest(c, |_| None), Shown::Itself);
        let (Shown::Itself(code) | Shown::Nearer(code)) = shown;
        let _ = codes.push(code);
        let is_itself = matches!(shown, Shown::Itself(_));
        if !is_itself && let Some(tail) = self.tail(c) {
            let _ = codes.push(tail);
        }
        is_itself
    }
}

/// Whether `c` is a Greek letter that keeps its case.
fn is_symbol(before: char, c: char, after: &str) -> bool {
    can_be_symbol(c.into()) && !is_in_word(before.into()) && !is_in_word(two_byte_char(after))
}

/// The first code point of `text` if UTF-8 gives it two bytes, as it does all Greek. Any other
/// gives a number that is not Greek.
fn two_byte_char(text: &str) -> u32 {
    match *text.as_bytes() {
        [first, second, ..] => u32::from(first) << 6 ^ u32::from(second) ^ (0xC0 << 6 | 0x80),
        _ => 0,
    }
}
