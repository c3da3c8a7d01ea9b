//! The start-up of the KS0066 family (KS0066, section 6: Initializing by Instruction).

use super::family::Descendant;
use super::{CLEAR, DISPLAY_CONTROL, HOME, SHIFT_DISPLAY, shift};
use crate::bus::Kind;
use crate::bus::Width;
use crate::engine::model::Model;
use crate::engine::restart::{Doubts, Restart};
use crate::engine::script::Script;
use crate::{Direction, LineMode};

/// How a 4-bit bus gets back in step.
#[derive(Clone, Copy, PartialEq)]
pub enum Waking {
    /// With Function Sets alone, since floating D0-D3 may select another table of instructions.
    ByTheChart,
    KeepingBothRows,
}

/// The parts of a start-up, in their order.
pub trait Sequences: Descendant {
    fn wait_for_chip(&self, script: &mut Script<'_, Self>, doubts: Doubts) {
        // First, so that a missing backpack fails at once, and one that answers has had its power
        // since before the wait.
        script.idle();
        script.wait_us(self.core().timing.before_wake_us(doubts));
    }

    /// Works from 8-bit mode, from 4-bit mode and from half a byte.
    fn set_width(&self, script: &mut Script<'_, Self>, restart: Restart, waking: Waking) {
        let eight_bits = self.core().function_set(Width::Eight);
        let function = self.core().function_set(restart.board.width);
        script.send(Kind::Wake, eight_bits);
        script.wait_us(self.core().timing.after_wake_us(restart.doubts));
        if waking == Waking::KeepingBothRows
            && !restart.doubts.contains(Doubts::RAM)
            && restart.board.width == Width::Four
            && self.core().geometry.mode() == LineMode::Two
        {
            // A chip that is in step would take the chart's 3 and 3 as one line, and drop its
            // second row. So it gets its own low nibble, and the chart starts again.
            script.send(Kind::Wake, eight_bits << 4);
            script.send(Kind::Wake, eight_bits);
        }
        script.send(Kind::Wake, eight_bits);
        script.send(Kind::Wake, eight_bits);
        script.send(Kind::Wake, function);
        script.instruct(function);
    }

    /// Restores the modes and the shift, and clears RAM if that is due.
    fn resume(&self, script: &mut Script<'_, Self>, restart: Restart) {
        let (control, instruction) = match restart.doubts.contains(Doubts::RAM) {
            true => (DISPLAY_CONTROL, CLEAR),
            false => (self.without_cursor(), HOME),
        };
        script.control(control);
        if restart.doubts.intersects(Doubts::RAM | Doubts::MODES) || restart.shift != 0 {
            // Only Clear and Return Home undo a shift of unknown size.
            script.send(Kind::Slow, instruction);
        }
        script.entry_mode(self.core().entry_mode);
        script.control(self.without_cursor());

        let direction = if restart.shift < 0 { Direction::Right } else { Direction::Left };
        for _ in 0..isize::from(restart.shift).unsigned_abs() {
            script.instruct(shift(SHIFT_DISPLAY, direction));
        }
    }
}

impl<C: Descendant> Sequences for C {}
