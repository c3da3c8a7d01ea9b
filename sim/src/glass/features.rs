//! What the glass shows beside characters.

/// A visible cursor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cursor {
    pub(super) column: usize,
    pub(super) row: usize,
    pub(super) style: CursorStyle,
}

impl Cursor {
    /// Column and row.
    pub fn position(&self) -> (usize, usize) {
        (self.column, self.row)
    }

    /// How it looks.
    pub fn style(&self) -> CursorStyle {
        self.style
    }
}

/// How a cursor looks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CursorStyle {
    /// A steady line under the character.
    Underline,
    /// A blinking block, on the KS0066 family.
    Block,
    /// Both of those.
    UnderlineAndBlock,
    /// The character alternates with its inverse, on the KS0094, KS0090i, US2066 and SSD1803A.
    Inverting,
}

/// The part of its line of text that a row shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RowHeight {
    /// All of it.
    Normal,
    /// The top of a line of double height.
    UpperHalf,
    /// The bottom of a line of double height.
    LowerHalf,
}

/// The state of one of the KS0090i's static icons.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IconState {
    /// Not shown.
    Off,
    /// Shown steadily.
    On,
    /// Blinking.
    Blinking,
    /// Blinking, and shown while a [`Blinking`](Self::Blinking) icon is not.
    BlinkingOpposite,
}

/// The light behind the glass.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Backlight(pub(crate) [u8; 3]);

impl Backlight {
    pub(crate) const OFF: Self = Self([0; 3]);

    /// Whether any of it is lit.
    pub fn is_on(&self) -> bool {
        *self != Self::OFF
    }

    /// Red, green and blue. A backlight of one colour switches all three.
    pub fn rgb(&self) -> [bool; 3] {
        self.0.map(|level| level > 0)
    }

    /// The brightness of red, green and blue, from 0 to 255. Whatever glows at all is above 0.
    pub fn levels(&self) -> [u8; 3] {
        self.0
    }
}
