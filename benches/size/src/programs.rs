//! What the measured programs do. Their text and numbers are hidden from the optimiser.

use core::fmt::Debug;
use core::hint::black_box;

use char_lcd::bus::{Bus, Pcf8574};
use char_lcd::chip::{Chip, Ks0066};
use char_lcd::screen::Screen;
use char_lcd::text::Rom;
use char_lcd::{CharLcd, Error, Geometry, Terminal};
use embedded_io::Write;
use ufmt_write::uWrite;

use crate::{Delay, Wire};

type Backpack<R> = CharLcd<Pcf8574<Wire>, Ks0066<R>, Delay>;
type Outcome<B> = Result<(), Error<<B as Bus>::Error>>;

/// A 16x2 behind a PCF8574.
pub fn backpack<R: Rom>(rom: R) -> Backpack<R> {
    CharLcd::new(Pcf8574::new(Wire, 0x27), Ks0066::new(Geometry::LCD_16X2).with_rom(rom), Delay)
}

pub fn text() -> &'static str {
    black_box("Oven 21°C")
}

pub fn number() -> u16 {
    black_box(21)
}

/// Starts the display, and lets `write` fill its second row.
pub fn on_second_row<B: Bus, C: Chip>(
    lcd: &mut CharLcd<B, C, Delay>,
    write: impl FnOnce(&mut CharLcd<B, C, Delay>) -> Outcome<B>,
) -> Outcome<B> {
    lcd.init()?;
    lcd.set_cursor(0, 1)?;
    write(lcd)
}

pub fn print<B: Bus>(lcd: &mut CharLcd<B, impl Chip, Delay>) -> Outcome<B> {
    on_second_row(lcd, |lcd| lcd.print(text()))
}

/// Takes every way that text has to a driver.
pub fn every_way<B: Bus<Error: Debug>>(mut lcd: CharLcd<B, impl Chip, Delay>) -> Outcome<B> {
    print(&mut lcd)?;
    lcd.print_fmt(format_args!("{}", text()))?;
    _ = core::fmt::Write::write_fmt(&mut lcd, format_args!("{}", text()));
    lcd.write_str(text())?;
    lcd.write_char(black_box('°'))?;
    lcd.by_word().print(text())?;
    Terminal::new(lcd).write(text().as_bytes()).map(drop)
}

/// Flushes a 20x4 screen. `decorate` draws what is on it besides text.
pub fn screen(rom: impl Rom, decorate: impl FnOnce(&mut Screen<20, 4>)) -> Outcome<Pcf8574<Wire>> {
    let chip = Ks0066::new(Geometry::LCD_20X4).with_rom(rom);
    let mut lcd = CharLcd::new(Pcf8574::new(Wire, 0x27), chip, Delay);
    let mut screen = Screen::new();
    decorate(&mut screen);
    screen.print(text());
    lcd.flush(&mut screen)
}
