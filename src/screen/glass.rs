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
use super::choice::MOST_SLOTS;
use super::loading::Loading;
use super::patterns::Patterns;
use crate::text::{Codes, Slots};

/// A hash of what a screen has planned and sent since it last sent everything. The driver keeps the
/// same, which is how a screen knows that it was the last to draw.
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
    Glyph { address: u8 },
    Cell { column: u8, row: u8 },
}

/// What one cell is to show, and what it does.
#[derive(Clone, Copy, Debug)]
pub struct Code {
    pub goal: u8,
    pub shown: u8,
}

/// How far the codes have come.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Sweep {
    /// While this is `None`, nothing else is known of the display.
    pub(super) stamp: Option<Stamp>,
    pub(super) resend: Resend,
    /// One bit for each row that this frame may change, until it is all sent.
    pub(super) open_rows: u8,
    pub(super) row: u8,
    /// How much is done of that row, or of the slot that is being loaded.
    pub(super) done: u8,
    pub(super) slots: Slots,
    /// One bit for each slot that lacks the dots of its owner.
    pub(super) unloaded: u8,
    /// Those of them that a cell shows.
    pub(super) in_view: u8,
    /// What each slot is for, or a blank.
    pub(super) owners: [Cell; MOST_SLOTS],
}

#[derive(Clone, Debug)]
#[repr(C)]
pub struct Glass<const COLUMNS: usize, const ROWS: usize> {
    pub(super) sweep: Sweep,
    pub(super) loading: Option<&'static Loading<COLUMNS, ROWS>>,
    /// For each row, a hash of the cells whose goals depend on the whole frame.
    pub(super) unplain: [u32; ROWS],
    pub(super) codes: [[Code; COLUMNS]; ROWS],
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    // Not a constant, since an AVR would keep a copy of that in RAM.
    pub const fn new() -> Self {
        let sweep = Sweep {
            stamp: None,
            resend: Resend::Nothing,
            open_rows: 0,
            row: 0,
            done: 0,
            slots: Slots::NONE,
            unloaded: 0,
            in_view: 0,
            owners: [Cell::BLANK; MOST_SLOTS],
        };
        Self {
            sweep,
            loading: None,
            unplain: [0; ROWS],
            codes: [[Code { goal: 0, shown: 0 }; COLUMNS]; ROWS],
        }
    }

    /// Whether the glass has reached its goals.
    pub fn is_done(&self) -> bool {
        self.sweep.open_rows == 0
    }

    /// Opens every row to new goals. In a resend, no cell is taken to show its goal yet.
    pub(super) fn open(&mut self) {
        let mut forces = self.sweep.resend != Resend::Nothing;
        if let Some(loading) = self.loading
            && forces
            && self.sweep.in_view != 0
        {
            (loading.force)(self);
            forces = false;
        }
        let mut hash = self.sweep.stamp.map_or(0, |stamp| stamp.0.get());
        for code in self.codes.as_flattened_mut() {
            hash = mix(hash, code.goal.into());
            if forces {
                code.shown = !code.goal;
            }
        }
        self.sweep.stamp = Some(Stamp(NonZeroU32::MIN | hash));
        (self.sweep.resend, self.sweep.open_rows) = (Resend::Nothing, u8::MAX);
    }

    /// Moves on to the next write, and puts it in `bytes`. Up to `gap` unchanged cells may join two
    /// runs.
    pub(super) fn seek(
        &mut self,
        patterns: &Patterns,
        gap: u8,
        bytes: &mut Codes,
    ) -> Option<Place> {
        if self.sweep.unloaded != 0
            && let Some(place) = (self.loading?.seek)(self, patterns, gap, bytes)
        {
            return Some(place);
        }
        let place = self.next_run(gap, bytes, |_, code| code.goal);
        if place.is_none() {
            self.sweep.open_rows = 0;
        }
        place
    }

    /// The same for the cells alone, each of which is to show `wanted`. After the last it starts
    /// again.
    pub(super) fn next_run(
        &mut self,
        gap: u8,
        bytes: &mut Codes,
        wanted: impl Fn(&Sweep, &Code) -> u8,
    ) -> Option<Place> {
        let sweep = &mut self.sweep;
        while let Some(codes) = self.codes.get(usize::from(sweep.row)) {
            if sweep.open_rows >> sweep.row & 1 != 0 {
                for column in usize::from(sweep.done)..COLUMNS {
                    if let Some(rest @ [code, ..]) = codes.get(column..)
                        && wanted(sweep, code) != code.shown
                    {
                        sweep.done = column as u8;
                        gather(rest, gap.into(), bytes, |code| wanted(sweep, code));
                        return Some(Place::Cell { column: sweep.done, row: sweep.row });
                    }
                }
            }
            (sweep.row, sweep.done) = (sweep.row + 1, 0);
        }
        sweep.row = 0;
        None
    }

    /// Notes that the chip has taken these first `bytes` of that write.
    pub fn confirm(&mut self, bytes: &[u8]) -> Option<Stamp> {
        self.sweep.confirm(self.codes.get_mut(usize::from(self.sweep.row))?, bytes)
    }
}

impl Sweep {
    pub(super) fn start(&mut self, resend: Resend) {
        (self.resend, self.row, self.done) = (resend, 0, 0);
        self.stamp = Some(Stamp(NonZeroU32::MAX));
    }

    /// One bit for each slot whose turn has come.
    pub(super) const fn loadable(&self) -> u8 {
        self.unloaded & !self.in_view
    }

    fn confirm<const N: usize>(&mut self, codes: &mut [Code; N], bytes: &[u8]) -> Option<Stamp> {
        let place = u32::from_le_bytes([self.row, self.done, self.unloaded, 0]);
        let mut hash = mix(self.stamp?.0.get(), place);
        let mut column = if self.loadable() == 0 { self.done.into() } else { N };
        self.done += bytes.len() as u8;
        for &byte in bytes {
            if let Some(code) = codes.get_mut(column) {
                code.shown = byte;
            }
            (hash, column) = (mix(hash, byte.into()), column + 1);
        }
        self.stamp = Some(Stamp(NonZeroU32::MIN | hash));
        self.stamp
    }
}

/// Puts the run that starts with the first of `codes` in `bytes`.
#[inline(never)]
fn gather(codes: &[Code], gap: usize, bytes: &mut Codes, wanted: impl Fn(&Code) -> u8) {
    bytes.clear();
    let mut length = 0;
    for code in codes {
        let byte = wanted(code);
        if bytes.push(byte).is_err() {
            break;
        } else if byte != code.shown {
            length = bytes.len();
        } else if bytes.len() > length + gap {
            break;
        }
    }
    bytes.truncate(length);
}
