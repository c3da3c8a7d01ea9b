//! The shapes that widgets are built from.

use crate::text::font::Dots;

pub const DOTS_ACROSS: u8 = 5;
pub const DOTS_DOWN: u8 = 8;
const FULL_ROW: u8 = 0b11111;
const DOT: u8 = 0b01110;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    /// The same as the character `█`.
    Full,
    /// The strokes of big digits.
    Top,
    Bottom,
    TopAndBottom,
    /// The strokes of tall digits, and their point.
    UpperHalf,
    LowerHalf,
    Dot,
    /// A list's signs that there is more.
    ArrowUp,
    ArrowDown,
    ArrowsUpAndDown,
    /// The end of a bar: one to four columns of dots, from the left.
    Columns(u8),
    /// The top of a standing bar: one to seven rows of dots, from the bottom.
    Rows(u8),
}

impl Piece {
    pub fn dots(self) -> Dots {
        Dots::new(core::array::from_fn(|row| self.row(row as u8)))
    }

    fn row(self, row: u8) -> u8 {
        let (is_top, is_bottom) = (row < 2, row >= DOTS_DOWN - 2);
        let is_lit = match self {
            Self::Full => true,
            Self::Top => is_top,
            Self::Bottom => is_bottom,
            Self::TopAndBottom => is_top || is_bottom,
            Self::UpperHalf => row < DOTS_DOWN / 2,
            Self::LowerHalf => row >= DOTS_DOWN / 2,
            Self::Dot => return if matches!(row, 3..=5) { DOT } else { 0 },
            Self::ArrowUp => return arrow_up(row),
            Self::ArrowDown => return arrow_down(row),
            Self::ArrowsUpAndDown => return arrow_up(row) | arrow_down(row),
            Self::Columns(count) => return FULL_ROW & !(FULL_ROW >> count),
            Self::Rows(count) => row + count >= DOTS_DOWN,
        };
        if is_lit { FULL_ROW } else { 0 }
    }
}

/// One, three and five dots. A `match` would become a table, which on an AVR takes RAM.
fn arrow_up(row: u8) -> u8 {
    2u8.checked_sub(row).map_or(0, |margin| FULL_ROW >> margin & FULL_ROW << margin)
}

/// Its tip is in row 6, on the line that letters stand on.
fn arrow_down(row: u8) -> u8 {
    6u8.checked_sub(row).map_or(0, arrow_up)
}
