//! Sending a buffered screen a few bytes at a time.
//!
//! A slice goes through the same three parts as a whole flush, but can stop before any byte. It keeps
//! no state of its own: the driver knows how far the start-up has come, and the screen how far its
//! frame has.

use super::{Bus, CharLcd, DelayNs, twin};
use crate::bus::Kind;
use crate::chip::Chip;
use crate::driver::{Call, Pause, Seek, screen_write};
use crate::engine::settings::Goal;
use crate::engine::step::Step;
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
        if self.has_lost_phase() {
            self.ask_for_reset().await?;
        }
        let before = self.driver.pause;
        self.begin_call(Call::Flush)?;
        if before == Pause::Undisturbed {
            self.driver.health.waited(slice.rested_us);
        }
        let mut left = usize::from(slice.bytes);
        let progress = self.perform_within(None, &mut left).await?;
        if progress != Progress::Done {
            self.driver.pause = Pause::Undisturbed;
            return Ok(progress);
        }
        self.driver.adopt(screen);

        // Whether other calls have made this slice find its place again, and it has sent no cell yet.
        let mut is_crowded_out = before == Pause::None && screen.is_under_way();
        let (gap, mut bytes) = (self.bus.longest_cheap_gap(), Codes::new());
        while let Some((place, address)) = self.driver.next_write(screen, gap, &mut bytes) {
            let mut goal = screen_write(&self.driver.chip, address, &bytes);
            self.perform_within(Some(&mut goal), &mut left).await?;
            let sent = bytes.get(..bytes.len() - goal.bytes.len()).unwrap_or_default();
            if sent.is_empty() {
                let reserves = is_crowded_out || matches!(before, Pause::Reserved(_));
                self.driver.pause =
                    if reserves { Pause::Reserved(address) } else { Pause::Undisturbed };
                return Ok(Progress::More);
            }
            screen.write_ended(place, sent);
            is_crowded_out = false;
        }

        self.driver.end_flush(screen.visible_cursor());
        let driver = &self.driver;
        let mut goal = driver.end_of_call(&driver.chip, driver.cursor, Seek::Later, Self::BOARD);
        let progress = self.perform_within(Some(&mut goal), &mut left).await?;
        if progress != Progress::Done {
            self.driver.pause = Pause::Undisturbed;
        }
        Ok(progress)
    }

    /// As [`perform`](Self::perform), but it stops once the bytes that are `left` are spent, and
    /// leaves long waits to the caller.
    async fn perform_within(
        &mut self,
        mut goal: Option<&mut Goal<'_>>,
        left: &mut usize,
    ) -> Sliced<Progress, B> {
        let mut buffer = Codes::new();
        loop {
            if *left == 0 {
                // Asking for a step counts it as made, so this look ahead is taken on copies.
                let (mut driver, mut goal) = (self.driver.clone(), goal.as_deref().copied());
                let next = driver.next_step(goal.as_mut(), &mut buffer, 1, Self::BOARD);
                if !matches!(next, None | Some((Step::Wait { .. }, _))) {
                    return Ok(Progress::More);
                }
            }
            let next = self.driver.next_step(goal.as_deref_mut(), &mut buffer, *left, Self::BOARD);
            let Some((mut step, bytes)) = next else { return Ok(Progress::Done) };
            *left -= match step {
                Step::Wait { us: 0 } => continue,
                Step::Wait { us } => return Ok(Progress::Wait { us }),
                Step::Bytes { address, .. } => usize::from(address.is_some()) + bytes.len(),
                Step::Byte { .. } | Step::Idle | Step::Reset => 1,
            };
            if let Step::Byte { kind: kind @ Kind::Slow, .. } = &mut step {
                *kind = Kind::Unattended;
            }
            self.transfer(step, bytes).await?;
            if let Step::Byte { kind: Kind::Unattended, .. } = step {
                self.driver.health.owe(self.driver.chip.access(Kind::Slow).execution_us.into());
            }
        }
    }
}
