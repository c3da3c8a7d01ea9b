//! The NXP PCA9633 (rev. 05, sections 7.1 to 7.3), with LEDs straight on its outputs.

use super::Light;
use crate::chip::{I2cTarget, bit};
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{Hertz, MICROSECOND, Nanos};

// Table 7.
const MODE1: usize = 0x00;
const MODE2: usize = 0x01;
const PWM0: usize = 0x02;
const GRPPWM: usize = 0x06;
const GRPFREQ: usize = 0x07;
const LEDOUT: usize = 0x08;
const SUBADR1: usize = 0x09;
const ALLCALLADR: usize = 0x0C;
const DEFAULTS: [u8; 13] = [0x11, 0x05, 0, 0, 0, 0, 0xFF, 0, 0, 0xE2, 0xE4, 0xE8, 0xE0];

// Bits of MODE1 and MODE2.
const SLEEP: u8 = 4;
const INVRT: u8 = 4;
const OCH: u8 = 3;

const OSCILLATOR_START: Nanos = 500 * MICROSECOND;

#[derive(Debug)]
pub(super) struct Pca9633 {
    address: u8,
    registers: [u8; 13],
    /// AI2-AI0.
    increment: u8,
    pointer: usize,
    awaits_control: bool,
    woke: Option<Nanos>,
    levels: [u8; 3],
}

impl Pca9633 {
    pub(super) fn new(address: u8) -> Self {
        Self {
            address,
            registers: DEFAULTS,
            increment: 0b100,
            pointer: MODE1,
            awaits_control: false,
            woke: None,
            levels: [0; 3],
        }
    }

    fn is_asleep(&self) -> bool {
        bit(self.registers[MODE1], SLEEP)
    }

    fn take_control(&mut self, byte: u8, report: &mut Report) -> bool {
        let (increment, pointer) = (byte >> 5, usize::from(byte & 0x0F));
        if bit(byte, 4) || matches!(increment, 1..=3) {
            report.broken_by(Rule::BacklightProtocol, byte);
        }
        if pointer <= ALLCALLADR {
            (self.increment, self.pointer) = (increment, pointer);
        }
        pointer <= ALLCALLADR
    }

    /// Gives the selected register, and moves on as Table 6 says.
    fn access(&mut self, report: &mut Report) -> usize {
        let register = self.pointer;
        if (PWM0..=GRPFREQ).contains(&register) {
            report.require(Rule::BacklightWait, self.woke, OSCILLATOR_START);
        }
        self.pointer = match (self.increment, register) {
            (0..=3, _) => register,
            (0b101, 0x05) | (0b111, GRPFREQ) => PWM0,
            (0b110, GRPFREQ) => GRPPWM,
            _ => (register + 1) % DEFAULTS.len(),
        };
        register
    }

    /// Table 8: in sleep the outputs can be turned neither on nor off.
    fn change_outputs(&mut self) {
        if !self.is_asleep() {
            self.levels = [2, 1, 0].map(|led| self.level(led));
        }
    }

    fn level(&self, led: usize) -> u8 {
        let own = self.registers[PWM0 + led];
        let level = match self.registers[LEDOUT] >> (2 * led) & 0b11 {
            0b00 => 0,
            0b01 => 0xFF,
            0b10 => own,
            _ => (u16::from(own) * u16::from(self.registers[GRPPWM])).div_ceil(0xFF) as u8,
        };
        if bit(self.registers[MODE2], INVRT) { !level } else { level }
    }
}

impl I2cTarget for Pca9633 {
    fn answers(&self, address: u8) -> bool {
        // SUB1, SUB2, SUB3 and ALLCALL are bits 3 to 0.
        let mut groups = self.registers[SUBADR1..].iter().zip([3, 2, 1, 0]);
        address == self.address
            || groups.any(|(group, n)| bit(self.registers[MODE1], n) && group >> 1 == address)
    }

    fn start(&mut self, clock: Hertz, report: &mut Report) {
        report.require_clock(clock, Hertz::new(1_000_000));
        self.awaits_control = true;
    }

    fn write(&mut self, byte: u8, report: &mut Report) -> bool {
        if std::mem::take(&mut self.awaits_control) {
            return self.take_control(byte, report);
        }
        let (register, was_asleep) = (self.access(report), self.is_asleep());
        let writable = match register {
            MODE1 => 0x1F,
            MODE2 => 0x3F,
            SUBADR1.. => 0xFE,
            _ => 0xFF,
        };
        self.registers[register] = byte & writable;
        if was_asleep && !self.is_asleep() {
            self.woke = Some(report.now);
        }
        if bit(self.registers[MODE2], OCH) {
            self.change_outputs();
        }
        true
    }

    fn read(&mut self, report: &mut Report) -> u8 {
        match self.access(report) {
            MODE1 => self.increment << 5 | self.registers[MODE1],
            register => self.registers[register],
        }
    }
}

impl Light for Pca9633 {
    fn levels(&self) -> [u8; 3] {
        self.levels
    }

    fn stop(&mut self) {
        self.change_outputs();
    }
}
