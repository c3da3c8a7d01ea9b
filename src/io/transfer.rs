//! From a step to the bus. Every transfer is noted in the driver's health, before and after.

use super::delay::Guarded;
use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::bus::{Access, Controllers, Kind};
use crate::chip::Chip;
use crate::driver::{Phase, Setting};
use crate::engine::step::{Action, Step};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Sends the settings that `step` needs and the chip lacks, and then does what it says.
    pub(super) async fn perform(&mut self, step: &Step, bytes: &[u8]) -> Outcome<B> {
        while let Some(Setting { instruction, to }) = self.driver.settings.next_for::<C>(step) {
            self.write(Kind::Instruction, to, None, &[instruction]).await?;
        }
        if let Action::Send { kind, to, effect } = step.action {
            let address = self.driver.settings.packed_address::<C>(step);
            self.driver.settings.note(effect, bytes.len());
            return self.write(kind, to, address, bytes).await;
        }
        self.begin_transfer();
        let outcome = match step.action {
            Action::Idle => self.bus.idle(&mut self.delay).await,
            Action::Reset if B::HAS_RESET => {
                let mut longer = Guarded { inner: &mut self.delay, margin_us: C::EXTRA_RESET_US };
                self.bus.reset(&mut longer).await
            }
            Action::Wait { us } => {
                self.delay.delay_us(us).await;
                Ok(())
            }
            _ => Ok(()),
        };
        self.end_transfer(outcome)
    }

    /// One write to the bus. `address` is an instruction to go in front of the data.
    pub(super) async fn write(
        &mut self,
        kind: Kind,
        to: Controllers,
        address: Option<u8>,
        bytes: &[u8],
    ) -> Outcome<B> {
        self.begin_transfer();
        self.set_phase(Phase::Open);
        let (chip, margin_us) = (&self.driver.chip, self.delay.margin_us);
        let access = Self::access(chip, kind, to, margin_us);
        let outcome = match address {
            Some(address) if C::PACKS_ADDRESS => {
                let instruction = Self::access(chip, Kind::Instruction, to, margin_us);
                self.bus.write_at(&instruction, address, &access, bytes, &mut self.delay).await
            }
            _ => self.bus.write(&access, bytes, &mut self.delay).await,
        };
        let outcome = self.end_transfer(outcome);
        if Self::CANNOT_REALIGN { self.note_phase_after(outcome).await } else { outcome }
    }

    pub(super) fn access(chip: &C, kind: Kind, to: Controllers, margin_us: u8) -> Access<'_> {
        let is_dual = B::HAS_SECOND_ENABLE && chip.has_two_controllers();
        let controllers = if is_dual { to } else { Controllers::First };
        Access { controllers, margin_us, ..chip.access(kind) }
    }

    pub(super) fn begin_transfer(&mut self) {
        self.driver.health.transfer_begins();
    }

    pub(super) fn end_transfer(&mut self, outcome: Outcome<B>) -> Outcome<B> {
        match outcome {
            Ok(()) => self.driver.health.transfer_ended(),
            Err(_) => self.driver.health.bus_failed(),
        }
        outcome
    }
}
