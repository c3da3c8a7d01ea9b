//! Port expanders between a serial bus and the display's lines.

mod mcp;
mod wiring;

pub use wiring::{Polarity, Wiring};

use crate::line::{Drive, Drives, Line, Lines};
use mcp::Mcp;

/// An expander and, if it is on I2C, its address.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Expander {
    Pcf8574(u8),
    Mcp23008(u8),
    Mcp23017(u8),
    Hc595,
}

#[derive(Debug, Clone)]
enum Registers {
    Pcf8574 { latch: u8 },
    Mcp(Mcp),
    Hc595 { shifted: u8, latch: u8 },
}

#[derive(Debug, Clone)]
pub(crate) struct Backpack {
    pub(crate) expander: Expander,
    pub(crate) wiring: Wiring,
    registers: Registers,
}

impl Backpack {
    /// A backpack at power-on.
    #[track_caller]
    pub(crate) fn new(expander: Expander, wiring: Wiring) -> Self {
        let (registers, bits) = match expander {
            Expander::Pcf8574(_) => (Registers::Pcf8574 { latch: 0xFF }, 8),
            Expander::Mcp23008(_) => (Registers::Mcp(Mcp::new(1)), 8),
            Expander::Mcp23017(_) => (Registers::Mcp(Mcp::new(2)), 16),
            Expander::Hc595 => (Registers::Hc595 { shifted: 0, latch: 0 }, 8),
        };
        assert!(
            wiring.lines[bits..].iter().all(Option::is_none)
                && u32::from(wiring.buttons) >> bits == 0,
            "this expander has only {bits} bits"
        );
        Self { expander, wiring, registers }
    }

    pub(crate) fn address(&self) -> Option<u8> {
        match self.expander {
            Expander::Pcf8574(address)
            | Expander::Mcp23008(address)
            | Expander::Mcp23017(address) => Some(address),
            Expander::Hc595 => None,
        }
    }

    /// The bits that are set as inputs.
    pub(crate) fn inputs(&self) -> u16 {
        match (&self.registers, self.expander) {
            (Registers::Mcp(mcp), Expander::Mcp23017(_)) => mcp.inputs(),
            (Registers::Mcp(mcp), _) => mcp.inputs() & 0xFF,
            _ => 0,
        }
    }

    pub(crate) fn latch(&self) -> u16 {
        match &self.registers {
            Registers::Pcf8574 { latch } | Registers::Hc595 { latch, .. } => (*latch).into(),
            Registers::Mcp(mcp) => mcp.latch(),
        }
    }

    /// The bits that are high only through a resistor.
    fn pulled_up(&self) -> u16 {
        match &self.registers {
            Registers::Pcf8574 { latch } => (*latch).into(),
            Registers::Mcp(mcp) => mcp.pull_ups() & self.inputs(),
            Registers::Hc595 { .. } => 0,
        }
    }

    pub(crate) fn drive(&self, drives: &mut Drives) {
        let (inputs, levels) = (self.inputs(), self.latch() ^ self.wiring.inverted);
        for (bit, line) in self.wiring.lines.iter().enumerate() {
            let Some(line) = *line else { continue };
            let high = levels >> bit & 1 != 0;
            let drive = match self.registers {
                _ if inputs >> bit & 1 != 0 => {
                    // 100 kΩ raises E, but lights nothing.
                    let raised = self.pulled_up() >> bit & 1 != 0 && !Lines::LIGHTS.has(line);
                    if raised { Drive::PulledUpInput } else { Drive::Floating }
                }
                Registers::Pcf8574 { .. } => Drive::open_drain(high),
                _ => Drive::push_pull(high),
            };
            drives.set(line, drive);
        }
    }

    /// An I2C start that names this expander.
    pub(crate) fn start(&mut self) {
        if let Registers::Mcp(mcp) = &mut self.registers {
            mcp.start();
        }
    }

    pub(crate) fn write(&mut self, byte: u8) {
        match &mut self.registers {
            Registers::Pcf8574 { latch } => *latch = byte,
            Registers::Mcp(mcp) => mcp.write(byte),
            Registers::Hc595 { shifted, .. } => *shifted = byte,
        }
    }

    /// The rising edge of the SPI chip select, which is the 74HC595's latch clock.
    pub(crate) fn deselect(&mut self) {
        if let Registers::Hc595 { shifted, latch } = &mut self.registers {
            *latch = *shifted;
        }
    }

    /// The levels of the pins, leaving aside the display.
    fn own_levels(&self, pressed: u16) -> u16 {
        let weak = self.inputs() | self.pulled_up();
        // A button without a pull-up reads as pressed, so that it cannot pass by luck.
        let floating_buttons = self.wiring.buttons & weak & !self.pulled_up();
        (self.latch() | weak) & !(weak & self.wiring.on_npn_bases | floating_buttons | pressed)
    }

    /// Answers an I2C read. `sense` gives the level of a display's line, from the pin's own.
    pub(crate) fn read(&mut self, pressed: u16, mut sense: impl FnMut(Line, bool) -> bool) -> u8 {
        let port = match &self.registers {
            Registers::Mcp(mcp) => mcp.port_to_sample(),
            _ => Some(0),
        };
        let own = self.own_levels(pressed);
        let pins = port.map_or(0, |port| {
            (port * 8..port * 8 + 8).rev().fold(0, |pins, bit| {
                let own = own >> bit & 1 != 0;
                let high = match self.wiring.lines[bit] {
                    Some(line) if !Lines::LIGHTS.has(line) => sense(line, own),
                    _ => own,
                };
                pins << 1 | u8::from(high)
            })
        });
        match &mut self.registers {
            Registers::Mcp(mcp) => mcp.read(pins),
            _ => pins,
        }
    }
}
