//! The transfers that every backpack shares. `bus::backpack` explains port values.

use super::{Backlight, Bus, DelayNs, Expander, I2c, Park, ReadBus, RgbBacklight, twin};
use crate::bus::backpack::{Extras, Pattern, Stream};
use crate::bus::parallel::pins::Turn;
use crate::bus::{Access, Backpack, Color, Pcf8574, Width, protocol};
use crate::{Error, Switch};

#[twin(AFIT)]
#[diagnostic::do_not_recommend]
impl<X: Expander, const PORTS: usize, const ENABLES: u8> Bus for Backpack<X, PORTS, ENABLES> {
    type Error = X::Error;
    type Protocol = protocol::Expander;
    const WIDTH: Width = Width::Four;
    const HAS_SECOND_ENABLE: bool = ENABLES > 1;

    async fn write(
        &mut self,
        access: &Access<'_>,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<X::Error>> {
        let quiet = self.open(access.register(), Turn::Driver);
        let mut stream = Stream::new(X::PORT_REGISTER);
        // RS settles in a port value of its own, never in one that moves E.
        stream.push(quiet);
        let pattern = Pattern::new(self, access, stream.bytes().len());
        let mut bytes = bytes.iter();
        loop {
            stream.fill(&self.map, &pattern, &mut bytes);
            let sent = self.expander.send(stream.bytes(), access.timing.idle_ns(), delay).await;
            sent.map_err(Error::Bus)?;
            if pattern.pause_us != 0 {
                delay.delay_us(pattern.pause_us.into()).await;
            }
            if bytes.len() == 0 {
                break;
            }
            stream = Stream::new(X::PORT_REGISTER);
        }
        self.close();
        Ok(())
    }

    fn idle(&mut self, delay: &mut impl DelayNs) -> awaited!(Result<(), Error<X::Error>>) {
        let outputs = self.map.outputs() | self.extras.outputs;
        self.expander.configure(outputs, self.quiet(), delay)
    }

    fn longest_cheap_gap(&self) -> u8 {
        /// What a byte of data takes by `Timing::SAFE`.
        const DATA_US: u16 = 62;
        // A cell is four port values, and those that wait for the chip.
        let cell_bytes = (4 + self.repeats(DATA_US).unwrap_or(0)) * PORTS;
        // A write starts with the expander's address and register, and a port value for RS.
        let head_bytes = X::ADDRESS_BYTES + usize::from(X::PORT_REGISTER.is_some()) + PORTS;
        // To skip cells takes an instruction, which costs as much as a cell, and two more writes.
        if 2 * head_bytes >= cell_bytes { 2 } else { 1 }
    }
}

/// Sends one port value.
#[twin]
async fn write_port<X: Expander, const PORTS: usize>(
    expander: &mut X,
    port: u16,
    delay: &mut impl DelayNs,
) -> Result<(), Error<X::Error>> {
    let mut stream = Stream::<PORTS>::new(X::PORT_REGISTER);
    stream.push(port);
    expander.send(stream.bytes(), 0, delay).await.map_err(Error::Bus)
}

/// Changes the backlight or a spare bit, while the chip's lines are at rest.
#[twin]
pub async fn set_extras<X: Expander, const PORTS: usize, const ENABLES: u8>(
    backpack: &mut Backpack<X, PORTS, ENABLES>,
    extras: Extras,
    delay: &mut impl DelayNs,
) -> Result<(), Error<X::Error>> {
    let port = extras.at_rest(&backpack.map);
    if extras.outputs == backpack.extras.outputs {
        write_port::<X, PORTS>(&mut backpack.expander, port, delay).await?;
    } else {
        backpack.expander.configure(backpack.map.outputs() | extras.outputs, port, delay).await?;
    }
    backpack.set_extras(extras);
    Ok(())
}

#[twin(AFIT)]
impl<X: Expander, const PORTS: usize, const ENABLES: u8> Park for Backpack<X, PORTS, ENABLES> {
    async fn park(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<X::Error>> {
        let dark = Extras { light: Switch::Off, ..self.extras }.at_rest(&self.map);
        let lines = self.map.outputs() & !self.map.lights();
        write_port::<X, PORTS>(&mut self.expander, dark & !lines, delay).await
    }
}

#[twin(AFIT)]
impl<X: Expander, const PORTS: usize, const ENABLES: u8> Backlight for Backpack<X, PORTS, ENABLES> {
    async fn set_backlight(
        &mut self,
        light: Switch,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<X::Error>> {
        set_extras(self, Extras { light, ..self.extras }, delay).await
    }

    fn start_dark(&mut self) {
        self.set_extras(Extras { light: Switch::Off, ..self.extras });
    }

    fn has_backlight(&self) -> bool {
        self.map.lights() != 0
    }
}

#[twin(AFIT)]
impl<X: Expander, const ENABLES: u8> RgbBacklight for Backpack<X, 2, ENABLES> {
    async fn set_backlight_color(
        &mut self,
        color: Color,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<X::Error>> {
        set_extras(self, Extras { light: Switch::On, color, ..self.extras }, delay).await
    }
}

#[twin(AFIT)]
impl<I2C: I2c> ReadBus for Pcf8574<I2C> {
    async fn read(
        &mut self,
        access: &Access<'_>,
        buffer: &mut [u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I2C::Error>> {
        // A PCF8574 listens on the bits that it holds weakly high.
        let e_low = self.open(access.register(), Turn::Chip) as u8;
        let e_high = e_low | self.map.enable(access.controllers) as u8;
        let (i2c, address) = (&mut self.expander.i2c, self.expander.address);
        for byte in buffer {
            for _nibble in 0..2 {
                let mut port = [0];
                i2c.write(address, &[e_low, e_high]).await.map_err(Error::Bus)?;
                i2c.read(address, &mut port).await.map_err(Error::Bus)?;
                *byte = *byte << 4 | self.map.nibble(port[0].into());
            }
            i2c.write(address, &[e_low]).await.map_err(Error::Bus)?;
            delay.delay_ns(access.execution_ns()).await;
        }
        self.close();
        Ok(())
    }

    fn can_read(&self) -> bool {
        self.map.rw() != 0
    }
}
