//! The driver's type, and the calls that bring a display in step.

use super::delay::Guarded;
use super::{Bus, DelayNs, Outcome, WriteError, twin};
use crate::chip::script::Parking;
use crate::chip::{Chip, Supports};
use crate::driver::{Driver, Put};

/// A character display: a chip `C` on a bus `B`, with a delay `D`.
///
/// Positions are `(column, row)` from the top left, on a display that is not shifted.
///
/// # Errors
///
/// Every call that talks to the display can return [`Error::Bus`](crate::Error::Bus), and, where
/// they apply, [`Timeout`](crate::Error::Timeout) and [`NeedsReset`](crate::Error::NeedsReset).
/// It then leaves modes and cursor as they were, and the next call first brings the display back
/// in step. A refused argument is an [`Error::Input`](crate::Error::Input), and sends nothing.
#[derive(Debug)]
pub struct CharLcd<B: Bus, C, D> {
    pub(crate) driver: Driver<C>,
    pub(super) bus: B,
    pub(super) delay: Guarded<D>,
    pub(crate) write_error: WriteError<B::Error>,
}

impl<B: Bus, C, D> CharLcd<B, C, D> {
    /// Joins a bus, a chip that has that bus, and a delay. Sends nothing.
    pub fn new(bus: B, chip: C, delay: D) -> Self
    where
        C: Supports<B::Protocol>,
        D: DelayNs,
    {
        let delay = Guarded { inner: delay, margin_us: 1 };
        Self { driver: Driver::new(chip), bus, delay, write_error: Default::default() }
    }

    /// Declares that the delay never returns early, and that its `delay_ns` is quick and right.
    /// A frame by GPIO then takes 8% less time.
    ///
    /// Otherwise the driver waits in whole microseconds, and one more than it needs. That is right
    /// for timers that tick at 1 MHz or more, and for those that take `delay_ns` as microseconds.
    #[must_use]
    pub fn with_exact_delay(mut self) -> Self {
        self.delay.margin_us = 0;
        self
    }

    /// Declares that the delay can return up to `us` early, as one on a slow timer does: 31 for
    /// `embassy_time::Delay` at 32,768 Hz. The default is 1, which is also the least.
    #[must_use]
    pub fn with_delay_margin_us(mut self, us: u8) -> Self {
        self.delay.margin_us = us.max(1);
        self
    }

    /// Hands back the bus and the delay. The display keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay.inner)
    }

    /// Lends the delay, for a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay.inner
    }
}

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Starts the display from any state: blank and on, with a hidden cursor at the top left.
    ///
    /// It can be called again at any time. Icons, shifts, line effects and the entry mode are
    /// reset. Contrast, orientation, backlight, overflow and the stand-in are kept. Glyphs have to
    /// be defined again. Any other call runs the start-up first if this has not succeeded.
    ///
    /// On a KS0066 it is safe at the instant of power-on. A KS0094 or KS0090i needs a steady supply
    /// first, and the board's own reset released. A KS0094 on a 4-bit bus without
    /// [`WithReset`](crate::bus::WithReset) must not hold half a byte from earlier firmware.
    ///
    /// # Errors
    ///
    /// [`NoSecondEnable`](crate::InputError::NoSecondEnable) or
    /// [`I2cAddress`](crate::InputError::I2cAddress) if the bus does not fit.
    pub async fn init(&mut self) -> Outcome<B> {
        self.driver.start_over();
        self.run(&mut Put::nothing(self.driver.cursor, Parking::Later)).await
    }

    /// In place of [`init`](Self::init), takes over a display that kept its power while the MCU
    /// slept. Text, glyphs and icons stay on the glass, and there is no wait for power.
    ///
    /// The display is then on, with a hidden cursor at the top left. On a driver that has started
    /// its display already, this changes nothing. The manual's page on power has the limits of each
    /// chip.
    ///
    /// # Errors
    ///
    /// As [`init`](Self::init).
    pub async fn take_over(&mut self) -> Outcome<B> {
        self.driver.take_over();
        self.settle().await
    }

    /// Repairs damage that the driver cannot see, such as noise on E or a display plugged back in.
    ///
    /// It restores the nibble phase, every mode, the icons and the cursor. To restore text and
    /// glyphs as well, use [`repaint`](Self::repaint). A KS0094 or KS0090i is dark for the 20 ms
    /// that its power circuits may need.
    ///
    /// It clears nothing, except on a new driver, where it is [`init`](Self::init).
    ///
    /// # Errors
    ///
    /// Always [`NeedsReset`](crate::Error::NeedsReset), with no instruction sent, for a KS0094 on a
    /// 4-bit bus without RESETB.
    pub async fn resync(&mut self) -> Outcome<B> {
        if Self::CANNOT_REALIGN {
            return self.ask_for_reset().await;
        }
        self.driver.suspect();
        self.driver.forget_frame();
        self.run(&mut Put::nothing(self.driver.cursor, Parking::Now)).await
    }

    /// The number of columns.
    pub fn columns(&self) -> u8 {
        self.driver.chip.size().0
    }

    /// The number of rows.
    pub fn rows(&self) -> u8 {
        self.driver.chip.size().1
    }

    /// Brings the chip in step and to rest. Usually it is, and this sends nothing.
    pub(super) async fn settle(&mut self) -> Outcome<B> {
        self.run(&mut Put::nothing(self.driver.cursor, Parking::Later)).await
    }
}
