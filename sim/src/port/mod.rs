//! The chips' bus interfaces: they turn edges into transfers and check AC timing.

pub(crate) mod i2c;
pub(crate) mod parallel;
pub(crate) mod reset;
pub(crate) mod serial;
pub(crate) mod start_byte;
