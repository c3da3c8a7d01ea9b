//! Where a screen meets a display: whose record counts, which frame is next, and where it goes.

use super::{Driver, Pause};
use crate::engine::address::Address;
use crate::engine::model::Model;
use crate::screen::{Place, Screen, VisibleCursor};
use crate::text::{Codes, Cursor};
use crate::{CursorStyle, InputError};

impl<C: Model> Driver<C> {
    pub fn check_fit(&self, columns: usize, rows: usize) -> Result<(), InputError> {
        let size = self.chip.size();
        let fits = columns <= size.0.into() && rows <= size.1.into();
        if fits { Ok(()) } else { Err(InputError::ScreenSize) }
    }

    /// The quick test of whether a flush has nothing to do. A screen that has a say in the cursor
    /// takes the long way, which also sends nothing that the chip has already.
    pub fn shows<const COLUMNS: usize, const ROWS: usize>(
        &self,
        screen: &Screen<COLUMNS, ROWS>,
    ) -> bool {
        self.health.is_sound()
            && self.pause == Pause::None
            && !self.health.is_overwritten(ROWS as u8)
            && screen.is_all_on(self.health.glass())
            && screen.visible_cursor() == VisibleCursor::LeftToDriver
    }

    /// Makes the record of `screen` the one that is of this display. The chip must be in step.
    pub fn adopt<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) {
        let token = screen.move_onto(self.health.glass());
        self.health.screen_flushes(token);
    }

    /// The next write of a flush, whose bytes it puts in `bytes`, or `None` once the glass shows
    /// `screen`. Up to `gap` unchanged cells may join two runs.
    pub fn next_write<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
        gap: u8,
        bytes: &mut Codes,
    ) -> Option<(Place, Address)> {
        // A frame that slices or a dropped flush left under way comes before the latest.
        let mut place = screen.next_write(gap, bytes);
        if place.is_none() {
            self.begin_frame(screen);
            place = screen.next_write(gap, bytes);
        }
        let place = place?;
        let address = match place {
            Place::Glyph { slot, row } => Address::pattern(self.chip.slots().address(slot) + row),
            Place::Cells { column, row } => {
                // A split row goes on at another address.
                let run = self.chip.locate(column, row);
                bytes.truncate(run.length.into());
                Address::cell(run.address)
            }
        };
        Some((place, address))
    }

    /// Puts what `screen` holds now under way, and all of it if other calls have written over it.
    fn begin_frame<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) {
        if self.health.is_overwritten(ROWS as u8) {
            screen.forget_record();
        }
        self.health.frame_begins();
        screen.begin_frame(&self.encoder());
    }

    /// Once all cells are sent: takes the cursor that the frame has, if it has one.
    pub fn end_flush(&mut self, visible_cursor: VisibleCursor) {
        self.pause = Pause::None;
        let style = match visible_cursor {
            VisibleCursor::LeftToDriver => return,
            VisibleCursor::Hidden => CursorStyle::Hidden,
            VisibleCursor::At { column, row, style } => {
                self.cursor = self.facing(Cursor { column, row, ..self.cursor });
                style
            }
        };
        self.chip.set_controls(self.chip.controls().with_cursor(style));
    }
}
