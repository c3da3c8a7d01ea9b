//! What Display Control switches.

use crate::{CursorStyle, Switch};

/// Display, cursor and blink, in bits 2 to 0 as a KS0066 takes them (KS0066U, Table 7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Controls(u8);

impl Controls {
    pub const AT_START: Self = Self(Self::DISPLAY);
    const DISPLAY: u8 = 0b100;

    pub const fn with_display(self, display: Switch) -> Self {
        Self(display.apply(self.0, Self::DISPLAY))
    }

    pub const fn with_cursor(self, cursor: CursorStyle) -> Self {
        Self(self.0 & Self::DISPLAY | cursor as u8)
    }

    pub const fn display_is_on(self) -> bool {
        self.0 & Self::DISPLAY != 0
    }

    pub const fn shows_cursor(self) -> bool {
        self.0 & !Self::DISPLAY != 0
    }

    pub const fn blinks(self) -> bool {
        self.0 & CursorStyle::Blink as u8 != 0
    }

    pub const fn bits(self) -> u8 {
        self.0
    }
}
