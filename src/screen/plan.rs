//! From a new frame to the cells and slots that have to be sent.

use super::Screen;
use super::cell::Cell;
use super::glass::{Glass, Resend, Stamp};
use super::palette::{MOST_SLOTS, Palette};
use crate::text::{BLANK, Encoder, Rom};

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Whether this screen was the last to draw on the display whose driver has `stamp`.
    pub(crate) fn is_on(&self, stamp: Option<Stamp>) -> bool {
        stamp.is_some() && stamp == self.glass.stamp
    }

    /// Whether there may be more to send than the frame under way.
    pub(crate) fn has_news(&self) -> bool {
        self.touched || self.glass.resend != Resend::Nothing
    }

    /// Makes every cell and glyph follow the frame under way.
    pub(crate) fn resend(&mut self) {
        if self.glass.resend == Resend::Nothing {
            self.glass.resend = Resend::InPlace;
        }
    }

    /// The dots that `slot` is to hold.
    pub(crate) fn dots(&self, slot: u8) -> [u8; 8] {
        let owner = self.glass.owners.get(usize::from(slot));
        owner.and_then(|&cell| self.patterns.rows(cell)).unwrap_or([0; 8])
    }

    /// Makes the frame as it is now the one under way. The one before must be all sent.
    #[inline(never)]
    pub(crate) fn plan(&mut self, encoder: &Encoder<impl Rom>, own_slots: u8) {
        let Self { cells, patterns, glass, .. } = self;
        let palette = Palette { encoder, patterns, own_slots };
        let resend = core::mem::replace(&mut glass.resend, Resend::Nothing);
        let redefined = core::mem::take(&mut self.redefined);
        self.touched = false;
        if resend != Resend::Nothing || redefined != 0 || !glass.take_plain_changes(cells, &palette)
        {
            glass.cells = *cells;
            glass.disown(redefined);
            glass.resolve(&palette, resend);
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    /// Takes changes up to the first that may bear on other cells. Returns whether that was all.
    fn take_plain_changes(
        &mut self,
        frame: &[[Cell; COLUMNS]; ROWS],
        palette: &Palette<'_, impl Rom>,
    ) -> bool {
        let mut bit = 1;
        for ((new, old), codes) in frame.iter().zip(&mut self.cells).zip(&mut self.codes) {
            let cells = new.iter().zip(old).zip(codes.iter_mut().zip(&mut self.columns));
            for ((&new, old), (code, marks)) in cells {
                if new == *old {
                    continue;
                }
                let (Some(_), Some(plain)) = (palette.plain(*old), palette.plain(new)) else {
                    return false;
                };
                if plain != *code {
                    marks.unsent |= bit;
                    self.open_rows |= bit;
                }
                (*old, *code) = (new, plain);
            }
            bit <<= 1;
        }
        true
    }

    /// Frees the slots of the screen's own glyphs that have a bit in `glyphs`.
    fn disown(&mut self, glyphs: u8) {
        for owner in &mut self.owners {
            if owner.bits() < MOST_SLOTS as u16 && glyphs >> owner.bits() & 1 != 0 {
                *owner = Cell::NONE;
            }
        }
    }

    /// Gives every cell its code, and marks what that changes.
    fn resolve(&mut self, palette: &Palette<'_, impl Rom>, resend: Resend) {
        let slots = palette.encoder.slots;
        self.in_view = match resend {
            Resend::Nothing | Resend::InPlace => {
                self.codes.as_flattened().iter().fold(0, |shown, &code| shown | slots.mask(code))
            }
            Resend::First => 0,
            Resend::FromScratch => u8::MAX,
        };
        let choice = palette.choose(self.cells.as_flattened());
        let changing = self.assign(choice.cells(), palette.free_slots(), resend);
        self.in_view &= changing;

        let mut goals = [[BLANK; COLUMNS]; ROWS];
        palette.resolve(self.cells.as_flattened(), &choice, &self.owners, goals.as_flattened_mut());
        let mut bit = 1;
        for (goals, codes) in goals.iter().zip(&mut self.codes) {
            for ((&goal, code), marks) in goals.iter().zip(codes).zip(&mut self.columns) {
                let in_the_way = resend == Resend::FromScratch
                    || self.in_view != 0 && slots.mask(*code) & self.in_view != 0;
                if in_the_way {
                    marks.in_the_way |= bit;
                }
                if in_the_way || goal != *code || resend != Resend::Nothing {
                    marks.unsent |= bit;
                }
                *code = goal;
            }
            bit <<= 1;
        }
        self.open_rows = Self::ALL_ROWS;
    }

    /// Finds each chosen cell a slot among `free`. Returns the slots that get other dots.
    fn assign(&mut self, chosen: &[Cell], free: u8, resend: Resend) -> u8 {
        let (mut kept, mut empty, mut bit) = (0, 0, 1u8);
        for owner in &mut self.owners {
            if resend != Resend::FromScratch && free & bit != 0 && chosen.contains(owner) {
                kept |= bit;
            } else if resend != Resend::Nothing || *owner == Cell::NONE {
                // When the dots are in doubt, a glyph that comes back has to be loaded again.
                (*owner, empty) = (Cell::NONE, empty | bit);
            }
            bit <<= 1;
        }
        let mut changing = 0;
        for cell in chosen {
            if self.owners.contains(cell) {
                continue;
            }
            // Best is a slot that is out of view, and that holds nothing which may come back.
            let any = free & !kept & !changing;
            let hidden = any & !self.in_view;
            let best =
                [hidden & empty, hidden].into_iter().find(|&slots| slots != 0).unwrap_or(any);
            if let Some((slot, owner)) =
                (0..).zip(&mut self.owners).find(|(slot, _)| best >> slot & 1 != 0)
            {
                (*owner, changing) = (*cell, changing | 1 << slot);
            }
        }
        self.unloaded = if resend == Resend::Nothing { changing } else { changing | kept };
        changing
    }
}
