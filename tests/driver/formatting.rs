//! Formatted text, which comes in pieces: `write!`, `print_fmt` and `uwrite!`.

use std::fmt::{self, Write};

use char_lcd::screen::Screen;
use char_lcd::{Error, Geometry, asynch, chip::Ks0066};
use char_lcd_sim::{self as sim, Panel, Sim, block_on};
use ufmt::uwrite;

use crate::rig::{assert_shows, gpio, ks0066};

pub type AsyncLcd = asynch::CharLcd<crate::rig::Gpio, Ks0066, sim::Delay>;

/// An async KS0066 of the usual kind on 4-bit GPIO, which is not started.
pub fn async_ks0066(columns: u8, rows: u8) -> (Sim, AsyncLcd) {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(columns, rows)));
    let chip = Ks0066::new(Geometry::new(columns, rows).unwrap());
    let lcd = asynch::CharLcd::new(gpio(&sim), chip, sim.delay());
    (sim, lcd)
}

/// Writes its text a character at a time.
pub struct Pieces<'a>(pub &'a str);

impl fmt::Display for Pieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| f.write_char(c))
    }
}

/// Writes `1`, and fails.
pub struct Broken;

impl fmt::Display for Broken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("1").and(Err(fmt::Error))
    }
}

#[test]
fn an_accent_joins_its_letter_across_pieces_and_buffers() {
    // Carriage returns take each byte of the word to the end of the first and second buffer.
    for padding in (0..3).chain(84..98).chain(178..194) {
        let text = format!("{}Gro\u{308}ße u\u{200D}\u{308}", "\r".repeat(padding));
        let (sim, mut lcd) = ks0066(16, 2);
        write!(lcd, "{}", Pieces(&text)).unwrap();
        assert_shows(&sim, &["Größe ü"]);
        let (sim, mut lcd) = async_ks0066(16, 2);
        block_on(write!(lcd, "{}", Pieces(&text))).unwrap();
        assert_shows(&sim, &["Größe ü"]);
    }
}

#[test]
fn more_accents_than_a_buffer_holds_lose_no_text() {
    let text = format!("1{}2", "\u{308}".repeat(200));
    let (sim, mut lcd) = ks0066(16, 2);
    write!(lcd, "{text}").unwrap();
    assert_shows(&sim, &["12"]);
    let (sim, mut lcd) = async_ks0066(16, 2);
    block_on(lcd.print_fmt(format_args!("{text}"))).unwrap();
    assert_shows(&sim, &["12"]);
}

#[test]
fn print_fmt_returns_the_cause_and_can_be_repeated() {
    let (sim, mut lcd) = ks0066(16, 2);
    let rpm = 950;
    sim.fail_operation(30);
    assert!(matches!(lcd.print_fmt(format_args!("{rpm:>4} rpm")), Err(Error::Bus(_))));
    assert_eq!(lcd.print_fmt(format_args!("a{Broken}")), Err(Error::Format));
    lcd.print_fmt(format_args!("{rpm:>4} rpm")).unwrap();
    assert_shows(&sim, &[" 950 rpm"]);
}

#[test]
fn ufmt_writes_on_the_driver_and_on_a_screen() {
    let (sim, mut lcd) = ks0066(16, 2);
    sim.fail_operation(0);
    assert!(matches!(uwrite!(lcd, "{}", 1u8), Err(Error::Bus(_))));
    uwrite!(lcd, "{}{}C\n{:#x}", -21i16, '°', 255u8).unwrap();
    assert_shows(&sim, &["-21°C", "0xff"]);

    let mut screen = Screen::<16, 2>::new();
    let Ok(()) = uwrite!(screen, "{} {}A", 47u8, 'ä');
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["47 äA"]);
}
