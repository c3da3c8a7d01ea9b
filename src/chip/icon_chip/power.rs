//! The power circuits.

use crate::InputError;

const POWER_SAVE: u8 = 0x40;
/// OS and PS in Power Save.
const OSCILLATOR: u8 = 0b10;
const SAVING: u8 = 0b01;

const POWER_CONTROL: u8 = 0x50;
/// VR, VF and VC in Power Control.
const REGULATOR: u8 = 0b100;
const FOLLOWERS: u8 = 0b010;
const CONVERTER: u8 = 0b001;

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
    /// Dark, but a KS0090i's oscillator runs on for its static icons.
    Standby,
    Asleep,
}

#[derive(Clone, Copy, Debug)]
pub struct Power {
    pub mode: PowerMode,
    pub state: PowerState,
    /// What the user has added to [`POWER_UP_MS`].
    pub extra_ms: u16,
}

impl Power {
    pub const NEW: Self = Self { mode: PowerMode::Internal, state: PowerState::Awake, extra_ms: 0 };

    /// The instruction Power Save.
    pub const fn save(&self) -> u8 {
        match (self.state, self.clock()) {
            (PowerState::Awake, Clock::Internal) => POWER_SAVE | OSCILLATOR,
            (PowerState::Awake, Clock::External) => POWER_SAVE,
            (PowerState::Standby, _) => POWER_SAVE | OSCILLATOR | SAVING,
            (PowerState::Asleep, _) => POWER_SAVE | SAVING,
        }
    }

    /// The instruction Power Control.
    pub const fn control(&self) -> u8 {
        match self.state {
            PowerState::Awake => POWER_CONTROL | self.circuits(),
            PowerState::Standby | PowerState::Asleep => POWER_CONTROL,
        }
    }

    /// How long the LCD voltages take to rise, or to fall.
    pub const fn settling_us(&self) -> u32 {
        (POWER_UP_MS + self.extra_ms as u32) * 1000
    }

    const fn circuits(&self) -> u8 {
        match self.mode {
            PowerMode::Internal => CONVERTER | REGULATOR | FOLLOWERS,
            PowerMode::ExternalVout(_) => REGULATOR | FOLLOWERS,
            PowerMode::ExternalV0(_) => FOLLOWERS,
            PowerMode::ExternalBias(_) => 0,
        }
    }

    const fn clock(&self) -> Clock {
        match self.mode {
            PowerMode::Internal => Clock::Internal,
            PowerMode::ExternalVout(clock)
            | PowerMode::ExternalV0(clock)
            | PowerMode::ExternalBias(clock) => clock,
        }
    }
}
