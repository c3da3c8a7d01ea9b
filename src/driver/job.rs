//! The work of one call.

use super::Driver;
use crate::chip::model::Model;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::{Parking, Script};
use crate::text::{Cursor, LONGEST_RUN};

pub trait Job<C: Model> {
    /// Names the steps to `script`. The job is over once that keeps none.
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board);

    /// The most bytes that the next step may take.
    fn room(&self) -> usize {
        LONGEST_RUN
    }

    /// Has the last word on the step in `script`: commits the driver to it, or ends the call.
    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        driver.commit(script, Doubts::DROPPED);
        true
    }
}

/// A sequence, and nothing after it.
pub fn only<C: Model>(sequence: impl Fn(&C, &mut Script<C>)) -> impl Job<C> {
    Composer(move |driver: &mut Driver<C>, script: &mut Script<C>, _| {
        sequence(&driver.chip, script)
    })
}

/// A sequence, after which the cursor is at `cursor`.
pub fn call<C: Model>(cursor: Cursor, sequence: impl Fn(&C, &mut Script<C>)) -> impl Job<C> {
    Composer(move |driver: &mut Driver<C>, script: &mut Script<C>, board| {
        sequence(&driver.chip, script);
        script.rest(&driver.chip, cursor, Parking::Now, board);
        if !script.has_step() {
            driver.cursor = cursor;
        }
    })
}

/// A sequence that takes the chip to the state `chip`, which the driver keeps only on success.
pub fn change<C: Model>(
    chip: &C,
    cursor: Cursor,
    sequence: impl Fn(&C, &mut Script<C>),
) -> impl Job<C> {
    Composer(move |driver: &mut Driver<C>, script: &mut Script<C>, board| {
        sequence(chip, script);
        script.rest(chip, cursor, Parking::Now, board);
        if !script.has_step() {
            (driver.chip, driver.cursor) = (*chip, cursor);
        }
    })
}

/// Only brings the chip to rest.
pub struct Resting {
    cursor: Cursor,
    parking: Parking,
    /// The latest step is known to be the last.
    is_over: bool,
}

pub const fn rest(cursor: Cursor, parking: Parking) -> Resting {
    Resting { cursor, parking, is_over: false }
}

impl<C: Model> Job<C> for Resting {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        if !self.is_over {
            script.rest(&driver.chip, self.cursor, self.parking, board);
            self.is_over = script.is_at_end();
        }
    }
}

struct Composer<F>(F);

impl<C: Model, F: Fn(&mut Driver<C>, &mut Script<C>, Board)> Job<C> for Composer<F> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        (self.0)(driver, script, board);
    }
}
