//! Writes with control bytes (KS0090i, Data Transferring Sequence; ST7032, Figure 5).

use heapless::Vec;

use super::{Bus, DelayNs, I2c, Park, twin};
use crate::Error;
use crate::bus::i2c::{LONGEST_WRITE, Spacing, seven_bit};
use crate::bus::{Access, NativeI2c, Register, Width, protocol};

type Write = Vec<u8, LONGEST_WRITE>;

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
#[diagnostic::do_not_recommend]
impl<I2C: I2c> Bus for NativeI2c<I2C> {
    type Error = I2C::Error;
    type Protocol = protocol::I2c;
    const WIDTH: Width = Width::Eight;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I2C::Error>> {
        let (control, spacing) = (control(access.register()), self.spacing(access));
        let per_write = match spacing {
            Spacing::Stream => LONGEST_WRITE - 1,
            Spacing::Pairs => LONGEST_WRITE / 2,
            Spacing::Writes => 1,
        };
        for chunk in bytes.chunks(per_write) {
            // The last byte never has CO set before it, so it is not one of the pairs.
            let paired = if spacing == Spacing::Pairs { chunk.len() - 1 } else { 0 };
            let (paired, last) = chunk.split_at_checked(paired).unwrap_or_default();
            let mut write = Write::new();
            for &byte in paired {
                push(&mut write, &[MORE | control, byte]);
            }
            push(&mut write, &[control]);
            push(&mut write, last);
            send(self, access, &write).await?;
            if let us @ 1.. = self.rest_us(access) {
                delay.delay_us(us.into()).await;
            }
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
        if [instruction, data].iter().any(|access| self.spacing(access) != Spacing::Stream) {
            self.write(instruction, &[address], delay).await?;
            return self.write(data, bytes, delay).await;
        }
        let head = [MORE | control(instruction.register()), address, control(data.register())];
        let (first, rest) =
            bytes.split_at_checked(LONGEST_WRITE - head.len()).unwrap_or((bytes, &[]));
        let mut write = Write::new();
        push(&mut write, &head);
        push(&mut write, first);
        send(self, data, &write).await?;
        self.write(data, rest, delay).await
    }

    async fn idle(&mut self, _: &mut impl DelayNs) -> Result<(), Error<I2C::Error>> {
        seven_bit(self.address)?;
        if self.went_unanswered {
            // A start-up waits for power-on next. If the chip answers now, it has had its power
            // since before that wait. If not, the call fails without waiting. The first start-up
            // does not ask, since the chip may still be in reset.
            let nothing = [control(Register::Instruction)];
            self.i2c.write(self.address, &nothing).await.map_err(Error::Bus)?;
            self.went_unanswered = false;
        }
        Ok(())
    }

    fn longest_cheap_gap(&self) -> u8 {
        // A new write costs the I2C address, two control bytes and the RAM address.
        4
    }
}

/// SDA and SCL have pull-ups on the board, so there is no line to take low.
#[twin(AFIT)]
impl<I2C: I2c> Park for NativeI2c<I2C> {
    async fn park(&mut self, _: &mut impl DelayNs) -> Result<(), Error<I2C::Error>> {
        // A parked reset pin may keep the chip from answering.
        self.went_unanswered = false;
        Ok(())
    }
}

/// Appends `bytes`. They always fit, since the callers have cut them to size.
fn push(write: &mut Write, bytes: &[u8]) {
    for &byte in bytes {
        let _ = write.push(byte);
    }
}

/// Makes one write, and notes whether it was answered.
#[twin]
async fn send<I2C: I2c>(
    bus: &mut NativeI2c<I2C>,
    access: &Access<'_>,
    write: &[u8],
) -> Result<(), Error<I2C::Error>> {
    let outcome = bus.i2c.write(bus.address, write).await;
    bus.went_unanswered = outcome.is_err() && access.execution_us != 0;
    outcome.map_err(Error::Bus)
}
