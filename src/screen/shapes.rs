//! The dots, rank and plain form of each [`Piece`](super::cell::Piece).

use super::choice::Rank;
use crate::text::flash::flash;

/// The plain form of a piece that gives way to the full block.
pub const BLOCK: u8 = b'#';
/// In place of a plain form: the piece gives way to the nearest height.
pub const OTHER_HEIGHT: u8 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub struct Shape {
    /// One bit for each lit row, the top in bit 7.
    lit_rows: u8,
    /// The dots that those rows have.
    dots: u8,
    pub rank: Rank,
    /// What shows without a slot, in ASCII.
    pub plain: u8,
}

const fn shape(lit_rows: u8, dots: u8, rank: Rank, plain: u8) -> Shape {
    Shape { lit_rows, dots, rank, plain }
}

/// In the order of their cells.
const SHAPES: &[Shape] = &[
    shape(0b1100_0000, 0b11111, Rank::DigitStroke, b'^'),
    shape(0b0000_0011, 0b11111, Rank::DigitStroke, b'_'),
    shape(0b1100_0011, 0b11111, Rank::DigitStroke, b'='),
    shape(0b1111_1111, 0b10000, Rank::BarEnd, b' '),
    shape(0b1111_1111, 0b11000, Rank::BarEnd, b' '),
    shape(0b1111_1111, 0b11100, Rank::BarEnd, BLOCK),
    shape(0b1111_1111, 0b11110, Rank::BarEnd, BLOCK),
    shape(0b0000_0001, 0b11111, Rank::OddHeight, b'_'),
    shape(0b0000_0011, 0b11111, Rank::EvenHeight, OTHER_HEIGHT),
    shape(0b0000_0111, 0b11111, Rank::OddHeight, OTHER_HEIGHT),
    shape(0b0000_1111, 0b11111, Rank::HalfHeight, OTHER_HEIGHT),
    shape(0b0001_1111, 0b11111, Rank::OddHeight, OTHER_HEIGHT),
    shape(0b0011_1111, 0b11111, Rank::EvenHeight, OTHER_HEIGHT),
    shape(0b0111_1111, 0b11111, Rank::OddHeight, OTHER_HEIGHT),
    shape(0b1111_1111, 0b11111, Rank::Block, BLOCK),
];

impl Shape {
    pub fn at(index: u16) -> Option<Self> {
        flash!(Shape, SHAPES).get(index.into())
    }

    pub fn rows(self) -> [u8; 8] {
        core::array::from_fn(|row| if self.lit_rows & 0x80 >> row != 0 { self.dots } else { 0 })
    }
}
