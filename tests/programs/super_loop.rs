//! A super-loop that sends its screen in slices, between other work.

use std::time::Duration;

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::{CharLcd, Error, Geometry, Progress, Slice, bus::Pcf8574, chip::Ks0066, text::font};
use char_lcd_sim::{self as sim, Delay, I2c, Panel, Sim, Wiring};

const OTHER_WORK_US: u32 = 800;

struct Pump {
    lcd: CharLcd<Pcf8574<I2c>, Ks0066, Delay>,
    screen: Screen<16, 2>,
}

impl Pump {
    fn new(sim: &Sim) -> Self {
        let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 100_000), 0x27);
        let chip = Ks0066::new(Geometry::LCD_16X2);
        let lcd = CharLcd::new(bus.with_clock_hz(100_000), chip, sim.delay());
        Self { lcd, screen: Screen::new().with_fonts(&[font::LATIN]) }
    }

    fn pass(&mut self, rpm: u32) -> Result<Progress, Error<sim::Error>> {
        self.screen.field(Span::new(0, 0, 16), Align::Left, "Prędkość")?;
        self.screen.number(Span::new(0, 1, 5), Align::Right, rpm)?;
        self.lcd.flush_slice(&mut self.screen, Slice::of_bytes(2).after_us(OTHER_WORK_US))
    }
}

fn display() -> Sim {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)).with_oscillator_khz(190));
    font::LATIN.iter().for_each(|glyph| sim.name_glyph(glyph.character(), glyph.rows()));
    sim
}

/// Runs 300 passes, none of which may hold the loop up, and returns what the last one said.
fn run(sim: &Sim, pump: &mut Pump, rpm: impl Fn(u32) -> u32) -> Progress {
    let passes = (0..300).map(|pass| {
        let before = sim.now();
        let progress = pump.pass(rpm(pass)).unwrap();
        assert!(sim.now() - before < Duration::from_micros(1200));
        sim.advance(Duration::from_micros(OTHER_WORK_US.into()));
        progress
    });
    passes.last().unwrap()
}

#[test]
fn the_loop_starts_the_display_and_follows_a_reading() {
    let sim = display();
    let last = run(&sim, &mut Pump::new(&sim), |pass| 1000 + pass.min(250));
    assert_eq!(last, Progress::Done);
    assert_eq!(sim.rows(), ["Prędkość        ", " 1250           "]);
    sim.assert_no_violations();
}

#[test]
fn a_requested_repaint_mends_noise() {
    let sim = display();
    let mut pump = Pump::new(&sim);
    run(&sim, &mut pump, |_| 950);
    sim.stray_strobe();
    sim.corrupt_ddram();
    sim.corrupt_cgram();
    pump.lcd.request_repaint(&mut pump.screen).unwrap();
    assert_eq!(run(&sim, &mut pump, |_| 950), Progress::Done);
    assert_eq!(sim.rows(), ["Prędkość        ", "  950           "]);
}

#[test]
fn the_loop_can_give_up_on_its_slices_and_ask_for_a_value() {
    let sim = display();
    let mut pump = Pump::new(&sim);
    pump.lcd.init().unwrap();
    assert_eq!(pump.pass(950), Ok(Progress::More));
    pump.lcd.set_cursor_style(char_lcd::CursorStyle::Blink).unwrap();
    pump.lcd.print("Limit? ").unwrap();
    assert!(sim.rows()[0].starts_with("Limit? "));
    assert_eq!(sim.glass().cursor().map(|cursor| cursor.position()), Some((7, 0)));
}
