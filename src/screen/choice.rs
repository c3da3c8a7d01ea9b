//! The contest for glyph slots.

use heapless::Vec;

use super::cell::Cell;
use super::patterns::Patterns;
use super::shapes::{BLOCK, OTHER_HEIGHT};
use crate::text::capitals::{capital, is_for_small_text, is_letter};
use crate::text::nearest::nearer;
use crate::text::units::alphabetic;
use crate::text::{Encoder, Rom, Slots, kana};

pub const MOST_SLOTS: usize = 8;
/// The code of a cell that has to wait for the end of the contest. One that really has it is only
/// worked out once more.
pub const PENDING: u8 = 0;

/// Who gets a slot first. Those that lose the most without one come earliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    OwnGlyph,
    Block,
    DigitStroke,
    BarEnd,
    HalfHeight,
    /// A character with nothing of its shape in the ROM.
    Unique,
    /// A Greek or Cyrillic capital that is only somewhat like a character of the ROM.
    RoughShape,
    CloseShape,
    /// A letter that only loses its accent, or a sign with a plain form.
    Accented,
    EvenHeight,
    OddHeight,
}

/// How Greek and Cyrillic words are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    AsTyped,
    /// One of their letters cannot be shown as typed, so the contest has to start again.
    LetterLost,
    Capitals,
}

/// A cell that gets a slot.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub struct Entry {
    pub cell: Cell,
    rank: Rank,
    pub code: u8,
}

/// How one frame is to be shown. This depends on the frame alone, never on earlier ones.
#[derive(Debug)]
// As for a `Screen`, the small fields come first.
#[repr(C)]
pub struct Choice {
    pub case: Case,
    /// Whether the contest is over, so that the entries have their codes.
    pub is_made: bool,
    pub slots: Slots,
    /// One bit for each slot that the driver's user has filled.
    pub own_slots: u8,
    stand_in: u8,
    has_katakana: bool,
    /// Best first, and in the order of the frame within a rank.
    pub entries: Vec<Entry, MOST_SLOTS>,
}

impl Choice {
    pub fn new(encoder: &Encoder<impl Rom>, own_slots: u8) -> Self {
        Self {
            entries: Vec::new(),
            case: Case::AsTyped,
            is_made: false,
            slots: encoder.slots,
            own_slots,
            stand_in: encoder.stand_in,
            has_katakana: encoder.rom.has_katakana(),
        }
    }

    /// Starts the contest again.
    pub fn go_into_capitals(&mut self) {
        self.entries.clear();
        self.case = Case::Capitals;
    }

    pub fn lose_letter(&mut self) {
        if self.case == Case::AsTyped {
            self.case = Case::LetterLost;
        }
    }

    /// The slots that the screen may use, one bit each.
    pub fn free_slots(&self) -> u8 {
        !(self.own_slots | self.slots.mask(self.stand_in)) & ((1u16 << self.slots.count) - 1) as u8
    }

    /// The code of the slot for a character that the ROM lacks, or [`PENDING`] if it may get one.
    pub fn for_char(&mut self, patterns: &Patterns, c: char) -> Option<u8> {
        if self.is_made {
            return self.code(Cell::from_char(c));
        }
        if c == '█' {
            return self.for_graphic(patterns, Cell::FULL).code();
        }
        let is_katakana = self.has_katakana && kana::is_katakana(c);
        (!is_katakana && patterns.enter_from_font(self, c)).then_some(PENDING)
    }

    /// What stands for a piece or for a glyph of the screen's own: a code as
    /// [`for_char`](Self::for_char) gives it, or a character. Any other cell stands for itself.
    pub fn for_graphic(&mut self, patterns: &Patterns, cell: Cell) -> Cell {
        let rank = match cell.shape() {
            Some(shape) => shape.rank,
            None if patterns.own_glyph(cell).is_some() => Rank::OwnGlyph,
            None => return cell,
        };
        if !self.is_made {
            self.enter(cell, rank);
            return Cell::from_code(PENDING);
        }
        self.nearest_graphic(cell)
    }

