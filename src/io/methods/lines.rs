//! The lines beside the chip's instructions: backlight, spare pins, and parking.

use embedded_hal::digital::PinState;

use super::{
    Backlight, Bus, CharLcd, DelayNs, Expander, Outcome, Park, RgbBacklight, set_extras, twin,
};
use crate::bus::protocol::Sealed;
use crate::bus::{Backpack, Color};
use crate::chip::Chip;
use crate::driver::Phase;
use crate::{InputError, Switch};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Switches the backlight. As the first call, `Off` keeps a backpack dark from its first byte.
    ///
    /// # Errors
    ///
    /// [`InputError::NoBacklight`] for a pin map without one.
    pub async fn set_backlight(&mut self, light: Switch) -> Outcome<B>
    where
        B: Backlight,
    {
        self.check_backlight()?;
        if light == Switch::Off && self.driver.is_new() {
            self.bus.start_dark();
        }
        self.settle().await?;
        self.begin_transfer();
        let outcome = self.bus.set_backlight(light, &mut self.delay).await;
        self.end_transfer(outcome)
    }

    /// Switches an RGB backlight on in a colour.
    ///
    /// # Errors
    ///
    /// As [`set_backlight`](Self::set_backlight).
    pub async fn set_backlight_color(&mut self, color: Color) -> Outcome<B>
    where
        B: RgbBacklight,
    {
        self.check_backlight()?;
        self.settle().await?;
        self.begin_transfer();
        let outcome = self.bus.set_backlight_color(color, &mut self.delay).await;
        self.end_transfer(outcome)
    }

    /// Takes every line of the display low and its backlight off, so that none feeds it once its
    /// supply is cut. The next call starts the display afresh, as [`init`](Self::init) does.
    ///
    /// It sends no instruction, so shut a KS0094 or KS0090i down with `power_off` first. Low is
    /// active for WR and RD: on an 8080 bus with RD, cut the supply first and call this at once.
    pub async fn park_lines(&mut self) -> Outcome<B>
    where
        B: Park,
    {
        self.driver.start_over();
        self.end_strobe().await?;
        if B::Protocol::STROBES_LOW {
            self.set_phase(Phase::Open);
        }
        self.bus.idle(&mut self.delay).await?;
        self.bus.park(&mut self.delay).await
    }

    fn check_backlight(&self) -> Result<(), InputError>
    where
        B: Backlight,
    {
        if self.bus.has_backlight() { Ok(()) } else { Err(InputError::NoBacklight) }
    }
}

/// # Backpacks
#[twin]
impl<X: Expander, const PORTS: usize, const ENABLES: u8, C: Chip, D: DelayNs>
    CharLcd<Backpack<X, PORTS, ENABLES>, C, D>
{
    /// Makes a bit that the pin map does not use an output at `level`, and keeps it so.
    ///
    /// To have it so from the first byte, use [`Backpack::with_spare_output`].
    ///
    /// # Errors
    ///
    /// [`InputError::BitUsedTwice`] for a bit of the pin map, and [`InputError::NoSuchBit`].
    pub async fn set_spare_output(
        &mut self,
        bit: u8,
        level: PinState,
    ) -> Outcome<Backpack<X, PORTS, ENABLES>> {
        let extras = self.bus.extras.with_output(self.bus.map.spare(bit)?, level);
        self.settle().await?;
        self.begin_transfer();
        let outcome = set_extras(&mut self.bus, extras, &mut self.delay).await;
        self.end_transfer(outcome)
    }
}
