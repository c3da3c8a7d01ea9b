//! Boards with a descendant of the KS0066.

use char_lcd::bus::{LedDriver, NativeI2c, Serial, WithChipSelect, WithLedDriver, WithReset};
use char_lcd::chip::ks0066::Timing;
use char_lcd::chip::{Aip31068, Compatible, Ks0066, St7036};
use char_lcd::{CharLcd, Geometry, asynch};
use char_lcd_sim::{self as sim, BacklightChip, Line, Panel, Sim, St703xInterface};

use super::{Driver, Flavor, Flex, boxed, gpio, m6800};

/// A WS0010 in the Russian font, in character mode with its power on.
pub const fn ws0010(geometry: Geometry) -> Compatible {
    let core = Ks0066::new(geometry).with_timing(Timing::SAFE.with_clear_us(6200));
    Compatible::new(core, &[0x2A, 0x17]).with_zero_nibbles(5)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Descendant {
    /// An AiP31068 at 400 kHz, which is not declared, and a PCA9632.
    GroveV4,
    /// The same at 250 kHz, and an SGM31323.
    GroveV5,
    Aip31068At100k,
    St7036Gpio4,
    /// With chip select.
    St7036BusyFlag8,
    /// With XRESET.
    St7036Spi,
    St7036I2c,
    Ws0010,
}

impl Descendant {
    pub const ALL: [Self; 8] = [
        Self::GroveV4,
        Self::GroveV5,
        Self::Aip31068At100k,
        Self::St7036Gpio4,
        Self::St7036BusyFlag8,
        Self::St7036Spi,
        Self::St7036I2c,
        Self::Ws0010,
    ];

    pub fn st703x_interface(self) -> Option<St703xInterface> {
        match self {
            Self::St7036Gpio4 | Self::St7036BusyFlag8 => Some(St703xInterface::Parallel),
            Self::St7036Spi => Some(St703xInterface::Spi),
            Self::St7036I2c => Some(St703xInterface::I2c(0x3C)),
            _ => None,
        }
    }

    /// The display, as slow as its sheet allows.
    pub fn sim(self, seed: u64) -> Sim {
        if let Some(interface) = self.st703x_interface() {
            let chip = sim::St703x::st7036(16, 3, interface);
            return Sim::new(chip.with_oscillator_khz(350).with_seed(seed));
        }
        let panel = Panel::new(20, 4);
        if self == Self::Ws0010 {
            return Sim::new(sim::Ws0010::new(panel).with_sticky_bus_width().with_seed(seed));
        }
        let sim = Sim::new(sim::Aip31068::new(panel).with_oscillator_khz(190).with_seed(seed));
        match self {
            Self::GroveV4 => sim.fit_backlight(BacklightChip::Pca9633(0x62)),
            Self::GroveV5 => sim.fit_backlight(BacklightChip::Sgm31323),
            _ => {}
        }
        sim
    }

    pub fn connect(self, sim: &Sim, flavor: Flavor) -> Box<dyn Driver> {
        let i2c = |hz, address| NativeI2c::new(sim.i2c(hz).with_write_lengths(1..=32), address);
        let declared = |hz| i2c(hz, 0x3E).with_clock_hz(hz);
        let (aip31068, st7036) = (Aip31068::new(Geometry::LCD_20X4), St7036::DOGM163_3V);
        match self {
            Self::GroveV4 => {
                boxed!(
                    sim,
                    WithLedDriver::new(i2c(400_000, 0x3E), LedDriver::GroveV4),
                    aip31068,
                    flavor
                )
            }
            Self::GroveV5 => {
                boxed!(
                    sim,
                    WithLedDriver::new(declared(250_000), LedDriver::GroveV5),
                    aip31068,
                    flavor
                )
            }
            Self::Aip31068At100k => boxed!(sim, declared(100_000), aip31068, flavor),
            Self::St7036Gpio4 => boxed!(sim, gpio(sim), st7036, flavor),
            Self::St7036BusyFlag8 => {
                let bus = m6800(sim, sim.data8().map(Flex)).with_rw(sim.pin(Line::Rw));
                boxed!(sim, WithChipSelect::new(bus, sim.pin(Line::Csb)), st7036, flavor)
            }
            Self::St7036Spi => {
                let bus =
                    Serial::new(sim.spi(3_000_000), sim.pin(Line::Rs)).with_clock_hz(3_000_000);
                boxed!(sim, WithReset::new(bus, sim.pin(Line::Reset)), st7036, flavor)
            }
            Self::St7036I2c => boxed!(sim, i2c(300_000, 0x3C), st7036, flavor),
            Self::Ws0010 => boxed!(sim, gpio(sim), ws0010(Geometry::LCD_20X4), flavor),
        }
    }
}
