//! Ties each table of characters to the bits that select its ROM.

use crate::text::Rom;
use crate::text::rom::{Only, SolomonA, SolomonB, SolomonC};

/// A ROM that a [`Solomon`](super::Solomon) chip can switch to: [`SolomonA`], [`SolomonB`] or
/// [`SolomonC`], alone or in an [`Only`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ROM of the US2066 and SSD1803A",
    note = "they have `SolomonA`, `SolomonB` and `SolomonC`; give a table of your own to \
            `with_own_table`"
)]
pub trait SolomonRom: Rom + Selectable {}

pub trait Selectable {
    /// The ROM bits of instruction 72h (US2066, Table 6-2; SSD1803A, Table 8-2).
    const NUMBER: u8;
}

/// The parameter of instruction 72h. Its low bits are clear, which leaves a US2066 eight glyphs.
pub const fn selection<R: SolomonRom>() -> u8 {
    R::NUMBER << 2
}

impl SolomonRom for SolomonA {}
impl SolomonRom for SolomonB {}
impl SolomonRom for SolomonC {}
impl<R: SolomonRom> SolomonRom for Only<R> {}

impl Selectable for SolomonA {
    const NUMBER: u8 = 0;
}

impl Selectable for SolomonB {
    const NUMBER: u8 = 1;
}

impl Selectable for SolomonC {
    const NUMBER: u8 = 2;
}

impl<R: Selectable> Selectable for Only<R> {
    const NUMBER: u8 = R::NUMBER;
}
