//! The start-up that the programs in `src/bin` share.

#![no_std]

use stm32f4xx_hal::rcc::{Config, Rcc};
use stm32f4xx_hal::timer::{SysDelay, Timer};
use stm32f4xx_hal::{pac, prelude::*};

// Linked for their symbols: the log and the panic handler.
use {defmt_rtt as _, panic_probe as _};

pub const CORE_MHZ: u32 = 84;

/// Runs the core from its internal oscillator, and makes a delay of SysTick.
///
/// The usual `SYST.delay(..)` counts an eighth of the core's clock and rounds that down to whole
/// MHz, so at 84 MHz it is 5% early. This counts the clock itself.
pub fn start_clocks(rcc: pac::RCC) -> (Rcc, SysDelay) {
    let rcc = rcc.freeze(Config::hsi().sysclk(CORE_MHZ.MHz()));
    let systick = defmt::unwrap!(cortex_m::Peripherals::take()).SYST;
    let delay = Timer::syst(systick, &rcc.clocks).delay();
    (rcc, delay)
}
