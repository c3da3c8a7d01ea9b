//! A clocked serial interface with no RS pin (US2066 5.1.3, SSD1803A 7.10.2).
//!
//! A start byte is five ones, R/W, RS and a zero. Each byte written after it comes as D0-D3, four
//! zeros, D4-D7 and four zeros. A byte that is read goes out from D0, while the input is low.

use super::parallel::Access;
use super::serial::{SCL, SI, SerialLimits, SerialPort};
use crate::chip::bit;
use crate::line::{Change, Line, Lines};
use crate::record::Report;
use crate::rule::Rule;
use crate::time::Nanos;

const SYNCHRONISING_ONES: u8 = 5;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Transfer {
    Written(Access, u8),
    /// The start byte of a read has ended.
    ReadRequested(Access),
    /// The chip must now [`load`](StartBytePort::load) the byte.
    ReadBegins(Access),
    ReadEnds(Access),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// A start byte is due.
    Idle,
    /// A broken frame has been reported, and only a start byte counts now.
    Lost,
    /// The three bits after the five ones.
    Header,
    Writing(Access),
    Reading(Access),
}

#[derive(Debug)]
pub(crate) struct StartBytePort {
    /// The level on SOD.
    pub(crate) output: Option<bool>,
    /// Only checks the AC limits.
    timing: SerialPort,
    longest_cycle: Nanos,
    clock_rose: Option<Nanos>,
    /// The clocks since the chip was selected, modulo eight.
    clocks: u8,
    phase: Phase,
    ones_in_a_row: u8,
    /// The bits of this phase so far, with the first in bit 0, and their number.
    received: u16,
    count: u8,
    loaded: u8,
}

impl StartBytePort {
    pub(crate) fn new(limits: SerialLimits, longest_cycle: Nanos) -> Self {
        Self {
            output: None,
            timing: SerialPort::new(limits),
            longest_cycle,
            clock_rose: None,
            clocks: 0,
            phase: Phase::Idle,
            ones_in_a_row: 0,
            received: 0,
            count: 0,
            loaded: 0,
        }
    }

    pub(crate) fn update(&mut self, change: Change, report: &mut Report) -> Option<Transfer> {
        self.timing.update(change, report);
        if change.after.has(Line::Csb) {
            self.restart();
            return None;
        }
        if !change.moved().has(SCL) || !change.after.has(SCL) {
            return None;
        }
        // The figures of continuous transfers have waits between bytes, but none inside one.
        if let Some(rose) = self.clock_rose.filter(|_| self.clocks > 0)
            && report.now - rose > self.longest_cycle
        {
            report.mistimed(Rule::SerialClockTooSlow, self.longest_cycle, report.now - rose);
        }
        self.clock_rose = Some(report.now);
        self.clocks = (self.clocks + 1) % 8;
        self.shift(change.after, report)
    }

    /// Takes the bit at a rising edge of the clock.
    pub(crate) fn shift(&mut self, levels: Lines, report: &mut Report) -> Option<Transfer> {
        let high = levels.has(SI);
        self.output = None;
        // R/W and RS may be ones too, and belong to no new start byte.
        let counts = high && self.phase != Phase::Header;
        self.ones_in_a_row = if counts { self.ones_in_a_row + 1 } else { 0 };
        if self.ones_in_a_row == SYNCHRONISING_ONES {
            self.enter(Phase::Header);
            return None;
        }
        match self.phase {
            Phase::Idle if !high => self.lose_frame(report),
            Phase::Idle | Phase::Lost => {}
            Phase::Header => return self.shift_header(high, report),
            Phase::Writing(access) => return self.shift_write(access, high, report),
            Phase::Reading(_) if high => self.enter(Phase::Idle),
            Phase::Reading(access) => return self.shift_read(access),
        }
        None
    }

    pub(crate) fn load(&mut self, byte: u8) {
        (self.loaded, self.output) = (byte, Some(bit(byte, 0)));
    }

    pub(crate) fn restart(&mut self) {
        self.enter(Phase::Idle);
        (self.ones_in_a_row, self.clocks, self.output) = (0, 0, None);
    }

    fn shift_header(&mut self, high: bool, report: &mut Report) -> Option<Transfer> {
        let header = self.collect(high, 3)? as u8;
        let (reads, rs, end_bit) = (bit(header, 0), bit(header, 1), bit(header, 2));
        if end_bit {
            self.lose_frame(report);
            return None;
        }
        if !reads {
            self.enter(Phase::Writing(Access::Write { rs }));
            return None;
        }
        let access = if rs { Access::ReadData } else { Access::ReadStatus };
        self.enter(Phase::Reading(access));
        Some(Transfer::ReadRequested(access))
    }

    fn shift_write(&mut self, access: Access, high: bool, report: &mut Report) -> Option<Transfer> {
        let [lower, upper] = self.collect(high, 16)?.to_le_bytes();
        if (lower | upper) & 0xF0 != 0 {
            self.lose_frame(report);
            return None;
        }
        Some(Transfer::Written(access, upper << 4 | lower))
    }

    fn shift_read(&mut self, access: Access) -> Option<Transfer> {
        if self.count == 0 {
            self.count = 1;
            return Some(Transfer::ReadBegins(access));
        }
        self.output = Some(bit(self.loaded, self.count));
        self.collect(false, 8).map(|_| Transfer::ReadEnds(access))
    }

    /// Adds a bit, and gives them all once there are `length`.
    fn collect(&mut self, high: bool, length: u8) -> Option<u16> {
        self.received |= u16::from(high) << self.count;
        self.count = (self.count + 1) % length;
        (self.count == 0).then(|| std::mem::take(&mut self.received))
    }

    fn lose_frame(&mut self, report: &mut Report) {
        report.broken(Rule::SerialFrame);
        self.enter(Phase::Lost);
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.received, self.count) = (phase, 0, 0);
    }
}
