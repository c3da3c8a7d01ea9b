//! The driver's ROM tables against the simulator's, which were written apart.

use char_lcd::Geometry;
use char_lcd::chip::Ks0066;
use char_lcd::text::Rom;
use char_lcd::text::rom::{A02, Ascii, F00, Sed0b, Sed0h, St0d, Table};
use char_lcd_sim::{self as sim, Panel, Sim};

use crate::rig::{Lcd, assert_shows, sent, started};

fn with_rom<R: Rom>(rom: R, model: sim::Rom) -> (Sim, Lcd<Ks0066<R>>) {
    started(
        sim::Ks0066::new(Panel::new(40, 2)).with_rom(model),
        Ks0066::new(Geometry::LCD_40X2).with_rom(rom),
    )
}

/// Every character that a code shows prints as itself, but for those in `except`.
fn round_trips(rom: impl Rom, model: sim::Rom, at_least: usize, except: &str) {
    let (sim, mut lcd) = with_rom(rom, model);
    let first = || sim.rows()[0].chars().next().unwrap();
    let mut count = 0;
    for code in 0x10..=0xFF {
        lcd.write_ddram(0, &[code]).unwrap();
        let c = first();
        if c != '�' && !except.contains(c) {
            lcd.clear().and_then(|()| lcd.print(&c.to_string())).unwrap();
            assert_eq!(first(), c, "{model:?} {code:02X}");
            count += 1;
        }
    }
    assert!(count >= at_least, "{model:?} {count}");
}

#[test]
fn every_character_of_each_rom_prints() {
    round_trips(F00, sim::Rom::F00, 183, "");
    // Curly quotes are made straight on every ROM.
    round_trips(A02, sim::Rom::A02, 237, "“”‘");
    round_trips(Sed0b, sim::Rom::Sed0b, 238, "𝐑𝐅");
    round_trips(Sed0h, sim::Rom::Sed0h, 160, "“”");
    round_trips(St0d, sim::Rom::St7032, 238, "");
    round_trips(Ascii, sim::Rom::Ascii, 90, "");
}

/// No character gets a code that shows another, but for the pairs in `alike`.
fn shows_nothing_else(rom: impl Rom, model: sim::Rom, alike: &str) {
    let (sim, mut lcd) = with_rom(rom, model);
    let mut pairs = String::new();
    for (c, code) in ('\0'..='\u{1FFFF}').filter_map(|c| Some((c, rom.code(c)?))) {
        lcd.write_ddram(0, &[code]).unwrap();
        let shown = sim.rows()[0].chars().next().unwrap();
        if shown != c {
            pairs.extend([c, shown, ' ']);
        }
    }
    assert_eq!(pairs.trim_end(), alike, "{model:?}");
}

#[test]
fn only_twins_share_a_code() {
    shows_nothing_else(F00, sim::Rom::F00, "·･ βß θϴ 、､ 。｡ 「｢ 」｣ ﾟ°");
    shows_nothing_else(A02, sim::Rom::A02, "ĐÐ ΓГ ΠП ЁË ЇÏ ёë їï");
    shows_nothing_else(Sed0b, sim::Rom::Sed0b, "ßβ ГΓ ПΠ ФΦ ёë їï");
    shows_nothing_else(Sed0h, sim::Rom::Sed0h, "ËЁ ëё ΓГ ΠП ΦФ Ьb");
    shows_nothing_else(St0d, sim::Rom::St7032, "·･ 、､ 。｡ 「｢ 」｣ ﾟ°");
    shows_nothing_else(Ascii, sim::Rom::Ascii, "");
}

#[test]
fn russian_reads_on_the_cyrillic_rom() {
    let (sim, mut lcd) = with_rom(Sed0h, sim::Rom::Sed0h);
    lcd.print("Привет, мир! ガ").unwrap();
    assert_shows(&sim, &["Пpивeт, миp! ?"]);
}

#[test]
fn a_table_of_ones_own_comes_before_look_alikes() {
    const MINE: Table = Table::new(&[('А', 0x80), ('\u{B5}', 0x81), ('£', b'#'), ('ｱ', 0xB1)]);
    let (sim, mut lcd) = with_rom(MINE, sim::Rom::Ascii);
    lcd.print("АВμ\u{B5}£#ア").unwrap();
    assert_eq!(sent(&sim), "80 d80 d42 d81 d81 d23 d3F dB1");
}
