//! A module's devices on the I2C bus: its chip or backpack, and its backlight chip.

use super::Module;
use crate::chip::I2cTarget;
use crate::line::{Line, Lines};
use crate::record::Report;
use crate::time::Hertz;

/// SDA when no device pulls it low.
pub(crate) const RELEASED: u8 = 0xFF;

/// A part of a transaction that a device acknowledges.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Step {
    Start(Hertz),
    Write(u8),
    Read,
}

impl Step {
    fn give_to(self, target: &mut dyn I2cTarget, report: &mut Report) -> Option<u8> {
        match self {
            Self::Start(clock) => target.start(clock, report),
            Self::Write(byte) => target.write(byte, report).then_some(())?,
            Self::Read => return Some(target.read(report)),
        }
        Some(RELEASED)
    }
}

impl Module {
    /// What a device of this module puts on SDA, if one acknowledges.
    pub(crate) fn i2c(&mut self, address: u8, step: Step) -> Option<u8> {
        if !self.plugged_in || self.faults.deaf {
            return None;
        }
        if let Some((_, light)) = &mut self.light
            && light.answers(address)
        {
            return step.give_to(&mut **light, &mut self.report);
        }
        match &self.backpack {
            Some(backpack) => {
                (backpack.address() == Some(address)).then(|| self.work_backpack(step))
            }
            None => self.run(|model, report| {
                step.give_to(model.i2c_target().filter(|target| target.answers(address))?, report)
            }),
        }
    }

    pub(crate) fn i2c_stop(&mut self) {
        if let Some((_, light)) = &mut self.light {
            light.stop();
        }
    }

    fn work_backpack(&mut self, step: Step) -> u8 {
        let mut byte = RELEASED;
        match step {
            Step::Start(_) => self.backpack.iter_mut().for_each(|backpack| backpack.start()),
            Step::Write(byte) => self.with_backpack(|backpack| backpack.write(byte)),
            Step::Read => {
                if let Some(mut backpack) = self.backpack.take() {
                    byte = backpack.read(self.pressed, |line, own| self.sense(line, own));
                    self.backpack = Some(backpack);
                }
            }
        }
        byte
    }

    /// The level of an expander's pin on `line`, which it would have at `own` on its own.
    fn sense(&mut self, line: Line, own: bool) -> bool {
        if Lines::BYTE.has(line) {
            return self.sample(line);
        }
        self.faults.at_mcu(Lines::NONE.with(line, own)).has(line)
    }
}
