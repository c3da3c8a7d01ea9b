//! Finds the pin map of a PCF8574 without driving against the display.
//!
//! A PCF8574 drives only low, and the display only while E and RW are high. So on any wiring it is
//! safe to write FFh, or a value in which only one of the bits that could be E or RW is high. Once
//! the data lines are known, so is any value that leaves them high.

use super::exchange::exchange;
use super::{CharLcd, DelayNs, I2c, twin};
use crate::bus::Pcf8574;
use crate::chip::Ks0066;
use crate::diagnosis::layout::{LAYOUTS, Layout};
use crate::diagnosis::{Device, Found};
use crate::{Error, Geometry};

/// Longer than a byte takes on the slowest chip.
const EXECUTION_US: u32 = 250;
/// The same for Return Home, which a stray half byte can turn into.
const HOME_US: u32 = 10_000;
/// Enough to go through half of the glyph RAM on four bits.
const STROBES: u8 = 64;
/// Sets a glyph address, as either nibble of an instruction.
const GLYPH_ADDRESS: u8 = 0b0100;
const RELEASED: u8 = 0xFF;

pub struct Port<'a, I, D> {
    i2c: &'a mut I,
    address: u8,
    delay: &'a mut D,
    /// The bits that something has pulled low, which E and RW never are.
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
        self.listen().await?;
        for layout in LAYOUTS {
            if self.has_data_lines(layout).await? && self.has_read_lines(layout).await? {
                let polarity = layout.polarity(self.show(!(1 << layout.e)).await?);
                if self.works(layout).await? {
                    return Ok(Found { layout: Some(layout), polarity, ..found });
                }
            }
        }
        // As at power-on.
        self.show(RELEASED).await?;
        Ok(found)
    }

    /// Reads RAM, and notes the bits that are low.
    async fn listen(&mut self) -> Result<(), Error<I::Error>> {
        for _ in 0..STROBES {
            self.pulled |= !self.show(RELEASED).await?;
            self.show(self.pulled).await?;
        }
        Ok(())
    }

    /// Whether the display has pulled all four low, and lets go of them again.
    async fn has_data_lines(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let (data, nibble) = (layout.data(0x0F), layout.data(GLYPH_ADDRESS));
        // The blanks of a chip on eight bits never pull D5 low. Glyphs do.
        if self.pulled & data != data && self.pulled & nibble != 0 {
            for _ in 0..3 {
                self.show(nibble).await?;
                self.show(nibble | 1 << layout.e).await?;
                self.show(nibble).await?;
                self.delay.delay_us(HOME_US).await;
            }
            self.listen().await?;
        }
        Ok(self.pulled & data == data && self.show(data).await? & data == data)
    }

    /// Whether those two alone make the chip show its status, in which the busy flag is low.
    async fn has_read_lines(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let (data, mut answers) = (layout.data(0x0F), false);
        let closed = data | 1 << layout.rw;
        self.show(closed).await?;
        for _nibble in 0..2 {
            answers |= self.show(closed | 1 << layout.e).await? & data != data;
            self.show(closed).await?;
        }
        Ok(answers)
    }

    /// Proves the rest: which is E, which is RS, and the order of the data lines.
    async fn works(&mut self, layout: Layout) -> Result<bool, Error<I::Error>> {
        let bus = Pcf8574::new(&mut *self.i2c, self.address).with_pin_map(layout.pin_map(None)?);
        let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), &mut *self.delay);
        Ok(!lcd.bench().try_cells(0, 0).await?.is_garbled())
    }

    /// Sets the port, and gives its pins.
    async fn show(&mut self, port: u8) -> Result<u8, Error<I::Error>> {
        let [pins] = exchange(self.i2c, self.address, port).await.map_err(Error::Bus)?;
        self.delay.delay_us(EXECUTION_US).await;
        Ok(pins)
    }
}
