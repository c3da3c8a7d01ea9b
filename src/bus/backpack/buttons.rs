//! The buttons of the RGB shield.

use core::fmt;

/// A set of the Adafruit RGB shield's buttons, from [`read_buttons`](crate::CharLcd::read_buttons).
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons(u8);

bitflags::bitflags! {
    impl Buttons: u8 {
        /// On A0.
        const SELECT = 1;
        /// On A1.
        const RIGHT = 1 << 1;
        /// On A2.
        const DOWN = 1 << 2;
        /// On A3.
        const UP = 1 << 3;
        /// On A4.
        const LEFT = 1 << 4;
    }
}

impl fmt::Debug for Buttons {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Buttons(")?;
        bitflags::parser::to_writer(self, &mut *f)?;
        f.write_str(")")
    }
}
