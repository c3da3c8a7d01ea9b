//! Plays events into simulated displays, each at its own time.

use std::collections::BTreeMap;
use std::time::Duration;

use char_lcd_sim::{Pin, Sim};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;

use crate::Result;
use crate::cases::Case;
use crate::event::{Action, Event, I2cHeader};
use crate::i2c::Transfer;
use crate::scene::{Button, Look, Seen};

/// The emulator and the simulator each round to whole nanoseconds.
const ROUNDING: Duration = Duration::from_nanos(2);

pub struct Replay {
    pub displays: Vec<Sim>,
    /// The same hardware again. It says who answers to an address, before a write's bytes are known.
    twin: Sim,
    pins: BTreeMap<u8, Pin>,
    transfer: Option<Transfer>,
    garble_at: Option<Duration>,
    buttons: &'static [Button],
    looks: &'static [Look],
    /// One for each of the looks whose time has come.
    pub seen: Vec<Seen>,
}

impl Replay {
    pub fn new(case: &Case) -> Self {
        let displays = (case.displays)();
        let pins = case.wiring.iter().map(|&(gpio, line)| (gpio, displays[0].pin(line))).collect();
        let twin = (case.displays)().swap_remove(0);
        let Case { garble_at, buttons, looks, .. } = *case;
        Self { displays, twin, pins, transfer: None, garble_at, buttons, looks, seen: Vec::new() }
    }

    /// Plays an event, and gives the answer if it is a question.
    pub fn play(&mut self, event: &Event) -> Result<Option<u64>> {
        let (sim, at) = (&self.displays[0], event.at);
        while self.looks.get(self.seen.len()).is_some_and(|look| look.time() <= at) {
            self.seen.push(Seen::on(sim));
        }
        if self.garble_at.take_if(|garble_at| *garble_at <= at).is_some() {
            sim.corrupt_ddram();
            sim.corrupt_cgram();
        }
        if matches!(event.action, Action::I2cStart(_) | Action::I2cStop) {
            self.transfer.take().map_or(Ok(()), |transfer| transfer.end(sim))?;
        }
        if self.transfer.is_none() {
            advance(sim, at)?;
        }
        match (&event.action, &mut self.transfer) {
            (&Action::Drive { gpio, high }, None) => {
                let pin = self.pins.get_mut(&gpio).ok_or(format!("pin {gpio} is not wired"))?;
                pin.set_state(high.into())?;
                pin.set_as_output()?;
            }
            (Action::Release { gpio }, None) => {
                // The I2C pins, which no case lists, are released when they get their pull-ups.
                if let Some(pin) = self.pins.get_mut(gpio) {
                    pin.set_as_input()?;
                }
            }
            // Buttons can be read during a transfer, though a display's pins cannot.
            (Action::Sample, transfer) if transfer.is_none() || self.pins.is_empty() => {
                return self.levels(at).map(Some);
            }
            (&Action::I2cStart(header), _) => return self.start(header, at).map(Some),
            (&Action::I2cWrite(byte), Some(transfer)) => transfer.write(byte, at)?,
            (Action::I2cRead, Some(transfer)) => return Ok(Some(transfer.read(at)?.into())),
            (Action::I2cStop | Action::Ram(_) | Action::RamUsed { .. } | Action::End, _) => {}
            (action, _) => return Err(format!("cannot replay {action:?} at {at:?}").into()),
        }
        Ok(None)
    }

    fn levels(&mut self, at: Duration) -> Result<u64> {
        let released = self.buttons.iter().filter(|button| !button.is_down(at));
        let buttons = released.fold(0, |levels, button| levels | 1 << button.gpio);
        let mut pins = self.pins.iter_mut();
        pins.try_fold(buttons, |levels, (gpio, pin)| Ok(levels | u64::from(pin.is_high()?) << gpio))
    }

    fn start(&mut self, header: I2cHeader, at: Duration) -> Result<u64> {
        let acknowledged = self.twin.i2c(header.clock_hz).write(header.address, &[]).is_ok();
        self.transfer = Some(match acknowledged {
            true => Transfer::start(&self.displays[0], header, at)?,
            false => Transfer::Unanswered,
        });
        Ok(acknowledged.into())
    }
}

pub fn advance(sim: &Sim, to: Duration) -> Result<()> {
    let now = sim.now();
    // Playing an event late would lengthen a wait, and could hide a violation.
    if now > to + ROUNDING {
        return Err(format!("the simulator is at {now:?}, past an event at {to:?}").into());
    }
    sim.advance(to.saturating_sub(now));
    Ok(())
}
