//! What a control sequence does to the cursor and the cells.

use crate::screen::Span;
use crate::text::{Cursor, Size};

/// A move along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Move {
    Stay,
    To(u8),
    Back(u8),
    Forward(u8),
}

impl Move {
    /// A move stops at the edge. Only text takes the cursor past it, to `length`.
    fn from(self, place: u8, length: u8) -> u8 {
        match self {
            Self::Stay => place,
            Self::To(place) => place.min(length - 1),
            Self::Back(count) => place.min(length).saturating_sub(count),
            Self::Forward(count) => place.saturating_add(count).min(length - 1).max(place),
        }
    }
}

/// A part of the row or of the panel. Each includes the cell at the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    ToEnd,
    FromStart,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Erase {
    Nothing,
    InRow(Part),
    InPanel(Part),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Command {
    column: Move,
    row: Move,
    erase: Erase,
}

impl Command {
    pub const BACKSPACE: Self = Self::moving(Move::Back(1), Move::Stay);
    pub const RESET: Self =
        Self { erase: Erase::InPanel(Part::All), ..Self::moving(Move::To(0), Move::To(0)) };

    /// The control sequence that ends in `letter`. A number that was left out is 0.
    pub fn new(letter: char, [first, second]: [u8; 2]) -> Option<Self> {
        use Move::{Back, Forward, Stay, To};
        let count = first.max(1);
        let part = [Part::ToEnd, Part::FromStart, Part::All].get(usize::from(first)).copied();
        Some(match letter {
            'A' => Self::moving(Stay, Back(count)),
            'B' => Self::moving(Stay, Forward(count)),
            'C' => Self::moving(Forward(count), Stay),
            'D' => Self::moving(Back(count), Stay),
            'E' => Self::moving(To(0), Forward(count)),
            'F' => Self::moving(To(0), Back(count)),
            'G' => Self::moving(To(count - 1), Stay),
            'd' => Self::moving(Stay, To(count - 1)),
            'H' | 'f' => Self::moving(To(second.saturating_sub(1)), To(count - 1)),
            'J' => Self { erase: Erase::InPanel(part?), ..Self::moving(Stay, Stay) },
            'K' => Self { erase: Erase::InRow(part?), ..Self::moving(Stay, Stay) },
            _ => return None,
        })
    }

    const fn moving(column: Move, row: Move) -> Self {
        Self { column, row, erase: Erase::Nothing }
    }

    pub fn moved(self, cursor: Cursor, (columns, rows): Size) -> Cursor {
        let column = self.column.from(cursor.column, columns);
        Cursor { column, row: self.row.from(cursor.row, rows), ..cursor }
    }

    /// The cells to blank, all of which are on the panel.
    pub fn erased(self, cursor: Cursor, (columns, rows): Size) -> impl Iterator<Item = Span> {
        (0..rows).filter_map(move |row| {
            let part = match self.erase {
                Erase::InRow(part) | Erase::InPanel(part) if row == cursor.row => part,
                Erase::InPanel(Part::ToEnd) if row > cursor.row => Part::All,
                Erase::InPanel(Part::FromStart) if row < cursor.row => Part::All,
                Erase::InPanel(Part::All) => Part::All,
                _ => return None,
            };
            let (start, end) = match part {
                Part::ToEnd => (cursor.column.min(columns), columns),
                Part::FromStart => (0, columns.min(cursor.column + 1)),
                Part::All => (0, columns),
            };
            Some(Span::new(start, row, end - start))
        })
    }
}
