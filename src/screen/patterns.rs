//! The dots that a screen has for cells beyond the ROM.

use super::cell::Cell;
use super::choice::{Choice, Letters, MOST_SLOTS, is_crowded};
use crate::InputError;
use crate::text::Slots;
use crate::text::font::Glyph;
use crate::text::font::search;

type Fonts = &'static [&'static [Glyph]];

/// The palette's part of [`Loading`](super::loading::Loading).
#[derive(Debug)]
pub struct Contest {
    pub is_crowded: fn(&[Cell], &dyn Letters) -> bool,
    pub for_char: fn(&mut Choice, &Patterns, char) -> Option<u8>,
    pub for_graphic: fn(&mut Choice, &Patterns, Cell) -> Cell,
}

impl Contest {
    pub const CODE: Self =
        Self { is_crowded, for_char: Choice::for_char, for_graphic: Choice::for_graphic };
}

/// All that only fonts need. It is reached by pointer, so a program without fonts links none of it.
#[derive(Debug)]
struct FontCode {
    search: fn(&Patterns, Cell) -> Option<&'static Glyph>,
    enter: fn(&mut Choice, &Patterns, char) -> bool,
}

#[derive(Clone, Debug)]
pub struct Patterns {
    fonts: Fonts,
    font_code: Option<&'static FontCode>,
    unsorted_fonts: u8,
    glyphs: [[u8; 5]; MOST_SLOTS],
    /// One bit for each of `glyphs`.
    defined: u8,
    /// Those that have changed since the frame under way began.
    pub redefined: u8,
}

impl Patterns {
    pub const fn new() -> Self {
        Self {
            fonts: &[],
            font_code: None,
            unsorted_fonts: 0,
            glyphs: [[0; 5]; MOST_SLOTS],
            defined: 0,
            redefined: 0,
        }
    }

    pub const fn set_fonts(&mut self, fonts: Fonts) {
        self.fonts = fonts;
        self.font_code = Some(&FontCode {
            search: |patterns, cell| patterns.in_font(cell.char()?),
            enter: Choice::enter_from_font,
        });
        self.unsorted_fonts = search::unsorted(fonts);
    }

    /// Returns whether the glyph changed.
    pub fn define(&mut self, glyph: u8, rows: &[u8]) -> Result<bool, InputError> {
        Slots::short(MOST_SLOTS as u8).check(glyph, rows)?;
        let old = self.glyphs.get_mut(usize::from(glyph)).ok_or(InputError::Slot)?;
        let rows = core::array::from_fn(|row| rows.get(row).copied().unwrap_or(0));
        let new = Glyph::new('\0', rows).dots();
        let changes = core::mem::replace(old, new) != new || self.defined >> glyph & 1 == 0;
        self.defined |= 1 << glyph;
        self.redefined |= u8::from(changes) << glyph;
        Ok(changes)
    }

    /// The number of the screen's own glyph that `cell` shows.
    pub fn own_glyph(&self, cell: Cell) -> Option<u8> {
        cell.glyph().filter(|glyph| self.defined >> glyph & 1 != 0)
    }

    #[inline(never)]
    pub fn in_font(&self, c: char) -> Option<&'static Glyph> {
        search::search(self.fonts, self.unsorted_fonts, c)
    }

    /// [`Choice::enter_from_font`], if there are fonts.
    pub fn enter_from_font(&self, choice: &mut Choice, c: char) -> bool {
        self.font_code.is_some_and(|code| (code.enter)(choice, self, c))
    }

    /// Fills `rows` with the dots of `cell`, if it has any.
    pub fn draw(&self, cell: Cell, rows: &mut [u8; 8]) {
        if let Some(shape) = cell.shape() {
            *rows = shape.rows();
        } else if let Some(glyph) = self.glyph(cell) {
            glyph.draw(rows);
        }
    }

    fn glyph(&self, cell: Cell) -> Option<Glyph> {
        match self.own_glyph(cell) {
            Some(glyph) => Some(Glyph::from_dots(*self.glyphs.get(usize::from(glyph))?)),
            None => (self.font_code?.search)(self, cell).copied(),
        }
    }
}
