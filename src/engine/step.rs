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
        /// An instruction that sets their address, to go in the same write.
        address: Option<u8>,
    },
}
