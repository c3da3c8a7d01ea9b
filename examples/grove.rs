//! Shows your text on a simulated Grove RGB LCD: an AiP31068, and a PCA9632 for its backlight.
//!
//! `cargo run --example grove -- "text"`

use char_lcd::bus::{LedDriver, NativeI2c, WithLedDriver};
use char_lcd::{CharLcd, Geometry, chip::Aip31068};
use char_lcd_sim::{BacklightChip, Panel, Sim};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    let text = if words.is_empty() { "Hello, Grove!".into() } else { words.join(" ".as_ref()) };

    let sim = Sim::new(char_lcd_sim::Aip31068::new(Panel::new(16, 2)));
    sim.fit_backlight(BacklightChip::Pca9633(0x62));
    let display = NativeI2c::new(sim.i2c(100_000), Aip31068::ADDRESS).with_clock_hz(100_000);
    let bus = WithLedDriver::new(display, LedDriver::GroveV4);
    let mut lcd = CharLcd::new(bus, Aip31068::new(Geometry::LCD_16X2), sim.delay());
    lcd.init()?;
    lcd.set_backlight_rgb([255, 128, 0])?;
    lcd.print(&text.to_string_lossy())?;

    sim.assert_no_violations();
    let [red, green, blue] = sim.backlight().levels();
    println!("{}\nBacklight: red {red}, green {green}, blue {blue}", sim.glass());
    Ok(())
}
