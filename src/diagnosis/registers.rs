//! Knows the MCP23008 and MCP23017 by their registers, none of which is written.

use super::Device;

/// The register map of an MCP23017, and the start of it again.
pub type Dump = [u8; 24];

pub const MCP23008_IOCON: u8 = 0x05;
/// It is also at the next address.
pub const MCP23017_IOCON: u8 = 0x0A;
const SEQOP: u8 = 0x20;

/// Whether the register address seems to stand still, or to go to and fro in a pair.
pub fn is_byte_mode(dump: &Dump) -> bool {
    repeats(dump, 2)
}

/// A chip whose address counts up gives its size away by going round.
pub fn in_sequential_mode(dump: &Dump) -> Device {
    let pair = |at: u8| [0, 1].map(|n| dump.get(usize::from(at) + n).copied().unwrap_or(0xFF));
    let [iocon, _] = pair(MCP23008_IOCON);
    if repeats(dump, 11) && is_mcp23008_iocon([iocon; 2], 0) {
        Device::Mcp23008
    } else if repeats(dump, 22) && is_mcp23017_iocon(pair(MCP23017_IOCON), 0) {
        Device::Mcp23017
    } else {
        Device::Unknown
    }
}

/// Takes two bytes from where each chip has its IOCON. An MCP23008's latch can look like the other.
pub fn in_byte_mode(as_mcp23008: [u8; 2], as_mcp23017: [u8; 2]) -> Device {
    if is_mcp23008_iocon(as_mcp23008, SEQOP) {
        Device::Mcp23008
    } else if is_mcp23017_iocon(as_mcp23017, SEQOP) {
        Device::Mcp23017
    } else {
        Device::Unknown
    }
}

/// Bits 7, 6 and 0 do not exist.
const fn is_mcp23008_iocon([first, second]: [u8; 2], mode: u8) -> bool {
    first == second && first & (0xC1 | SEQOP) == mode
}

/// Bit 0 does not exist, and bit 7 would have moved the register.
const fn is_mcp23017_iocon([first, second]: [u8; 2], mode: u8) -> bool {
    first == second && first & (0x81 | SEQOP) == mode
}

fn repeats(dump: &Dump, period: usize) -> bool {
    dump.iter().zip(dump.iter().skip(period)).all(|(early, late)| early == late)
}
