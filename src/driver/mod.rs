//! What the driver knows of its display, and which step comes next. No I/O.
//!
//! A call is a [`Job`]. Before its steps come those of the chip's start-up, if one is due. The
//! driver notes that a step is under way before handing it out, and learns that it ended well only
//! by being asked for the next. So recovery from a dropped future needs no destructor.

mod flushing;
pub mod job;
mod printing;
mod slice;

pub use flushing::{Cautious, Flushing};
pub use job::Job;
pub use printing::{Printing, PrintingCodes};
pub use slice::{Progress, Slice, Slicing};

use crate::chip::model::Model;
use crate::chip::restart::{Board, Doubts, Restart};
use crate::chip::script::{Script, Settings};
use crate::screen::glass::Stamp;
use crate::text::{Cursor, Encoder};

/// The nibble phase of a chip that only a reset by its board can realign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Aligned,
    /// A transfer has not ended, so a strobe may be open.
    Open,
    /// The lines have since come to rest, so a reset will hold.
    Lost,
}

#[derive(Debug)]
pub struct Driver<C> {
    pub cursor: Cursor,
    pub sent: Settings,
    /// How far the start-up or the job under way has come.
    position: usize,
    /// What the start-up under way allows for, and whether the glass is as it was flushed.
    doubts: Doubts,
    /// What the next call has to add to that, as it does if the step under way never ends.
    pub stake: Doubts,
    /// How long the chip must be left alone before anything else is sent.
    owed_us: u32,
    /// That of the last flush, if there was one.
    stamp: Option<Stamp>,
    /// A flush in slices has begun, and will put the cursor in its place when it ends.
    pub between_slices: bool,
    pub phase: Phase,
    pub stand_in: u8,
    /// One bit for each glyph slot that a buffered screen must leave alone.
    pub own_slots: u8,
    /// The chip as the last successful call left it.
    pub chip: C,
}

impl<C> Driver<C> {
    pub const fn new(chip: C) -> Self {
        Self {
            cursor: Cursor::NEW,
            sent: Settings::UNKNOWN,
            position: 0,
            doubts: Doubts::NONE,
            stake: Doubts::ALL,
            owed_us: 0,
            stamp: None,
            between_slices: false,
            phase: Phase::Aligned,
            stand_in: b'?',
            own_slots: 0,
            chip,
        }
    }

    /// Whether no call has begun since the driver was made or told to start over.
    pub fn is_new(&self) -> bool {
        self.stake.has(Doubts::RAM)
    }

    /// Takes a new driver's chip to be running.
    pub fn take_over(&mut self) {
        if self.is_new() {
            self.stake = Doubts::PHASE.and(Doubts::FRAME);
        }
    }

    /// Makes sure that a start-up is due that restores every register.
    pub fn suspect(&mut self) {
        if !self.doubts.has(Doubts::VOLTAGES) {
            self.stake = self.stake.and(Doubts::SUSPECTED);
        }
    }

    /// Makes the next flush send everything.
    pub fn forget_frame(&mut self) {
        self.doubts = self.doubts.and(Doubts::FRAME);
    }

    /// The same, but a frame that is under way may end first, since its glyphs are still there.
    pub fn forget_cells(&mut self) {
        self.doubts = self.doubts.and(Doubts::CELLS);
    }

    /// Takes back what a formatted print did to the cursor before it failed.
    pub fn go_back_to(&mut self, cursor: Cursor) {
        if cursor.shift != self.cursor.shift {
            self.suspect();
        }
        self.cursor = cursor;
    }
}

impl<C: Model> Driver<C> {
    pub fn encoder(&self) -> Encoder<C::Rom> {
        Encoder { rom: *self.chip.rom(), slots: self.chip.slots(), stand_in: self.stand_in }
    }

    /// Forgets the modes, so that the next call runs the whole start-up.
    pub fn start_over(&mut self) {
        self.chip.reset_modes();
        (self.cursor, self.own_slots) = (self.cursor.home(), 0);
        // Both, so that `take_over` cannot call this off.
        (self.doubts, self.stake) = (Doubts::ALL, Doubts::ALL);
    }

    /// Opens a call, allowing for one that failed or never ended.
    pub fn open(&mut self, board: Board) {
        self.between_slices = false;
        if self.stake != Doubts::NONE {
            self.doubts = self.doubts.and(self.stake);
            (self.position, self.sent) = (0, Settings::UNKNOWN);
            if board.needs_reset_to_realign::<C>() && self.stake.has(Doubts::BUSY) {
                self.doubts = self.doubts.and(Doubts::MODES);
            }
        }
    }

    /// Takes the step in `script` as done, and puts the next there. Returns whether there is one.
    pub fn next(&mut self, job: &mut impl Job<C>, script: &mut Script<C>, board: Board) -> bool {
        script.room = job.room();
        if !self.prepare(script, board) {
            job.compose(self, script, board);
        }
        if !script.has_step() {
            self.position = 0;
            return false;
        }
        job.admit(self, script)
    }

    /// Goes on from the step in `script`, which is about to begin.
    fn commit(&mut self, script: &Script<C>, stake: Doubts) {
        (self.sent, self.position) = (script.sent, script.position);
        (self.owed_us, self.stake) = (script.step.wait_us, stake);
    }

    /// Finds a step that has to come before those of any job: a wait, or part of the start-up.
    #[inline(never)]
    fn prepare(&mut self, script: &mut Script<C>, board: Board) -> bool {
        self.stake = Doubts::NONE;
        self.owed_us -= script.step.wait_us;
        script.sent = self.sent;
        script.rewind(self.position);
        if self.owed_us != 0 {
            script.resume_wait(self.owed_us);
        } else if self.doubts.has(Doubts::PHASE) {
            self.restart(script, board);
        }
        script.has_step()
    }

    fn restart(&mut self, script: &mut Script<C>, board: Board) {
        self.chip.restore(script, Restart { board, doubts: self.doubts, shift: self.cursor.shift });
        if !script.has_step() {
            self.doubts = self.doubts.without(Doubts::ALL.without(Doubts::FRAME));
            self.position = 0;
            script.rewind(0);
        } else if script.step.wait_us != 0 {
            self.doubts = self.doubts.without(Doubts::BUSY.and(Doubts::POWER));
        }
    }
}
