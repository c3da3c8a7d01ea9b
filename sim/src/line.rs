//! The wires between the MCU and a display.

use std::ops::{BitAnd, BitOr, BitXor, Not};

/// A wire of the display's connector. A chip ignores the lines that it lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6, and SCL of the serial interface.
    D6,
    /// Data bit 7, and SI of the serial interface.
    D7,
    /// Register select: low for instructions, high for data.
    Rs,
    /// Direction on a 6800 bus: high reads.
    Rw,
    /// Strobe of a 6800 bus, active high.
    E,
    /// Strobe of the lower controller of a 40x4.
    E2,
    /// Write strobe of an 8080 bus, active low.
    Wr,
    /// Read strobe of an 8080 bus, active low.
    Rd,
    /// Chip select of the KS0094, ST7032, ST7036, US2066 and SSD1803A, active low.
    Csb,
    /// The reset pin of the KS0094, KS0090i, ST7032, ST7036, US2066 or SSD1803A, active low.
    Reset,
    /// A backlight of one colour, lit while high.
    Backlight,
    /// The red part of an RGB backlight, lit while high.
    Red,
    /// The green part of an RGB backlight, lit while high.
    Green,
    /// The blue part of an RGB backlight, lit while high.
    Blue,
}

impl Line {
    pub(crate) const DATA: [Self; 8] = {
        use Line::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };
    pub(crate) const COLOURS: [Self; 3] = [Self::Red, Self::Green, Self::Blue];
    const ALL: [Self; 20] = {
        use Line::*;
        [
            D0, D1, D2, D3, D4, D5, D6, D7, Rs, Rw, E, E2, Wr, Rd, Csb, Reset, Backlight, Red,
            Green, Blue,
        ]
    };
}

/// A set of lines. As levels, it holds the lines that are high.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Lines(u32);

impl Lines {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const BYTE: Self = Self::from_data(0xFF);
    pub(crate) const NIBBLE: Self = Self::from_data(0xF0);
    pub(crate) const LIGHTS: Self = Self(Self::of(&Line::COLOURS).0 | Self::one(Line::Backlight).0);
    /// The active-low lines, which are high when nothing happens.
    pub(crate) const IDLE: Self = Self::of(&[Line::Wr, Line::Rd, Line::Csb, Line::Reset]);
    /// What floats high once connected: E and the backlight have no pull-up.
    pub(crate) const PULLED_UP: Self =
        Self(Self::BYTE.0 | Self::IDLE.0 | Self::of(&[Line::Rs, Line::Rw]).0);
    /// How a board leaves the lines that the MCU does not use.
    pub(crate) const TIED: Self =
        Self(Self::BYTE.0 | Self::of(&[Line::Wr, Line::Rd, Line::Reset, Line::Backlight]).0);

    pub(crate) const fn one(line: Line) -> Self {
        Self(1 << line as u32)
    }

    pub(crate) const fn of(lines: &[Line]) -> Self {
        match lines {
            [] => Self::NONE,
            [first, rest @ ..] => Self(Self::one(*first).0 | Self::of(rest).0),
        }
    }

    pub(crate) const fn from_data(byte: u8) -> Self {
        Self(byte as u32)
    }

    pub(crate) fn data(self) -> u8 {
        self.0 as u8
    }

    pub(crate) fn has(self, line: Line) -> bool {
        self.0 >> line as u32 & 1 != 0
    }

    pub(crate) fn with(self, line: Line, present: bool) -> Self {
        if present { self | Self::one(line) } else { self & !Self::one(line) }
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Line> {
        Line::ALL.into_iter().filter(move |&line| self.has(line))
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// These levels, with those of `lines` taken from `other`.
    pub(crate) fn overlaid(self, lines: Self, other: Self) -> Self {
        Self(self.0 & !lines.0 | other.0 & lines.0)
    }
}

macro_rules! set_operation {
    ($trait:ident, $method:ident) => {
        impl $trait for Lines {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    };
}
set_operation!(BitAnd, bitand);
set_operation!(BitOr, bitor);
set_operation!(BitXor, bitxor);

impl Not for Lines {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}

/// What an output does to its line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Drive {
    Low,
    High,
    /// High through a resistor, so that the display can pull the line low.
    PulledUp,
    Floating,
    /// An input with its pull-up on.
    PulledUpInput,
}

impl Drive {
    pub(crate) fn push_pull(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }

    pub(crate) fn open_drain(high: bool) -> Self {
        if high { Self::PulledUp } else { Self::Low }
    }
}

/// What the MCU's side does to all the lines.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Drives {
    pub(crate) levels: Lines,
    pub(crate) driven: Lines,
    pub(crate) connected: Lines,
    /// Connected lines that are not on an input.
    pub(crate) held: Lines,
}

impl Drives {
    pub(crate) const UNCONNECTED: Self = Self {
        levels: Lines::TIED,
        driven: Lines::NONE,
        connected: Lines::NONE,
        held: Lines::NONE,
    };

    pub(crate) fn set(&mut self, line: Line, drive: Drive) {
        let line = Lines::one(line);
        let (level, driven) = match drive {
            Drive::Low => (Lines::NONE, line),
            Drive::High => (line, line),
            Drive::PulledUp | Drive::PulledUpInput => (line, Lines::NONE),
            Drive::Floating => (Lines::PULLED_UP, Lines::NONE),
        };
        self.levels = self.levels.overlaid(line, level);
        self.driven = self.driven.overlaid(line, driven);
        self.connected = self.connected | line;
        let is_input = matches!(drive, Drive::Floating | Drive::PulledUpInput);
        self.held = if is_input { self.held & !line } else { self.held | line };
    }
}

/// Levels on both sides of one instant. An expander moves several lines at once.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Change {
    pub(crate) before: Lines,
    pub(crate) after: Lines,
}

impl Change {
    pub(crate) fn moved(self) -> Lines {
        self.before ^ self.after
    }
}
