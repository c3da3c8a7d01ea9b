//! All that the driver doubts of its display, with a method for each event that changes it.
//!
//! A transfer is noted before it begins and again once it has ended. So a call that finds one still
//! noted knows that the future before it was dropped, and recovery needs no destructor.

use crate::engine::restart::Doubts;
use crate::engine::step::Step;
use crate::screen::{Glass, Token};

/// After a transfer that never ended.
const CUT_SHORT: Doubts = Doubts::PHASE.union(Doubts::BUSY).union(Doubts::TORN);
/// After one in a call that may have been changing a mode.
const DROPPED: Doubts = CUT_SHORT.union(Doubts::MODES);
/// The bus may have failed because the display lost its power.
const FAILED: Doubts = DROPPED.union(Doubts::POWER).union(Doubts::VOLTAGES);
/// When the user suspects damage that the driver did not see.
const SUSPECTED: Doubts = Doubts::PHASE.union(Doubts::MODES).union(Doubts::VOLTAGES);

/// The kind of a call, which decides what is lost if it is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    /// It changes no mode, and its screen knows which write was under way.
    Flush,
    /// The same after a flush that was dropped. It works in small pieces, since the next drop loses
    /// the piece that is under way.
    FlushAfterDrop,
    Other,
}

/// The nibble phase of a chip that only a reset by its board can realign. For any other chip it is
/// always `Aligned`, and [`Doubts::PHASE`] does the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Aligned,
    /// A transfer has not ended, so a strobe may be open.
    Open,
    /// The lines have since come to rest, so a reset will hold.
    Lost,
}

#[derive(Clone, Debug)]
pub struct Health {
    /// What the next start-up has to allow for. One is due unless this is empty.
    doubts: Doubts,
    /// How far that start-up has come, as a script counts. A new doubt starts it again.
    start_up_done: usize,
    /// How long the chip must be left alone before anything else is sent.
    owed_us: u32,
    /// The latest call that talked to the display, if there was one.
    call: Option<Call>,
    /// Whether that call has begun a transfer and not ended it.
    is_in_transfer: bool,
    phase: Phase,
    glass: Glass,
    /// How many rows from the top nothing has written to behind the back of the last screen.
    intact_rows: u8,
}

/// # Calls and transfers
impl Health {
    pub const fn new() -> Self {
        Self {
            doubts: Doubts::all(),
            start_up_done: 0,
            owed_us: 0,
            call: None,
            is_in_transfer: false,
            phase: Phase::Aligned,
            glass: Glass::Cleared,
            intact_rows: u8::MAX,
        }
    }

    /// Whether a call can go ahead with nothing to mend first.
    pub fn is_sound(&self) -> bool {
        self.doubts.is_empty() && self.owed_us == 0 && !self.is_in_transfer
    }

    /// Whether the last call was a flush that was dropped, or left a wait unfinished.
    pub fn was_cut_short(&self) -> bool {
        self.is_in_transfer && self.call != Some(Call::Other) || self.owed_us != 0
    }

    /// A call begins. If the last was dropped, this is where that is found out.
    pub fn call_begins(&mut self, call: Call) {
        if self.is_in_transfer {
            self.is_in_transfer = false;
            if self.call == Some(Call::Other) {
                self.forget_glass();
                self.doubt(DROPPED);
            } else {
                self.doubt(CUT_SHORT);
            }
        }
        self.call = Some(call);
    }

    pub fn transfer_begins(&mut self) {
        self.is_in_transfer = true;
    }

    pub fn transfer_ended(&mut self) {
        self.is_in_transfer = false;
    }

    pub fn bus_failed(&mut self) {
        self.is_in_transfer = false;
        self.forget_glass();
        self.doubt(FAILED);
    }

    fn doubt(&mut self, doubts: Doubts) {
        self.doubts |= doubts;
        self.start_up_done = 0;
    }
}

