//! For each image: the displays that it is wired to, and what they and its log must show.

mod avr;
mod rp2040;
mod stm32;

use std::time::Duration;

use char_lcd_sim::{Ks0066, Line, Panel, Rule, Sim, Supply, Wiring};

use crate::emulator::Emulator;
use crate::scene::{Button, Look};

pub struct Board {
    /// Under `examples/`.
    pub folder: &'static str,
    pub emulator: Emulator,
    pub cases: &'static [Case],
}

pub const BOARDS: &[Board] = &[
    Board { folder: "rp2040", emulator: Emulator::Rp2040, cases: rp2040::CASES },
    Board { folder: "rp2040-hal", emulator: Emulator::Rp2040, cases: rp2040::RP2040_HAL_CASES },
    Board { folder: "stm32", emulator: Emulator::Stm32, cases: stm32::CASES },
    Board { folder: "avr", emulator: Emulator::Avr("atmega328p"), cases: avr::UNO_CASES },
    Board { folder: "attiny85", emulator: Emulator::Avr("attiny85"), cases: avr::ATTINY85_CASES },
];

pub struct Case {
    pub image: &'static str,
    /// They share one simulation. The pins, the noise and the icons are the first one's.
    pub displays: fn() -> Vec<Sim>,
    /// Pins, by the emulator's numbers.
    pub wiring: &'static [(u8, Line)],
    pub buttons: &'static [Button],
    /// What shows on the way, in order of time.
    pub looks: &'static [Look],
    /// When noise overwrites the display's RAM.
    pub garble_at: Option<Duration>,
    /// When the glass and the log are read. It lies well between two updates.
    pub look_at: Duration,
    /// Those of each display in turn.
    pub rows: &'static [&'static str],
    pub icons: &'static [usize],
    /// How lines of the log must begin, in order. Any other warning or error fails the case.
    pub log: &'static [&'static str],
    /// For static data and the deepest stack together.
    pub ram_ceiling: Option<u32>,
    /// Rules that this image cannot keep, for a reason that the manual gives.
    pub excused: &'static [Rule],
    /// A rule that the same recording must break when it is played too fast.
    pub broken_by_haste: Rule,
}

/// What a case leaves unsaid.
const USUAL: Case = Case {
    image: "",
    displays: || vec![Sim::new(slow_ks0066(20, 4))],
    wiring: &[],
    buttons: &[],
    looks: &[],
    garble_at: None,
    look_at: Duration::from_millis(200),
    rows: &[],
    icons: &[],
    log: &[],
    ram_ceiling: None,
    excused: &[],
    broken_by_haste: Rule::Busy,
};

/// The Pico and the Nucleo both have this program, and the next two.
const BACKPACK_READ: Case = Case {
    image: "backpack_read",
    displays: || vec![with_backpack(Sim::new(slow_ks0066(16, 2)), 0x3F)],
    rows: &["Found at 0x3f   ", "                "],
    log: &["warn: nothing at 0x27", "info: the address counter at 0x3f is 13"],
    ..USUAL
};

const DIAGNOSE: Case = Case {
    image: "diagnose",
    displays: || vec![with_backpack(Sim::new(slow_ks0066(16, 2)), 0x3F)],
    look_at: Duration::from_millis(3000),
    rows: &["Can you read me?", "                "],
    log: &["info: found a PCF8574 at 0x3f: RS 0, RW 1, E 2", "info: self-test: no fault found"],
    // Until the search knows which bit is E, it moves that together with others.
    excused: &[
        Rule::ControlSetup,
        Rule::ControlHold,
        Rule::ControlDuringStrobe,
        Rule::ReadWithoutAddress,
    ],
    ..USUAL
};

const FRAME_TIME: Case = Case {
    image: "frame_time",
    displays: || {
        let on_pins = Sim::new(slow_ks0066(20, 4));
        let on_i2c = with_backpack(on_pins.add_display(slow_ks0066(20, 4)), 0x27);
        vec![on_pins, on_i2c]
    },
    look_at: Duration::from_millis(250),
    rows: &[
        "Eighty cells, timed.",
        "abcdefghijklmnopqrst",
        "ABCDEFGHIJKLMNOPQRST",
        "01234567890123456789",
        "Eighty cells, timed.",
        "abcdefghijklmnopqrst",
        "ABCDEFGHIJKLMNOPQRST",
        "01234567890123456789",
    ],
    log: &["info: a frame by GPIO takes", "info: a frame by PCF8574 takes"],
    ..USUAL
};

fn slow_ks0066(columns: u8, rows: u8) -> Ks0066 {
    Ks0066::new(Panel::new(columns, rows)).with_supply(Supply::V3).with_oscillator_khz(190)
}

fn with_backpack(sim: Sim, address: u8) -> Sim {
    // The replay takes the bus again for each transfer, at the recorded clock.
    sim.pcf8574(address, Wiring::COMMON, 100_000);
    sim
}

/// The dots that the examples draw with, so that the rows can name them.
fn with_glyph_names(sim: Sim) -> Sim {
    sim.name_glyph('▔', [0x1F, 0x1F, 0, 0, 0, 0, 0, 0]);
    sim.name_glyph('▂', [0, 0, 0, 0, 0, 0, 0x1F, 0x1F]);
    sim.name_glyph('═', [0x1F, 0x1F, 0, 0, 0, 0, 0x1F, 0x1F]);
    sim.name_glyph('▍', [0x18; 8]);
    sim.name_glyph('▲', [0x04, 0x0E, 0x1F, 0, 0, 0, 0, 0]);
    sim.name_glyph('▼', [0, 0, 0, 0, 0x1F, 0x0E, 0x04, 0]);
    sim.name_glyph('Ł', [0x08, 0x08, 0x0A, 0x0C, 0x18, 0x08, 0x0F, 0]);
    sim.name_glyph('ó', [0x02, 0x04, 0x0E, 0x11, 0x11, 0x11, 0x0E, 0]);
    sim.name_glyph('ą', [0, 0, 0x0E, 0x01, 0x0F, 0x11, 0x0F, 0x02]);
    sim.name_glyph('ć', [0x02, 0x04, 0x0E, 0x10, 0x10, 0x11, 0x0E, 0]);
    sim.name_glyph('ę', [0, 0, 0x0E, 0x11, 0x1F, 0x10, 0x0E, 0x02]);
    sim.name_glyph('ł', [0x0C, 0x04, 0x06, 0x0C, 0x04, 0x04, 0x0E, 0]);
    sim.name_glyph('ś', [0x02, 0x04, 0x0E, 0x10, 0x0E, 0x01, 0x1E, 0]);
    sim.name_glyph('ź', [0x02, 0x04, 0x1F, 0x02, 0x04, 0x08, 0x1F, 0]);
    sim
}
