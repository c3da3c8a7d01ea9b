//! How fast each part of the family is.

use crate::InputError;
use crate::bus::Kind;
use crate::bus::{Access, StrobeTiming};
use crate::engine::restart::Doubts;

/// A member of the KS0066 family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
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

/// The supply voltage of the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 4.5 V to 5.5 V.
    V5,
    /// 2.7 V to 4.5 V, or to 3.3 V on a KS0068B.
    V3,
}

/// The slowest that a part's own oscillator may run.
const SLOWEST_KHZ: u16 = 190;
/// Real modules take up to 2.4 ms to clear, against 2.18 ms by the sheets.
const SAFE_CLEAR_US: u16 = 2500;
// KS0066, section 6: Initializing by Instruction.
const POWER_ON_MS: u16 = 40;
const FIRST_WAKE_US: u16 = 4100;
const WAKE_US: u16 = 100;
/// The longest wait for power-on that can be set.
const LONGEST_MS: u16 = 4000;
/// The worst of each figure over all parts and supplies.
const SAFE_STROBE: StrobeTiming = StrobeTiming::new(100, 450, 1400);

/// Execution times as a datasheet quotes them.
struct Quoted {
    khz: u32,
    instruction_us: u32,
    data_us: u32,
    clear_us: u32,
}

/// KS0066U, Table 7.
const KS0066U: Quoted = Quoted { khz: 270, instruction_us: 39, data_us: 43, clear_us: 1530 };
/// KS0068B, Table 1.
const KS0068B: Quoted = Quoted { khz: 250, instruction_us: 40, data_us: 46, clear_us: 1640 };
/// KS0066, Table 3, which covers the UM3881 and SED1278. Data includes tADD.
const KS0066: Quoted = Quoted { data_us: 37 + 4, ..KS0068B };

/// The waits of a KS0066. Times are rounded up to whole microseconds.
///
/// ```
/// use char_lcd::chip::ks0066::{Part, Supply, Timing};
///
/// let known = Timing::at_oscillator(Part::Ks0066u, Supply::V5, 270)?;
/// let slow_clone = Timing::SAFE.with_clear_us(5000).with_power_on_ms(100);
/// # Ok::<(), char_lcd::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    strobe: StrobeTiming,
    instruction_us: u16,
    data_us: u16,
    clear_us: u16,
    pub(crate) power_on_ms: u16,
}

impl Timing {
    /// The default: right for any part, at either supply, with its oscillator at 190 kHz.
    pub const SAFE: Self =
        Self::scaled(&KS0066U, SAFE_STROBE, SLOWEST_KHZ).with_clear_us(SAFE_CLEAR_US);

    /// The datasheet's times for a part whose oscillator may be as slow as 190 kHz.
    pub const fn new(part: Part, supply: Supply) -> Self {
        Self::scaled(part.quoted(), part.strobe(supply), SLOWEST_KHZ)
    }

    /// The datasheet's times for a part whose oscillator runs at `khz` or faster.
    ///
    /// # Errors
    ///
    /// [`InputError::Value`] outside 125 to 410 kHz, the widest range of an external clock.
    pub const fn at_oscillator(part: Part, supply: Supply, khz: u16) -> Result<Self, InputError> {
        match khz {
            125..=410 => Ok(Self::scaled(part.quoted(), part.strobe(supply), khz)),
            _ => Err(InputError::Value),
        }
    }

    /// Sets the wait after an instruction other than Clear and Return Home.
    ///
    /// The pause after a clear busy flag is a part of this, so do not shorten it on a bus with RW.
    #[must_use]
    pub const fn with_instruction_us(mut self, instruction_us: u16) -> Self {
        self.instruction_us = instruction_us;
        self
    }

    /// Sets the wait after a byte of data.
    #[must_use]
    pub const fn with_data_us(mut self, data_us: u16) -> Self {
        self.data_us = data_us;
        self
    }

    /// Sets the wait after Clear and Return Home.
    #[must_use]
    pub const fn with_clear_us(mut self, clear_us: u16) -> Self {
        self.clear_us = clear_us;
        self
    }

