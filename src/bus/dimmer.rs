//! A PWM channel in the place of a backlight's pin.

use core::fmt::Debug;

use embedded_hal::digital::{self, ErrorKind, ErrorType, OutputPin};
use embedded_hal::pwm::SetDutyCycle;

/// Makes a PWM channel the pin of a [`WithBacklight`](super::WithBacklight), which
/// [`set_brightness`](crate::CharLcd::set_brightness) can then dim. Until then, on is full brightness.
#[derive(Debug)]
pub struct Dimmer<P> {
    pwm: P,
    duties: Duties<1>,
}

/// The error of a [`Dimmer`]'s PWM channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DimmerError<E>(pub E);

impl<P: SetDutyCycle> Dimmer<P> {
    /// Takes a channel that is running. Its duty stays as it is until the backlight is set.
    pub const fn new(pwm: P) -> Self {
        Self { pwm, duties: Duties::FULL }
    }

    /// Hands back the channel.
    pub fn release(self) -> P {
        self.pwm
    }

    /// Lights the backlight at `brightness`. On success, that is what "on" means from then on.
    pub(crate) fn dim(
        &mut self,
        brightness: u8,
        inverted: bool,
    ) -> Result<(), DimmerError<P::Error>> {
        let duties = Duties::of([brightness], inverted);
        self.show(duties.lit(inverted))?;
        self.duties = duties;
        Ok(())
    }

    fn show(&mut self, [share]: [u8; 1]) -> Result<(), DimmerError<P::Error>> {
        set_duty(&mut self.pwm, share)
    }
}

impl<P: SetDutyCycle> ErrorType for Dimmer<P> {
    type Error = DimmerError<P::Error>;
}

impl<P: SetDutyCycle> OutputPin for Dimmer<P> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.high)
    }
}

impl<E: Debug> digital::Error for DimmerError<E> {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

/// The duty cycles, out of 255, that a light's channels get from `set_low` and from `set_high`.
///
/// `WithBacklight` takes the light for a plain pin. So one of the two means off, and the other
/// holds the brightness.
#[derive(Clone, Copy, Debug)]
pub(super) struct Duties<const CHANNELS: usize> {
    pub low: [u8; CHANNELS],
    pub high: [u8; CHANNELS],
}

impl<const CHANNELS: usize> Duties<CHANNELS> {
    /// Off and full brightness, whichever level lights the backlight.
    pub const FULL: Self = Self { low: [0; CHANNELS], high: [u8::MAX; CHANNELS] };

    /// Off and this brightness. An `inverted` backlight is lit while its pin is low.
    pub fn of(brightness: [u8; CHANNELS], inverted: bool) -> Self {
        if inverted {
            Self { low: brightness.map(|level| u8::MAX - level), ..Self::FULL }
        } else {
            Self { high: brightness, ..Self::FULL }
        }
    }

    /// The duty cycles that mean on.
    pub fn lit(self, inverted: bool) -> [u8; CHANNELS] {
        if inverted { self.low } else { self.high }
    }
}

/// Keeps `pwm` high for `share` out of 255. However few steps the channel has, only 0 is always low
/// and only 255 always high, so a dim light never goes out. A channel with one step cannot have
/// both, and is high from 1 up.
pub(super) fn set_duty<P: SetDutyCycle>(
    pwm: &mut P,
    share: u8,
) -> Result<(), DimmerError<P::Error>> {
    let max = pwm.max_duty_cycle();
    let duty = (u32::from(share) * u32::from(max)).div_ceil(u8::MAX.into()) as u16;
    let most = if share == u8::MAX || max <= 1 { max } else { max - 1 };
    pwm.set_duty_cycle(duty.min(most)).map_err(DimmerError)
}
