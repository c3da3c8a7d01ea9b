//! Serial transactions (KS0094, Clock Synchronized Serial Mode; ST7032, page 45).

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation;

use super::{Bus, DelayNs, Park, SpiDevice, twin};
use crate::Error;
use crate::bus::{Access, BusOrPinError, Register, Serial, Width, protocol};

/// From the fall of chip select to the first clock.
const SELECT_SETUP_NS: u32 = 150;
/// From the last clock to the rise of chip select. It also covers the 300 ns for which RS is held.
const SELECT_HOLD_NS: u32 = 700;
/// The part of that hold which needs a delay. A byte ends with half a clock, which is 500 ns at a
/// KS0094's 1 MHz. At 3 MHz, the half clock and this make up the 350 ns of an ST7032.
const AFTER_CLOCK_NS: u32 = SELECT_HOLD_NS - 500;

#[twin(AFIT)]
#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, RS: OutputPin> Bus for Serial<SPI, RS> {
    type Error = BusOrPinError<SPI::Error, RS::Error>;
    type Protocol = protocol::ClockedSerial;
    const WIDTH: Width = Width::Eight;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let level = (access.register() == Register::Data).into();
        self.rs.set_state(level).map_err(BusOrPinError::of_pin)?;
        // The device's own delay may return early, so the hold gets the margin. The set-up needs
        // none, since the half clock at the start of a byte covers it.
        let hold_ns = SELECT_HOLD_NS.max(u32::from(access.margin_us) * 1000 + AFTER_CLOCK_NS);
        let rest_us = access.execution_us.saturating_sub(self.byte_us.into());
        // A chip that needs a delay after each byte gets a transaction for each.
        for run in bytes.chunks(if rest_us == 0 { usize::MAX } else { 1 }) {
            let mut operations = [
                Operation::DelayNs(SELECT_SETUP_NS),
                Operation::Write(run),
                Operation::DelayNs(hold_ns),
            ];
            self.spi.transaction(&mut operations).await.map_err(BusOrPinError::of_bus)?;
            if rest_us != 0 {
                delay.delay_us(rest_us.into()).await;
            }
        }
        Ok(())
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
