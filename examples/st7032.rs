//! Shows your text on a simulated ST7032i, with contrast, icons and double height.
//!
//! `cargo run --example st7032 -- "text"`

use char_lcd::chip::st703x::{St7032, TallRow};
use char_lcd::{CharLcd, bus::NativeI2c};
use char_lcd_sim::{Sim, St703x, St703xInterface};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let text =
        if words.is_empty() { "Café crème\n21°C".into() } else { words.join(" ".as_ref()) };

    let sim = Sim::new(St703x::st7032(16, 2, St703xInterface::I2c(0x3E)));
    let bus = NativeI2c::new(sim.i2c(100_000), St7032::ADDRESS).with_clock_hz(100_000);
    let mut lcd = CharLcd::new(bus, St7032::WO1602I_3V, sim.delay());
    lcd.init()?;
    lcd.set_contrast(6)?;
    lcd.set_icons([0, 10, 79])?;
    lcd.print(&text.to_string_lossy())?;
    println!("With three icons, at V0 = {} mV:\n{}", sim.st703x().v0_millivolts(), sim.glass());

    lcd.set_tall_row(TallRow::First)?;
    println!("The first row at double height:\n{}", sim.glass().to_dot_matrix());

    sim.assert_no_violations();
    Ok(())
}
