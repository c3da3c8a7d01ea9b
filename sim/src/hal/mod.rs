//! The MCU's peripherals, behind the embedded-hal traits.
//!
//! The blocking traits run the async ones to the end, so the two cannot differ.

mod delay;
mod error;
mod executor;
mod i2c;
mod pin;
mod pwm;
mod spi;

pub(crate) use delay::Rounding;
pub use delay::{Delay, DelayKind};
pub use error::Error;
pub use executor::{block_on, cancel_at};
pub use i2c::I2c;
pub(crate) use pin::OutputStage;
pub use pin::Pin;
pub use pwm::Pwm;
pub use spi::Spi;
pub(crate) use spi::SpiTarget;
