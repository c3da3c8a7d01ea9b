//! A 6800 or 8080 bus as a chip sees it.

use crate::line::{Change, Line, Lines};
use crate::record::Report;
use crate::rule::Rule;
use crate::time::Nanos;

/// One column of an AC table.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AcLimits {
    pub(crate) cycle: Nanos,
    pub(crate) width: Nanos,
    pub(crate) gap: Nanos,
    pub(crate) control_setup: Nanos,
    pub(crate) control_hold: Nanos,
    pub(crate) data_setup: Nanos,
    pub(crate) data_hold: Nanos,
    pub(crate) output_delay: Nanos,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Protocol {
    /// 6800 on this enable line, with no chip select.
    Enable(Line),
    /// 6800 on E, gated by CSB.
    SelectedEnable,
    /// 8080, gated by CSB.
    SelectedWrRd,
}

impl Protocol {
    pub(crate) fn is_selected(self, levels: Lines) -> bool {
        matches!(self, Self::Enable(_)) || !levels.has(Line::Csb)
    }

    fn is_strobed(self, levels: Lines) -> bool {
        match self {
            _ if !self.is_selected(levels) => false,
            Self::Enable(line) => levels.has(line),
            Self::SelectedEnable => levels.has(Line::E),
            Self::SelectedWrRd => !levels.has(Line::Wr) || !levels.has(Line::Rd),
        }
    }

    fn controls(self) -> Lines {
        match self {
            Self::Enable(_) => const { Lines::of(&[Line::Rs, Line::Rw]) },
            Self::SelectedEnable => const { Lines::of(&[Line::Rs, Line::Rw, Line::Csb]) },
            Self::SelectedWrRd => const { Lines::of(&[Line::Rs, Line::Csb]) },
        }
    }

    pub(crate) fn access(self, levels: Lines) -> Access {
        let read = match self {
            Self::SelectedWrRd => !levels.has(Line::Rd),
            _ => levels.has(Line::Rw),
        };
        match (read, levels.has(Line::Rs)) {
            (false, rs) => Access::Write { rs },
            (true, false) => Access::ReadStatus,
            (true, true) => Access::ReadData,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Write { rs: bool },
    ReadStatus,
    ReadData,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Edge {
    Begin(Access),
    /// Carries the levels of D7-D0.
    End(Access, u8),
}

/// What a chip puts on the data lines during a read strobe.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Output {
    pub(crate) lines: Lines,
    pub(crate) levels: Lines,
    pub(crate) since: Nanos,
    pub(crate) delay: Nanos,
    pub(crate) stale: Option<StaleAddress>,
}

/// Lines that show an address counter which tADD has yet to update.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StaleAddress {
    pub(crate) lines: Lines,
    pub(crate) needed: Nanos,
    pub(crate) actual: Nanos,
}

impl Output {
    pub(crate) fn sample(&self, line: Line, report: &mut Report) -> bool {
        if let Some(stale) = self.stale.filter(|stale| stale.lines.has(line)) {
            report.mistimed(Rule::AddressUpdate, stale.needed, stale.actual);
        }
        // An early sample reads wrong, so that it cannot pass by luck.
        self.levels.has(line) == report.require(Rule::SampledEarly, Some(self.since), self.delay)
    }
}

#[derive(Debug)]
pub(crate) struct ParallelPort {
    pub(crate) protocol: Protocol,
    pub(crate) output: Option<Output>,
    /// False through a strobe that was already there at power-on, which has no first edge.
    in_strobe: bool,
    began: Option<Nanos>,
    ended: Option<Nanos>,
    latched: Option<Nanos>,
    control_moved: Option<Nanos>,
    data_moved: Option<Nanos>,
}

impl ParallelPort {
    pub(crate) fn new(protocol: Protocol) -> Self {
        Self {
            protocol,
            output: None,
            in_strobe: false,
            began: None,
            ended: None,
            latched: None,
            control_moved: None,
            data_moved: None,
        }
    }

    /// Lines that move together with a strobe's edge get no set-up or hold time.
    pub(crate) fn update(
        &mut self,
        change: Change,
        data_lines: Lines,
        limits: &AcLimits,
        report: &mut Report,
    ) -> Option<Edge> {
        let was_strobed = self.protocol.is_strobed(change.before);
        let is_strobed = self.protocol.is_strobed(change.after);
        let end = (self.in_strobe && !is_strobed).then(|| self.end(change.before, limits, report));

        let moved = change.moved();
        if self.in_strobe
            && moved.meets(const { Lines::of(&[Line::Rs, Line::Rw, Line::Wr, Line::Rd]) })
        {
            self.check_steady(change, report);
        }
        if moved.meets(self.protocol.controls()) {
            report.require(Rule::ControlHold, self.ended, limits.control_hold);
            self.control_moved = Some(report.now);
        }
        if moved.meets(data_lines) {
            report.require(Rule::DataHold, self.latched, limits.data_hold);
            self.data_moved = Some(report.now);
        }

        if is_strobed && !was_strobed {
            return Some(self.begin(change.after, limits, report));
        }
        end
    }

    fn check_steady(&mut self, change: Change, report: &mut Report) {
        let both_strobes = matches!(self.protocol, Protocol::SelectedWrRd)
            && !change.after.meets(Lines::of(&[Line::Wr, Line::Rd]));
        if both_strobes || self.protocol.access(change.before) != self.protocol.access(change.after)
        {
            report.broken(Rule::ControlDuringStrobe);
            self.output = None;
        }
    }

    fn begin(&mut self, levels: Lines, limits: &AcLimits, report: &mut Report) -> Edge {
        report.require(Rule::ControlSetup, self.control_moved, limits.control_setup);
        report.require(Rule::StrobeGap, self.ended, limits.gap);
        report.require(Rule::StrobeCycle, self.began, limits.cycle);
        self.in_strobe = true;
        self.began = Some(report.now);
        Edge::Begin(self.protocol.access(levels))
    }

    fn end(&mut self, levels: Lines, limits: &AcLimits, report: &mut Report) -> Edge {
        report.require(Rule::StrobeWidth, self.began, limits.width);
        let access = self.protocol.access(levels);
        if let Access::Write { .. } = access {
            report.require(Rule::DataSetup, self.data_moved, limits.data_setup);
            self.latched = Some(report.now);
        }
        self.in_strobe = false;
        self.ended = Some(report.now);
        self.output = None;
        Edge::End(access, levels.data())
    }
}

/// Pairs the transfers of a 4-bit bus into bytes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Nibbles {
    first: Option<u8>,
}

impl Nibbles {
    pub(crate) fn is_midway(self) -> bool {
        self.first.is_some()
    }

    /// Takes the levels of D7-D0, and gives a byte once `data_lines` have carried a whole one.
    pub(crate) fn push(&mut self, data_lines: Lines, data: u8) -> Option<u8> {
        if data_lines == Lines::BYTE {
            return Some(data);
        }
        let byte = self.first.take().map(|first| first | data >> 4);
        if byte.is_none() {
            self.first = Some(data & 0xF0);
        }
        byte
    }
}
