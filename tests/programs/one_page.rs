//! One function that draws a page on a driver or on a screen, and types that cross between tasks.

use std::panic::{RefUnwindSafe, UnwindSafe};

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::{Canvas, CharLcd, Error, Geometry, asynch, bus::Pcf8574, chip::Ks0066, text::font};
use char_lcd_sim::{self as sim, Panel, Sim, Wiring};
use embedded_hal_mock::eh1::{delay::NoopDelay, i2c::Mock};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);
const SHOWN: [&str; 2] = ["Spindle 2    950", "      idle      "];

fn page<E>(canvas: &mut dyn Canvas<E>, rpm: u32) -> Result<(), Error<E>> {
    canvas.clear()?;
    write!(canvas, "Spindle {}", 2)?;
    canvas.number(Span::new(canvas.columns() - 4, 0, 4), Align::Right, &rpm)?;
    canvas.field(Span::new(0, 1, canvas.columns()), Align::Center, &"idle")
}

#[test]
fn the_page_is_the_same_both_ways() {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 400_000), 0x27);
    let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
    page(&mut lcd, 950).unwrap();
    assert_eq!(sim.rows(), SHOWN);

    let mut screen = Screen::<16, 2>::new();
    page::<sim::Error>(&mut screen, 950).unwrap();
    lcd.clear().and_then(|()| lcd.flush(&mut screen)).unwrap();
    assert_eq!(sim.rows(), SHOWN);
    sim.assert_no_violations();
}

/// This passes by compiling, and by the mock seeing no transfer from a future that never ran.
#[test]
fn a_screen_can_be_static_and_a_call_can_move_to_another_thread() {
    static SCREEN: Screen<16, 2> = Screen::new().with_fonts(font::ALL);
    fn shared<T: Send + Sync + UnwindSafe + RefUnwindSafe>(value: T) -> T {
        value
    }
    fn spawn(_: impl Future + Send) {}

    let (mut i2c, mut screen) = (Mock::new(&[]), shared(SCREEN.clone()));
    let mut lcd = asynch::CharLcd::new(Pcf8574::new(i2c.clone(), 0x27), CHIP, NoopDelay);
    spawn(lcd.init());
    spawn(lcd.print("x"));
    spawn(lcd.clear());
    spawn(lcd.flush(&mut screen));
    spawn(lcd.flush_slice(&mut screen, char_lcd::Slice::of_bytes(2)));
    i2c.done();
}
