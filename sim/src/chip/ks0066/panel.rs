//! How the cells of a panel are wired to its controllers.

const SECOND_LINE: u8 = 0x40;

/// The glass of a KS0066 module: its size, and the DDRAM address behind each cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Panel {
    columns: u8,
    rows: u8,
    layout: Layout,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Layout {
    RowAddresses([u8; 4]),
    Split,
    TwoControllers,
    LinePerRow,
}

/// The drivers that a cell hangs on.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    pub(super) controller: usize,
    pub(super) line: u8,
    pub(super) position: u8,
}

impl Panel {
    /// The usual layout of this size.
    ///
    /// Rows start at 00h, 40h, `columns` and 40h + `columns`. Three or four rows of more than
    /// 20 columns are two controllers, the lower one on [`Line::E2`](crate::Line::E2).
    ///
    /// # Panics
    /// If no such panel can be built: the limits are 80x1 and 40x4.
    pub fn new(columns: u8, rows: u8) -> Self {
        assert!((1..=4).contains(&rows), "a panel has 1 to 4 rows");
        if rows >= 3 && (21..=40).contains(&columns) {
            return Self { columns, rows, layout: Layout::TwoControllers };
        }
        let starts = [0, SECOND_LINE, columns, SECOND_LINE.saturating_add(columns)];
        Self::custom(columns, &starts[..rows.into()])
    }

    /// One row whose right half is the controller's second line, as on most 16x1 modules.
    ///
    /// # Panics
    /// Unless `columns` is even and from 2 to 80.
    pub fn split(columns: u8) -> Self {
        assert!(
            (2..=80).contains(&columns) && columns.is_multiple_of(2),
            "a split panel has two equal halves of up to 40 columns"
        );
        Self { columns, rows: 1, layout: Layout::Split }
    }

    /// Two rows cut from the controller's first line, as on 4x2 and 6x2 modules.
    ///
    /// # Panics
    /// Unless `columns` is from 1 to 40.
    pub fn folded(columns: u8) -> Self {
        Self::custom(columns, &[0, columns])
    }

    /// A panel whose rows start at these DDRAM addresses, from the top.
    ///
    /// # Panics
    /// Unless there are 1 to 4 rows and each fits in a line of DDRAM.
    pub fn custom(columns: u8, row_addresses: &[u8]) -> Self {
        let rows = row_addresses.len();
        assert!((1..=4).contains(&rows), "a panel has 1 to 4 rows");
        let one_line = row_addresses.iter().all(|&start| start < SECOND_LINE);
        let line_length = if one_line { 80 } else { 40 };
        for start in row_addresses {
            let end = usize::from(start & !SECOND_LINE) + usize::from(columns);
            assert!(
                columns > 0 && end <= line_length,
                "DDRAM has no row of {columns} columns at {start:02X}h"
            );
        }
        let mut starts = [0; 4];
        starts[..rows].copy_from_slice(row_addresses);
        Self { columns, rows: rows as u8, layout: Layout::RowAddresses(starts) }
    }

    /// For a chip that has a line of DDRAM for each row.
    pub(crate) fn line_per_row(columns: u8, rows: u8) -> Self {
        Self { columns, rows, layout: Layout::LinePerRow }
    }

    pub(super) fn size(&self) -> (usize, usize) {
        (self.columns.into(), self.rows.into())
    }

    pub(crate) fn controllers(&self) -> usize {
        if self.layout == Layout::TwoControllers { 2 } else { 1 }
    }

    pub(super) fn needs_two_lines(&self) -> bool {
        let last_column = usize::from(self.columns) - 1;
        (0..self.rows.into()).any(|row| self.place(last_column, row).line > 0)
    }

    pub(super) fn place(&self, column: usize, row: usize) -> Place {
        let (column, half) = (column as u8, self.columns / 2);
        let (controller, line, position) = match self.layout {
            Layout::RowAddresses(starts) => {
                (0, starts[row] / SECOND_LINE, starts[row] % SECOND_LINE + column)
            }
            Layout::Split => (0, column / half, column % half),
            Layout::TwoControllers => (row / 2, row as u8 % 2, column),
            Layout::LinePerRow => (0, row as u8, column),
        };
        Place { controller, line, position }
    }
}
