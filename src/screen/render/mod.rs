//! From a frame to an image, for one ROM and one set of slots.
//!
//! It goes in passes, each of which does one thing:
//!
//! 1. List what needs a glyph, best first, and keep as many as there are slots ([`shortlist`]).
//! 2. If a Greek or Cyrillic letter is left without, list again with those alphabets in capitals.
//! 3. Give a slot to each that is on the list ([`owners`]).
//! 4. Fill in the code of each cell.
//!
//! What gets a glyph depends on the frame alone. The record only decides which slot that is.

mod owners;
mod rank;
mod shortlist;
mod slot_code;
mod source;
#[cfg(test)]
mod tests;

pub use slot_code::{SlotCode, WithSlots};
pub use source::Source;

use super::cell::{Cell, Drawn};
use super::image::Image;
use super::piece::Piece;
use super::record::Record;
use crate::text::{BLANK, Case, Encoder, Rom, Shown};
use owners::Owners;
use shortlist::Shortlist;

/// Makes `image` show `source`. Without `slot_code`, nothing gets a slot.
pub fn render<const COLUMNS: usize, const ROWS: usize, R: Rom>(
    source: &Source<'_>,
    encoder: &Encoder<R>,
    slot_code: Option<&dyn SlotCode>,
    record: &Record<COLUMNS, ROWS>,
    image: &mut Image<COLUMNS, ROWS>,
) {
    // The full block is the one piece that plain text can hold.
    let slot_code = if encoder.rom.has_full_block() { slot_code } else { Some(&WithSlots as _) };
    let mut list = Shortlist::new(encoder.free_slots().len());
    let mut owners = Owners::NONE;
    let mut case = Case::AsTyped;
    image.slots.fill(None);

    let in_rom = |c| encoder.in_rom(c).is_some();
    let rom =
        source::RomFacts { has: &in_rom, has_katakana: encoder.shows_kana(), folds: R::FOLDS };
    if let Some(slot_code) = slot_code {
        slot_code.list(source, &rom, case, &mut list);
    }
    if R::FOLDS && (list.has_lost_a_letter() || lacks_a_small_letter(source, encoder, &list)) {
        case = Case::Capitals;
        if let Some(slot_code) = slot_code {
            slot_code.list(source, &rom, case, &mut list);
        }
    }
    if let Some(slot_code) = slot_code {
        let in_view = record.slots_in_view(encoder.slots);
        let held = owners::Held { dots: &record.sent.slots, in_view };
        owners = slot_code.give_out(source, &list, encoder.free_slots(), held, &mut image.slots);
    }

    let codes = Codes { source, encoder, slot_code, owners: &owners, case };
    for (index, code) in image.codes.as_flattened_mut().iter_mut().enumerate() {
        *code = source.cell(index).plain_code(&encoder.rom).unwrap_or_else(|| codes.of_cell(index));
    }
}

/// Whether a small Greek or Cyrillic letter of a word is neither in the ROM nor on the list.
fn lacks_a_small_letter(
    source: &Source<'_>,
    encoder: &Encoder<impl Rom>,
    list: &Shortlist,
) -> bool {
    source.cells.iter().enumerate().any(|(index, &cell)| {
        cell.plain_code(&encoder.rom).is_none()
            && cell.char().is_some_and(|c| {
                source.capital(index, c).is_some()
                    && encoder.in_rom(c).is_none()
                    && !list.contains(cell)
            })
    })
}

/// The last pass.
struct Codes<'a, R> {
    source: &'a Source<'a>,
    encoder: &'a Encoder<R>,
    slot_code: Option<&'a dyn SlotCode>,
    owners: &'a Owners,
    case: Case,
}

impl<R: Rom> Codes<'_, R> {
    fn of_cell(&self, index: usize) -> u8 {
        let (cell, encoder) = (self.source.cell(index), self.encoder);
        let code = match cell.drawn() {
            Drawn::Char(c) if !encoder.takes_code(c) => Some(BLANK),
            Drawn::Char(c) => Some(self.of_char(self.source.in_case(index, c, self.case)).code()),
            Drawn::Glyph(number) if self.source.own_glyph(number).is_some() => self.in_slot(cell),
            Drawn::Glyph(slot) => encoder.own_glyph(slot),
            Drawn::Code(code) => Some(code),
            Drawn::Piece(piece) => self.of_piece(piece),
            Drawn::Tail => Some(self.tail_of(self.source.cell(index.wrapping_sub(1)))),
        };
        code.unwrap_or(encoder.stand_in)
    }

    fn of_char(&self, c: char) -> Shown {
        self.encoder.nearest(c, |form| self.in_slot(Cell::from_char(form)))
    }

    fn of_piece(&self, piece: Piece) -> Option<u8> {
        let full = Cell::from(Piece::Full);
        let cell = self.slot_code.map_or(full, |slot_code| slot_code.nearest(piece, self.owners));
        if cell == full {
            self.encoder.in_rom('█').or_else(|| self.in_slot(full)).or(self.encoder.in_rom('#'))
        } else {
            self.in_slot(cell).or_else(|| self.encoder.in_rom(cell.char()?))
        }
    }

    /// The second cell of `first`, which is blank where that shows as itself.
    fn tail_of(&self, first: Cell) -> u8 {
        let c = first.char().filter(|&c| matches!(self.of_char(c), Shown::Nearer(_)));
        c.and_then(|c| self.encoder.tail(c)).unwrap_or(BLANK)
    }

    fn in_slot(&self, cell: Cell) -> Option<u8> {
        self.encoder.slots.code(self.owners.slot_of(cell)?)
    }
}
