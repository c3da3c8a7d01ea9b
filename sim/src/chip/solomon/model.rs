//! A powered US2066 or SSD1803A: its bus, its reset pin and its busy flag.

use fastrand::Rng;

use super::lighting::Lighting;
use super::limits::{FASTEST_I2C_HZ, LONGEST_SERIAL_CYCLE, SERIAL};
use super::{Kind, Solomon, SolomonInterface, SolomonState};
use crate::chip::{I2cTarget, Model, Ram, bit};
use crate::fault::BadBit;
use crate::glass::{Glass, GlyphNames};
use crate::line::{Change, Line, Lines};
use crate::port::i2c::{ControlBytes, RS};
use crate::port::parallel::{Access, Edge, Output, ParallelPort, Protocol};
use crate::port::reset::ResetPin;
use crate::port::start_byte::{StartBytePort, Transfer};
use crate::record::{ByteKind, Report};
use crate::rule::Rule;
use crate::time::{Hertz, Nanos};

const UNDRIVEN: u8 = 0xFF;

#[derive(Debug)]
enum Port {
    Parallel(ParallelPort),
    Serial(StartBytePort),
    I2c {
        controls: ControlBytes,
        /// D/C# of the last control byte, which a read goes by.
        reads_data: bool,
    },
}

#[derive(Debug)]
pub(crate) struct SolomonModel {
    pub(crate) state: SolomonState,
    design: Solomon,
    lighting: Lighting,
    port: Port,
    reset: ResetPin,
    powered_at: Nanos,
    /// When the last byte's execution began, and how long it takes.
    operation: (Nanos, Nanos),
    /// Status reads give the address counter and the part ID in turn.
    part_id_is_next: bool,
    /// The strobe or serial read under way began when the chip could not take it.
    access_is_lost: bool,
}

impl SolomonModel {
    pub(crate) fn new(design: &Solomon, now: Nanos, levels: Lines, rng: &mut Rng) -> Self {
        Self {
            state: SolomonState::at_power_on(design, rng),
            design: design.clone(),
            lighting: Lighting::dark(),
            port: match design.interface {
                SolomonInterface::M6800x4 | SolomonInterface::M6800x8 => {
                    Port::Parallel(ParallelPort::new(Protocol::SelectedEnable))
                }
                SolomonInterface::Spi => {
                    Port::Serial(StartBytePort::new(SERIAL, LONGEST_SERIAL_CYCLE))
                }
                SolomonInterface::I2c(_) => {
                    Port::I2c { controls: ControlBytes::default(), reads_data: false }
                }
            },
            reset: ResetPin::at_power_on(design.kind.reset_times(), levels, now),
            powered_at: now,
            operation: (now, 0),
            part_id_is_next: false,
            access_is_lost: false,
        }
    }

    fn follow_reset(&mut self, change: Change, report: &mut Report) {
        if !self.reset.completes_pulse(change, report) {
            return;
        }
        self.has_powered_up(report);
        self.state.reset(&self.design);
        self.lighting = Lighting::dark();
        self.operation = (report.now, 0);
        self.part_id_is_next = false;
        if let Port::Serial(port) = &mut self.port {
            port.restart();
        }
    }

    fn has_powered_up(&self, report: &mut Report) -> bool {
        report.require(Rule::PowerOnWait, Some(self.powered_at), self.design.kind.power_on_wait())
    }

    /// Whether the chip takes this access now. Reports it if not.
    fn admits(&self, access: Access, report: &mut Report) -> bool {
        let (began, length) = self.operation;
        self.reset.admits(report)
            && self.has_powered_up(report)
            && (access == Access::ReadStatus || report.require(Rule::Busy, Some(began), length))
    }

    fn data_lines(&self) -> Lines {
        if self.state.registers.eight_bit { Lines::BYTE } else { Lines::NIBBLE }
    }

