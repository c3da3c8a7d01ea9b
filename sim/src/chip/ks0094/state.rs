//! The registers and RAM of a KS0094, and what each instruction does to them (Table 10).

use fastrand::Rng;

use crate::chip::control::DisplayControl;
use crate::chip::power::{Board, Power};
use crate::chip::{Ram, bit};
use crate::port::parallel::Nibbles;
use crate::record::Report;
use crate::rule::Rule;

pub(super) const HOME: u8 = 0x30;
/// Inferred, as the copies of Table 12 and of the reset list disagree.
const CONTRAST: u8 = 0x08;
const TEST: u8 = 0x09;
const INTERNAL_RESISTORS: u8 = 0b1000;

/// The low four bits of each instruction that only stores them.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Settings {
    line_shift: u8,
    line_blink: u8,
    double_height: u8,
    power_control: u8,
    regulator: u8,
    system: u8,
    symmetry: u8,
}

/// What the next data read returns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Fetched {
    /// No address was set since the last write.
    Nothing,
    Dummy,
    Byte(u8),
    Forbidden(Rule, u8),
}

/// A snapshot of the registers and RAM of a KS0094.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ks0094State {
    board: Board,
    ddram: [u8; 80],
    cgram: [u8; 48],
    icon_ram: [u8; 32],
    contrast: u8,
    address: u8,
    extended: bool,
    /// RE at the time when the address was set.
    pub(super) address_is_extended: bool,
    control: DisplayControl,
    power: Power,
    settings: Settings,
    fetched: Fetched,
    pub(super) nibbles: Nibbles,
}

impl Ks0094State {
    /// The code at a DDRAM address, or `None` outside 30h-7Fh.
    pub fn ddram(&self, address: u8) -> Option<u8> {
        self.ddram.get(usize::from(address.checked_sub(HOME)?)).copied()
    }

    /// All of CGRAM.
    pub fn cgram(&self) -> &[u8; 48] {
        &self.cgram
    }

    /// All of the icon RAM, from 60h.
    pub fn icon_ram(&self) -> &[u8; 32] {
        &self.icon_ram
    }

    /// The electronic volume, from 0 (strongest) to 31.
    pub fn contrast(&self) -> u8 {
        self.contrast & 0x1F
    }

    /// The address counter.
    pub fn address_counter(&self) -> u8 {
        self.address
    }

    /// RE: the extended bank is selected.
    pub fn is_extended(&self) -> bool {
        self.extended
    }

    /// Whether the chip has taken one nibble and waits for the other.
    pub fn holds_half_byte(&self) -> bool {
        self.nibbles.is_midway()
    }

    /// Display, cursor and blink.
    pub fn control(&self) -> DisplayControl {
        self.control
    }

    /// The oscillator, power save and the power circuits.
    pub fn power(&self) -> Power {
        self.power
    }

    /// HPM: high-power mode is on.
    pub fn is_high_power(&self) -> bool {
        bit(self.settings.power_control, 3)
    }

    /// IRS: the regulator uses the internal resistors.
    pub fn uses_internal_resistors(&self) -> bool {
        self.settings.regulator & INTERNAL_RESISTORS != 0
    }

    /// BS: the bias is 1/4 rather than 1/5.
    pub fn is_quarter_bias(&self) -> bool {
        bit(self.settings.regulator, 2)
    }

    /// The internal 1 + Rb/Ra in hundredths (Table 16).
    pub fn resistor_ratio(&self) -> u16 {
        [281, 327, 350, 300][usize::from(self.settings.regulator & 3)]
    }

    /// LS: the DDRAM line in the top row, from 0.
    pub fn line_shift(&self) -> u8 {
        self.settings.line_shift & 3
    }

    /// LB4-LB1: bit 0 is the first DDRAM line.
    pub fn line_blink(&self) -> u8 {
        self.settings.line_blink
    }

    /// DH4-DH1: bit 0 is the first DDRAM line.
    pub fn double_height(&self) -> u8 {
        self.settings.double_height
    }

    /// R1 and R0: 0 to 3 for option ROMs 1 to 4.
    pub fn option_rom(&self) -> u8 {
        self.settings.system >> 2
    }

    /// CS: the commons are scanned in reverse.
    pub fn is_com_reversed(&self) -> bool {
        bit(self.settings.system, 1)
    }

    /// CG: codes 00h-05h show CGRAM.
    pub fn uses_cgram(&self) -> bool {
        bit(self.settings.system, 0)
    }

    /// SS: each character is mirrored.
    pub fn is_symmetric(&self) -> bool {
        bit(self.settings.symmetry, 1)
    }

