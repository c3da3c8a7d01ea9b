//! What a bus speaks. A chip accepts only the protocols that it has, at compile time.

/// One of the types in this module. Sealed.
pub trait Protocol: sealed::Sealed {}

impl Protocol for M6800 {}
impl Protocol for I8080 {}
impl Protocol for Expander {}
impl Protocol for ClockedSerial {}
impl Protocol for StartByte {}
impl Protocol for I2c {}

pub(crate) use sealed::Sealed;

mod sealed {
    // Functions, since constants would keep `Protocol` from being `dyn`.
    pub trait Sealed {
        /// Whether the strobes are active low, so that taking all lines low begins one.
        fn strobes_low() -> bool
        where
            Self: Sized,
        {
            false
        }

        /// The MCU has R/W and E itself, so a read of the busy flag takes next to no time.
        fn is_direct() -> bool
        where
            Self: Sized,
        {
            false
        }
    }

    impl Sealed for super::M6800 {
        fn is_direct() -> bool {
            true
        }
    }
    impl Sealed for super::I8080 {
        fn strobes_low() -> bool {
            true
        }
    }
    impl Sealed for super::Expander {}
    impl Sealed for super::ClockedSerial {}
    impl Sealed for super::StartByte {}
    impl Sealed for super::I2c {}
}

/// RS, R/W and an active-high E strobe.
#[derive(Clone, Copy, Debug)]
pub enum M6800 {}

/// RS and active-low WR and RD strobes.
#[derive(Clone, Copy, Debug)]
pub enum I8080 {}

/// [`M6800`] behind a port expander, which may strobe once as it powers up.
#[derive(Clone, Copy, Debug)]
pub enum Expander {}

/// Clock, data, chip select and RS.
#[derive(Clone, Copy, Debug)]
pub enum ClockedSerial {}

/// Clock, data and chip select, with RS in a start byte.
#[derive(Clone, Copy, Debug)]
pub enum StartByte {}

/// I2C with control bytes, straight to the chip.
#[derive(Clone, Copy, Debug)]
pub enum I2c {}