    /// Starts a strobe or a read, and gives the byte that a read puts out.
    fn begin(&mut self, access: Access, report: &mut Report) -> Option<u8> {
        self.access_is_lost = !self.admits(access, report);
        match access {
            Access::Write { .. } => None,
            _ if self.access_is_lost => Some(UNDRIVEN),
            Access::ReadData => Some(self.state.memory.output(self.state.registers.map())),
            Access::ReadStatus => Some(self.status(report.now)),
        }
    }

    /// US2066 7.1.13 and SSD1803A 9.19.
    fn status(&self, now: Nanos) -> u8 {
        let low_bits = match self.design.kind {
            _ if !self.part_id_is_next => self.state.address_counter(),
            Kind::Us2066 => 0b010_0001,
            Kind::Ssd1803a => 0b001_1010,
        };
        u8::from(now < self.idle_at()) << 7 | low_bits
    }

    fn begin_strobe(&mut self, access: Access, report: &mut Report) {
        let output = self.begin(access, report).map(|byte| Output {
            lines: self.data_lines(),
            levels: Lines::from_data(if self.state.holds_half_byte() { byte << 4 } else { byte }),
            since: report.now,
            delay: self.design.kind.parallel_limits(true).output_delay,
            stale: None,
        });
        if let Port::Parallel(port) = &mut self.port {
            port.output = output;
        }
    }

    fn end_strobe(&mut self, access: Access, data: u8, report: &mut Report) {
        let data_lines = self.data_lines();
        if let Some(byte) = self.state.nibbles.push(data_lines, data) {
            self.execute(access, byte, report);
        }
    }

    fn take_serial(&mut self, transfer: Transfer, report: &mut Report) {
        match transfer {
            Transfer::Written(access, byte) => self.receive(access, byte, report),
            // Fetching from RAM takes time, so a pause must follow the start byte.
            Transfer::ReadRequested(Access::ReadData) => {
                let left = self.idle_at().saturating_sub(report.now);
                self.operation = (report.now, left.max(self.design.byte_time));
            }
            Transfer::ReadBegins(access) => {
                if let (Some(byte), Port::Serial(port)) =
                    (self.begin(access, report), &mut self.port)
                {
                    port.load(byte);
                }
            }
            Transfer::ReadEnds(access) if !self.access_is_lost => self.execute(access, 0, report),
            Transfer::ReadRequested(_) | Transfer::ReadEnds(_) => {}
        }
    }

    /// Takes a whole byte from I2C or the serial interface, whatever DL says.
    fn receive(&mut self, access: Access, byte: u8, report: &mut Report) {
        if self.admits(access, report) {
            self.execute(access, byte, report);
        }
    }

    fn execute(&mut self, access: Access, byte: u8, report: &mut Report) {
        let Self { state, design, .. } = self;
        self.part_id_is_next = access == Access::ReadStatus && !self.part_id_is_next;
        let is_slow = access == Access::Write { rs: false } && state.is_slow(byte);
        let (kind, byte) = match access {
            Access::ReadStatus if state.is_in_oled_set() => {
                return report.broken(Rule::AccessInOledSet);
            }
            Access::ReadStatus => return,
            Access::ReadData => (ByteKind::Read, state.read_data(report)),
            Access::Write { rs: true } => {
                state.write_data(design, byte, report);
                (ByteKind::Data, byte)
            }
            Access::Write { rs: false } => {
                state.write_instruction(design, byte, report);
                (ByteKind::Instruction, byte)
            }
        };
        let length = if is_slow { design.clear_time } else { design.byte_time };
        // US2066 7.1.5 and SSD1803A 9.6.
        let length = if state.registers.six_dots { length * 6 / 5 } else { length };
        self.operation = (report.now, length);
        self.lighting.follow(design, state, report);
        report.executed(0, kind, byte);
    }
}

