//! What an emulator saw. `../README.md` describes the lines.

use std::str::FromStr;
use std::time::Duration;

use crate::Result;
use crate::log::Ram;

/// One line of an emulator's output: nanoseconds since power-on, then the action.
#[derive(Clone, Debug)]
pub struct Event {
    pub at: Duration,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub enum Action {
    Drive { gpio: u8, high: bool },
    Release { gpio: u8 },
    Sample,
    I2cStart(I2cHeader),
    I2cWrite(u8),
    I2cRead,
    I2cStop,
    Ram(Ram),
    RamUsed { statics: u32, stack: u32 },
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct I2cHeader {
    pub address: u8,
    pub is_read: bool,
    pub clock_hz: u32,
}

impl Event {
    /// The same event from firmware that runs `factor` times too fast.
    pub fn hurried(mut self, factor: u32) -> Self {
        self.at /= factor;
        if let Action::I2cStart(header) = &mut self.action {
            header.clock_hz *= factor;
        }
        self
    }
}

impl FromStr for Event {
    type Err = Box<dyn std::error::Error>;

    fn from_str(line: &str) -> Result<Self> {
        let words: Vec<_> = line.split(' ').collect();
        let action = match words[1..] {
            ["pin", gpio, "released"] => Action::Release { gpio: gpio.parse()? },
            ["pin", gpio, level] => Action::Drive { gpio: gpio.parse()?, high: level == "high" },
            ["sample"] => Action::Sample,
            ["start", address, direction, clock_hz] => Action::I2cStart(I2cHeader {
                address: address.parse()?,
                is_read: direction == "read",
                clock_hz: clock_hz.parse()?,
            }),
            ["byte", byte] => Action::I2cWrite(byte.parse()?),
            ["read"] => Action::I2cRead,
            ["stop"] => Action::I2cStop,
            ["ram", start, hex] => Action::Ram(Ram::from_hex(start.parse()?, hex)?),
            ["used", statics, stack] => {
                Action::RamUsed { statics: statics.parse()?, stack: stack.parse()? }
            }
            ["end"] => Action::End,
            _ => return Err(format!("the emulator said: {line}").into()),
        };
        Ok(Self { at: Duration::from_nanos(words[0].parse()?), action })
    }
}
