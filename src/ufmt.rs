//! `uwrite!` on the blocking driver and on a screen.
//!
//! Both spell out `write_char`, since the one that ufmt provides uses an uninitialised buffer.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use ufmt_write::uWrite;

use crate::screen::Screen;
use crate::{CharLcd, Error, bus::Bus, chip::Chip};

/// Each piece of a `uwrite!` is a [`print`](CharLcd::print) of its own.
impl<B: Bus, C: Chip, D: DelayNs> uWrite for CharLcd<B, C, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text)
    }

    fn write_char(&mut self, c: char) -> Result<(), Self::Error> {
        self.print(c.encode_utf8(&mut [0; 4]))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> uWrite for Screen<COLUMNS, ROWS> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.print(text);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> Result<(), Infallible> {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }
}
