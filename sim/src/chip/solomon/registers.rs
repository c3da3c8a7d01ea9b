//! What the instructions set, and what a reset leaves there.

use std::collections::BTreeMap;

use super::{Kind, Solomon, SolomonInterface};
use crate::chip::control::DisplayControl;
use crate::chip::ks0066::Map;
use crate::chip::st703x::CgramStrap;
use crate::rom::Rom;

// The instructions that take a parameter as data.
pub(super) const REGULATOR: u8 = 0x71;
pub(super) const ROM_SELECTION: u8 = 0x72;
pub(super) const TEMPERATURE: u8 = 0x76;
// The OLED commands, each of which takes a parameter as a command.
pub(super) const FADE: u8 = 0x23;
pub(super) const CONTRAST: u8 = 0x81;
pub(super) const CLOCK: u8 = 0xD5;
pub(super) const PHASES: u8 = 0xD9;
pub(super) const SEGMENT_PINS: u8 = 0xDA;
pub(super) const VCOMH: u8 = 0xDB;
pub(super) const VSL_AND_GPIO: u8 = 0xDC;

/// US2066 Tables 6-2 and 6-3.
const US2066_PARAMETERS: &[(u8, u8)] = &[
    (REGULATOR, 0x5C),
    (FADE, 0x00),
    (CONTRAST, 0x7F),
    (CLOCK, 0x70),
    (PHASES, 0x78),
    (SEGMENT_PINS, 0x10),
    (VCOMH, 0x20),
    (VSL_AND_GPIO, 0x02),
];
/// SSD1803A Table 8-2.
const SSD1803A_PARAMETERS: &[(u8, u8)] = &[(TEMPERATURE, 0x02)];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Registers {
    /// RE.
    pub(super) extended: bool,
    /// IS.
    pub(super) special: bool,
    /// SD.
    pub(super) oled_set: bool,
    /// The instruction that waits for its parameter.
    pub(super) pending: Option<u8>,
    /// By instruction. That of 72h is held as `rom` and `strap`.
    pub(super) parameters: BTreeMap<u8, u8>,
    pub(super) rom: Rom,
    pub(super) strap: CgramStrap,
    /// DL, or the strap of a US2066.
    pub(super) eight_bit: bool,
    /// N.
    pub(super) even_lines: bool,
    /// NW.
    pub(super) many_lines: bool,
    /// DH.
    pub(super) double_height: bool,
    /// UD2 and UD1.
    pub(super) height_format: u8,
    /// BE.
    pub(super) glyphs_blink: bool,
    /// REV.
    pub(super) reversed: bool,
    /// FW.
    pub(super) six_dots: bool,
    /// B/W.
    pub(super) inverting_cursor: bool,
    /// DH', which allows display shifts when set, and the dot scroll when clear.
    pub(super) shifts_not_scrolls: bool,
    /// DS4 to DS1.
    pub(super) shifting_lines: u8,
    /// HS4 to HS1.
    pub(super) scrolling_lines: u8,
    /// SQ5 to SQ0.
    pub(super) scroll_dots: u8,
    /// BDC and BDS.
    pub(super) scan: (bool, bool),
    pub(super) control: DisplayControl,
    /// I/D.
    pub(super) increments: bool,
    /// S.
    pub(super) shifts_on_write: bool,
    pub(super) lcd: LcdRegisters,
}

/// What only the SSD1803A has.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct LcdRegisters {
    pub(super) power_down: bool,
    /// BS1 and BS0.
    pub(super) bias: (bool, bool),
    pub(super) frequency: u8,
    pub(super) icons: bool,
    pub(super) booster: bool,
    pub(super) follower: bool,
    pub(super) ratio: u8,
    pub(super) contrast: u8,
}

impl Registers {
    pub(super) fn after_reset(design: &Solomon) -> Self {
        let parameters = match design.kind {
            Kind::Us2066 => US2066_PARAMETERS,
            Kind::Ssd1803a => SSD1803A_PARAMETERS,
        };
        Self {
            extended: false,
            special: false,
            oled_set: false,
            pending: None,
            parameters: parameters.iter().copied().collect(),
            rom: design.rom_pins.unwrap_or(Rom::SolomonA),
            strap: design.strap,
            eight_bit: (design.kind, design.interface) != (Kind::Us2066, SolomonInterface::M6800x4),
            even_lines: design.reset_lines.is_multiple_of(2),
            many_lines: design.reset_lines > 2,
            double_height: false,
            height_format: 0b11,
            glyphs_blink: false,
            reversed: false,
            six_dots: false,
            inverting_cursor: false,
            shifts_not_scrolls: false,
            shifting_lines: 0b1111,
            scrolling_lines: 0b1111,
            scroll_dots: 0,
            scan: design.scan_pins,
            control: DisplayControl::default(),
            increments: true,
            shifts_on_write: false,
            lcd: LcdRegisters {
                power_down: false,
                bias: (false, false),
                frequency: 0b011,
                icons: false,
                booster: false,
                follower: false,
                ratio: 0b010,
                contrast: 0b10_0000,
            },
        }
    }

    /// US2066 5.11 and SSD1803A 7.2.
    pub(super) fn map(&self) -> Map {
        match (self.many_lines, self.even_lines) {
            (false, two) => Map::KS0066[usize::from(two)],
            (true, four) => Map { lines: 3 + u8::from(four), length: 20, stride: 0x20 },
        }
    }

    /// False for a double height that the line mode forbids, and for the font of six dots, which
    /// none of the simulated panels is made for.
    pub(super) fn fits_the_glass(&self) -> bool {
        let height_is_allowed = match self.map().lines {
            1 => false,
            2 => self.height_format == 0b11,
            3 => self.height_format & 0b01 != 0,
            _ => true,
        };
        !self.six_dots && (height_is_allowed || !self.double_height)
    }
}
