//! The writes that take the glass from one frame to the next.
//!
//! A slot is loaded only while no cell shows it, and a cell gets a slot's code only once that is
//! loaded. So at every moment a cell shows its old content, its new content or, where the two wait
//! on each other, a blank.

use core::num::NonZeroU32;
use core::ops::Range;

use super::Screen;
use super::cell::Cell;
use super::palette::{MOST_SLOTS, Owners, Palette, Patterns};
use crate::text::{BLANK, Encoder, Rom, Slots};

/// What the last flush left on the display.
#[derive(Clone, Debug)]
pub struct Glass<const COLUMNS: usize, const ROWS: usize> {
    pub codes: [[u8; COLUMNS]; ROWS],
    pub slots: Owners,
    /// A hash of the codes and the slots' dots, while no flush is under way. The driver keeps the
    /// same, which is how a screen knows that it was the last to draw.
    pub fingerprint: Option<NonZeroU32>,
}

impl<const COLUMNS: usize, const ROWS: usize> Glass<COLUMNS, ROWS> {
    /// Notes that the slot for `cell`, if any, holds outdated dots.
    pub fn disown(&mut self, cell: Cell) {
        self.slots.iter_mut().filter(|owner| **owner == cell).for_each(|owner| *owner = Cell::NONE);
    }
}

/// How far [`Glass`] can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knowledge {
    Exact,
    /// It is right unless something garbled the display.
    Doubtful,
    None,
}

pub enum Step<'a> {
    Glyph { slot: u8, rows: [u8; 8] },
    Cells { column: u8, row: u8, codes: &'a [u8] },
}

#[derive(Clone, Copy)]
struct Goal {
    code: u8,
    /// The cell must be written even if the glass is believed to have the code.
    forced: bool,
}

pub struct Plan<'a, const COLUMNS: usize, const ROWS: usize> {
    glass: &'a mut Glass<COLUMNS, ROWS>,
    patterns: &'a Patterns,
    goals: [[Goal; COLUMNS]; ROWS],
    slots: Slots,
    knowledge: Knowledge,
    /// One bit for each slot that is to get other dots.
    changing: u8,
    /// One bit for each slot that is to get the same dots again.
    refreshing: u8,
}

impl<'a, const COLUMNS: usize, const ROWS: usize> Plan<'a, COLUMNS, ROWS> {
    pub fn new(
        screen: &'a mut Screen<COLUMNS, ROWS>,
        knowledge: Knowledge,
        encoder: &Encoder<impl Rom>,
        own_slots: u8,
    ) -> Self {
        let Screen { cells, patterns, glass, .. } = screen;
        glass.fingerprint = None;
        if knowledge == Knowledge::None {
            glass.slots = [Cell::NONE; MOST_SLOTS];
        }
        let forced = knowledge != Knowledge::Exact;
        let goals = [[Goal { code: BLANK, forced }; COLUMNS]; ROWS];
        let slots = encoder.slots;
        let mut plan =
            Self { glass, patterns, goals, slots, knowledge, changing: 0, refreshing: 0 };

        let palette = Palette { encoder, patterns, own_slots };
        let choice = palette.choose(cells.as_flattened());
        let owners = plan.assign(choice.cells().iter().copied(), palette.free_slots());
        let mut codes = [[BLANK; COLUMNS]; ROWS];
        palette.resolve(cells.as_flattened(), &choice, &owners, codes.as_flattened_mut());
        for (goal, &code) in plan.goals.as_flattened_mut().iter_mut().zip(codes.as_flattened()) {
            goal.code = code;
        }
        plan
    }

    pub fn is_done(&self) -> bool {
        self.changing | self.refreshing == 0 && !self.cells().any(|(goal, now)| goal.differs(now))
    }

