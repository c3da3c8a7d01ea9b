//! One thing to do to a chip: a transfer or a wait.

use crate::bus::{Controllers, Kind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Bring the lines of the bus to rest.
    Idle,
    /// Pulse the reset line.
    Reset,
    Wait {
        us: u32,
    },
    Byte {
        kind: Kind,
        to: Controllers,
        byte: u8,
    },
    /// Send the bytes that come with the step.
    Bytes {
        kind: Kind,
        to: Controllers,
    },
    /// The same for data that goes in one write with the instruction that sets its address.
    DataAt {
        to: Controllers,
        address: u8,
    },
}
