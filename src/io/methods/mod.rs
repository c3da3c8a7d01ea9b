//! The methods of [`CharLcd`]. Each checks its arguments, and then goes through the three parts of
//! a call that `run` has.

mod board;
mod controls;
mod flush;
mod icon_chip;
mod ks0066;
mod ks0090i;
mod ks0094;
mod layout;
mod led_driver;
mod lines;
mod print;
mod read;
mod slices;
mod st703x;
mod starting;
#[cfg(feature = "embedded-io")]
mod stream;

use super::bus::{Expander, set_extras};
use super::{Bus, CAN_BE_DROPPED, CharLcd, DelayNs, I2c, Outcome, Park, ReadBus, twin};
