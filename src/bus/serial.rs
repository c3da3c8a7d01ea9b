//! The clocked serial bus of the KS0094.

/// SPI and an RS pin. Write-only.
///
/// Set the device to mode 0 or 3, MSB first and at most 1 MHz. **The device needs a delay**: the
/// set-up and hold times of chip select are asked for with `Operation::DelayNs`, and
/// embedded-hal-bus panics at that in a device made by `new_no_delay`.
#[derive(Debug)]
pub struct Serial<SPI, RS> {
    pub(crate) spi: SPI,
    pub(crate) rs: RS,
}

impl<SPI, RS> Serial<SPI, RS> {
    /// A bus on an `SpiDevice` whose chip select is CSB.
    pub const fn new(spi: SPI, rs: RS) -> Self {
        Self { spi, rs }
    }

    /// Hands back the SPI device and RS.
    pub fn release(self) -> (SPI, RS) {
        (self.spi, self.rs)
    }
}
