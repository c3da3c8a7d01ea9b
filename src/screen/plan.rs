//! From a new frame to the cells and slots that have to be sent.

use super::Screen;
use super::cell::Cell;
use super::glass::{Code, Glass, Place, Resend, Stamp, mix};
use super::palette::Palette;
use crate::text::{Codes, Encoder, Rom};

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Whether this screen was the last to draw on the display whose driver has `stamp`.
    pub(crate) fn is_on(&self, stamp: Option<Stamp>) -> bool {
        stamp.is_some() && stamp == self.glass.sweep.stamp
    }

    /// Whether there may be more to send than the frame under way.
    pub(crate) fn has_news(&self) -> bool {
        self.touched != 0
    }

    /// Makes every cell and glyph follow the frame under way.
    pub(crate) fn resend(&mut self) {
        self.touched = u8::MAX;
        if self.glass.sweep.resend == Resend::Nothing {
            self.glass.sweep.resend = Resend::InPlace;
        }
    }

    /// Starts on a display that holds something else, or what earlier firmware left of this frame.
    pub(crate) fn start(&mut self, resend: Resend) {
        self.touched = u8::MAX;
        self.glass.sweep.start(resend);
    }

    /// As [`Glass::seek`].
    pub(crate) fn seek(&mut self, gap: u8, bytes: &mut Codes) -> Option<Place> {
        self.glass.seek(&self.patterns, gap, bytes)
    }

    /// Makes the frame as it is now the one under way. The one before must be all sent.
    #[inline(always)]
    pub(crate) fn plan(&mut self, encoder: &Encoder<impl Rom>, own_slots: u8) -> Option<Stamp> {
        if self.follow_plain_cells(&encoder.rom) {
            self.resolve(encoder, own_slots);
        }
        self.glass.sweep.stamp
    }

    /// Gives the plain cells their goals. Returns whether the others need a look.
    fn follow_plain_cells(&mut self, rom: &impl Rom) -> bool {
        let Self { cells, glass: Glass { sweep, unplain, codes, .. }, patterns, .. } = self;
        let touched = core::mem::take(&mut self.touched);
        // Any bit in this calls for the palette.
        let mut news = u32::from(patterns.redefined | sweep.resend as u8);
        let mut bit = 1;
        for ((cells, codes), hash) in cells.iter().zip(&mut *codes).zip(unplain) {
            if touched & bit != 0 {
                let (new_hash, changes) = resolve_plain(rom, cells, codes);
                news |= core::mem::replace(hash, new_hash) ^ new_hash;
                sweep.open_rows |= if changes != 0 { bit } else { 0 };
            }
            bit <<= 1;
        }
        news != 0
    }

    /// Gives the other cells their goals, and a slot to those that the palette chooses.
    #[inline(never)]
    fn resolve(&mut self, encoder: &Encoder<impl Rom>, own_slots: u8) {
        if !encoder.rom.has_full_block() {
            self.glass.use_slots();
        }
        let Self { cells, glass, patterns, .. } = self;
        let has_unplain = glass.unplain.iter().fold(0, |any, hash| any | hash) != 0;
        let cells = cells.as_flattened();
        let contest = glass.loading.map(|loading| &loading.contest);
        let mut palette = Palette::new(encoder, own_slots, patterns, contest);
        if has_unplain {
            palette.choose(cells, glass.codes.as_flattened_mut());
        }
        if let Some(loading) = glass.loading {
            (loading.assign)(glass, &mut palette.choice, patterns);
        }
        if has_unplain {
            palette.resolve(cells, glass.codes.as_flattened_mut());
        }
        patterns.redefined = 0;
        glass.open();
    }
}

/// Gives their goals to the cells that need no look at the others. Returns a hash of the rest,
/// which is zero if there are none, and the bits that changed in any goal.
#[inline(never)]
fn resolve_plain<const N: usize>(
    rom: &impl Rom,
    cells: &[Cell; N],
    codes: &mut [Code; N],
) -> (u32, u8) {
    let (mut hash, mut changes) = (0, 0);
    for (&cell, code) in cells.iter().zip(codes) {
        let mut value = 0;
        match cell.plain(rom) {
            Some(goal) => changes |= core::mem::replace(&mut code.goal, goal) ^ goal,
            None => value = u32::from(cell.bits()) + 1,
        }
        hash = mix(hash, value);
    }
    (hash, changes)
}
