//! A pin, a delay and an I2C bus that cost one store for each level, wait and byte.

use core::convert::Infallible;
use core::future::poll_fn;
use core::hint::black_box;
use core::task::Poll;

use embedded_hal::i2c::{self, ErrorKind, Operation};
use embedded_hal::{delay, digital};
use embedded_hal_async as asynch;

use crate::meter::Port;

pub struct Stub;

/// Ready at once, but the optimiser has to allow for a suspension.
fn maybe_suspend() -> impl Future<Output = ()> {
    poll_fn(|_| black_box(Poll::Ready(())))
}

/// The optimiser has to allow for a failure.
#[inline(never)]
fn write(address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
    Port::Wire.store(address.into());
    for &byte in bytes {
        Port::Wire.store(byte.into());
    }
    black_box(Ok(()))
}

fn write_each(address: u8, operations: &[Operation<'_>]) -> Result<(), ErrorKind> {
    for operation in operations {
        if let Operation::Write(bytes) = operation {
            write(address, bytes)?;
        }
    }
    Ok(())
}

impl digital::ErrorType for Stub {
    type Error = Infallible;
}

impl digital::OutputPin for Stub {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Port::Wire.store(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Port::Wire.store(1);
        Ok(())
    }
}

impl delay::DelayNs for Stub {
    fn delay_ns(&mut self, ns: u32) {
        Port::Delay.store(ns);
    }

    fn delay_us(&mut self, us: u32) {
        Port::Delay.store(us * 1000);
    }
}

impl asynch::delay::DelayNs for Stub {
    async fn delay_ns(&mut self, ns: u32) {
        Port::Delay.store(ns);
        maybe_suspend().await;
    }

    fn delay_us(&mut self, us: u32) -> impl Future<Output = ()> {
        asynch::delay::DelayNs::delay_ns(self, us * 1000)
    }
}

impl i2c::ErrorType for Stub {
    type Error = ErrorKind;
}

impl i2c::I2c for Stub {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        write(address, bytes)
    }

    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        write_each(address, parts)
    }
}

impl asynch::i2c::I2c for Stub {
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        maybe_suspend().await;
        write(address, bytes)
    }

    async fn transaction(
        &mut self,
        address: u8,
        parts: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        write_each(address, parts)
    }
}
