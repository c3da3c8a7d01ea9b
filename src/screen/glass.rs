//! What the display holds of a screen, and the writes that it still needs.
//!
//! A flush works on a copy of the frame, and takes the next copy only when that one is all sent.
//! So drawing in between neither tears a value nor starves a cell.
//!
//! A slot is loaded only while no cell shows it, and a cell gets a slot's code only once that is
//! loaded. So at every moment a cell shows its old content, its new content or, where the two wait
//! on each other, a blank.

use core::num::NonZeroU32;

use super::cell::Cell;
use super::palette::{MOST_SLOTS, Owners};
use crate::text::{BLANK, Slots};

/// A hash of all that a screen has sent since it last sent everything. The driver keeps the same,
/// which is how a screen knows that it was the last to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(NonZeroU32);

impl Stamp {
    pub const FIRST: Self = Self(NonZeroU32::MAX);

    /// FNV-1a.
    fn after(self, place: u32, bytes: &[u8]) -> Self {
        let mix = |hash: u32, value: u32| (hash ^ value).wrapping_mul(0x0100_0193);
        let hash =
            bytes.iter().fold(mix(self.0.get(), place), |hash, &byte| mix(hash, byte.into()));
        Self(NonZeroU32::MIN | hash)
    }
}

/// What has to be sent besides the cells that change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resend {
    Nothing,
    /// Every cell and glyph, since something may have garbled them.
    InPlace,
    /// Every cell and glyph, in a driver's first flush. The glass is blank, or else it is as earlier
    /// firmware left it, and probably shows them already.
    First,
    /// Every cell and glyph, over a glass on which any cell may show any slot.
    FromScratch,
}

/// One write.
#[derive(Clone, Copy)]
pub enum Piece {
    /// The rows of a slot from one of them on.
    Glyph {
        slot: u8,
        from: u8,
    },
    Cells(Cells),
}

#[derive(Clone, Copy)]
pub struct Cells {
    pub column: u8,
    pub row: u8,
    count: u8,
    /// They only make way for the loading of their slots.
    blank: bool,
}

/// One bit for each row, of the cells in a column.
#[derive(Clone, Copy, Debug)]
pub(super) struct Column {
    /// The glass lacks their code.
    pub unsent: u8,
    /// They show a slot that is to get other dots.
    pub in_the_way: u8,
}

#[derive(Clone, Debug)]
pub struct Glass<const COLUMNS: usize, const ROWS: usize> {
    /// While it is `None`, nothing else here is known to hold.
    pub(super) stamp: Option<Stamp>,
    pub(super) resend: Resend,
    /// One bit for each row that may have a cell to send.
    pub(super) open_rows: u8,
    /// One bit for each slot that lacks the dots of its owner.
    pub(super) unloaded: u8,
    /// One bit for each slot that a cell in the way may show.
    pub(super) in_view: u8,
    /// The rows that are done of the slot whose turn it is.
    loaded_rows: u8,
    pub(super) owners: Owners,
    pub(super) columns: [Column; COLUMNS],
    /// The frame that is on the glass or on its way there, and its codes.
    pub(super) cells: [[Cell; COLUMNS]; ROWS],
    pub(super) codes: [[u8; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    pub(super) const ALL_ROWS: u8 = (1 << ROWS) - 1;

    pub const UNKNOWN: Self = Self {
        stamp: None,
        resend: Resend::FromScratch,
        open_rows: 0,
        unloaded: 0,
        in_view: 0,
        loaded_rows: 0,
        owners: [Cell::NONE; MOST_SLOTS],
        columns: [Column { unsent: 0, in_the_way: 0 }; COLUMNS],
        cells: [[Cell::BLANK; COLUMNS]; ROWS],
        codes: [[BLANK; COLUMNS]; ROWS],
    };

    /// Starts on a display that holds something else, or what earlier firmware left of this frame.
    pub fn start(&mut self, resend: Resend) -> Option<Stamp> {
        (self.resend, self.unloaded, self.loaded_rows) = (resend, 0, 0);
        self.stamp = Some(Stamp::FIRST);
        self.stamp
    }

    /// The next write of the frame under way. Up to `gap` unchanged cells may join two runs, and no
    /// run need be longer than `room`.
    pub fn next_piece(&mut self, slots: Slots, gap: u8, room: usize) -> Option<Piece> {
        loop {
            let loadable = self.unloaded & !self.in_view;
            if loadable != 0 {
                let slot = (0..MOST_SLOTS as u8).find(|slot| loadable >> slot & 1 != 0)?;
                return Some(Piece::Glyph { slot, from: self.loaded_rows });
            }
            let mut row = 0;
            while self.open_rows != 0 {
                if self.open_rows >> row & 1 != 0
                    && let Some(cells) = self.next_run(row, slots, gap, room)
                {
                    return Some(Piece::Cells(cells));
                }
                self.open_rows &= !(1 << row);
                row += 1;
            }
            if self.unloaded == 0 {
                return None;
            }
            // No cell is in the way now, and those that waited for a slot come after it.
            (self.in_view, self.open_rows) = (0, Self::ALL_ROWS);
        }
    }

    pub fn codes(&self, Cells { column, row, count, blank }: Cells) -> &[u8] {
        let codes = match blank {
            true => Some([BLANK].as_slice()),
            false => self.codes.get(usize::from(row)).and_then(|row| row.get(column.into()..)),
        };
        codes.and_then(|codes| codes.get(..count.into())).unwrap_or_default()
    }

    /// Notes that the chip has taken `bytes`, which are the first of `piece`.
    pub fn confirm(&mut self, piece: Piece, bytes: &[u8], slots: Slots) -> Option<Stamp> {
        let place = match piece {
            Piece::Glyph { slot, from } => {
                self.loaded_rows = from + bytes.len() as u8;
                if usize::from(self.loaded_rows) >= slots.height() {
                    (self.unloaded, self.loaded_rows) = (self.unloaded & !(1 << slot), 0);
                }
                [slot, u8::MAX]
            }
            Piece::Cells(Cells { column, row, blank, .. }) => {
                let others = !(1 << row);
                let still_unsent = if blank { u8::MAX } else { others };
                for marks in self.columns.iter_mut().skip(column.into()).take(bytes.len()) {
                    marks.unsent &= still_unsent;
                    marks.in_the_way &= others;
                }
                [column, row]
            }
        };
        self.stamp = self.stamp.map(|stamp| stamp.after(u16::from_le_bytes(place).into(), bytes));
        self.stamp
    }

    fn next_run(&self, row: u8, slots: Slots, gap: u8, room: usize) -> Option<Cells> {
        let (codes, bit) = (self.codes.get(usize::from(row))?, 1 << row);
        let mut run = Cells { column: 0, row, count: 0, blank: false };
        for (column, (marks, &code)) in (0..).zip(self.columns.iter().zip(codes)) {
            if marks.unsent & bit == 0 {
                if run.count != 0 && column - run.column - run.count >= gap {
                    break;
                }
                continue;
            }
            let waits = self.unloaded != 0 && slots.mask(code) & self.unloaded != 0;
            if run.count == 0 {
                if waits && marks.in_the_way & bit == 0 {
                    continue;
                }
                run = Cells { column, row, count: 1, blank: waits };
            }
            if waits || usize::from(column - run.column) >= room {
                break;
            }
            run.count = column - run.column + 1;
        }
        (run.count != 0).then_some(run)
    }
}
