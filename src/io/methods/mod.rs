//! The methods of [`CharLcd`]. Each checks its arguments, and then goes through the three parts of
//! a call that `run` has.

// The reference lists methods in this order. The blank lines keep rustfmt from sorting it.
mod starting;

mod print;

mod controls;
mod flush;
mod layout;

mod abilities;
mod board;
mod icon_chip;
mod ks0066;
mod ks0090i;
mod ks0094;
mod led_driver;
mod lines;
mod read;
mod slices;
mod solomon;
mod st703x;
#[cfg(feature = "embedded-io")]
mod stream;

use super::bus::{Expander, set_extras};
use super::{Bus, CAN_BE_DROPPED, CharLcd, DelayNs, I2c, Outcome, Park, ReadBus, twin};
