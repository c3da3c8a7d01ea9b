//! Passes transfers to the display's bus, and writes to the LED driver beside it.

use super::{Backlight, Bus, DelayNs, I2c, Park, RgbBacklight, twin};
use crate::bus::led_driver::{Light, Writes};
use crate::bus::{Access, Color, Width, WithLedDriver, protocol};
use crate::{Error, Switch};

/// PCA9633, Table 8: no level may be written for so long after `idle` has woken it.
const WAKE_US: u32 = 500;

type Outcome<I2C> = Result<(), Error<<I2C as embedded_hal::i2c::ErrorType>::Error>>;

#[twin(AFIT)]
impl<I2C: I2c> Bus for WithLedDriver<I2C> {
    type Error = I2C::Error;
    type Protocol = protocol::I2c;
    const WIDTH: Width = Width::Eight;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Outcome<I2C> {
        self.bus.write(access, bytes, delay).await
    }

    async fn write_at(
        &mut self,
        instruction: &Access<'_>,
        address: u8,
        data: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Outcome<I2C> {
        self.bus.write_at(instruction, address, data, bytes, delay).await
    }

    async fn idle(&mut self, delay: &mut impl DelayNs) -> Outcome<I2C> {
        self.bus.idle(delay).await?;
        for writes in self.chip.start(self.light) {
            send(self, writes).await?;
        }
        Ok(())
    }

    fn longest_cheap_gap(&self) -> u8 {
        self.bus.longest_cheap_gap()
    }
}

#[twin(AFIT)]
impl<I2C: I2c> Backlight for WithLedDriver<I2C> {
    async fn set_backlight(&mut self, switch: Switch, _: &mut impl DelayNs) -> Outcome<I2C> {
        set_light(self, Light { switch, ..self.light }).await
    }

    fn start_dark(&mut self) {
        self.light.switch = Switch::Off;
    }
}

#[twin(AFIT)]
impl<I2C: I2c> RgbBacklight for WithLedDriver<I2C> {
    async fn set_backlight_color(&mut self, color: Color, _: &mut impl DelayNs) -> Outcome<I2C> {
        let level = |part: Color| if color as u8 & part as u8 == 0 { 0 } else { u8::MAX };
        let rgb = [Color::Red, Color::Green, Color::Blue].map(level);
        set_light(self, Light { switch: Switch::On, rgb }).await
    }
}

#[twin(AFIT)]
impl<I2C: I2c> Park for WithLedDriver<I2C> {
    async fn park(&mut self, delay: &mut impl DelayNs) -> Outcome<I2C> {
        let darkened =
            send(self, self.chip.show(Light { switch: Switch::Off, ..self.light })).await;
        delay.delay_us(WAKE_US).await;
        darkened.and(self.bus.park(delay).await)
    }
}

/// Shows `light`, and keeps it on success.
#[twin]
pub async fn set_light<I2C: I2c>(bus: &mut WithLedDriver<I2C>, light: Light) -> Outcome<I2C> {
    send(bus, bus.chip.show(light)).await?;
    bus.light = light;
    Ok(())
}

#[twin]
async fn send<I2C: I2c>(lit: &mut WithLedDriver<I2C>, writes: Writes) -> Outcome<I2C> {
    for write in writes.iter() {
        lit.bus.i2c.write(lit.chip.address(), write).await.map_err(Error::Bus)?;
    }
    Ok(())
}
