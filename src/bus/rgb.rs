//! A backlight of three colours in the place of a backlight's pin.

use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::pwm::SetDutyCycle;

use super::dimmer::{Duties, set_duty};
use super::{BusOrPinError, Color, DimmerError, WithBacklight};
use crate::Error;

/// Makes three pins the pin of a [`WithBacklight`](super::WithBacklight), which
/// [`set_backlight_color`](crate::CharLcd::set_backlight_color) and
/// [`set_backlight_rgb`](crate::CharLcd::set_backlight_rgb) can then colour. Until then, on
/// is white.
///
/// A pin cannot dim, so any level above 0 lights it. For a common anode, make the bus
/// [`inverted`](super::WithPin::inverted).
#[derive(Debug)]
pub struct RgbPins<R, G, B> {
    pins: (R, G, B),
    duties: Duties<3>,
}

/// As [`RgbPins`], on three PWM channels, each of which dims as a [`Dimmer`](super::Dimmer) does.
#[derive(Debug)]
pub struct RgbDimmer<R, G, B> {
    channels: (R, G, B),
    duties: Duties<3>,
}

/// What stands for a pin and has a colour.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no RGB backlight",
    note = "give `WithBacklight` an `RgbPins` or an `RgbDimmer`"
)]
/// Three lights that take the place of a backlight's one pin. Setting that "pin" switches them
/// between off and their latest colour.
pub trait RgbLight: OutputPin {
    /// Lights the backlight at these levels. On success, they are what "on" means from then on.
    fn mix(&mut self, rgb: [u8; 3], inverted: bool) -> Result<(), Self::Error>;
}

impl<B, P: RgbLight> WithBacklight<B, P> {
    pub(crate) fn mix<E>(&mut self, rgb: [u8; 3]) -> Result<(), Error<BusOrPinError<E, P::Error>>> {
        self.pin.mix(rgb, self.inverted).map_err(BusOrPinError::of_pin)
    }
}

impl Color {
    /// Red, green and blue, each off or full.
    pub(crate) fn levels(self) -> [u8; 3] {
        let level = |primary| if self.contains(primary) { u8::MAX } else { 0 };
        [level(Self::Red), level(Self::Green), level(Self::Blue)]
    }
}

impl<R: OutputPin, G: OutputPin<Error = R::Error>, B: OutputPin<Error = R::Error>>
    RgbPins<R, G, B>
{
    /// Takes three pins with one type of error. They stay as they are until the backlight is set.
    pub const fn new(red: R, green: G, blue: B) -> Self {
        Self { pins: (red, green, blue), duties: Duties::FULL }
    }

    /// Hands back the pins.
    pub fn release(self) -> (R, G, B) {
        self.pins
    }

    /// Tries all three, so that one bad pin does not keep the others lit.
    fn show(&mut self, duties: [u8; 3]) -> Result<(), R::Error> {
        let [red, green, blue] = duties.map(|duty| (duty > 0).into());
        let pins = &mut self.pins;
        pins.0.set_state(red).and(pins.1.set_state(green)).and(pins.2.set_state(blue))
    }
}

impl<R: OutputPin, G, B> ErrorType for RgbPins<R, G, B> {
    type Error = R::Error;
}

impl<R: OutputPin, G: OutputPin<Error = R::Error>, B: OutputPin<Error = R::Error>> OutputPin
    for RgbPins<R, G, B>
{
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.high)
    }
}

impl<R: OutputPin, G: OutputPin<Error = R::Error>, B: OutputPin<Error = R::Error>> RgbLight
    for RgbPins<R, G, B>
{
    fn mix(&mut self, rgb: [u8; 3], inverted: bool) -> Result<(), Self::Error> {
        let off_or_full = rgb.map(|level| if level == 0 { 0 } else { u8::MAX });
        let duties = Duties::of(off_or_full, inverted);
        self.show(duties.lit(inverted))?;
        self.duties = duties;
        Ok(())
    }
}

impl<R: SetDutyCycle, G: SetDutyCycle<Error = R::Error>, B: SetDutyCycle<Error = R::Error>>
    RgbDimmer<R, G, B>
{
    /// Takes three running channels with one type of error. Their duties stay as they are until the
    /// backlight is set.
    pub const fn new(red: R, green: G, blue: B) -> Self {
        Self { channels: (red, green, blue), duties: Duties::FULL }
    }

    /// Hands back the channels.
    pub fn release(self) -> (R, G, B) {
        self.channels
    }

    /// Tries all three, so that one bad channel does not keep the others lit.
    fn show(&mut self, [red, green, blue]: [u8; 3]) -> Result<(), DimmerError<R::Error>> {
        set_duty(&mut self.channels.0, red)
            .and(set_duty(&mut self.channels.1, green))
            .and(set_duty(&mut self.channels.2, blue))
    }
}

impl<R: SetDutyCycle, G, B> ErrorType for RgbDimmer<R, G, B> {
    type Error = DimmerError<R::Error>;
}

impl<R: SetDutyCycle, G: SetDutyCycle<Error = R::Error>, B: SetDutyCycle<Error = R::Error>>
    OutputPin for RgbDimmer<R, G, B>
{
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.show(self.duties.high)
    }
}

impl<R: SetDutyCycle, G: SetDutyCycle<Error = R::Error>, B: SetDutyCycle<Error = R::Error>> RgbLight
    for RgbDimmer<R, G, B>
{
    fn mix(&mut self, rgb: [u8; 3], inverted: bool) -> Result<(), Self::Error> {
        let duties = Duties::of(rgb, inverted);
        self.show(duties.lit(inverted))?;
        self.duties = duties;
        Ok(())
    }
}
