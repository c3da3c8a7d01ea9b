//! Text at the cursor, a run of neighbouring cells at a time.

use core::str::Chars;

use super::{Driver, Job};
use crate::chip::model::Model;
use crate::chip::restart::Board;
use crate::chip::script::{Parking, Script};
use crate::chip::step::LONGEST_STEP;
use crate::text::{Codes, Cursor};

/// Prints `text` from `cursor` on. The driver's own cursor is left to the caller.
pub struct Printing<'a> {
    pub cursor: Cursor,
    text: Chars<'a>,
    codes: Codes,
    /// How many of `codes` are done.
    done: usize,
    /// What follows `codes`.
    line_break: Option<char>,
}

impl<'a> Printing<'a> {
    pub fn new(text: &'a str, cursor: Cursor) -> Self {
        Self { cursor, text: text.chars(), codes: Codes::new(), done: 0, line_break: None }
    }
}

impl<C: Model> Job<C> for Printing<'_> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        loop {
            let codes = self.codes.get(self.done..).unwrap_or_default();
            self.done += put_codes(driver, script, &mut self.cursor, codes);
            if script.has_step() {
                return;
            }
            if let Some(line_break) = self.line_break.take() {
                self.cursor.column = 0;
                if line_break == '\n' {
                    self.cursor.newline(driver.chip.size().1);
                }
            }
            if self.text.as_str().is_empty() {
                return script.rest(&driver.chip, self.cursor, Parking::Later, board);
            }
            self.codes.clear();
            self.done = 0;
            self.line_break = driver.encoder().fill(&mut self.codes, &mut self.text);
        }
    }
}

/// Prints ROM codes from `cursor` on.
pub struct PrintingCodes<'a> {
    pub cursor: Cursor,
    pub codes: &'a [u8],
}

impl<C: Model> Job<C> for PrintingCodes<'_> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        let count = put_codes(driver, script, &mut self.cursor, self.codes);
        self.codes = self.codes.get(count..).unwrap_or_default();
        if !script.has_step() {
            driver.rest(script, self.cursor, Parking::Later, board);
        }
    }
}

/// Finds the next step that takes `codes` to the cells from `cursor` on, and returns how many of
/// them it holds. There is no step once they are all sent, or have run off the panel.
fn put_codes<C: Model>(
    driver: &mut Driver<C>,
    script: &mut Script<C>,
    cursor: &mut Cursor,
    codes: &[u8],
) -> usize {
    if codes.is_empty() {
        return 0;
    }
    driver.forget_frame();
    // One byte of the step may go to the address.
    let mut after = *cursor;
    let run = driver.chip.take(&mut after, codes.len().min(LONGEST_STEP - 1));
    let mode = driver.chip.entry_mode();
    script.write_in(mode, run.address, codes.get(..run.count).unwrap_or_default());
    // The step may be one that has to come first, such as the address.
    let count = script.take_position();
    if count == run.count {
        *cursor = after;
    }
    count
}
