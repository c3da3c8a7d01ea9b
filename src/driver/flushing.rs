//! Takes a buffered screen to the glass, whole or in slices.

use super::{Driver, Job, Progress};
use crate::InputError;
use crate::chip::model::Model;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::{Parking, Script};
use crate::chip::step::{Action, Kind, LONGEST_STEP};
use crate::screen::Screen;
use crate::screen::glass::{Piece, Resend};
use crate::text::Slots;

/// Short enough to fit between the start-up that one drop costs and the next drop.
const CAUTIOUS_BYTES: usize = 2;
const CAUTIOUS_WAIT_US: u32 = 1000;

#[derive(Clone, Copy)]
pub enum Pace {
    Whole,
    /// In small steps, since only whole steps count and the last flush was dropped.
    Cautious,
    /// No more than so many bytes, and no long waits.
    Slice(usize),
}

impl Pace {
    /// The pace of a flush that runs to its end.
    pub fn of<C>(driver: &Driver<C>) -> Self {
        let was_dropped = driver.stake == Doubts::CUT_SHORT || driver.owed_us != 0;
        if was_dropped { Self::Cautious } else { Self::Whole }
    }
}

pub struct Flushing<'a, const COLUMNS: usize, const ROWS: usize> {
    screen: &'a mut Screen<COLUMNS, ROWS>,
    pace: Pace,
    /// The most unchanged cells that are written again to join two runs.
    gap: u8,
    /// What the present steps lead up to.
    piece: Option<Piece>,
    /// Whether the latest step holds bytes of it.
    is_under_way: bool,
    pub progress: Progress,
}

impl<'a, const COLUMNS: usize, const ROWS: usize> Flushing<'a, COLUMNS, ROWS> {
    pub const fn new(screen: &'a mut Screen<COLUMNS, ROWS>, pace: Pace, gap: u8) -> Self {
        Self { screen, pace, gap, piece: None, is_under_way: false, progress: Progress::Done }
    }

    /// The next piece, of the frame under way or else of the latest.
    fn next_piece<C: Model>(&mut self, driver: &mut Driver<C>, room: usize) -> Option<Piece> {
        let slots = driver.chip.slots();
        loop {
            if self.screen.is_on(driver.stamp) && !driver.doubts.has(Doubts::FRAME) {
                let piece = self.screen.glass.next_piece(slots, self.gap, room);
                if piece.is_some() || !self.screen.has_news() {
                    return piece;
                }
            } else {
                driver.doubts = driver.doubts.without(Doubts::FRAME);
                let resend =
                    if driver.stamp.is_none() { Resend::First } else { Resend::FromScratch };
                driver.stamp = self.screen.glass.start(resend);
            }
            self.screen.plan(&driver.encoder(), driver.own_slots);
        }
    }
}

impl<C: Model, const COLUMNS: usize, const ROWS: usize> Job<C> for Flushing<'_, COLUMNS, ROWS> {
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        if core::mem::take(&mut self.is_under_way)
            && let Some(piece) = self.piece.take()
        {
            driver.stamp =
                self.screen.glass.confirm(piece, &script.step.bytes, driver.chip.slots());
        }
        if self.piece.is_none() {
            self.piece = self.next_piece(driver, script.room);
        }
        let chip = &driver.chip;
        let Some(piece) = self.piece else {
            return script.rest(chip, driver.cursor, Parking::Later, board);
        };
        script.hide_cursor(chip);
        match piece {
            Piece::Glyph { slot, from } => {
                let slots = chip.slots();
                let rows = Slots::pad(&self.screen.dots(slot));
                let rows = rows.get(from.into()..slots.height()).unwrap_or_default();
                script.write_patterns(slots.address(slot) + from, rows);
            }
            Piece::Cells(cells) => {
                let (address, room) = chip.locate(cells.column, cells.row);
                let codes = self.screen.glass.codes(cells);
                script.write(address, codes.get(..room.into()).unwrap_or(codes));
            }
        }
        self.is_under_way = script.take_position() != 0;
    }

    fn room(&self) -> usize {
        match self.pace {
            Pace::Whole => LONGEST_STEP,
            Pace::Cautious => CAUTIOUS_BYTES,
            Pace::Slice(bytes) => bytes.min(LONGEST_STEP),
        }
    }

    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        let is_wait = script.step.action == Action::Wait;
        if !is_wait && matches!(self.pace, Pace::Slice(0)) {
            self.progress = Progress::More;
            return false;
        }
        driver.commit(script, if is_wait { Doubts::NONE } else { Doubts::CUT_SHORT });
        let step = &mut script.step;
        match &mut self.pace {
            Pace::Whole => {}
            Pace::Cautious => step.wait_us = step.wait_us.min(CAUTIOUS_WAIT_US),
            Pace::Slice(_) if is_wait => {
                self.progress = if step.wait_us == 0 {
                    Progress::More
                } else {
                    Progress::Wait { us: step.wait_us }
                };
                return false;
            }
            Pace::Slice(bytes) => {
                *bytes =
                    bytes.saturating_sub(step.bytes.len() + usize::from(step.address.is_some()));
                if step.action == Action::Write(Kind::Slow) {
                    step.action = Action::Write(Kind::Unattended);
                    driver.owed_us = driver.chip.access(Kind::Slow).execution_us.into();
                }
            }
        }
        true
    }
}

impl<C: Model> Driver<C> {
    /// Counts time since the last call towards a wait that this handed back.
    pub fn note_rest(&mut self, us: u32) {
        if self.between_slices {
            self.owed_us = self.owed_us.saturating_sub(us);
        }
    }

    pub fn check_fit(&self, columns: usize, rows: usize) -> Result<(), InputError> {
        let size = self.chip.size();
        let fits = columns <= size.0.into() && rows <= size.1.into();
        if fits { Ok(()) } else { Err(InputError::ScreenSize) }
    }
}
