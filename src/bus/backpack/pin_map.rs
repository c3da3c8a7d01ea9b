//! Which expander bit drives which line of the display.

use super::Color;
use crate::InputError;
use crate::bus::Controllers;

/// The level that switches a backlight on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Polarity {
    /// On when the bit is 1.
    ActiveHigh,
    /// On when the bit is 0.
    ActiveLow,
}

/// The wiring of an expander with `PORTS` ports of eight bits to a display with `ENABLES` E lines.
///
/// On an MCP23017, bits 0-7 are A0-A7 and bits 8-15 are B0-B7.
///
/// ```
/// use char_lcd::bus::{PinMap, Polarity};
///
/// let map: PinMap =
///     PinMap::new(6, 4, [0, 1, 2, 3])?.with_rw(5)?.with_backlight(7, Polarity::ActiveLow)?;
/// assert_eq!(map, PinMap::MJKDZ);
/// # Ok::<(), char_lcd::InputError>(())
/// ```
///
/// # Errors
///
/// Each step refuses a bit that is taken ([`InputError::BitUsedTwice`]) or that the expander
/// lacks ([`InputError::NoSuchBit`]).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap<const PORTS: usize = 1, const ENABLES: u8 = 1> {
    data: Nibbles<PORTS>,
    rs: Mask<PORTS>,
    rw: Mask<PORTS>,
    enables: [Mask<PORTS>; 2],
    /// Red, green and blue. A plain backlight is all three.
    lights: [Mask<PORTS>; 3],
    polarity: Polarity,
}

impl PinMap {
    /// The PCF8574 boards of YwRobot, DFRobot, SainSmart and most others.
    pub const COMMON: Self = Self { rw: Mask::of(1), ..Self::with_light_at(0, 2, [4, 5, 6, 7], 3) };
    /// The mjkdz PCF8574 board.
    pub const MJKDZ: Self = Self {
        rw: Mask::of(5),
        polarity: Polarity::ActiveLow,
        ..Self::with_light_at(6, 4, [0, 1, 2, 3], 7)
    };
    /// The MCP23008 side of the Adafruit I2C/SPI backpack.
    pub const ADAFRUIT_I2C: Self = Self::with_light_at(1, 2, [3, 4, 5, 6], 7);
    /// The 74HC595 side of the Adafruit I2C/SPI backpack.
    pub const ADAFRUIT_SPI: Self = Self::with_light_at(1, 2, [6, 5, 4, 3], 7);
}

impl PinMap<1, 2> {
    /// The common PCF8574 board on a 40x4, with the second E in place of RW.
    pub const DUAL_40X4: Self =
        Self { enables: [Mask::of(2), Mask::of(1)], ..Self::with_light_at(0, 2, [4, 5, 6, 7], 3) };
}

impl PinMap<2> {
    /// The Adafruit RGB shield. Its buttons on A0-A4 stay inputs.
    pub const ADAFRUIT_RGB_SHIELD: Self = Self {
        rw: Mask::of(14),
        lights: [Mask::of(6), Mask::of(7), Mask::of(8)],
        polarity: Polarity::ActiveLow,
        ..Self::without_light(15, 13, [12, 11, 10, 9])
    };
}

impl<const PORTS: usize> PinMap<PORTS> {
    /// The lines that every backpack has: RS, E and `[D4, D5, D6, D7]`.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Result<Self, InputError> {
        let [d4, d5, d6, d7] = data;
        Self::without_light(rs, e, data).checked(0, &[rs, e, d4, d5, d6, d7])
    }

    /// Adds the E line of the lower half of a 40x4.
    pub const fn with_second_enable(self, bit: u8) -> Result<PinMap<PORTS, 2>, InputError> {
        let Self { data, rs, rw, enables: [first, _], lights, polarity } = self;
        PinMap { data, rs, rw, enables: [first, Mask::of(bit)], lights, polarity }
            .checked(self.outputs(), &[bit])
    }
}

impl<const ENABLES: u8> PinMap<2, ENABLES> {
    /// Adds a backlight with `[red, green, blue]` bits.
    pub const fn with_rgb_backlight(
        self,
        bits: [u8; 3],
        polarity: Polarity,
    ) -> Result<Self, InputError> {
        let lights = [Mask::of(bits[0]), Mask::of(bits[1]), Mask::of(bits[2])];
        Self { lights, polarity, ..self }.checked(self.outputs(), &bits)
    }
}

impl<const PORTS: usize, const ENABLES: u8> PinMap<PORTS, ENABLES> {
    /// Adds RW. It is low for every strobe, except to read through a PCF8574.
    ///
    /// A board that wires RW needs this: otherwise RW stays high, and nothing is ever written.
    pub const fn with_rw(self, bit: u8) -> Result<Self, InputError> {
        Self { rw: Mask::of(bit), ..self }.checked(self.outputs(), &[bit])
    }

    /// Adds a backlight.
    pub const fn with_backlight(self, bit: u8, polarity: Polarity) -> Result<Self, InputError> {
        Self { lights: [Mask::of(bit); 3], polarity, ..self }.checked(self.outputs(), &[bit])
    }

    /// RS, E and D4-D7 alone. The bits are not checked.
    const fn without_light(rs: u8, e: u8, data: [u8; 4]) -> Self {
        Self {
            data: Nibbles(Mask::of_nibbles(data)),
            rs: Mask::of(rs),
            rw: Mask::NONE,
            enables: [Mask::of(e), Mask::NONE],
            lights: [Mask::NONE; 3],
            polarity: Polarity::ActiveHigh,
        }
    }

