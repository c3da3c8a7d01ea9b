//! The KS0090i's own I2C interface, and the limits that every I2C bus here keeps.

use crate::InputError;

/// Some HALs refuse longer writes.
pub(crate) const LONGEST_WRITE: usize = 32;

/// HALs differ in what they do with a wider address: some panic, and some call a stranger.
pub(crate) const fn seven_bit(address: u8) -> Result<(), InputError> {
    if address < 0x80 { Ok(()) } else { Err(InputError::I2cAddress) }
}

/// I2C straight to a KS0090i. Write-only. Clock it at 50 to 500 kHz.
#[derive(Debug)]
pub struct NativeI2c<I2C> {
    pub(crate) i2c: I2C,
    pub(crate) address: u8,
}

impl<I2C> NativeI2c<I2C> {
    /// A bus to the 7-bit `address` that the chip's A6-A0 are strapped to.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self { i2c, address }
    }

    /// Hands back the I2C bus.
    pub fn release(self) -> I2C {
        self.i2c
    }
}
