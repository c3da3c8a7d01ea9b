//! What the simulation writes down as it runs.

use std::time::Duration;

use crate::line::Line;
use crate::rule::{Evidence, Rule, Violation};
use crate::time::{Hertz, Nanos};

/// What a byte was to the chip.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ByteKind {
    /// Written with RS low.
    Instruction,
    /// Written with RS high.
    Data,
    /// Read with RS high.
    Read,
}

impl ByteKind {
    pub(crate) fn written(rs: bool) -> Self {
        if rs { Self::Data } else { Self::Instruction }
    }
}

/// A byte that a controller acted on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Executed {
    time: Duration,
    kind: ByteKind,
    value: u8,
    controller: usize,
}

impl Executed {
    /// When the chip latched the byte's last bit.
    pub fn time(&self) -> Duration {
        self.time
    }

    /// Instruction, data or read.
    pub fn kind(&self) -> ByteKind {
        self.kind
    }

    /// The byte.
    pub fn value(&self) -> u8 {
        self.value
    }

    /// 1 for the lower controller of a 40x4, otherwise 0.
    pub fn controller(&self) -> usize {
        self.controller
    }
}

/// Something that the MCU did on its wires.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WireEvent {
    /// A pin was set high (`true`) or low, whether or not that changed it.
    Set(Line, bool),
    /// A pin was read.
    Sampled(Line, bool),
    /// A pin became an input.
    Input(Line),
    /// A pin became an output.
    Output(Line),
    /// An I2C start and the address byte, whose bit 0 is set for a read.
    I2cStart(u8),
    /// An acknowledged I2C byte in either direction.
    I2cByte(u8),
    /// An I2C stop.
    I2cStop,
    /// An SPI chip select fell.
    SpiSelect,
    /// An SPI byte.
    SpiByte(u8),
    /// An SPI chip select rose.
    SpiDeselect,
    /// The duty of the backlight's PWM channel was set.
    Duty(u16),
}

/// Running totals of the work that the MCU did.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Counts {
    pub(crate) operations: u64,
    pub(crate) delay_calls: u64,
    pub(crate) i2c_clocks: u64,
    pub(crate) i2c_transactions: u64,
}

impl Counts {
    /// Pin and PWM calls, I2C bytes (addresses included) and SPI bytes.
    pub fn operations(&self) -> u64 {
        self.operations
    }

    /// Calls to any [`Delay`](crate::Delay).
    pub fn delay_calls(&self) -> u64 {
        self.delay_calls
    }

    /// Nine for each I2C byte, and one for each start and stop.
    pub fn i2c_clocks(&self) -> u64 {
        self.i2c_clocks
    }

    /// I2C transactions that reached the bus.
    pub fn i2c_transactions(&self) -> u64 {
        self.i2c_transactions
    }
}

/// A chip model's view of the clock, and where it puts its findings.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub(crate) now: Nanos,
    pub(crate) violations: Vec<Violation>,
    pub(crate) log: Vec<Executed>,
}

impl Report {
    /// Whether `needed` has passed since an event, if there was one. Reports `rule` if not.
    pub(crate) fn require(&mut self, rule: Rule, since: Option<Nanos>, needed: Nanos) -> bool {
        match since {
            Some(since) if self.now - since < needed => {
                self.mistimed(rule, needed, self.now - since);
                false
            }
            _ => true,
        }
    }

    pub(crate) fn require_clock(&mut self, clock: Hertz, fastest: Hertz) {
        let [period, shortest] = [clock, fastest].map(|rate| rate.time_of(1));
        if period < shortest {
            self.mistimed(Rule::I2cTooFast, shortest, period);
        }
    }

    pub(crate) fn mistimed(&mut self, rule: Rule, needed: Nanos, actual: Nanos) {
        let [needed, actual] = [needed, actual].map(Duration::from_nanos);
        self.add(rule, Evidence::Timing { needed, actual });
    }

    pub(crate) fn broken(&mut self, rule: Rule) {
        self.add(rule, Evidence::None);
    }

    pub(crate) fn broken_by(&mut self, rule: Rule, byte: u8) {
        self.add(rule, Evidence::Byte(byte));
    }

    fn add(&mut self, rule: Rule, evidence: Evidence) {
        let violation = Violation { rule, time: Duration::from_nanos(self.now), evidence };
        // Eight pins that move too early at one instant are one mistake.
        if self.violations.last() != Some(&violation) {
            self.violations.push(violation);
        }
    }

    pub(crate) fn executed(&mut self, controller: usize, kind: ByteKind, value: u8) {
        self.log.push(Executed { time: Duration::from_nanos(self.now), kind, value, controller });
    }
}
