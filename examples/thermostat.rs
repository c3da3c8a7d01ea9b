//! Draws one frame on a buffered screen, and shows it on a simulated 20x4.
//!
//! `cargo run --example thermostat`, or `-- --png FILE` for the README's picture.

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::font;
use char_lcd::{CharLcd, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_sim::{Panel, Sim, Wiring};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::new(char_lcd_sim::Ks0066::new(Panel::new(20, 4)));
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 100_000), 0x27);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), sim.delay());

    let mut screen = Screen::<20, 4>::new().with_fonts(font::ALL);
    let rows = [("Café", "21.5°C"), ("Outside", "-3.0°C"), ("Today", "€4.20"), ("Fan", "62%")];
    for (row, (label, value)) in (0..).zip(rows) {
        screen.field(Span::new(0, row, 14), Align::Left, label)?;
        screen.number(Span::new(14, row, 6), Align::Right, value)?;
    }
    screen.bar(Span::new(5, 3, 11), 62, 100)?;
    lcd.flush(&mut screen)?;
    sim.assert_no_violations();

    match &std::env::args_os().skip(1).collect::<Vec<_>>()[..] {
        [] => println!("{}", sim.glass().to_dot_matrix()),
        [flag, path] if flag == "--png" => std::fs::write(path, sim.glass().to_png())?,
        _ => return Err("usage: thermostat [--png FILE]".into()),
    }
    Ok(())
}
