//! Finds a simulated backpack, tests its display, and tests it again with each of some faults.
//!
//! `cargo run --example diagnose`

use char_lcd::diagnosis::{BACKPACK_ADDRESSES, find_backpack};
use char_lcd::{CharLcd, Geometry, chip::Ks0066};
use char_lcd_sim::{Line, Panel, Sim, Wiring};
use embedded_hal::digital::PinState;

type Injection = (&'static str, fn(&Sim));

const FAULTS: [Injection; 5] = [
    ("D5 and D6 crossed", |sim| sim.swap_lines(Line::D5, Line::D6)),
    ("D4 on ground", |sim| sim.stick_low(Line::D4)),
    ("D7 cut", |sim| sim.open_line(Line::D7)),
    ("RW cut", |sim| sim.open_line(Line::Rw)),
    ("a bad bit", |sim| sim.stick_ddram_bit(0x45, 2, PinState::High)),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, these two come from your HAL.
    let sim = Sim::new(char_lcd_sim::Ks0066::new(Panel::new(16, 2)));
    let (mut i2c, mut delay) = (sim.pcf8574(0x3F, Wiring::COMMON, 100_000), sim.delay());

    let found = find_backpack(&mut i2c, &BACKPACK_ADDRESSES, &mut delay)?.ok_or("no answer")?;
    println!("found {found} after {} ms", sim.now().as_millis());
    let bus = found.pcf8574(i2c).ok_or("no pin map")?;
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), delay);

    let none: Injection = ("nothing", |_| {});
    for (name, inject) in [none].into_iter().chain(FAULTS) {
        inject(&sim);
        let start = sim.now();
        let report = lcd.self_test()?;
        println!("with {name:<17} {:>4} ms: {report}", (sim.now() - start).as_millis());
        sim.repair();
    }

    lcd.print("Mended")?;
    println!("{}", sim.glass());
    Ok(())
}
