//! From the bytes of a transfer to writes of port values.
//!
//! The chip's time to execute a byte is spent on the wire too, by repeating the byte's last value.

use core::slice::Iter;

use heapless::Vec;

use super::Backpack;
use crate::bus::i2c::LONGEST_WRITE;
use crate::bus::{Access, PinMap};

/// The port values of one strobe.
const STROBE: usize = 2;

/// How each byte of a transfer becomes port values.
pub struct Pattern {
    /// The port with E and the data lines low.
    base: u16,
    enable: u16,
    /// How many values it takes.
    length: usize,
    /// A write takes another byte as long as it is no longer than this.
    fullest: usize,
    /// The delay after each write. It is zero where repeated values cover the execution time.
    /// Otherwise each byte is a write of its own.
    pub pause_us: u16,
}

impl Pattern {
    /// For the transfer that has been opened, whose first write starts with `head` bytes.
    pub fn new<X, const PORTS: usize, const ENABLES: u8>(
        backpack: &Backpack<X, PORTS, ENABLES>,
        access: &Access<'_>,
        head: usize,
    ) -> Self {
        let mut pattern = Self {
            base: backpack.quiet() & !backpack.map.data(0x0F),
            enable: backpack.map.enable(access.controllers),
            length: STROBE,
            fullest: head,
            pause_us: access.execution_us,
        };
        if !access.is_waking() {
            pattern.length += STROBE;
            if let Some(repeats) = backpack.repeats(access.execution_us) {
                pattern.length += repeats;
                (pattern.fullest, pattern.pause_us) = (LONGEST_WRITE - pattern.length * PORTS, 0);
            }
        }
        pattern
    }
}

/// One write to the expander. It is never longer than [`LONGEST_WRITE`], but with room to spare the
/// compiler can see that, and leaves out a check at every push.
pub struct Stream<const PORTS: usize>(Vec<u8, { LONGEST_WRITE + 14 }>);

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

    pub fn push(&mut self, port: u16) {
        let [a, b] = port.to_le_bytes();
        let _ = self.0.push(a);
        if PORTS > 1 {
            let _ = self.0.push(b);
        }
    }

    /// Takes as many of `bytes` as fit.
    pub fn fill<const ENABLES: u8>(
        &mut self,
        map: &PinMap<PORTS, ENABLES>,
        pattern: &Pattern,
        bytes: &mut Iter<'_, u8>,
    ) {
        while self.0.len() <= pattern.fullest
            && let Some(&byte) = bytes.next()
        {
            let end = self.0.len() + pattern.length * PORTS;
            let high = pattern.base | map.data(byte >> 4);
            let low = pattern.base | map.data(byte);
            self.push(high | pattern.enable);
            self.push(high);
            self.push(low | pattern.enable);
            self.push(low);
            while self.0.len() < end {
                self.push(low);
            }
            // While the chip is being woken, it gets only the high nibble.
            self.0.truncate(end);
        }
    }
}
