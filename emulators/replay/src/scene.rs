//! What a case does and sees on the way: buttons that are pressed, and looks at the glass.

use std::time::Duration;

use char_lcd_sim::{ByteKind, Executed, Glass, Sim};

use crate::Result;
use crate::event::{Action, Event};

const PRESS_TIME: Duration = Duration::from_millis(60);

/// A button from a pin to ground. The pin reads high while it is not pressed.
pub struct Button {
    pub gpio: u8,
    pub pressed_at_ms: &'static [u64],
}

impl Button {
    pub fn is_down(&self, now: Duration) -> bool {
        let mut starts = self.pressed_at_ms.iter().map(|&ms| Duration::from_millis(ms));
        starts.any(|start| (start..start + PRESS_TIME).contains(&now))
    }
}

/// What the first display must show at a time when nothing is being sent.
pub struct Look {
    pub at_ms: u64,
    pub rows: &'static [&'static str],
    /// The column and row of the visible cursor.
    pub cursor: Option<(usize, usize)>,
    /// All that may have been sent since the look before, where that matters.
    pub cost: Option<Cost>,
}

pub struct Cost {
    pub bytes: &'static [(ByteKind, u8)],
    pub i2c_clocks: usize,
}

impl Look {
    pub const fn at_ms(at_ms: u64, rows: &'static [&'static str]) -> Self {
        Self { at_ms, rows, cursor: None, cost: None }
    }

    pub fn time(&self) -> Duration {
        Duration::from_millis(self.at_ms)
    }
}

/// The glass at a look, and what the chip was sent since the look before.
pub struct Seen {
    glass: Glass,
    executed: Vec<Executed>,
}

impl Seen {
    pub fn on(sim: &Sim) -> Self {
        Self { glass: sim.glass(), executed: sim.take_log() }
    }
}

pub fn require_looks(looks: &[Look], seen: &[Seen], recording: &[Event]) -> Result<()> {
    if seen.len() != looks.len() {
        return Err("the emulator ended before the last look".into());
    }
    let mut since = Duration::ZERO;
    for (look, Seen { glass, executed }) in looks.iter().zip(seen) {
        let at = look.time();
        let shown = (glass.rows(), glass.cursor().map(|cursor| cursor.position()));
        if shown.0 != look.rows || shown.1 != look.cursor {
            let expected = (look.rows, look.cursor);
            return Err(format!("at {at:?}, expected {expected:?}, got {shown:?}").into());
        }
        if let Some(cost) = &look.cost {
            let bytes: Vec<_> = executed.iter().map(|byte| (byte.kind(), byte.value())).collect();
            let events = recording.iter().filter(|event| (since..at).contains(&event.at));
            let clocks: usize = events.map(i2c_clocks).sum();
            let sent = format!("from {since:?} to {at:?}, {clocks} I2C clocks sent {bytes:02X?}");
            if bytes != cost.bytes || clocks != cost.i2c_clocks {
                return Err(
                    format!("{sent}, not {} and {:02X?}", cost.i2c_clocks, cost.bytes).into()
                );
            }
            println!("{sent}");
        }
        since = at;
    }
    Ok(())
}

/// Nine for a byte or an address, and one for a start or a stop.
fn i2c_clocks(event: &Event) -> usize {
    match event.action {
        Action::I2cStart(_) => 1 + 9,
        Action::I2cWrite(_) | Action::I2cRead => 9,
        Action::I2cStop => 1,
        _ => 0,
    }
}
