//! What bytes that went to RAM and back say about the lines.
//!
//! An *echo* is what RAM reads as after it was filled with each of four patterns. The self-test
//! takes echoes only once it knows that the wiring is at fault.

use super::swap::wired;
use super::{DataLines, Fault};
use crate::bus::Width;

/// They give each line both levels. Their two nibbles are equal, so it does not matter whether the
/// chip is in 4-bit or 8-bit mode, or half a byte out of step.
pub const PATTERNS: [u8; 4] = [0x00, 0xFF, 0x55, 0xAA];
/// How many neighbouring cells are read after each pattern.
pub const SAMPLES: usize = 4;

/// The samples, for each of the [`PATTERNS`] in turn.
pub type Echo = [[u8; SAMPLES]; PATTERNS.len()];

/// The data lines that are stuck at each level, one bit for each.
#[derive(Clone, Copy, Debug)]
struct Stuck {
    low: u8,
    high: u8,
}

impl Stuck {
    /// The lines that would give `echo`, if stuck lines explain all of it.
    fn explaining(echo: &Echo) -> Option<Self> {
        // What is high after 00h is stuck high, and what is low after FFh is stuck low.
        let [[high, ..], [not_low, ..], ..] = *echo;
        let explains =
            |(samples, sent): (&[u8; SAMPLES], u8)| *samples == [sent & not_low | high; SAMPLES];
        echo.iter().zip(PATTERNS).all(explains).then_some(Self { low: !not_low, high })
    }

    const fn working_lines(self) -> u32 {
        (self.low | self.high).count_zeros()
    }
}

/// What the echoes so far have shown.
#[derive(Debug, Default)]
pub struct Evidence {
    /// Of the echoes that stuck lines explain, that in which most lines worked.
    stuck: Option<Stuck>,
    /// Whether some byte had lines at both levels. Lines that nothing drives all read alike, so the
    /// chip must have answered.
    has_answer: bool,
    /// Whether 00h and FFh both came back. They do even over two lines that touch.
    takes_writes: bool,
    /// Whether reads gave the same with RS low as with RS high.
    ignores_rs: bool,
}

impl Evidence {
    pub fn add(&mut self, echo: &Echo) {
        self.has_answer |= echo.as_flattened().iter().any(|byte| !matches!(byte, 0x00 | 0xFF));
        self.takes_writes |= echo.starts_with(&[[0x00; SAMPLES], [0xFF; SAMPLES]]);
        let best = self.stuck.map_or(0, Stuck::working_lines);
        self.stuck =
            Stuck::explaining(echo).filter(|stuck| stuck.working_lines() > best).or(self.stuck);
    }

    /// Takes what the status register read as straight after each part of `echo`.
    pub fn add_statuses(&mut self, echo: &Echo, statuses: &Echo) {
        // Reads that never change say nothing about RS.
        self.ignores_rs = echo == statuses && !echo.iter().all(|samples| samples == &echo[0]);
    }

    /// The fault to report if no swap makes the display work.
    pub fn fault(&self, width: Width) -> Fault {
        let lines = |bits: u8| DataLines(bits & wired(width));
        match self.stuck {
            _ if self.ignores_rs => Fault::RegisterSelect,
            None if self.takes_writes => Fault::Unexplained,
            None if self.has_answer => Fault::WritesIgnored,
            None => Fault::NoAnswer,
            Some(Stuck { low, .. }) if lines(low).0 != 0 => Fault::StuckLow(lines(low)),
            // A bad upper line can leave a KS0066 on four bits, where it lets go of D0 to D3.
            Some(Stuck { high, .. }) if high > 0x0F && high & 0x0F == 0x0F => {
                Fault::StuckHighOrOpen(lines(high & 0xF0))
            }
            Some(Stuck { high, .. }) if lines(high).0 != 0 => Fault::StuckHighOrOpen(lines(high)),
            Some(_) => Fault::Unexplained,
        }
    }

    /// Whether a swap could explain this, and so is worth searching for. Swapped lines echo as
    /// sound ones do, unless the swap has put the chip in 4-bit mode, where four lines seem open.
    pub fn allows_a_swap(&self) -> bool {
        let fits = |stuck: Stuck| stuck.low == 0 && matches!(stuck.high.count_ones(), 0 | 4);
        !self.ignores_rs && self.stuck.is_some_and(fits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_lines_that_touch_are_not_blamed_on_another() {
        // Low wins between D4 and D5.
        let mut evidence = Evidence::default();
        evidence.add(&[0x00, 0xFF, 0x44, 0x88].map(|byte| [byte; SAMPLES]));
        assert_eq!(evidence.fault(Width::Four), Fault::Unexplained);
        assert!(!evidence.allows_a_swap());
    }
}
