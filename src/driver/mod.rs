//! What the driver knows of its display, and so what it has to send next. No I/O.

mod flushing;
mod health;
mod settings;
mod slice;

pub use health::{Call, Health, Phase};
pub use settings::{Setting, Settings};
pub use slice::{Pause, Progress, Slice};

use crate::EntryMode;
use crate::InputError;
use crate::engine::address::Address;
use crate::engine::model::Model;
use crate::engine::restart::{Board, Restart};
use crate::engine::script::Script;
use crate::engine::step::{Action, Bank, Control, Needs, Step};
use crate::text::{Cursor, Encoder, SlotSet};

#[derive(Debug)]
pub struct Driver<C> {
    /// The chip's modes and the cursor, as the last successful call left them.
    pub chip: C,
    pub cursor: Cursor,
    pub settings: Settings,
    pub health: Health,
    pub pause: Pause,
    /// The code that shows for a character which the ROM lacks.
    pub stand_in: u8,
    /// The slots that `CharLcd::define_glyph` has filled, which a screen must leave alone.
    pub own_slots: SlotSet,
}

/// What has to happen before a call can do its own work.
#[derive(Debug)]
pub enum Recovery<'a> {
    Done,
    /// The chip must be left alone. Tell [`Health::waited`] how long it was.
    Wait {
        us: u32,
    },
    /// A step of the start-up with its bytes. Tell [`Health::start_up_advanced`] once it is done.
    Step(&'a Step, &'a [u8]),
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
            settings: Settings::UNKNOWN,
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

    /// Finds what recovery has to do next. A step is kept in `script`.
    pub fn next_recovery<'a>(&mut self, script: &'a mut Script, board: Board) -> Recovery<'a> {
        if let us @ 1.. = self.health.owed_us() {
            return Recovery::Wait { us };
        }
        let Some((doubts, done)) = self.health.start_up() else { return Recovery::Done };
        if done == 0 {
            self.settings = Settings::UNKNOWN;
        }
        *script = Script::after(done);
        self.chip.restore(script, Restart { board, doubts, shift: self.cursor.shift });
        match script.step() {
            Some((&Step { action: Action::Wait { us }, .. }, _)) => {
                self.health.start_up_waits(us);
                Recovery::Wait { us }
            }
            Some((step, bytes)) => Recovery::Step(step, bytes),
            None => {
                self.health.start_up_ended();
                Recovery::Done
            }
        }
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

    /// The write for as many of `codes` as go to neighbouring cells from `cursor`, which it moves
    /// on. There is none once they are all written, or have run off the panel.
    pub fn next_text<'a>(
        &mut self,
        cursor: &mut Cursor,
        codes: &mut &'a [u8],
    ) -> Option<(Step, &'a [u8])> {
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
        Some((Step::write(Address::cell(run.address), mode), these))
    }

    /// The step that ends a call. It gives the chip the settings that go with `chip`, and shows the
    /// cursor once the address counter is in its place.
    pub fn last_step(&self, chip: &C, mut cursor: Cursor, seek: Seek, board: Board) -> Step {
        if let Pause::Reserved(address) = self.pause {
            return Step::only(screen_write(chip, address).needs);
        }
        let shows_cursor = chip.controls().shows_cursor();
        let mut control = Control::for_all(chip.display_control(chip.controls()));
        let (entry_mode, bank) = (Some(chip.entry_mode()), Some(Bank::Basic));
        let mut needs = Needs { entry_mode, bank, ..Needs::NONE };
        if shows_cursor || seek == Seek::Now && !C::PACKS_ADDRESS {
            let address = Address::cell(chip.next_run(&mut cursor).address);
            needs.address = Some(address);
            if shows_cursor && board.has_second_enable && chip.has_two_controllers() {
                // The other controller may be showing it.
                needs.hide_cursor = Some(chip.without_cursor());
                control.to = address.controllers();
            }
        }
        Step::only(Needs { control: Some(control), ..needs })
    }
}

/// The step that sends a screen's bytes to `address`, out of sight of the cursor.
fn screen_write(chip: &impl Model, address: Address) -> Step {
    let mut step = Step::write(address, EntryMode::LeftToRight);
    step.needs.hide_cursor = Some(chip.without_cursor());
    step
}
