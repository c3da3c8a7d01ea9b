//! Finding a glyph among fonts, by halving those that are in order.

use super::Glyph;

/// How many of `fonts` there are up to the last one that is out of order. 255 stands for all.
pub const fn unsorted(mut fonts: &[&[Glyph]]) -> u8 {
    while let [earlier @ .., last] = fonts {
        let mut glyphs = *last;
        while let [first, rest @ ..] = glyphs {
            if matches!(rest, [second, ..] if second.code_point() <= first.code_point()) {
                return if fonts.len() < u8::MAX as usize { fonts.len() as u8 } else { u8::MAX };
            }
            glyphs = rest;
        }
        fonts = earlier;
    }
    0
}

/// The first glyph for `c`, given what [`unsorted`] says of the fonts.
pub fn search(fonts: &[&'static [Glyph]], unsorted: u8, c: char) -> Option<&'static Glyph> {
    let c = u32::from(c);
    let mut unsorted = if unsorted == u8::MAX { usize::MAX } else { unsorted.into() };
    for font in fonts {
        let glyph = if unsorted > 0 {
            unsorted -= 1;
            font.iter().find(|glyph| glyph.code_point() == c)
        } else if spans(font, c) {
            halve(font, c)
        } else {
            continue;
        };
        if glyph.is_some() {
            return glyph;
        }
    }
    None
}

fn halve(font: &[Glyph], c: u32) -> Option<&Glyph> {
    font.get(font.binary_search_by_key(&c, Glyph::code_point).ok()?)
}

fn spans(font: &[Glyph], c: u32) -> bool {
    font.last().is_some_and(|last| last.code_point() >= c)
        && font.first().is_some_and(|first| first.code_point() <= c)
}
