//! The serial bus of the US2066 and SSD1803A.

use super::Register;

/// SPI to a US2066 or SSD1803A. It needs no RS pin, since a start byte carries that. Write-only.
///
/// Set the device to mode 3, MSB first, and 50 kHz to 1 MHz. These chips take the lowest bit first,
/// and the bus reverses the bits itself. The device needs no delay of its own.
#[derive(Debug)]
pub struct StartByteSpi<SPI> {
    pub(crate) spi: SPI,
}

impl<SPI> StartByteSpi<SPI> {
    /// A bus on an `SpiDevice` whose chip select is the chip's.
    pub const fn new(spi: SPI) -> Self {
        Self { spi }
    }

    /// Hands back the SPI device.
    pub fn release(self) -> SPI {
        self.spi
    }
}

/// The start byte, and then each nibble from its lowest bit, with four zeros after it (US2066,
/// section 5.1.3; SSD1803A, Figure 7-11).
pub(crate) const fn frame(register: Register, byte: u8) -> [u8; 3] {
    // Five ones, R/W, RS and a zero.
    let start = match register {
        Register::Instruction => 0b1111_1000,
        Register::Data => 0b1111_1010,
    };
    let reversed = byte.reverse_bits();
    [start, reversed & 0xF0, reversed << 4]
}
