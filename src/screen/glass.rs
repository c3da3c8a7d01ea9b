//! What the display holds of a screen, and the writes that it still needs.
//!
//! A flush turns the frame into codes, and looks at the frame again only when those are all sent.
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

/// A round of FNV-1a. A change in any one value always changes the result.
pub(super) const fn mix(hash: u32, value: u32) -> u32 {
    (hash ^ value).wrapping_mul(0x0100_0193)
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

/// Where a write starts.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub enum Place {
    Glyph { slot: u8, row: u8 },
    Cell { column: u8, row: u8 },
}

/// How far the codes have come.
#[derive(Clone, Debug)]
pub struct Sweep {
    /// While this is `None`, nothing else is known of the display.
    pub(super) stamp: Option<Stamp>,
    pub(super) resend: Resend,
    /// One bit for each row that may be short of its goals.
    pub(super) open_rows: u8,
    /// The next cell to look at in the first of them.
    column: u8,
    /// One bit for each slot that lacks the dots of its owner.
    pub(super) unloaded: u8,
    /// Those of them that a cell shows.
    pub(super) in_view: u8,
    /// The rows that are done of the slot whose turn it is.
    loaded_rows: u8,
    pub(super) owners: Owners,
}

#[derive(Clone, Debug)]
pub struct Glass<const COLUMNS: usize, const ROWS: usize> {
    pub(super) sweep: Sweep,
    /// For each row, a hash of the cells whose goals depend on the whole frame.
    pub(super) unplain: [u32; ROWS],
    pub(super) goals: [[u8; COLUMNS]; ROWS],
    pub(super) shown: [[u8; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    pub(super) const ALL_ROWS: u8 = (1 << ROWS) - 1;

    // Not a constant, since an AVR would keep a copy of that in RAM.
    pub const fn new() -> Self {
        let sweep = Sweep {
            stamp: None,
            resend: Resend::Nothing,
            open_rows: 0,
            column: 0,
            unloaded: 0,
            in_view: 0,
            loaded_rows: 0,
            owners: [Cell::NONE; MOST_SLOTS],
        };
        Self { sweep, unplain: [0; ROWS], goals: [[0; COLUMNS]; ROWS], shown: [[0; COLUMNS]; ROWS] }
    }

    /// Starts on a display that holds something else, or what earlier firmware left of this frame.
    pub fn start(&mut self, resend: Resend) -> Option<Stamp> {
        let sweep = &mut self.sweep;
        (sweep.resend, sweep.column, sweep.loaded_rows) = (resend, 0, 0);
        sweep.stamp = Some(Stamp(NonZeroU32::MAX));
        sweep.stamp
    }

    /// Whether the glass has reached its goals.
    pub fn is_done(&self) -> bool {
        self.sweep.open_rows | self.sweep.unloaded == 0
    }

    /// Moves on to the next write.
    #[inline(never)]
    pub fn seek(&mut self, slots: Slots) -> Option<Place> {
        loop {
            let sweep = &mut self.sweep;
            let loadable = sweep.unloaded & !sweep.in_view;
            if loadable != 0 {
                return Some(Place::Glyph { slot: lowest(loadable), row: sweep.loaded_rows });
            } else if sweep.open_rows != 0 {
                let row = lowest(sweep.open_rows);
                let (goals, shown) =
                    (self.goals.get(usize::from(row))?, self.shown.get(usize::from(row))?);
                if sweep.seek_in(goals, shown, slots) {
                    return Some(Place::Cell { column: sweep.column, row });
                }
                (sweep.open_rows, sweep.column) = (sweep.open_rows & (sweep.open_rows - 1), 0);
            } else if sweep.unloaded != 0 {
                // No cell is in the way now, and those that waited for a slot come after it.
                (sweep.in_view, sweep.open_rows) = (0, Self::ALL_ROWS);
            } else {
                return None;
            }
        }
    }

    /// The codes to write from the cell that [`Self::seek`] found in `row`. Up to `gap` unchanged
    /// cells may join two runs.
    pub fn run(&self, row: u8, slots: Slots, gap: u8) -> &[u8] {
        match (self.goals.get(usize::from(row)), self.shown.get(usize::from(row))) {
            (Some(goals), Some(shown)) => self.sweep.run(goals, shown, slots, gap.into()),
            _ => &[],
        }
    }

    /// Notes that the chip has taken `bytes` at `place`.
    #[inline(never)]
    pub fn confirm(&mut self, place: Place, bytes: &[u8], slots: Slots) -> Option<Stamp> {
        let sweep = &mut self.sweep;
        let mut hash = u32::from_le_bytes([sweep.open_rows, sweep.column, sweep.unloaded, 0]);
        hash = mix(sweep.stamp?.0.get(), hash);
        match place {
            Place::Glyph { slot, row } => {
                sweep.loaded_rows = row + bytes.len() as u8;
                if usize::from(sweep.loaded_rows) >= slots.height() {
                    (sweep.unloaded, sweep.loaded_rows) = (sweep.unloaded & !(1 << slot), 0);
                }
            }
            Place::Cell { column, row } => {
                let cells = self.shown.get_mut(usize::from(row))?.get_mut(column.into()..)?;
                cells.get_mut(..bytes.len())?.copy_from_slice(bytes);
                sweep.column = column + bytes.len() as u8;
            }
        }
        hash = bytes.iter().fold(hash, |hash, &byte| mix(hash, byte.into()));
        sweep.stamp = Some(Stamp(NonZeroU32::MIN | hash));
        sweep.stamp
    }
}

impl Sweep {
    /// Whether `code` shows a slot that has yet to be loaded.
    #[inline(always)]
    fn waits(&self, code: u8, slots: Slots) -> bool {
        usize::from(code) < MOST_SLOTS && slots.mask(code) & self.unloaded != 0
    }

    /// Moves on to a cell of this row that can have its goal, or else has to make way.
    #[inline(never)]
    fn seek_in<const N: usize>(&mut self, goals: &[u8; N], shown: &[u8; N], slots: Slots) -> bool {
        let mut column = usize::from(self.column);
        while let (Some(&goal), Some(&code)) = (goals.get(column), shown.get(column)) {
            if if self.waits(goal, slots) { self.waits(code, slots) } else { goal != code } {
                self.column = column as u8;
                return true;
            }
            column += 1;
        }
        false
    }

    #[inline(never)]
    fn run<'a, const N: usize>(
        &self,
        goals: &'a [u8; N],
        shown: &[u8; N],
        slots: Slots,
        gap: usize,
    ) -> &'a [u8] {
        let start = usize::from(self.column);
        let (mut column, mut end) = (start, start);
        while let (Some(&goal), Some(&code)) = (goals.get(column), shown.get(column))
            && column <= end + gap
            && !self.waits(goal, slots)
        {
            column += 1;
            if goal != code {
                end = column;
            }
        }
        if start < end
            && let Some(codes) = goals.get(start..end)
        {
            codes
        } else {
            &[BLANK]
        }
    }
}

/// The number of the lowest bit that is set. A Cortex-M0 has no instruction for it.
pub(super) fn lowest(bits: u8) -> u8 {
    let (mut rest, mut number) = (u32::from(bits) | 1 << 8, 0);
    while rest & 1 == 0 {
        (rest, number) = (rest >> 1, number + 1);
    }
    number
}
