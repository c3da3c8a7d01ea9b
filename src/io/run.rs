//! The loop that carries steps out.

use super::delay::Guarded;
use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::bus::{Access, Controllers};
use crate::chip::Chip;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::Script;
use crate::chip::step::{Action, Kind, Step};
use crate::driver::{Job, Phase};
use crate::{Error, InputError};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    const BOARD: Board =
        Board { width: B::WIDTH, has_reset: B::HAS_RESET, has_second_enable: B::HAS_SECOND_ENABLE };
    /// Whether nothing that the driver can do restores a lost nibble phase.
    pub(super) const CANNOT_REALIGN: bool =
        Self::BOARD.needs_reset_to_realign::<C>() && !B::HAS_RESET;

    /// Brings the chip in step if it is not, and does `job`.
    pub(crate) async fn run(&mut self, job: &mut impl Job<C>) -> Outcome<B> {
        if !B::HAS_SECOND_ENABLE && self.driver.chip.has_two_controllers() {
            return Err(InputError::NoSecondEnable.into());
        }
        let is_lost = Self::CANNOT_REALIGN && self.driver.phase != Phase::Aligned;
        let mut outcome = if is_lost { Err(Error::NeedsReset) } else { Ok(()) };
        self.driver.open(Self::BOARD);
        let mut script = Script::new();
        loop {
            if outcome.is_ok() {
                if !self.driver.next(job, &mut script, Self::BOARD) {
                    return Ok(());
                }
            } else if Self::CANNOT_REALIGN && self.driver.phase == Phase::Open {
                // A strobe that ended only after the reset would put the chip out of step again.
                script.step.action = Action::Idle;
            } else {
                return outcome;
            }
            let step = &script.step;
            let bytes = if step.bytes.is_empty() { job.lent() } else { &step.bytes };
            if let Err(error) = self.perform(step, bytes).await {
                self.driver.stake = Doubts::FAILED;
                if !Self::CANNOT_REALIGN || step.action == Action::Idle {
                    return Err(error);
                }
                outcome = Err(error);
            } else if outcome.is_err() {
                self.driver.phase = Phase::Lost;
            }
        }
    }

    async fn perform(&mut self, step: &Step, bytes: &[u8]) -> Outcome<B> {
        let kind = match step.action {
            Action::Write(kind) => kind,
            Action::Reset if B::HAS_RESET && C::EXTRA_RESET_US != 0 => {
                let mut delay = Guarded { inner: &mut self.delay, margin_us: C::EXTRA_RESET_US };
                return self.bus.reset(&mut delay).await;
            }
            Action::Reset if B::HAS_RESET => return self.bus.reset(&mut self.delay).await,
            Action::Idle => return self.bus.idle(&mut self.delay).await,
            _ => {
                self.delay.delay_us(step.wait_us).await;
                return Ok(());
            }
        };
        self.set_phase(Phase::Open);
        let (chip, margin_us) = (&self.driver.chip, self.delay.margin_us);
        let access = Self::access(chip, kind, step.controllers, margin_us);
        if C::PACKS_ADDRESS
            && let Some(address) = step.address
        {
            let instruction = Self::access(chip, Kind::Instruction, step.controllers, margin_us);
            self.bus.write_at(&instruction, address, &access, bytes, &mut self.delay).await?;
        } else {
            self.bus.write(&access, bytes, &mut self.delay).await?;
        }
        self.set_phase(Phase::Aligned);
        Ok(())
    }

    pub(super) fn access(chip: &C, kind: Kind, to: Controllers, margin_us: u8) -> Access<'_> {
        let is_dual = B::HAS_SECOND_ENABLE && chip.has_two_controllers();
        let controllers = if is_dual { to } else { Controllers::First };
        Access { controllers, margin_us, ..chip.access(kind) }
    }

    /// Opens a use of the bus that is not a step, such as a read.
    pub(super) fn begin_transfer(&mut self) {
        self.driver.stake = Doubts::DROPPED;
    }

    pub(super) fn end_transfer(&mut self, outcome: Outcome<B>) -> Outcome<B> {
        self.driver.stake = if outcome.is_ok() { Doubts::NONE } else { Doubts::FAILED };
        outcome
    }

    pub(super) fn set_phase(&mut self, phase: Phase) {
        if Self::CANNOT_REALIGN {
            self.driver.phase = phase;
        }
    }

    pub(super) async fn ask_for_reset(&mut self) -> Outcome<B> {
        self.end_strobe().await?;
        Err(Error::NeedsReset)
    }

    /// A strobe that ended only after the reset would put the chip out of step again.
    pub(super) async fn end_strobe(&mut self) -> Outcome<B> {
        if self.driver.phase == Phase::Open {
            self.bus.idle(&mut self.delay).await?;
            self.driver.phase = Phase::Lost;
        }
        Ok(())
    }
}
