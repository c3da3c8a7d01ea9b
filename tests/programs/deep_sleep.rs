//! A sensor whose MCU sleeps while its display stays on, and takes that over when it wakes.

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::{CharLcd, Error, Geometry, bus::Bus, bus::Pcf8574, chip::Ks0066, text::font};
use char_lcd_sim::{self as sim, Panel, Sim, Wiring};

#[derive(Clone, Copy)]
enum Boot {
    PowerOn,
    Wake,
}

/// All that the firmware does between two sleeps.
fn firmware<B>(
    sim: &Sim,
    bus: B,
    boot: Boot,
    screen: &mut Screen<16, 2>,
    percent: u8,
) -> Result<(), Error<B::Error>>
where
    B: Bus<Protocol = char_lcd::bus::protocol::Expander>,
{
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), sim.delay());
    match boot {
        Boot::PowerOn => lcd.init()?,
        Boot::Wake => lcd.take_over()?,
    }
    screen.field(Span::new(0, 0, 16), Align::Left, "Wilgotność")?;
    screen.number(Span::new(0, 1, 3), Align::Right, percent)?;
    lcd.flush(screen)
}

fn wake_with(next_screen: impl FnOnce(Screen<16, 2>) -> Screen<16, 2>) {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    font::LATIN.iter().for_each(|glyph| sim.name_glyph(glyph.character(), glyph.rows()));
    let mut i2c = sim.pcf8574(0x27, Wiring::COMMON, 100_000);
    let mut screen = new_screen();
    firmware(&sim, Pcf8574::new(&mut i2c, 0x27), Boot::PowerOn, &mut screen, 41).unwrap();

    sim.record_history();
    let mut screen = next_screen(screen);
    firmware(&sim, Pcf8574::new(&mut i2c, 0x27), Boot::Wake, &mut screen, 39).unwrap();
    assert_eq!(sim.rows(), ["Wilgotność      ", " 39             "]);
    assert!(sim.take_history().iter().all(|glass| glass.rows()[0] == "Wilgotność      "));
    sim.assert_no_violations();
}

fn new_screen() -> Screen<16, 2> {
    Screen::new().with_fonts(&[font::LATIN])
}

#[test]
fn the_label_never_flickers_with_a_screen_that_was_kept() {
    wake_with(|kept| kept);
}

#[test]
fn the_label_never_flickers_with_a_new_screen() {
    wake_with(|_| new_screen());
}
