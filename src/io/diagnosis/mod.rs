//! The probes of the self-test and of the search for a backpack.

mod bench;
mod exchange;
mod find;
mod pin_map;
mod rewired;
mod self_test;

pub use find::find_backpack;

use super::delay::Guarded;
use super::{Bus, CharLcd, DelayNs, I2c, Outcome, ReadBus, twin};
