//! A flush in slices: what its caller allows, and is told.

use super::{Driver, Flushing, Job};
use crate::chip::model::Model;
use crate::chip::restart::Board;
use crate::chip::script::Script;
use crate::chip::step::{Action, Kind};
use crate::text::LONGEST_RUN;

/// The work that one [`flush_slice`](crate::CharLcd::flush_slice) may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slice {
    pub(crate) bytes: u8,
    rested_us: u32,
}

impl Slice {
    /// At most this many bytes to the chip. A cell, an address, a row of a glyph and an
    /// instruction are one each.
    ///
    /// Two bytes take at most 1.12 ms through a PCF8574 at 100 kHz, and 0.21 ms by GPIO. Add
    /// [`after_us`](Self::after_us), which start-up and healing need.
    pub const fn of_bytes(bytes: u8) -> Self {
        Self { bytes, rested_us: 0 }
    }

    /// Says that at least this long has passed since the last slice returned.
    ///
    /// The driver has no clock, so **without this a [`Progress::Wait`] never ends**. Too little
    /// only makes the wait longer.
    #[must_use]
    pub const fn after_us(self, rested_us: u32) -> Self {
        Self { rested_us, ..self }
    }
}

/// What a [`flush_slice`](crate::CharLcd::flush_slice) left to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Progress {
    /// The glass shows the screen.
    Done,
    /// There is more, which can follow at once.
    More,
    /// There is more, once the chip has been left alone for so long. See [`Slice::after_us`].
    Wait {
        /// The time that is left, in microseconds.
        us: u32,
    },
}

/// Ends a flush when its bytes are spent, or when it comes to a wait.
pub struct Slicing<'a, const COLUMNS: usize, const ROWS: usize> {
    job: Flushing<'a, COLUMNS, ROWS>,
    bytes_left: usize,
    pub progress: Progress,
}

impl<'a, const COLUMNS: usize, const ROWS: usize> Slicing<'a, COLUMNS, ROWS> {
    pub fn new<C>(job: Flushing<'a, COLUMNS, ROWS>, slice: Slice, driver: &mut Driver<C>) -> Self {
        if driver.between_slices {
            driver.owed_us = driver.owed_us.saturating_sub(slice.rested_us);
        }
        Self { job, bytes_left: slice.bytes.into(), progress: Progress::Done }
    }
}

impl<C: Model, const COLUMNS: usize, const ROWS: usize> Job<C> for Slicing<'_, COLUMNS, ROWS> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        self.job.compose_latest(driver, script, board);
    }

    fn room(&self) -> usize {
        // With none left, the step only shows that there is more.
        self.bytes_left.clamp(1, LONGEST_RUN)
    }

    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        let is_wait = script.step.action == Action::Wait;
        if is_wait || self.bytes_left != 0 {
            self.job.admit(driver, script);
        }
        if is_wait || self.bytes_left == 0 {
            let us = driver.owed_us;
            self.progress = if us == 0 { Progress::More } else { Progress::Wait { us } };
            return false;
        }
        let bytes = script.bytes().len() + usize::from(script.step.address.is_some());
        self.bytes_left = self.bytes_left.saturating_sub(bytes);
        let step = &mut script.step;
        if step.action == Action::Write(Kind::Slow) {
            step.action = Action::Write(Kind::Unattended);
            driver.owed_us = driver.chip.access(Kind::Slow).execution_us.into();
        }
        true
    }
}
