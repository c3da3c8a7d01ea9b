//! Other ways for text to meet the end of a row. Each is linked only if it is used.

pub(crate) mod field;
pub(crate) mod span;
mod words;

pub(crate) use span::{Align, Span};
pub(crate) use words::Wrapped;

/// Prints on a driver or a screen, and starts a new row for a word that does not fit.
///
/// It comes from [`CharLcd::by_word`](crate::CharLcd::by_word) or
/// [`Screen::by_word`](crate::screen::Screen::by_word), and takes `print` and `write!`. Spaces at a
/// break are dropped, a no-break space holds two words together, and a word longer than a row is
/// split. A word does not go on from one call to the next.
#[derive(Debug)]
pub struct ByWord<'a, T>(pub(crate) &'a mut T);

/// Prints on a chip of the KS0066 family, and lets a long line run on into off-screen RAM, from where
/// [`shift_display`](crate::CharLcd::shift_display) brings it into view.
///
/// It comes from [`CharLcd::run_on`](crate::CharLcd::run_on), and takes `print` and `write!`. A row
/// ends with the controller's line, or where another row begins. Text is dropped from there to the
/// next line break.
#[derive(Debug)]
pub struct RunOn<'a, T>(pub(crate) &'a mut T);
