//! Bytes from a UART or a socket, as a terminal shows them.
//!
//! They pass through `decoder`, `parser` and `interpreter`, and then `buffered` draws them on a
//! screen, or `direct` makes work of them for a driver.

pub mod buffered;
mod charsets;
mod command;
mod decoder;
pub mod direct;
pub mod effect;
mod interpreter;
mod parser;
