//! What each sequence asks for.

use bitflags::bitflags;

use crate::Switch;

/// The numbers of a control sequence. One that was left out is 0, and none is above 255.
pub type Numbers = [u8; 4];

// The numbers by which `h` sets a mode and `l` resets it. The last two are DEC's, and follow a `?`.
const INSERT_MODE: u8 = 4;
const AUTOWRAP_MODE: u8 = 7;
const VISIBLE_CURSOR_MODE: u8 = 25;

/// A move along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Stay,
    To(u8),
    Back(u8),
    Forward(u8),
}

/// A part of the row or of the panel. Each includes the cell at the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    ToEnd,
    FromStart,
    All,
}

bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Modes: u8 {
        /// Text pushes the rest of its row to the right.
        const INSERT = 1 << 0;
        /// Text goes on in the next row. Without this it overwrites the last column.
        const AUTOWRAP = 1 << 1;
        const VISIBLE_CURSOR = 1 << 2;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Move {
        column: Move,
        row: Move,
    },
    NextTab(u8),
    PreviousTab(u8),
    /// Down by a row, or a scroll at the bottom of the scrolling region.
    Index,
    /// An index, and back to the first column.
    NextLine,
    /// Up by a row, or a scroll at the top of the scrolling region.
    ReverseIndex,
    SaveCursor,
    RestoreCursor,
    EraseInRow(Part),
    EraseInPanel(Part),
    EraseCells(u8),
    InsertCells(u8),
    DeleteCells(u8),
    InsertRows(u8),
    DeleteRows(u8),
    ScrollUp(u8),
    ScrollDown(u8),
    /// Sets the *scrolling region*: the rows that a scroll moves. Both of these rows are in it, and
    /// they may be below the panel.
    SetRegion {
        top: u8,
        bottom: u8,
    },
    RemoveRegion,
    SetModes(Modes, Switch),
    Reset,
}

impl Command {
    pub const BACKSPACE: Self = Self::Move { column: Move::Back(1), row: Move::Stay };

    /// `ESC letter`.
    pub const fn escape(letter: char) -> Option<Self> {
        Some(match letter {
            '7' => Self::SaveCursor,
            '8' => Self::RestoreCursor,
            'D' => Self::Index,
            'E' => Self::NextLine,
            'M' => Self::ReverseIndex,
            'c' => Self::Reset,
            _ => return None,
        })
    }

    /// `ESC [ numbers letter`.
    pub fn control(numbers: Numbers, letter: char) -> Option<Self> {
        use Move::{Back, Forward, Stay, To};
        let [first, second, ..] = numbers;
        // A count that is left out means 1. Rows and columns are numbered from 1, too.
        let count = first.max(1);
        let part = match first {
            0 => Some(Part::ToEnd),
            1 => Some(Part::FromStart),
            2 => Some(Part::All),
            _ => None,
        };
        Some(match letter {
            'A' => Self::Move { column: Stay, row: Back(count) },
            'B' => Self::Move { column: Stay, row: Forward(count) },
            'C' => Self::Move { column: Forward(count), row: Stay },
            'D' => Self::Move { column: Back(count), row: Stay },
            'E' => Self::Move { column: To(0), row: Forward(count) },
            'F' => Self::Move { column: To(0), row: Back(count) },
            'G' => Self::Move { column: To(count - 1), row: Stay },
            'd' => Self::Move { column: Stay, row: To(count - 1) },
            'H' | 'f' => Self::Move { column: To(second.saturating_sub(1)), row: To(count - 1) },
            'I' => Self::NextTab(count),
            'Z' => Self::PreviousTab(count),
            'J' => Self::EraseInPanel(part?),
            'K' => Self::EraseInRow(part?),
            'X' => Self::EraseCells(count),
            '@' => Self::InsertCells(count),
            'P' => Self::DeleteCells(count),
            'L' => Self::InsertRows(count),
            'M' => Self::DeleteRows(count),
            'S' => Self::ScrollUp(count),
            'T' => Self::ScrollDown(count),
            'r' if (first, second) == (0, 0) => Self::RemoveRegion,
            'r' => {
                Self::SetRegion { top: count - 1, bottom: second.checked_sub(1).unwrap_or(u8::MAX) }
            }
            // With numbers, these letters mean other things.
            's' if first == 0 => Self::SaveCursor,
            'u' if first == 0 => Self::RestoreCursor,
            'h' | 'l' if numbers.contains(&INSERT_MODE) => {
                Self::SetModes(Modes::INSERT, (letter == 'h').into())
            }
            _ => return None,
        })
    }

    /// `ESC [ ? numbers letter`.
    pub fn private(numbers: Numbers, letter: char) -> Option<Self> {
        let mut modes = Modes::empty();
        modes.set(Modes::AUTOWRAP, numbers.contains(&AUTOWRAP_MODE));
        modes.set(Modes::VISIBLE_CURSOR, numbers.contains(&VISIBLE_CURSOR_MODE));
        let is_known = matches!(letter, 'h' | 'l') && !modes.is_empty();
        is_known.then_some(Self::SetModes(modes, (letter == 'h').into()))
    }
}
