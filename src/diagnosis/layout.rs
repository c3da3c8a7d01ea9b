//! The ways in which PCF8574 backpacks with RW are wired.

use crate::InputError;
use crate::bus::{PinMap, Polarity};

/// A wiring that the search tries: the number of the expander bit on each line. D5 to D7 are on the
/// three bits after D4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout {
    pub rs: u8,
    pub rw: u8,
    pub e: u8,
    pub d4: u8,
    pub light: u8,
}

/// The common board, mjkdz and LCDXIO.
pub const LAYOUTS: [Layout; 3] = [
    Layout { rs: 0, rw: 1, e: 2, d4: 4, light: 3 },
    Layout { rs: 6, rw: 5, e: 4, d4: 0, light: 7 },
    Layout { rs: 4, rw: 5, e: 6, d4: 0, light: 7 },
];

impl Layout {
    /// The port bits that put `nibble` on D4-D7.
    pub const fn data(self, nibble: u8) -> u8 {
        nibble << self.d4
    }

    /// It has the backlight only if the `polarity` is known.
    pub fn pin_map(self, polarity: Option<Polarity>) -> Result<PinMap, InputError> {
        let data = [0, 1, 2, 3].map(|line| self.d4 + line);
        let map = PinMap::new(self.rs, self.e, data)?.with_rw(self.rw)?;
        polarity.map_or(Ok(map), |polarity| map.with_backlight(self.light, polarity))
    }

    /// The backlight's polarity, if it shows in how the `pins` read while the backlight's bit is
    /// set high.
    ///
    /// The base of an NPN transistor then holds the pin low, and such a backlight is active high. A
    /// PNP does not, and nor does a FET of either kind, so a pin that reads high proves nothing.
    pub fn polarity(self, pins: u8) -> Option<Polarity> {
        (pins >> self.light & 1 == 0).then_some(Polarity::ActiveHigh)
    }
}
