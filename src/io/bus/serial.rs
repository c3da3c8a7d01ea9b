//! Serial transactions (KS0094, Clock Synchronized Serial Mode).

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation;

use super::{Bus, DelayNs, Park, SpiDevice, twin};
use crate::Error;
use crate::bus::{Access, BusOrPinError, Register, Serial, Width, protocol};

const SELECT_SETUP_NS: u32 = 150;
/// This also covers the 300 ns for which RS is held.
const SELECT_HOLD_NS: u32 = 700;
/// What is left of that after the half clock at the end of a byte.
const AFTER_CLOCK_NS: u32 = SELECT_HOLD_NS - 500;

#[twin(AFIT)]
impl<SPI: SpiDevice, RS: OutputPin> Bus for Serial<SPI, RS> {
    type Error = BusOrPinError<SPI::Error, RS::Error>;
    type Protocol = protocol::ClockedSerial;
    const WIDTH: Width = Width::Eight;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        _: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let level = (access.register == Register::Data).into();
        self.rs.set_state(level).map_err(BusOrPinError::of_pin)?;
        // The device's delay may return early too. Half a clock covers the set-up in any case.
        let hold_ns = SELECT_HOLD_NS.max(u32::from(access.margin_us) * 1000 + AFTER_CLOCK_NS);
        let mut operations = [
            Operation::DelayNs(SELECT_SETUP_NS),
            Operation::Write(bytes),
            Operation::DelayNs(hold_ns),
        ];
        self.spi.transaction(&mut operations).await.map_err(BusOrPinError::of_bus)
    }

    async fn idle(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::Error>> {
        // A dropped transaction leaves CSB low, perhaps mid-byte. Ending one clears the bit count.
        delay.delay_ns(SELECT_HOLD_NS).await;
        let mut pause = [Operation::DelayNs(SELECT_HOLD_NS)];
        self.spi.transaction(&mut pause).await.map_err(BusOrPinError::of_bus)
    }

    fn longest_cheap_gap(&self) -> u8 {
        // An address is one byte and two more transactions.
        1
    }
}

/// Chip select, clock and data belong to the SPI device, so this reaches only RS.
#[twin(AFIT)]
impl<SPI: SpiDevice, RS: OutputPin> Park for Serial<SPI, RS> {
    async fn park(&mut self, _: &mut impl DelayNs) -> Result<(), Error<Self::Error>> {
        self.rs.set_low().map_err(BusOrPinError::of_pin)
    }
}
