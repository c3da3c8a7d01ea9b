//! `rom::Only`: what the ROM has, and the stand-in for the rest.

use std::fmt::Write as _;

use char_lcd::Terminal;
use char_lcd::chip::Ks0066;
use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::rom::{A02, F00, Only};
use char_lcd::text::{Rom, font};
use char_lcd_sim::{self as sim, Panel, Sim};

use crate::rig::*;
use crate::screen::name_fonts;

fn only<R: Rom>(model: sim::Rom, rom: R) -> (Sim, Lcd<Ks0066<Only<R>>>) {
    let chip = Ks0066::new(char_lcd::Geometry::LCD_16X2).with_rom(Only(rom));
    started(sim::Ks0066::new(Panel::new(16, 2)).with_rom(model), chip)
}

#[test]
fn every_way_to_print_shows_what_the_rom_has_and_folds_nothing() {
    const TEXT: &str = "21°C 5\u{B5}A ü ｱ é“Аa\u{308}℃ア";
    type Way = fn(Lcd<Ks0066<Only<F00>>>);
    let ways: [Way; 5] = [
        |mut lcd| lcd.print(TEXT).unwrap(),
        |mut lcd| write!(lcd, "{TEXT}").unwrap(),
        |mut lcd| ufmt::uwrite!(lcd, "{}", TEXT).unwrap(),
        |mut lcd| lcd.print_fmt(format_args!("{TEXT}")).unwrap(),
        |lcd| embedded_io::Write::write_all(&mut Terminal::new(lcd), TEXT.as_bytes()).unwrap(),
    ];
    for way in ways {
        let (sim, lcd) = only(sim::Rom::F00, F00);
        way(lcd);
        // KS0066 F00 has ° at DFh, µ at E4h, ü at F5h and ｱ at B1h.
        let codes = (0..20).map(|cell| sim.glass().code(cell % 16, cell / 16).unwrap());
        assert_eq!(codes.collect::<Vec<_>>(), b"21\xDFC 5\xE4A \xF5 \xB1 ???a???");
    }
}

#[test]
fn line_breaks_glyphs_fields_and_the_stand_in_work_as_usual() {
    let (sim, mut lcd) = only(sim::Rom::A02, A02);
    lcd.define_glyph(1, &HEART).unwrap();
    lcd.set_stand_in('_').unwrap();
    lcd.print("xx\r\x01é\x1B\r\nДж").unwrap();
    lcd.field(Span::new(12, 1, 4), Align::Right, "ż1").unwrap();
    assert_shows(&sim, &["①é_", "Д_            _1"]);
}

#[test]
fn a_screen_keeps_its_fonts_and_widgets() {
    let (sim, mut lcd) = only(sim::Rom::A02, A02);
    name_fonts(&sim);
    sim.name_glyph('█', [0x1F; 8]);
    let mut screen = Screen::<16, 2>::new().with_fonts(font::ALL);
    screen.print("ąćęłńśźżĄệ");
    screen.bar(Span::new(0, 1, 4), 1, 2).unwrap();
    lcd.flush(&mut screen).unwrap();
    // The block takes one of the eight slots, and the letters without one do not lose their accents.
    assert_shows(&sim, &["ąćęłńśź???", "██"]);

    (0..8).for_each(|slot| lcd.define_glyph(slot, &HEART).unwrap());
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["??????????", "##"]);
}

#[test]
fn words_wrap_by_the_cells_that_they_take_without_folding() {
    let (sim, mut lcd) = only(sim::Rom::F00, F00);
    lcd.by_word().print("12345678901234 ℃").unwrap();
    assert_shows(&sim, &["12345678901234 ?"]);

    lcd.clear().unwrap();
    lcd.by_word().print("1234567890123 na\u{308}").unwrap();
    assert_shows(&sim, &["1234567890123", "na?"]);
}
