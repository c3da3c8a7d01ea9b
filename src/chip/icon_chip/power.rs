//! The power circuits.

use crate::InputError;

const POWER_SAVE: u8 = 0x40;
const POWER_CONTROL: u8 = 0x50;
/// From power circuits on to display on (KS0090i, Initializing by Instruction).
const POWER_UP_MS: u32 = 20;

/// Where the display's clock comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Clock {
    /// The chip's own oscillator.
    #[default]
    Internal,
    /// The CK pin. The oscillator stays off, except in a KS0090i's standby.
    External,
}

/// The four legal uses of the power circuits (KS0094, Table 14; KS0090i, Table 10).
///
/// The voltage converter needs the oscillator, so [`Internal`](Self::Internal) offers no clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PowerMode {
    /// Converter, regulator and followers.
    #[default]
    Internal,
    /// Regulator and followers. The board supplies VOUT.
    ExternalVout(Clock),
    /// Followers alone. The board supplies V0, so contrast has no effect.
    ExternalV0(Clock),
    /// None. The board supplies V0 to V4.
    ExternalBias(Clock),
}

/// The gain `1 + Rb / Ra` of the voltage regulator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ratio(pub(crate) u16);

impl Ratio {
    /// The ratio of a board's two resistors, in any one unit.
    ///
    /// # Errors
    ///
    /// [`InputError::Value`] if `ra` is zero, or the ratio is above 65.
    pub const fn from_resistors(ra: u32, rb: u32) -> Result<Self, InputError> {
        match (rb as u64 * 1000 + ra as u64 / 2).checked_div(ra as u64) {
            Some(thousandths @ ..=64_000) => Ok(Self(1000 + thousandths as u16)),
            _ => Err(InputError::Value),
        }
    }

    pub(crate) const fn thousandths(self) -> u32 {
        self.0 as u32
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PowerState {
    Awake,
    Standby,
    Asleep,
}

#[derive(Clone, Copy, Debug)]
pub struct Power {
    pub mode: PowerMode,
    pub state: PowerState,
    pub extra_ms: u16,
}

impl Power {
    pub const NEW: Self = Self { mode: PowerMode::Internal, state: PowerState::Awake, extra_ms: 0 };

    /// Power Save: OS in bit 1 and PS in bit 0.
    pub const fn save(&self) -> u8 {
        POWER_SAVE
            | match (self.state, self.circuits_and_clock().1) {
                (PowerState::Awake, Clock::Internal) => 0b10,
                (PowerState::Awake, Clock::External) => 0b00,
                (PowerState::Standby, _) => 0b11,
                (PowerState::Asleep, _) => 0b01,
            }
    }

    /// Power Control: VR, VF and VC in bits 2 to 0.
    pub const fn control(&self) -> u8 {
        match self.state {
            PowerState::Awake => POWER_CONTROL | self.circuits_and_clock().0,
            PowerState::Standby | PowerState::Asleep => POWER_CONTROL,
        }
    }

    /// How long the LCD voltages take to rise, or to fall.
    pub const fn settling_us(&self) -> u32 {
        (POWER_UP_MS + self.extra_ms as u32) * 1000
    }

    const fn circuits_and_clock(&self) -> (u8, Clock) {
        match self.mode {
            PowerMode::Internal => (0b111, Clock::Internal),
            PowerMode::ExternalVout(clock) => (0b110, clock),
            PowerMode::ExternalV0(clock) => (0b010, clock),
            PowerMode::ExternalBias(clock) => (0b000, clock),
        }
    }
}
