//! Execution times and AC limits of each part.

use crate::port::parallel::AcLimits;
use crate::time::{MICROSECOND, MILLISECOND, Nanos};

/// A member of the KS0066 family. They differ only in timing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// Samsung KS0066.
    Ks0066,
    /// Samsung KS0066U.
    Ks0066u,
    /// Samsung KS0068B.
    Ks0068b,
    /// UMC UM3881.
    Um3881,
    /// Epson SED1278.
    Sed1278,
}

/// The logic supply.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Supply {
    /// 4.5 to 5.5 V.
    V5,
    /// From 2.7 V.
    V3,
}

/// EU-KS0066 section 6.
const POWER_ON_WAIT: Nanos = 40 * MILLISECOND;
/// EU-KS0066 section 5.
const INTERNAL_RESET: Nanos = 10 * MILLISECOND;
/// The waits after the first two writes when initialising by instruction.
pub(super) const WAKE_UP: &[Nanos] = &[4100 * MICROSECOND, 100 * MICROSECOND];

#[derive(Debug, Clone, Copy)]
pub(crate) struct Timing {
    pub(crate) power_on_wait: Nanos,
    /// The part of that wait in which the chip is busy.
    pub(crate) internal_reset: Nanos,
    pub(crate) clear: Nanos,
    pub(crate) home: Nanos,
    pub(crate) command: Nanos,
    pub(crate) data: Nanos,
    pub(crate) address_update: Nanos,
    pub(crate) busy_flag_recovery: Nanos,
    pub(crate) eight_bit: AcLimits,
    pub(crate) four_bit: AcLimits,
}

impl Timing {
    pub(crate) fn of(part: Part, supply: Supply, oscillator_khz: u32) -> Self {
        let khz = u64::from(oscillator_khz);
        let scaled =
            |micros: u64, quoted_khz: u64| (micros * MICROSECOND * quoted_khz).div_ceil(khz);
        // KS0066U Table 7, KS0068B Table 1 and EU-KS0066 Table 3.
        let (quoted_khz, clear, command, data) = match part {
            Part::Ks0066u => (270, 1530, 39, 43),
            Part::Ks0068b => (250, 1640, 40, 46),
            Part::Ks0066 | Part::Um3881 | Part::Sed1278 => (250, 1640, 40, 37),
        };
        let eight_bit = ac_limits(part, supply);
        Self {
            power_on_wait: POWER_ON_WAIT,
            internal_reset: INTERNAL_RESET,
            clear: scaled(clear, quoted_khz),
            home: scaled(clear, quoted_khz),
            command: scaled(command, quoted_khz),
            data: scaled(data, quoted_khz),
            address_update: scaled(4, 250),
            busy_flag_recovery: match part {
                Part::Ks0066u => MILLISECOND.div_ceil(2 * khz),
                _ => 0,
            },
            eight_bit,
            four_bit: match part {
                Part::Um3881 => AcLimits { control_setup: 100, ..eight_bit },
                _ => eight_bit,
            },
        }
    }

    /// The same on a chip that takes nothing for this long after power-on, and anything after it.
    pub(crate) fn deaf_for(self, time: Nanos) -> Self {
        Self { power_on_wait: time, internal_reset: time, ..self }
    }
}

/// EU-KS0066 section 3.2, KS0066U Tables 12 and 13, and the KS0068B's AC characteristics.
fn ac_limits(part: Part, supply: Supply) -> AcLimits {
    let (cycle, width, control_setup, control_hold, data_setup, output_delay) = match (part, supply)
    {
        (Part::Ks0066 | Part::Sed1278 | Part::Ks0068b, Supply::V5) => (500, 220, 40, 10, 60, 120),
        (Part::Ks0066u, Supply::V5) => (500, 230, 40, 10, 80, 120),
        (Part::Um3881, Supply::V5) => (500, 300, 60, 10, 100, 190),
        (Part::Ks0068b, Supply::V3) => (1400, 400, 60, 20, 140, 360),
        // Inferred for the UM3881 and SED1278, which have no 3 V table.
        (_, Supply::V3) => (1000, 450, 60, 20, 195, 360),
    };
    AcLimits {
        cycle,
        width,
        gap: width,
        control_setup,
        control_hold,
        data_setup,
        data_hold: 10,
        output_delay,
    }
}
