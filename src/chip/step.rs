//! The unit of work that chips hand to the I/O loop.

use super::address::Address;
use crate::bus::Register;

/// What a byte is, as far as the wait after it goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Instruction,
    Data,
    /// Clear or Return Home.
    Slow,
    /// The same, where the caller sits out the wait and not the bus.
    Unattended,
    /// An instruction to a chip whose width is not set yet.
    Wake,
}

impl Kind {
    pub const fn register(self) -> Register {
        if matches!(self, Self::Data) { Register::Data } else { Register::Instruction }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Write(Kind),
    Wait,
    /// Bring the lines to rest.
    Idle,
    /// Pulse the reset line.
    Reset,
}

#[derive(Debug)]
pub struct Step {
    pub action: Action,
    /// The step is for the controllers that have this address.
    pub to: Address,
    /// An instruction that sets an address, to go in one transfer with the data.
    pub address: Option<u8>,
    /// Zero, unless this is a wait.
    pub wait_us: u32,
    /// How many of the script's bytes a write takes. With none, it is `instruction`.
    pub count: usize,
    pub instruction: u8,
}

impl Step {
    pub const fn new() -> Self {
        let (action, to) = (Action::Wait, Address::NOWHERE);
        Self { action, to, address: None, wait_us: 0, count: 0, instruction: 0 }
    }
}
