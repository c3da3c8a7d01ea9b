//! Tells an MCP23008 from an MCP23017 by reading its registers. None is written.
//!
//! Both have a register IOCON, whose bit SEQOP chooses between two modes. In *sequential mode*, as
//! after power-on, the register address counts up with each byte. In *byte mode*, which the driver
//! sets, it does not.

use super::Device;

/// One long read from register 0. It covers all of an MCP23017's registers, and the first two
/// again.
pub type Dump = [u8; 24];

pub const MCP23008_IOCON: u8 = 0x05;
/// It is also at the next address.
pub const MCP23017_IOCON: u8 = 0x0A;
const MCP23008_REGISTERS: usize = 11;
const MCP23017_REGISTERS: usize = 22;

/// A bit of IOCON, and its value in each mode.
const SEQOP: u8 = 0x20;
const SEQUENTIAL_MODE: u8 = 0;
const BYTE_MODE: u8 = SEQOP;

/// Whether the register address seems to stand still, or to go to and fro in a pair.
pub fn is_byte_mode(dump: &Dump) -> bool {
    repeats(dump, 2)
}

/// The address goes back to 0 after the last register, so the dump repeats with the chip's size.
pub fn in_sequential_mode(dump: &Dump) -> Device {
    let pair = |at: u8| [0, 1].map(|n| dump.get(usize::from(at) + n).copied().unwrap_or(0xFF));
    let [iocon, _] = pair(MCP23008_IOCON);
    if repeats(dump, MCP23008_REGISTERS) && is_mcp23008_iocon([iocon; 2], SEQUENTIAL_MODE) {
        Device::Mcp23008
    } else if repeats(dump, MCP23017_REGISTERS)
        && is_mcp23017_iocon(pair(MCP23017_IOCON), SEQUENTIAL_MODE)
    {
        Device::Mcp23017
    } else {
        Device::Unknown
    }
}

/// Takes two bytes that were read from where each chip has its IOCON.
///
/// The MCP23008 is tried first. Its output latch is where an MCP23017 has IOCON, and can look like
/// that.
pub fn in_byte_mode(as_mcp23008: [u8; 2], as_mcp23017: [u8; 2]) -> Device {
    if is_mcp23008_iocon(as_mcp23008, BYTE_MODE) {
        Device::Mcp23008
    } else if is_mcp23017_iocon(as_mcp23017, BYTE_MODE) {
        Device::Mcp23017
    } else {
        Device::Unknown
    }
}

/// Whether two reads could both be of an MCP23008's IOCON, in `mode`.
const fn is_mcp23008_iocon([first, second]: [u8; 2], mode: u8) -> bool {
    // Bits 7, 6 and 0 do not exist.
    const ALWAYS_ZERO: u8 = 0b1100_0001;
    first == second && first & (ALWAYS_ZERO | SEQOP) == mode
}

/// The same for an MCP23017.
const fn is_mcp23017_iocon([first, second]: [u8; 2], mode: u8) -> bool {
    // Bit 0 does not exist. Bit 7 is BANK, which would have moved the register elsewhere.
    const ALWAYS_ZERO: u8 = 0b1000_0001;
    first == second && first & (ALWAYS_ZERO | SEQOP) == mode
}

fn repeats(dump: &Dump, period: usize) -> bool {
    dump.iter().zip(dump.iter().skip(period)).all(|(early, late)| early == late)
}
