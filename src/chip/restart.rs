//! What a chip's start-up has to allow for.

use super::model::Model;
use crate::bus::Width;

/// What is not known of a display: a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Doubts(u16);

impl Doubts {
    pub const NONE: Self = Self(0);
    /// The nibble phase, bank and address. While this is in doubt, a start-up is due.
    pub const PHASE: Self = Self(1);
    /// Any register may hold anything.
    pub const MODES: Self = Self(1 << 1);
    /// RAM is to be cleared.
    pub const RAM: Self = Self(1 << 2);
    /// An instruction may be running, the slowest included.
    pub const BUSY: Self = Self(1 << 3);
    /// The power may have only just come.
    pub const POWER: Self = Self(1 << 4);
    /// The glass may not show what was last flushed.
    pub const FRAME: Self = Self(1 << 5);
    /// A transfer never ended, so the chip may hold half of a byte that the driver sent.
    pub const TORN: Self = Self(1 << 6);
    /// The LCD voltages may be down. Unlike [`Self::POWER`], this lasts for the whole start-up.
    pub const VOLTAGES: Self = Self(1 << 7);
    /// Other text may have been written over what was last flushed.
    pub const CELLS: Self = Self(1 << 8);

    /// After a transfer that never ended, of a job that knows what it has yet to send.
    pub const CUT_SHORT: Self = Self::PHASE.and(Self::BUSY).and(Self::TORN);
    /// When the user suspects damage that the driver did not see.
    pub const SUSPECTED: Self = Self::PHASE.and(Self::MODES).and(Self::VOLTAGES);
    pub const DROPPED: Self = Self::CUT_SHORT.and(Self::MODES).and(Self::FRAME);
    /// The bus may have failed because the display lost its power.
    pub const FAILED: Self = Self::DROPPED.and(Self::POWER).and(Self::VOLTAGES);
    pub const ALL: Self = Self::FAILED.and(Self::RAM);

    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether any of `other` is among these.
    pub const fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// What the chips need to know of a bus.
#[derive(Clone, Copy, Debug)]
pub struct Board {
    pub width: Width,
    pub has_reset: bool,
    pub has_second_enable: bool,
}

impl Board {
    /// Whether no instruction restores a lost nibble phase.
    pub const fn needs_reset_to_realign<C: Model>(self) -> bool {
        C::WIDTH_IS_STRAPPED && matches!(self.width, Width::Four)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Restart {
    pub board: Board,
    /// [`Doubts::BUSY`] and [`Doubts::POWER`] end with the start-up's first wait, so they may
    /// decide its length and nothing else.
    pub doubts: Doubts,
    /// How far the display is to be shifted left.
    pub shift: i8,
}
