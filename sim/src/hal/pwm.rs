//! A PWM channel on the backlight.

use embedded_hal::pwm::{ErrorType, SetDutyCycle};

use super::Error;
use crate::line::Line;
use crate::record::WireEvent;
use crate::sim::Sim;

/// A PWM channel that dims the backlight. Its calls take no time, and fail as a pin's do.
#[derive(Debug)]
pub struct Pwm {
    sim: Sim,
    max_duty: u16,
}

impl Pwm {
    #[track_caller]
    pub(crate) fn new(sim: Sim, max_duty: u16) -> Self {
        assert!(max_duty > 0, "a PWM channel needs a maximum duty above 0");
        sim.with_module(|module| module.dim(0, max_duty));
        Self { sim, max_duty }
    }
}

impl ErrorType for Pwm {
    type Error = Error;
}

impl SetDutyCycle for Pwm {
    fn max_duty_cycle(&self) -> u16 {
        self.max_duty
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Error> {
        if duty > self.max_duty {
            return Err(Error::DutyTooLarge);
        }
        super::pin::operate(&self.sim, Line::Backlight, |module| {
            (module.dim(duty, self.max_duty), WireEvent::Duty(duty))
        })
    }
}
