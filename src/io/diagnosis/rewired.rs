//! The bus of a self-test, which trusts neither the busy flag nor the order of the data lines.

use super::{Bus, DelayNs, Outcome, ReadBus, twin};
use crate::bus::{Access, Width};
use crate::diagnosis::swap::Swap;

/// Each wait is this many times as long as the chip's timing says, so that a slow chip is no fault.
pub const WAIT_FACTOR: u16 = 4;

/// Wraps the user's bus. It never polls, and can undo a swap of two data lines.
pub(super) struct Rewired<'a, B> {
    bus: &'a mut B,
    pub swap: Swap,
    /// What each wait is multiplied by. With zero, the caller does the waiting.
    pub wait_factor: u16,
}

impl<'a, B> Rewired<'a, B> {
    pub const fn new(bus: &'a mut B) -> Self {
        Self { bus, swap: Swap::NONE, wait_factor: WAIT_FACTOR }
    }

    const fn timed<'t>(&self, access: &Access<'t>) -> Access<'t> {
        let execution_us = access.execution_us.saturating_mul(self.wait_factor);
        Access { execution_us, ..*access }.without_polling()
    }
}

#[twin(AFIT)]
impl<B: Bus> Bus for Rewired<'_, B> {
    type Error = B::Error;
    type Protocol = B::Protocol;
    const WIDTH: Width = B::WIDTH;
    const HAS_SECOND_ENABLE: bool = B::HAS_SECOND_ENABLE;
    const HAS_RESET: bool = B::HAS_RESET;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Outcome<B> {
        let access = self.timed(access);
        for &byte in bytes {
            self.bus.write(&access, &[self.swap.apply(byte, B::WIDTH)], delay).await?;
        }
        Ok(())
    }

    async fn idle(&mut self, delay: &mut impl DelayNs) -> Outcome<B> {
        self.bus.idle(delay).await
    }

    async fn reset(&mut self, delay: &mut impl DelayNs) -> Outcome<B> {
        self.bus.reset(delay).await
    }
}

#[twin(AFIT)]
impl<B: ReadBus> ReadBus for Rewired<'_, B> {
    async fn read(
        &mut self,
        access: &Access<'_>,
        buffer: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Outcome<B> {
        self.bus.read(&self.timed(access), buffer, delay).await?;
        buffer.iter_mut().for_each(|byte| *byte = self.swap.apply(*byte, B::WIDTH));
        Ok(())
    }
}
