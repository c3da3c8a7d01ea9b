//! From a new frame to the cells and slots that have to be sent.

use super::Screen;
use super::cell::Cell;
use super::glass::{Glass, Resend, Stamp, Sweep, lowest, mix};
use super::palette::{MOST_SLOTS, Palette};
use crate::text::{Encoder, Rom, Slots};

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Whether this screen was the last to draw on the display whose driver has `stamp`.
    pub(crate) fn is_on(&self, stamp: Option<Stamp>) -> bool {
        stamp.is_some() && stamp == self.glass.sweep.stamp
    }

    /// Whether there may be more to send than the frame under way.
    pub(crate) fn has_news(&self) -> bool {
        self.touched != 0 || self.glass.sweep.resend != Resend::Nothing
    }

    /// Makes every cell and glyph follow the frame under way.
    pub(crate) fn resend(&mut self) {
        if self.glass.sweep.resend == Resend::Nothing {
            self.glass.sweep.resend = Resend::InPlace;
        }
    }

    /// The dots that `slot` is to hold, with blank rows below for the tallest font.
    pub(crate) fn dots(&self, slot: u8) -> [u8; 12] {
        let mut rows = [0; 12];
        if let Some((&cell, rows)) =
            self.glass.sweep.owners.get(usize::from(slot)).zip(rows.first_chunk_mut())
        {
            self.patterns.draw(cell, rows);
        }
        rows
    }

    /// Makes the frame as it is now the one under way. The one before must be all sent.
    pub(crate) fn plan(&mut self, encoder: &Encoder<impl Rom>, own_slots: u8) {
        let Self { cells, glass, .. } = self;
        let sweep = &mut glass.sweep;
        let mut touched = core::mem::take(&mut self.touched);
        let redefined = core::mem::take(&mut self.redefined);
        let (mut needs_palette, mut unplain, mut bit) = (redefined != 0, 0, 1);
        if sweep.resend != Resend::Nothing {
            (touched, needs_palette) = (u8::MAX, true);
        }
        for ((cells, goals), hash) in cells.iter().zip(&mut glass.goals).zip(&mut glass.unplain) {
            if touched & bit != 0 {
                let (new_hash, changes) = resolve_plain(&encoder.rom, cells, goals);
                needs_palette |= core::mem::replace(hash, new_hash) != new_hash;
                sweep.open_rows |= if changes != 0 { bit } else { 0 };
            }
            (unplain, bit) = (unplain | *hash, bit << 1);
        }
        if !needs_palette {
            return;
        }
        sweep.open_rows = Glass::<COLUMNS, ROWS>::ALL_ROWS;
        if redefined != 0 {
            sweep.disown(redefined);
        }
        if unplain == 0 {
            sweep.assign(&[], 0);
        } else {
            self.resolve(encoder, own_slots);
        }
        let Glass { sweep, goals, shown, .. } = &mut self.glass;
        if sweep.resend != Resend::Nothing {
            sweep.force(goals.as_flattened(), shown.as_flattened_mut(), encoder.slots);
        }
    }

    /// Gives the cells that are not plain their goals, and a slot to those that the palette chooses.
    #[inline(never)]
    fn resolve(&mut self, encoder: &Encoder<impl Rom>, own_slots: u8) {
        let Glass { sweep, goals, shown, .. } = &mut self.glass;
        sweep.in_view = match sweep.resend {
            Resend::First => 0,
            Resend::FromScratch => u8::MAX,
            _ => in_view(shown.as_flattened(), encoder.slots),
        };
        let (cells, goals) = (self.cells.as_flattened(), goals.as_flattened_mut());
        let mut palette = Palette::new(encoder, own_slots, &self.patterns);
        let free = palette.free_slots();
        sweep.assign(palette.choose(cells, goals, free), free);
        palette.resolve(cells, goals, &sweep.owners);
    }
}

/// Gives their goals to the cells that need no look at the others. Returns a hash of the rest,
/// which is zero if there are none, and the bits that changed in any goal.
#[inline(never)]
fn resolve_plain<const N: usize>(
    rom: &impl Rom,
    cells: &[Cell; N],
    goals: &mut [u8; N],
) -> (u32, u8) {
    let (mut hash, mut changes) = (0, 0);
    for (column, (&cell, goal)) in cells.iter().zip(goals).enumerate() {
        match cell.plain(rom) {
            Some(code) => changes |= core::mem::replace(goal, code) ^ code,
            None => hash = mix(hash, (column as u32 + 1) << 16 | u32::from(cell.bits())),
        }
    }
    (hash, changes)
}

impl Sweep {
    /// Frees the slots of the screen's own glyphs that have a bit in `glyphs`.
    fn disown(&mut self, glyphs: u8) {
        for owner in &mut self.owners {
            if owner.bits() < MOST_SLOTS as u16 && glyphs >> owner.bits() & 1 != 0 {
                *owner = Cell::NONE;
            }
        }
    }

    /// Finds each chosen cell a slot among `free`.
    #[inline(never)]
    fn assign(&mut self, chosen: &[Cell], mut free: u8) {
        let (mut kept, mut empty, mut bit) = (0, 0, 1u8);
        for owner in &mut self.owners {
            if self.resend != Resend::FromScratch && free & bit != 0 && chosen.contains(owner) {
                kept |= bit;
            } else if self.resend != Resend::Nothing || *owner == Cell::NONE {
                // When the dots are in doubt, a glyph that comes back has to be loaded again.
                (*owner, empty) = (Cell::NONE, empty | bit);
            }
            bit <<= 1;
        }
        free &= !kept;
        let mut changing = 0;
        for cell in chosen {
            // Best is a slot that is out of view, and that holds nothing which may come back.
            let hidden = free & !self.in_view;
            let best = if hidden & empty != 0 { hidden & empty } else { hidden };
            let slot = lowest(if best != 0 { best } else { free });
            if !self.owners.contains(cell)
                && let Some(owner) = self.owners.get_mut(usize::from(slot))
            {
                (*owner, changing, free) = (*cell, changing | 1 << slot, free & !(1 << slot));
            }
        }
        self.in_view &= changing;
        self.unloaded = if self.resend == Resend::Nothing { changing } else { changing | kept };
    }

    /// Takes every cell to show something that has to go.
    #[inline(never)]
    fn force(&mut self, goals: &[u8], shown: &mut [u8], slots: Slots) {
        let is_known = core::mem::replace(&mut self.resend, Resend::Nothing) == Resend::InPlace;
        let cells = goals.iter().zip(shown);
        if self.in_view == 0 {
            return cells.for_each(|(&goal, shown)| *shown = !goal);
        }
        for (&goal, shown) in cells {
            let code = if is_known { *shown } else { goal };
            *shown = if slots.mask(code) & self.in_view != 0 { code } else { !goal };
        }
    }
}

/// One bit for each slot that these codes show.
#[inline(never)]
fn in_view(codes: &[u8], slots: Slots) -> u8 {
    let glyphs = codes.iter().filter(|&&code| usize::from(code) < MOST_SLOTS);
    glyphs.fold(0, |shown, &code| shown | slots.mask(code))
}