    /// Sets the wait with which `init` begins, and the call after a failure. It is 40 ms
    /// otherwise, and at most 4 s.
    #[must_use]
    pub const fn with_power_on_ms(mut self, power_on_ms: u16) -> Self {
        self.power_on_ms = if power_on_ms < LONGEST_MS { power_on_ms } else { LONGEST_MS };
        self
    }

    /// Sets the AC timing, as for a long cable.
    #[must_use]
    pub const fn with_strobe(self, strobe: StrobeTiming) -> Self {
        Self { strobe, ..self }
    }

    /// The wait before the first write of a start-up.
    pub(crate) const fn before_wake_us(&self, doubts: Doubts) -> u32 {
        let power_us =
            if doubts.contains(Doubts::POWER) { self.power_on_ms as u32 * 1000 } else { 0 };
        power_us + if doubts.contains(Doubts::BUSY) { self.clear_us as u32 } else { 0 }
    }

    /// The wait after that first write. A chip that held half a byte may have joined the two into
    /// Return Home, so it is never shorter than that takes.
    pub(crate) fn after_wake_us(&self, doubts: Doubts) -> u32 {
        let chart_us = if doubts.contains(Doubts::MODES) { FIRST_WAKE_US } else { 0 };
        self.clear_us.max(chart_us).into()
    }

    pub(crate) fn access(&self, kind: Kind) -> Access<'_> {
        let execution_us = match kind {
            Kind::Data => self.data_us,
            Kind::Slow => self.clear_us,
            Kind::Wake if self.instruction_us < WAKE_US => WAKE_US,
            _ => self.instruction_us,
        };
        // Half an oscillator period must follow a clear busy flag (KS0066U, Table 7). An
        // instruction takes at least ten periods, so a twentieth of its time covers that. 13/256 is
        // just over a twentieth, and needs no division.
        let settle_us = (u32::from(self.instruction_us) * 13 / 256) as u16 + 1;
        Access { execution_us, settle_us, ..Access::immediate(kind, &self.strobe) }
    }

    /// The quoted times, for an oscillator at `khz`. An instruction takes a fixed number of its
    /// periods.
    const fn scaled(quoted: &Quoted, strobe: StrobeTiming, khz: u16) -> Self {
        /// Takes thousandths of a period, and rounds up. `div_ceil` could panic.
        const fn us_at(millicycles: u32, khz: u16) -> u16 {
            match millicycles.saturating_sub(1).checked_div(khz as u32) {
                Some(us) => us as u16 + 1,
                None => u16::MAX,
            }
        }
        let Quoted { khz: quoted_khz, instruction_us, data_us, clear_us } = *quoted;
        Self {
            strobe,
            instruction_us: us_at(instruction_us * quoted_khz, khz),
            data_us: us_at(data_us * quoted_khz, khz),
            clear_us: us_at(clear_us * quoted_khz, khz),
            power_on_ms: POWER_ON_MS,
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::SAFE
    }
}

impl Part {
    const fn quoted(self) -> &'static Quoted {
        match self {
            Self::Ks0066u => &KS0066U,
            Self::Ks0068b => &KS0068B,
            Self::Ks0066 | Self::Um3881 | Self::Sed1278 => &KS0066,
        }
    }

    /// KS0066U, Tables 12 and 13; KS0068B, AC Characteristics; KS0066, section 3.2.
    const fn strobe(self, supply: Supply) -> StrobeTiming {
        match (self, supply) {
            (Self::Ks0066u, Supply::V5) => StrobeTiming::new(40, 230, 500),
            (Self::Ks0066 | Self::Ks0068b | Self::Sed1278, Supply::V5) => {
                StrobeTiming::new(40, 220, 500)
            }
            // The set-up time of 4-bit mode, which is the longer.
            (Self::Um3881, Supply::V5) => StrobeTiming::new(100, 300, 500),
            (Self::Ks0066 | Self::Ks0066u, Supply::V3) => StrobeTiming::new(60, 450, 1000),
            (Self::Ks0068b, Supply::V3) => StrobeTiming::new(60, 400, 1400),
            // Their sheet has no 3 V table.
            (Self::Um3881 | Self::Sed1278, Supply::V3) => SAFE_STROBE,
        }
    }
}
