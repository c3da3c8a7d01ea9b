//! Sending a buffered screen a few bytes at a time.
//!
//! A slice goes through the same three parts as a whole flush, but can stop before any byte. It keeps
//! no state of its own: the driver knows how far the start-up has come, and the screen how far its
//! frame has.

use super::{Bus, CharLcd, DelayNs, twin};
use crate::bus::Kind;
use crate::chip::Chip;
use crate::driver::{Call, Pause, Recovery, Seek, Setting};
use crate::engine::script::{Script, count_of};
use crate::engine::step::{Action, Step};
use crate::screen::Screen;
use crate::text::Codes;
use crate::{Error, InputError, Progress, Slice};

type Sliced<T, B> = Result<T, Error<<B as Bus>::Error>>;

/// # Buffered screens, in slices
#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Does as much of a [`flush`](Self::flush) as `slice` allows, and says what is left.
    ///
    /// Start-up, healing and glyphs come in slices too, and their long waits are left to you. Draw
    /// between slices as you like: a frame is finished as it was when its first slice began, and
    /// then the latest follows. Other calls are allowed too, and sit out any wait that is left.
    /// [The manual](crate::manual::screen#in-slices) says what they cost the slices.
    ///
    /// ```
    /// use char_lcd::{Progress, Slice, screen::Screen};
    /// # use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
    /// # use char_lcd_sim::{self as sim, Panel, Sim, Wiring};
    /// # let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    /// # let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 400_000), 0x27);
    /// # let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), sim.delay());
    /// # let other_work_for_1_ms = || sim.advance(std::time::Duration::from_millis(1));
    ///
    /// let mut screen = Screen::<16, 2>::new();
    /// screen.print("Pump running");
    /// while lcd.flush_slice(&mut screen, Slice::of_bytes(2).after_us(1000))? != Progress::Done {
    ///     other_work_for_1_ms();
    /// }
    /// # assert_eq!(sim.rows()[0], "Pump running    ");
    /// # sim.assert_no_violations();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`flush`](Self::flush), and [`InputError::Value`] for a slice of no bytes.
    pub async fn flush_slice<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLUMNS, ROWS>,
        slice: Slice,
    ) -> Result<Progress, Error<B::Error>> {
        self.driver.check_fit(COLUMNS, ROWS)?;
        if slice.bytes == 0 {
            return Err(InputError::Value.into());
        }
        if self.driver.shows(screen) {
            return Ok(Progress::Done);
        }
        let pause = self.driver.pause;
        if pause == Pause::Undisturbed {
            self.driver.health.waited(slice.rested_us);
        }
        if self.has_lost_phase() {
            self.ask_for_reset().await?;
        }
        self.begin_call(Call::Flush)?;

        let mut left = usize::from(slice.bytes);
        if let Some(progress) = self.recover_in_slice(&mut left).await? {
            self.driver.pause = Pause::Undisturbed;
            return Ok(progress);
        }
        self.driver.adopt(screen);

        // Whether it is for other calls that this slice has to find its place, and nothing is sent yet.
        let mut is_crowded_out = pause == Pause::None && screen.is_under_way();
        let (gap, mut bytes) = (self.bus.longest_cheap_gap(), Codes::new());
        while let Some((place, step)) = self.driver.next_write(screen, gap, &mut bytes) {
            let Some(bytes) = self.make_ready(&step, &bytes, &mut left).await? else {
                let reserves = is_crowded_out || matches!(pause, Pause::Reserved(_));
                let address = step.needs.address.filter(|_| reserves);
                self.driver.pause = address.map_or(Pause::Undisturbed, Pause::Reserved);
                return Ok(Progress::More);
            };
            screen.write_begins(place, bytes.len());
            self.perform(&step, bytes).await?;
            screen.write_ended(place, bytes);
            is_crowded_out = false;
        }

        self.driver.end_flush(screen.visible_cursor());
        let driver = &self.driver;
        let step = driver.last_step(&driver.chip, driver.cursor, Seek::Later, Self::BOARD);
        if self.make_ready(&step, &[], &mut left).await?.is_none() {
            self.driver.pause = Pause::Undisturbed;
            return Ok(Progress::More);
        }
        Ok(Progress::Done)
    }

    /// As [`recover`](Self::recover), within the bytes that are `left` and with no long wait. Returns
    /// what to tell the caller, if the slice has to end here.
    async fn recover_in_slice(&mut self, left: &mut usize) -> Sliced<Option<Progress>, B> {
        let mut script = Script::after(0);
        loop {
            let (mut step, bytes) = match self.driver.next_recovery(&mut script, Self::BOARD) {
                Recovery::Done => return Ok(None),
                Recovery::Wait { us: 0 } => continue,
                Recovery::Wait { us } => return Ok(Some(Progress::Wait { us })),
                Recovery::Step(step, bytes) => (*step, bytes),
            };
            let Some(bytes) = self.make_ready(&step, bytes, left).await? else {
                return Ok(Some(Progress::More));
            };
            if let Action::Send { kind: kind @ Kind::Slow, .. } = &mut step.action {
                *kind = Kind::Unattended;
                self.driver.health.owe(self.driver.chip.access(Kind::Slow).execution_us.into());
            }
            self.perform(&step, bytes).await?;
            self.driver.health.start_up_advanced(count_of(bytes));
        }
    }

    /// Sends the settings that `step` needs, and returns as many of its `bytes` as can follow. Both are
    /// taken from `left`. Returns `None` if that ran out before the step could begin.
    async fn make_ready<'a>(
        &mut self,
        step: &Step,
        bytes: &'a [u8],
        left: &mut usize,
    ) -> Sliced<Option<&'a [u8]>, B> {
        loop {
            // An address can go in one write with its data only if there is room for both.
            let unpacked = Step::only(step.needs);
            // On a copy, since asking for an instruction notes it as sent.
            let mut settings = self.driver.settings;
            let next = settings.next_for::<C>(if *left > 1 { step } else { &unpacked });
            let Some(Setting { instruction, to }) = next else {
                if step.action == Action::Nothing {
                    return Ok(Some(bytes));
                }
                *left -= usize::from(settings.packed_address::<C>(step).is_some());
                break;
            };
            if *left == 0 {
                return Ok(None);
            }
            self.driver.settings = settings;
            self.write(Kind::Instruction, to, None, &[instruction]).await?;
            *left -= 1;
        }
        if *left == 0 {
            return Ok(None);
        }
        let bytes = bytes.get(..*left).unwrap_or(bytes);
        *left -= count_of(bytes);
        Ok(Some(bytes))
    }
}
