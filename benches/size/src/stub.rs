//! Hardware that is one register. No access can be optimised away, and each I2C or SPI write can
//! fail. Each operation stays a function, as a real HAL's would.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin, PinState};
use embedded_hal::i2c::{self, I2c};
use embedded_hal::spi::{self, SpiDevice};

const REGISTER: *mut u8 = 0x70 as _;

fn store(byte: u8) {
    // SAFETY: these programs are measured, and never run.
    unsafe { REGISTER.write_volatile(byte) }
}

fn load() -> u8 {
    // SAFETY: as in `store`.
    unsafe { REGISTER.read_volatile() }
}

/// Whether the bytes were taken.
fn transfer(bytes: &[u8]) -> bool {
    bytes.iter().copied().for_each(store);
    load() == 0
}

#[inline(never)]
fn spin(rounds: u32) {
    for _ in 0..rounds {
        load();
    }
}

pub struct Wire;
pub struct Pin;
pub struct Delay;

impl i2c::ErrorType for Wire {
    type Error = i2c::ErrorKind;
}

impl I2c for Wire {
    #[inline(never)]
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        store(address);
        transfer(bytes).then_some(()).ok_or(i2c::ErrorKind::Other)
    }

    fn transaction(&mut self, _: u8, _: &mut [i2c::Operation<'_>]) -> Result<(), Self::Error> {
        Err(i2c::ErrorKind::Other)
    }
}

impl spi::ErrorType for Wire {
    type Error = spi::ErrorKind;
}

impl SpiDevice for Wire {
    #[inline(never)]
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Self::Error> {
        steps.iter().try_for_each(|step| match step {
            spi::Operation::Write(bytes) if transfer(bytes) => Ok(()),
            _ => Err(spi::ErrorKind::Other),
        })
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set_state(PinState::High)
    }

    #[inline(never)]
    fn set_state(&mut self, state: PinState) -> Result<(), Infallible> {
        store(bool::from(state).into());
        Ok(())
    }
}

/// Shifts stand in for a HAL's arithmetic, which would link a multiplication on the smallest cores.
impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        spin(ns >> 8);
    }

    fn delay_us(&mut self, us: u32) {
        spin(us << 2);
    }

    fn delay_ms(&mut self, ms: u32) {
        spin(ms << 12);
    }
}
