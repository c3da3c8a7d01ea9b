//! What only a US2066 or SSD1803A does.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::chip::solomon::{Fade, Panel, Solomon, TallRow, Us2066, View};
use crate::driver::Phase;
use crate::engine::model::Model;
use crate::text::Rom;

/// # US2066 and SSD1803A
#[twin]
impl<B: Bus, P: Panel, R: Rom, D: DelayNs> CharLcd<B, Solomon<P, R>, D> {
    /// Sets the contrast, from 0 to [`max_contrast`](Self::max_contrast). Higher is stronger, or on
    /// an OLED brighter.
    ///
    /// # Errors
    ///
    /// [`InputError::Contrast`](crate::InputError::Contrast) above that.
    pub async fn set_contrast(&mut self, level: u8) -> Outcome<B> {
        let chip = self.driver.chip.with_contrast(level)?;
        self.change(chip, |chip, script| P::write_contrast(chip, script, B::WIDTH)).await
    }

    /// The strongest contrast: 255 on a US2066, and 63 on an SSD1803A.
    pub fn max_contrast(&self) -> u8 {
        P::MAX_CONTRAST
    }

    /// Doubles the height of one row, of two or of none. [`init`](Self::init) keeps the choice.
    ///
    /// For each, the last row is gone meanwhile, from [`rows`](Self::rows) too. The text stays, any
    /// shift is undone, and the cursor goes to the start of the first row.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`](crate::InputError::Position) if the glass has too few rows.
    pub async fn set_tall_row(&mut self, row: TallRow) -> Outcome<B> {
        let chip = self.driver.chip.with_tall_row(row)?;
        self.driver.forget_screen();
        self.change_and_move(chip, self.driver.cursor.home(), |chip, script| {
            chip.write_layout(script, B::WIDTH);
            chip.home(script);
        })
        .await
    }

    /// Turns the text by 180°, or back. [`init`](Self::init) keeps the choice.
    ///
    /// The cells get other addresses, so this also does a [`clear`](Self::clear).
    pub async fn set_view(&mut self, view: View) -> Outcome<B> {
        let chip = self.driver.chip.with_view(view);
        self.driver.forget_screen();
        self.change_and_move(chip, self.driver.facing(self.driver.cursor.home()), |chip, script| {
            chip.clear(script);
            chip.write_layout(script, B::WIDTH);
        })
        .await
    }

    /// Stops the display, and the panel's voltages where the chip controls them. RAM and modes are
    /// kept, and calls made while asleep show after [`wake`](Self::wake).
    pub async fn sleep(&mut self) -> Outcome<B> {
        self.set_asleep(true).await
    }

    /// Comes back from sleep, and [waits](Solomon::with_settling_ms) for the panel to light.
    pub async fn wake(&mut self) -> Outcome<B> {
        self.set_asleep(false).await
    }

    /// Shuts the display down and waits for its voltages to fall.
    ///
    /// The supply can then be cut, after [`park_lines`](Self::park_lines) if the MCU stays on. The
    /// next call starts the display afresh, as [`init`](Self::init) does.
    pub async fn power_off(&mut self) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.modes.is_asleep = true;
        self.run(move |_, script| chip.shut_down(script, B::WIDTH)).await?;
        self.driver.start_over();
        Ok(())
    }

    async fn set_asleep(&mut self, is_asleep: bool) -> Outcome<B> {
        let mut chip = self.driver.chip;
        let was_asleep = core::mem::replace(&mut chip.modes.is_asleep, is_asleep);
        self.change(chip, |chip, script| {
            if was_asleep != is_asleep {
                chip.change_power(script, B::WIDTH);
            }
        })
        .await
    }
}

/// # US2066
#[twin]
impl<B: Bus, R: Rom, D: DelayNs> CharLcd<B, Us2066<R>, D> {
    /// Starts or ends a fade, which the chip runs by itself. [`init`](Self::init) ends it too.
    ///
    /// # Errors
    ///
    /// [`InputError::Value`](crate::InputError::Value) for a step that the chip lacks.
    pub async fn set_fade(&mut self, fade: Fade) -> Outcome<B> {
        let chip = self.driver.chip.with_fade(fade)?;
        self.change(chip, |chip, script| chip.write_fade(script, B::WIDTH)).await
    }

    /// As [`init`](Self::init), on your word that the chip was just reset or powered up.
    ///
    /// This is the way on from [`Error::NeedsReset`](crate::Error::NeedsReset).
    ///
    /// # Errors
    ///
    /// That error again if the last call was dropped in a transfer, this one included. Its strobe may
    /// have outlasted the reset, so reset the chip again.
    pub async fn init_after_reset(&mut self) -> Outcome<B> {
        if self.driver.health.phase() == Phase::Lost {
            self.set_phase(Phase::Aligned);
        }
        self.init().await
    }
}
