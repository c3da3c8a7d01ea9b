//! What a chip's RAM holds, or is to hold.

use super::frame::Glyphs;
use crate::text::MOST_SLOTS;

/// A code for each cell, and the dots of each slot. It is a snapshot that borrows nothing from the
/// frame, so drawing cannot tear an image that is being sent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image<const COLUMNS: usize, const ROWS: usize> {
    pub codes: [[u8; COLUMNS]; ROWS],
    /// `None` for a slot of which the image says nothing.
    pub slots: Glyphs,
}

impl<const COLUMNS: usize, const ROWS: usize> Image<COLUMNS, ROWS> {
    pub const fn new() -> Self {
        Self { codes: [[0; COLUMNS]; ROWS], slots: [None; MOST_SLOTS as usize] }
    }
}
