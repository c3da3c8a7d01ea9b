//! Finds the pin map of a PCF8574 without driving against the display.
//!
//! A PCF8574 drives only low, and the display only while E and RW are high. So on any wiring it is
//! safe to write FFh, or a value in which only one of the bits that could be E or RW is high. Once
//! the data lines are known, so is any value that leaves them high.

use super::exchange::exchange;
use super::{CharLcd, DelayNs, I2c, twin};
use crate::bus::{Controllers, Pcf8574};
use crate::chip::Ks0066;
use crate::diagnosis::layout::{LAYOUTS, Layout};
use crate::diagnosis::{Device, Found};
use crate::{Error, Geometry};

/// Longer than a byte takes on the slowest chip.
const EXECUTION_US: u32 = 250;
/// The same for Return Home, which a stray half byte can turn into.
const HOME_US: u32 = 10_000;
/// How many times RAM is read. In 4-bit mode that covers half of the glyph RAM.
const STROBES: u8 = 64;
/// A nibble that makes Set CGRAM Address when it is sent again and again, in 4-bit or 8-bit mode.
const GLYPH_ADDRESS: u8 = 0b0100;
/// Every pin weakly high, so that the display can pull it low. With RS, RW and E high, this is a
/// read of RAM on any wiring.
const RELEASED: u8 = 0xFF;

/// A PCF8574 whose wiring is not known yet.
pub struct Port<'a, I, D> {
    i2c: &'a mut I,
    address: u8,
    delay: &'a mut D,
    /// The bits that have been seen low while released. Nothing pulls on E or RW, so it is safe to
    /// set these high.
    pulled: u8,
}

#[twin]
impl<'a, I: I2c, D: DelayNs> Port<'a, I, D> {
    pub const fn new(i2c: &'a mut I, address: u8, delay: &'a mut D) -> Self {
        Self { i2c, address, delay, pulled: 0 }
    }

    pub async fn find_pin_map(&mut self) -> Result<Found, Error<I::Error>> {
        let found = Found::new(self.address, Device::Pcf8574);
        self.delay.delay_us(HOME_US).await;
        self.read_ram().await?;
        for layout in LAYOUTS {
            if self.has_data_lines(layout).await? && self.has_read_lines(layout).await? {
                let polarity = layout.polarity(self.set_port(!(1 << layout.e)).await?);
                if self.works(layout).await? {
                    return Ok(Found { layout: Some(layout), polarity, ..found });
                }
            }
        }
        // As at power-on.
        self.set_port(RELEASED).await?;
        Ok(found)
    }

    /// Reads RAM without knowing the wiring, and notes the bits that the display pulls low.
    async fn read_ram(&mut self) -> Result<(), Error<I::Error>> {
        for _ in 0..STROBES {
            self.pulled |= !self.set_port(RELEASED).await?;
            // This takes E low, whichever bit it is.
            self.set_port(self.pulled).await?;
        }
        Ok(())
    }

    /// Whether D4-D7 can be where `layout` has them: the display has pulled all four low, and lets
    /// go of them again.
    async fn has_data_lines(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let (data, nibble) = (layout.data(0x0F), layout.data(GLYPH_ADDRESS));
        // A blank is 20h, so in 8-bit mode blank text never pulls D5 low. Then read the glyphs too,
        // provided that the one bit of that instruction is safe to set.
        if self.pulled & data != data && self.pulled & nibble != 0 {
            for _ in 0..3 {
                self.set_port(nibble).await?;
                self.set_port(nibble | 1 << layout.e).await?;
                self.set_port(nibble).await?;
                self.delay.delay_us(HOME_US).await;
            }
            self.read_ram().await?;
        }
        Ok(self.pulled & data == data && self.set_port(data).await? & data == data)
    }

    /// Whether E and RW can be where `layout` has them. With RS low they make the chip show its
    /// status, so that at least the busy flag reads low.
    async fn has_read_lines(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let (data, mut answers) = (layout.data(0x0F), false);
        let e_low = data | 1 << layout.rw;
        self.set_port(e_low).await?;
        for _nibble in 0..2 {
            answers |= self.set_port(e_low | 1 << layout.e).await? & data != data;
            self.set_port(e_low).await?;
        }
        Ok(answers)
    }

    /// Proves the rest: which is E, which is RS, and the order of the data lines.
    async fn works(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let bus = Pcf8574::new(&mut *self.i2c, self.address).with_pin_map(layout.pin_map(None)?);
        let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), &mut *self.delay);
        Ok(!lcd.bench().try_cells(Controllers::First, 0).await?.is_garbled())
    }

    /// Writes a port value, and gives the levels that the pins then have.
    async fn set_port(&mut self, port: u8) -> Result<u8, Error<I::Error>> {
        let [pins] = exchange(self.i2c, self.address, port).await.map_err(Error::Bus)?;
        self.delay.delay_us(EXECUTION_US).await;
        Ok(pins)
    }
}
