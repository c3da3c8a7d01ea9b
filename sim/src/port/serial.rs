//! A clocked serial interface with a chip select and an RS pin.

use crate::line::{Change, Line, Lines};
use crate::record::{ByteKind, Report};
use crate::rule::Rule;
use crate::time::Nanos;

pub(crate) const SCL: Line = Line::D6;
pub(crate) const SI: Line = Line::D7;

/// One column of a serial AC table.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct SerialLimits {
    pub(crate) clock_cycle: Nanos,
    pub(crate) clock_high: Nanos,
    pub(crate) clock_low: Nanos,
    pub(crate) select_setup: Nanos,
    pub(crate) select_hold: Nanos,
    pub(crate) rs_setup: Nanos,
    pub(crate) rs_hold: Nanos,
    pub(crate) data_setup: Nanos,
    pub(crate) data_hold: Nanos,
}

#[derive(Debug, Default)]
pub(crate) struct SerialPort {
    limits: SerialLimits,
    shifted: u8,
    bits: u8,
    selected: Option<Nanos>,
    clock_moved: Option<Nanos>,
    clock_rose: Option<Nanos>,
    rs_moved: Option<Nanos>,
    rs_latched: Option<Nanos>,
    data_moved: Option<Nanos>,
}

impl SerialPort {
    pub(crate) fn new(limits: SerialLimits) -> Self {
        Self { limits, ..Self::default() }
    }

    pub(crate) fn update(&mut self, change: Change, report: &mut Report) -> Option<(ByteKind, u8)> {
        let (moved, levels, now) = (change.moved(), change.after, Some(report.now));
        if moved.has(Line::Rs) {
            report.require(Rule::SerialRsHold, self.rs_latched, self.limits.rs_hold);
            self.rs_moved = now;
        }
        if moved.has(SI) {
            report.require(Rule::DataHold, self.clock_rose, self.limits.data_hold);
            self.data_moved = now;
        }
        if moved.has(Line::Csb) {
            if levels.has(Line::Csb) {
                report.require(Rule::SerialSelectHold, self.clock_rose, self.limits.select_hold);
                self.restart();
            } else {
                self.selected = now;
            }
        }
        if !moved.has(SCL) || levels.has(Line::Csb) {
            return None;
        }
        let width = if levels.has(SCL) { self.limits.clock_low } else { self.limits.clock_high };
        report.require(Rule::SerialClockWidth, self.clock_moved, width);
        self.clock_moved = now;
        if !levels.has(SCL) {
            return None;
        }
        report.require(Rule::SerialSelectSetup, self.selected, self.limits.select_setup);
        report.require(Rule::SerialClockCycle, self.clock_rose, self.limits.clock_cycle);
        report.require(Rule::DataSetup, self.data_moved, self.limits.data_setup);
        self.clock_rose = now;
        let byte = self.shift(levels)?;
        report.require(Rule::SerialRsSetup, self.rs_moved, self.limits.rs_setup);
        self.rs_latched = now;
        Some(byte)
    }

    pub(crate) fn shift(&mut self, levels: Lines) -> Option<(ByteKind, u8)> {
        self.shifted = self.shifted << 1 | u8::from(levels.has(SI));
        self.bits = (self.bits + 1) % 8;
        (self.bits == 0).then(|| (ByteKind::written(levels.has(Line::Rs)), self.shifted))
    }

    pub(crate) fn restart(&mut self) {
        self.bits = 0;
    }
}
