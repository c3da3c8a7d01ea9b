//! The three RAMs, the address counter and the display shift.

use fastrand::Rng;

use super::registers::Registers;
use crate::chip::ks0066::Map;
use crate::chip::{Ram, bit};
use crate::record::Report;
use crate::rule::Rule;

const CELLS: u8 = 80;

/// The RAM that the address counter points into.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Ddram,
    Cgram,
    Segram,
}

/// What the next data read gives (US2066 7.1.15 and SSD1803A 9.21).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum NextRead {
    /// Nothing of use, since no address was set for it.
    Unaddressed,
    Dummy,
    Valid,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Memory {
    ddram: [u8; CELLS as usize],
    pub(super) cgram: [u8; 64],
    pub(super) segram: [u8; 16],
    pub(super) target: Target,
    pub(super) address: u8,
    /// How many cells each line is shifted to the left.
    pub(super) shifts: [u8; 4],
    next_read: NextRead,
}

impl Memory {
    pub(super) fn at_power_on(rng: &mut Rng) -> Self {
        Self {
            ddram: std::array::from_fn(|_| rng.u8(..)),
            cgram: std::array::from_fn(|_| rng.u8(..)),
            segram: std::array::from_fn(|_| rng.u8(..)),
            target: Target::Ddram,
            address: 0,
            shifts: [0; 4],
            next_read: NextRead::Unaddressed,
        }
    }

    pub(super) fn ddram(&self, map: Map, address: u8) -> Option<u8> {
        map.index(address).map(|index| self.ddram[index])
    }

    pub(super) fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        match ram {
            Ram::Display => rng.fill(&mut self.ddram),
            Ram::Glyphs => rng.fill(&mut self.cgram),
        }
    }

    pub(super) fn cell_mut(&mut self, ram: Ram, map: Map, address: u8) -> Option<&mut u8> {
        match ram {
            Ram::Display => self.ddram.get_mut(map.index(address)?),
            Ram::Glyphs => self.cgram.get_mut(usize::from(address)),
        }
    }

    pub(super) fn clear(&mut self) {
        self.ddram.fill(b' ');
        self.return_home();
    }

    pub(super) fn return_home(&mut self) {
        (self.target, self.address, self.shifts) = (Target::Ddram, 0, [0; 4]);
        self.next_read = NextRead::Unaddressed;
    }

    pub(super) fn point_at(&mut self, target: Target, address: u8) {
        (self.target, self.address, self.next_read) = (target, address, NextRead::Dummy);
    }

    pub(super) fn shift_cursor(&mut self, map: Map, right: bool) {
        self.step(map, right);
        self.next_read = match self.target {
            Target::Ddram => NextRead::Dummy,
            _ => NextRead::Unaddressed,
        };
    }

    pub(super) fn shift_display(&mut self, registers: &Registers, left: bool) {
        for (line, shift) in (0..).zip(&mut self.shifts) {
            if registers.shifts_not_scrolls && bit(registers.shifting_lines, line) {
                *shift = (*shift + if left { 1 } else { CELLS - 1 }) % CELLS;
            }
        }
    }

    pub(super) fn write(&mut self, registers: &Registers, byte: u8, report: &mut Report) {
        let (map, address) = (registers.map(), usize::from(self.address));
        match self.target {
            Target::Cgram => self.cgram[address] = byte,
            Target::Segram => self.segram[address] = byte,
            Target::Ddram => {
                if let Some(index) = self.checked_index(map, report) {
                    self.ddram[index] = byte;
                }
                if registers.shifts_on_write {
                    self.shift_display(registers, registers.increments);
                }
            }
        }
        self.step(map, registers.increments);
        self.next_read = NextRead::Unaddressed;
    }

    /// What a data read puts on the bus. A dummy is inverted, so that it cannot be right by luck.
    pub(super) fn output(&self, map: Map) -> u8 {
        let byte = match self.target {
            Target::Cgram => self.cgram[usize::from(self.address)],
            Target::Segram => self.segram[usize::from(self.address)],
            Target::Ddram => self.ddram(map, self.address).unwrap_or(0xFF),
        };
        if self.next_read == NextRead::Valid { byte } else { !byte }
    }

    pub(super) fn read(&mut self, registers: &Registers, report: &mut Report) -> u8 {
        let map = registers.map();
        let byte = self.output(map);
        match self.next_read {
            NextRead::Unaddressed => report.broken(Rule::ReadWithoutAddress),
            NextRead::Dummy => {}
            NextRead::Valid => {
                if self.target == Target::Ddram {
                    self.checked_index(map, report);
                }
                self.step(map, registers.increments);
            }
        }
        self.next_read = NextRead::Valid;
        byte
    }

    fn step(&mut self, map: Map, up: bool) {
        let next = self.address.wrapping_add_signed(if up { 1 } else { -1 });
        self.address = match self.target {
            Target::Ddram => map.step(self.address, up),
            Target::Cgram => next & 0x3F,
            Target::Segram => next & 0x0F,
        };
    }

    fn checked_index(&self, map: Map, report: &mut Report) -> Option<usize> {
        let index = map.index(self.address);
        if index.is_none() {
            report.broken_by(Rule::InvalidDdramAddress, self.address);
        }
        index
    }
}
