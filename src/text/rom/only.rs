//! A ROM without the fallbacks, for small parts.

use super::Rom;

/// Prints what the ROM `R` has, and the stand-in for all else. That saves most of the flash that
/// text takes. [The manual](crate::manual::small) has the figures.
///
/// Wrapping, line breaks and glyphs work as usual, and so do a screen's fonts and widgets. But no
/// character gives way to another: `é` does not become `e`, nor a curly quote a straight one, nor
/// Cyrillic go into capitals.
///
/// ```
/// use char_lcd::text::rom::{F00, Only};
/// use char_lcd::{Geometry, chip::Ks0066};
///
/// let chip = Ks0066::new(Geometry::LCD_16X2).with_rom(Only(F00));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Only<R>(pub R);

impl<R: Rom> Rom for Only<R> {
    const FOLDS: bool = false;

    fn code(&self, c: char) -> Option<u8> {
        self.0.code(c)
    }

    fn has_katakana(&self) -> bool {
        self.0.has_katakana()
    }

    fn has_full_block(&self) -> bool {
        self.0.has_full_block()
    }
}
