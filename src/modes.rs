//! The small choices that every layer shares.

/// On or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Switch {
    /// Off.
    Off,
    /// On.
    On,
}

impl Switch {
    pub(crate) const fn is_on(self) -> bool {
        matches!(self, Self::On)
    }

    /// `bits` with those of `mask` set or cleared.
    pub(crate) const fn apply(self, bits: u8, mask: u8) -> u8 {
        if self.is_on() { bits | mask } else { bits & !mask }
    }
}

impl From<bool> for Switch {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

/// Left or right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

impl Direction {
    /// What a move adds to the column.
    pub(crate) const fn step(self) -> i8 {
        if matches!(self, Self::Left) { -1 } else { 1 }
    }
}

/// How the cursor is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    // The values are the bits C and B of a KS0066's Display Control.
    /// Not at all.
    #[default]
    Hidden = 0,
    /// The whole cell blinks.
    Blink = 1,
    /// A steady line under the cell.
    Underline = 2,
    /// Both. The KS0094 and KS0090i draw this and [`Blink`](Self::Blink) alike.
    UnderlineAndBlink = 3,
}

/// What becomes of text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the row below.
    #[default]
    Wrap,
    /// It is dropped up to the next `\n` or `\r`.
    Clip,
}

/// What a KS0066 does after each character (KS0066U, Entry Mode Set).
///
/// In the scrolling modes a row is as long as the controller's line, 40 cells or 80, and text
/// goes round and round in it, as on a ticker.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum EntryMode {
    /// The cursor moves right.
    #[default]
    LeftToRight = 0b10,
    /// The cursor moves left, and rows start at their right end.
    RightToLeft = 0b00,
    /// The cursor stands still on the glass and the text moves left.
    ScrollLeft = 0b11,
    /// The cursor stands still on the glass and the text moves right.
    ScrollRight = 0b01,
}

impl EntryMode {
    /// S in Entry Mode Set, which shifts the display with each character. A mode's value is this bit
    /// and the next.
    const SHIFTS: u8 = 0b01;
    /// I/D in the same instruction, which makes the address count up.
    const INCREMENTS: u8 = 0b10;

    pub(crate) const fn scrolls(self) -> bool {
        self as u8 & Self::SHIFTS != 0
    }

    /// What each character adds to the column and to the address: 1 or -1.
    pub(crate) const fn step(self) -> i8 {
        if self as u8 & Self::INCREMENTS != 0 { 1 } else { -1 }
    }
}
