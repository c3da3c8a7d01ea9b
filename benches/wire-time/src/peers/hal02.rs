//! The simulator's hardware behind the traits of embedded-hal 0.2.

use char_lcd_sim::{Delay, Error, I2c, Pin};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c as _};
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use embedded_hal_02::{blocking::i2c::Write, digital::v2};

pub struct Hal02<T>(pub T);

impl v2::OutputPin for Hal02<Pin> {
    type Error = Error;

    fn set_low(&mut self) -> Result<(), Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.0.set_high()
    }
}

impl Write for Hal02<I2c> {
    type Error = Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Error> {
        self.0.write(address, bytes)
    }
}

impl DelayUs<u16> for Hal02<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<T: Into<u32>> DelayMs<T> for Hal02<Delay> {
    fn delay_ms(&mut self, ms: T) {
        self.0.delay_ms(ms.into());
    }
}
