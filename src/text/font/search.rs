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
    let (unsorted, sorted) = fonts
        .split_at_checked(unsorted.into())
        .filter(|_| unsorted < u8::MAX)
        .unwrap_or((fonts, &[]));
    for font in unsorted {
        if let Some(glyph) = font.iter().find(|glyph| glyph.code_point() == c) {
            return Some(glyph);
        }
    }
    for &(mut font) in sorted {
        if font.last().is_none_or(|last| last.code_point() < c) {
            continue;
        }
        while font.len() > 1
            && let Some((below, above @ [middle, ..])) = font.split_at_checked(font.len() / 2)
        {
            font = if c < middle.code_point() { below } else { above };
        }
        if let [glyph] = font
            && glyph.code_point() == c
        {
            return Some(glyph);
        }
    }
    None
}
