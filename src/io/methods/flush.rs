//! Sending a buffered screen.

use super::{Bus, CAN_BE_DROPPED, CharLcd, DelayNs, Outcome, twin};
use crate::Error;
use crate::chip::Chip;
use crate::driver::{Call, Seek, screen_write};
use crate::screen::Screen;
use crate::text::Codes;

/// After a drop, no write is longer than this. It has to fit between the start-up that one drop
/// costs and the next drop.
const BYTES_AFTER_DROP: usize = 2;

/// # Buffered screens
#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Makes the glass show `screen`, by sending only what has changed. The cursor stays put, unless
    /// the screen [has one](Screen::show_cursor), which the driver takes once all cells are sent.
    ///
    /// It sends everything if the glass may hold something else: after a failure, after text or
    /// glyphs went to the display directly, or after a flush of another screen. An async flush that
    /// is dropped keeps its progress. A visible cursor is hidden while cells are sent.
    ///
    /// # Errors
    ///
    /// [`InputError::ScreenSize`](crate::InputError::ScreenSize) if the screen is larger than the
    /// panel.
    pub async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) -> Outcome<B> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if self.driver.shows(screen) {
            return Ok(());
        }
        let is_after_drop = CAN_BE_DROPPED && self.driver.health.suggests_a_timeout();
        let call = if is_after_drop { Call::FlushAfterDrop } else { Call::Flush };
        self.recover(call).await?;
        self.driver.adopt(screen);
        if !is_after_drop {
            screen.skip_to_resending(self.driver.health.is_overwritten(ROWS as u8));
        }

        let (gap, mut bytes) = (self.bus.longest_cheap_gap(), Codes::new());
        while let Some((place, address)) = self.driver.next_write(screen, gap, &mut bytes) {
            if is_after_drop {
                bytes.truncate(BYTES_AFTER_DROP);
            }
            self.perform(call, &screen_write(&self.driver.chip, address, &bytes)).await?;
            screen.write_ended(place, &bytes);
        }
        self.driver.end_flush(screen.visible_cursor());
        let driver = &self.driver;
        let goal = driver.end_of_call(&driver.chip, driver.cursor, Seek::Later, Self::BOARD);
        self.perform(call, &goal).await
    }

    /// Does a [`resync`](Self::resync), then sends every cell and glyph of `screen` again.
    ///
    /// Run it on a timer, and whatever garbles the screen's cells lasts only until the next tick.
    /// Glyphs that were given to [the driver](Self::define_glyph) are yours to define again.
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush).
    pub async fn repaint<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) -> Outcome<B> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if Self::CANNOT_REALIGN {
            return self.ask_for_reset().await;
        }
        self.request_repaint(screen)?;
        self.flush(screen).await
    }

    /// Makes the next flush of `screen`, whole or in slices, a [`repaint`](Self::repaint). Sends
    /// nothing.
    ///
    /// # Errors
    ///
    /// [`InputError::ScreenSize`](crate::InputError::ScreenSize) as for a flush, and
    /// [`Error::NeedsReset`] where [`resync`](Self::resync) returns it.
    pub fn request_repaint<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) -> Outcome<B> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if Self::CANNOT_REALIGN {
            return Err(Error::NeedsReset);
        }
        self.driver.health.suspect_unless_healing();
        screen.request_repaint();
        Ok(())
    }
}
