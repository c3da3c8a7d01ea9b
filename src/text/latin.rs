//! The bare form of each Latin letter.

use super::flash::{Draft, drafted};
use super::units::units;

/// Capitals in code point order, over their bare letters. Each stands for its small letter too.
#[rustfmt::skip]
const LETTERS: &[(&[u16], &[u8])] = &[
    (units!("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ"),
           b"AAAAAAACEEEEIIIIDNOOOOOOUUUUYP"),
    (units!("ĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİĲĴĶĹĻĽĿŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŹŻŽ"),
           b"AAACCCCDDEEEEEGGGGHHIIIIIYJKLLLLLNNNNOOOORRRSSSSTTTUUUUUUWYZZZ"),
    (units!("ƠƯǍǏǑǓǕǗǙǛǞǠǢǤǦǨǪǬǮǴǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȞȦȨȪȬȮȰȲ"),
           b"OUAIOUUUUUAAAGGKOOZGNAAOAAEEIIOORRUUSTHAEOOOOY"),
    (units!("ḀḂḄḆḈḊḌḎḐḒḔḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔẞ"),
           b"ABBBCDDDDDEEEEEFGHHHHHIIKKKLLLLMMMNNNNOOOOPPRRRRSSSSSTTTTUUUUUVVWWWWWXXYZZZS"),
    (units!("ẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸ"),
           b"AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY"),
];

/// A run is a byte: up to eight pairs of places in the top three bits, and their letter below.
const PAIRS_SHIFT: u32 = 5;
const LETTER: u8 = 0x1F;
/// In place of a letter: pairs that have none.
const GAP: u8 = 0;
/// In place of a run: one place without a letter, after which the pairs are in step again.
const STEP: u8 = 0;

/// Numbers the letters without a break, so that each capital has its small letter right after it.
const fn place(c: u32) -> Option<u32> {
    Some(match c {
        0xC0..0x100 => (c & 0x1F) << 1 | c >> 5 & 1,
        0x100..0x234 => c - 0xC0,
        0x1E00..0x1F00 => c - 0x1E00 + (0x234 - 0xC0),
        _ => return None,
    })
}

#[expect(clippy::indexing_slicing, clippy::unwrap_used, reason = "runs at compile time only")]
const fn runs() -> Draft<u8> {
    let (mut letters, mut end, mut line) = ([GAP; 0x280], 0, 0);
    while line < LETTERS.len() {
        let ((capitals, bare), mut index) = (LETTERS[line], 0);
        assert!(capitals.len() == bare.len());
        while index < capitals.len() {
            end = place(capitals[index] as u32).unwrap() as usize;
            (letters[end], index) = (bare[index] & LETTER, index + 1);
        }
        line += 1;
    }
    let (mut runs, mut at) = (Draft::new(0), 0);
    while at <= end {
        let (letter, mut pairs) = (letters[at], 0);
        while pairs < 8 && letters[at] == letter && letters[at + 1] == GAP {
            (pairs, at) = (pairs + 1, at + 2);
        }
        if pairs == 0 {
            runs.push(STEP);
            at += 1;
        } else if pairs == 1 && letter == GAP {
            runs.push(STEP);
            runs.push(STEP);
        } else {
            runs.push((pairs - 1) << PAIRS_SHIFT | letter);
        }
    }
    runs
}

/// The ASCII letter for an accented one, or for one such as æ or ł.
pub fn bare(c: char) -> Option<u8> {
    let mut place = place(c.into())?;
    for run in drafted!(u8, runs()).iter() {
        let length = if run == STEP { 1 } else { 2 + 2 * u32::from(run >> PAIRS_SHIFT) };
        if place < length {
            let letter = run & LETTER;
            return (letter != GAP).then_some((b'A' - 1 + letter) | (place as u8 & 1) << 5);
        }
        place -= length;
    }
    None
}
