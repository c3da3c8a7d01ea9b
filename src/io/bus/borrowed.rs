//! A bus that is lent to the driver.

use super::{Backlight, Bus, DelayNs, Park, ReadBus, RgbBacklight, RgbLevels, twin};
use crate::bus::{Access, Color, Width};
use crate::{Error, Switch};

#[twin(AFIT)]
impl<B: Bus> Bus for &mut B {
    type Error = B::Error;
    type Protocol = B::Protocol;
    const WIDTH: Width = B::WIDTH;
    const HAS_SECOND_ENABLE: bool = B::HAS_SECOND_ENABLE;
    const HAS_RESET: bool = B::HAS_RESET;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::write(self, access, bytes, delay).await
    }

    async fn write_at(
        &mut self,
        instruction: &Access<'_>,
        address: u8,
        data: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::write_at(self, instruction, address, data, bytes, delay).await
    }

    async fn idle(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        B::idle(self, delay).await
    }

    async fn reset(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        B::reset(self, delay).await
    }

    fn longest_cheap_gap(&self) -> u8 {
        B::longest_cheap_gap(self)
    }
}

#[twin(AFIT)]
impl<B: ReadBus> ReadBus for &mut B {
    async fn read(
        &mut self,
        access: &Access<'_>,
        buffer: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::read(self, access, buffer, delay).await
    }

    fn can_read(&self) -> bool {
        B::can_read(self)
    }
}

#[twin(AFIT)]
impl<B: Backlight> Backlight for &mut B {
    async fn set_backlight(
        &mut self,
        light: Switch,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::set_backlight(self, light, delay).await
    }

    fn has_backlight(&self) -> bool {
        B::has_backlight(self)
    }

    fn start_dark(&mut self) {
        B::start_dark(self);
    }
}

#[twin(AFIT)]
impl<B: RgbBacklight> RgbBacklight for &mut B {
    async fn set_backlight_color(
        &mut self,
        color: Color,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::set_backlight_color(self, color, delay).await
    }
}

#[twin(AFIT)]
impl<B: RgbLevels> RgbLevels for &mut B {
    async fn set_levels(
        &mut self,
        rgb: [u8; 3],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error>> {
        B::set_levels(self, rgb, delay).await
    }
}

#[twin(AFIT)]
impl<B: Park> Park for &mut B {
    async fn park(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        B::park(self, delay).await
    }
}
