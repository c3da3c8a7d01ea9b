//! The LED drivers that light an I2C module, and what to write to them.

use heapless::Vec;

use super::NativeI2c;
use crate::Switch;

/// The LED driver on a module's board, which shares the I2C bus with its display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LedDriver {
    /// Grove RGB up to v4: a PCA9632 at `0x62`.
    GroveV4,
    /// Grove RGB v5: an SGM31323 at `0x30`. From other drivers.
    GroveV5,
    /// DFRobot V1.0, in RGB or one colour: a PCA9633 at `0x60`.
    DfRobotV1,
    /// Waveshare LCD1602 RGB: a PCA9633 at `0x60`. From other drivers.
    WaveshareRgb,
    /// Waveshare LCD1602 I2C, in one colour: an SN3193 at `0x6B`. From its maker's driver.
    WaveshareMono,
}

/// A [`NativeI2c`] bus and the LED driver beside its AiP31068. By default the light starts on and
/// white.
///
/// Every start-up sets the LED driver up again, since it loses its power with the display. If it
/// does not answer, every call fails.
#[derive(Debug)]
pub struct WithLedDriver<I2C> {
    pub(crate) bus: NativeI2c<I2C>,
    pub(crate) chip: LedDriver,
    pub(crate) light: Light,
}

#[derive(Clone, Copy, Debug)]
pub struct Light {
    pub switch: Switch,
    pub rgb: [u8; 3],
}

impl<I2C> WithLedDriver<I2C> {
    /// Adds `chip` to `bus`.
    pub const fn new(bus: NativeI2c<I2C>, chip: LedDriver) -> Self {
        Self { bus, chip, light: Light { switch: Switch::On, rgb: [u8::MAX; 3] } }
    }

    /// Sets the backlight to start with. `Off` keeps it dark from the first byte.
    #[must_use]
    pub const fn with_backlight(mut self, light: Switch) -> Self {
        self.light.switch = light;
        self
    }

    /// Sets the levels to start with, as [`set_backlight_rgb`](crate::CharLcd::set_backlight_rgb)
    /// takes them.
    #[must_use]
    pub const fn with_backlight_rgb(mut self, rgb: [u8; 3]) -> Self {
        self.light.rgb = rgb;
        self
    }

    /// Hands back the display's bus.
    pub fn release(self) -> NativeI2c<I2C> {
        self.bus
    }
}

/// Writes of one length, end to end. Each starts with a register.
pub struct Writes {
    bytes: Vec<u8, 9>,
    length: usize,
}

impl Writes {
    fn one(bytes: &[u8]) -> Self {
        Self { bytes: Vec::from_slice(bytes).unwrap_or_default(), length: bytes.len() }
    }

    fn pairs(pairs: &[[u8; 2]]) -> Self {
        Self { length: 2, ..Self::one(pairs.as_flattened()) }
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes.chunks(self.length.max(1))
    }
}

// PCA9633, Tables 6 to 13.
const MODE1: u8 = 0x00;
const FROM_MODE2: u8 = 0x81;
const LEDOUT: u8 = 0x08;
const THREE_BY_PWM: u8 = 0b10_10_10;

impl LedDriver {
    pub(crate) const fn address(self) -> u8 {
        match self {
            Self::GroveV4 => 0x62,
            Self::GroveV5 => 0x30,
            Self::DfRobotV1 | Self::WaveshareRgb => 0x60,
            Self::WaveshareMono => 0x6B,
        }
    }

    /// What gives a running chip this light.
    pub(crate) fn show(self, light: Light) -> Writes {
        let rgb @ [red, green, blue] = if light.switch.is_on() { light.rgb } else { [0; 3] };
        match self {
            Self::GroveV5 => {
                // Its levels are 192 steps of current, of which the lowest still glows.
                let step = |level: u8| (u16::from(level) * 3 / 4) as u8;
                let lit = rgb.iter().rev().fold(0, |bits, &level| bits << 2 | u8::from(level > 0));
                Writes::pairs(&[[6, step(red)], [7, step(green)], [8, step(blue)], [4, lit]])
            }
            // A write to 07h latches the level.
            Self::WaveshareMono => Writes::pairs(&[[4, red.max(green).max(blue)], [7, 0]]),
            _ if rgb == [0; 3] => Writes::one(&[LEDOUT, 0]),
            // Open drain, four levels, and the group's registers as they are after a reset.
            _ => Writes::one(&[FROM_MODE2, 0, blue, green, red, 0, 0xFF, 0, THREE_BY_PWM]),
        }
    }

    /// What takes a chip from power-on to this light, and does not make a lit one flicker.
    pub(crate) fn start(self, light: Light) -> [Writes; 2] {
        match self {
            Self::GroveV5 => [Writes::pairs(&[]), self.show(light)],
            Self::WaveshareMono => [Writes::pairs(&[[0, 0x20], [2, 0], [3, 0]]), self.show(light)],
            // It is woken last, since its levels may not be written for 500 µs after that.
            _ => [self.show(light), Writes::one(&[MODE1, 0])],
        }
    }
}
