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
mod error;
mod geometry;
pub mod layout;
mod modes;
pub mod screen;
#[cfg(feature = "embedded-io")]
mod stream;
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
pub use stream::Terminal;

/// Makes the code in the manual run as doctests.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($page:ident)+) => {$(
            #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
            mod $page {}
        )+};
    }

    pages!(architecture diagnosis ks0066 ks0090i ks0094 migrating power screen streams testing text troubleshooting wiring);
}
