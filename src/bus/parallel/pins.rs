//! Groups of data pins, and pins that can change between output and input.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::bus::Width;

/// A data pin that can also listen. embedded-hal has no trait for one.
///
/// Implement it on a newtype over your HAL's flexible pin, or use [`OpenDrain`].
pub trait BidirectionalPin: OutputPin + InputPin {
    /// Stops driving the line.
    fn set_as_input(&mut self) -> Result<(), Self::Error>;

    /// Drives the line again.
    fn set_as_output(&mut self) -> Result<(), Self::Error>;
}

/// Marks a pin as open-drain with a pull-up, so that setting it high lets the chip drive it.
#[derive(Debug)]
pub struct OpenDrain<P>(pub P);

impl<P: ErrorType> ErrorType for OpenDrain<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for OpenDrain<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<P: InputPin> InputPin for OpenDrain<P> {
    fn is_high(&mut self) -> Result<bool, P::Error> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, P::Error> {
        self.0.is_low()
    }
}

impl<P: OutputPin + InputPin> BidirectionalPin for OpenDrain<P> {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_as_output(&mut self) -> Result<(), P::Error> {
        Ok(())
    }
}

/// Stands in the type of a [`Parallel`](super::Parallel) for a line that is not wired.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NoPin;

/// The data pin that failed, by its place in the tuple or array, with its error.
///
/// Where all pins have the same error type, name it once: `DataError<Infallible>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[expect(missing_docs, reason = "the variants only count")]
pub enum DataError<A, B = A, C = A, D = A, E = A, F = A, G = A, H = A> {
    Pin0(A),
    Pin1(B),
    Pin2(C),
    Pin3(D),
    Pin4(E),
    Pin5(F),
    Pin6(G),
    Pin7(H),
}

/// D4-D7 or D0-D7, lowest first: a tuple of any output pins, or an array. Sealed.
///
/// In generic code, `D::Error` names their [`DataError`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a group of data pins",
    note = "pass a tuple or an array of four output pins (D4-D7) or of eight (D0-D7)",
    note = "a HAL on embedded-hal 0.2 needs a newer version, or the embedded-hal-compat crate"
)]
pub trait DataPins: Drive {}

/// [`DataPins`] that are all [`BidirectionalPin`]s. Sealed.
#[diagnostic::on_unimplemented(
    message = "the data pins `{Self}` cannot be read",
    note = "wrap open-drain pins in `OpenDrain`, or implement `BidirectionalPin`"
)]
pub trait ReadablePins: DataPins + Listen {}

/// The methods of [`DataPins`], kept here so that users can neither call nor implement them.
pub trait Drive {
    type Error;
    const WIDTH: Width;

    fn put(&mut self, bits: u8) -> Result<(), Self::Error>;
}

/// Who drives the data lines.
#[derive(Clone, Copy, Debug)]
pub enum Turn {
    Chip,
    Driver,
}

/// The same for [`ReadablePins`].
pub trait Listen: Drive {
    fn turn(&mut self, turn: Turn) -> Result<(), Self::Error>;
    fn sample(&mut self) -> Result<u8, Self::Error>;
}

/// Implements the four traits above for one group of pins.
///
/// It takes the group's type parameters and type, a pattern that names its pins, its error and its
/// width. Then come each pin's name in that pattern, its bit and its variant of [`DataError`].
macro_rules! data_pins {
    (<$($P:ident),+> $Group:ty, $pattern:pat, $Error:ty, $width:ident,
     $($pin:ident $bit:literal $variant:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl<$($P: OutputPin),+> DataPins for $Group {}

        impl<$($P: BidirectionalPin),+> ReadablePins for $Group {}

        impl<$($P: OutputPin),+> Drive for $Group {
            type Error = $Error;
            const WIDTH: Width = Width::$width;

            // For the budget of instructions of a frame by GPIO.
            #[inline(always)]
            fn put(&mut self, bits: u8) -> Result<(), Self::Error> {
                let $pattern = self;
                $($pin.set_state((bits & $bit != 0).into()).map_err(DataError::$variant)?;)+
                Ok(())
            }
        }

        impl<$($P: BidirectionalPin),+> Listen for $Group {
            fn turn(&mut self, turn: Turn) -> Result<(), Self::Error> {
                let $pattern = self;
                $(match turn {
                    Turn::Chip => $pin.set_as_input(),
                    Turn::Driver => $pin.set_as_output(),
                }.map_err(DataError::$variant)?;)+
                Ok(())
            }

            fn sample(&mut self) -> Result<u8, Self::Error> {
                let $pattern = self;
                Ok($(u8::from($pin.is_high().map_err(DataError::$variant)?) * $bit)|+)
            }
        }
    };
}

data_pins!(<A, B, C, D> (A, B, C, D), (a, b, c, d),
    DataError<A::Error, B::Error, C::Error, D::Error>,
    Four, a 1 Pin0 b 2 Pin1 c 4 Pin2 d 8 Pin3);
data_pins!(<P> [P; 4], [a, b, c, d], DataError<P::Error>,
    Four, a 1 Pin0 b 2 Pin1 c 4 Pin2 d 8 Pin3);
data_pins!(<A, B, C, D, E, F, G, H> (A, B, C, D, E, F, G, H), (a, b, c, d, e, f, g, h),
    DataError<A::Error, B::Error, C::Error, D::Error, E::Error, F::Error, G::Error, H::Error>,
    Eight, a 1 Pin0 b 2 Pin1 c 4 Pin2 d 8 Pin3 e 16 Pin4 f 32 Pin5 g 64 Pin6 h 128 Pin7);
data_pins!(<P> [P; 8], [a, b, c, d, e, f, g, h], DataError<P::Error>,
    Eight, a 1 Pin0 b 2 Pin1 c 4 Pin2 d 8 Pin3 e 16 Pin4 f 32 Pin5 g 64 Pin6 h 128 Pin7);

/// An output pin, or [`NoPin`].
pub trait OptionalPin {
    type Error;
    const WIRED: bool;

    fn set(&mut self, high: bool) -> Result<(), Self::Error>;
}

impl OptionalPin for NoPin {
    type Error = Infallible;
    const WIRED: bool = false;

    fn set(&mut self, _: bool) -> Result<(), Infallible> {
        Ok(())
    }
}

impl<P: OutputPin> OptionalPin for P {
    type Error = P::Error;
    const WIRED: bool = true;

    fn set(&mut self, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }
}

/// RW or RD, or [`NoPin`].
///
/// The bus reaches its data pins through this to read them. So they have to be [`ReadablePins`]
/// only if the line is wired, and otherwise these methods do nothing.
pub trait ReadLine<D: DataPins>: OptionalPin {
    fn turn(_data: &mut D, _turn: Turn) -> Result<(), D::Error> {
        Ok(())
    }

    fn sample(_data: &mut D) -> Result<u8, D::Error> {
        Ok(0)
    }
}

impl<D: DataPins> ReadLine<D> for NoPin {}

impl<P: OutputPin, D: ReadablePins> ReadLine<D> for P {
    fn turn(data: &mut D, turn: Turn) -> Result<(), D::Error> {
        data.turn(turn)
    }

    fn sample(data: &mut D) -> Result<u8, D::Error> {
        data.sample()
    }
}
