//! A part of a row, and where text stands in it.

use crate::InputError;
use crate::text::Size;

/// Neighbouring cells in one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Span {
    column: u8,
    row: u8,
    width: u8,
}

impl Span {
    /// `width` cells from `(column, row)` rightwards.
    pub const fn new(column: u8, row: u8, width: u8) -> Self {
        Self { column, row, width }
    }

    /// The column of its first cell.
    pub const fn column(self) -> u8 {
        self.column
    }

    /// Its row.
    pub const fn row(self) -> u8 {
        self.row
    }

    /// The number of its cells.
    pub const fn width(self) -> u8 {
        self.width
    }

    /// Its width, if it lies wholly on a panel of this size.
    pub(crate) fn width_on(self, (columns, rows): Size) -> Result<usize, InputError> {
        let fits = self.row < rows && self.column.saturating_add(self.width) <= columns;
        fits.then_some(self.width.into()).ok_or(InputError::Position)
    }

    /// The same columns, `rows` further down.
    pub(crate) const fn below(self, rows: u8) -> Self {
        Self { row: self.row.saturating_add(rows), ..self }
    }
}

/// Where text stands in a field that is wider than it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left.
    #[default]
    Left,
    /// In the middle, or half a cell to the left of it.
    Center,
    /// At the right.
    Right,
}

impl Align {
    /// Fills `cells` with as much of `text` as fits, and blanks.
    pub(crate) fn place<T: Copy>(self, text: &[T], cells: &mut [T], blank: T) {
        let spare = cells.len().saturating_sub(text.len());
        let before = match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        };
        cells.fill(blank);
        cells.iter_mut().skip(before).zip(text).for_each(|(cell, text)| *cell = *text);
    }
}
