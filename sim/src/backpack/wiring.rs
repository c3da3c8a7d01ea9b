//! Which expander bit goes to which line.

use crate::line::Line;

/// The level of an expander bit that lights a backlight.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Polarity {
    /// High is on, through an NPN transistor whose base makes a weakly high pin read low.
    ActiveHigh,
    /// Low is on.
    ActiveLow,
}

/// How a backpack connects its expander to the display.
///
/// Bits are 0-7, or on an MCP23017 0-7 for port A and 8-15 for port B. Every method panics on
/// a bit above 15 or one that is already used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Wiring {
    pub(super) lines: [Option<Line>; 16],
    pub(super) inverted: u16,
    pub(super) on_npn_bases: u16,
    pub(crate) buttons: u16,
}

impl Wiring {
    /// The common PCF8574 backpack (YwRobot, DFRobot, SainSmart).
    pub const COMMON: Self =
        Self::new(0, 2, [4, 5, 6, 7]).with_rw(1).with_backlight(3, Polarity::ActiveHigh);
    /// The mjkdz PCF8574 backpack.
    pub const MJKDZ: Self =
        Self::new(6, 4, [0, 1, 2, 3]).with_rw(5).with_backlight(7, Polarity::ActiveLow);
    /// A PCF8574 backpack on a 40x4, with the second strobe in place of RW.
    pub const DUAL_40X4: Self =
        Self::new(0, 2, [4, 5, 6, 7]).with_second_enable(1).with_backlight(3, Polarity::ActiveHigh);
    /// The MCP23008 of the Adafruit backpack.
    pub const ADAFRUIT_I2C: Self =
        Self::new(1, 2, [3, 4, 5, 6]).with_backlight(7, Polarity::ActiveHigh);
    /// The 74HC595 of the Adafruit backpack.
    pub const ADAFRUIT_SPI: Self =
        Self::new(1, 2, [6, 5, 4, 3]).with_backlight(7, Polarity::ActiveHigh);
    /// The MCP23017 of the Adafruit RGB shield.
    pub const ADAFRUIT_RGB_SHIELD: Self = Self::new(15, 13, [12, 11, 10, 9])
        .with_rw(14)
        .with_rgb_backlight([6, 7, 8], Polarity::ActiveLow);

    /// The bits of RS, E and D4-D7. RW is tied low and the backlight always on.
    pub const fn new(rs: u8, e: u8, [d4, d5, d6, d7]: [u8; 4]) -> Self {
        Self { lines: [None; 16], inverted: 0, on_npn_bases: 0, buttons: 0 }
            .with(rs, Line::Rs)
            .with(e, Line::E)
            .with(d4, Line::D4)
            .with(d5, Line::D5)
            .with(d6, Line::D6)
            .with(d7, Line::D7)
    }

    /// Connects RW.
    #[must_use]
    pub const fn with_rw(self, bit: u8) -> Self {
        self.with(bit, Line::Rw)
    }

    /// Connects the strobe of a 40x4's lower controller.
    #[must_use]
    pub const fn with_second_enable(self, bit: u8) -> Self {
        self.with(bit, Line::E2)
    }

    /// Connects a backlight of one colour.
    #[must_use]
    pub const fn with_backlight(self, bit: u8, polarity: Polarity) -> Self {
        self.with_light(bit, Line::Backlight, polarity)
    }

    /// Connects the red, green and blue of an RGB backlight.
    #[must_use]
    pub const fn with_rgb_backlight(self, [red, green, blue]: [u8; 3], polarity: Polarity) -> Self {
        self.with_light(red, Line::Red, polarity)
            .with_light(green, Line::Green, polarity)
            .with_light(blue, Line::Blue, polarity)
    }

    /// Makes the backlight that is connected so far put no load on its pins, as a FET does.
    /// They then read high on a PCF8574 whatever their polarity.
    #[must_use]
    pub const fn with_unloaded_backlight(self) -> Self {
        Self { on_npn_bases: 0, ..self }
    }

    /// Connects a button from each of these bits to ground, for [`Sim::press`](crate::Sim::press).
    /// The RGB shield has them on 0 to 4.
    #[must_use]
    pub const fn with_buttons(mut self, bits: &[u8]) -> Self {
        let [bit, rest @ ..] = bits else { return self };
        self.assert_free(*bit);
        self.buttons |= 1 << *bit;
        self.with_buttons(rest)
    }

    const fn with_light(self, bit: u8, line: Line, polarity: Polarity) -> Self {
        let mut wiring = self.with(bit, line);
        match polarity {
            Polarity::ActiveHigh => wiring.on_npn_bases |= 1 << bit,
            Polarity::ActiveLow => wiring.inverted |= 1 << bit,
        }
        wiring
    }

    const fn with(mut self, bit: u8, line: Line) -> Self {
        self.assert_free(bit);
        self.lines[bit as usize] = Some(line);
        self
    }

    const fn assert_free(&self, bit: u8) {
        assert!(bit < 16, "an expander has at most 16 bits");
        let free = self.lines[bit as usize].is_none() && self.buttons >> bit & 1 == 0;
        assert!(free, "an expander bit is used twice");
    }
}
