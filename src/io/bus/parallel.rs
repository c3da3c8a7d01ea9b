//! Write and read cycles on GPIO, and pacing by the busy flag.

use embedded_hal::digital::OutputPin;

use super::{Bus, DelayNs, Park, ReadBus, twin};
use crate::Error;
use crate::bus::parallel::pins::{OptionalPin, ReadLine, Turn};
use crate::bus::parallel::{Level, Lines, Strobes};
use crate::bus::{
    Access, Controllers, DataPins, Parallel, ParallelError, ReadablePins, Register, Strobe, Width,
};

/// The busy flag, in the byte that is read with RS low.
const BUSY: u8 = 0x80;
/// A chip gets this long, on top of four execution times, to clear its busy flag.
const TIMEOUT_NS: u32 = 10_000_000;
/// Longer than any strobe or pause between strobes in the datasheets.
const REST_NS: u32 = 1000;

#[twin(AFIT)]
impl<RS, E, D, RW, E2, P> Bus for Parallel<RS, E, D, RW, E2, P>
where
    RS: OutputPin,
    E: OutputPin,
    D: DataPins,
    RW: ReadLine<D>,
    E2: OptionalPin,
    P: Strobes,
{
    type Error = ParallelError<RS::Error, E::Error, D::Error, RW::Error, E2::Error>;
    type Protocol = P;
    const WIDTH: Width = D::WIDTH;
    const HAS_SECOND_ENABLE: bool = E2::WIRED;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        if !RW::WIRED || !access.can_poll() {
            return write_timed(self, access, bytes, delay).await;
        }
        // Each byte gets a timed wait, and then polls. That wait starts at half the execution time:
        // the fastest oscillator is under twice the slowest, so polling sooner is wasted.
        let mut before_polling = Access { execution_us: access.execution_us / 2, ..*access };
        for &byte in bytes {
            write_timed(self, &before_polling, &[byte], delay).await?;
            let polled_ns = wait_until_ready(self, access, delay).await?;
            // The next byte will take as long as this one did, so wait that long before it is
            // polled. Dividing by 1024 and not by 1000 spares a small MCU a division.
            let took_us = u32::from(before_polling.execution_us) + polled_ns.div_ceil(1024);
            before_polling.execution_us = took_us.min(access.execution_us.into()) as u16;
        }
        Ok(())
    }

    async fn idle(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::Error>> {
        // A strobe that was cut short still has its data in place, so let it run out first.
        delay.delay_ns(REST_NS).await;
        self.write_strobe(Controllers::Both, Level::Idle)?;
        if P::IS_8080 {
            self.read_strobe(Controllers::First, Level::Idle)?;
        }
        delay.delay_ns(REST_NS).await;
        self.turn(Turn::Driver)
    }
}

#[twin(AFIT)]
impl<RS, E, D, RW, E2, P> ReadBus for Parallel<RS, E, D, RW, E2, P>
where
    RS: OutputPin,
    E: OutputPin,
    D: ReadablePins,
    RW: OutputPin,
    E2: OptionalPin,
    P: Strobes,
{
    async fn read(
        &mut self,
        access: &Access<'_>,
        buffer: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        let polls = access.can_poll() && access.register() == Register::Data;
        for (index, byte) in buffer.iter_mut().enumerate() {
            // A poll moves RS and takes the data lines back.
            if index == 0 || polls {
                listen(self, access.register(), access, delay).await?;
            }
            *byte = read_byte(self, access, delay).await?;
            delay.delay_ns(access.execution_ns()).await;
            if polls {
                wait_until_ready(self, access, delay).await?;
            }
        }
        self.turn(Turn::Driver)
    }
}

