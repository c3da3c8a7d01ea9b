//! A 20x4 KS0066 on GPIO, paced by its busy flag and read back.
//!
//! **The module drives the data pins, and 5 V damages an RP2040.** Use a 3.3 V module, or a
//! level shifter that works in both directions.

#![no_std]
#![no_main]

use char_lcd::bus::{BidirectionalPin, Parallel, ReadBus};
use char_lcd::chip::Ks0066;
use char_lcd::{CharLcd, Error, Geometry};
use char_lcd_rp2040 as _;
use core::convert::Infallible;
use embassy_rp::Peri;
use embassy_rp::gpio::{Flex, Level, Output, Pin, Pull};
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let data = [
        DataPin::new(p.PIN_10),
        DataPin::new(p.PIN_11),
        DataPin::new(p.PIN_12),
        DataPin::new(p.PIN_13),
    ];
    let rs = Output::new(p.PIN_6, Level::Low);
    let rw = Output::new(p.PIN_7, Level::Low);
    let e = Output::new(p.PIN_8, Level::Low);

    let bus = Parallel::new(rs, e, data).with_rw(rw);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), Delay);

    loop {
        match show(&mut lcd) {
            Ok(()) => defmt::info!("the display answers"),
            // A display that is not plugged in gives `Error::Timeout`.
            Err(error) => defmt::error!("display: {}", lcd.take_error().unwrap_or(error)),
        }
        Delay.delay_ms(5000);
    }
}

fn show<B: ReadBus>(lcd: &mut CharLcd<B, Ks0066, Delay>) -> Result<(), Error<B::Error>> {
    lcd.init()?;
    lcd.print("Paced by the\nbusy flag.\nThis row ends at")?;
    let address = lcd.read_address_counter()?;
    lcd.print_fmt(format_args!("\naddress {address:#04x}."))
}

/// A pin that turns round, so that the display can answer on it.
struct DataPin(Flex<'static>);

impl DataPin {
    fn new(pin: Peri<'static, impl Pin>) -> Self {
        let mut pin = Flex::new(pin);
        // A missing display then reads as busy, and not as noise.
        pin.set_pull(Pull::Up);
        Self(pin)
    }
}

impl BidirectionalPin for DataPin {
    fn set_as_input(&mut self) -> Result<(), Infallible> {
        self.0.set_as_input();
        Ok(())
    }

    fn set_as_output(&mut self) -> Result<(), Infallible> {
        self.0.set_as_output();
        Ok(())
    }
}

impl ErrorType for DataPin {
    type Error = Infallible;
}

impl OutputPin for DataPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        OutputPin::set_low(&mut self.0)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        OutputPin::set_high(&mut self.0)
    }
}

impl InputPin for DataPin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.is_high())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.is_low())
    }
}
