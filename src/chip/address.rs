//! Places in a chip's RAM.

use super::model::Model;
use crate::bus::Controllers;
use crate::geometry::SECOND_CONTROLLER;

/// Every chip takes an address as the low seven bits of this instruction.
pub const SET_ADDRESS: u8 = 0x80;

/// A place in the chip's RAM. The bits above its seven are the [`Controllers`] that have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address(u16);

impl Address {
    /// No place, on every controller.
    pub const NOWHERE: Self = Self(u16::MAX);
    /// Every controller has the same glyphs and icons.
    const PATTERNS: u16 = 0x100;

    /// In display RAM, or a register that is reached like it.
    pub const fn cell(address: u8) -> Self {
        Self(address as u16)
    }

    /// In the RAM of glyphs and icons.
    pub const fn pattern(address: u8) -> Self {
        Self(Self::PATTERNS | address as u16)
    }

    pub const fn controllers(self) -> Controllers {
        match self.0 / SECOND_CONTROLLER as u16 {
            0 => Controllers::First,
            1 => Controllers::Second,
            _ => Controllers::Both,
        }
    }

    pub const fn is_pattern(self) -> bool {
        self.0 >= Self::PATTERNS
    }

    pub const fn plus(self, count: isize) -> Self {
        Self(self.0.wrapping_add_signed(count as i16))
    }

    pub const fn instruction<C: Model>(self) -> u8 {
        self.0 as u8 | if self.is_pattern() { C::SET_PATTERN_ADDRESS } else { SET_ADDRESS }
    }
}

/// The controller that has the cell at `address`, if there are two.
pub const fn controller_of(address: u8) -> Controllers {
    Address::cell(address).controllers()
}
