//! The bare form of each Latin letter.

use super::flash::{Draft, drafted, flash};
use super::units::units;

/// In Latin-1, from `À`. The small letters come 32 places later. Here and below, a blank is no letter.
const LATIN_1: &[u8] = b"AAAAAAACEEEEIIIIDNOOOOO OUUUUYP";

/// Beyond Latin-1, each capital has its small letter right after it. These are the unbroken
/// stretches of such pairs: the capitals, over their bare letters.
#[rustfmt::skip]
const PAIRS: &[(&[u16], &[u8])] = &[
    (units!("ĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİĲĴĶ"),
           b"AAACCCCDDEEEEEGGGGHHIIIIIYJK"),
    (units!("ĹĻĽĿŁŃŅŇ"),
           b"LLLLLNNN"),
    (units!("ŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶ"),
           b"NOOOORRRSSSSTTTUUUUUUWY"),
    (units!("ŹŻŽ"), b"ZZZ"),
    (units!("Ơ"), b"O"),
    (units!("Ư"), b"U"),
    (units!("ǍǏǑǓǕǗǙǛ"),
           b"AIOUUUUU"),
    (units!("ǞǠǢǤǦǨǪǬǮǰǲǴǶǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȜȞȠȢȤȦȨȪȬȮȰȲ"),
           b"AAAGGKOOZ  G NAAOAAEEIIOORRUUST H   AEOOOOY"),
    (units!("ḀḂḄḆḈḊḌḎḐḒḔḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔẖẘẚẜẞ"),
           b"ABBBCDDDDDEEEEEFGHHHHHIIKKKLLLLMMMNNNNOOOOPPRRRRSSSSSTTTTUUUUUVVWWWWWXXYZZZ    S"),
    (units!("ẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸ"),
           b"AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY"),
];

/// The ASCII letter for an accented one, or for one such as æ or ł.
pub fn bare(c: char) -> Option<u8> {
    let (capital, is_small) = match u32::from(c).checked_sub('À'.into())? {
        offset @ ..64 => (flash!(u8, LATIN_1).at(offset % 32)?, offset >= 32),
        _ => among_pairs(c)?,
    };
    (capital != b' ').then(|| if is_small { capital + (b'a' - b'A') } else { capital })
}

/// The bare capital for `c`, and whether `c` is the small letter of its pair.
fn among_pairs(c: char) -> Option<(u8, bool)> {
    let mut letters_before = 0;
    for (first, count) in drafted!((u16, u16), stretches()).iter() {
        let offset = u32::from(c).checked_sub(first.into())?;
        if offset / 2 < count.into() {
            return Some((
                drafted!(u8, letters()).at(letters_before + offset / 2)?,
                offset % 2 == 1,
            ));
        }
        letters_before += u32::from(count);
    }
    None
}

/// The first capital of each stretch, and its number of pairs.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
const fn stretches() -> Draft<(u16, u16)> {
    let (mut stretches, mut lines) = (Draft::new((0, 0)), PAIRS);
    while let [(capitals, bare), rest @ ..] = lines {
        let count = bare.len();
        assert!(capitals.len() == count, "a capital has no bare letter");
        assert!(capitals[count - 1] == capitals[0] + 2 * (count as u16 - 1), "a stretch is broken");
        stretches.push((capitals[0], count as u16));
        lines = rest;
    }
    stretches
}

/// The bare letters of all stretches, end to end.
const fn letters() -> Draft<u8> {
    let (mut letters, mut lines) = (Draft::new(0), PAIRS);
    while let [line, later @ ..] = lines {
        let mut bare = line.1;
        while let [letter, rest @ ..] = bare {
            letters.push(*letter);
            bare = rest;
        }
        lines = later;
    }
    letters
}