    /// The same, and a backlight that is active high.
    const fn with_light_at(rs: u8, e: u8, data: [u8; 4], light: u8) -> Self {
        Self { lights: [Mask::of(light); 3], ..Self::without_light(rs, e, data) }
    }

    /// This map, unless one of its new `bits` does not exist, is given twice or is `taken` already.
    const fn checked(self, mut taken: u16, mut bits: &[u8]) -> Result<Self, InputError> {
        while let [bit, rest @ ..] = bits {
            match Mask::<PORTS>::of(*bit).bits() {
                0 => return Err(InputError::NoSuchBit),
                mask if taken & mask != 0 => return Err(InputError::BitUsedTwice),
                mask => taken |= mask,
            }
            bits = rest;
        }
        Ok(self)
    }

    /// The mask of `bit`, if the expander has it and this map does not use it.
    pub(crate) const fn spare(&self, bit: u8) -> Result<u16, InputError> {
        match self.checked(self.outputs(), &[bit]) {
            Ok(_) => Ok(Mask::<PORTS>::of(bit).bits()),
            Err(error) => Err(error),
        }
    }

    /// Every bit that is wired.
    pub(crate) const fn outputs(&self) -> u16 {
        let lines = self.rs() | self.rw() | self.enable(Controllers::Both);
        lines | self.data(0x0F) | self.lights()
    }

    /// The bits of the backlight, in all its colours.
    pub(crate) const fn lights(&self) -> u16 {
        self.lights_for(Color::White)
    }

    /// The bits of the backlight that `color` switches on.
    const fn lights_for(&self, color: Color) -> u16 {
        let [red, green, blue] = self.lights;
        let red = if color.contains(Color::Red) { red.bits() } else { 0 };
        let green = if color.contains(Color::Green) { green.bits() } else { 0 };
        let blue = if color.contains(Color::Blue) { blue.bits() } else { 0 };
        red | green | blue
    }

    pub(crate) const fn rs(&self) -> u16 {
        self.rs.bits()
    }

    pub(crate) const fn rw(&self) -> u16 {
        self.rw.bits()
    }

    pub(crate) const fn enable(&self, controllers: Controllers) -> u16 {
        let [first, second] = self.enables;
        match controllers {
            Controllers::First => first.bits(),
            Controllers::Second => second.bits(),
            Controllers::Both => first.bits() | second.bits(),
        }
    }

    /// The port bits that put the low four bits of `nibble` on D4-D7.
    #[expect(clippy::indexing_slicing, reason = "four bits index sixteen masks")]
    pub(crate) const fn data(&self, nibble: u8) -> u16 {
        self.data.0[(nibble & 0x0F) as usize].bits()
    }

    /// The nibble on the data lines of `port`.
    pub(crate) fn nibble(&self, port: u16) -> u8 {
        [1, 2, 4, 8].into_iter().filter(|&line| port & self.data(line) != 0).sum()
    }

    /// The port value between transfers, with the backlight in `color`, or off for `None`. Only E
    /// is low, and those bits of the backlight that have to be.
    pub(crate) const fn at_rest(&self, color: Option<Color>) -> u16 {
        let lit = match color {
            Some(color) => self.lights_for(color),
            None => 0,
        };
        let low = match self.polarity {
            Polarity::ActiveHigh => self.lights() & !lit,
            Polarity::ActiveLow => lit,
        };
        !(low | self.enable(Controllers::Both))
    }
}

/// The port bits for each value of D4-D7, so that sending a nibble takes one look-up. It is aligned
/// so that moving a bus needs no `memcpy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// For the budget of flash.
#[repr(align(4))]
struct Nibbles<const PORTS: usize>([Mask<PORTS>; 16]);

/// The port bits of one line or a few, in as many bytes as the expander has ports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Mask<const PORTS: usize>([u8; PORTS]);

impl<const PORTS: usize> Mask<PORTS> {
    const NONE: Self = Self([0; PORTS]);

    /// The mask of one bit, or [`Self::NONE`] for a bit that the expander lacks.
    const fn of(bit: u8) -> Self {
        Self::NONE.with(bit)
    }

    /// The mask for each value of four lines.
    #[expect(clippy::indexing_slicing, reason = "the loops stay within both arrays")]
    const fn of_nibbles(bits: [u8; 4]) -> [Self; 16] {
        let (mut masks, mut index) = ([Self::NONE; 16], 0);
        // Each of the four lines, in each of the sixteen values. A const fn cannot use `for`.
        while index < 16 * 4 {
            let (nibble, line) = (index / 4, index % 4);
            if nibble >> line & 1 != 0 {
                masks[nibble] = masks[nibble].with(bits[line]);
            }
            index += 1;
        }
        masks
    }

    const fn with(self, bit: u8) -> Self {
        let mut bytes = self.0;
        let ports: &mut [u8] = &mut bytes;
        match (ports, bit / 8) {
            ([port, ..], 0) | ([_, port, ..], 1) => *port |= 1 << (bit % 8),
            _ => {}
        }
        Self(bytes)
    }

    const fn bits(self) -> u16 {
        match *self.0.as_slice() {
            [] => 0,
            [a] => a as u16,
            [a, b, ..] => u16::from_le_bytes([a, b]),
        }
    }
}
