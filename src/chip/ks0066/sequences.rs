//! The start-up of the KS0066 family (KS0066, section 6: Initializing by Instruction).

use super::family::Descendant;
use super::{CLEAR, DISPLAY_CONTROL, HOME, SHIFT_DISPLAY, shift};
use crate::bus::Kind;
use crate::bus::Width;
use crate::engine::model::Model;
use crate::engine::restart::{Doubts, Restart};
use crate::engine::script::Script;
use crate::{Direction, LineMode};

/// Which lone nibbles a 4-bit bus sends to bring the chip back in step.
#[derive(Clone, Copy, PartialEq)]
pub enum Waking {
    /// Only those of the datasheet's chart, which are all Function Sets. On a compatible chip the
    /// floating D0-D3 may select another table of instructions, where any other nibble could do
    /// harm.
    ByTheChart,
    /// Two more where the text is to stay, so that the second row does not go dark meanwhile.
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

    /// Sets the bus width, whether the chip is in 8-bit mode, in 4-bit mode or holds half a byte.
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
            // A chip that is still in step would join the chart's first two nibbles into 33h, which
            // selects one line and drops its second row. So the first nibble is completed with the
            // panel's own line mode, and the chart starts again.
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
