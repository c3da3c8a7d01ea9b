//! Places in a chip's RAM.

use crate::bus::Controllers;
use crate::geometry::SECOND_CONTROLLER;

/// Every chip takes an address as the low seven bits of this instruction.
pub const SET_ADDRESS: u8 = 0x80;

/// The bits of a byte of glyph or icon RAM that are dots. The other three mean nothing.
pub const DOTS: u8 = 0x1F;

/// A value of the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    pub ram: Ram,
    /// As the datasheets give it, plus [`SECOND_CONTROLLER`] for a cell in the lower half of a 40x4.
    pub offset: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    /// Display RAM, and the registers that are reached like it.
    Cells,
    /// The RAM that holds dots: glyphs and icons.
    Patterns,
}

impl Address {
    pub const fn cell(offset: u8) -> Self {
        Self { ram: Ram::Cells, offset }
    }

    pub const fn pattern(offset: u8) -> Self {
        Self { ram: Ram::Patterns, offset }
    }

    /// The controllers that have this place. Both halves of a 40x4 get the same glyphs.
    pub const fn controllers(self) -> Controllers {
        match self.ram {
            Ram::Cells => controller_of(self.offset),
            Ram::Patterns => Controllers::Both,
        }
    }

    /// Past the end of a line the result is no cell's address, so the next write sets a new one.
    pub const fn plus(self, count: i8) -> Self {
        Self { offset: self.offset.wrapping_add_signed(count), ..self }
    }
}

/// The controller that has the cell at `address`, if there are two.
pub const fn controller_of(address: u8) -> Controllers {
    if address & SECOND_CONTROLLER == 0 { Controllers::First } else { Controllers::Second }
}
