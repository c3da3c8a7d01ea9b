//! Execution times and AC limits (ST7032 V1.4 pp. 20 and 44-47, ST7036 V1.1 pp. 27 and 54-57).

use super::{Kind, St703x};
use crate::chip::ks0066::Timing;
use crate::port::parallel::AcLimits;
use crate::port::reset::ResetTimes;
use crate::port::serial::SerialLimits;
use crate::time::{Hertz, MICROSECOND, MILLISECOND, Nanos};

const INITIALISATION: Nanos = 40 * MILLISECOND;

/// The start-up charts wait as long after XRESET as after power-on.
pub(super) const RESET: ResetTimes =
    ResetTimes { pulse: 100 * MICROSECOND, recovery: INITIALISATION };

impl St703x {
    /// Picks a column of an AC table.
    fn column<T>(&self, below_4v5: T, from_4v5: T) -> T {
        if self.millivolts < 4500 { below_4v5 } else { from_4v5 }
    }

    pub(super) fn timing(&self) -> Timing {
        let scaled = |at_380_khz: Nanos| (at_380_khz * 380).div_ceil(self.oscillator_khz.into());
        let (long, short) = (scaled(1080 * MICROSECOND), scaled(26_300));
        let limits = AcLimits {
            cycle: self.column(400, 280),
            width: self.column(200, 120),
            gap: self.column(150, 130),
            control_setup: 20,
            control_hold: 20,
            data_setup: self.column(100, 80),
            data_hold: self.column(40, 20),
            output_delay: self.column(500, 400),
        };
        Timing {
            power_on_wait: INITIALISATION,
            internal_reset: INITIALISATION,
            clear: long,
            home: long,
            command: short,
            data: short,
            address_update: 0,
            busy_flag_recovery: 0,
            eight_bit: limits,
            four_bit: limits,
        }
    }

    pub(super) fn serial_limits(&self) -> SerialLimits {
        SerialLimits {
            clock_cycle: self.column(200, 100),
            clock_high: 20,
            clock_low: self.column(160, 120),
            select_setup: 20,
            select_hold: self.column(350, 200),
            rs_setup: 10,
            rs_hold: self.column(250, 150),
            data_setup: 10,
            data_hold: self.column(10, 20),
        }
    }

    pub(super) fn fastest_i2c(&self) -> Hertz {
        Hertz::new(if self.kind == Kind::St7032 { 400_000 } else { self.column(300_000, 400_000) })
    }
}
