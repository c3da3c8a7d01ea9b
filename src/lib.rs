#![doc = include_str!("manual/links.md")]
#![doc = include_str!("../README.md")]
//!
//! ## Stability
//!
//! What this reference shows stays. The numeric values of enums, and the methods of supertraits
//! that it does not link to, are internal and may change.
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]
#![cfg_attr(docsrs, feature(doc_cfg))]
// Each of these is a way to panic.
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod bus;
mod canvas;
pub mod chip;
pub mod diagnosis;
mod driver;
mod engine;
mod error;
mod geometry;
pub mod layout;
#[cfg(any(doc, doctest))]
pub mod manual;
mod modes;
pub mod screen;
#[cfg(feature = "embedded-io")]
mod stream;
#[cfg(feature = "embedded-io")]
mod terminal;
pub mod text;
#[cfg(feature = "ufmt")]
mod ufmt;

pub use blocking::io::CharLcd;
pub use canvas::Canvas;
pub use driver::{Progress, Slice};
pub use error::{Error, InputError};
pub use geometry::{Geometry, LineMode};
pub use modes::{CursorStyle, Direction, EntryMode, Overflow, Switch};
#[cfg(feature = "embedded-io")]
pub use terminal::Terminal;
