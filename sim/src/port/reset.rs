//! An active-low reset pin.

use crate::line::{Change, Line, Lines};
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{MICROSECOND, Nanos};

#[derive(Debug, Clone, Copy)]
pub(crate) struct ResetTimes {
    pub(crate) pulse: Nanos,
    pub(crate) recovery: Nanos,
}

impl ResetTimes {
    /// Figure 10 and the start-up chart.
    pub(crate) const KS0090I: Self = Self { pulse: 10 * MICROSECOND, recovery: 10 * MICROSECOND };
}

#[derive(Debug, Clone, Copy)]
enum Level {
    Low { since: Nanos },
    High { since: Option<Nanos> },
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct ResetPin {
    times: ResetTimes,
    level: Level,
}

impl ResetPin {
    pub(crate) fn at_power_on(times: ResetTimes, levels: Lines, now: Nanos) -> Self {
        let level = match levels.has(Line::Reset) {
            true => Level::High { since: None },
            false => Level::Low { since: now },
        };
        Self { times, level }
    }

    /// Whether this change ends a pulse that was long enough to reset the chip.
    pub(crate) fn completes_pulse(&mut self, change: Change, report: &mut Report) -> bool {
        match (self.level, change.after.has(Line::Reset)) {
            (Level::High { .. }, false) => self.level = Level::Low { since: report.now },
            (Level::Low { since }, true) => {
                self.level = Level::High { since: Some(report.now) };
                return report.require(Rule::ResetPulse, Some(since), self.times.pulse);
            }
            _ => {}
        }
        false
    }

    pub(crate) fn is_low(self) -> bool {
        matches!(self.level, Level::Low { .. })
    }

    /// Whether the chip takes an access now. Reports it if not.
    pub(crate) fn admits(self, report: &mut Report) -> bool {
        let released = match self.level {
            Level::Low { .. } => Some(report.now),
            Level::High { since } => since,
        };
        report.require(Rule::ResetRecovery, released, self.times.recovery)
    }
}
