//! Handing out the peripherals that a driver runs on.

use super::Sim;
use crate::backpack::{Expander, Wiring};
use crate::hal::{Delay, DelayKind, I2c, OutputStage, Pin, Rounding, Spi, SpiTarget};
use crate::line::Line;
use crate::time::Hertz;

/// Hardware for a driver.
///
/// To restart the MCU, take the hardware again: the display and its backpack keep their state.
/// These methods panic on a rate of 0 Hz, on a wiring with more bits than its expander, and on
/// a second backpack that differs from the first.
impl Sim {
    /// A push-pull output on `line`, starting high if the line is active low and otherwise low.
    ///
    /// Lines that no pin takes stay tied: RW and CSB low, and RD, reset, data and backlight high.
    pub fn pin(&self, line: Line) -> Pin {
        Pin::new(self.clone(), line, OutputStage::PushPull)
    }

    /// An open-drain pin with a pull-up, which reads the display while it is set high.
    /// On a data line it starts high.
    pub fn open_drain_pin(&self, line: Line) -> Pin {
        Pin::new(self.clone(), line, OutputStage::OpenDrain)
    }

    /// Push-pull pins on D4 to D7.
    pub fn data4(&self) -> [Pin; 4] {
        std::array::from_fn(|n| self.pin(Line::DATA[4 + n]))
    }

    /// Push-pull pins on D0 to D7.
    pub fn data8(&self) -> [Pin; 8] {
        Line::DATA.map(|line| self.pin(line))
    }

    /// A delay that is exact to the nanosecond.
    pub fn delay(&self) -> Delay {
        self.delay_like(DelayKind::Exact)
    }

    /// A delay with the flaw of a real HAL.
    pub fn delay_like(&self, kind: DelayKind) -> Delay {
        Delay::like(self.clone(), kind)
    }

    /// A delay that rounds each wait up to whole ticks of a timer at this rate.
    pub fn tick_delay(&self, hz: u32) -> Delay {
        Delay::new(self.clone(), Rounding::Up(Hertz::new(hz)))
    }

    /// A timer that rounds up to whole ticks, but counts the tick in progress as one.
    ///
    /// Every call meets the worst case, in which that tick has 1 ns left.
    pub fn early_tick_delay(&self, hz: u32) -> Delay {
        Delay::new(self.clone(), Rounding::Early(Hertz::new(hz)))
    }

    /// The I2C bus, on which a chip with I2C of its own needs nothing more.
    pub fn i2c(&self, clock_hz: u32) -> I2c {
        I2c::new(self.clone(), Hertz::new(clock_hz))
    }

    /// An SPI device on CSB, SCL and SI of a serial KS0094, ST7032 or ST7036.
    /// RS is a separate [`pin`](Self::pin).
    pub fn spi(&self, clock_hz: u32) -> Spi {
        Spi::new(self.clone(), SpiTarget::Chip, Hertz::new(clock_hz))
    }

    /// Fits a PCF8574 backpack, whose outputs start high, and gives the I2C bus.
    pub fn pcf8574(&self, address: u8, wiring: Wiring, clock_hz: u32) -> I2c {
        self.fitted(Expander::Pcf8574(address), wiring).i2c(clock_hz)
    }

    /// Fits an MCP23008 backpack, whose pins start as inputs, and gives the I2C bus.
    pub fn mcp23008(&self, address: u8, wiring: Wiring, clock_hz: u32) -> I2c {
        self.fitted(Expander::Mcp23008(address), wiring).i2c(clock_hz)
    }

    /// Fits an MCP23017 backpack, whose pins start as inputs, and gives the I2C bus.
    pub fn mcp23017(&self, address: u8, wiring: Wiring, clock_hz: u32) -> I2c {
        self.fitted(Expander::Mcp23017(address), wiring).i2c(clock_hz)
    }

    /// Fits a 74HC595 backpack, which latches the last byte of each transaction.
    pub fn hc595(&self, wiring: Wiring, clock_hz: u32) -> Spi {
        let sim = self.fitted(Expander::Hc595, wiring).clone();
        Spi::new(sim, SpiTarget::Backpack, Hertz::new(clock_hz))
    }

    fn fitted(&self, expander: Expander, wiring: Wiring) -> &Self {
        self.with_module(|module| module.fit(expander, wiring));
        self
    }
}
