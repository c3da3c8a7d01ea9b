//! The WS0010 OLED controller, in character mode.

use super::bit;
use super::ks0066::{
    Design, Ks0066State, Map, Panel, Part, Supply, Timing, Variant, family_options,
};
use crate::port::parallel::Access;
use crate::rom::Rom;
use crate::time::{MICROSECOND, MILLISECOND};

/// From the RS0010's sheet, at second hand.
const ZEROS_TO_RESYNC: u8 = 5;

/// Describes an OLED module with a WS0010 or RS0010. The default runs at 250 kHz.
#[derive(Debug, Clone)]
pub struct Ws0010 {
    panel: Panel,
    oscillator_khz: u32,
    sticky_bus_width: bool,
    seed: u64,
}

impl Ws0010 {
    /// A module with this panel.
    pub fn new(panel: Panel) -> Self {
        Self { panel, oscillator_khz: 250, sticky_bus_width: false, seed: 0 }
    }

    /// Makes a function set unable to leave 4-bit mode, so that only five zero nibbles mend a
    /// lost nibble. It is a guess at why warm restarts are reported to garble these modules.
    #[must_use]
    pub fn with_sticky_bus_width(self) -> Self {
        Self { sticky_bus_width: true, ..self }
    }

    family_options!();

    pub(super) fn design(self) -> Design {
        let timing = Timing {
            clear: (6200 * MICROSECOND * 250).div_ceil(self.oscillator_khz.into()),
            home: 0,
            command: 0,
            data: 0,
            address_update: 0,
            ..Timing::of(Part::Ks0066, Supply::V5, self.oscillator_khz).deaf_for(10 * MILLISECOND)
        };
        let state = Ws0010State { font_bank: 0, graphic: false, powered: true };
        Design {
            maps: [Map::one_line(128), Map { lines: 2, length: 64, stride: 0x40 }],
            variant: Variant::Ws0010(Oled { state, sticky: self.sticky_bus_width, zeros: 0 }),
            ..Design::plain(self.panel, timing, self.seed)
        }
    }
}

/// The registers that a WS0010 has beyond those of [`Ks0066State`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ws0010State {
    font_bank: u8,
    graphic: bool,
    powered: bool,
}

impl Ws0010State {
    /// FT1 and FT0: 0 is Japanese, 1 Western I, 2 Russian and 3 Western II.
    pub fn font_bank(&self) -> u8 {
        self.font_bank
    }

    /// G/C: graphic mode, in which the simulated glass is blank.
    pub fn is_graphic(&self) -> bool {
        self.graphic
    }

    /// PWR: the panel's supply is on.
    pub fn is_powered(&self) -> bool {
        self.powered
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Oled {
    pub(crate) state: Ws0010State,
    sticky: bool,
    zeros: u8,
}

impl Oled {
    pub(crate) fn rom(&self) -> Rom {
        [Rom::F00, Rom::Ws0010Bank1, Rom::Sed0h, Rom::Sed0b][usize::from(self.state.font_bank)]
    }

    pub(crate) fn execute(&mut self, core: &mut Ks0066State, instruction: u8) {
        match instruction {
            0x10..=0x1F if instruction & 0b11 == 0b11 => {
                self.state.graphic = bit(instruction, 3);
                self.state.powered = bit(instruction, 2);
            }
            0x20..=0x3F => {
                self.state.font_bank = instruction & 0b11;
                let stuck = self.sticky && !core.is_eight_bit();
                core.execute(if stuck { instruction & !0x10 } else { instruction });
            }
            _ => core.execute(instruction),
        }
    }

    /// Counts a transfer, and says whether it puts the bus back as it was at power-on.
    pub(crate) fn resyncs(&mut self, core: &Ks0066State, access: Access, data: u8) -> bool {
        let zero = !core.is_eight_bit() && access == Access::Write { rs: false } && data < 0x10;
        self.zeros = if zero { self.zeros % ZEROS_TO_RESYNC + 1 } else { 0 };
        self.zeros == ZEROS_TO_RESYNC
    }
}
