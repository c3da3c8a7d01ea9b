//! The control bytes with which an I2C chip tells instructions from data.

use crate::chip::bit;

const CO: u8 = 7;
pub(crate) const RS: u8 = 6;

#[derive(Debug, Default)]
pub(crate) struct ControlBytes {
    in_force: Option<u8>,
}

impl ControlBytes {
    /// Gives the control byte that governs `byte`, or `None` if `byte` is itself one.
    pub(crate) fn push(&mut self, byte: u8) -> Option<u8> {
        let control = self.in_force;
        self.in_force = match control {
            None => Some(byte),
            Some(control) => (!bit(control, CO)).then_some(control),
        };
        control
    }
}
