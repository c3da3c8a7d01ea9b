//! The parallel buses on GPIO.

pub mod pins;

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::digital::OutputPin;

use super::protocol::{I8080, M6800, Protocol};
use super::{Controllers, DataError, DataPins, NoPin, ReadablePins, Register, Width};
use crate::Error;
use pins::{OptionalPin, ReadLine, Turn};

/// A 6800-style bus on GPIO: RS, E and four or eight data pins, each of any type.
///
/// Create E low. Without [`with_rw`](Self::with_rw), tie the display's RW to ground.
#[derive(Debug)]
pub struct Parallel<RS, E, D, RW = NoPin, E2 = NoPin, P = M6800> {
    rs: RS,
    enable: E,
    data: D,
    read: RW,
    second_enable: E2,
    protocol: PhantomData<P>,
}

/// An 8080-style bus on GPIO, made by [`Parallel::new_8080`].
pub type Parallel8080<RS, WR, D, RD = NoPin> = Parallel<RS, WR, D, RD, NoPin, I8080>;

/// The line of a [`Parallel`] that failed, with its pin's error.
///
/// For pins that cannot fail this is `ParallelError<Infallible>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParallelError<RS, E = RS, D = DataError<RS>, RW = Infallible, E2 = Infallible> {
    /// RS.
    RegisterSelect(RS),
    /// E, or WR on an 8080 bus.
    Enable(E),
    /// A data pin.
    Data(D),
    /// RW, or RD on an 8080 bus.
    Read(RW),
    /// The second E of a 40x4.
    SecondEnable(E2),
}

impl<RS: OutputPin, E: OutputPin, D: DataPins> Parallel<RS, E, D> {
    /// A write-only bus. `data` is `(d4, d5, d6, d7)`, `(d0, ..., d7)` or an array of either.
    pub fn new(rs: RS, e: E, data: D) -> Self {
        Self { rs, enable: e, data, read: NoPin, second_enable: NoPin, protocol: PhantomData }
    }

    /// A write-only 8080-style bus. Create WR high, and tie RD high unless it gets a pin.
    pub fn new_8080(rs: RS, wr: E, data: D) -> Parallel8080<RS, E, D> {
        Parallel { rs, enable: wr, data, read: NoPin, second_enable: NoPin, protocol: PhantomData }
    }
}

impl<RS, E, D, E2> Parallel<RS, E, D, NoPin, E2> {
    /// Adds RW. The bus can then read, and paces a KS0066 by its busy flag.
    ///
    /// **A 5 V module drives 5 V into the data pins.** Use 5 V tolerant pins or a level shifter.
    pub fn with_rw<RW: OutputPin>(self, rw: RW) -> Parallel<RS, E, D, RW, E2>
    where
        D: ReadablePins,
    {
        self.with_read_line(rw)
    }
}

impl<RS, WR, D> Parallel8080<RS, WR, D> {
    /// Adds RD, created high. The bus can then read.
    pub fn with_rd<RD: OutputPin>(self, rd: RD) -> Parallel8080<RS, WR, D, RD>
    where
        D: ReadablePins,
    {
        self.with_read_line(rd)
    }
}

impl<RS, E, D, RW> Parallel<RS, E, D, RW> {
    /// Adds the E line of the lower half of a 40x4.
    pub fn with_second_enable<E2: OutputPin>(self, e2: E2) -> Parallel<RS, E, D, RW, E2> {
        let Self { rs, enable, data, read, protocol, .. } = self;
        Parallel { rs, enable, data, read, second_enable: e2, protocol }
    }
}

impl<RS, E, D, RW, E2, P> Parallel<RS, E, D, RW, E2, P> {
    /// Hands back RS, E, the data pins, RW and the second E, with [`NoPin`] for those not given.
    pub fn release(self) -> (RS, E, D, RW, E2) {
        (self.rs, self.enable, self.data, self.read, self.second_enable)
    }

    fn with_read_line<R>(self, read: R) -> Parallel<RS, E, D, R, E2, P> {
        let Self { rs, enable, data, second_enable, protocol, .. } = self;
        Parallel { rs, enable, data, read, second_enable, protocol }
    }
}

