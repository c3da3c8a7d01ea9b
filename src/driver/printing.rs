//! Text and codes at the cursor, a run of neighbouring cells at a time.
//!
//! These jobs move a cursor of their own, and leave the driver's to the caller.

use core::str::Chars;

use super::{Driver, Job};
use crate::chip::address::Address;
use crate::chip::model::Model;
use crate::chip::restart::Board;
use crate::chip::script::{Parking, Script};
use crate::text::Cursor;

pub struct Printing<'a> {
    pub cursor: Cursor,
    text: Chars<'a>,
    /// How many of the codes that the script holds have yet to be sent.
    left: usize,
    /// What follows them.
    line_break: Option<char>,
}

impl<'a> Printing<'a> {
    pub fn new(text: &'a str, cursor: Cursor) -> Self {
        Self { cursor, text: text.chars(), left: 0, line_break: None }
    }
}

impl<C: Model> Job<C> for Printing<'_> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        while !script.has_step() {
            if self.left != 0 {
                script.passed = script.held.len() - self.left;
                self.left -= driver.put(script, &mut self.cursor, self.left);
                continue;
            }
            if let Some(line_break) = self.line_break.take() {
                self.cursor.break_line(line_break, driver.chip.size().1);
            }
            if self.text.as_str().is_empty() {
                return script.rest(&driver.chip, self.cursor, Parking::Later, board);
            }
            script.held.clear();
            self.line_break = driver.encoder().fill(&mut script.held, &mut self.text);
            self.left = script.held.len();
        }
    }
}

pub struct PrintingCodes<'a> {
    pub cursor: Cursor,
    pub codes: &'a [u8],
}

impl<C: Model> Job<C> for PrintingCodes<'_> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        if !self.codes.is_empty() {
            let count = driver.put(script, &mut self.cursor, self.codes.len());
            script.hold(self.codes, count);
            self.codes = self.codes.get(count..).unwrap_or_default();
        }
        if !script.has_step() {
            script.rest(&driver.chip, self.cursor, Parking::Later, board);
        }
    }
}

impl<C: Model> Driver<C> {
    /// Makes a step towards printing `length` of the held codes. Returns how many that deals with.
    #[inline(never)]
    fn put(&mut self, script: &mut Script<C>, cursor: &mut Cursor, length: usize) -> usize {
        self.forget_cells();
        let (address, room) = self.chip.aim(cursor);
        if room == 0 {
            // They have run off the panel.
            return length;
        }
        let length = length.min(room.into());
        let count = script.write_held(self.chip.entry_mode(), Address::cell(address), length);
        self.chip.advance(cursor, count as u8);
        count
    }
}
