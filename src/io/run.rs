//! The loop that carries steps out.

use core::panic::RefUnwindSafe;

use super::delay::Guarded;
use super::{Bus, CharLcd, DelayNs, Outcome, apart, twin};
use crate::bus::{Access, Controllers};
use crate::chip::Chip;
use crate::chip::restart::{Board, Doubts};
use crate::chip::script::Script;
use crate::chip::step::{Action, Kind};
use crate::driver::{Driver, Job, Phase};
use crate::{Error, InputError};

/// A job on a certain bus. Jobs are reached through this, so that one loop serves them all.
pub trait Steps<B, C> {
    /// As [`Driver::next`].
    fn next(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool;
}

impl<B: Bus, C: Chip, J: Job<C>> Steps<B, C> for J {
    fn next(&mut self, driver: &mut Driver<C>, script: &mut Script<C>) -> bool {
        driver.next(self, script, board::<B>())
    }
}

const fn board<B: Bus>() -> Board {
    Board { width: B::WIDTH, has_reset: B::HAS_RESET, has_second_enable: B::HAS_SECOND_ENABLE }
}

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Whether nothing that the driver can do restores a lost nibble phase.
    pub(super) const CANNOT_REALIGN: bool =
        board::<B>().needs_reset_to_realign::<C>() && !B::HAS_RESET;

    /// Brings the chip in step if it is not, and does `job`. Its bounds let a future have them too.
    pub(crate) fn run(
        &mut self,
        job: &mut (dyn Steps<B, C> + Send + Sync + RefUnwindSafe),
    ) -> awaited!(Outcome<B>) {
        self.run_any(job)
    }

    /// The same for a job that holds a chip, whose ROM need not have them.
    pub(super) async fn run_any(&mut self, job: &mut (impl Steps<B, C> + ?Sized)) -> Outcome<B> {
        if !B::HAS_SECOND_ENABLE && self.driver.chip.has_two_controllers() {
            return Err(InputError::NoSecondEnable.into());
        }
        let is_lost = Self::CANNOT_REALIGN && self.driver.phase != Phase::Aligned;
        let mut outcome = if is_lost { Err(Error::NeedsReset) } else { Ok(()) };
        self.driver.open(board::<B>());
        let mut script = Script::new();
        loop {
            if !Self::CANNOT_REALIGN || outcome.is_ok() {
                if !job.next(&mut self.driver, &mut script) {
                    return Ok(());
                }
            } else if self.driver.phase == Phase::Open {
                // A strobe that ended only after the reset would put the chip out of step again.
                script.step.action = Action::Idle;
            } else {
                return outcome;
            }
            if let Err(error) = apart(&mut *self, |lcd| lcd.perform(&script)).await {
                self.driver.stake = Doubts::FAILED;
                if !Self::CANNOT_REALIGN || script.step.action == Action::Idle {
                    return Err(error);
                }
                outcome = Err(error);
            } else if Self::CANNOT_REALIGN && outcome.is_err() {
                self.driver.phase = Phase::Lost;
            }
        }
    }

    async fn perform(&mut self, script: &Script<C>) -> Outcome<B> {
        let step = &script.step;
        let Action::Write(kind) = step.action else {
            if step.action == Action::Idle {
                return self.bus.idle(&mut self.delay).await;
            } else if B::HAS_RESET && step.action == Action::Reset {
                let mut delay = Guarded { inner: &mut self.delay, margin_us: C::EXTRA_RESET_US };
                return self.bus.reset(&mut delay).await;
            }
            self.delay.delay_us(step.wait_us).await;
            return Ok(());
        };
        self.set_phase(Phase::Open);
        let (chip, margin_us) = (&self.driver.chip, self.delay.margin_us);
        let (to, bytes) = (step.to.controllers(), script.bytes());
        let access = Self::access(chip, kind, to, margin_us);
        if C::PACKS_ADDRESS
            && let Some(address) = step.address
        {
            let instruction = Self::access(chip, Kind::Instruction, to, margin_us);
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
