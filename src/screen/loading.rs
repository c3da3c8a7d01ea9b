//! Which slot each chosen cell gets, and the dots that go there.

use super::cell::Cell;
use super::choice::{Choice, MOST_SLOTS};
use super::glass::{Code, Glass, Place, Resend, Sweep};
use super::patterns::{Contest, Patterns};
use crate::text::{BLANK, Codes};

/// All that only glyph slots need. It is reached by pointer, so a program that only prints, on a
/// ROM that is known to have `█`, links none of it.
#[derive(Debug)]
pub struct Loading<const COLUMNS: usize, const ROWS: usize> {
    pub contest: Contest,
    pub assign: fn(&mut Glass<COLUMNS, ROWS>, &mut Choice, &Patterns),
    pub force: fn(&mut Glass<COLUMNS, ROWS>),
    pub seek: fn(&mut Glass<COLUMNS, ROWS>, &Patterns, u8, &mut Codes) -> Option<Place>,
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    /// To be called before a frame is planned that may need a slot.
    pub(super) const fn use_slots(&mut self) {
        self.loading = Some(
            &const {
                Loading {
                    contest: Contest::CODE,
                    assign: |glass, choice, patterns| {
                        glass.sweep.assign(choice, patterns, glass.codes.as_flattened());
                    },
                    force: |glass| glass.sweep.force(glass.codes.as_flattened_mut()),
                    seek: Self::seek_while_loading,
                }
            },
        );
    }

    /// As [`Self::seek`], until every slot is loaded.
    fn seek_while_loading(
        &mut self,
        patterns: &Patterns,
        gap: u8,
        bytes: &mut Codes,
    ) -> Option<Place> {
        loop {
            if let Some(address) = self.sweep.load(patterns, bytes) {
                return Some(Place::Glyph { address });
            } else if self.sweep.unloaded == 0 {
                return None;
            } else if let Some(place) = self.next_run(gap, bytes, Sweep::wanted) {
                return Some(place);
            }
            // No cell is in the way now, and those that waited for a slot come after it.
            self.sweep.in_view = 0;
        }
    }
}

impl Sweep {
    /// Finds each chosen cell a slot, on a glass with these `codes`.
    fn assign(&mut self, choice: &mut Choice, patterns: &Patterns, codes: &[Code]) {
        self.slots = choice.slots;
        self.in_view = match self.resend {
            Resend::First => 0,
            Resend::FromScratch => u8::MAX,
            _ => self.shown_slots(codes),
        };
        let mut free = choice.free_slots();
        let (mut kept, mut empty, mut bit) = (0, 0, 1u8);
        for owner in &mut self.owners {
            let is_outdated = self.resend == Resend::FromScratch
                || owner.glyph().is_some_and(|glyph| patterns.redefined >> glyph & 1 != 0);
            if !is_outdated && free & bit != 0 && choice.code(*owner).is_some() {
                kept |= bit;
            } else if is_outdated || self.resend != Resend::Nothing || *owner == Cell::BLANK {
                // When the dots are in doubt, a glyph that comes back has to be loaded again.
                (*owner, empty) = (Cell::BLANK, empty | bit);
            }
            bit <<= 1;
        }
        free &= !kept;
        let mut changing = 0;
        for entry in &mut choice.entries {
            let slot =
                self.owners.iter().position(|&owner| owner == entry.cell).unwrap_or_else(|| {
                    // Best is one out of view that holds nothing which may come back.
                    let hidden = free & !self.in_view;
                    let best = if hidden & empty != 0 { hidden & empty } else { hidden };
                    let slot = lowest(if best != 0 { best } else { free });
                    (changing, free) = (changing | 1 << slot, free & !(1 << slot));
                    slot.into()
                });
            if let Some(owner) = self.owners.get_mut(slot) {
                (*owner, entry.code) = (entry.cell, self.slots.code(slot as u8).unwrap_or(0));
            }
        }
        self.in_view &= changing;
        self.unloaded = if self.resend == Resend::Nothing { changing } else { changing | kept };
    }

    /// Puts the rows that the next slot lacks in `bytes`, and returns their address.
    fn load(&mut self, patterns: &Patterns, bytes: &mut Codes) -> Option<u8> {
        let height = self.slots.height();
        if self.loadable() != 0 && usize::from(self.done) == height {
            (self.unloaded, self.done) = (self.unloaded & !(1 << lowest(self.loadable())), 0);
        }
        let slot = (self.loadable() != 0).then(|| lowest(self.loadable()))?;
        let mut rows = [0; 8];
        patterns.draw(*self.owners.get(usize::from(slot))?, &mut rows);
        bytes.clear();
        for row in self.done.into()..height {
            let _ = bytes.push(rows.get(row).copied().unwrap_or(0));
        }
        Some(self.slots.address(slot) + self.done)
    }

    /// What a cell can show by now. While its goal is not loaded, it may have to make way.
    #[inline(always)]
    fn wanted(&self, &Code { goal, shown }: &Code) -> u8 {
        if !self.is_among(self.unloaded, goal) {
            goal
        } else if self.is_among(self.unloaded, shown) {
            BLANK
        } else {
            shown
        }
    }

    /// Takes every cell to show something that has to go, unless it is a slot that is to change.
    fn force(&self, codes: &mut [Code]) {
        for Code { goal, shown } in codes {
            let code = if self.resend == Resend::InPlace { *shown } else { *goal };
            // One that waits for a slot is sent after it in any case.
            let stays = self.is_among(self.in_view, code) || self.is_among(self.in_view, *goal);
            *shown = if stays { code } else { !*goal };
        }
    }

    /// Whether `code` shows a slot that has a bit in `slots`.
    #[inline(always)]
    fn is_among(&self, slots: u8, code: u8) -> bool {
        usize::from(code) < MOST_SLOTS && slots >> self.slots.of(code) & 1 != 0
    }

    /// One bit for each slot that is on the glass.
    #[inline(never)]
    fn shown_slots(&self, codes: &[Code]) -> u8 {
        let glyphs = codes.iter().filter(|code| usize::from(code.shown) < MOST_SLOTS);
        glyphs.fold(0, |slots, code| slots | 1 << self.slots.of(code.shown))
    }
}

/// The number of the lowest bit that is set, or 7. A Cortex-M0 has no instruction for it.
fn lowest(bits: u8) -> u8 {
    let (mut rest, mut number) = (u32::from(bits) | 1 << 7, 0);
    while rest & 1 == 0 {
        (rest, number) = (rest >> 1, number + 1);
    }
    number
}
