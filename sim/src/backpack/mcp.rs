//! The registers of the MCP23008 and MCP23017 (Microchip DS20001952, 3.2.1 and 3.5).

use crate::chip::bit;

const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS: u8 = 11;

// Bits of IOCON.
const BANK: u8 = 7;
const SEQOP: u8 = 5;

#[derive(Debug, Clone)]
pub(super) struct Mcp {
    ports: u8,
    /// Each register for ports A and B.
    registers: [[u8; 2]; REGISTERS as usize],
    pointer: u8,
    awaits_pointer: bool,
}

impl Mcp {
    pub(super) fn new(ports: u8) -> Self {
        let mut registers = [[0; 2]; REGISTERS as usize];
        registers[IODIR] = [0xFF; 2];
        Self { ports, registers, pointer: 0, awaits_pointer: false }
    }

    pub(super) fn inputs(&self) -> u16 {
        u16::from_le_bytes(self.registers[IODIR])
    }

    pub(super) fn pull_ups(&self) -> u16 {
        u16::from_le_bytes(self.registers[GPPU])
    }

    pub(super) fn latch(&self) -> u16 {
        u16::from_le_bytes(self.registers[OLAT])
    }

    pub(super) fn start(&mut self) {
        self.awaits_pointer = true;
    }

    pub(super) fn write(&mut self, byte: u8) {
        if std::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte;
            return;
        }
        match self.selected() {
            // Both of its addresses reach the one IOCON.
            Some((IOCON, _)) => self.registers[IOCON] = [byte; 2],
            Some((GPIO, port)) => self.registers[OLAT][port] = byte,
            Some((register, port)) => self.registers[register][port] = byte,
            None => {}
        }
        self.advance();
    }

    /// The port whose pins the next read samples.
    pub(super) fn port_to_sample(&self) -> Option<usize> {
        self.selected().filter(|&(register, _)| register == GPIO).map(|(_, port)| port)
    }

    pub(super) fn read(&mut self, pins: u8) -> u8 {
        let byte = match self.selected() {
            Some((GPIO, port)) => pins ^ self.registers[IPOL][port] & self.registers[IODIR][port],
            Some((register, port)) => self.registers[register][port],
            None => 0,
        };
        self.advance();
        byte
    }

    fn is_paired(&self) -> bool {
        self.ports == 2 && !bit(self.registers[IOCON][0], BANK)
    }

    fn selected(&self) -> Option<(usize, usize)> {
        let (register, port) = match self.is_paired() {
            true => (self.pointer >> 1, self.pointer & 1),
            false => (self.pointer & 0x0F, self.pointer >> 4),
        };
        (register < REGISTERS && port < self.ports).then_some((register.into(), port.into()))
    }

    fn advance(&mut self) {
        let next = self.pointer.wrapping_add(1);
        self.pointer = match (bit(self.registers[IOCON][0], SEQOP), self.is_paired()) {
            (true, true) => self.pointer ^ 1,
            (true, false) => self.pointer,
            (false, true) => next % (2 * REGISTERS),
            (false, false) if next & 0x0F == REGISTERS => ((next >> 4) + 1) % self.ports * 0x10,
            (false, false) => next,
        };
    }
}
