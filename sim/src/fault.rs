//! Faults that last until they are repaired.

use crate::chip::Ram;
use crate::line::{Line, Lines};

/// A bit of RAM that keeps one level.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BadBit {
    pub(crate) ram: Ram,
    pub(crate) address: u8,
    pub(crate) bit: u8,
    pub(crate) high: bool,
}

impl BadBit {
    /// Says whether there was a cell to spoil.
    pub(crate) fn spoil(self, cell: Option<&mut u8>) -> bool {
        cell.map(|cell| *cell = *cell & !(1 << self.bit) | u8::from(self.high) << self.bit)
            .is_some()
    }
}

/// Lines have the MCU's names. From there a wire is first stuck, then open, then swapped.
#[derive(Debug, Clone)]
pub(crate) struct Faults {
    pub(crate) broken_pins: Lines,
    pub(crate) stuck: Lines,
    pub(crate) stuck_levels: Lines,
    pub(crate) open: Lines,
    pub(crate) swaps: Vec<[Line; 2]>,
    pub(crate) bad_bits: Vec<BadBit>,
    pub(crate) deaf: bool,
}

impl Faults {
    pub(crate) const NONE: Self = Self {
        broken_pins: Lines::NONE,
        stuck: Lines::NONE,
        stuck_levels: Lines::NONE,
        open: Lines::NONE,
        swaps: Vec::new(),
        bad_bits: Vec::new(),
        deaf: false,
    };

    pub(crate) fn stick(&mut self, line: Line, high: bool) {
        self.stuck = self.stuck.with(line, true);
        self.stuck_levels = self.stuck_levels.with(line, high);
    }

    /// The levels at the MCU's pins, when it sets these.
    pub(crate) fn at_mcu(&self, levels: Lines) -> Lines {
        levels.overlaid(self.stuck, self.stuck_levels)
    }

    /// The levels at the chip's pins, when the MCU sets these.
    pub(crate) fn at_chip(&self, levels: Lines) -> Lines {
        self.crossed(self.at_mcu(levels).overlaid(self.open, Lines::PULLED_UP))
    }

    /// The chip's pins that these of the MCU reach.
    pub(crate) fn reached_by(&self, lines: Lines) -> Lines {
        self.crossed(lines & !self.open)
    }

    fn crossed(&self, lines: Lines) -> Lines {
        let swap =
            |lines: Lines, &[a, b]: &[Line; 2]| lines.with(a, lines.has(b)).with(b, lines.has(a));
        self.swaps.iter().fold(lines, swap)
    }
}
