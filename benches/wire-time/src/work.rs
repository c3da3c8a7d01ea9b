//! The pieces of work that are timed, with their targets and the drivers that can do them.

use std::fmt;

use char_lcd_sim::{Delay, Sim};

use crate::board::{FAST_I2C_HZ, I2C_HZ, Module, SLOWEST_KHZ, TYPICAL_KHZ};
use crate::measure::{Amount, Cost};
use crate::peers::{self, Peer};
use crate::{limit, ours};

pub struct Work {
    pub name: &'static str,
    pub module: Module,
    pub limit: Amount,
    pub target: Target,
    pub blocking: fn(&Sim) -> Cost,
    pub asynch: Option<fn(&Sim, Delay) -> Cost>,
    pub peers: &'static [Peer],
}

#[derive(Clone, Copy)]
pub enum Target {
    TimesLimit(f64),
    AtMost(Amount),
}

impl Work {
    /// The most that the work may cost, in the unit of its limit.
    pub fn allowance(&self) -> f64 {
        match self.target {
            Target::TimesLimit(factor) => factor * self.limit.value,
            Target::AtMost(amount) => amount.value,
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TimesLimit(factor) => write!(f, "{factor:.2}x"),
            Self::AtMost(amount) => amount.fmt(f),
        }
    }
}

pub fn all() -> Vec<Work> {
    samsung().into_iter().chain(descendants()).collect()
}

fn samsung() -> Vec<Work> {
    vec![
        Work {
            name: "20x4 frame, 4-bit GPIO, no settings",
            module: Module::Ks0066u,
            limit: limit::ks0066u_frame(SLOWEST_KHZ),
            target: Target::TimesLimit(1.15),
            blocking: |sim| ours::gpio(sim).frame(sim),
            asynch: Some(|sim, delay| ours::gpio(sim).async_frame(sim, delay)),
            peers: peers::ON_GPIO,
        },
        Work {
            name: "20x4 frame, 4-bit GPIO, exact delay",
            module: Module::Ks0066u,
            limit: limit::ks0066u_frame(SLOWEST_KHZ),
            target: Target::TimesLimit(1.05),
            blocking: |sim| ours::gpio(sim).exact().frame(sim),
            asynch: None,
            peers: &[],
        },
        Work {
            name: "20x4 frame, 4-bit GPIO, busy flag",
            module: Module::Ks0066u,
            limit: limit::ks0066u_frame(TYPICAL_KHZ),
            target: Target::TimesLimit(1.5),
            blocking: |sim| ours::busy_flag(sim).frame(sim),
            asynch: Some(|sim, delay| ours::busy_flag(sim).async_frame(sim, delay)),
            peers: &[],
        },
        Work {
            name: "20x4 frame, 4-bit GPIO, busy flag, exact delay",
            module: Module::Ks0066u,
            limit: limit::ks0066u_frame(TYPICAL_KHZ),
            target: Target::TimesLimit(1.15),
            blocking: |sim| ours::busy_flag(sim).exact().frame(sim),
            asynch: None,
            peers: peers::WITH_BUSY_FLAG,
        },
        Work {
            name: "20x4 frame, PCF8574 at 100 kHz",
            module: Module::Ks0066u,
            limit: limit::pcf8574_frame(),
            target: Target::TimesLimit(1.10),
            blocking: |sim| ours::pcf8574(sim).frame(sim),
            asynch: Some(|sim, delay| ours::pcf8574(sim).async_frame(sim, delay)),
            peers: peers::ON_PCF8574,
        },
        Work {
            name: "The same from a screen, in slices of two bytes",
            module: Module::Ks0066u,
            limit: limit::pcf8574_frame(),
            // Of the whole frame above.
            target: Target::AtMost(Amount::milliseconds(1.3 * 32.72)),
            blocking: ours::sliced_frame,
            asynch: None,
            peers: &[],
        },
        Work {
            name: "One digit of a buffered screen, PCF8574 at 100 kHz",
            module: Module::Ks0066u,
            limit: limit::pcf8574_digit(),
            target: Target::AtMost(Amount::milliseconds(1.2)),
            blocking: ours::changed_digit,
            asynch: None,
            peers: &[],
        },
        Work {
            name: "KS0094 4x16 frame, serial at 1 MHz",
            module: Module::Ks0094,
            limit: limit::ks0094_frame(),
            target: Target::TimesLimit(1.10),
            blocking: ours::ks0094_frame,
            asynch: None,
            peers: &[],
        },
        Work {
            name: "KS0090i 3x12 frame, I2C",
            module: Module::Ks0090i,
            limit: limit::ks0090i_frame(),
            target: Target::AtMost(Amount::i2c_clocks(450.0)),
            blocking: ours::ks0090i_frame,
            asynch: None,
            peers: &[],
        },
    ]
}

/// The KS0066's descendants, which share a target.
fn descendants() -> [Work; 6] {
    let work = |name, module, limit, blocking, peers| Work {
        name,
        module,
        limit,
        target: Target::TimesLimit(1.25),
        blocking,
        asynch: None,
        peers,
    };
    [
        work(
            "AiP31068 16x2 frame, I2C at 100 kHz",
            Module::Aip31068,
            limit::native_i2c_frame(limit::aip31068_frame(), I2C_HZ),
            ours::aip31068_frame::<I2C_HZ> as fn(&Sim) -> Cost,
            &const { peers::on_aip31068::<I2C_HZ>() }[..],
        ),
        work(
            "AiP31068 16x2 frame, I2C at 400 kHz",
            Module::Aip31068,
            limit::aip31068_frame(),
            ours::aip31068_frame::<FAST_I2C_HZ>,
            &const { peers::on_aip31068::<FAST_I2C_HZ>() },
        ),
        work(
            "ST7032i 16x2 frame, I2C at 100 kHz",
            Module::St7032i,
            limit::native_i2c_frame(limit::st7032_frame(), I2C_HZ),
            ours::st7032i_frame::<I2C_HZ>,
            &const { peers::on_st7032i::<I2C_HZ>() },
        ),
        work(
            "ST7032i 16x2 frame, I2C at 400 kHz",
            Module::St7032i,
            limit::native_i2c_frame(limit::st7032_frame(), FAST_I2C_HZ),
            ours::st7032i_frame::<FAST_I2C_HZ>,
            &const { peers::on_st7032i::<FAST_I2C_HZ>() },
        ),
        work(
            "ST7032 16x2 frame, SPI at 1 MHz",
            Module::St7032OnSpi,
            limit::st7032_frame(),
            ours::st7032_spi_frame,
            &[],
        ),
        work(
            "ST7032 16x2 frame, 4-bit GPIO, exact delay",
            Module::St7032OnPins,
            limit::st7032_frame(),
            ours::st7032_gpio_frame,
            &[],
        ),
    ]
}
