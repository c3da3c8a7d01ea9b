//! A stream straight to a driver, which has no frame in which to look back.
//!
//! A letter's code depends only on what came before it, so it is the same wherever a chunk ends.

use super::command::Command;
use super::parser::{Event, Parser};
use crate::chip::model::Model;
use crate::driver::Driver;
use crate::text::accents::is_mark;
use crate::text::capitals::{can_be_symbol, capital, is_in_word};
use crate::text::clean::clean;
use crate::text::{Codes, Cursor, Encoder, Rom};

/// What one call to the driver can do.
pub enum Work {
    Print(Codes),
    /// An accent has come for a letter that is on the glass.
    Replace {
        address: u8,
        code: u8,
    },
    Move(Cursor),
    Command(Command),
}

/// The latest character, which an accent may join.
#[derive(Clone, Copy, Debug)]
struct Letter {
    c: char,
    /// Its cell, unless it ran off the panel.
    address: Option<u8>,
    /// The cursor that it left. Any other means that something else was drawn since.
    cursor: Cursor,
}

/// All that a stream keeps. A write works on a copy, and keeps that on success.
#[derive(Clone, Copy, Debug)]
pub struct Stream {
    pub parser: Parser,
    last: Option<Letter>,
}

impl Stream {
    pub const NEW: Self = Self { parser: Parser::NEW, last: None };

    /// Takes as much of `bytes` as one call can do, which may be none of them.
    pub fn next<C: Model>(&mut self, driver: &Driver<C>, bytes: &mut &[u8]) -> Work {
        let (mut codes, mut cursor) = (Codes::new(), driver.cursor);
        self.last = self.last.filter(|last| last.cursor == cursor);
        // A character takes up to two codes.
        while codes.len() + 2 <= codes.capacity() {
            let before = (*self, *bytes);
            let work = match self.parser.next(bytes) {
                Some(Event::Text(c)) => self.text(driver, c, &mut codes, &mut cursor),
                Some(Event::Command(command)) => {
                    self.last = None;
                    Some(Work::Command(command))
                }
                None => break,
            };
            match work {
                Some(work) if codes.is_empty() => return work,
                Some(_) => {
                    (*self, *bytes) = before;
                    break;
                }
                None => {}
            }
        }
        Work::Print(codes)
    }

    /// Adds `typed` to `codes`, unless it is work of another kind.
    fn text<C: Model>(
        &mut self,
        driver: &Driver<C>,
        typed: char,
        codes: &mut Codes,
        cursor: &mut Cursor,
    ) -> Option<Work> {
        let encoder = driver.encoder();
        match clean(typed) {
            Some(c @ ('\n' | '\r')) => {
                cursor.break_line(c, driver.chip.size().1);
                self.last = None;
                Some(Work::Move(*cursor))
            }
            Some(c) => {
                let before = self.last.map_or(' ', |last| last.c);
                for &code in &encode(&encoder, before, c) {
                    let (address, room) = driver.chip.aim(cursor);
                    driver.chip.advance(cursor, room.min(1));
                    let address = (room != 0).then_some(address);
                    self.last = Some(Letter { c, address, cursor: *cursor });
                    let _ = codes.push(code);
                }
                None
            }
            None => {
                let takes_it =
                    |last: &&mut Letter| is_mark(typed) && matches!(last.c, 'A'..'\u{2000}');
                let last = self.last.as_mut().filter(takes_it)?;
                last.c = encoder.rom.accents().join(last.c, typed);
                // A letter with an accent is part of a word, and no symbol.
                let code = *encode(&encoder, last.c, last.c).first()?;
                Some(Work::Replace { address: last.address?, code })
            }
        }
    }
}

/// The codes for `c`. The rest of its word is not known, so it becomes a capital if the ROM lacks
/// the small letters of its alphabet.
fn encode(encoder: &Encoder<impl Rom>, before: char, mut c: char) -> Codes {
    let is_symbol = can_be_symbol(c.into()) && !is_in_word(before.into());
    if !is_symbol && encoder.in_rom(if c < 'а' { 'ζ' } else { 'ж' }).is_none() {
        c = capital(c).unwrap_or(c);
    }
    let mut codes = Codes::new();
    encoder.fill(&mut codes, &mut c.encode_utf8(&mut [0; 4]).chars());
    codes
}
