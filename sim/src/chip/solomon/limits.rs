//! Waits and AC limits (US2066 5.7 and Tables 10-2 to 10-5, SSD1803A 13.4 and Tables 12-3 to 12-6).

use super::Kind;
use crate::port::parallel::AcLimits;
use crate::port::reset::ResetTimes;
use crate::port::serial::SerialLimits;
use crate::time::{MICROSECOND, MILLISECOND, Nanos};

pub(super) const FASTEST_I2C_HZ: u32 = 400_000;
pub(super) const LONGEST_SERIAL_CYCLE: Nanos = 20 * MICROSECOND;

/// The US2066's sheet leaves the data hold time open, so both have the SSD1803A's.
pub(super) const SERIAL: SerialLimits = SerialLimits {
    clock_cycle: MICROSECOND,
    clock_high: 400,
    clock_low: 400,
    select_setup: 60,
    select_hold: 20,
    rs_setup: 0,
    rs_hold: 0,
    data_setup: 200,
    data_hold: 200,
};

impl Kind {
    pub(super) fn power_on_wait(self) -> Nanos {
        match self {
            Self::Us2066 => MILLISECOND,
            Self::Ssd1803a => 5 * MILLISECOND,
        }
    }

    pub(super) fn reset_times(self) -> ResetTimes {
        match self {
            Self::Us2066 => ResetTimes { pulse: 3 * MICROSECOND, recovery: 100 * MICROSECOND },
            Self::Ssd1803a => ResetTimes { pulse: 20 * MICROSECOND, recovery: MILLISECOND },
        }
    }

    pub(super) fn parallel_limits(self, reading: bool) -> AcLimits {
        let (width, gap) = if reading { (155, 250) } else { (55, 50) };
        AcLimits {
            cycle: 400,
            width,
            gap,
            control_setup: 13,
            control_hold: 17,
            data_setup: 35,
            data_hold: match self {
                Self::Us2066 => 18,
                Self::Ssd1803a => 13,
            },
            output_delay: 125,
        }
    }
}
