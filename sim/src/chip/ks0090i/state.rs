//! The registers and RAM of a KS0090i, and what each instruction does to them (Table 7).

use std::ops::Range;

use fastrand::Rng;

use crate::chip::control::DisplayControl;
use crate::chip::power::{Board, Power};
use crate::chip::{Ram, bit};
use crate::record::Report;
use crate::rule::Rule;

// Table 9.
pub(super) const STATIC_ICONS: u8 = 0x20;
pub(super) const STATIC_BLINK: u8 = 0x21;
const CONTRAST: u8 = 0x28;
const TEST: u8 = 0x29;
pub(super) const HOME: u8 = 0x30;
pub(super) const ICONS: u8 = 0x60;

fn is_used(address: u8) -> bool {
    match address {
        ..=STATIC_BLINK | CONTRAST => true,
        HOME..0x80 => address & 0x0F <= 0x0C,
        _ => false,
    }
}

fn addresses_of(ram: Ram) -> Range<u8> {
    match ram {
        Ram::Display => HOME..ICONS,
        Ram::Glyphs => 0..STATIC_ICONS,
    }
}

/// A snapshot of the registers and RAM of a KS0090i.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ks0090iState {
    board: Board,
    memory: [u8; 128],
    address: u8,
    control: DisplayControl,
    power: Power,
    function: u8,
    fine_contrast: bool,
}

impl Ks0090iState {
    /// The byte at any address of Table 9, or `None` for the test register and unused ones.
    pub fn ram(&self, address: u8) -> Option<u8> {
        is_used(address).then(|| self.byte(address))
    }

    /// All of CGRAM.
    pub fn cgram(&self) -> &[u8] {
        &self.memory[..STATIC_ICONS.into()]
    }

    /// The electronic volume, from 0 (strongest) to one less than the number of steps.
    pub fn contrast(&self) -> u8 {
        self.byte(CONTRAST) % self.contrast_steps()
    }

    /// EV: 32 or 64.
    pub fn contrast_steps(&self) -> u8 {
        if self.fine_contrast { 64 } else { 32 }
    }

    /// The address counter.
    pub fn address_counter(&self) -> u8 {
        self.address
    }

    /// Display, cursor and blink.
    pub fn control(&self) -> DisplayControl {
        self.control
    }

    /// The oscillator, power save and the power circuits.
    pub fn power(&self) -> Power {
        self.power
    }

    /// N1: 2 or 3.
    pub fn lines(&self) -> u8 {
        2 + u8::from(bit(self.function, 2))
    }

    /// S: the commons are scanned in reverse.
    pub fn is_com_reversed(&self) -> bool {
        bit(self.function, 1)
    }

    /// CG: codes 00h-03h show CGRAM.
    pub fn uses_cgram(&self) -> bool {
        bit(self.function, 0)
    }

    pub(super) fn byte(&self, address: u8) -> u8 {
        self.memory[usize::from(address)]
    }

    pub(super) fn random(board: Board, rng: &mut Rng) -> Self {
        let mut memory = [0; 128];
        rng.fill(&mut memory);
        Self {
            board,
            memory,
            address: rng.u8(..0x80),
            control: DisplayControl::decode(rng.u8(..), [0, 1, 2]),
            power: Power::random(rng),
            function: rng.u8(..8),
            fine_contrast: rng.bool(),
        }
    }

    pub(super) fn reset(&mut self) {
        for register in [STATIC_ICONS, STATIC_BLINK, CONTRAST] {
            self.memory[usize::from(register)] = 0;
        }
        self.address = HOME;
        self.control = DisplayControl::default();
        self.power = Power::default();
        self.function = 0;
        self.fine_contrast = false;
    }

    pub(super) fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        let Range { start, end } = addresses_of(ram);
        rng.fill(&mut self.memory[start.into()..end.into()]);
    }

    pub(super) fn cell_mut(&mut self, ram: Ram, address: u8) -> Option<&mut u8> {
        let exists = addresses_of(ram).contains(&address) && is_used(address);
        self.memory.get_mut(usize::from(address)).filter(|_| exists)
    }

    pub(super) fn execute(&mut self, instruction: u8, report: &mut Report) {
        match instruction {
            0x00..=0x01 => self.fine_contrast = bit(instruction, 0),
            0x02..=0x0F => report.broken_by(Rule::TestInstruction, instruction),
            0x10..=0x1F => self.address = HOME,
            0x30..=0x3F => self.control = DisplayControl::decode(instruction, [0, 3, 2]),
            0x40..=0x4F => self.power.set_power_save(instruction, self.board, report),
            0x50..=0x57 => self.power.set_circuits(instruction, report),
            0x60..=0x67 => self.function = instruction & 0b111,
            0x80..=0xFF => self.address = instruction & 0x7F,
            _ => report.broken_by(Rule::UndefinedInstruction, instruction),
        }
    }

    pub(super) fn write(&mut self, byte: u8, report: &mut Report) {
        match self.address {
            TEST => report.broken_by(Rule::TestRegister, TEST),
            address if is_used(address) => self.memory[usize::from(address)] = byte,
            address => report.broken_by(Rule::UnusedAddress, address),
        }
        self.address = (self.address + 1) & 0x7F;
    }
}
