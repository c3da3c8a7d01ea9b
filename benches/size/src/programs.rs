//! What the measured programs do. Their text is hidden from the optimiser.

use core::fmt::Write;
use core::hint::black_box;

use char_lcd::bus::{Bus, Pcf8574};
use char_lcd::chip::{Chip, Ks0066};
use char_lcd::screen::Screen;
use char_lcd::{CharLcd, Error, Geometry};

use crate::{Delay, Wire};

#[inline(always)]
pub fn backpack() -> CharLcd<Pcf8574<Wire>, Ks0066, Delay> {
    CharLcd::new(Pcf8574::new(Wire, 0x27), Ks0066::new(Geometry::LCD_20X4), Delay)
}

type Outcome<B> = Result<(), Error<<B as Bus>::Error>>;

pub fn codes<B: Bus>(lcd: &mut CharLcd<B, impl Chip, Delay>) -> Outcome<B> {
    lcd.init()?;
    lcd.set_cursor(0, 1)?;
    lcd.print_codes(black_box(b"21\xDFC"))
}

pub fn text<B: Bus>(lcd: &mut CharLcd<B, impl Chip, Delay>) -> Outcome<B> {
    lcd.init()?;
    lcd.set_cursor(0, 1)?;
    lcd.print(black_box("21°C"))
}

/// `decorate` draws what is on the screen besides text.
pub fn screen<B: Bus>(
    lcd: &mut CharLcd<B, impl Chip, Delay>,
    decorate: impl FnOnce(&mut Screen<20, 4>),
) -> Outcome<B> {
    let mut screen = Screen::new();
    decorate(&mut screen);
    screen.write_str(black_box("21°C"))?;
    lcd.flush(&mut screen)
}
