//! The blocking front end.

use core::fmt;

use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
use maybe_async::must_be_sync as twin;

use crate::{CharLcd, Error, bus::Bus, chip::Chip};

#[path = "io/mod.rs"]
pub(crate) mod io;

/// `write!` can only say that it failed; [`CharLcd::take_error`] says why. Like any other call, a
/// failed one leaves the cursor where it was.
impl<B: Bus, C: Chip, D: DelayNs> fmt::Write for CharLcd<B, C, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let outcome = self.print(text);
        self.keep_cause(outcome)
    }

    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        let before = self.driver.cursor;
        self.write_str("")?;
        let outcome = fmt::write(&mut Pieces(self), text).and(self.check_cause());
        if outcome.is_err() {
            self.driver.go_back_to(before);
        }
        outcome
    }
}

/// A `write!` under way, which sends nothing more once a piece has failed.
struct Pieces<'a, B: Bus, C, D>(&'a mut CharLcd<B, C, D>);

impl<B: Bus, C: Chip, D: DelayNs> fmt::Write for Pieces<'_, B, C, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.check_cause()?;
        self.0.write_str(text)
    }
}

impl<B: Bus, C, D> CharLcd<B, C, D> {
    /// Takes the cause of the latest `write!`, if that failed for another reason than formatting.
    pub fn take_error(&mut self) -> Option<Error<B::Error>> {
        self.write_error.take()
    }

    fn keep_cause(&mut self, outcome: Result<(), Error<B::Error>>) -> fmt::Result {
        self.write_error = outcome.err();
        self.check_cause()
    }

    /// Also catches a value whose formatting swallowed the error.
    fn check_cause(&self) -> fmt::Result {
        if self.write_error.is_some() { Err(fmt::Error) } else { Ok(()) }
    }
}

/// What the driver keeps of a failed `write!`.
type WriteError<E> = Option<Error<E>>;

const CAN_BE_DROPPED: bool = false;
