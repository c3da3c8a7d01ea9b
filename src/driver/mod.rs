//! What the driver knows of its display, and so what it has to send next. No I/O.

mod flushing;
mod health;
mod slice;

pub use health::{Call, Health, Phase};
pub use slice::{Pause, Progress, Slice};

use crate::EntryMode;
use crate::InputError;
use crate::engine::address::Address;
use crate::engine::model::Model;
use crate::engine::restart::{Board, Restart};
use crate::engine::script;
use crate::engine::settings::{Goal, Instruction, Settings};
use crate::engine::step::Step;
use crate::text::{Codes, Cursor, Encoder, SlotSet};

#[derive(Clone, Debug)]
pub struct Driver<C> {
    /// The chip's modes and the cursor, as the last successful call left them.
    pub chip: C,
    pub cursor: Cursor,
    pub settings: Settings<C>,
    pub health: Health,
    pub pause: Pause,
    /// The code that shows for a character which the ROM lacks.
    pub stand_in: u8,
    /// The slots that `CharLcd::define_glyph` has filled, which a screen must leave alone.
    pub own_slots: SlotSet,
}

/// When the address counter goes to a hidden cursor. It always goes to one that shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seek {
    /// At the end of this call, unless the chip takes it more cheaply with the next text.
    Now,
    /// With the next text, which may well go elsewhere.
    Later,
}

impl<C> Driver<C> {
    pub const fn new(chip: C) -> Self {
        Self {
            chip,
            cursor: Cursor::NEW,
            settings: Settings::unknown(),
            health: Health::new(),
            pause: Pause::None,
            stand_in: b'?',
            own_slots: SlotSet::EMPTY,
        }
    }

    /// Takes back what a formatted print did to the cursor before it failed.
    pub fn go_back_to(&mut self, cursor: Cursor) {
        // Only a start-up can undo a shift.
        if cursor.shift != self.cursor.shift {
            self.health.suspect();
        }
        self.cursor = cursor;
    }

    /// Notes that the glass is about to lose what a screen put there, or the slots for it.
    pub fn forget_screen(&mut self) {
        self.health.forget_glass();
        self.pause = Pause::None;
    }
}

impl<C: Model> Driver<C> {
    pub fn encoder(&self) -> Encoder<C::Rom> {
        let (rom, slots) = (*self.chip.rom(), self.chip.slots());
        Encoder { rom, slots, own_slots: self.own_slots, stand_in: self.stand_in }
    }

    /// Forgets the modes, so that the next call runs the whole start-up.
    pub fn start_over(&mut self) {
        self.chip.reset_modes();
        self.cursor = self.cursor.home();
        self.own_slots = SlotSet::EMPTY;
        self.pause = Pause::None;
        self.health.start_over();
    }

    /// The next step that has to come before those of any call: a wait that is owed, or part of the
    /// start-up. It sends no more than `room` bytes, which are put in `bytes`.
    pub fn next_recovery_step(
        &mut self,
        bytes: &mut Codes,
        room: usize,
        board: Board,
    ) -> Option<Step> {
        if self.health.owed_us() == 0 {
            let (doubts, mut done) = self.health.start_up()?;
            if done == 0 {
                self.settings = Settings::unknown();
            }
            let restart = Restart { board, doubts, shift: self.cursor.shift };
            let start_up = |script: &mut script::Script<'_, C>| self.chip.restore(script, restart);
            let step = script::next_step(start_up, &mut done, &mut self.settings, bytes, room);
            self.health.start_up_reached(step, done);
            if !C::RESET_KEEPS_RAM && matches!(step, Some(Step::Reset)) {
                self.health.forget_glass();
            }
            if !matches!(step, Some(Step::Wait { .. })) {
                return step;
            }
        }
        Some(Step::Wait { us: self.health.owed_us() })
    }

    /// The cursor in a cell, whose column is counted from the left whichever way text runs.
    pub fn cursor_at(&self, column: u8, row: u8) -> Result<Cursor, InputError> {
        Ok(self.facing(self.cursor.at(column, row, self.chip.size())?))
    }

    /// Turns a column from the left into one in the direction of the text.
    pub fn facing(&self, mut cursor: Cursor) -> Cursor {
        if self.chip.entry_mode().step() < 0 {
            cursor.column = self.chip.size().0 - 1 - cursor.column;
        }
        cursor
    }

    /// The goal for as many of `codes` as go to neighbouring cells from `cursor`, which it moves
    /// on. There is none once they are all written, or have run off the panel.
    pub fn next_text<'a>(&mut self, cursor: &mut Cursor, codes: &mut &'a [u8]) -> Option<Goal<'a>> {
        if codes.is_empty() {
            return None;
        }
        let (run, mode) = (self.chip.next_run(cursor), self.chip.entry_mode());
        if run.length == 0 {
            return None;
        }
        let these = run.take(codes);
        // A scrolling row goes round the controller's whole line, which other rows may share.
        self.health.cells_overwritten(if mode.scrolls() { 0 } else { cursor.row });
        self.chip.advance(cursor, these.len() as u8);
        Some(Goal::write(Address::cell(run.address), mode, these))
    }

    /// The goal that ends a call: the settings that go with `chip`, with the cursor shown once the
    /// address counter is in its place. During a [`Pause::Reserved`], it is those of the flush instead.
    pub fn end_of_call(
        &self,
        chip: &C,
        mut cursor: Cursor,
        seek: Seek,
        board: Board,
    ) -> Goal<'static> {
        if let Pause::Reserved(address) = self.pause {
            return screen_write(chip, address, &[]);
        }
        let shows_cursor = chip.controls().shows_cursor();
        let mut control = Instruction::for_all(chip.display_control(chip.controls()));
        let (mut hide_cursor, mut address) = (None, None);
        if shows_cursor || seek == Seek::Now && !C::PACKS_ADDRESS {
            let cell = Address::cell(chip.next_run(&mut cursor).address);
            address = Some(cell);
            if shows_cursor && board.has_second_enable && chip.has_two_controllers() {
                // Only the controller that has the cell may show it, and the other may be doing so.
                control = Instruction::new(control.byte(), cell.controllers());
                hide_cursor = Some(chip.without_cursor());
            }
        }
        let entry_mode = chip.entry_mode();
        Goal { hide_cursor, entry_mode, address, control: Some(control), bytes: &[] }
    }
}

/// The goal of a screen's write. The cursor is hidden first, or it would be seen to run along.
pub fn screen_write<'a>(chip: &impl Model, address: Address, bytes: &'a [u8]) -> Goal<'a> {
    let hide_cursor = Some(chip.without_cursor());
    Goal { hide_cursor, ..Goal::write(address, EntryMode::LeftToRight, bytes) }
}
