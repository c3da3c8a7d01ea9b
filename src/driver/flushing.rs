//! Takes a buffered screen to the glass.

use super::{Driver, Job};
use crate::InputError;
use crate::chip::model::Model;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::{Parking, Script};
use crate::chip::step::{Action, LONGEST_STEP};
use crate::screen::Screen;
use crate::screen::glass::{Place, Resend};
use crate::text::Slots;

/// Short enough to fit between the start-up that one drop costs and the next drop.
const CAUTIOUS_BYTES: usize = 2;
const CAUTIOUS_WAIT_US: u32 = 1000;

pub struct Flushing<'a, const COLUMNS: usize, const ROWS: usize> {
    screen: &'a mut Screen<COLUMNS, ROWS>,
    /// The most unchanged cells that are written again to join two runs.
    gap: u8,
    /// Where the next bytes of the screen go.
    place: Option<Place>,
    /// Whether the latest step holds them, and not a setting that has to come first.
    is_under_way: bool,
    /// Only whole steps count, so after a drop they are small.
    pub is_cautious: bool,
}

impl<'a, const COLUMNS: usize, const ROWS: usize> Flushing<'a, COLUMNS, ROWS> {
    pub const fn new(screen: &'a mut Screen<COLUMNS, ROWS>, gap: u8) -> Self {
        Self { screen, gap, place: None, is_under_way: false, is_cautious: false }
    }

    /// Moves on to the next write, of the frame under way or else of the latest.
    fn seek<C: Model>(&mut self, driver: &mut Driver<C>, slots: Slots) -> Option<Place> {
        if driver.knows(self.screen) {
            let place = self.screen.glass.seek(slots);
            if place.is_some() || !self.screen.has_news() && !driver.doubts.has(Doubts::CELLS) {
                return place;
            }
        }
        driver.plan(self.screen);
        self.screen.glass.seek(slots)
    }

    #[inline(never)]
    fn write_glyph<C: Model>(&self, script: &mut Script<C>, slots: Slots, slot: u8, row: u8) {
        let address = slots.address(slot) + row;
        if !C::PACKS_ADDRESS {
            script.seek_patterns(address);
        }
        // Finding the dots takes time, so that waits until the address is set.
        if !script.has_step() {
            let rows = self.screen.dots(slot);
            script
                .write_patterns(address, rows.get(row.into()..slots.height()).unwrap_or_default());
        }
    }

    fn write_cells<C: Model>(&self, script: &mut Script<C>, chip: &C, column: u8, row: u8) {
        let (address, room) = chip.locate(column, row);
        if !C::PACKS_ADDRESS {
            script.seek(address);
        }
        if !script.has_step() {
            let codes = self.screen.glass.run(row, chip.slots(), self.gap);
            script.write(address, codes.get(..room.into()).unwrap_or(codes));
        }
    }
}

impl<C: Model, const COLUMNS: usize, const ROWS: usize> Job<C> for Flushing<'_, COLUMNS, ROWS> {
    #[inline(never)]
    fn compose(&mut self, driver: &mut Driver<C>, script: &mut Script<C>, board: Board) {
        let slots = driver.chip.slots();
        if self.is_under_way
            && let Some(place) = self.place.take()
        {
            driver.stamp = self.screen.glass.confirm(place, &script.step.bytes, slots);
        }
        if self.place.is_none() {
            self.place = self.seek(driver, slots);
        }
        let Some(place) = self.place else {
            return script.rest(&driver.chip, driver.cursor, Parking::Later, board);
        };
        script.hide_cursor(&driver.chip);
        match place {
            Place::Glyph { slot, row } => self.write_glyph(script, slots, slot, row),
            Place::Cell { column, row } => self.write_cells(script, &driver.chip, column, row),
        }
        self.is_under_way = script.take_position() != 0;
    }

    fn room(&self) -> usize {
        if self.is_cautious { CAUTIOUS_BYTES } else { LONGEST_STEP }
    }

    fn admit(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        let is_wait = script.step.action == Action::Wait;
        driver.commit(script, if is_wait { Doubts::NONE } else { Doubts::CUT_SHORT });
        if self.is_cautious {
            script.step.wait_us = script.step.wait_us.min(CAUTIOUS_WAIT_US);
        }
        true
    }
}

impl<C: Model> Driver<C> {
    /// Whether the last call was a flush that was dropped.
    pub fn was_cut_short(&self) -> bool {
        self.stake == Doubts::CUT_SHORT || self.owed_us != 0
    }

    /// Whether `screen` was the last to draw.
    fn knows<const COLUMNS: usize, const ROWS: usize>(
        &self,
        screen: &Screen<COLUMNS, ROWS>,
    ) -> bool {
        screen.is_on(self.stamp) && !self.doubts.has(Doubts::FRAME)
    }

    #[inline(never)]
    fn plan<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) {
        if !self.knows(screen) || self.doubts.has(Doubts::CELLS) {
            self.doubts = self.doubts.without(Doubts::FRAME.and(Doubts::CELLS));
            let resend = if self.stamp.is_none() { Resend::First } else { Resend::FromScratch };
            self.stamp = screen.glass.start(resend);
        }
        screen.plan(&self.encoder(), self.own_slots);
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
