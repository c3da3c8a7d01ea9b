//! From the bytes of a transfer to writes of port values.

use core::slice::Iter;

use heapless::Vec;

use super::LONGEST_PAUSE;
use crate::bus::PinMap;
use crate::bus::i2c::LONGEST_WRITE;

/// The port values of one strobe.
pub const STROBE: usize = 2;
/// Those of a byte: two strobes, and the last value again while the chip works.
const LONGEST_BYTE: usize = 2 * STROBE + LONGEST_PAUSE - 1;

/// How each byte of a transfer becomes port values.
#[derive(Clone, Copy)]
pub struct Pattern {
    /// The port with E and the data lines low.
    pub base: u16,
    pub enable: u16,
    /// How many values it takes.
    pub length: usize,
    /// The longest write that takes another byte.
    pub fullest: usize,
}

/// One write. It has room to spare, since each byte goes in at its longest and is then cut to size.
pub struct Stream<const PORTS: usize>(Vec<u8, { LONGEST_WRITE + 2 * LONGEST_BYTE }>);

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

    /// Takes as many of `bytes` as fit.
    #[inline(never)]
    pub fn fill<const ENABLES: u8>(
        &mut self,
        map: &PinMap<PORTS, ENABLES>,
        pattern: &Pattern,
        bytes: &mut Iter<'_, u8>,
    ) {
        // The remainders only show the compiler that nothing overflows.
        let length = pattern.length % (LONGEST_BYTE + 1) * PORTS;
        let mut rest = bytes.clone();
        while self.0.len() <= pattern.fullest % LONGEST_WRITE
            && let Some(&byte) = rest.next()
        {
            let end = self.0.len() + length;
            let high = pattern.base | map.data(byte >> 4);
            self.push(high | pattern.enable);
            self.push(high);
            let low = pattern.base | map.data(byte);
            self.push(low | pattern.enable);
            self.push(low);
            self.push(low);
            self.push(low);
            self.push(low);
            self.0.truncate(end);
        }
        *bytes = rest;
    }
}