    /// The next write, which counts as made. Up to `gap` unchanged cells may join two runs.
    pub fn next_step(&mut self, gap: u8) -> Option<Step<'_>> {
        let loadable = self.refreshing | self.changing & !self.slots_in_view();
        if loadable != 0 {
            let slot = loadable.trailing_zeros() as u8;
            self.changing &= !(1 << slot);
            self.refreshing &= !(1 << slot);
            return Some(Step::Glyph { slot, rows: self.rows(slot.into())? });
        }
        // With nothing else left to do, a cell in the way of a slot makes room.
        let (row, columns) = self.next_run(gap).or_else(|| self.next_obstacle())?;
        let (changing, slots) = (self.changing, self.slots);
        let codes = self.glass.codes.get_mut(row)?.get_mut(columns.clone())?;
        let goals = self.goals.get_mut(row)?.get_mut(columns.clone())?;
        for (code, goal) in codes.iter_mut().zip(goals) {
            *code = if slots.mask(goal.code) & changing == 0 { goal.code } else { BLANK };
            goal.forced = false;
        }
        Some(Step::Cells { column: columns.start as u8, row: row as u8, codes })
    }

    /// Notes that every step was made.
    pub fn finish(self) -> NonZeroU32 {
        // FNV-1a.
        let dots = (0..MOST_SLOTS).flat_map(|slot| self.rows(slot).unwrap_or([0xFF; 8]));
        let bytes = self.glass.codes.as_flattened().iter().copied().chain(dots);
        let seed = 0x811C_9DC5 ^ (COLUMNS as u32) << 8;
        let hash =
            bytes.fold(seed, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        *self.glass.fingerprint.insert(NonZeroU32::new(hash).unwrap_or(NonZeroU32::MIN))
    }

    /// Finds each chosen cell a slot among `free`, and returns the slots of this frame alone.
    fn assign(&mut self, chosen: impl Iterator<Item = Cell> + Clone, free: u8) -> Owners {
        let mut owners = [Cell::NONE; MOST_SLOTS];
        let (mut taken, mut empty) = (!free, 0);
        for (slot, (owner, old)) in owners.iter_mut().zip(self.glass.slots).enumerate() {
            *owner = chosen.clone().find(|&cell| cell == old).unwrap_or(Cell::NONE);
            taken |= u8::from(*owner != Cell::NONE) << slot;
            empty |= u8::from(old == Cell::NONE) << slot;
        }
        if self.knowledge == Knowledge::Doubtful {
            self.refreshing = taken & free;
            // The dots of the others are in doubt too, so they cannot be reused as they are.
            self.glass.slots = owners;
        }
        let hidden = !self.slots_in_view();
        for cell in chosen {
            if owners.contains(&cell) {
                continue;
            }
            // Best is a slot that is out of view, and that holds nothing which may come back.
            let candidates = [hidden & empty, hidden, u8::MAX].map(|wanted| wanted & !taken);
            let slot =
                candidates.into_iter().find(|&slots| slots != 0).unwrap_or(0).trailing_zeros();
            if let Some((owner, held)) =
                owners.iter_mut().zip(&mut self.glass.slots).nth(slot as usize)
            {
                (*owner, *held) = (cell, cell);
                taken |= 1 << slot;
                self.changing |= 1 << slot;
            }
        }
        owners
    }

    fn rows(&self, slot: usize) -> Option<[u8; 8]> {
        self.patterns.rows(*self.glass.slots.get(slot)?)
    }

    /// Each cell's goal, with the code that it has now.
    fn cells(&self) -> impl Iterator<Item = (Goal, u8)> {
        let codes = self.glass.codes.as_flattened().iter().copied();
        self.goals.as_flattened().iter().copied().zip(codes)
    }

    /// The slots that a cell may be showing, one bit each.
    fn shown_by(&self, (goal, now): (Goal, u8)) -> u8 {
        let unknown = goal.forced && self.knowledge == Knowledge::None;
        if unknown { u8::MAX } else { self.slots.mask(now) }
    }

    fn slots_in_view(&self) -> u8 {
        self.cells().fold(0, |slots, cell| slots | self.shown_by(cell))
    }

    fn next_run(&self, gap: u8) -> Option<(usize, Range<usize>)> {
        let ready = |goal: Goal| self.slots.mask(goal.code) & self.changing == 0;
        let rows = self.goals.iter().zip(&self.glass.codes);
        rows.enumerate().find_map(|(row, (goals, codes))| {
            let mut cells = goals.iter().zip(codes).enumerate();
            let (start, _) = cells.find(|(_, (goal, now))| ready(**goal) && goal.differs(**now))?;
            let mut end = start + 1;
            for (column, (&goal, &now)) in cells {
                if !ready(goal) || column - end > gap.into() {
                    break;
                }
                if goal.differs(now) {
                    end = column + 1;
                }
            }
            Some((row, start..end))
        })
    }

    fn next_obstacle(&self) -> Option<(usize, Range<usize>)> {
        // Freeing one slot at a time blanks the fewest cells.
        let slot = self.changing & self.changing.wrapping_neg();
        self.goals.iter().zip(&self.glass.codes).enumerate().find_map(|(row, (goals, codes))| {
            let mut cells = goals.iter().copied().zip(codes.iter().copied());
            let column = cells.position(|cell| self.shown_by(cell) & slot != 0)?;
            Some((row, column..column + 1))
        })
    }
}

impl Goal {
    const fn differs(self, now: u8) -> bool {
        self.forced || self.code != now
    }
}
