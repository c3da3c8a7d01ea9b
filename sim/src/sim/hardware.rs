//! Handing out the peripherals that a driver runs on.

use super::Sim;
use crate::backpack::{Expander, Wiring};
use crate::hal::{Delay, DelayKind, I2c, OutputStage, Pin, Pwm, Rounding, Spi, SpiTarget};
use crate::light::BacklightChip;
use crate::line::Line;
use crate::time::Hertz;

/// Hardware for a driver.
///
/// To restart the MCU, take the hardware again: the display and its backpack keep their state.
/// These methods panic on a rate of 0 Hz, on a wiring with more bits than its expander, and on
/// a second backpack or backlight chip that differs from the first.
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

    /// An SPI device on CSB, SCL and SI of a serial KS0094, ST7032, ST7036, US2066 or SSD1803A.
    /// Where the chip has RS, that is a separate [`pin`](Self::pin).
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

    /// Puts an LED driver on the I2C bus. From now on it alone sets the
    /// [`backlight`](Self::backlight), which starts dark.
    pub fn fit_backlight(&self, chip: BacklightChip) {
        self.with_module(|module| module.fit_light(chip));
    }

    /// A PWM channel on the backlight, starting at 0. It panics if `max_duty` is 0.
    pub fn pwm(&self, max_duty: u16) -> Pwm {
        Pwm::new(self.clone(), max_duty)
    }

    /// Holds down the button on this bit of the backpack. It panics without
    /// [such a button](Wiring::with_buttons).
    #[track_caller]
    pub fn press(&self, bit: u8) {
        let button = self.button(bit);
        self.with_module(|module| module.pressed |= button);
    }

    /// Lets go of a button that [`press`](Self::press) takes.
    #[track_caller]
    pub fn release(&self, bit: u8) {
        let button = self.button(bit);
        self.with_module(|module| module.pressed &= !button);
    }

    #[track_caller]
    fn button(&self, bit: u8) -> u16 {
        let buttons = self.with_module(|module| Some(module.backpack.as_ref()?.wiring.buttons));
        let button = buttons.unwrap_or(0) & 1_u16.unbounded_shl(bit.into());
        assert!(button != 0, "this display has no button on bit {bit}");
        button
    }

    fn fitted(&self, expander: Expander, wiring: Wiring) -> &Self {
        self.with_module(|module| module.fit(expander, wiring));
        self
    }
}
