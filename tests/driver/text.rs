//! Text as people type it, printed directly and through a buffered screen.

use std::fmt::{self, Write};

use char_lcd::chip::Ks0066;
use char_lcd::screen::Screen;
use char_lcd::{Error, Geometry, InputError, Overflow, asynch};
use char_lcd_sim::{self as sim, Panel, Sim, block_on};

use crate::rig::{HEART, assert_shows, cursor, gpio, ks0066, sent};

fn codes_on_glass(sim: &Sim) -> Vec<u8> {
    let glass = sim.glass();
    (0..80).map(|cell| glass.code(cell % 40, cell / 40).unwrap()).collect()
}

/// The codes that `text` leaves on an F00 40x2, which must not depend on the way there.
#[track_caller]
pub fn cells(text: &str) -> Vec<u8> {
    let (sim, mut lcd) = ks0066(40, 2);
    lcd.print(text).unwrap();
    let direct = codes_on_glass(&sim);
    let mut screen = Screen::<40, 2>::new();
    screen.print(text);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(codes_on_glass(&sim), direct, "{text:?}");
    sim.assert_no_violations();
    direct.trim_ascii_end().to_vec()
}

#[test]
fn f00_has_its_own_codes() {
    assert_eq!(cells("21°C"), [0x32, 0x31, 0xDF, 0x43]);
    assert_eq!(cells("äöüß"), [0xE1, 0xEF, 0xF5, 0xE2]);
    assert_eq!(cells("¥→←█·θ"), [0x5C, 0x7E, 0x7F, 0xFF, 0xA5, 0xF2]);
}

#[test]
fn what_has_no_near_form_takes_one_stand_in() {
    assert_eq!(
        cells("\\~¾€Ж中😀\u{10FFFF}\u{7F}\u{1B}\u{08}\u{85}\u{D7FF}\u{E000}\u{130A2}"),
        [b'?'; 15]
    );
}

#[test]
fn pasted_text_gives_the_cells_of_the_clean_form() {
    let pairs = [
        ("5\u{B5}A 3\u{2126}", "5μA 3Ω"),
        ("a\u{A0}b\u{202F}c\u{2009}d\u{3000}e\tf\u{205F}g", "a b c d e f g"),
        ("‘a’ “b” ‚c‛ „d‟ 5′3″ ʼ", "'a' \"b\" 'c' \"d\" 5'3\" '"),
        ("‐‑‒–—―−", "-------"),
        (
            "\u{FEFF}a\u{200B}b\u{200D}c\u{AD}d\u{2060}e\u{FE0F}f\u{202A}g\u{2069}1\u{20E3}",
            "abcdefg1",
        ),
        ("one\r\ntwo", "one\ntwo"),
        ("one\u{2028}two", "one\ntwo"),
        ("АВЕКМНОРСТХІЈЅ аеорсухіјѕ", "ABEKMHOPCTXIJS aeopcyxijs"),
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo"),
        ("！Ａｚ９｝", "!Az9}"),
        ("「アイウエオ、ン・ヲー。」ッャ", "｢ｱｲｳｴｵ､ﾝ･ｦｰ｡｣ｯｬ"),
        ("ガギパピヴダヂヅ", "ｶﾞｷﾞﾊﾟﾋﾟｳﾞﾀﾞﾁﾞﾂﾞ"),
        ("カ\u{3099}ハ\u{309A}゛゜", "ｶﾞﾊﾟﾞﾟ"),
    ];
    for (pasted, clean) in pairs {
        assert_eq!(cells(pasted), cells(clean), "{pasted}");
        assert!(!cells(clean).contains(&b'?'), "{clean}");
    }
    assert_eq!(cells("ガ"), [0xB6, 0xDE]);
}

#[test]
fn a_combining_accent_never_takes_a_cell() {
    let (sim, mut lcd) = ks0066(8, 2);
    lcd.print("\u{301}e\u{301}\u{323}x").unwrap();
    assert_shows(&sim, &["ex"]);
}

#[test]
fn every_character_takes_at_most_its_cells_and_never_becomes_an_instruction() {
    let (sim, mut lcd) = ks0066(8, 2);
    for c in ('\0'..='\u{FFFF}')
        .chain('\u{1F000}'..='\u{1F800}')
        .filter(|c| !"\n\r\u{2028}\u{2029}".contains(*c))
    {
        lcd.set_cursor(0, 0).unwrap();
        sim.take_log();
        sim.take_trace();
        lcd.print(c.encode_utf8(&mut [0; 4])).unwrap();
        let log = sim.take_log();
        let most = if matches!(c, 'ぁ'..='ヺ' | '℃' | '℉') { 2 } else { 1 };
        assert!(
            log.len() <= most && log.iter().all(|byte| byte.kind() == sim::ByteKind::Data),
            "{c:?}"
        );
        assert!(log.iter().all(|byte| byte.value() >= 0x20 || c < '\x08'), "{c:?}");
    }
}

