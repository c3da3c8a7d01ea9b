//! Plays I2C transfers into the simulator, each byte at its own time.
//!
//! The simulator's async I2C pauses before the address and before each byte. So one poll moves one
//! byte, and a dropped future ends a transfer early.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use char_lcd_sim::{Error, Sim, WireEvent};
use embedded_hal_async::i2c::I2c;

use crate::Result;
use crate::event::I2cHeader;
use crate::replay::advance;

const LONGEST_READ: usize = 256;

pub enum Transfer {
    Unanswered,
    /// Held back until it ends, since the simulator takes all the bytes in one call.
    Write {
        header: I2cHeader,
        began: Duration,
        bytes: Vec<(Duration, u8)>,
    },
    Read(Stepper),
}

impl Transfer {
    pub fn start(sim: &Sim, header: I2cHeader, at: Duration) -> Result<Self> {
        if !header.is_read {
            return Ok(Self::Write { header, began: at, bytes: Vec::new() });
        }
        let mut i2c = sim.i2c(header.clock_hz);
        let read = async move { i2c.read(header.address, &mut [0; LONGEST_READ]).await };
        Stepper::address(sim, at, read).map(Self::Read)
    }

    pub fn write(&mut self, byte: u8, at: Duration) -> Result<()> {
        let Self::Write { bytes, .. } = self else { return Err("no write has begun".into()) };
        bytes.push((at, byte));
        Ok(())
    }

    pub fn read(&mut self, at: Duration) -> Result<u8> {
        let Self::Read(stepper) = self else { return Err("no read has begun".into()) };
        stepper.step(at)?;
        match stepper.sim.take_trace().pop() {
            Some((_, WireEvent::I2cByte(byte))) => Ok(byte),
            other => Err(format!("a read gave {other:?}").into()),
        }
    }

    /// For a stop and a repeated start alike.
    pub fn end(self, sim: &Sim) -> Result<()> {
        let Self::Write { header, began, bytes } = self else { return Ok(()) };
        // The extra byte is never sent. It keeps the simulator from adding a stop of its own.
        let values: Vec<_> = bytes.iter().map(|&(_, byte)| byte).chain([0]).collect();
        let mut i2c = sim.i2c(header.clock_hz);
        let write = async move { i2c.write(header.address, &values).await };
        let mut stepper = Stepper::address(sim, began, write)?;
        bytes.iter().try_for_each(|&(at, _)| stepper.step(at))
    }
}

pub struct Stepper {
    sim: Sim,
    transfer: Pin<Box<dyn Future<Output = std::result::Result<(), Error>>>>,
}

impl Stepper {
    fn address(
        sim: &Sim,
        at: Duration,
        transfer: impl Future<Output = std::result::Result<(), Error>> + 'static,
    ) -> Result<Self> {
        let mut stepper = Self { sim: sim.clone(), transfer: Box::pin(transfer) };
        // The first only reaches the pause before the address.
        stepper.step(at)?;
        stepper.step(at)?;
        Ok(stepper)
    }

    fn step(&mut self, at: Duration) -> Result<()> {
        advance(&self.sim, at)?;
        match self.transfer.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Pending => Ok(()),
            Poll::Ready(Ok(())) => Err("the read is too long to replay".into()),
            Poll::Ready(Err(error)) => Err(error.into()),
        }
    }
}
