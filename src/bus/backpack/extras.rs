//! What an expander drives besides the chip: the backlight, and the *spare bits*, which are those
//! that the pin map does not use.

use embedded_hal::digital::PinState;

use super::Color;
use crate::Switch;
use crate::bus::PinMap;

/// What the user has chosen for the backlight and the spare bits. Every port value repeats it.
#[derive(Clone, Copy, Debug)]
pub struct Extras {
    pub light: Switch,
    pub color: Color,
    /// The spare bits that are outputs.
    pub outputs: u16,
    /// Those of them that are low.
    pub low: u16,
}

impl Extras {
    // A function, since a constant would be copied with `memcpy`, and that is large on a small MCU.
    pub const fn new() -> Self {
        Self { light: Switch::On, color: Color::White, outputs: 0, low: 0 }
    }

    /// Makes the spare bit in `mask` an output at `level`.
    pub const fn with_output(self, mask: u16, level: PinState) -> Self {
        let low = if matches!(level, PinState::Low) { self.low | mask } else { self.low & !mask };
        Self { outputs: self.outputs | mask, low, ..self }
    }

    /// Without the spare bits that a new pin map has `taken`.
    pub const fn without_bits(self, taken: u16) -> Self {
        Self { outputs: self.outputs & !taken, low: self.low & !taken, ..self }
    }

    /// The port value between transfers, with this backlight and these spare bits.
    pub const fn at_rest<const PORTS: usize, const ENABLES: u8>(
        self,
        map: &PinMap<PORTS, ENABLES>,
    ) -> u16 {
        map.at_rest(if self.light.is_on() { Some(self.color) } else { None }) & !self.low
    }
}