impl Model for SolomonModel {
    fn update(&mut self, change: Change, report: &mut Report) {
        self.follow_reset(change, report);
        let data_lines = self.data_lines();
        match &mut self.port {
            Port::Parallel(port) => {
                let limits = self.design.kind.parallel_limits(change.before.has(Line::Rw));
                match port.update(change, data_lines, &limits, report) {
                    Some(Edge::Begin(access)) => self.begin_strobe(access, report),
                    Some(Edge::End(access, data)) if !self.access_is_lost => {
                        self.end_strobe(access, data, report);
                    }
                    _ => {}
                }
            }
            Port::Serial(port) => {
                if let Some(transfer) = port.update(change, report) {
                    self.take_serial(transfer, report);
                }
            }
            Port::I2c { .. } => {}
        }
    }

    fn glass(&self, now: Nanos, names: &GlyphNames) -> Glass {
        let mut glass = Glass::blank(self.design.columns.into(), self.design.rows.into());
        if !self.reset.is_low() && self.lighting.is_lit(&self.design, &self.state, now) {
            self.state.draw(&self.design, names, &mut glass);
        }
        glass
    }

    fn corrupt(&mut self, ram: Ram, rng: &mut Rng) {
        self.state.memory.corrupt(ram, rng);
    }

    fn spoil(&mut self, bad: BadBit) -> bool {
        let map = self.state.registers.map();
        bad.spoil(self.state.memory.cell_mut(bad.ram, map, bad.address))
    }

    fn glitch(&mut self, levels: Lines, report: &mut Report) {
        if self.reset.is_low() || levels.has(Line::Csb) {
            return;
        }
        match &mut self.port {
            Port::Parallel(port) => {
                let access = port.protocol.access(levels);
                self.end_strobe(access, levels.data(), report);
            }
            Port::Serial(port) => {
                if let Some(transfer) = port.shift(levels, report) {
                    self.take_serial(transfer, report);
                }
            }
            Port::I2c { .. } => {}
        }
    }

    fn outputs(&self) -> [Option<Output>; 2] {
        match &self.port {
            Port::Parallel(port) => [port.output, None],
            _ => [None; 2],
        }
    }

    fn serial_output(&self) -> Option<bool> {
        match &self.port {
            Port::Serial(port) => port.output,
            _ => None,
        }
    }

    fn idle_at(&self) -> Nanos {
        let (began, length) = self.operation;
        began + length
    }

    fn i2c_target(&mut self) -> Option<&mut dyn I2cTarget> {
        matches!(self.port, Port::I2c { .. }).then_some(self)
    }
}

impl I2cTarget for SolomonModel {
    fn answers(&self, address: u8) -> bool {
        self.design.interface == SolomonInterface::I2c(address)
    }

    fn start(&mut self, clock: Hertz, report: &mut Report) {
        report.require_clock(clock, Hertz::new(FASTEST_I2C_HZ));
        if let Port::I2c { controls, .. } = &mut self.port {
            *controls = ControlBytes::default();
        }
    }

    fn write(&mut self, byte: u8, report: &mut Report) -> bool {
        let Port::I2c { controls, reads_data } = &mut self.port else { return false };
        match controls.push(byte) {
            Some(control) => self.receive(Access::Write { rs: bit(control, RS) }, byte, report),
            None => {
                *reads_data = bit(byte, RS);
                if byte & 0x3F != 0 {
                    report.broken_by(Rule::ControlByte, byte);
                }
            }
        }
        true
    }

    /// SSD1803A Figure 7-17. The US2066's sheet has no such frame.
    fn read(&mut self, report: &mut Report) -> u8 {
        let (Kind::Ssd1803a, Port::I2c { reads_data, .. }) = (self.design.kind, &self.port) else {
            report.broken(Rule::UnexpectedRead);
            return UNDRIVEN;
        };
        let access = if *reads_data { Access::ReadData } else { Access::ReadStatus };
        let byte = self.begin(access, report).unwrap_or(UNDRIVEN);
        if !self.access_is_lost {
            self.execute(access, byte, report);
        }
        byte
    }
}
