//! What bytes that went to RAM and back say about the lines.

use super::swap::wired;
use super::{DataLines, Fault};
use crate::bus::Width;

/// Their nibbles are equal, so neither the chip's bus width nor its nibble phase matters.
pub const PATTERNS: [u8; 4] = [0x00, 0xFF, 0x55, 0xAA];
pub const SAMPLES: usize = 4;

/// What neighbouring cells read as, after each of the patterns.
pub type Echo = [[u8; SAMPLES]; PATTERNS.len()];

#[derive(Clone, Copy, Debug)]
struct Stuck {
    low: u8,
    high: u8,
}

impl Stuck {
    /// The lines that would give `echo`, if stuck lines explain all of it.
    fn behind(echo: &Echo) -> Option<Self> {
        let [[high, ..], [not_low, ..], ..] = *echo;
        let explains =
            |(samples, sent): (&[u8; SAMPLES], u8)| *samples == [sent & not_low | high; SAMPLES];
        echo.iter().zip(PATTERNS).all(explains).then_some(Self { low: !not_low, high })
    }

    const fn working(self) -> u32 {
        (self.low | self.high).count_zeros()
    }
}

#[derive(Debug, Default)]
pub struct Evidence {
    /// That of the echo in which most lines worked.
    stuck: Option<Stuck>,
    /// Whether a byte had lines at both levels, which no bus at rest has.
    has_answer: bool,
    /// Whether all low and all high both came back, as they do over two lines that touch.
    takes_writes: bool,
    ignores_rs: bool,
}

impl Evidence {
    pub fn add(&mut self, echo: &Echo) {
        self.has_answer |= echo.as_flattened().iter().any(|byte| !matches!(byte, 0x00 | 0xFF));
        self.takes_writes |= echo.starts_with(&[[0x00; SAMPLES], [0xFF; SAMPLES]]);
        let best = self.stuck.map_or(0, Stuck::working);
        self.stuck = Stuck::behind(echo).filter(|stuck| stuck.working() > best).or(self.stuck);
    }

    /// Takes what the status register read as straight after each part of `echo`.
    pub fn add_statuses(&mut self, echo: &Echo, statuses: &Echo) {
        self.ignores_rs = echo == statuses && !echo.iter().all(|samples| samples == &echo[0]);
    }

    /// The fault, unless a swap is found that explains more.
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

    /// Whether all lines work, or four seem open since a swap has put the chip on four bits.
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
