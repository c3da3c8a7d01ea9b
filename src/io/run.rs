//! The three parts of every call: recover, perform its steps, finish.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::InputError;
use crate::chip::Chip;
use crate::driver::{Call, Pause, Recovery, Seek};
use crate::engine::restart::Board;
use crate::engine::script::{Script, count_of};
use crate::text::Cursor;

/// After a drop, a wait is made in pieces no longer than this. Only whole pieces count, so a flush
/// that is dropped again and again still gets through a long wait.
const WAIT_PIECE_US: u32 = 1000;

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    pub(super) const BOARD: Board =
        Board { width: B::WIDTH, has_reset: B::HAS_RESET, has_second_enable: B::HAS_SECOND_ENABLE };

    /// Begins a call. It runs the chip's start-up if one is due: the whole of it on a new driver,
    /// and after a fault the part that heals. Usually none is, and this sends nothing.
    pub(crate) async fn recover(&mut self, call: Call) -> Outcome<B> {
        if self.has_lost_phase() {
            return self.ask_for_reset().await;
        }
        self.begin_call(call)?;
        let mut script = Script::after(0);
        loop {
            match self.driver.next_recovery(&mut script, Self::BOARD) {
                Recovery::Done => return Ok(()),
                Recovery::Wait { us } => {
                    let us = if call == Call::FlushAfterDrop { us.min(WAIT_PIECE_US) } else { us };
                    self.delay.delay_us(us).await;
                    self.driver.health.waited(us);
                }
                Recovery::Step(step, bytes) => {
                    self.perform(step, bytes).await?;
                    self.driver.health.start_up_advanced(count_of(bytes));
                }
            }
        }
    }

    pub(super) fn begin_call(&mut self, call: Call) -> Result<(), InputError> {
        if !B::HAS_SECOND_ENABLE && self.driver.chip.has_two_controllers() {
            return Err(InputError::NoSecondEnable);
        }
        self.driver.health.call_begins(call);
        if self.driver.pause == Pause::Undisturbed {
            self.driver.pause = Pause::None;
        }
        Ok(())
    }

    /// Ends a call: leaves the chip with its usual settings, and the cursor at `cursor`.
    pub(crate) async fn finish(&mut self, cursor: Cursor, seek: Seek) -> Outcome<B> {
        let step = self.driver.last_step(&self.driver.chip, cursor, seek, Self::BOARD);
        self.perform(&step, &[]).await?;
        self.driver.cursor = cursor;
        Ok(())
    }

    /// A call with no steps of its own, which only brings the chip in step.
    pub(crate) async fn settle(&mut self) -> Outcome<B> {
        self.recover(Call::Other).await?;
        self.finish(self.driver.cursor, Seek::Later).await
    }

    /// A call that only moves the cursor.
    pub(super) async fn move_cursor(&mut self, cursor: Cursor) -> Outcome<B> {
        self.recover(Call::Other).await?;
        self.finish(cursor, Seek::Now).await
    }

    /// Recovers, and performs the steps of a sequence. The call is not finished yet.
    pub(crate) async fn run(&mut self, sequence: impl Fn(&C, &mut Script)) -> Outcome<B> {
        self.recover(Call::Other).await?;
        let mut done = 0;
        loop {
            let mut script = Script::after(done);
            sequence(&self.driver.chip, &mut script);
            let Some((step, bytes)) = script.step() else { return Ok(()) };
            self.perform(step, bytes).await?;
            done += count_of(bytes);
        }
    }

    /// A whole call that consists of a sequence, after which the cursor is at `cursor`.
    pub(super) async fn call(
        &mut self,
        cursor: Cursor,
        sequence: impl Fn(&C, &mut Script),
    ) -> Outcome<B> {
        self.run(sequence).await?;
        self.finish(cursor, Seek::Now).await
    }

    /// A whole call whose sequence gives the chip the modes of `chip`. The cursor stays put.
    pub(super) async fn change(
        &mut self,
        chip: C,
        sequence: impl Fn(&C, &mut Script),
    ) -> Outcome<B> {
        self.change_and_move(chip, self.driver.cursor, sequence).await
    }

    /// The same with a new cursor. The driver keeps modes and cursor only on success.
    pub(super) async fn change_and_move(
        &mut self,
        chip: C,
        cursor: Cursor,
        sequence: impl Fn(&C, &mut Script),
    ) -> Outcome<B> {
        self.run(move |_, script| sequence(&chip, script)).await?;
        let step = self.driver.last_step(&chip, cursor, Seek::Now, Self::BOARD);
        self.perform(&step, &[]).await?;
        (self.driver.chip, self.driver.cursor) = (chip, cursor);
        Ok(())
    }
}
