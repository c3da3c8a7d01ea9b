//! LED drivers that share the I2C bus with a display, and light it.

mod pca9633;
mod undocumented;

use std::fmt::Debug;

use crate::chip::I2cTarget;
use pca9633::Pca9633;
use undocumented::{Part, Undocumented};

/// The LED driver on a module's board.
///
/// A module of one colour has its LED on the channel that reads as blue.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BacklightChip {
    /// A PCA9633 or PCA9632 at this address: 62h on a Grove up to v4, 60h from DFRobot and
    /// Waveshare. Red, green and blue are registers 04h, 03h and 02h.
    Pca9633(u8),
    /// An SGM31323 at 30h, as on the Grove v5: registers 06h, 07h and 08h.
    Sgm31323,
    /// An SN3193 at 6Bh: registers 06h, 05h and 04h.
    Sn3193,
}

impl BacklightChip {
    pub(crate) fn power_on(self) -> Box<dyn Light> {
        match self {
            Self::Pca9633(address) => Box::new(Pca9633::new(address)),
            Self::Sgm31323 => Box::new(Undocumented::new(Part::Sgm31323)),
            Self::Sn3193 => Box::new(Undocumented::new(Part::Sn3193)),
        }
    }
}

/// A powered LED driver.
pub(crate) trait Light: I2cTarget + Debug + Send {
    /// Red, green and blue.
    fn levels(&self) -> [u8; 3];

    /// Any stop on the bus.
    fn stop(&mut self) {}
}
