//! What a command comes to on a panel, in terms that a screen and a driver share.

use crate::CursorStyle;
use crate::screen::Span;
use crate::text::{Cursor, Size};

/// Neighbouring rows of the panel, with both ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub top: u8,
    pub bottom: u8,
}

impl Region {
    pub const fn contains(self, row: u8) -> bool {
        self.top <= row && row <= self.bottom
    }
}

/// Cells in reading order, from `start` up to but not including `end`. Each is a column and a row.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    pub start: (u8, u8),
    pub end: (u8, u8),
}

impl Stretch {
    /// As much of it as is on the panel.
    pub fn spans(self, (columns, rows): Size) -> impl Iterator<Item = Span> {
        let ((start_column, top), (end_column, bottom)) = (self.start, self.end);
        (top..rows.min(bottom.saturating_add(1))).filter_map(move |row| {
            let start = if row == top { start_column } else { 0 };
            let end = if row == bottom { end_column.min(columns) } else { columns };
            (start < end).then(|| Span::new(start, row, end - start))
        })
    }
}

/// A change to anything but the place of the cursor. A shift or a scroll has the number of cells or
/// rows to move by, and leaves blanks behind.
#[derive(Clone, Copy, Debug)]
pub enum Edit {
    Erase(Stretch),
    ShiftLeft(Span, u8),
    ShiftRight(Span, u8),
    ScrollUp(Region, u8),
    ScrollDown(Region, u8),
    CursorStyle(CursorStyle),
}

/// All that one command does.
#[derive(Clone, Copy, Debug)]
pub struct Effect {
    pub edit: Option<Edit>,
    /// Where the cursor is afterwards.
    pub cursor: Cursor,
}

impl Effect {
    pub const fn moving_to(cursor: Cursor) -> Self {
        Self { edit: None, cursor }
    }
}
