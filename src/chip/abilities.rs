//! What several kinds of chip can do, each in its own way.
//!
//! These traits let the driver have one method of each name. With one for each kind of chip, a call
//! by path, such as `CharLcd::sleep(&mut lcd)`, would be ambiguous.

use super::icon_chip::{PowerState, sequences::Sequences};
use super::solomon::{Panel, Solomon};
use super::st703x::TallRow;
use super::{Chip, IconChip, Ks0094, St703x, Us2066};
use crate::InputError;
use crate::bus::Width;
use crate::engine::script::Script;
use crate::text::Rom;

/// A chip that sleeps and shuts down.
pub trait CanSleep: Chip {
    /// Notes the new state, and says whether it is a change.
    fn set_asleep(&mut self, is_asleep: bool) -> bool;
    /// Takes the chip to the state that was noted.
    fn write_power_change(&self, script: &mut Script<'_, Self>, width: Width);
    /// Takes the chip from the state that it is in to where its supply can be cut.
    fn write_power_off(self, script: &mut Script<'_, Self>, width: Width);
}

impl<C: IconChip> CanSleep for C {
    fn set_asleep(&mut self, is_asleep: bool) -> bool {
        let state = if is_asleep { PowerState::Asleep } else { PowerState::Awake };
        core::mem::replace(&mut self.common_mut().power.state, state) != state
    }

    fn write_power_change(&self, script: &mut Script<'_, Self>, _: Width) {
        self.change_power(script);
    }

    fn write_power_off(mut self, script: &mut Script<'_, Self>, _: Width) {
        if self.set_asleep(true) {
            self.change_power(script);
        }
        script.wait_us(self.common().power.settling_us());
    }
}

impl<P: Panel, R: Rom> CanSleep for Solomon<P, R> {
    fn set_asleep(&mut self, is_asleep: bool) -> bool {
        core::mem::replace(&mut self.modes.is_asleep, is_asleep) != is_asleep
    }

    fn write_power_change(&self, script: &mut Script<'_, Self>, width: Width) {
        self.change_power(script, width);
    }

    fn write_power_off(mut self, script: &mut Script<'_, Self>, width: Width) {
        self.set_asleep(true);
        self.shut_down(script, width);
    }
}

/// A chip that doubles the height of rows.
pub trait HasTallRows: Chip {
    /// The same chip with these rows tall, if its glass has enough.
    fn with_tall_rows(self, rows: TallRow) -> Result<Self, InputError>;
    /// Tells the chip which rows are tall.
    fn write_tall_rows(&self, script: &mut Script<'_, Self>, width: Width);
}

impl<R: Rom> HasTallRows for St703x<R> {
    fn with_tall_rows(self, rows: TallRow) -> Result<Self, InputError> {
        self.with_tall_row(rows)
    }

    fn write_tall_rows(&self, script: &mut Script<'_, Self>, width: Width) {
        self.write_height(script, width);
    }
}

impl<P: Panel, R: Rom> HasTallRows for Solomon<P, R> {
    fn with_tall_rows(self, rows: TallRow) -> Result<Self, InputError> {
        self.with_tall_row(rows)
    }

    fn write_tall_rows(&self, script: &mut Script<'_, Self>, width: Width) {
        self.write_layout(script, width);
    }
}

/// A chip that, on four bits, only a reset brings back in step.
pub trait CanNeedReset: Chip {}

impl<R: Rom> CanNeedReset for Ks0094<R> {}
impl<R: Rom> CanNeedReset for Us2066<R> {}
