//! Where the cells of a KS0066 panel are in display RAM.
//!
//! A *row* is what the glass shows. A *line* is a run of addresses in the controller, which has one
//! of 80 cells or two of 40. A line can hold two rows, as on a 20x4, and a *split* row takes a half
//! from each line.

use crate::InputError;
use crate::text::{Grid, Run, Size};

/// The address at which the controller's second line starts.
const SECOND_LINE: u8 = 0x40;
/// Added to an address to reach the lower controller of a 40x4. A controller's own addresses have
/// only seven bits.
pub(crate) const SECOND_CONTROLLER: u8 = 0x80;

/// How a KS0066 divides its 80 cells, and with which font (KS0066, Table 2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LineMode {
    // The values are the bits N and F of Function Set.
    /// One line at `0x00..=0x4F`, 5x8 dots.
    One = 0b0000,
    /// One line at `0x00..=0x4F`, 5x10 dots, with four glyphs of eleven rows.
    OneTall = 0b0100,
    /// Two lines at `0x00..=0x27` and `0x40..=0x67`, 5x8 dots.
    Two = 0b1000,
}

impl LineMode {
    /// The cells in each line.
    pub(crate) const fn length(self) -> u8 {
        if matches!(self, Self::Two) { 40 } else { 80 }
    }

    /// Whether `count` cells from `address` lie within one line.
    pub(crate) const fn holds(self, address: u8, count: usize) -> bool {
        let offset = self.offset(address);
        offset < self.length() && count <= (self.length() - offset) as usize
    }

    /// How far into its line an address is.
    const fn offset(self, address: u8) -> u8 {
        if matches!(self, Self::Two) { address & !SECOND_LINE } else { address }
    }
}

/// The size of a KS0066 panel and the way its cells are wired to the controller.
///
/// ```
/// use char_lcd::{Geometry, InputError, LineMode};
///
/// assert_eq!(Geometry::new(20, 4), Ok(Geometry::LCD_20X4));
/// // A 16x4 whose rows start where those of a 20x4 do.
/// let odd = Geometry::custom(16, LineMode::Two, &[0x00, 0x40, 0x14, 0x54])?;
/// assert_eq!((odd.columns(), odd.rows()), (16, 4));
/// assert_eq!(Geometry::new(41, 2), Err(InputError::Geometry));
/// # Ok::<(), InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// This layout is a released promise.
#[repr(C)]
pub struct Geometry {
    row_starts: [u8; 4],
    columns: u8,
    rows: u8,
    /// The column from which a split row goes on in the second line, or else `columns`.
    split: u8,
    mode: LineMode,
}

impl Geometry {
    /// 8x1.
    pub const LCD_8X1: Self = Self::usual(8, 1);
    /// 8x1 with the 5x10 font.
    pub const LCD_8X1_5X10: Self = Self { mode: LineMode::OneTall, ..Self::LCD_8X1 };
    /// 12x1.
    pub const LCD_12X1: Self = Self::usual(12, 1);
    /// 12x1 with the 5x10 font.
    pub const LCD_12X1_5X10: Self = Self { mode: LineMode::OneTall, ..Self::LCD_12X1 };
    /// 16x1 with eight cells on each controller line, as most 16x1 modules are.
    pub const LCD_16X1_SPLIT: Self = Self::halved(16);
    /// 24x1 with twelve cells on each controller line.
    pub const LCD_24X1_SPLIT: Self = Self::halved(24);
    /// 4x2 folded from one controller line.
    pub const LCD_4X2_FOLDED: Self = Self::laid_out(4, 2, LineMode::One, [0, 4, 0, 0]);
    /// 6x2 folded from one controller line.
    pub const LCD_6X2_FOLDED: Self = Self::laid_out(6, 2, LineMode::One, [0, 6, 0, 0]);
    /// 8x2.
    pub const LCD_8X2: Self = Self::usual(8, 2);
    /// 12x2.
    pub const LCD_12X2: Self = Self::usual(12, 2);
    /// 16x2.
    pub const LCD_16X2: Self = Self::usual(16, 2);
    /// 20x2.
    pub const LCD_20X2: Self = Self::usual(20, 2);
    /// 24x2.
    pub const LCD_24X2: Self = Self::usual(24, 2);
    /// 40x2.
    pub const LCD_40X2: Self = Self::usual(40, 2);
    /// 16x4.
    pub const LCD_16X4: Self = Self::usual(16, 4);
    /// 20x4.
    pub const LCD_20X4: Self = Self::usual(20, 4);
    /// 40x4: two controllers, so the bus needs a second enable line.
    pub const LCD_40X4: Self = Self::usual(40, 4);

