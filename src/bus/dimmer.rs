//! A PWM channel in the place of a backlight's pin.

use core::fmt::Debug;

use embedded_hal::digital::{self, ErrorKind, ErrorType, OutputPin};
use embedded_hal::pwm::SetDutyCycle;

/// Makes a PWM channel the pin of a [`WithBacklight`](super::WithBacklight), which
/// [`set_brightness`](crate::CharLcd::set_brightness) can then dim. Until then, on is full brightness.
#[derive(Debug)]
pub struct Dimmer<P> {
    pwm: P,
    /// What stands for a low pin and for a high one, out of 255.
    levels: [u8; 2],
}

/// The error of a [`Dimmer`]'s PWM channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DimmerError<E>(pub E);

impl<P: SetDutyCycle> Dimmer<P> {
    /// Takes a channel that is running. Its duty stays as it is until the backlight is set.
    pub const fn new(pwm: P) -> Self {
        Self { pwm, levels: [0, u8::MAX] }
    }

    /// Hands back the channel.
    pub fn release(self) -> P {
        self.pwm
    }

    /// Lights the backlight at `brightness`, and from then on takes that for on.
    pub(crate) fn dim(
        &mut self,
        brightness: u8,
        inverted: bool,
    ) -> Result<(), DimmerError<P::Error>> {
        let level = if inverted { !brightness } else { brightness };
        self.show(level)?;
        self.levels = if inverted { [level, u8::MAX] } else { [0, level] };
        Ok(())
    }

    /// Only the ends of the scale reach the ends of the duty, however coarse that is.
    fn show(&mut self, level: u8) -> Result<(), DimmerError<P::Error>> {
        let max = self.pwm.max_duty_cycle();
        let duty = (u32::from(level) * u32::from(max)).div_ceil(u8::MAX.into()) as u16;
        let most = if level == u8::MAX || max <= 1 { max } else { max - 1 };
        self.pwm.set_duty_cycle(duty.min(most)).map_err(DimmerError)
    }
}

impl<P: SetDutyCycle> ErrorType for Dimmer<P> {
    type Error = DimmerError<P::Error>;
}

impl<P: SetDutyCycle> OutputPin for Dimmer<P> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.show(self.levels[0])
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.show(self.levels[1])
    }
}

impl<E: Debug> digital::Error for DimmerError<E> {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}