/// # Start-up
impl Health {
    /// The whole start-up is to run, which clears the glass.
    pub fn start_over(&mut self) {
        // This counts as a call, so that `take_over` cannot call the start-up off.
        self.call = Some(Call::Other);
        self.glass = Glass::Cleared;
        self.doubt(Doubts::all());
    }

    /// The user says that the chip is running. That counts only before the first call.
    pub fn take_over(&mut self) {
        if self.call.is_none() {
            self.doubts = Doubts::PHASE;
            self.glass = Glass::TakenOver;
        }
    }

    /// The user suspects damage, so every register is to be restored.
    pub fn suspect(&mut self) {
        // A start-up that will do so is left to go on, or a repaint on a timer could starve it.
        if !self.doubts.contains(SUSPECTED) {
            self.doubt(SUSPECTED);
        }
    }

    /// The data lines are to be tried in another order. The chip is to get its bus width and its
    /// settings anew, but no mode: power settings had better not go through the wrong lines.
    pub fn lines_rewired(&mut self) {
        self.doubt(Doubts::PHASE);
    }

    /// Whether the whole start-up is due, and has not begun.
    pub fn is_before_init(&self) -> bool {
        self.doubts.contains(Doubts::RAM) && self.start_up_done == 0
    }

    /// What the start-up that is due has to allow for, and how far it has come.
    pub fn start_up(&self) -> Option<(Doubts, usize)> {
        (!self.doubts.is_empty()).then_some((self.doubts, self.start_up_done))
    }

    /// The start-up has come to this step, or to its end.
    pub fn start_up_reached(&mut self, step: Option<Step>, done: usize) {
        self.start_up_done = done;
        match step {
            // A wait is owed from now on, even if the start-up begins again. So the doubts that it
            // settles are over.
            Some(Step::Wait { us }) => {
                self.owed_us = us;
                self.doubts -= Doubts::BUSY | Doubts::POWER;
            }
            Some(_) => {}
            None => self.doubts = Doubts::empty(),
        }
    }
}

/// # Waits
impl Health {
    pub const fn owed_us(&self) -> u32 {
        self.owed_us
    }

    /// A slice has sent an instruction that takes this long, and leaves the wait to its caller.
    pub fn owe(&mut self, us: u32) {
        self.owed_us = us;
    }

    pub fn waited(&mut self, us: u32) {
        self.owed_us = self.owed_us.saturating_sub(us);
    }
}

/// # A chip that no instruction realigns
impl Health {
    pub const fn phase(&self) -> Phase {
        self.phase
    }

    pub fn set_phase(&mut self, phase: Phase) {
        self.phase = phase;
    }
}

/// # The glass
impl Health {
    pub const fn glass(&self) -> Glass {
        self.glass
    }

    /// A flush begins, of the screen that has this token.
    pub fn screen_flushes(&mut self, token: Token) {
        if !matches!(self.glass, Glass::Flushed(_)) {
            // Its first frame is sent whole in any case.
            self.intact_rows = u8::MAX;
        }
        self.glass = Glass::Flushed(token);
    }

    /// Cells or glyphs may have changed so that even a frame under way cannot go on.
    pub fn forget_glass(&mut self) {
        if matches!(self.glass, Glass::Flushed(_)) {
            self.glass = Glass::Unknown;
        }
    }

    /// Cells in `row` or below it may be wrong, so the next frame is to be sent whole. A frame that
    /// is under way may end first, or such a call between each two slices would starve it.
    pub fn cells_overwritten(&mut self, row: u8) {
        self.intact_rows = self.intact_rows.min(row);
    }

    /// Whether that has happened within the top `rows`.
    pub fn is_overwritten(&self, rows: u8) -> bool {
        self.intact_rows < rows
    }

    /// A new frame is under way, which allows for all that was overwritten.
    pub fn frame_begins(&mut self) {
        self.intact_rows = u8::MAX;
    }
}
