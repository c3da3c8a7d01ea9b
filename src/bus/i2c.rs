//! A chip's own I2C interface, and the limits that every I2C bus here keeps.

use super::Access;
use super::access::wire_us;
use crate::InputError;

/// Some HALs refuse longer writes.
pub(crate) const LONGEST_WRITE: usize = 32;

/// Refuses an address of more than seven bits. Given one, some HALs panic, and some drop its top
/// bit and write to another device.
pub(crate) const fn seven_bit(address: u8) -> Result<(), InputError> {
    if address < 0x80 { Ok(()) } else { Err(InputError::I2cAddress) }
}

/// The clock that a bus is taken to have until its user says.
pub(crate) const FAST_MODE_HZ: u32 = 400_000;

/// I2C straight to a chip. Write-only.
///
/// Clock it at up to 400 kHz, an ST7036 at 100, and a KS0090i at 50 to 500.
#[derive(Debug)]
pub struct NativeI2c<I2C> {
    pub(crate) i2c: I2C,
    pub(crate) address: u8,
    /// The least time that a byte takes on the wire.
    byte_us: u8,
    /// The last write failed, so `idle` is to ask whether the chip is there before a start-up waits
    /// for it. It is never set for a chip that needs no waits.
    pub(crate) went_unanswered: bool,
}

/// How the bytes of a run are spread out, so that the chip has executed one before the next
/// arrives. It acknowledges a byte even while it is busy, so only time on the wire or a delay can
/// pace it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spacing {
    /// All follow one control byte: the chip needs no more than the time of a byte.
    Stream,
    /// Each follows a control byte of its own, which doubles the time between them.
    Pairs,
    /// Each is a write of its own, with a delay after it if need be.
    Writes,
}

impl<I2C> NativeI2c<I2C> {
    /// A bus to the chip at a 7-bit `address`.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self { i2c, address, byte_us: 0, went_unanswered: false }.with_clock_hz(FAST_MODE_HZ)
    }

    /// Declares the I2C clock, so that a chip that needs time for each byte gets them as closely as
    /// that allows. A KS0090i needs none.
    ///
    /// The default is safe up to 400 kHz. Zero counts as unknown: every wait is then made in full.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.byte_us = wire_us(9, hz);
        self
    }

    /// Hands back the I2C bus.
    pub fn release(self) -> I2C {
        self.i2c
    }

    pub(crate) fn spacing(&self, access: &Access<'_>) -> Spacing {
        match u16::from(self.byte_us) {
            byte_us if access.execution_us <= byte_us => Spacing::Stream,
            byte_us if access.execution_us <= 2 * byte_us => Spacing::Pairs,
            _ => Spacing::Writes,
        }
    }

    /// The delay after a write. The next write takes the time of three bytes to reach the chip: the
    /// I2C address, a control byte and its first byte. That much of the wait needs no delay.
    pub(crate) fn rest_us(&self, access: &Access<'_>) -> u16 {
        access.execution_us.saturating_sub(3 * u16::from(self.byte_us))
    }
}
