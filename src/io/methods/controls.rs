//! Cursor and display, on every chip.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::chip::Chip;
use crate::chip::model::Controls;
use crate::chip::script::{Parking, Script};
use crate::driver::job;
use crate::text::Cursor;
use crate::{CursorStyle, Switch};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Blanks the text and goes [`home`](Self::home). Glyphs and icons stay.
    pub async fn clear(&mut self) -> Outcome<B> {
        self.driver.forget_frame();
        self.run(&mut job::call(self.facing(self.driver.cursor.home()), C::clear)).await
    }

    /// Moves the cursor to the top left, and undoes any display shift.
    pub async fn home(&mut self) -> Outcome<B> {
        self.run(&mut job::call(self.facing(self.driver.cursor.home()), C::home)).await
    }

    /// Moves the cursor.
    ///
    /// A KS0090i whose cursor is hidden gets the address later, in one write with the text.
    /// Between the [slices](Self::flush_slice) of a flush, any chip gets it when that ends.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`](crate::InputError::Position) off the panel.
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Outcome<B> {
        let cursor = self.facing(self.driver.cursor.at(column, row, self.driver.chip.size())?);
        if !self.driver.between_slices {
            self.run(&mut job::rest(cursor, Parking::Now)).await?;
        }
        self.driver.cursor = cursor;
        Ok(())
    }

    /// The column and row of the cursor. Once text has run off the panel, the nearest cell.
    pub fn cursor(&self) -> (u8, u8) {
        self.driver.chip.position(self.driver.cursor)
    }

    /// Chooses how the cursor is drawn.
    pub async fn set_cursor_style(&mut self, style: CursorStyle) -> Outcome<B> {
        self.set_controls(self.driver.chip.controls().with_cursor(style)).await
    }

    /// Shows or hides everything but a KS0090i's static icons. The text stays in RAM.
    pub async fn set_display(&mut self, display: Switch) -> Outcome<B> {
        self.set_controls(self.driver.chip.controls().with_display(display)).await
    }

    /// Turns a column from the left into one in the direction of the text.
    fn facing(&self, mut cursor: Cursor) -> Cursor {
        if self.driver.chip.entry_mode().step() < 0 {
            cursor.column = self.columns() - 1 - cursor.column;
        }
        cursor
    }

    async fn set_controls(&mut self, controls: Controls) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.set_controls(controls);
        self.change(chip, |chip, script| script.restate_control(chip)).await
    }

    /// Sends a sequence that takes the chip to the state `chip`, and keeps that on success.
    pub(super) async fn change(
        &mut self,
        chip: C,
        sequence: impl Fn(&C, &mut Script<C>),
    ) -> Outcome<B> {
        self.run_any(&mut job::change(&chip, self.driver.cursor, sequence)).await
    }
}
