//! Text at the cursor, a run of neighbouring cells at a time.

use core::str::Chars;

use super::{Driver, Job};
use crate::chip::model::Model;
use crate::chip::restart::Board;
use crate::chip::script::{Parking, Script};
use crate::chip::step::LONGEST_STEP;
use crate::text::{Codes, Cursor};

/// Prints ROM codes from `cursor` on, and brings the chip to rest. It moves `cursor`, and leaves
/// the driver's own to the caller.
pub struct Put<'a> {
    pub cursor: Cursor,
    codes: &'a [u8],
    /// The codes of the latest step.
    lent: &'a [u8],
    parking: Parking,
    /// The latest step is known to be the last.
    is_over: bool,
}

impl<'a> Put<'a> {
    pub const fn new(codes: &'a [u8], cursor: Cursor) -> Self {
        Self { cursor, codes, lent: &[], parking: Parking::Later, is_over: false }
    }

    /// Only brings the chip to rest.
    pub const fn nothing(cursor: Cursor, parking: Parking) -> Self {
        Self { cursor, codes: &[], lent: &[], parking, is_over: false }
    }
}

impl<C: Model> Job<C> for Put<'_> {
    #[inline(never)]
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        if self.is_over {
            return;
        }
        if !self.codes.is_empty() {
            driver.forget_cells();
            let mut after = self.cursor;
            // One byte of the step may go to the address.
            let run = driver.chip.take(&mut after, self.codes.len().min(LONGEST_STEP - 1));
            if run.count == 0 {
                // The others have run off the panel.
                self.codes = &[];
            } else if script.make_way(driver.chip.entry_mode(), run.address, run.count) == 0 {
                return;
            }
            (self.lent, self.codes) = self.codes.split_at_checked(run.count).unwrap_or_default();
            self.cursor = after;
        }
        if self.codes.is_empty() {
            script.rest(&driver.chip, self.cursor, self.parking, board);
            self.is_over = script.is_at_end();
        }
    }

    fn lent(&self) -> &[u8] {
        self.lent
    }
}

/// Cuts text into runs of codes.
pub struct Runs<'a> {
    text: Chars<'a>,
    codes: Codes,
    /// What follows `codes`.
    line_break: Option<char>,
}

impl<'a> Runs<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.chars(), codes: Codes::new(), line_break: None }
    }

    /// The next run, which may be empty, for the `cursor` that the last one left.
    pub fn next(&mut self, driver: &Driver<impl Model>, mut cursor: Cursor) -> Put<'_> {
        if let Some(line_break) = self.line_break {
            cursor.break_line(line_break, driver.chip.size().1);
        }
        self.codes.clear();
        self.line_break = driver.encoder().fill(&mut self.codes, &mut self.text);
        Put::new(&self.codes, cursor)
    }

    pub fn are_done(&self) -> bool {
        self.line_break.is_none() && self.text.as_str().is_empty()
    }
}
