//! Finding a glyph among fonts, by halving those that are in order.

use super::{Dots, Glyph};

type List = &'static [&'static [Glyph]];

/// A screen's fonts.
#[derive(Clone, Copy, Debug)]
pub struct Fonts {
    list: List,
    /// How many there are up to the last one that is out of order.
    unsorted: usize,
    /// This is [`search`]. As a pointer, it is linked only into programs that have fonts.
    search: fn(&Self, char) -> Option<Dots>,
}

impl Fonts {
    pub const fn new(list: List) -> Self {
        let mut unsorted = list;
        while let [earlier @ .., last] = unsorted
            && is_sorted(last)
        {
            unsorted = earlier;
        }
        Self { list, unsorted: unsorted.len(), search }
    }

    /// The dots of the first glyph for `c`.
    pub fn find(&self, c: char) -> Option<Dots> {
        (self.search)(self, c)
    }
}

/// Two lists at different places count as different, which at worst costs a screen one rendering.
impl PartialEq for Fonts {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.list, other.list)
    }
}

const fn is_sorted(mut font: &[Glyph]) -> bool {
    while let [first, rest @ ..] = font {
        if matches!(rest, [second, ..] if second.code_point() <= first.code_point()) {
            return false;
        }
        font = rest;
    }
    true
}

fn search(fonts: &Fonts, c: char) -> Option<Dots> {
    let c = u32::from(c);
    let glyph = fonts.list.iter().enumerate().find_map(|(index, font)| {
        if index < fonts.unsorted {
            font.iter().find(|glyph| glyph.code_point() == c)
        } else if (font.first()?.code_point()..=font.last()?.code_point()).contains(&c) {
            font.get(font.binary_search_by_key(&c, Glyph::code_point).ok()?)
        } else {
            None
        }
    });
    glyph.map(Glyph::dots)
}
