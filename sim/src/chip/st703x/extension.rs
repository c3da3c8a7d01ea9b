//! What the extended instructions do, and the rules that come with them.

use super::Kind;
use super::state::{BOOSTER_MILLIVOLTS, St703xState};
use crate::chip::bit;
use crate::chip::ks0066::{Ks0066State, Map};
use crate::chip::power::Settling;
use crate::glass::RowHeight;
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{MILLISECOND, Nanos};

const THREE_LINES: Map = Map { lines: 3, length: 16, stride: 0x10 };
/// The least VLCD of the DC characteristics.
const VISIBLE_MILLIVOLTS: u32 = 2700;
/// The ST7032's frame rates at 3 V, for F2-F0 up to their reset value.
const FRAME_HZ: [u64; 5] = [122, 131, 144, 161, 183];

#[derive(Debug, Clone)]
pub(crate) struct Sitronix {
    pub(crate) state: St703xState,
    kind: Kind,
    settling: Settling,
}

impl Sitronix {
    pub(super) fn new(kind: Kind, millivolts: u32) -> Self {
        let state = St703xState {
            millivolts,
            function: 0,
            bias: 0b100 | u8::from(kind == Kind::ThreeLineSt7036),
            power: 0b10,
            follower: 0b010,
            contrast: 0,
            position: 0,
        };
        Self { state, kind, settling: Settling::down(200 * MILLISECOND) }
    }

    pub(super) fn maps(&self) -> [Map; 2] {
        match self.kind {
            Kind::ThreeLineSt7036 => [THREE_LINES; 2],
            _ if self.state.is_double_height() => [Map::one_line(40), Map::KS0066[1]],
            _ => Map::KS0066,
        }
    }

    pub(crate) fn execute(&mut self, core: &mut Ks0066State, instruction: u8, report: &mut Report) {
        let low = instruction & 0x0F;
        match (self.state.instruction_table(), instruction) {
            // The 4-bit start-up passes through 3Fh and 2Fh, so a mode counts only once it is used.
            (_, 0x20..=0x3F) => {
                self.state.function = instruction & 0b111;
                core.execute(instruction & !0b111);
                core.maps = self.maps();
            }
            _ if self.is_in_test_mode() => report.broken_by(Rule::TestInstruction, instruction),
            (1, 0x10..=0x1F) => self.state.bias = low,
            (1, 0x40..=0x4F) => core.address_icons(low),
            (1, 0x50..=0x5F) => {
                self.state.power = low;
                if self.state.is_booster_on() && self.state.millivolts > BOOSTER_MILLIVOLTS {
                    report.broken_by(Rule::BoosterSupply, instruction);
                }
            }
            (1, 0x60..=0x6F) => self.state.follower = low,
            (1, 0x70..=0x7F) => self.state.contrast = low,
            (2, 0x10..=0x1F) => self.state.position = low & 0b1000,
            (2, 0x40..=0x7F) => report.broken_by(Rule::TestInstruction, instruction),
            _ => core.execute(instruction),
        }
        self.settling.follow(self.state.v0_millivolts() > 0, core.control().display(), report);
    }

    pub(crate) fn check_data_access(&self, core: &Ks0066State, report: &mut Report) {
        if self.is_in_test_mode() {
            report.broken(Rule::TestInstruction);
        }
        if !self.fits_the_glass(core) {
            report.broken(Rule::LineMode);
        }
    }

    /// The sheet has no times for a slowed oscillator, so they follow the frame rate.
    pub(crate) fn paced(&self, time: Nanos) -> Nanos {
        match FRAME_HZ.get(usize::from(self.state.frequency_bits())) {
            Some(&hz) if self.kind == Kind::St7032 => (time * FRAME_HZ[4]).div_ceil(hz),
            _ => time,
        }
    }

    pub(crate) fn lights_the_glass(&self, core: &Ks0066State, now: Nanos) -> bool {
        self.settling.light_the_glass(now)
            && self.state.v0_millivolts() >= VISIBLE_MILLIVOLTS
            && self.fits_the_glass(core)
    }

    pub(crate) fn source_of(&self, row: usize) -> (usize, RowHeight) {
        let lower_two = self.kind == Kind::ThreeLineSt7036 && !self.state.doubles_upper_rows();
        let doubled = usize::from(lower_two);
        match row.checked_sub(doubled).filter(|_| self.state.is_double_height()) {
            None => (row, RowHeight::Normal),
            Some(0) => (doubled, RowHeight::UpperHalf),
            Some(1) => (doubled, RowHeight::LowerHalf),
            Some(_) => (row - 1, RowHeight::Normal),
        }
    }

    fn is_in_test_mode(&self) -> bool {
        self.state.instruction_table() >= if self.kind == Kind::St7032 { 2 } else { 3 }
    }

    fn fits_the_glass(&self, core: &Ks0066State) -> bool {
        let fx = bit(self.state.bias, 0);
        let doubles_two_lines = self.state.is_double_height() && core.is_two_line();
        match self.kind {
            Kind::St7032 => !doubles_two_lines,
            Kind::St7036 => !doubles_two_lines && !fx,
            Kind::ThreeLineSt7036 => core.is_two_line() && fx,
        }
    }
}
