//! Fonts cut down at compile time.

use super::Glyph;
use crate::text::accents::compose_in_source;
use crate::text::capitals::capital;
use crate::text::clean::canonical;
use crate::text::nearest::nearer_in_source;
use crate::text::units::decode;

/// A font of just the glyphs that a text needs, taken from a list of fonts at compile time.
///
/// It also has those that the text falls back to when slots run out, so that any part of the text
/// shows as it would with the whole fonts. On an AVR, fonts take RAM, at 8 bytes a glyph.
///
/// ```
/// use char_lcd::screen::Screen;
/// use char_lcd::text::font::{self, Glyph};
///
/// const POLISH: &[Glyph] = font::subset!(font::ALL, "Włącz Wyłącz Wróć");
/// assert_eq!(POLISH.iter().map(Glyph::character).collect::<String>(), "óąćł");
/// let screen = Screen::<20, 4>::new().with_fonts(&[POLISH]);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __font_subset {
    ($fonts:expr, $text:expr $(,)?) => {
        const {
            &$crate::text::font::__cut::<{ $crate::text::font::__cut::<0>($fonts, $text).1 }>(
                $fonts, $text,
            )
            .0
        }
        .as_slice()
    };
}

/// Code points below this, as all the built-in glyphs' are, go in a set. A search of the text for
/// each glyph would soon pass the compiler's limit on constant evaluation.
const SET_SIZE: usize = 0x2800;

/// The first `N` glyphs that `text` needs, in order, and how many there are in all. The macro calls
/// this twice: to learn that number, and then with it as `N`.
#[doc(hidden)]
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
pub const fn __cut<const N: usize>(mut fonts: &[&[Glyph]], text: &str) -> ([Glyph; N], usize) {
    let (mut glyphs, mut count) = ([Glyph(0); N], 0);
    let needed = letters(text);
    let all = fonts;
    while let [font, later @ ..] = fonts {
        let (earlier, mut index) = (all.split_at(all.len() - fonts.len()).0, 0);
        while index < font.len() {
            let (glyph, code_point) = (font[index], font[index].code_point());
            let wanted = if code_point < SET_SIZE as u32 {
                needed[code_point as usize]
            } else {
                contains(text, code_point)
            };
            if wanted && !has(earlier, code_point) && !has(&[font.split_at(index).0], code_point) {
                if count < N {
                    glyphs[count] = glyph;
                    sink(glyphs.split_at_mut(count + 1).0);
                }
                count += 1;
            }
            index += 1;
        }
        fonts = later;
    }
    (glyphs, count)
}

/// Which code points below [`SET_SIZE`] `text` can come to.
const fn letters(text: &str) -> [bool; SET_SIZE] {
    let (mut needed, mut bytes, mut last) = ([false; SET_SIZE], text.as_bytes(), '\0');
    while let Some((c, rest)) = decode(bytes) {
        (last, bytes) = match compose_in_source(last, c) {
            Some(accented) => (accented, rest),
            None => (canonical(c), rest),
        };
        // A small letter may give way to its capital, and either to something nearer.
        add_with_nearer_forms(&mut needed, Some(last));
        add_with_nearer_forms(&mut needed, capital(last));
    }
    needed
}

#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
const fn add_with_nearer_forms(needed: &mut [bool; SET_SIZE], mut next: Option<char>) {
    while let Some(form) = next {
        if (form as u32) < SET_SIZE as u32 {
            if needed[form as usize] {
                return;
            }
            needed[form as usize] = true;
        }
        next = if form.is_ascii() { None } else { nearer_in_source(form) };
    }
}

const fn contains(text: &str, code_point: u32) -> bool {
    let mut bytes = text.as_bytes();
    while let Some((c, rest)) = decode(bytes) {
        if c as u32 == code_point {
            return true;
        }
        bytes = rest;
    }
    false
}

const fn has(mut fonts: &[&[Glyph]], code_point: u32) -> bool {
    while let [font, later @ ..] = fonts {
        let mut font = *font;
        while let [glyph, rest @ ..] = font {
            if glyph.code_point() == code_point {
                return true;
            }
            font = rest;
        }
        fonts = later;
    }
    false
}

/// Moves the last glyph to its place among the others, which are in order.
const fn sink(mut glyphs: &mut [Glyph]) {
    while let [.., before, last] = glyphs {
        if before.0 < last.0 {
            break;
        }
        core::mem::swap(before, last);
        glyphs = glyphs.split_at_mut(glyphs.len() - 1).0;
    }
}
