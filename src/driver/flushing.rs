//! Takes a buffered screen to the glass.

use super::{Driver, Job};
use crate::chip::address::Address;
use crate::chip::model::Model;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::{Parking, Script};
use crate::chip::step::Action;
use crate::screen::Screen;
use crate::screen::glass::{Place, Resend};
use crate::text::Codes;
use crate::{EntryMode, InputError};

/// Short enough to fit between the start-up that one drop costs and the next drop.
const CAUTIOUS_BYTES: usize = 2;
const CAUTIOUS_WAIT_US: u32 = 1000;

/// Sends the rest of the frame that is [under way](Driver::plan).
pub struct Flushing<'a, const COLUMNS: usize, const ROWS: usize> {
    screen: &'a mut Screen<COLUMNS, ROWS>,
    /// The most unchanged cells that are written again to join two runs.
    gap: u8,
    /// Where the bytes that the script holds go.
    target: Option<Address>,
}

impl<'a, const COLUMNS: usize, const ROWS: usize> Flushing<'a, COLUMNS, ROWS> {
    pub const fn new(screen: &'a mut Screen<COLUMNS, ROWS>, gap: u8) -> Self {
        Self { screen, gap, target: None }
    }

    /// Notes the latest step, unless it was only a setting that had to come first.
    fn confirm<C: Model>(&mut self, driver: &mut Driver<C>, script: &Script<C>) {
        if script.step.count != 0 && self.target.take().is_some() {
            driver.stamp = self.screen.glass.confirm(script.bytes());
        }
    }

    /// Puts the next write in `bytes`.
    #[inline(never)]
    fn seek(&mut self, chip: &impl Model, bytes: &mut Codes) {
        self.target = self.screen.seek(self.gap, bytes).map(|place| match place {
            Place::Glyph { address } => Address::pattern(address),
            Place::Cell { column, row } => {
                let (address, room) = chip.locate(column, row);
                bytes.truncate(room.into());
                Address::cell(address)
            }
        });
    }

    fn send<C: Model>(&self, driver: &Driver<C>, script: &mut Script<C>, board: Board) {
        let Some(address) = self.target else {
            return script.rest(&driver.chip, driver.cursor, Parking::Later, board);
        };
        script.hide_cursor(&driver.chip);
        script.write_held(EntryMode::LeftToRight, address, script.held.len());
    }

    /// As [`Job::compose`], but takes each frame only when the chip is ready for it. That needs
    /// more stack.
    pub(super) fn compose_latest<C: Model>(
        &mut self,
        driver: &mut Driver<C>,
        script: &mut Script<C>,
        board: Board,
    ) {
        self.confirm(driver, script);
        // The frame under way, and then the latest.
        for _ in 0..2 {
            if self.target.is_none() {
                driver.plan(self.screen);
                self.seek(&driver.chip, &mut script.held);
            }
        }
        self.send(driver, script, board);
    }
}

impl<C: Model, const COLUMNS: usize, const ROWS: usize> Job<C> for Flushing<'_, COLUMNS, ROWS> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        self.confirm(driver, script);
        if self.target.is_none() {
            self.seek(&driver.chip, &mut script.held);
        }
        self.send(driver, script, board);
    }

    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        let is_wait = script.step.action == Action::Wait;
        driver.commit(script, if is_wait { Doubts::NONE } else { Doubts::CUT_SHORT });
        true
    }
}

/// A job in small steps. Only whole steps count, so that is how a flush goes on after a drop.
pub struct Cautious<J>(pub J);

impl<C: Model, J: Job<C>> Job<C> for Cautious<J> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        self.0.compose(driver, script, board);
    }

    fn room(&self) -> usize {
        CAUTIOUS_BYTES
    }

    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        self.0.admit(driver, script);
        script.step.wait_us = script.step.wait_us.min(CAUTIOUS_WAIT_US);
        true
    }
}

impl<C: Model> Driver<C> {
    /// Whether the last call was a flush that was dropped.
    pub fn was_cut_short(&self) -> bool {
        self.stake == Doubts::CUT_SHORT || self.owed_us != 0
    }

    /// Puts the latest frame of `screen` under way, unless an earlier one has yet to end.
    #[inline(never)]
    pub fn plan<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) {
        let doubts = self.doubts.and(self.stake);
        let is_known = screen.is_on(self.stamp) && !doubts.has(Doubts::FRAME);
        if is_known && !screen.glass.is_done() {
            return;
        }
        if !is_known || doubts.has(Doubts::CELLS) {
            self.doubts = self.doubts.without(Doubts::FRAME.and(Doubts::CELLS));
            self.stake = self.stake.without(Doubts::FRAME);
            let resend = if self.stamp.is_none() { Resend::First } else { Resend::FromScratch };
            screen.start(resend);
        }
        self.stamp = screen.plan(&self.encoder(), self.own_slots);
    }

    /// Whether a flush of `screen` has nothing to do.
    pub fn shows<const COLUMNS: usize, const ROWS: usize>(
        &self,
        screen: &Screen<COLUMNS, ROWS>,
    ) -> bool {
        let is_at_rest = self.doubts.and(self.stake) == Doubts::NONE && !self.between_slices;
        is_at_rest && screen.is_on(self.stamp) && screen.glass.is_done() && !screen.has_news()
    }

    pub fn check_fit(&self, columns: usize, rows: usize) -> Result<(), InputError> {
        let size = self.chip.size();
        let fits = columns <= size.0.into() && rows <= size.1.into();
        if fits { Ok(()) } else { Err(InputError::ScreenSize) }
    }
}
