//! A control loop that keeps its period of 2 ms while a display on slow I2C starts, redraws, is
//! garbled, is unplugged, and heals.
//!
//! `cargo run --example super_loop`

use std::time::Duration;

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::{CharLcd, Geometry, Slice, bus::Pcf8574, chip::Ks0066, text::font};
use char_lcd_sim::{self as sim, Panel, Sim, Wiring};

const PERIOD: Duration = Duration::from_millis(2);
/// What the loop's own work takes.
const CONTROL: Duration = Duration::from_micros(500);
const TICKS: u32 = 1500;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(20, 4)));
    for glyph in font::LATIN {
        sim.name_glyph(glyph.character(), glyph.rows());
    }
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 100_000), 0x27).with_clock_hz(100_000);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), sim.delay());
    let mut screen = Screen::<20, 4>::new().with_fonts(&[font::LATIN]);
    screen.print("Prędkość\nZadana\n\nCykl");

    let (mut rpm, mut slice_ended) = (0, sim.now());
    let (mut longest_pass, mut failures) = (Duration::ZERO, 0);
    for tick in 0..TICKS {
        let began = sim.now();
        rpm += (1450_u32 - rpm).div_ceil(256);
        sim.advance(CONTROL);

        if tick % 50 == 0 {
            screen.field(Span::new(10, 0, 10), Align::Right, format_args!("{rpm} rpm"))?;
            screen.field(Span::new(10, 1, 10), Align::Right, "1450 rpm")?;
            screen.bar(Span::new(0, 2, 20), rpm, 1500)?;
            screen.field(Span::new(10, 3, 10), Align::Right, tick)?;
        }
        if tick % 500 == 0 {
            lcd.request_repaint(&mut screen)?;
        }
        let rested_us = (sim.now() - slice_ended).as_micros() as u32;
        // The display is the least important task: a failure only means another try next time.
        if lcd.flush_slice(&mut screen, Slice::of_bytes(2).after_us(rested_us)).is_err() {
            failures += 1;
        }
        slice_ended = sim.now();

        longest_pass = longest_pass.max(sim.now() - began);
        sim.advance((began + PERIOD).saturating_sub(sim.now()));
        play_fate(&sim, tick);
    }

    println!("{TICKS} passes in {:?}; the longest took {longest_pass:?} of {PERIOD:?}", sim.now());
    println!("{failures} slices failed while the display was away");
    assert_eq!(sim.now(), PERIOD * TICKS, "the loop missed its period");
    Ok(())
}

/// What the world does to the display, and what that then shows.
fn play_fate(sim: &Sim, tick: u32) {
    let show = |caption| println!("{:.1} s: {caption}\n{}", sim.now().as_secs_f32(), sim.glass());
    match tick {
        199 => show("started"),
        300 => {
            sim.corrupt_ddram();
            sim.corrupt_cgram();
        }
        449 => show("garbled by noise"),
        649 => show("healed by the repaint of each second"),
        1040 => sim.unplug(),
        1200 => sim.plug_in(),
        1449 => show("unplugged, plugged in and healed"),
        _ => {}
    }
}