    /// A panel wired the usual way for its size.
    ///
    /// One row uses one-line mode. Rows 2 and 3 continue the lines of rows 0 and 1, or, with more
    /// than 20 columns, belong to a second controller.
    ///
    /// # Errors
    ///
    /// [`InputError::Geometry`] for an empty panel or one larger than 80x1 or 40x4.
    pub const fn new(columns: u8, rows: u8) -> Result<Self, InputError> {
        match (columns, rows) {
            (1..=80, 1) | (1..=40, 2..=4) => Ok(Self::usual(columns, rows)),
            _ => Err(InputError::Geometry),
        }
    }

    /// One row whose right half is wired to the controller's second line.
    ///
    /// # Errors
    ///
    /// [`InputError::Geometry`] unless `columns` is even and from 2 to 80.
    pub const fn split(columns: u8) -> Result<Self, InputError> {
        match columns {
            2..=80 if columns.is_multiple_of(2) => Ok(Self::halved(columns)),
            _ => Err(InputError::Geometry),
        }
    }

    /// A panel on one controller, given the address at which each row starts.
    ///
    /// # Errors
    ///
    /// [`InputError::Geometry`] unless there are one to four rows, each within a line of `mode`
    /// and none overlapping another.
    pub fn custom(columns: u8, mode: LineMode, row_starts: &[u8]) -> Result<Self, InputError> {
        let fits = |(row, &start): (usize, &u8)| {
            let apart = |other: &u8| start.abs_diff(*other) >= columns;
            mode.holds(start, columns.into()) && row_starts.iter().take(row).all(apart)
        };
        let rows = row_starts.len();
        if columns == 0 || !(1..=4).contains(&rows) || !row_starts.iter().enumerate().all(fits) {
            return Err(InputError::Geometry);
        }
        let starts = core::array::from_fn(|row| row_starts.get(row).copied().unwrap_or(0));
        Ok(Self::laid_out(columns, rows as u8, mode, starts))
    }

    /// The number of columns.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// The number of rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    pub(crate) const fn mode(&self) -> LineMode {
        self.mode
    }

    pub(crate) const fn has_two_controllers(&self) -> bool {
        self.row_starts[2] & SECOND_CONTROLLER != 0
    }

    pub(crate) const fn is_split(&self) -> bool {
        self.split < self.columns
    }

    pub(crate) fn row_start(&self, row: u8) -> u8 {
        self.row_starts.get(usize::from(row % 4)).copied().unwrap_or(0)
    }

    /// How many cells a row has if its text [runs on](crate::layout::RunOn) into off-screen RAM: up to the
    /// next row, or to the end of its line. A split row gains none, since its halves shift apart.
    pub(crate) fn reach(&self, row: u8) -> u8 {
        let start = self.row_start(row);
        let in_line = self.mode.length() - self.mode.offset(start & !SECOND_CONTROLLER);
        let others = (0..self.rows).map(|other| self.row_start(other).saturating_sub(start));
        let reach = others.filter(|&distance| distance > 0).fold(in_line, u8::min);
        if self.is_split() { self.columns } else { reach }
    }

    /// As [`new`](Self::new), for a size that is known to be right.
    pub(crate) const fn usual(columns: u8, rows: u8) -> Self {
        let mode = if rows == 1 { LineMode::One } else { LineMode::Two };
        // Where the third row starts. Two rows of over 20 cells do not fit in one line.
        let third = if columns > 20 { SECOND_CONTROLLER } else { columns };
        let starts = match rows {
            1 => [0; 4],
            2 => [0, SECOND_LINE, 0, 0],
            _ => [0, SECOND_LINE, third, third + SECOND_LINE],
        };
        Self::laid_out(columns, rows, mode, starts)
    }

    const fn halved(columns: u8) -> Self {
        Self { split: columns / 2, ..Self::laid_out(columns, 1, LineMode::Two, [0; 4]) }
    }

    const fn laid_out(columns: u8, rows: u8, mode: LineMode, row_starts: [u8; 4]) -> Self {
        Self { row_starts, columns, rows, split: columns, mode }
    }
}

impl Grid for Geometry {
    fn size(&self) -> Size {
        (self.columns, self.rows)
    }

    /// In a scrolling entry mode a column can be beyond the panel. It is then further along the
    /// row's line, and after the end of that line comes its start.
    fn locate(&self, column: u8, row: u8) -> Run {
        if self.is_split() && column >= self.split {
            let address = SECOND_LINE + (column - self.split);
            return Run { address, length: self.columns.saturating_sub(column) };
        }
        let (start, line) = (self.row_start(row), self.mode.length());
        let goes_round = self.mode.offset(start & !SECOND_CONTROLLER) + column >= line;
        let address = start + column - if goes_round { line } else { 0 };
        Run { address, length: self.split.saturating_sub(column) }
    }
}
