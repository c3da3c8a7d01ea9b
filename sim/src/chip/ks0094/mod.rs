//! The KS0094 at its pins.

mod state;
mod view;

use fastrand::Rng;

pub use state::Ks0094State;

use super::power::{Board, Voltages, board_options};
use super::{Model, Ram};
use crate::fault::BadBit;
use crate::glass::{Glass, GlyphNames};
use crate::line::{Change, Line, Lines};
use crate::port::parallel::{AcLimits, Access, Edge, Output, ParallelPort, Protocol};
use crate::port::reset::{ResetPin, ResetTimes};
use crate::port::serial::{SerialLimits, SerialPort};
use crate::record::{ByteKind, Report};
use crate::time::Nanos;

/// The four parallel AC tables agree.
const LIMITS: AcLimits = AcLimits {
    cycle: 650,
    width: 450,
    gap: 150,
    control_setup: 60,
    control_hold: 30,
    data_setup: 100,
    data_hold: 50,
    output_delay: 100,
};

const SERIAL_LIMITS: SerialLimits = SerialLimits {
    clock_cycle: 1000,
    clock_high: 300,
    clock_low: 300,
    select_setup: 150,
    select_hold: 700,
    rs_setup: 50,
    rs_hold: 300,
    data_setup: 50,
    data_hold: 50,
};

/// The bus that the PS, MI and IF pins of a KS0094 select.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interface {
    /// E and RW, with D4-D7.
    M6800x4,
    /// E and RW, with D0-D7.
    M6800x8,
    /// WR and RD, with D4-D7.
    I8080x4,
    /// WR and RD, with D0-D7.
    I8080x8,
    /// SCL on D6 and SI on D7.
    Serial,
}

/// Describes a module with a KS0094.
#[derive(Debug, Clone)]
pub struct Ks0094 {
    lines: u8,
    interface: Interface,
    pub(super) board: Board,
}

impl Ks0094 {
    /// A module strapped for this many lines of 16 characters, and for this bus.
    ///
    /// # Panics
    /// Unless `lines` is 2, 3 or 4.
    pub fn new(lines: u8, interface: Interface) -> Self {
        assert!((2..=4).contains(&lines), "a KS0094 has 2, 3 or 4 lines");
        Self { lines, interface, board: Board::default() }
    }

    board_options!();
}

#[derive(Debug)]
enum Port {
    Parallel(ParallelPort),
    Serial(SerialPort),
}

#[derive(Debug)]
pub(crate) struct Ks0094Model {
    pub(crate) state: Ks0094State,
    rows: usize,
    port: Port,
    data_lines: Lines,
    reset: ResetPin,
    voltages: Voltages,
    strobe_is_lost: bool,
}

impl Ks0094Model {
    pub(super) fn new(chip: &Ks0094, now: Nanos, levels: Lines, rng: &mut Rng) -> Self {
        use Interface::*;
        let state = Ks0094State::random(chip.board, rng);
        Self {
            rows: chip.lines.into(),
            port: match chip.interface {
                M6800x4 | M6800x8 => Port::Parallel(ParallelPort::new(Protocol::SelectedEnable)),
                I8080x4 | I8080x8 => Port::Parallel(ParallelPort::new(Protocol::SelectedWrRd)),
                Serial => Port::Serial(SerialPort::new(SERIAL_LIMITS)),
            },
            data_lines: match chip.interface {
                M6800x4 | I8080x4 => Lines::NIBBLE,
                _ => Lines::BYTE,
            },
            reset: ResetPin::at_power_on(ResetTimes::KS0090I, levels, now),
            voltages: Voltages::new(chip.board, state.power(), state.control().display(), now),
            strobe_is_lost: false,
            state,
        }
    }

    fn output(&self, now: Nanos) -> Output {
        let byte = self.state.output_register();
        // Reads send the low nibble first, unlike writes.
        let first_nibble = self.data_lines == Lines::NIBBLE && !self.state.holds_half_byte();
        Output {
            lines: self.data_lines,
            levels: Lines::from_data(if first_nibble { byte << 4 } else { byte }),
            since: now,
            delay: LIMITS.output_delay,
            stale: None,
        }
    }

    fn begin_strobe(&mut self, access: Access, report: &mut Report) {
        self.strobe_is_lost = !self.reset.admits(report);
        let output =
            (access == Access::ReadData && !self.strobe_is_lost).then(|| self.output(report.now));
        if let Port::Parallel(port) = &mut self.port {
            port.output = output;
        }
    }

    fn end_strobe(&mut self, access: Access, data: u8, report: &mut Report) {
        match (self.state.nibbles.push(self.data_lines, data), access) {
            (Some(byte), Access::Write { rs }) => self.write(ByteKind::written(rs), byte, report),
            (Some(_), Access::ReadData) => {
                let byte = self.state.read(report);
                report.executed(0, ByteKind::Read, byte);
            }
            _ => {}
        }
    }

    fn write(&mut self, kind: ByteKind, byte: u8, report: &mut Report) {
        match kind {
            ByteKind::Instruction => self.state.execute(byte, report),
            _ => self.state.write(byte, report),
        }
        report.executed(0, kind, byte);
        self.follow_power(report);
    }

    fn follow_power(&mut self, report: &mut Report) {
        self.voltages.follow(self.state.power(), self.state.control().display(), report);
    }
}

impl Model for Ks0094Model {
    fn update(&mut self, change: Change, report: &mut Report) {
        if self.reset.completes_pulse(change, report) {
            self.state.reset();
            self.follow_power(report);
            if let Port::Serial(port) = &mut self.port {
                port.restart();
            }
        }
        match &mut self.port {
            Port::Parallel(port) => match port.update(change, self.data_lines, &LIMITS, report) {
                Some(Edge::Begin(access)) => self.begin_strobe(access, report),
                Some(Edge::End(access, data)) if !self.strobe_is_lost => {
                    self.end_strobe(access, data, report)
                }
                _ => {}
            },
            Port::Serial(port) => {
                if let Some((kind, byte)) = port.update(change, report)
                    && self.reset.admits(report)
                {
                    self.write(kind, byte, report);
                }
            }
        }
    }

    fn glass(&self, now: Nanos, names: &GlyphNames) -> Glass {
        let mut glass = view::blank(self.rows);
        if self.voltages.light_the_glass(now) && !self.reset.is_low() {
            view::draw(&self.state, names, &mut glass);
        }
        glass
    }

    fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        self.state.corrupt(ram, rng);
    }

    fn spoil(&mut self, bad: BadBit) -> bool {
        bad.spoil(self.state.cell_mut(bad.ram, bad.address))
    }

    fn glitch(&mut self, levels: Lines, report: &mut Report) {
        if levels.has(Line::Csb) || self.reset.is_low() {
            return;
        }
        match &mut self.port {
            Port::Parallel(port) => {
                let access = port.protocol.access(levels);
                self.end_strobe(access, levels.data(), report);
            }
            Port::Serial(port) => {
                if let Some((kind, byte)) = port.shift(levels) {
                    self.write(kind, byte, report);
                }
            }
        }
    }

    fn outputs(&self) -> [Option<Output>; 2] {
        match &self.port {
            Port::Parallel(port) => [port.output, None],
            Port::Serial(_) => [None; 2],
        }
    }
}
