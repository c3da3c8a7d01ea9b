//! The unit of work that chips hand to the I/O loop.

use heapless::Vec;

use crate::bus::{Controllers, Register};

/// An address and the longest row of a panel with two lines. A longer run takes another step.
pub const LONGEST_STEP: usize = 41;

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
    pub controllers: Controllers,
    /// An instruction that sets an address, to go in one transfer with the data.
    pub address: Option<u8>,
    /// Zero, unless this is a wait.
    pub wait_us: u32,
    pub bytes: Vec<u8, LONGEST_STEP>,
}

impl Step {
    pub const fn new() -> Self {
        let (action, controllers) = (Action::Wait, Controllers::Both);
        Self { action, controllers, address: None, wait_us: 0, bytes: Vec::new() }
    }
}