    fn nearest_graphic(&self, mut cell: Cell) -> Cell {
        let mut step = 0;
        loop {
            if let Some(code) = self.code(cell) {
                return Cell::from_code(code);
            }
            match cell.shape().map(|shape| shape.plain) {
                // It looks outwards, the lower first. The lowest and the highest have plain forms.
                Some(OTHER_HEIGHT) => step = if step < 0 { 1 - step } else { -1 - step },
                Some(BLOCK) => return Cell::FULL,
                Some(plain) => return Cell::from_char(plain.into()),
                None => return Cell::from_code(self.stand_in),
            }
            cell = cell.raised(step);
        }
    }

    #[inline(never)]
    pub fn code(&self, cell: Cell) -> Option<u8> {
        self.entries.iter().find(|entry| entry.cell == cell).map(|entry| entry.code)
    }

    /// Gives `cell` a slot, unless they are all taken by cells that are as good.
    #[inline(never)]
    fn enter(&mut self, cell: Cell, rank: Rank) {
        // It goes in behind its equals, and the last of all drops out at the end.
        let mut last = Entry { cell, rank, code: PENDING };
        for entry in &mut self.entries {
            if entry.cell == cell {
                return;
            }
            if rank < entry.rank {
                core::mem::swap(entry, &mut last);
            }
        }
        if self.entries.len() < self.free_slots().count_ones() as usize {
            let _ = self.entries.push(last);
        } else if is_letter(last.cell.bits().into()) {
            self.lose_letter();
        }
    }

    /// Enters `c` if a font has it. Returns whether no form that it gives way to needs a slot.
    pub fn enter_from_font(&mut self, patterns: &Patterns, c: char) -> bool {
        let in_capitals = self.case == Case::Capitals;
        if in_capitals && is_for_small_text(c) || patterns.in_font(c).is_none() {
            return false;
        }
        let is_letter = is_letter(c.into());
        // Either all Greek and Cyrillic letters get a slot, or the frame goes into capitals.
        let rank = if is_letter && !in_capitals { Rank::Unique } else { rank(c, nearer(c)) };
        self.enter(Cell::from_char(c), rank);
        // Й will need the glyph of И if it loses its own.
        !is_letter || rank != Rank::Accented
    }
}

/// A ROM, for code that is the same for all of them.
pub trait Letters {
    fn code(&self, c: char) -> Option<u8>;
}

impl<R: Rom> Letters for Encoder<R> {
    fn code(&self, c: char) -> Option<u8> {
        self.in_rom(c)
    }
}

/// Whether the small Russian letters alone need more slots than any chip has. That is usual, and
/// saves a round.
pub fn is_crowded(frame: &[Cell], rom: &dyn Letters) -> bool {
    let (mut seen, mut lacking) = (0u32, 0);
    frame.iter().any(|cell| {
        let code_point = u32::from(cell.bits());
        let number = code_point.wrapping_sub('а'.into());
        if number < u32::BITS && seen & 1 << number == 0 {
            seen |= 1 << number;
            lacking += usize::from(rom.code(alphabetic(code_point)).is_none());
        }
        lacking > MOST_SLOTS
    })
}

/// The rank of `c`, which would give way to `next`.
fn rank(c: char, next: Option<char>) -> Rank {
    match (c, next) {
        (_, None) | ('Ы' | 'Ю', _) => Rank::Unique,
        ('Γ' | 'Π' | 'Б' | 'Г' | 'З' | 'П' | 'У' | 'Ч' | 'Ш' | 'Ь' | 'Є', _) => {
            Rank::CloseShape
        }
        ('Ё' | 'Ї' | 'Ќ' | 'Ѐ', _) => Rank::Accented,
        (_, Some(next)) if is_letter(next.into()) && capital(next).or(capital(c)).is_none() => {
            Rank::Accented
        }
        _ if is_letter(c.into()) => Rank::RoughShape,
        _ => Rank::Accented,
    }
}
