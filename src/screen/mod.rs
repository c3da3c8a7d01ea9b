//! A frame buffer that is drawn without I/O and sent by [`flush`](crate::CharLcd::flush).
//!
//! ```
//! use char_lcd::screen::{Align, Screen, Span};
//! use char_lcd::text::font;
//! # use char_lcd::{CharLcd, Geometry, bus::Parallel, chip::Ks0066};
//! # use char_lcd_sim::{self as sim, Line, Panel, Sim};
//! # let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
//! # let bus = Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
//! # let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), sim.delay());
//!
//! let mut screen = Screen::<16, 2>::new().with_fonts(font::ALL);
//! screen.print("Zażółć");
//! screen.field(Span::new(10, 0, 6), Align::Right, format_args!("{}°C", 21))?;
//! screen.bar(Span::new(0, 1, 16), 42, 100)?;
//! lcd.flush(&mut screen)?;
//! # assert!(sim.rows()[0].ends_with("  21°C"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod big_digits;
mod cell;
mod choice;
mod content;
#[cfg(feature = "embedded-io")]
mod editing;
mod fields;
pub(crate) mod glass;
mod graphs;
mod loading;
mod palette;
mod patterns;
mod plan;
mod shapes;
mod typeset;

use core::fmt;

pub use content::Content;
pub use fields::{Align, Span};

use crate::layout::ByWord;
use crate::text::font::Glyph;
use crate::text::{Cursor, Size};
use crate::{InputError, Overflow, Switch};
use cell::Cell;
use glass::Glass;
use patterns::Patterns;
use typeset::Sheet;

/// What the display should show, and what it showed at the last flush.
///
/// It belongs to no chip: any display with at least `COLUMNS` by `ROWS` cells can flush it.
/// Characters that the ROM lacks, widgets and [your glyphs](Self::define_glyph) get glyph slots
/// while they are on screen, and fall back to plainer forms when slots run out.
#[derive(Clone, Debug)]
// Here and within, what is used most comes first: a Cortex-M0 reaches only so far at once.
#[repr(C)]
pub struct Screen<const COLUMNS: usize, const ROWS: usize> {
    pub(crate) cursor: Cursor,
    /// Whether the cell before the cursor was just printed, and so can take an accent.
    after_letter: bool,
    scrolling: Switch,
    /// One bit for each row that was drawn on since `glass` took its goals from `cells`.
    touched: u8,
    pub(crate) glass: Glass<COLUMNS, ROWS>,
    cells: [[Cell; COLUMNS]; ROWS],
    patterns: Patterns,
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    const SIZE: Size = (COLUMNS as u8, ROWS as u8);

    /// A blank screen with no fonts. A size beyond 80 by 5 does not compile.
    // Inlined, its temporaries would stay on the caller's stack.
    #[inline(never)]
    pub const fn new() -> Self {
        const { assert!(matches!((COLUMNS, ROWS), (1..=80, 1..=5)), "no panel has this size") };
        Self {
            cells: const { [[Cell::BLANK; COLUMNS]; ROWS] },
            patterns: Patterns::new(),
            glass: Glass::new(),
            touched: 0,
            cursor: Cursor::NEW,
            after_letter: false,
            scrolling: Switch::Off,
        }
    }

