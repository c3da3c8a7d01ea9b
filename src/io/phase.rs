//! The one wiring that the driver cannot heal: four bits to a chip whose pins set its bus width,
//! with no reset pin. Once that chip may hold half a byte, every call asks for a reset.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::Error;
use crate::bus::Width;
use crate::chip::Chip;
use crate::driver::Phase;

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Whether this is that wiring. On any other, nothing in this file does anything.
    pub(super) const CANNOT_REALIGN: bool =
        C::WIDTH_IS_STRAPPED && matches!(B::WIDTH, Width::Four) && !B::HAS_RESET;

    pub(super) fn has_lost_phase(&self) -> bool {
        Self::CANNOT_REALIGN && self.driver.health.phase() != Phase::Aligned
    }

    pub(super) fn has_open_strobe(&self) -> bool {
        Self::CANNOT_REALIGN && self.driver.health.phase() == Phase::Open
    }

    pub(super) fn set_phase(&mut self, phase: Phase) {
        if Self::CANNOT_REALIGN {
            self.driver.health.set_phase(phase);
        }
    }

    /// Follows a read or a write, and hands on its outcome.
    pub(super) async fn note_phase_after(&mut self, outcome: Outcome<B>) -> Outcome<B> {
        if outcome.is_ok() {
            self.set_phase(Phase::Aligned);
        } else {
            // The first error is the one to report. The next call tries this again.
            let _ = self.end_strobe().await;
        }
        outcome
    }

    pub(super) async fn ask_for_reset(&mut self) -> Outcome<B> {
        self.end_strobe().await?;
        Err(Error::NeedsReset)
    }

    /// A strobe that ended only after the user's reset would put the chip out of step again.
    pub(super) async fn end_strobe(&mut self) -> Outcome<B> {
        if self.has_open_strobe() {
            self.bus.idle(&mut self.delay).await?;
            self.set_phase(Phase::Lost);
        }
        Ok(())
    }
}