#[test]
fn rows_fill_in_visual_order() {
    let cases: [(&str, Overflow, &[&str]); 8] = [
        ("abcdefghijklmnopQ", Overflow::Wrap, &["abcd", "efgh", "ijkl", "mnop"]),
        ("abcd\nefgh\r\nij", Overflow::Wrap, &["abcd", "efgh", "ij"]),
        ("abcd\rX\n\nY", Overflow::Wrap, &["Xbcd", "", "Y"]),
        ("1\n2\n3\n4\n5\r6\n7", Overflow::Wrap, &["1", "2", "3", "4"]),
        ("\n\n\nabcde\rX", Overflow::Wrap, &["", "", "", "abcd"]),
        ("abcdef\nghijk\rX", Overflow::Clip, &["abcd", "Xhij"]),
        ("abcガ", Overflow::Wrap, &["abcｶ", "ﾞ"]),
        ("", Overflow::Wrap, &[]),
    ];
    for (text, overflow, expected) in cases {
        let (sim, mut lcd) = ks0066(4, 4);
        lcd.set_overflow(overflow);
        // One character at a time, as `write!` may hand them over.
        text.chars().try_for_each(|c| lcd.write_char(c)).unwrap();
        assert_shows(&sim, expected);
        lcd.clear().and_then(|()| lcd.print(text)).unwrap();
        assert_shows(&sim, expected);
        let mut screen = Screen::<4, 4>::new();
        screen.set_overflow(overflow);
        screen.print(text);
        lcd.flush(&mut screen).unwrap();
        assert_shows(&sim, expected);
    }
}

#[test]
fn endless_newlines_do_not_wrap_round_to_the_top() {
    let (sim, mut lcd) = ks0066(8, 2);
    lcd.print(&"\nx".repeat(600)).unwrap();
    assert_shows(&sim, &["", "x"]);
    assert_eq!(lcd.cursor(), (7, 1));
}

#[test]
fn the_stand_in_can_be_a_rom_character_or_a_defined_glyph() {
    let (sim, mut lcd) = ks0066(8, 2);
    for refused in ['€', '\n', '\u{200B}', '\x02'] {
        assert_eq!(lcd.set_stand_in(refused), Err(InputError::Character));
    }
    lcd.set_stand_in('█').unwrap();
    lcd.print("€").unwrap();
    assert_eq!(sent(&sim), "80 dFF");
    lcd.define_glyph(2, &HEART).unwrap();
    lcd.set_stand_in('\x02').unwrap();
    lcd.print("€").unwrap();
    assert_shows(&sim, &["█②"]);
}

#[test]
fn async_formatting_loses_nothing_however_long_the_text() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let sim = Sim::new(sim::Ks0066::new(Panel::new(40, 2)));
    let mut lcd = asynch::CharLcd::new(gpio(&sim), Ks0066::new(Geometry::LCD_40X2), sim.delay());
    assert_eq!(block_on(async { write!(lcd, "a{Broken}").await }), Err(Error::Format));
    assert_eq!(sim.operations(), 0);
    for padding in 0..4 {
        let kana = "ｱ".repeat(70);
        block_on(lcd.clear()).unwrap();
        block_on(async { write!(lcd, "{:padding$}{kana}{:>4}°", "", 21).await }).unwrap();
        assert_eq!(sim.rows().concat().trim_end(), format!("{:padding$}{kana}  21°", ""));
    }
}

#[test]
fn codes_for_a_row_of_eighty_cells_all_arrive() {
    let (sim, mut lcd) = ks0066(80, 1);
    let digits = "0123456789".repeat(8);
    lcd.print_codes(digits.as_bytes()).unwrap();
    assert_shows(&sim, &[&digits]);
}

#[test]
fn a_visible_cursor_follows_raw_codes_to_the_next_row() {
    let (sim, mut lcd) = ks0066(16, 2);
    lcd.set_cursor_style(char_lcd::CursorStyle::Underline).unwrap();
    lcd.print_codes(&[b'x'; 16]).unwrap();
    assert_eq!(cursor(&sim), Some((0, 1)));
}
