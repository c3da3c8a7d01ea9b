//! Who gets a slot first.

use crate::screen::piece::Piece;
use crate::text::Case;
use crate::text::capitals::{capital, is_letter};

/// Those that lose the most without a slot come first. The manual has this order as a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    OwnGlyph,
    Block,
    DigitStroke,
    DigitDot,
    BarEnd,
    HalfHeight,
    /// A character with nothing of its shape in the ROM.
    Unique,
    /// A Greek or Cyrillic capital that is only somewhat like a character of the ROM.
    RoughShape,
    CloseShape,
    /// A letter that only loses its accent, or a sign with a plain form.
    Accented,
    Arrow,
    EvenHeight,
    OddHeight,
}

impl Rank {
    pub fn of_piece(piece: Piece) -> Self {
        match piece {
            Piece::Full => Self::Block,
            Piece::Top | Piece::Bottom | Piece::TopAndBottom => Self::DigitStroke,
            Piece::UpperHalf | Piece::LowerHalf => Self::DigitStroke,
            Piece::Dot => Self::DigitDot,
            Piece::ArrowUp | Piece::ArrowDown | Piece::ArrowsUpAndDown => Self::Arrow,
            Piece::Columns(_) => Self::BarEnd,
            Piece::Rows(4) => Self::HalfHeight,
            Piece::Rows(count) if count % 2 == 0 => Self::EvenHeight,
            Piece::Rows(_) => Self::OddHeight,
        }
    }

    /// The rank of `c`, which without a slot gives way to `nearer`.
    pub fn of_char(c: char, nearer: Option<char>, case: Case) -> Self {
        let Some(nearer) = nearer else { return Self::Unique };
        match c {
            _ if !is_letter(c) => Self::Accented,
            // Either all Greek and Cyrillic letters get a slot, or the frame goes into capitals.
            _ if case == Case::AsTyped => Self::Unique,
            'Ы' | 'Ю' => Self::Unique,
            'Γ' | 'Π' | 'Б' | 'Г' | 'З' | 'П' | 'У' | 'Ч' | 'Ш' | 'Ь' | 'Є' => {
                Self::CloseShape
            }
            'Ё' | 'Ї' | 'Ќ' | 'Ѐ' => Self::Accented,
            // A capital that gives way to another capital of its alphabet, as Й does to И.
            _ if is_letter(nearer) && capital(nearer).or(capital(c)).is_none() => Self::Accented,
            _ => Self::RoughShape,
        }
    }
}
