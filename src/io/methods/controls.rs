//! Cursor and display, on every chip.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::chip::Chip;
use crate::driver::{Pause, Seek};
use crate::engine::controls::Controls;
use crate::engine::settings::Instruction;
use crate::{CursorStyle, Switch};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Blanks the text and goes [`home`](Self::home). Glyphs and icons stay.
    pub async fn clear(&mut self) -> Outcome<B> {
        self.driver.forget_screen();
        self.call(self.driver.facing(self.driver.cursor.home()), C::clear).await
    }

    /// Moves the cursor to the top left, and undoes any display shift.
    pub async fn home(&mut self) -> Outcome<B> {
        self.call(self.driver.facing(self.driver.cursor.home()), C::home).await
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
        let cursor = self.driver.cursor_at(column, row)?;
        // Moving the address counter now would cost the flush its place.
        if self.driver.pause == Pause::Undisturbed {
            self.driver.cursor = cursor;
            return Ok(());
        }
        self.finish(cursor, Seek::Now).await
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

    async fn set_controls(&mut self, controls: Controls) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.set_controls(controls);
        // This goes to both controllers of a 40x4, so it must not show the cursor. The end of the
        // call then shows it on the one that has it.
        let instruction = match chip.has_two_controllers() {
            true => chip.without_cursor(),
            false => chip.display_control(controls),
        };
        // It is sent even if the chip should have it already, since the user asked for it.
        self.change(chip, |_, script| {
            script.instruct(instruction);
            script.note(|settings| settings.set_control(Instruction::for_all(instruction)));
        })
        .await
    }
}
