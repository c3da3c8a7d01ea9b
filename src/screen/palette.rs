//! Which cells get a glyph slot, and what the others show.

use heapless::Vec;

use super::cell::{Cell, Content, Piece};
use crate::InputError;
use crate::text::font::{self, Glyph};
use crate::text::{BLANK, Encoder, Rom, Slots, accents};

pub const MOST_SLOTS: usize = 8;
/// What each glyph slot is for, or [`Cell::NONE`].
pub type Owners = [Cell; MOST_SLOTS];

/// How one frame is to be shown.
#[derive(Clone, Debug)]
pub struct Choice {
    cells: Vec<Cell, MOST_SLOTS>,
}

impl Choice {
    /// The cells that get a slot.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}

/// The dots that a screen has for cells beyond the ROM.
#[derive(Clone, Debug)]
pub struct Patterns {
    pub fonts: &'static [&'static [Glyph]],
    glyphs: [[u8; 5]; MOST_SLOTS],
    /// One bit for each of `glyphs`.
    defined: u8,
}

impl Patterns {
    pub const NONE: Self = Self { fonts: &[], glyphs: [[0; 5]; MOST_SLOTS], defined: 0 };

    /// Returns whether the glyph changed.
    pub fn define(&mut self, glyph: u8, rows: &[u8]) -> Result<bool, InputError> {
        Slots { count: MOST_SLOTS as u8, stride: 1 }.check(glyph, rows)?;
        let old = self.glyphs.get_mut(usize::from(glyph)).ok_or(InputError::Slot)?;
        let rows = core::array::from_fn(|row| rows.get(row).copied().unwrap_or(0));
        let new = Glyph::new('\0', rows).dots();
        let is_new = self.defined >> glyph & 1 == 0;
        self.defined |= 1 << glyph;
        Ok(core::mem::replace(old, new) != new || is_new)
    }

    pub fn rows(&self, cell: Cell) -> Option<[u8; 8]> {
        match cell.content() {
            Content::Char(c) => font::find(self.fonts, c).map(|glyph| glyph.rows()),
            Content::Glyph(glyph) if self.defined >> glyph & 1 != 0 => {
                self.glyphs.get(usize::from(glyph)).map(|&dots| Glyph::from_dots(dots).rows())
            }
            Content::Piece(piece) => Some(piece.rows()),
            Content::Glyph(_) | Content::Code(_) => None,
        }
    }
}

/// Who gets a slot first. Those that lose the most without one come earliest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    OwnGlyph,
    Block,
    DigitStroke,
    BarEnd,
    HalfHeight,
    Letter,
    AccentedLetter,
    EvenHeight,
    OddHeight,
}

/// Gives every cell of one frame its code.
pub struct Palette<'a, R> {
    pub encoder: &'a Encoder<R>,
    pub patterns: &'a Patterns,
    /// One bit for each slot that the driver's user has filled.
    pub own_slots: u8,
}