#[twin(AFIT)]
impl<RS, E, D, RW, E2, P> Park for Parallel<RS, E, D, RW, E2, P>
where
    RS: OutputPin,
    E: OutputPin,
    D: DataPins,
    RW: ReadLine<D>,
    E2: OptionalPin,
    P: Strobes,
{
    async fn park(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<Self::Error>> {
        self.select(Register::Instruction)?;
        self.put(0)?;
        if P::IS_8080 {
            // Taking WR and RD low begins a strobe. Should the supply stay on after all, it writes
            // the 00h that is on the lines, which is a NOP.
            delay.delay_ns(REST_NS).await;
            self.write_strobe(Controllers::First, Level::Active)?;
            self.read_strobe(Controllers::First, Level::Active)?;
        }
        Ok(())
    }
}

/// Writes `bytes`, and waits the whole execution time after each.
#[twin]
async fn write_timed<L: Lines>(
    lines: &mut L,
    access: &Access<'_>,
    bytes: &[u8],
    delay: &mut impl DelayNs,
) -> Result<(), Error<L::Error>> {
    lines.select(access.register())?;
    delay.delay_ns(access.timing.setup_ns()).await;
    for &byte in bytes {
        let (first, last) = access.strobes_of(byte, L::WIDTH);
        if let Some(first) = first {
            write_strobe(lines, access, first, delay).await?;
        }
        write_strobe(lines, access, last, delay).await?;
    }
    Ok(())
}

#[twin]
// For the budget of instructions of a frame by GPIO.
#[inline(always)]
async fn write_strobe<L: Lines>(
    lines: &mut L,
    access: &Access<'_>,
    strobe: Strobe,
    delay: &mut impl DelayNs,
) -> Result<(), Error<L::Error>> {
    // Data goes first, so that a failing pin never leaves a strobe open on wrong data.
    lines.put(strobe.bits())?;
    lines.write_strobe(access.controllers, Level::Active)?;
    delay.delay_ns(access.timing.active_ns()).await;
    lines.write_strobe(access.controllers, Level::Idle)?;
    delay.delay_ns(strobe.wait_ns()).await;
    Ok(())
}

/// Sets the lines up for reading `register`.
#[twin]
async fn listen<L: Lines>(
    lines: &mut L,
    register: Register,
    access: &Access<'_>,
    delay: &mut impl DelayNs,
) -> Result<(), Error<L::Error>> {
    lines.select(register)?;
    lines.turn(Turn::Chip)?;
    delay.delay_ns(access.timing.setup_ns()).await;
    Ok(())
}

/// Reads one byte and leaves the wait after it to the caller.
#[twin]
async fn read_byte<L: Lines>(
    lines: &mut L,
    access: &Access<'_>,
    delay: &mut impl DelayNs,
) -> Result<u8, Error<L::Error>> {
    let mut high_nibble = None;
    loop {
        lines.read_strobe(access.controllers, Level::Active)?;
        delay.delay_ns(access.timing.active_ns()).await;
        let bits = lines.sample()?;
        lines.read_strobe(access.controllers, Level::Idle)?;
        match (L::WIDTH, high_nibble) {
            (Width::Eight, _) => return Ok(bits),
            (Width::Four, Some(high)) => return Ok(high | bits),
            (Width::Four, None) => high_nibble = Some(bits << 4),
        }
        delay.delay_ns(access.timing.idle_ns()).await;
    }
}

/// Polls the busy flag of each controller that `access` is for, until it is clear. Returns how long
/// the chip was seen to be busy, in nanoseconds.
#[twin]
async fn wait_until_ready<L: Lines>(
    lines: &mut L,
    access: &Access<'_>,
    delay: &mut impl DelayNs,
) -> Result<u32, Error<L::Error>> {
    listen(lines, Register::Instruction, access, delay).await?;
    let limit_ns = TIMEOUT_NS + 4 * access.execution_ns();
    let (active_ns, idle_ns) = (access.timing.active_ns(), access.timing.idle_ns());
    let poll_ns = if L::WIDTH == Width::Four { 2 * active_ns + idle_ns } else { active_ns };
    let mut waited_ns = 0;
    for controllers in [Controllers::First, Controllers::Second] {
        if access.controllers != controllers && access.controllers != Controllers::Both {
            continue;
        }
        let status = Access { controllers, ..*access };
        while read_byte(lines, &status, delay).await? & BUSY != 0 {
            if waited_ns > limit_ns {
                return Err(Error::Timeout);
            }
            // Growing pauses keep the number of polls small, even on a coarse timer.
            let pause_ns = (waited_ns / 8).max(idle_ns).max(100);
            delay.delay_ns(pause_ns).await;
            waited_ns += pause_ns + poll_ns;
        }
        delay.delay_ns((u32::from(access.settle_us) * 1000).max(idle_ns)).await;
    }
    lines.turn(Turn::Driver)?;
    Ok(waited_ns)
}
