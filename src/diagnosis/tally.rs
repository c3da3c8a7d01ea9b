//! Tells bad RAM from bad wiring by how much comes back wrong.

use super::Fault;

/// More than this is put down to the wiring, any fault of which spoils dozens.
const MOST_BAD_BYTES: u8 = 8;

/// The bytes of RAM that came back wrong.
#[derive(Debug, Default)]
pub struct Tally {
    pub first: Option<Fault>,
    count: u8,
}

impl Tally {
    /// Counts `fault`, if a byte had wrong bits.
    pub fn note(&mut self, wrong_bits: u8, fault: Fault) {
        if wrong_bits != 0 {
            self.first.get_or_insert(fault);
            self.count = self.count.saturating_add(1);
        }
    }

    /// Whether so many are wrong that the wiring is at fault, and not the RAM.
    pub const fn is_garbled(&self) -> bool {
        self.count > MOST_BAD_BYTES
    }
}