impl<R: Rom> Palette<'_, R> {
    /// The slots that the screen may use, one bit each.
    pub fn free_slots(&self) -> u8 {
        let Encoder { slots, stand_in, .. } = self.encoder;
        !(self.own_slots | slots.mask(*stand_in)) & ((1u16 << slots.count) - 1) as u8
    }

    /// The code of a cell that neither depends on the rest of the frame nor affects it.
    #[inline(always)]
    pub fn plain(&self, cell: Cell) -> Option<u8> {
        match cell.ascii() {
            Some(c) => self.encoder.rom.code(c),
            None => cell.code(),
        }
    }

    /// The cells that get a slot. This depends on the frame alone, never on earlier ones.
    pub fn choose(&self, frame: &[Cell]) -> Choice {
        let room = self.free_slots().count_ones() as usize;
        let mut chosen = Vec::<(Rank, usize, Cell), MOST_SLOTS>::new();
        for (order, &cell) in frame.iter().enumerate() {
            if self.without_slot(cell).is_some() || chosen.iter().any(|entry| entry.2 == cell) {
                continue;
            }
            let Some(rank) = self.rank(cell) else { continue };
            if chosen.len() < room {
                let _ = chosen.push((rank, order, cell));
            } else if let Some(last) = chosen.iter_mut().max_by_key(|entry| (entry.0, entry.1))
                && rank < last.0
            {
                *last = (rank, order, cell);
            }
        }
        Choice { cells: chosen.into_iter().map(|entry| entry.2).collect() }
    }

    /// Gives each cell of `frame` its code, once the cells of `choice` are among `owners`.
    pub fn resolve(&self, frame: &[Cell], choice: &Choice, owners: &Owners, codes: &mut [u8]) {
        // A slot may still hold a glyph of an earlier frame, which must not change this one.
        let owners =
            owners.map(|cell| if choice.cells.contains(&cell) { cell } else { Cell::NONE });
        for (code, &cell) in codes.iter_mut().zip(frame) {
            *code = self.plain(cell).unwrap_or_else(|| self.code(cell, &owners));
        }
    }

    fn code(&self, cell: Cell, owners: &Owners) -> u8 {
        let fallback = || match cell.content() {
            Content::Char(c) if self.patterns.rows(cell).is_some() => {
                self.exact(Cell::from_char(accents::strip(c)?), owners)
            }
            Content::Piece(piece) => self.plainer(piece, owners),
            _ => None,
        };
        self.exact(cell, owners).or_else(fallback).unwrap_or(self.encoder.stand_in)
    }

    fn exact(&self, cell: Cell, owners: &Owners) -> Option<u8> {
        let slot = || owners.iter().position(|&owner| owner == cell);
        self.without_slot(cell).or_else(|| self.encoder.slots.code(slot()? as u8))
    }

    fn without_slot(&self, cell: Cell) -> Option<u8> {
        let encoder = self.encoder;
        match cell.content() {
            Content::Code(code) => Some(code),
            Content::Char('\u{3099}' | '\u{309A}') if !encoder.rom.has_katakana() => Some(BLANK),
            Content::Char(c) => {
                encoder.katakana(c).map(|codes| codes.0).or_else(|| encoder.in_rom(c))
            }
            Content::Glyph(_) if self.patterns.rows(cell).is_some() => None,
            Content::Glyph(slot) => encoder.owned(self.own_slots, slot.into()),
            Content::Piece(Piece::Full) => encoder.rom.code('█'),
            Content::Piece(_) => None,
        }
    }

    fn rank(&self, cell: Cell) -> Option<Rank> {
        self.patterns.rows(cell)?;
        Some(match cell.content() {
            Content::Glyph(_) | Content::Code(_) => Rank::OwnGlyph,
            Content::Char(c) if accents::strip(c).is_some() => Rank::AccentedLetter,
            Content::Char(_) => Rank::Letter,
            Content::Piece(Piece::Full) => Rank::Block,
            Content::Piece(Piece::Top | Piece::Bottom | Piece::TopAndBottom) => Rank::DigitStroke,
            Content::Piece(Piece::Columns(_)) => Rank::BarEnd,
            Content::Piece(Piece::Rows(4)) => Rank::HalfHeight,
            Content::Piece(Piece::Rows(2 | 6)) => Rank::EvenHeight,
            Content::Piece(Piece::Rows(_)) => Rank::OddHeight,
        })
    }

    /// The nearest thing to a piece that has no slot.
    fn plainer(&self, piece: Piece, owners: &Owners) -> Option<u8> {
        let ascii = |c| self.encoder.rom.code(c);
        let full = || self.exact(Piece::Full.into(), owners).or_else(|| ascii('#'));
        match piece {
            Piece::Full | Piece::Columns(3..) => full(),
            Piece::Columns(_) => Some(BLANK),
            Piece::Top => ascii('^'),
            Piece::Bottom => ascii('_'),
            Piece::TopAndBottom => ascii('='),
            Piece::Rows(wanted) => {
                let code = |height| match height {
                    8 => full(),
                    _ => self.exact(Piece::Rows(height).into(), owners).or(match height {
                        1 => ascii('_'),
                        _ => None,
                    }),
                };
                let offered = (1..=8).filter_map(|height: u8| Some((height, code(height)?)));
                offered.min_by_key(|(height, _)| height.abs_diff(wanted)).map(|(_, code)| code)
            }
        }
    }
}
