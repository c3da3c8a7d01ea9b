//! Writes with control bytes (KS0090i, Data Transferring Sequence).

use heapless::Vec;

use super::{Bus, DelayNs, I2c, Park, twin};
use crate::Error;
use crate::bus::i2c::{LONGEST_WRITE, seven_bit};
use crate::bus::{Access, NativeI2c, Register, Width, protocol};

/// CO: one byte follows, and then another control byte.
const MORE: u8 = 0x80;

/// The last control byte of a write: all that follows goes to `register`.
const fn control(register: Register) -> u8 {
    match register {
        Register::Instruction => 0x00,
        Register::Data => 0x40,
    }
}

#[twin(AFIT)]
impl<I2C: I2c> Bus for NativeI2c<I2C> {
    type Error = I2C::Error;
    type Protocol = protocol::I2c;
    const WIDTH: Width = Width::Eight;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        _: &mut impl DelayNs,
    ) -> Result<(), Error<I2C::Error>> {
        for chunk in bytes.chunks(LONGEST_WRITE - 1) {
            send(self, &[control(access.register)], chunk).await?;
        }
        Ok(())
    }

    async fn write_at(
        &mut self,
        instruction: &Access<'_>,
        address: u8,
        data: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I2C::Error>> {
        let head = [MORE | control(instruction.register), address, control(data.register)];
        let (first, rest) =
            bytes.split_at_checked(LONGEST_WRITE - head.len()).unwrap_or((bytes, &[]));
        send(self, &head, first).await?;
        self.write(data, rest, delay).await
    }

    async fn idle(&mut self, _: &mut impl DelayNs) -> Result<(), Error<I2C::Error>> {
        Ok(seven_bit(self.address)?)
    }

    fn longest_cheap_gap(&self) -> u8 {
        // A new write costs the I2C address, two control bytes and the RAM address.
        4
    }
}

/// The pull-ups belong to the board.
#[twin(AFIT)]
impl<I2C: I2c> Park for NativeI2c<I2C> {
    async fn park(&mut self, _: &mut impl DelayNs) -> Result<(), Error<I2C::Error>> {
        Ok(())
    }
}

#[twin]
async fn send<I2C: I2c>(
    bus: &mut NativeI2c<I2C>,
    head: &[u8],
    bytes: &[u8],
) -> Result<(), Error<I2C::Error>> {
    let mut write = Vec::<u8, LONGEST_WRITE>::new();
    for &byte in head.iter().chain(bytes) {
        // Callers cut `bytes` to fit.
        let _ = write.push(byte);
    }
    bus.i2c.write(bus.address, &write).await.map_err(Error::Bus)
}
