//! From a frame to an image, for one ROM and one set of slots.
//!
//! It goes in passes, each of which does one thing:
//!
//! 1. List what needs a glyph, best first, and keep as many as there are slots (`shortlist`, `rank`).
//! 2. Give a slot to each that is on the list (`choice`).
//! 3. Fill in the code of each cell (`codes`).
//!
//! If a Greek or Cyrillic letter cannot be shown as typed, it all starts again with those alphabets
//! in capitals.
//!
//! What gets a glyph depends on the frame alone. The record only decides which slot that is.

mod choice;
mod codes;
mod rank;
mod shortlist;
mod source;
#[cfg(test)]
mod tests;

pub use choice::Choice;
pub use codes::fill_in_codes;
pub use source::{Source, Target};
