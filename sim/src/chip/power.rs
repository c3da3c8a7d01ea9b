//! The oscillator and LCD power circuits, which the KS0094 and KS0090i share.

use fastrand::Rng;

use super::bit;
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{MILLISECOND, Nanos};

const SETTLING: Nanos = 20 * MILLISECOND;

/// Where a board gets its LCD voltages. The glass shows nothing in any other power mode.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PowerWiring {
    /// The chip makes them all: VR, VF, VC = 1, 1, 1.
    #[default]
    Internal,
    /// The board supplies VOUT: 1, 1, 0.
    ExternalVout,
    /// The board supplies V0: 0, 1, 0.
    ExternalV0,
    /// The board supplies V0 to V4: 0, 0, 0.
    ExternalBias,
}

impl PowerWiring {
    /// KS0094 Table 14 and KS0090i Table 10.
    fn served_by(circuits: u8) -> Option<Self> {
        match circuits {
            0b111 => Some(Self::Internal),
            0b110 => Some(Self::ExternalVout),
            0b010 => Some(Self::ExternalV0),
            0b000 => Some(Self::ExternalBias),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Board {
    pub(crate) wiring: PowerWiring,
    pub(crate) external_clock: bool,
    pub(crate) seed: u64,
}

/// The builder methods of a chip that has a `board` field.
macro_rules! board_options {
    () => {
        /// Sets where the board gets its LCD voltages. The default is the chip's own circuits.
        #[must_use]
        pub fn with_power_wiring(mut self, wiring: $crate::PowerWiring) -> Self {
            self.board.wiring = wiring;
            self
        }

        /// Feeds a clock to the CK pin, so that the chip runs with its oscillator off.
        #[must_use]
        pub fn with_external_clock(mut self) -> Self {
            self.board.external_clock = true;
            self
        }

        /// Picks the random contents that RAM and registers have at power-on.
        #[must_use]
        pub fn with_seed(mut self, seed: u64) -> Self {
            self.board.seed = seed;
            self
        }
    };
}
pub(crate) use board_options;

/// The power save and power control registers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Power {
    oscillator: bool,
    power_save: bool,
    circuits: u8,
}

impl Power {
    /// OS: the internal oscillator is on.
    pub fn oscillator(&self) -> bool {
        self.oscillator
    }

    /// PS: power save is on.
    pub fn power_save(&self) -> bool {
        self.power_save
    }

    /// VR: the voltage regulator is on.
    pub fn regulator(&self) -> bool {
        bit(self.circuits, 2)
    }

    /// VF: the voltage follower is on.
    pub fn follower(&self) -> bool {
        bit(self.circuits, 1)
    }

    /// VC: the voltage converter is on.
    pub fn converter(&self) -> bool {
        bit(self.circuits, 0)
    }

    pub(crate) fn random(rng: &mut Rng) -> Self {
        Self { oscillator: rng.bool(), power_save: rng.bool(), circuits: rng.u8(..8) }
    }

    pub(crate) fn set_power_save(&mut self, instruction: u8, board: Board, report: &mut Report) {
        self.oscillator = bit(instruction, 1);
        self.power_save = bit(instruction, 0);
        // The sleep chart itself stops the oscillator one step before the converter. So does
        // start-up on an external clock, if the converter happened to be on.
        if !self.power_save && !board.external_clock {
            self.check_converter(report);
        }
    }

    pub(crate) fn set_circuits(&mut self, instruction: u8, report: &mut Report) {
        self.circuits = instruction & 0b111;
        if PowerWiring::served_by(self.circuits).is_none() {
            report.broken_by(Rule::ProhibitedPowerMode, instruction);
        }
        self.check_converter(report);
    }

    fn check_converter(self, report: &mut Report) {
        if self.converter() && !self.oscillator {
            report.broken(Rule::ConverterWithoutOscillator);
        }
    }

    /// False in sleep, where even an external clock drives nothing.
    pub(crate) fn is_clocked(self, board: Board) -> bool {
        self.oscillator || board.external_clock && !self.power_save
    }

    fn is_up(self, board: Board) -> bool {
        self.is_clocked(board)
            && (self.oscillator || !self.converter())
            && !self.power_save
            && PowerWiring::served_by(self.circuits) == Some(board.wiring)
    }
}

/// LCD voltages that take time to settle once they are switched on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Settling {
    time: Nanos,
    up_since: Option<Nanos>,
    in_use: bool,
}

impl Settling {
    pub(crate) fn down(time: Nanos) -> Self {
        Self { time, up_since: None, in_use: false }
    }

    pub(crate) fn follow(&mut self, up: bool, display_on: bool, report: &mut Report) {
        self.up_since = up.then(|| self.up_since.unwrap_or(report.now));
        if up && display_on && !self.in_use {
            report.require(Rule::PowerUpWait, self.up_since, self.time);
        }
        self.in_use = up && display_on;
    }

    pub(crate) fn light_the_glass(&self, now: Nanos) -> bool {
        self.in_use && self.up_since.is_some_and(|since| now - since >= self.time)
    }
}

/// The LCD voltages of a board over time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Voltages {
    board: Board,
    settling: Settling,
}

impl Voltages {
    /// What random registers switch on at power-on is not the driver's doing.
    pub(crate) fn new(board: Board, power: Power, display_on: bool, now: Nanos) -> Self {
        let up = power.is_up(board);
        let settling =
            Settling { time: SETTLING, up_since: up.then_some(now), in_use: up && display_on };
        Self { board, settling }
    }

    pub(crate) fn follow(&mut self, power: Power, display_on: bool, report: &mut Report) {
        self.settling.follow(power.is_up(self.board), display_on, report);
    }

    pub(crate) fn light_the_glass(&self, now: Nanos) -> bool {
        self.settling.light_the_glass(now)
    }
}
