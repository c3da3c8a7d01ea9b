//! Tells bad RAM from bad wiring by how much comes back wrong.

use super::Fault;

/// Any fault of the wiring spoils dozens.
const MOST_BAD_BYTES: u8 = 8;

#[derive(Debug, Default)]
pub struct Tally {
    pub first: Option<Fault>,
    count: u8,
}

impl Tally {
    /// Counts `fault`, if a byte had wrong bits.
    pub fn note(&mut self, wrong_bits: u8, fault: Fault) {
        if wrong_bits != 0 {
            (self.first, self.count) = (self.first.or(Some(fault)), self.count.saturating_add(1));
        }
    }

    /// Whether bytes or addresses cannot be arriving.
    pub const fn is_garbled(&self) -> bool {
        self.count > MOST_BAD_BYTES
    }
}
