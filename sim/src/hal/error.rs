//! How a simulated peripheral fails.

use std::fmt;

use embedded_hal::i2c::NoAcknowledgeSource;
use embedded_hal::{digital, i2c, pwm, spi};

/// The error of every simulated pin and bus.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// A pin or PWM call was made to fail.
    Pin,
    /// An SPI byte was made to fail.
    Spi,
    /// No device acknowledged an I2C address.
    AddressRefused,
    /// An I2C byte after the address did not get through.
    ByteRefused,
    /// An I2C write was outside [`I2c::with_write_lengths`](crate::I2c::with_write_lengths).
    WriteLength,
    /// A PWM duty was above the maximum, and was not set.
    DutyTooLarge,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Pin => "the pin failed",
            Self::Spi => "the SPI transfer failed",
            Self::AddressRefused => "the I2C address was not acknowledged",
            Self::ByteRefused => "an I2C byte was not acknowledged",
            Self::WriteLength => "the I2C peripheral takes no write of this length",
            Self::DutyTooLarge => "the duty is above the maximum",
        })
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl pwm::Error for Error {
    fn kind(&self) -> pwm::ErrorKind {
        pwm::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::AddressRefused => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            Self::ByteRefused => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            _ => i2c::ErrorKind::Other,
        }
    }
}
