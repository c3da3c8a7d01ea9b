//! Sending a buffered screen.

use super::{Bus, CAN_BE_DROPPED, CharLcd, DelayNs, Outcome, twin};
use crate::chip::Chip;
use crate::driver::{Cautious, Flushing, Slicing};
use crate::screen::Screen;
use crate::{Error, InputError, Progress, Slice};

/// # Buffered screens
#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Makes the glass show `screen`, by sending only what has changed. The cursor stays put.
    ///
    /// It sends everything if the glass may hold something else: after a failure, after text or
    /// glyphs went to the display directly, or after a flush of another screen. An async flush that
    /// is dropped keeps its progress. A visible cursor is hidden while cells are sent.
    ///
    /// # Errors
    ///
    /// [`InputError::ScreenSize`] if the screen is larger than the panel.
    pub async fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) -> Outcome<B> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        let is_cautious = CAN_BE_DROPPED && self.driver.was_cut_short();
        // A frame that slices or a dropped flush left under way comes before the latest.
        while !self.driver.shows(screen) {
            self.driver.plan(screen);
            let mut flushing = Cautious(Flushing::new(screen, self.bus.longest_cheap_gap()));
            self.run(if is_cautious { &mut flushing } else { &mut flushing.0 }).await?;
        }
        Ok(())
    }

    /// Does as much of a [`flush`](Self::flush) as `slice` allows, and says what is left.
    ///
    /// Start-up, healing and glyphs come in slices too, and their long waits are left to you. Draw
    /// between slices as you like: a frame is finished as it was when its first slice began, and
    /// then the latest follows. Other calls are allowed too. They sit out any wait that is left,
    /// and cost the next slice up to three bytes to find its place again. After direct text, the
    /// next frame is sent whole.
    ///
    /// ```
    /// use char_lcd::{Progress, Slice, screen::Screen};
    /// # use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
    /// # use char_lcd_sim::{self as sim, Panel, Sim, Wiring};
    /// # let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    /// # let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 400_000), 0x27);
    /// # let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), sim.delay());
    /// # let other_work_for_1_ms = || sim.advance(std::time::Duration::from_millis(1));
    ///
    /// let mut screen = Screen::<16, 2>::new();
    /// screen.print("Pump running");
    /// while lcd.flush_slice(&mut screen, Slice::of_bytes(2).after_us(1000))? != Progress::Done {
    ///     other_work_for_1_ms();
    /// }
    /// # assert_eq!(sim.rows()[0], "Pump running    ");
    /// # sim.assert_no_violations();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush), and [`InputError::Value`] for a slice of no bytes.
    pub async fn flush_slice<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
        slice: Slice,
    ) -> Result<Progress, Error<B::Error>> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if slice.bytes == 0 {
            return Err(InputError::Value.into());
        }
        if self.driver.shows(screen) {
            return Ok(Progress::Done);
        }
        let flushing = Flushing::new(screen, self.bus.longest_cheap_gap());
        let mut slicing = Slicing::new(flushing, slice, &mut self.driver);
        self.run(&mut slicing).await?;
        self.driver.between_slices = slicing.progress != Progress::Done;
        Ok(slicing.progress)
    }

    /// Does a [`resync`](Self::resync), then sends every cell and glyph of `screen` again.
    ///
    /// Run it on a timer, and whatever garbles the display lasts only until the next tick.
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
    /// [`InputError::ScreenSize`] as for a flush, and [`Error::NeedsReset`] for a KS0094 on a 4-bit
    /// bus without RESETB.
    pub fn request_repaint<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
    ) -> Outcome<B> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if Self::CANNOT_REALIGN {
            return Err(Error::NeedsReset);
        }
        self.driver.suspect();
        screen.resend();
        Ok(())
    }
}
