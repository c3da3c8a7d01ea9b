//! What each expander needs before it takes port values, and how it takes them.

use embedded_hal::i2c::ErrorType;

use super::{DelayNs, I2c, SpiDevice, twin};
use crate::Error;
use crate::bus::backpack::{LATCH_US, Mcp23008Part, Mcp23017Part, OnI2c, OnSpi, Pcf8574Part};
use crate::bus::i2c::seven_bit;

/// IOCON.SEQOP: the register address stands still, so port values can stream.
const BYTE_MODE: u8 = 0x20;

/// How a backpack's port values reach its pins: by I2C or by SPI. It is not for users to implement.
#[doc(hidden)]
#[twin(AFIT)]
pub trait Expander {
    type Error;
    /// How many bytes each write spends on the expander's I2C address.
    const ADDRESS_BYTES: usize;
    /// The register that each write of port values starts with.
    const PORT_REGISTER: Option<u8>;

    /// From any state, makes outputs of the bits in `outputs`, with the levels that they have in
    /// `port`.
    async fn configure(
        &mut self,
        outputs: u16,
        port: u16,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>>;

    /// Sends one write. Each port value in it stays for at least `hold_ns`.
    async fn send(
        &mut self,
        bytes: &[u8],
        hold_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;
}

/// The registers of an I2C expander.
///
/// The MCP parts get their levels before their directions, so that E never glitches.
#[twin(AFIT)]
pub trait Part {
    const PORT_REGISTER: Option<u8>;

    async fn configure<I: I2c>(i2c: &mut I, address: u8, inputs: u16, port: u16) -> Configured<I>;
}

type Configured<I> = Result<(), Error<<I as ErrorType>::Error>>;

/// One write of a configuration. A start-up configures before it sends anything else, so this is
/// where a bad I2C address is refused.
#[twin]
async fn write_checked<I: I2c, const N: usize>(
    i2c: &mut I,
    address: u8,
    bytes: [u8; N],
) -> Configured<I> {
    seven_bit(address)?;
    i2c.write(address, &bytes).await.map_err(Error::Bus)
}

#[twin(AFIT)]
impl Part for Pcf8574Part {
    const PORT_REGISTER: Option<u8> = None;

    fn configure<I: I2c>(i2c: &mut I, address: u8, _: u16, port: u16) -> awaited!(Configured<I>) {
        write_checked(i2c, address, [port as u8])
    }
}

#[twin(AFIT)]
impl Part for Mcp23008Part {
    const PORT_REGISTER: Option<u8> = Some(0x09);

    async fn configure<I: I2c>(i2c: &mut I, address: u8, inputs: u16, port: u16) -> Configured<I> {
        let (iocon, gpio, iodir) = (0x05, 0x09, 0x00);
        for bytes in [[iocon, BYTE_MODE], [gpio, port as u8], [iodir, inputs as u8]] {
            write_checked(i2c, address, bytes).await?;
        }
        Ok(())
    }
}

// In byte mode the address goes to and fro between the A and B registers of a pair, so a port
// value is two bytes, A first.
#[twin(AFIT)]
impl Part for Mcp23017Part {
    const PORT_REGISTER: Option<u8> = Some(0x12);

    async fn configure<I: I2c>(i2c: &mut I, address: u8, inputs: u16, port: u16) -> Configured<I> {
        let (iocon_if_banked, iocon, gpio, iodir) = (0x05, 0x0A, 0x12, 0x00);
        let ([a, b], [inputs_a, inputs_b]) = (port.to_le_bytes(), inputs.to_le_bytes());
        // Undoes IOCON.BANK = 1 from other firmware. Otherwise this is GPINTENB, at its default.
        write_checked(i2c, address, [iocon_if_banked, 0]).await?;
        write_checked(i2c, address, [iocon, BYTE_MODE]).await?;
        write_checked(i2c, address, [gpio, a, b]).await?;
        write_checked(i2c, address, [iodir, inputs_a, inputs_b]).await
    }
}

#[twin(AFIT)]
impl<I2C: I2c, P: Part> Expander for OnI2c<I2C, P> {
    type Error = I2C::Error;
    const ADDRESS_BYTES: usize = 1;
    const PORT_REGISTER: Option<u8> = P::PORT_REGISTER;

    fn configure(
        &mut self,
        outputs: u16,
        port: u16,
        _: &mut impl DelayNs,
    ) -> awaited!(Configured<I2C>) {
        P::configure(&mut self.i2c, self.address, !outputs, port)
    }

    fn send(
        &mut self,
        bytes: &[u8],
        _: u32,
        _: &mut impl DelayNs,
    ) -> awaited!(Result<(), I2C::Error>) {
        self.i2c.write(self.address, bytes)
    }
}

#[twin(AFIT)]
impl<SPI: SpiDevice> Expander for OnSpi<SPI> {
    type Error = SPI::Error;
    const ADDRESS_BYTES: usize = 0;
    const PORT_REGISTER: Option<u8> = None;

    async fn configure(
        &mut self,
        _: u16,
        port: u16,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<SPI::Error>> {
        // A strobe that a dropped call left open may have only just begun.
        delay.delay_us(LATCH_US.into()).await;
        self.send(&[port as u8], 0, delay).await.map_err(Error::Bus)
    }

    async fn send(
        &mut self,
        bytes: &[u8],
        hold_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        for &byte in bytes {
            self.0.write(&[byte]).await?;
            delay.delay_ns(hold_ns.max(u32::from(LATCH_US) * 1000)).await;
        }
        Ok(())
    }
}