/// What sets the two parallel protocols apart.
pub trait Strobes: Protocol {
    /// An 8080 bus strobes WR to write and RD to read, and both are active low. A 6800 bus strobes E
    /// for both, which is active high, and R/W says which it is.
    const IS_8080: bool;
}

impl Strobes for M6800 {
    const IS_8080: bool = false;
}

impl Strobes for I8080 {
    const IS_8080: bool = true;
}

/// The state of a strobe line, whichever voltage the protocol gives that.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Idle,
    Active,
}

/// What can be done to the lines of a parallel bus. None of it waits, so both drivers share it, and
/// `io` adds the timing.
pub trait Lines {
    type Error;
    const WIDTH: Width;

    /// Sets RS.
    fn select(&mut self, register: Register) -> Result<(), Error<Self::Error>>;
    /// Sets the data lines, with bit 0 on the lowest that is wired.
    fn put(&mut self, bits: u8) -> Result<(), Error<Self::Error>>;
    /// Reads the data lines, in the same order.
    fn sample(&mut self) -> Result<u8, Error<Self::Error>>;
    /// Hands the data lines over, in the order that never has both sides driving.
    fn turn(&mut self, turn: Turn) -> Result<(), Error<Self::Error>>;
    /// Sets E, or WR.
    fn write_strobe(&mut self, to: Controllers, level: Level) -> Result<(), Error<Self::Error>>;
    /// Sets E, or RD.
    fn read_strobe(&mut self, to: Controllers, level: Level) -> Result<(), Error<Self::Error>>;
}

impl<RS, E, D, RW, E2, P> Lines for Parallel<RS, E, D, RW, E2, P>
where
    RS: OutputPin,
    E: OutputPin,
    D: DataPins,
    RW: ReadLine<D>,
    E2: OptionalPin,
    P: Strobes,
{
    type Error = ParallelError<RS::Error, E::Error, D::Error, RW::Error, E2::Error>;
    const WIDTH: Width = D::WIDTH;

    fn select(&mut self, register: Register) -> Result<(), Error<Self::Error>> {
        on_line(self.rs.set(register == Register::Data), ParallelError::RegisterSelect)
    }

    // For the budget of instructions of a frame by GPIO.
    #[inline(always)]
    fn put(&mut self, bits: u8) -> Result<(), Error<Self::Error>> {
        on_line(self.data.put(bits), ParallelError::Data)
    }

    fn sample(&mut self) -> Result<u8, Error<Self::Error>> {
        on_line(RW::sample(&mut self.data), ParallelError::Data)
    }

    fn turn(&mut self, turn: Turn) -> Result<(), Error<Self::Error>> {
        match turn {
            Turn::Chip => {
                on_line(RW::turn(&mut self.data, turn), ParallelError::Data)?;
                // R/W selects reading when high, and RD rests high.
                on_line(self.read.set(true), ParallelError::Read)
            }
            Turn::Driver => {
                // R/W selects writing when low. RD stays high.
                on_line(self.read.set(P::IS_8080), ParallelError::Read)?;
                on_line(RW::turn(&mut self.data, turn), ParallelError::Data)
            }
        }
    }

    fn write_strobe(&mut self, to: Controllers, level: Level) -> Result<(), Error<Self::Error>> {
        // E is high while active, and WR while idle.
        let high = (level == Level::Active) != P::IS_8080;
        if to != Controllers::Second {
            on_line(self.enable.set(high), ParallelError::Enable)?;
        }
        if to != Controllers::First {
            on_line(self.second_enable.set(high), ParallelError::SecondEnable)?;
        }
        Ok(())
    }

    fn read_strobe(&mut self, to: Controllers, level: Level) -> Result<(), Error<Self::Error>> {
        if P::IS_8080 {
            on_line(self.read.set(level == Level::Idle), ParallelError::Read)
        } else {
            self.write_strobe(to, level)
        }
    }
}

/// Wraps a pin's error in the name of its `line`.
fn on_line<T, P, E>(result: Result<T, P>, line: impl FnOnce(P) -> E) -> Result<T, Error<E>> {
    result.map_err(|cause| Error::Bus(line(cause)))
}
