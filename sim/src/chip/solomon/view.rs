//! What a lit panel shows.

use super::memory::Target;
use super::{Solomon, SolomonState};
use crate::chip::bit;
use crate::glass::{Cell, CursorStyle, Glass, GlyphNames, RowHeight, five_dots};

/// The cells that the 100 segments span. A narrower panel has the first of them.
const CHIP_COLUMNS: u8 = 20;
const CELL_DOTS: u8 = 5;

impl SolomonState {
    /// Draws the panel upright, or for someone who has turned it round if the text is turned.
    pub(super) fn draw(&self, design: &Solomon, names: &GlyphNames, glass: &mut Glass) {
        let (commons_forward, segments_reversed) = self.registers.scan;
        glass.flipped = !commons_forward && !segments_reversed;
        glass.mirrored = commons_forward && segments_reversed;
        for row in 0..design.rows {
            // A reversed scan ends on the panel's first row, so the panel gets its last lines.
            let scanned = match commons_forward {
                true => Some(row).filter(|&row| row < self.lines()),
                false => (row + self.lines()).checked_sub(design.rows),
            };
            if let Some(scanned) = scanned {
                self.draw_row(design, row.into(), scanned, names, glass);
            }
        }
        if self.registers.lcd.icons {
            glass.icons = self.memory.segram.into_iter().flat_map(five_dots).collect();
        }
    }

    fn draw_row(
        &self,
        design: &Solomon,
        row: usize,
        scanned: u8,
        names: &GlyphNames,
        glass: &mut Glass,
    ) {
        let registers = &self.registers;
        let (line, height) = self.source_of(scanned);
        glass.style_row(row, height, matches!(self.fade(), Some((true, _))));
        let scrolls = !registers.shifts_not_scrolls && bit(registers.scrolling_lines, scanned);
        let scroll = if scrolls { registers.scroll_dots } else { 0 };
        for column in 0..design.columns {
            let position = scroll / CELL_DOTS
                + match registers.scan {
                    (_, false) => column,
                    (false, true) => CHIP_COLUMNS - design.columns + column,
                    (true, true) => CHIP_COLUMNS - 1 - column,
                };
            let [address, next] = [position, position + 1].map(|at| self.address_shown(line, at));
            let cell = self.cell(address, names);
            let cell = cell.scrolled(self.cell(next, names), scroll % CELL_DOTS).stretched(height);
            glass.put(column.into(), row, if registers.reversed { cell.inverted() } else { cell });
            if height != RowHeight::LowerHalf {
                glass.put_cursor(column.into(), row, self.cursor_at(address));
            }
        }
    }

    /// The line that the chip draws in one of its rows, and how much of it.
    fn source_of(&self, row: u8) -> (u8, RowHeight) {
        use RowHeight::{LowerHalf, Normal, UpperHalf};
        let rows = match self.double_height() {
            None => return (row, Normal),
            Some(0b00) => [(0, Normal), (1, Normal), (2, UpperHalf), (2, LowerHalf)],
            Some(0b01) => [(0, Normal), (1, UpperHalf), (1, LowerHalf), (2, Normal)],
            Some(0b10) => [(0, UpperHalf), (0, LowerHalf), (1, UpperHalf), (1, LowerHalf)],
            Some(_) => [(0, UpperHalf), (0, LowerHalf), (1, Normal), (2, Normal)],
        };
        rows[usize::from(row)]
    }

    fn address_shown(&self, line: u8, position: u8) -> u8 {
        let map = self.registers.map();
        line * map.stride + (position + self.memory.shifts[usize::from(line)]) % map.length
    }

    fn cell(&self, address: u8, names: &GlyphNames) -> Cell {
        let code = self.ddram(address).expect("a shown address is valid");
        if code >= self.registers.strap.glyph_codes() {
            return Cell::from_rom(code, self.rom());
        }
        let slot = code & 7;
        Cell::from_cgram(code, slot, &self.cgram()[usize::from(slot) * 8..][..8], names)
    }

    fn cursor_at(&self, address: u8) -> Option<CursorStyle> {
        let style = match self.registers.inverting_cursor {
            true => Some(CursorStyle::Inverting),
            false => self.control().block_cursor(),
        };
        style.filter(|_| (self.memory.target, self.memory.address) == (Target::Ddram, address))
    }
}
