//! The single probes of a self-test, made by a driver of its own.

use super::rewired::{PATIENCE, Rewired};
use super::{Bus, CharLcd, DelayNs, Guarded, Outcome, ReadBus, twin};
use crate::bus::Kind;
use crate::bus::protocol::Sealed;
use crate::chip::ReadableChip;
use crate::diagnosis::Fault;
use crate::diagnosis::echo::{Echo, Evidence, PATTERNS, SAMPLES};
use crate::diagnosis::swap::Swap;
use crate::diagnosis::tally::Tally;
use crate::driver::Driver;
use crate::engine::address::{Address, SET_ADDRESS, controller_of};
use crate::engine::step::Step;
use crate::{Error, Switch};

pub(super) type Bench<'a, B, C, D> = CharLcd<Rewired<'a, B>, C, &'a mut D>;
type Probed<T, B> = Result<T, Error<<B as Bus>::Error>>;

/// Enough for all 128 addresses, even if the chip takes each byte for a nibble.
const FLOOD_BYTES: u16 = 272;
const BUSY: u8 = 0x80;

impl<B: Bus, C: ReadableChip, D> CharLcd<B, C, D> {
    /// A new driver on the same hardware, which keeps the display off.
    pub(super) fn bench(&mut self) -> Bench<'_, B, C, D> {
        let mut driver = Driver::new(self.driver.chip);
        driver.chip.set_controls(driver.chip.controls().with_display(Switch::Off));
        let delay = Guarded { inner: &mut self.delay.inner, margin_us: self.delay.margin_us };
        CharLcd { driver, bus: Rewired::new(&mut self.bus), delay, write_error: Default::default() }
    }
}

