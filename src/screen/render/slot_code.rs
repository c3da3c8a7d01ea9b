//! The passes that only glyphs need, behind a pointer.
//!
//! A screen gets the pointer when it is given a font, a glyph or a widget. So a program that only
//! prints, on a ROM that is known to have `█`, links none of them.

use core::fmt::Debug;
use core::panic::RefUnwindSafe;

use super::owners::{Held, Owners};
use super::shortlist::Shortlist;
use super::source::{RomFacts, Source};
use crate::screen::cell::Cell;
use crate::screen::frame::Glyphs;
use crate::screen::piece::Piece;
use crate::text::{Case, SlotSet};

/// The bounds are those that a screen, which holds one of these, promises its users.
pub trait SlotCode: Debug + Sync + RefUnwindSafe {
    fn list(&self, source: &Source<'_>, rom: &RomFacts<'_>, case: Case, list: &mut Shortlist) {
        list.fill(source, rom, case);
    }

    fn give_out(
        &self,
        source: &Source<'_>,
        list: &Shortlist,
        free: SlotSet,
        held: Held<'_>,
        slots: &mut Glyphs,
    ) -> Owners {
        Owners::give_out(source, list, free, held, slots)
    }

    fn nearest(&self, piece: Piece, owners: &Owners) -> Cell {
        owners.nearest(piece)
    }
}

#[derive(Debug)]
pub struct WithSlots;

impl SlotCode for WithSlots {}
