//! One more pin beside a bus: a backlight, a reset line or a chip select.

use core::marker::PhantomData;

use embedded_hal::digital::OutputPin;

use crate::{Error, Switch};

/// A bus and one more pin. Name it by [`WithBacklight`], [`WithReset`] or [`WithChipSelect`].
#[derive(Debug)]
pub struct WithPin<B, P, R> {
    pub(crate) bus: B,
    pub(crate) pin: P,
    pub(crate) inverted: bool,
    role: PhantomData<R>,
}

/// A bus and a pin that switches the backlight on when high.
///
/// The pin keeps the level that it was created with until `set_backlight` is called.
pub type WithBacklight<B, P> = WithPin<B, P, BacklightPin>;
/// A bus and the chip's reset pin (RESETB, RES or XRESET), which rests high.
pub type WithReset<B, P> = WithPin<B, P, ResetPin>;
/// A parallel bus and the CSB pin of a KS0094, ST7032 or ST7036, which is low during each transfer.
pub type WithChipSelect<B, P> = WithPin<B, P, SelectPin>;

/// The error of a bus that also drives a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusOrPinError<B, P> {
    /// The bus failed.
    Bus(B),
    /// The pin failed.
    Pin(P),
}

impl<B, P> BusOrPinError<B, P> {
    pub(crate) fn of_bus(cause: B) -> Error<Self> {
        Error::Bus(Self::Bus(cause))
    }

    pub(crate) fn of_pin(cause: P) -> Error<Self> {
        Error::Bus(Self::Pin(cause))
    }

    pub(crate) fn of_inner(error: Error<B>) -> Error<Self> {
        error.map_bus(Self::Bus)
    }
}

impl<B, P: OutputPin, R: Role> WithPin<B, P, R> {
    /// Adds `pin` to `bus`.
    pub const fn new(bus: B, pin: P) -> Self {
        Self { bus, pin, inverted: false, role: PhantomData }
    }

    /// Swaps the pin's levels, as for a backlight behind a PNP transistor.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.inverted = true;
        self
    }

    /// Hands back the bus and the pin.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }

    /// Asserts or releases the pin if it has the role `job`.
    pub(crate) fn drive<E>(
        &mut self,
        job: Job,
        state: Switch,
    ) -> Result<(), Error<BusOrPinError<E, P::Error>>> {
        if R::JOB != job {
            return Ok(());
        }
        let active_high = (job == Job::Backlight) != self.inverted;
        self.pin.set_state((state.is_on() == active_high).into()).map_err(BusOrPinError::of_pin)
    }

    /// Switches a backlight off, and takes any other line low.
    pub(crate) fn park_pin<E>(&mut self) -> Result<(), Error<BusOrPinError<E, P::Error>>> {
        let high = R::JOB == Job::Backlight && self.inverted;
        self.pin.set_state(high.into()).map_err(BusOrPinError::of_pin)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Job {
    Backlight,
    Reset,
    Select,
}

pub trait Role {
    const JOB: Job;
}

/// Marks a [`WithBacklight`].
#[derive(Debug)]
pub enum BacklightPin {}
/// Marks a [`WithReset`].
#[derive(Debug)]
pub enum ResetPin {}
/// Marks a [`WithChipSelect`].
#[derive(Debug)]
pub enum SelectPin {}

impl Role for BacklightPin {
    const JOB: Job = Job::Backlight;
}

impl Role for ResetPin {
    const JOB: Job = Job::Reset;
}

impl Role for SelectPin {
    const JOB: Job = Job::Select;
}

/// The roles that leave the backlight to the bus inside.
pub trait ControlRole: Role {}

impl ControlRole for ResetPin {}
impl ControlRole for SelectPin {}
