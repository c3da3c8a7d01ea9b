//! The SGM31323 and SN3193, as their boards' makers drive them. No datasheet stands behind this.

use super::Light;
use crate::chip::I2cTarget;
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{Hertz, MICROSECOND, Nanos};

const SGM31323_RESET: Nanos = 200 * MICROSECOND;

#[derive(Debug, Clone, Copy)]
pub(super) enum Part {
    Sgm31323,
    Sn3193,
}

#[derive(Debug, Clone, Copy)]
enum Next {
    Register,
    Value(u8),
    Stop,
}

/// Takes one register and one value in each write, since nothing more is known to work.
#[derive(Debug)]
pub(super) struct Undocumented {
    part: Part,
    next: Next,
    registers: [u8; 256],
    /// What an SN3193 shows.
    latched: [u8; 3],
    was_reset: Option<Nanos>,
}

impl Undocumented {
    pub(super) fn new(part: Part) -> Self {
        Self { part, next: Next::Register, registers: [0; 256], latched: [0; 3], was_reset: None }
    }

    fn set(&mut self, register: u8, value: u8, report: &mut Report) {
        if !report.require(Rule::BacklightWait, self.was_reset, SGM31323_RESET) {
            return;
        }
        match (self.part, register, value) {
            (Part::Sgm31323, 0x00, 0x07) => {
                *self = Self { was_reset: Some(report.now), ..Self::new(self.part) }
            }
            (Part::Sn3193, 0x2F, _) => *self = Self::new(self.part),
            (Part::Sn3193, 0x07, _) => self.latched = [6, 5, 4].map(|n| self.registers[n]),
            _ => self.registers[usize::from(register)] = value,
        }
    }
}

impl I2cTarget for Undocumented {
    fn answers(&self, address: u8) -> bool {
        matches!((self.part, address), (Part::Sgm31323, 0x30) | (Part::Sn3193, 0x6B))
    }

    fn start(&mut self, _clock: Hertz, _report: &mut Report) {
        self.next = Next::Register;
    }

    fn write(&mut self, byte: u8, report: &mut Report) -> bool {
        match self.next {
            Next::Register => self.next = Next::Value(byte),
            Next::Value(register) => {
                self.set(register, byte, report);
                self.next = Next::Stop;
            }
            Next::Stop => report.broken_by(Rule::BacklightProtocol, byte),
        }
        true
    }
}

impl Light for Undocumented {
    fn levels(&self) -> [u8; 3] {
        match self.part {
            // These registers set a current, and their 0 still glows.
            Part::Sgm31323 => [0, 1, 2].map(|channel| {
                let on = self.registers[4] >> (2 * channel) & 0b11 == 0b01;
                if on { self.registers[6 + channel].max(1) } else { 0 }
            }),
            Part::Sn3193 if self.registers[0] == 0x20 => self.latched,
            Part::Sn3193 => [0; 3],
        }
    }
}
