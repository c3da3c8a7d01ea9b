//! The KS0073's four-line mode, as public drivers use it. No datasheet stands behind this.

use super::bit;
use super::ks0066::{
    Design, Ks0066State, Map, Panel, Part, Supply, Timing, Variant, family_options,
};
use crate::record::Report;
use crate::rom::Rom;
use crate::rule::Rule;

const FOUR_LINES: Map = Map { lines: 4, length: 20, stride: 0x20 };

/// Describes a module with a KS0073 or HD66712 and four rows. The default runs at 270 kHz.
#[derive(Debug, Clone)]
pub struct Ks0073 {
    columns: u8,
    oscillator_khz: u32,
    seed: u64,
}

impl Ks0073 {
    /// A module with four rows of this many columns.
    ///
    /// # Panics
    /// Unless `columns` is from 1 to 20.
    pub fn new(columns: u8) -> Self {
        assert!((1..=20).contains(&columns), "a KS0073 has four rows of up to 20 columns");
        Self { columns, oscillator_khz: 270, seed: 0 }
    }

    family_options!();

    pub(super) fn design(self) -> Design {
        let timing = Timing::of(Part::Ks0066u, Supply::V5, self.oscillator_khz);
        Design {
            rom: Rom::Ascii,
            variant: Variant::Ks0073(Ks0073State { extended: false, four_line: false }),
            ..Design::plain(Panel::line_per_row(self.columns, 4), timing, self.seed)
        }
    }
}

/// The registers that a KS0073 has beyond those of [`Ks0066State`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ks0073State {
    extended: bool,
    four_line: bool,
}

impl Ks0073State {
    /// RE: the extended instructions are selected.
    pub fn is_extended(&self) -> bool {
        self.extended
    }

    /// NW: four lines, which start at 00h, 20h, 40h and 60h.
    pub fn is_four_line(&self) -> bool {
        self.four_line
    }

    pub(super) fn execute(&mut self, core: &mut Ks0066State, instruction: u8, report: &mut Report) {
        match instruction {
            0x20..=0x3F => {
                self.extended = bit(instruction, 2);
                core.execute(instruction & !0b100);
            }
            0x08..=0x0F if self.extended => {
                self.four_line = bit(instruction, 0);
                core.maps = if self.four_line { [FOUR_LINES; 2] } else { Map::KS0066 };
            }
            0x02.. if self.extended => report.broken_by(Rule::UndefinedInstruction, instruction),
            _ => core.execute(instruction),
        }
    }
}
