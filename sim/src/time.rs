//! The unit of the virtual clock.

use std::time::Duration;

/// A span in nanoseconds, or an instant counted from the start of the simulation.
pub(crate) type Nanos = u64;

pub(crate) const MICROSECOND: Nanos = 1_000;
pub(crate) const MILLISECOND: Nanos = 1_000_000;
pub(crate) const SECOND: Nanos = 1_000_000_000;

pub(crate) fn nanos(duration: Duration) -> Nanos {
    Nanos::try_from(duration.as_nanos()).expect("the virtual clock ends after 584 years")
}

/// A clock rate that is not zero.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Hertz(u64);

impl Hertz {
    #[track_caller]
    pub(crate) fn new(hz: u32) -> Self {
        assert!(hz > 0, "a clock needs a rate above 0 Hz");
        Self(hz.into())
    }

    pub(crate) fn time_of(self, cycles: u64) -> Nanos {
        (cycles * SECOND).div_ceil(self.0)
    }

    /// Rounded up.
    pub(crate) fn cycles_in(self, span: Nanos) -> u64 {
        (span * self.0).div_ceil(SECOND)
    }
}
