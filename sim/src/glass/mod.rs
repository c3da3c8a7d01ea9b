//! A snapshot of what a display shows.

mod animation;
mod cell;
mod features;
mod matrix;
mod picture;

use std::fmt;

pub(crate) use cell::{Cell, GlyphNames, five_dots};
pub use features::{Backlight, Cursor, CursorStyle, IconState, RowHeight};

/// What a display shows at one instant. It prints as text in a frame.
///
/// Positions count from 0 at the top left, and methods panic on one that is off the panel.
/// Text and dots are given as for an upright panel: only the pictures turn with
/// [`is_flipped`](Self::is_flipped) and [`is_mirrored`](Self::is_mirrored).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Glass {
    rows: Vec<Row>,
    cell_height: usize,
    cursors: Vec<Cursor>,
    pub(crate) icons: Vec<bool>,
    pub(crate) static_icons: Vec<IconState>,
    pub(crate) signals: Vec<Cell>,
    pub(crate) flipped: bool,
    pub(crate) mirrored: bool,
    pub(crate) backlight: Backlight,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Row {
    cells: Vec<Cell>,
    height: RowHeight,
    blinks: bool,
}

impl Glass {
    /// Columns and rows.
    pub fn size(&self) -> (usize, usize) {
        (self.rows[0].cells.len(), self.rows.len())
    }

    /// The text of each row, at full width.
    ///
    /// A custom glyph reads as its [name](crate::Sim::name_glyph), or else as `⓪` to `⑦` by
    /// slot. A code whose character is not known reads as `�`. A line of double height reads
    /// in both of its rows.
    pub fn rows(&self) -> Vec<String> {
        let text = |row: &Row| row.cells.iter().map(|cell| cell.text).collect();
        self.rows.iter().map(text).collect()
    }

    /// The character code that a cell shows, or `None` while the cell is not driven.
    pub fn code(&self, column: usize, row: usize) -> Option<u8> {
        self.rows[row].cells[column].code
    }

    /// A cell's dots without the cursor: 8 rows, or 11 in the 5x10 font, with bit 4 leftmost.
    pub fn dots(&self, column: usize, row: usize) -> &[u8] {
        &self.rows[row].cells[column].dots[..self.cell_height]
    }

    /// The first visible cursor.
    pub fn cursor(&self) -> Option<Cursor> {
        self.cursors.first().copied()
    }

    /// All visible cursors: a 40x4 can show one for each controller.
    pub fn cursors(&self) -> &[Cursor] {
        &self.cursors
    }

    /// The numbers of the lit icons, from 0 for the datasheet's S1.
    ///
    /// On a KS0090i, 120-123 are SEGS1, 2, 4 and 5 at 6Ch, and 124-127 those at 7Ch.
    pub fn icons(&self) -> Vec<usize> {
        (0..self.icons.len()).filter(|&n| self.icons[n]).collect()
    }

    /// The KS0090i's static icons A to E. Other chips have none.
    pub fn static_icons(&self) -> &[IconState] {
        &self.static_icons
    }

    /// The code that a row's signal segments show, on a KS0090i that drives them.
    pub fn signal_code(&self, row: usize) -> Option<u8> {
        self.signals.get(row)?.code
    }

    /// The dots of a row's signal segments, which lack bit 2, on a KS0090i.
    pub fn signal_dots(&self, row: usize) -> Option<&[u8]> {
        Some(&self.signals.get(row)?.dots[..self.cell_height])
    }

    /// Whether a whole row blinks.
    pub fn row_blinks(&self, row: usize) -> bool {
        self.rows[row].blinks
    }

    /// Whether a row is half of a line of double height.
    pub fn row_height(&self, row: usize) -> RowHeight {
        self.rows[row].height
    }

    /// Whether the commons are scanned in reverse, which turns the text top to bottom.
    pub fn is_flipped(&self) -> bool {
        self.flipped
    }

    /// Whether each character is mirrored left to right.
    pub fn is_mirrored(&self) -> bool {
        self.mirrored
    }

    pub(crate) fn blank(columns: usize, rows: usize) -> Self {
        let row =
            Row { cells: vec![Cell::BLANK; columns], height: RowHeight::Normal, blinks: false };
        Self {
            rows: vec![row; rows],
            cell_height: cell::SHORT,
            cursors: Vec::new(),
            icons: Vec::new(),
            static_icons: Vec::new(),
            signals: Vec::new(),
            flipped: false,
            mirrored: false,
            backlight: Backlight::OFF,
        }
    }

    /// The same panel with no power.
    pub(crate) fn dark(&self) -> Self {
        let (columns, rows) = self.size();
        Self {
            icons: vec![false; self.icons.len()],
            static_icons: vec![IconState::Off; self.static_icons.len()],
            signals: vec![Cell::BLANK; self.signals.len()],
            ..Self::blank(columns, rows)
        }
    }

    pub(crate) fn make_tall(&mut self) {
        self.cell_height = cell::TALL;
    }

    pub(crate) fn put(&mut self, column: usize, row: usize, cell: Cell) {
        self.rows[row].cells[column] = cell;
    }

    pub(crate) fn put_cursor(&mut self, column: usize, row: usize, style: Option<CursorStyle>) {
        if let Some(style) = style {
            self.cursors.push(Cursor { column, row, style });
        }
    }

    pub(crate) fn style_row(&mut self, row: usize, height: RowHeight, blinks: bool) {
        self.rows[row].height = height;
        self.rows[row].blinks = blinks;
    }
}

impl fmt::Display for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&framed(self.size().0, &self.rows()))
    }
}

fn framed(width: usize, lines: &[String]) -> String {
    let edge = "─".repeat(width);
    format!("┌{edge}┐\n│{}│\n└{edge}┘", lines.join("│\n│"))
}
