//! The registers and RAM of a US2066 or SSD1803A, as a test sees them.

use fastrand::Rng;

use super::memory::{Memory, Target};
use super::registers::{CONTRAST, FADE, REGULATOR, Registers, VSL_AND_GPIO};
use super::{Kind, Solomon};
use crate::chip::control::DisplayControl;
use crate::chip::ks0066::Supply;
use crate::port::parallel::Nibbles;
use crate::rom::Rom;

/// 1 + Rb/Ra in tenths, by Rab2-0 (SSD1803A Table 9-7).
const GAINS: [u32; 8] = [19, 22, 26, 30, 36, 44, 53, 65];

/// A snapshot of the registers and RAM of a US2066 or SSD1803A.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SolomonState {
    pub(super) kind: Kind,
    supply: Supply,
    pub(super) registers: Registers,
    pub(super) memory: Memory,
    pub(super) nibbles: Nibbles,
}

impl SolomonState {
    /// The code at a DDRAM address, or `None` if the present line mode lacks the address.
    pub fn ddram(&self, address: u8) -> Option<u8> {
        self.memory.ddram(self.registers.map(), address)
    }

    /// All of CGRAM, with the three bits of each byte that do not show.
    pub fn cgram(&self) -> &[u8; 64] {
        &self.memory.cgram
    }

    /// The address counter.
    pub fn address_counter(&self) -> u8 {
        self.memory.address
    }

    /// Whether the address counter points into DDRAM, and not into CGRAM or the icons.
    pub fn addresses_ddram(&self) -> bool {
        self.memory.target == Target::Ddram
    }

    /// Display, cursor and blink.
    pub fn control(&self) -> DisplayControl {
        self.registers.control
    }

    /// Whether the chip has taken one nibble and waits for the other.
    pub fn holds_half_byte(&self) -> bool {
        self.nibbles.is_midway()
    }

    /// RE: the extended instructions are selected.
    pub fn is_extended(&self) -> bool {
        self.registers.extended
    }

    /// IS: the special instructions are selected.
    pub fn is_special(&self) -> bool {
        self.registers.special
    }

    /// SD: the OLED commands are selected.
    pub fn is_in_oled_set(&self) -> bool {
        self.registers.oled_set
    }

    /// The instruction that waits for its parameter: as data after 71h, 72h and 76h, and as a
    /// command after the others.
    pub fn pending_parameter(&self) -> Option<u8> {
        self.registers.pending
    }

    /// The parameter in force for 71h, 76h or an OLED command, or `None` if the chip has no such
    /// instruction. For 72h, see [`rom`](Self::rom).
    pub fn parameter(&self, instruction: u8) -> Option<u8> {
        self.registers.parameters.get(&instruction).copied()
    }

    /// The line mode that N and NW select, from 1 to 4.
    pub fn lines(&self) -> u8 {
        self.registers.map().lines
    }

    /// UD2 and UD1, while DH is set.
    pub fn double_height(&self) -> Option<u8> {
        self.registers.double_height.then_some(self.registers.height_format)
    }

    /// The ROM in use.
    pub fn rom(&self) -> Rom {
        self.registers.rom
    }

    /// Whether BDC and BDS turn the text by 180°, which EA calls the top view.
    pub fn is_turned(&self) -> bool {
        self.registers.scan == (false, true)
    }

    /// From 0 to 255 on a US2066, and from 0 to 63 on an SSD1803A.
    pub fn contrast(&self) -> u8 {
        self.parameter(CONTRAST).unwrap_or(self.registers.lcd.contrast)
    }

    /// While a US2066 fades: whether it does so repeatedly, and the frames in each step.
    pub fn fade(&self) -> Option<(bool, u8)> {
        let fade = self.parameter(FADE).filter(|fade| fade & 0x20 != 0)?;
        Some((fade & 0x10 != 0, 8 * (1 + (fade & 0x0F))))
    }

    /// Whether an SSD1803A is in power-down, or a US2066 at 5 V has its regulator off.
    pub fn is_asleep(&self) -> bool {
        self.registers.lcd.power_down
            || self.supply == Supply::V5 && self.parameter(REGULATOR) == Some(0x00)
    }

    /// Whether a US2066 drives its GPIO pin high.
    pub fn is_gpio_high(&self) -> bool {
        self.parameter(VSL_AND_GPIO).is_some_and(|value| value & 0b11 == 0b11)
    }

    /// An SSD1803A's bias is one over this.
    pub fn bias(&self) -> Option<u8> {
        (self.kind == Kind::Ssd1803a).then_some(match self.registers.lcd.bias {
            (false, false) => 5,
            (false, true) => 4,
            (true, false) => 7,
            (true, true) => 6,
        })
    }

    /// The LCD voltage that an SSD1803A is set to: 2 V × (237 + contrast) / 300 × gain. It is 0
    /// without the booster and the follower, in power-down, and on a US2066.
    pub fn v0_millivolts(&self) -> u32 {
        let lcd = &self.registers.lcd;
        if !lcd.booster || !lcd.follower || lcd.power_down {
            return 0;
        }
        2000 * (237 + u32::from(lcd.contrast)) * GAINS[usize::from(lcd.ratio)] / 3000
    }

    /// Whether every register is as in `other`, those without a method here included. RAM, the
    /// address counter and the display shift do not count.
    pub fn has_settings_of(&self, other: &Self) -> bool {
        self.registers == other.registers
    }

    pub(super) fn at_power_on(design: &Solomon, rng: &mut Rng) -> Self {
        Self {
            kind: design.kind,
            supply: design.supply,
            registers: Registers::after_reset(design),
            memory: Memory::at_power_on(rng),
            nibbles: Nibbles::default(),
        }
    }

    /// What the reset pin does. RAM stays.
    pub(super) fn reset(&mut self, design: &Solomon) {
        self.registers = Registers::after_reset(design);
        self.memory.return_home();
        self.nibbles = Nibbles::default();
    }
}
