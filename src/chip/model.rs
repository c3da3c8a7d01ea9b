//! What the driver asks of every chip.

use super::address::SET_ADDRESS;
use super::restart::Restart;
use super::script::Script;
use super::step::Kind;
use crate::bus::{Access, Width};
use crate::text::{Cursor, Grid, Rom, Slots};
use crate::{CursorStyle, EntryMode, Switch};

/// The modes that every chip has: display, cursor and blink, in bits 2 to 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controls(u8);

impl Controls {
    pub const AT_START: Self = Self(Self::DISPLAY);
    const DISPLAY: u8 = 0b100;

    pub const fn with_display(self, display: Switch) -> Self {
        Self(display.apply(self.0, Self::DISPLAY))
    }

    pub const fn with_cursor(self, cursor: CursorStyle) -> Self {
        Self(self.0 & Self::DISPLAY | cursor as u8)
    }

    pub const fn display_is_on(self) -> bool {
        self.0 & Self::DISPLAY != 0
    }

    pub const fn shows_cursor(self) -> bool {
        self.0 & !Self::DISPLAY != 0
    }

    pub const fn blinks(self) -> bool {
        self.0 & CursorStyle::Blink as u8 != 0
    }

    pub const fn bits(self) -> u8 {
        self.0
    }
}

/// A chip's description and the modes that it was last given.
///
/// A call changes a copy, sends it, and keeps it only on success.
pub trait Model: Grid + Copy {
    type Rom: Rom;
    /// An address is cheaper when it waits for the text that follows it.
    const PACKS_ADDRESS: bool = false;
    /// Pins set the bus width, so only a reset restores the nibble phase.
    const WIDTH_IS_STRAPPED: bool = false;
    /// What the chip needs on top of each of the waits in a bus's reset pulse.
    const EXTRA_RESET_US: u8 = 0;
    /// The instruction that takes an address in the RAM of glyphs and icons.
    const SET_PATTERN_ADDRESS: u8 = SET_ADDRESS;
    /// The bit of Display Control that has to be set to reach that RAM.
    const PATTERN_BANK: u8 = 0;
    /// The instruction that takes an [`EntryMode`].
    const SET_ENTRY_MODE: Option<u8> = None;

    fn rom(&self) -> &Self::Rom;
    /// Whether `count` cells from `address` are all display RAM.
    fn holds(&self, address: u8, count: usize) -> bool;
    /// The glyphs that character codes show.
    fn slots(&self) -> Slots;
    fn access(&self, kind: Kind) -> Access<'_>;
    fn controls(&self) -> Controls;
    fn set_controls(&mut self, controls: Controls);
    /// Goes back to the modes of start-up, and keeps what describes the board.
    fn reset_modes(&mut self);

    /// The instruction for these controls.
    fn display_control(&self, controls: Controls) -> u8;
    /// Puts the chip into its modes, with the cursor hidden. The call that follows ends with
    /// [`Script::rest`], which turns on whatever this leaves off.
    fn restore(&self, script: &mut Script<Self>, restart: Restart);
    /// Blanks the text and undoes a display shift.
    fn clear(&self, script: &mut Script<Self>);
    fn home(&self, script: &mut Script<Self>);

    /// The glyphs that can be written and read, whether or not they show.
    fn glyph_ram(&self) -> Slots {
        self.slots()
    }

    fn has_two_controllers(&self) -> bool {
        false
    }

    fn entry_mode(&self) -> EntryMode {
        EntryMode::LeftToRight
    }

    /// As [`Cursor::aim`], in the chip's entry mode.
    fn aim(&self, cursor: &mut Cursor) -> (u8, u8) {
        cursor.aim(self)
    }

    /// Moves the cursor over `count` of the cells that [`aim`](Self::aim) gave.
    fn advance(&self, cursor: &mut Cursor, count: u8) {
        cursor.column += count;
    }

    /// The cell that the cursor is in, counted from the left.
    fn position(&self, cursor: Cursor) -> (u8, u8) {
        cursor.resting_place(self.size())
    }
}

pub trait Readable {
    /// Whether the first byte after an address is stale.
    const DUMMY_READ: bool;

    /// The byte in RAM, given what a bus read with the high nibble first.
    fn decode(read: u8, width: Width) -> u8;
}