    /// Draws characters that the ROM lacks from these [fonts](crate::text::font). The first that
    /// has a character wins.
    #[must_use]
    pub const fn with_fonts(mut self, fonts: &'static [&'static [Glyph]]) -> Self {
        self.set_fonts(fonts);
        self
    }

    /// The same on a screen that exists, as for a change of language. It also spares a very small
    /// stack the copy of the screen that [`with_fonts`](Self::with_fonts) may make.
    pub const fn set_fonts(&mut self, fonts: &'static [&'static [Glyph]]) {
        self.glass.use_slots();
        self.patterns.set_fonts(fonts);
        self.glass.sweep.stamp = None;
    }

    /// Blanks the buffer and homes its cursor. Drawing the same again sends nothing.
    pub fn clear(&mut self) {
        self.cells = [[Cell::BLANK; COLUMNS]; ROWS];
        self.touched = u8::MAX;
        self.move_to(self.cursor.home());
    }

    /// Moves the place where text goes. The display's own cursor stays with the driver.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] off the screen.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        self.move_to(self.cursor.at(column, row, Self::SIZE)?);
        Ok(())
    }

    /// Prints text at the cursor, by the rules of [`CharLcd::print`](crate::CharLcd::print).
    /// A combining accent joins the letter before it.
    pub fn print(&mut self, text: &str) {
        let first = self.cursor.row;
        self.typeset(text);
        self.touch(first, self.cursor.row);
    }

    /// Prints ROM codes at the cursor, untranslated.
    pub fn print_codes(&mut self, codes: &[u8]) {
        let first = self.cursor.row;
        codes.iter().for_each(|&code| self.push(Cell::from_code(code)));
        self.touch(first, self.cursor.row);
    }

    /// Wraps by word: `screen.by_word().print(text)`, or `write!(screen.by_word(), ...)`.
    pub fn by_word(&mut self) -> ByWord<'_, Self> {
        ByWord(self)
    }

    /// Chooses between wrapping and clipping at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.cursor.overflow = overflow;
    }

    /// Makes the screen a log: text past the last row moves all rows up.
    pub fn set_scrolling(&mut self, scrolling: Switch) {
        self.scrolling = scrolling;
    }

    /// Defines the glyph that `\0` to `\x07` show, with rows from the top and the leftmost dot in
    /// bit 4. All eight exist on every chip, and each takes a slot only while it is on screen.
    ///
    /// # Errors
    ///
    /// [`InputError::Slot`] from 8 up, and [`InputError::GlyphHeight`] for more than 8 rows.
    pub fn define_glyph(&mut self, glyph: u8, rows: &[u8]) -> Result<(), InputError> {
        self.glass.use_slots();
        if self.patterns.define(glyph, rows)? {
            self.touched = u8::MAX;
        }
        Ok(())
    }

    /// Makes the next flush send every cell and glyph, without the resync of
    /// [`repaint`](crate::CharLcd::repaint).
    pub fn invalidate(&mut self) {
        self.glass.sweep.stamp = None;
    }

    /// Notes that these rows and those between may have changed.
    fn touch(&mut self, first: u8, last: u8) {
        self.touched |= u8::MAX << (first % 8) & u8::MAX >> (7 - last % 8);
    }

    pub(crate) fn move_to(&mut self, cursor: Cursor) {
        (self.cursor, self.after_letter) = (cursor, false);
    }

    fn cell_mut(&mut self, column: u8, row: u8) -> Option<&mut Cell> {
        self.cells.get_mut(usize::from(row))?.get_mut(usize::from(column))
    }

    /// A log scrolls only when the new row is needed, so that every row can hold a line.
    fn make_room(&mut self) {
        if self.scrolling.is_on() && usize::from(self.cursor.row) >= ROWS {
            let cells = self.cells.as_flattened_mut();
            for index in 0..cells.len() {
                let below = cells.get(index + COLUMNS).copied().unwrap_or(Cell::BLANK);
                if let Some(cell) = cells.get_mut(index) {
                    *cell = below;
                }
            }
            (self.cursor.row, self.touched) = (ROWS as u8 - 1, u8::MAX);
        }
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Sheet for Screen<COLUMNS, ROWS> {
    fn push(&mut self, cell: Cell) {
        if self.cell_mut(self.cursor.column, self.cursor.row).is_none() {
            self.cursor.wrap(Self::SIZE);
            self.make_room();
        }
        self.after_letter = false;
        if let Some(target) = self.cell_mut(self.cursor.column, self.cursor.row) {
            *target = cell;
            (self.cursor.column, self.after_letter) = (self.cursor.column + 1, true);
        }
    }

    fn last_mut(&mut self) -> Option<&mut Cell> {
        if !self.after_letter {
            return None;
        }
        self.cell_mut(self.cursor.column.wrapping_sub(1), self.cursor.row)
    }

    fn newline(&mut self) {
        self.make_room();
        self.cursor.newline(ROWS as u8);
    }

    fn carriage_return(&mut self) {
        self.cursor.column = 0;
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Screen<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

/// Never fails.
impl<const COLUMNS: usize, const ROWS: usize> fmt::Write for Screen<COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
