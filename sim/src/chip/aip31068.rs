//! The AiP31068: a KS0066U behind a write-only I2C interface.

use std::time::Duration;

use super::ks0066::{Bus, Design, Panel, Part, Supply, Timing, family_options};
use crate::time::{Hertz, MILLISECOND, Nanos, nanos};

/// Describes a module with an AiP31068 at I2C address 3Eh, such as the Grove LCD.
///
/// The default runs at 270 kHz. Real ones run at 190-350 kHz.
#[derive(Debug, Clone)]
pub struct Aip31068 {
    panel: Panel,
    oscillator_khz: u32,
    power_on_time: Nanos,
    seed: u64,
}

impl Aip31068 {
    /// A module with this panel.
    ///
    /// # Panics
    /// If the panel needs two controllers.
    pub fn new(panel: Panel) -> Self {
        assert!(panel.controllers() == 1, "an I2C bus takes only one AiP31068");
        Self { panel, oscillator_khz: 270, power_on_time: 15 * MILLISECOND, seed: 0 }
    }

    /// Sets how long after power-on bytes are lost: 15 ms by the chip's sheet, and about 50 ms by
    /// that of DFRobot's module.
    #[must_use]
    pub fn with_power_on_time(self, time: Duration) -> Self {
        Self { power_on_time: nanos(time), ..self }
    }

    family_options!();

    pub(super) fn design(self) -> Design {
        // Table 3 has the KS0066U's times.
        let timing =
            Timing::of(Part::Ks0066u, Supply::V5, self.oscillator_khz).deaf_for(self.power_on_time);
        Design {
            bus: Bus::I2c { address: 0x3E, fastest: Hertz::new(400_000) },
            ..Design::plain(self.panel, timing, self.seed)
        }
    }
}
