//! The VT100's character sets, by which a stream of ASCII draws lines.

use crate::text::flash::flash;
use crate::text::units::{units, unpack};

/// What `_` to `~` show in DEC's line-drawing set.
const LINE_DRAWING: &[u16] = units!(" ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Ascii,
    LineDrawing,
}

/// One of the two places that hold a set, by its name in ECMA-35.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    G0,
    G1,
}

#[derive(Clone, Copy, Debug)]
pub struct Charsets {
    g0: Charset,
    g1: Charset,
    in_use: Register,
}

impl Charsets {
    /// G1 starts as ASCII too, so one stray shift-out does not turn all later text into lines.
    pub const NEW: Self = Self { g0: Charset::Ascii, g1: Charset::Ascii, in_use: Register::G0 };

    pub const fn designate(&mut self, register: Register, set: Charset) {
        match register {
            Register::G0 => self.g0 = set,
            Register::G1 => self.g1 = set,
        }
    }

    pub const fn shift_to(&mut self, register: Register) {
        self.in_use = register;
    }

    /// What `c` stands for in the set that is in use.
    pub fn translate(self, c: char) -> char {
        match (self.in_use, self.g0, self.g1) {
            (Register::G0, Charset::LineDrawing, _) => line_drawing(c),
            (Register::G1, _, Charset::LineDrawing) => line_drawing(with_arrows(c)),
            _ => c,
        }
    }
}

fn line_drawing(c: char) -> char {
    let index = u8::try_from(c).ok().and_then(|code| code.checked_sub(b'_'));
    index
        .and_then(|index| flash!(u16, LINE_DRAWING).get(index.into()))
        .and_then(unpack)
        .unwrap_or(c)
}

/// What Linux, screen and tmux add to the set. All three reach it through G1.
const fn with_arrows(c: char) -> char {
    match c {
        '+' => '→',
        ',' => '←',
        '-' => '↑',
        '.' => '↓',
        '0' => '█',
        _ => c,
    }
}
