//! A bus that is in doubt.

use super::{Bus, DelayNs, Outcome, ReadBus, twin};
use crate::bus::{Access, Width};
use crate::diagnosis::swap::Swap;

/// How many times as long as its timing says the chip gets, since its busy flag is not trusted.
pub const PATIENCE: u16 = 4;

/// Never polls, and can undo a swap of two data lines.
pub(super) struct Rewired<'a, B> {
    bus: &'a mut B,
    pub swap: Swap,
    pub patience: u16,
}

impl<'a, B> Rewired<'a, B> {
    pub const fn new(bus: &'a mut B) -> Self {
        Self { bus, swap: Swap::NONE, patience: PATIENCE }
    }

    const fn timed<'t>(&self, access: &Access<'t>) -> Access<'t> {
        let execution_us = access.execution_us.saturating_mul(self.patience);
        Access { execution_us, settle_us: 0, ..*access }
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
