//! The port values of one write to an expander.

use heapless::Vec;

use super::LONGEST_PAUSE;
use crate::bus::PinMap;
use crate::bus::i2c::LONGEST_WRITE;

pub struct Stream<const PORTS: usize>(Vec<u8, LONGEST_WRITE>);

/// How each byte of a transfer becomes port values.
pub struct Pattern {
    /// The port with E and the data lines low.
    pub base: u16,
    pub enable: u16,
    /// How many more times a byte's last value stands while the chip works. `None` if a delay
    /// follows, which makes each byte a write of its own.
    pub repeats: Option<u8>,
}

impl<const PORTS: usize> Stream<PORTS> {
    /// An empty stream, for the port at `register`.
    pub fn new(register: Option<u8>) -> Self {
        let mut bytes = Vec::new();
        if let Some(register) = register {
            let _ = bytes.push(register);
        }
        Self(bytes)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    #[inline(always)]
    pub fn push(&mut self, port: u16) {
        let [a, b] = port.to_le_bytes();
        let _ = self.0.push(a);
        if PORTS > 1 {
            let _ = self.0.push(b);
        }
    }

    /// Adds the strobes of as many `bytes` as fit, and returns the others.
    pub fn fill<'a, const ENABLES: u8>(
        &mut self,
        map: &PinMap<PORTS, ENABLES>,
        pattern: &Pattern,
        bytes: &'a [u8],
    ) -> &'a [u8] {
        let repeats = pattern.repeats.unwrap_or(0) % LONGEST_PAUSE;
        let fullest = match pattern.repeats {
            Some(_) => LONGEST_WRITE - (4 + usize::from(repeats)) * PORTS,
            // The register and the value for RS.
            None => 1 + PORTS,
        };
        let mut count = 0;
        while count < bytes.len() && self.0.len() <= fullest {
            let byte = bytes.get(count).copied().unwrap_or(0);
            count += 1;
            self.strobe(pattern.base | map.data(byte >> 4), pattern.enable);
            let port = pattern.base | map.data(byte);
            self.strobe(port, pattern.enable);
            for _ in 0..repeats {
                self.push(port);
            }
        }
        bytes.get(count..).unwrap_or_default()
    }

    #[inline(always)]
    fn strobe(&mut self, port: u16, enable: u16) {
        self.push(port | enable);
        self.push(port);
    }

    /// Takes back the strobe of the last nibble.
    pub fn drop_nibble(&mut self) {
        self.0.truncate(self.0.len().saturating_sub(2 * PORTS));
    }
}