    pub(super) fn random(board: Board, rng: &mut Rng) -> Self {
        let extended = rng.bool();
        let mut state = Self {
            board,
            ddram: [0; 80],
            cgram: [0; 48],
            icon_ram: [0; 32],
            contrast: rng.u8(..),
            address: rng.u8(..0x80),
            extended,
            address_is_extended: extended,
            control: DisplayControl::decode(rng.u8(..), [0, 1, 2]),
            power: Power::random(rng),
            settings: Settings {
                line_shift: rng.u8(..16),
                line_blink: rng.u8(..16),
                double_height: rng.u8(..16),
                power_control: rng.u8(..16),
                regulator: rng.u8(..16),
                system: rng.u8(..16),
                symmetry: rng.u8(..16),
            },
            fetched: Fetched::Nothing,
            nibbles: Nibbles::default(),
        };
        rng.fill(&mut state.ddram);
        rng.fill(&mut state.cgram);
        rng.fill(&mut state.icon_ram);
        state
    }

    pub(super) fn reset(&mut self) {
        *self = Self {
            contrast: 0,
            address: HOME,
            extended: false,
            address_is_extended: false,
            control: DisplayControl::default(),
            power: Power::default(),
            settings: Settings {
                // The datasheet gives both values for IRS, so a driver must count on neither.
                regulator: self.settings.regulator & INTERNAL_RESISTORS,
                ..Settings::default()
            },
            fetched: Fetched::Nothing,
            nibbles: Nibbles::default(),
            ..*self
        };
    }

    pub(super) fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        rng.fill(match ram {
            Ram::Display => &mut self.ddram,
            Ram::Glyphs => &mut self.cgram,
        });
    }

    pub(super) fn cell_mut(&mut self, ram: Ram, address: u8) -> Option<&mut u8> {
        match ram {
            Ram::Display => self.ddram.get_mut(usize::from(address.checked_sub(HOME)?)),
            Ram::Glyphs => self.cgram.get_mut(usize::from(address)),
        }
    }

    pub(super) fn execute(&mut self, instruction: u8, report: &mut Report) {
        let low = instruction & 0x0F;
        match (instruction >> 4, self.extended) {
            (0, _) if low == 0 => {}
            (0, _) => report.broken_by(Rule::TestInstruction, instruction),
            (1, false) => self.set_address(HOME),
            (1, true) => self.settings.line_shift = low,
            (2, false) => self.settings.line_blink = low,
            (2, true) => self.settings.double_height = low,
            (3, _) => {
                self.control = DisplayControl::decode(low, [0, 3, 2]);
                self.extended = bit(low, 1);
            }
            (4, _) => {
                self.power.set_power_save(instruction, self.board, report);
                // Table 3, on the CK pin.
                if self.power.oscillator() && self.board.external_clock {
                    report.broken(Rule::OscillatorWithExternalClock);
                }
            }
            (5, false) => {
                self.settings.power_control = low;
                self.power.set_circuits(instruction, report);
            }
            (5, true) => self.settings.regulator = low,
            (6, false) => self.settings.system = low,
            (6, true) => self.settings.symmetry = low,
            (7, _) => report.broken_by(Rule::UndefinedInstruction, instruction),
            _ => self.set_address(instruction & 0x7F),
        }
    }

    fn set_address(&mut self, address: u8) {
        self.address = address;
        self.address_is_extended = self.extended;
        self.fetched = Fetched::Dummy;
    }

    pub(super) fn write(&mut self, byte: u8, report: &mut Report) {
        match self.access(report) {
            Ok(cell) => *cell = byte,
            Err((rule, address)) => report.broken_by(rule, address),
        }
        self.fetched = Fetched::Nothing;
    }

    pub(super) fn output_register(&self) -> u8 {
        match self.fetched {
            Fetched::Byte(byte) => byte,
            _ => 0xFF,
        }
    }

    /// Fetching ahead may run past the end of a RAM. Only taking that byte is a mistake.
    pub(super) fn read(&mut self, report: &mut Report) -> u8 {
        let byte = self.output_register();
        match self.fetched {
            Fetched::Nothing => report.broken(Rule::ReadWithoutAddress),
            Fetched::Forbidden(rule, address) => report.broken_by(rule, address),
            Fetched::Dummy | Fetched::Byte(_) => {}
        }
        let at_contrast = !self.extended && self.address == CONTRAST;
        self.fetched = match self.access(report) {
            // Table 10 lists it for writes alone.
            Ok(_) if at_contrast => Fetched::Forbidden(Rule::UnusedAddress, CONTRAST),
            Ok(cell) => Fetched::Byte(*cell),
            Err((rule, address)) => Fetched::Forbidden(rule, address),
        };
        byte
    }

    /// The byte at the address counter, which moves on (Tables 12 and 13).
    fn access(&mut self, report: &mut Report) -> Result<&mut u8, (Rule, u8)> {
        let address = self.address;
        self.address = (address + 1) & 0x7F;
        if self.extended != self.address_is_extended {
            report.broken_by(Rule::BankMismatch, address);
        }
        match (self.extended, address) {
            (false, CONTRAST) => Ok(&mut self.contrast),
            (false, TEST) => Err((Rule::TestRegister, address)),
            (false, HOME..) => Ok(&mut self.ddram[usize::from(address - HOME)]),
            (true, ..0x30) => Ok(&mut self.cgram[usize::from(address)]),
            (true, 0x60..) => Ok(&mut self.icon_ram[usize::from(address - 0x60)]),
            _ => Err((Rule::UnusedAddress, address)),
        }
    }
}
