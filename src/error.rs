//! What can go wrong.

use core::fmt;

/// Why a call to the driver failed. `E` is the error of the bus.
///
/// A failed call leaves the driver's modes and cursor as they were, so it can be repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The HAL failed. The next call first brings the display back in step.
    Bus(E),
    /// An argument was refused, and nothing was sent.
    Input(InputError),
    /// The busy flag never cleared: the display is unplugged or D7 is stuck high.
    Timeout,
    /// A KS0094 or US2066 on a 4-bit bus without its reset pin may hold half a byte, and no instruction
    /// can undo that. Reset it or cycle its power, then call
    /// [`init_after_reset`](crate::CharLcd::init_after_reset).
    NeedsReset,
    /// The formatting of a value failed, or a `write!` on the blocking driver did.
    /// [`print_fmt`](crate::CharLcd::print_fmt) returns the cause instead.
    Format,
}

/// An argument or a description of hardware that was refused. Nothing was sent or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// A column, row or line that is off the panel, or a widget that does not fit its span.
    Position,
    /// A run of addresses that leaves the display RAM.
    Address,
    /// A glyph slot that the chip lacks.
    Slot,
    /// A glyph with more rows than the font.
    GlyphHeight,
    /// A character that the ROM or the widget cannot show.
    Character,
    /// An icon number that the chip lacks.
    Icon,
    /// A contrast level above the highest step.
    Contrast,
    /// A full scale, a resistor or a frequency that is zero or out of range.
    Value,
    /// A screen larger than the panel.
    ScreenSize,
    /// Rows that overlap, or that no controller can hold.
    Geometry,
    /// A pin map that uses a bit twice.
    BitUsedTwice,
    /// A pin map with a bit that the expander lacks.
    NoSuchBit,
    /// An I2C address above `0x7F`. Halve an 8-bit address.
    I2cAddress,
    /// A panel with two controllers on a bus with one enable line.
    NoSecondEnable,
    /// A scrolling entry mode on a panel with two controllers or a split row, whose halves would
    /// scroll apart.
    EntryMode,
    /// A read through a pin map without RW.
    NoReadLine,
    /// A backlight call through a pin map without one.
    NoBacklight,
    /// A line that is to [run on](crate::CharLcd::run_on) in another entry mode than left to right.
    NotLeftToRight,
    /// A selection beyond the last item of a [list](crate::screen::Screen::list).
    Selection,
}

impl<E> From<InputError> for Error<E> {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl<E> From<fmt::Error> for Error<E> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<E> Error<E> {
    pub(crate) fn map_bus<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        match self {
            Self::Bus(cause) => Error::Bus(convert(cause)),
            Self::Input(error) => Error::Input(error),
            Self::Timeout => Error::Timeout,
            Self::NeedsReset => Error::NeedsReset,
            Self::Format => Error::Format,
        }
    }
}

// HAL errors promise only `Debug`, so the cause is in the message and not in `source`.
impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus failed: {cause:?}"),
            Self::Input(error) => error.fmt(f),
            Self::Timeout => f.write_str("the busy flag never cleared; check the display and D7"),
            Self::NeedsReset => f.write_str(
                "a 4-bit KS0094 or US2066 may be half a byte out of step; \
                 pulse its RESETB or RES# or cycle its power, then call init_after_reset",
            ),
            Self::Format => f.write_str("a formatted write failed"),
        }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Position => "the position is off the panel, or what is drawn does not fit there",
            Self::Address => "the addresses leave the display RAM",
            Self::Slot => "the chip has no such glyph slot",
            Self::GlyphHeight => "the glyph has more rows than the font",
            Self::Character => "the character cannot be shown",
            Self::Icon => "the chip has no such icon",
            Self::Contrast => "the contrast is above the highest step",
            Self::Value => "the value is zero or out of range",
            Self::ScreenSize => "the screen is larger than the panel",
            Self::Geometry => "the rows overlap or do not fit the display RAM",
            Self::BitUsedTwice => "the pin map uses a bit twice",
            Self::NoSuchBit => "the pin map uses a bit that the expander lacks",
            Self::I2cAddress => "the I2C address has more than seven bits",
            Self::NoSecondEnable => "a panel with two controllers needs a second enable line",
            Self::EntryMode => "a panel in two halves cannot scroll as it prints",
            Self::NoReadLine => "the pin map has no RW line to read with",
            Self::NoBacklight => "the pin map has no backlight",
            Self::NotLeftToRight => "a line runs on only in the left-to-right entry mode",
            Self::Selection => "the selection is beyond the last item of the list",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl core::error::Error for InputError {}
