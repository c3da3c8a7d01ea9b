//! Shows your text on a simulated 20x4 OLED with a US2066, and then at double height.
//!
//! `cargo run --example oled -- "any text, 21°C"`

use char_lcd::chip::solomon::{TallRow, Us2066};
use char_lcd::text::rom::SolomonC;
use char_lcd::{CharLcd, bus::NativeI2c};
use char_lcd_sim::{Sim, Solomon, SolomonInterface};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let text =
        if words.is_empty() { "Café crème\n21°C".into() } else { words.join(" ".as_ref()) };

    let sim = Sim::new(Solomon::us2066(20, 4, SolomonInterface::I2c(0x3C)));
    let bus = NativeI2c::new(sim.i2c(400_000), Us2066::ADDRESS);
    // Of the chip's three ROMs, this is the one with a true degree sign.
    let mut lcd = CharLcd::new(bus, Us2066::NHD_0420CW.with_rom(SolomonC), sim.delay());
    lcd.init()?;
    lcd.set_contrast(200)?;
    lcd.print(&text.to_string_lossy())?;
    println!("{}", sim.glass());

    lcd.set_tall_row(TallRow::First)?;
    println!("The first row at double height:\n{}", sim.glass().to_dot_matrix());

    sim.assert_no_violations();
    Ok(())
}
