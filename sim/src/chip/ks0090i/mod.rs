//! The KS0090i at its I2C interface and reset pin.

mod state;
mod view;

use fastrand::Rng;

pub use state::Ks0090iState;

use super::power::{Board, Voltages, board_options};
use super::{I2cTarget, Model, Ram, bit};
use crate::fault::BadBit;
use crate::glass::{Glass, GlyphNames};
use crate::line::{Change, Lines};
use crate::port::i2c::{ControlBytes, RS};
use crate::port::reset::{ResetPin, ResetTimes};
use crate::record::{ByteKind, Report};
use crate::rule::Rule;
use crate::time::{Hertz, MICROSECOND, Nanos};

const LONGEST_CLOCK: Nanos = 20 * MICROSECOND;

/// The bit of a control byte that asks for a read.
const WB: u8 = 5;

/// Describes a module with a KS0090i.
#[derive(Debug, Clone)]
pub struct Ks0090i {
    lines: u8,
    address: u8,
    pub(super) board: Board,
}

impl Ks0090i {
    /// A module whose glass has this many lines of 12 characters, at this I2C address.
    ///
    /// # Panics
    /// Unless `lines` is 2 or 3 and the address has seven bits.
    pub fn new(lines: u8, address: u8) -> Self {
        assert!((2..=3).contains(&lines), "a KS0090i has 2 or 3 lines");
        assert!(address < 0x80, "an I2C address has seven bits");
        Self { lines, address, board: Board::default() }
    }

    board_options!();
}

#[derive(Debug)]
pub(crate) struct Ks0090iModel {
    pub(crate) state: Ks0090iState,
    chip: Ks0090i,
    reset: ResetPin,
    voltages: Voltages,
    control: ControlBytes,
}

impl Ks0090iModel {
    pub(super) fn new(chip: &Ks0090i, now: Nanos, levels: Lines, rng: &mut Rng) -> Self {
        let state = Ks0090iState::random(chip.board, rng);
        Self {
            chip: chip.clone(),
            reset: ResetPin::at_power_on(ResetTimes::KS0090I, levels, now),
            voltages: Voltages::new(chip.board, state.power(), state.control().display(), now),
            control: ControlBytes::default(),
            state,
        }
    }

    fn follow_power(&mut self, report: &mut Report) {
        self.voltages.follow(self.state.power(), self.state.control().display(), report);
    }
}

impl Model for Ks0090iModel {
    fn update(&mut self, change: Change, report: &mut Report) {
        if self.reset.completes_pulse(change, report) {
            self.state.reset();
            self.follow_power(report);
        }
    }

    fn glass(&self, now: Nanos, names: &GlyphNames) -> Glass {
        let mut glass = view::blank(self.chip.lines.into());
        if self.reset.is_low() {
            return glass;
        }
        if self.voltages.light_the_glass(now) {
            view::draw(&self.state, names, &mut glass);
        }
        // Static icons run from the logic supply, so they outlast standby.
        if self.state.power().is_clocked(self.chip.board) {
            view::draw_static_icons(&self.state, &mut glass);
        }
        glass
    }

    fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        self.state.corrupt(ram, rng);
    }

    fn spoil(&mut self, bad: BadBit) -> bool {
        bad.spoil(self.state.cell_mut(bad.ram, bad.address))
    }

    fn i2c_target(&mut self) -> Option<&mut dyn I2cTarget> {
        Some(self)
    }
}

impl I2cTarget for Ks0090iModel {
    fn answers(&self, address: u8) -> bool {
        address == self.chip.address
    }

    fn start(&mut self, clock: Hertz, report: &mut Report) {
        self.control = ControlBytes::default();
        report.require_clock(clock, Hertz::new(500_000));
        let period = clock.time_of(1);
        if period > LONGEST_CLOCK {
            report.mistimed(Rule::I2cTooSlow, LONGEST_CLOCK, period);
        }
    }

    fn write(&mut self, byte: u8, report: &mut Report) -> bool {
        match self.control.push(byte) {
            None if bit(byte, WB) => report.broken_by(Rule::UnexpectedRead, byte),
            Some(control) if !bit(control, WB) && self.reset.admits(report) => {
                let kind = ByteKind::written(bit(control, RS));
                match kind {
                    ByteKind::Instruction => self.state.execute(byte, report),
                    _ => self.state.write(byte, report),
                }
                report.executed(0, kind, byte);
                self.follow_power(report);
            }
            _ => {}
        }
        true
    }
}
