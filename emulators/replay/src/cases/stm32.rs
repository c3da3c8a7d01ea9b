//! The Nucleo-F411RE. Each port has sixteen pin numbers.

use std::time::Duration;

use char_lcd_sim::Line::{Backlight, D0, D1, D2, D3, D4, D5, D6, D7, E, Rs, Rw};
use char_lcd_sim::{Part, Sim};

use super::{
    BACKPACK_READ, Case, DIAGNOSE, FRAME_TIME, USUAL, slow_ks0066, with_backpack, with_glyph_names,
};

const PA: u8 = 0;
const PC: u8 = 32;

pub const CASES: &[Case] = &[
    Case {
        image: "gpio",
        displays: || {
            let sim = Sim::new(slow_ks0066(16, 2).with_part(Part::Ks0068b));
            sim.name_glyph('♪', [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0, 0x04, 0]);
            vec![sim]
        },
        wiring: &[
            (PA + 8, Rs),
            (PA + 10, E),
            (PC, D0),
            (PC + 1, D1),
            (PC + 2, D2),
            (PC + 3, D3),
            (PC + 4, D4),
            (PC + 5, D5),
            (PC + 6, D6),
            (PC + 7, D7),
            (PC + 8, Backlight),
        ],
        rows: &["Hello, Nucleo!  ", "♪ Wake up ♪     "],
        log: &["info: flashing the backlight"],
        ..USUAL
    },
    Case {
        image: "busy_flag",
        displays: || vec![Sim::new(slow_ks0066(20, 4).with_part(Part::Ks0066u))],
        wiring: &[
            (PA + 8, Rs),
            (PA + 9, Rw),
            (PA + 10, E),
            (PC, D4),
            (PC + 1, D5),
            (PC + 2, D6),
            (PC + 3, D7),
        ],
        look_at: Duration::from_millis(450),
        rows: &[
            "Open-drain pins,    ",
            "paced by the        ",
            "busy flag           ",
            "frame 1             ",
        ],
        ..USUAL
    },
    Case {
        image: "two_backpacks",
        displays: || {
            let digits = Sim::new(slow_ks0066(16, 2));
            let bar = digits.add_display(slow_ks0066(16, 2));
            [(digits, 0x27), (bar, 0x26)]
                .map(|(sim, address)| with_glyph_names(with_backpack(sim, address)))
                .into()
        },
        // At 3%, which is two of the bar's 80 columns of dots.
        look_at: Duration::from_millis(880),
        rows: &["             ▔═█", "             ▂▂█", "Progress        ", "▍               "],
        ..USUAL
    },
    BACKPACK_READ,
    DIAGNOSE,
    Case {
        wiring: &[(PA + 8, Rs), (PA + 10, E), (PC, D4), (PC + 1, D5), (PC + 2, D6), (PC + 3, D7)],
        ..FRAME_TIME
    },
];