#[twin]
impl<B: ReadBus, C: ReadableChip, D: DelayNs> Bench<'_, B, C, D> {
    /// Tries one pattern on the controller at `base`. Swapping D6 and D7 swaps the two RAMs, so it
    /// takes both to pass the wiring.
    pub(super) async fn try_ram(&mut self, base: u8, invert: u8) -> Probed<Tally, B> {
        let mut tally = self.try_cells(base, invert).await?;
        if !tally.is_garbled() {
            self.try_glyphs(base, invert, &mut tally).await?;
        }
        Ok(tally)
    }

    /// Fills display RAM as its address counts up, and reads each cell by its address. Swapped
    /// lines cancel out in a byte that comes back, but not in that count.
    pub(super) async fn try_cells(&mut self, base: u8, invert: u8) -> Probed<Tally, B> {
        // An odd factor gives each cell its own code, and each line both levels.
        let code = |address: u8| address.wrapping_mul(37) ^ invert;
        let (cells, mut tally) = (cells(self.driver.chip, base), Tally::default());
        for address in cells.clone() {
            self.run(|_, script| script.write(address, &[code(address)])).await?;
        }
        for address in cells {
            let mut read = [0];
            self.read_ddram(address, &mut read).await?;
            let bits = u8::from_le_bytes(read) ^ code(address);
            tally.note(bits, Fault::DisplayRam { address, bits });
            if tally.is_garbled() {
                break;
            }
        }
        Ok(tally)
    }

    async fn try_glyphs(&mut self, base: u8, invert: u8, tally: &mut Tally) -> Outcome<B> {
        let ram = self.driver.chip.glyph_ram();
        let dots = |slot: u8, row: u8| ((slot * 3 + row) ^ invert) & 0x1F;
        for slot in 0..ram.count {
            let rows: [u8; 11] = core::array::from_fn(|row| dots(slot, row as u8));
            self.define_glyph(slot, rows.get(..ram.height()).unwrap_or(&rows)).await?;
        }
        for slot in 0..ram.count {
            let mut rows = [0; 11];
            let rows = rows.get_mut(..ram.height()).unwrap_or_default();
            self.read_ram(base, Address::pattern(ram.address(slot)), rows).await?;
            for (row, read) in (0..).zip(rows) {
                let bits = *read & 0x1F ^ dots(slot, row);
                tally.note(bits, Fault::GlyphRam { slot, row, bits });
            }
        }
        Ok(())
    }

    /// Whether the display works once the driver itself makes up for `swap`.
    pub(super) async fn try_swap(&mut self, base: u8, swap: Swap) -> Probed<bool, B> {
        // What was sent last may have arrived as Clear.
        self.delay.delay_us(self.longest_us().into()).await;
        self.bus.swap = swap;
        self.driver.health.lines_rewired();
        Ok(!self.try_ram(base, 0).await?.is_garbled())
    }

    /// Sends bytes to RAM and back in ways that need few instructions to arrive, or none.
    pub(super) async fn gather_evidence(&mut self, base: u8) -> Probed<Evidence, B> {
        let mut evidence = Evidence::default();
        if C::WIDTH_IS_STRAPPED {
            // Whichever line is bad, one of these places is still in RAM when it arrives.
            for address in cells(self.driver.chip, base).filter(|at| matches!(at % 16, 0 | 11)) {
                evidence.add(&self.echo_at(address).await?);
            }
        } else {
            let (echo, statuses) = self.flood(base).await?;
            evidence.add(&echo);
            evidence.add_statuses(&echo, &statuses);
        }
        Ok(evidence)
    }

    /// For a KS0094, where a flood would reach the test register. Return Home stands in for an
    /// address that does not arrive.
    async fn echo_at(&mut self, address: u8) -> Probed<Echo, B> {
        let mut echo = Echo::default();
        for (samples, pattern) in echo.iter_mut().zip(PATTERNS) {
            self.lose_address().await?;
            self.run(|_, script| script.write(address, &[pattern; SAMPLES])).await?;
            self.lose_address().await?;
            self.read_ddram(address, samples).await?;
        }
        Ok(echo)
    }

    async fn lose_address(&mut self) -> Outcome<B> {
        self.run(C::home).await?;
        self.driver.settings.forget_address();
        Ok(())
    }

    /// Fills all of the RAM with one byte, so that it comes back wherever the address counter is.
    /// Gives that echo, and what the status register read as.
    async fn flood(&mut self, base: u8) -> Probed<(Echo, Echo), B> {
        let (mut echo, mut statuses) = (Echo::default(), Echo::default());
        for ((samples, status), pattern) in echo.iter_mut().zip(&mut statuses).zip(PATTERNS) {
            // Either nibble of this selects display RAM, and it lasts out a Clear.
            self.send(Kind::Slow, base, SET_ADDRESS | SET_ADDRESS >> 4).await?;
            for _ in 0..FLOOD_BYTES {
                self.send(Kind::Data, base, pattern).await?;
            }
            // The first read after a write is not from RAM.
            for _ in 0..2 {
                self.read(Kind::Data, base, samples).await?;
            }
            self.read(Kind::Instruction, base, status).await?;
        }
        Ok((echo, statuses))
    }

    /// Halves in on the wait after which one look finds the busy flag clear. Polling would count
    /// the MCU's own time again with each look.
    pub(super) async fn time_clear(&mut self) -> Probed<Option<u16>, B> {
        if !B::Protocol::is_direct() || !self.driver.chip.access(Kind::Slow).can_poll() {
            return Ok(None);
        }
        let limit_us = self.longest_us();
        let (mut busy_us, mut ready_us) = (0, limit_us);
        while ready_us - busy_us > 1 {
            let (us, mut status) = (busy_us.midpoint(ready_us), [0]);
            self.settle().await?;
            self.bus.patience = 0;
            self.run(C::clear).await?;
            self.bus.patience = PATIENCE;
            self.delay.delay_us(us.into()).await;
            self.read(Kind::Instruction, 0, &mut status).await?;
            self.delay.delay_us((limit_us - us).into()).await;
            *if status >= [BUSY] { &mut busy_us } else { &mut ready_us } = us;
        }
        Ok((ready_us < limit_us).then_some(ready_us + u16::from(self.delay.margin_us)))
    }

    async fn send(&mut self, kind: Kind, base: u8, byte: u8) -> Outcome<B> {
        self.transfer(Step::Byte { kind, to: controller_of(base), byte }, &[]).await
    }

    /// The longest that the chip is given for anything, short of overflowing a report.
    fn longest_us(&self) -> u16 {
        let clear_us = self.driver.chip.access(Kind::Slow).execution_us;
        clear_us.saturating_mul(PATIENCE).min(u16::MAX - u16::from(u8::MAX))
    }
}

/// The addresses of display RAM in the controller at `base`.
fn cells(chip: impl ReadableChip, base: u8) -> impl Iterator<Item = u8> + Clone {
    (base..=base | 0x7F).filter(move |&address| chip.holds(address, 1))
}
