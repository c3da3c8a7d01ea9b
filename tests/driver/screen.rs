//! The buffered screen: what a flush sends, and how glyph slots are shared.

use std::fmt::Write;

use char_lcd::chip::Ks0066;
use char_lcd::screen::Screen;
use char_lcd::text::font::{self, Glyph};
use char_lcd::{Geometry, InputError, Switch};
use char_lcd_sim::{self as sim, Interface, Panel, Sim, block_on};

use crate::rig::*;

/// A 16x2 whose glass names the glyphs of the built-in fonts, and a screen with those fonts.
pub fn with_fonts() -> (Sim, Lcd, Screen<16, 2>) {
    let (sim, lcd) = ks0066(16, 2);
    name_fonts(&sim);
    (sim, lcd, Screen::new().with_fonts(font::ALL))
}

pub fn name_fonts(sim: &Sim) {
    font::ALL
        .iter()
        .copied()
        .flatten()
        .for_each(|glyph| sim.name_glyph(glyph.character(), glyph.rows()));
}

fn show(lcd: &mut Lcd, screen: &mut Screen<16, 2>, text: &str) {
    screen.clear();
    screen.print(text);
    lcd.flush(screen).unwrap();
}

#[test]
fn only_what_changed_is_sent() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "T=100");
    sim.take_log();
    show(&mut lcd, &mut screen, "T=99");
    assert_eq!(sent(&sim), "82 d39 d39 d20");
    let operations = sim.operations();
    show(&mut lcd, &mut screen, "T=99");
    assert_eq!(sim.operations(), operations);
    assert_shows(&sim, &["T=99"]);
}

#[test]
fn a_gap_is_rewritten_only_where_that_is_cheaper_than_an_address() {
    // On a 74HC595 a gap of one is a tie, which the undeclared SPI clock decides.
    let rigs = [
        Rig::Ks0066(Wires::Gpio4),
        Rig::Ks0066(Wires::Pcf8574),
        Rig::Ks0066(Wires::Pcf8574At100k),
        Rig::Ks0066(Wires::Mcp23008),
        Rig::Ks0066(Wires::Mcp23017),
        Rig::Ks0094(Interface::Serial, Reset::Wired),
        Rig::Ks0090i(Reset::Wired),
    ];
    for (rig, gap) in rigs.into_iter().flat_map(|rig| (1..8).map(move |gap| (rig, gap))) {
        let time = |send: &dyn Fn(&mut dyn Driver, &mut SmallScreen)| {
            let ((sim, mut lcd), mut screen) = (rig.started(Flavor::Blocking), SmallScreen::new());
            block_on(lcd.start_flush(&mut screen, false)).unwrap();
            let before = sim.now();
            send(&mut *lcd, &mut screen);
            assert_shows(&sim, &[&format!("a{:gap$}b", "")]);
            sim.now() - before
        };
        let text = format!("a{:gap$}b", "");
        let rewriting = time(&|lcd, _| lcd.run(&[Call::SetCursor(0, 0), print(&text)]).unwrap());
        let script =
            [Call::SetCursor(0, 0), print("a"), Call::SetCursor(gap as u8 + 1, 0), print("b")];
        let moving = time(&|lcd, _| lcd.run(&script).unwrap());
        let flushing = time(&|lcd, screen| {
            screen.print(&text);
            block_on(lcd.start_flush(screen, false)).unwrap();
        });
        assert_eq!(flushing, rewriting.min(moving), "{rig:?} {gap}");
    }
}

#[test]
fn characters_that_f00_lacks_are_drawn() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "Größe 25°C €5\nZażółć \\~");
    assert_shows(&sim, &["Größe 25°C €5", "Zażółć \\~"]);
    assert_eq!(sim.glass().code(2, 0), Some(0xEF));
    assert!(sim.glass().code(11, 0) < Some(8));
}

#[test]
fn the_fonts_cover_their_languages() {
    let alphabets = [
        "\\~€←↑→↓",
        "ĄąĆćĘęŁłŃńÓóŚśŹźŻż",
        "ČčĎďĚěŇňŘřŠšŤťŮůÝýŽž",
        "ŐőŰűĞğİıŞş",
        "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяҐґЄєІіЇї",
    ];
    let (sim, mut lcd, mut screen) = with_fonts();
    for c in alphabets.concat().chars().chain(('¡'..='ÿ').filter(|&c| c != '\u{AD}')) {
        show(&mut lcd, &mut screen, &c.to_string());
        assert_ne!(sim.glass().code(0, 0), Some(b'?'), "{c}");
        assert!(sim.glass().dots(0, 0).iter().any(|&row| row != 0), "{c}");
    }
}

#[test]
fn a_combining_accent_equals_the_composed_letter() {
    let pairs = [
        ("Zaz\u{307}o\u{301}łc\u{301}", "Zażółć"),
        ("a\u{308}n\u{303}c\u{327}e\u{328}u\u{30A}r\u{30C}o\u{30B}g\u{306}", "äñçęůřőğ"),
        ("и\u{306}е\u{308}і\u{308}I\u{307}e\u{300}e\u{302}s\u{326}", "йёїİèêș"),
        // No font has the last two, so both forms are the bare letters.
        ("a\u{304}e\u{302}\u{301}a\u{323}", "āếạ"),
        ("\u{301}мо\u{301}ст", "мост"),
    ];
    for (typed, composed) in pairs {
        let (sim, mut lcd, mut screen) = with_fonts();
        show(&mut lcd, &mut screen, composed);
        sim.take_log();
        screen.clear();
        typed.chars().try_for_each(|c| screen.write_char(c)).unwrap();
        lcd.flush(&mut screen).unwrap();
        assert_eq!(sent(&sim), "", "{composed}");
    }
}

#[test]
fn an_accent_follows_its_letter_over_a_wrap_and_out_of_a_clip() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "...............o\u{301}o\u{308}");
    assert_shows(&sim, &["...............ó", "ö"]);
    screen.set_overflow(char_lcd::Overflow::Clip);
    show(&mut lcd, &mut screen, "...............oa\u{301}\n\u{301}e");
    screen.set_cursor(1, 1).unwrap();
    screen.print("\u{301}");
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["...............o", "e"]);
}

#[test]
fn when_slots_run_out_letters_lose_their_accents_and_then_themselves() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "ąćęłńóśźż");
    assert_shows(&sim, &["ąćęłńóśźz"]);
    // Characters with no plainer form get the slots first.
    show(&mut lcd, &mut screen, "ą€£§©®±¶¤‰");
    assert_shows(&sim, &["a€£§©®±¶¤?"]);
}

#[test]
fn a_glyph_that_comes_back_is_not_loaded_again() {
    let (sim, mut lcd, mut screen) = with_fonts();
    for text in ["ż", "ó", ""] {
        show(&mut lcd, &mut screen, text);
    }
    sim.take_log();
    show(&mut lcd, &mut screen, "żó");
    assert_eq!(sent(&sim), "80 d00 d01");
}

#[test]
fn a_new_glyph_takes_an_empty_slot_before_that_of_one_which_may_come_back() {
    let (sim, mut lcd, mut screen) = with_fonts();
    screen.define_glyph(0, &HEART).unwrap();
    for text in ["\0", "", "ó"] {
        show(&mut lcd, &mut screen, text);
    }
    sim.take_log();
    show(&mut lcd, &mut screen, "ó\0");
    assert_eq!(sent(&sim), "d00");
}

#[test]
fn a_repaint_that_changes_every_slot_shows_no_wrong_glyph() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "ąćęłńóśź");
    let old = sim.glass();
    sim.record_history();
    screen.print("\r ĄĆĘŁŃÓŚŹ");
    lcd.repaint(&mut screen).unwrap();
    assert_shows(&sim, &[" ĄĆĘŁŃÓŚŹ"]);
    assert_no_wrong_glyph(&sim, &old);
}

/// Each cell of the first row has only ever shown what it did in `old`, what it does now, or nothing.
#[track_caller]
pub fn assert_no_wrong_glyph(sim: &Sim, old: &sim::Glass) {
    let new = sim.glass();
    for glass in sim.take_history() {
        for column in 0..new.size().0 {
            let dots = glass.dots(column, 0);
            let is_right = [old, &new].iter().any(|glass| glass.dots(column, 0) == dots);
            assert!(is_right || dots.iter().all(|&row| row == 0), "{column}");
        }
    }
}

#[test]
fn slots_that_the_driver_was_given_stay_as_they_are() {
    let (sim, mut lcd, mut screen) = with_fonts();
    sim.name_glyph('❤', HEART);
    lcd.define_glyph(0, &HEART).and_then(|()| lcd.define_glyph(5, &HEART)).unwrap();
    show(&mut lcd, &mut screen, "\x05\x01ąćęłńóś");
    assert_shows(&sim, &["❤?ąćęłńós"]);

    lcd.set_stand_in('\0').unwrap();
    lcd.init().unwrap();
    show(&mut lcd, &mut screen, "中ąćęłńóśź");
    assert_shows(&sim, &["❤ąćęłńóśz"]);
}

#[test]
fn the_screens_own_glyphs_and_fonts_show_and_can_change() {
    const MINE: &[Glyph] = &[Glyph::new('🔋', [1; 8]), Glyph::new('ż', [2; 8])];
    let (sim, mut lcd, screen) = with_fonts();
    let mut screen = screen.with_fonts(&[MINE, font::LATIN]);
    for rows in [HEART, [3; 8]] {
        screen.define_glyph(7, &rows).unwrap();
        show(&mut lcd, &mut screen, "🔋ż\x07");
        assert_eq!(
            [0, 1, 2].map(|column| sim.glass().dots(column, 0).to_vec()),
            [[1; 8], [2; 8], rows]
        );
    }
    sim.take_log();
    screen.define_glyph(7, &[3; 8]).unwrap();
    screen.print_codes(&[0xF0, 0x0A]);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(sent(&sim), "dF0 d0A");
    assert_eq!(screen.define_glyph(8, &HEART), Err(InputError::Slot));
    assert_eq!(screen.define_glyph(0, &[0; 9]), Err(InputError::GlyphHeight));
}

#[test]
fn screens_and_displays_can_be_mixed() {
    let [(sim_a, mut a, mut one), (sim_b, mut b, mut two)] = [with_fonts(), with_fonts()];
    show(&mut a, &mut one, "ż same");
    show(&mut b, &mut two, "ó same");
    for _ in 0..2 {
        a.flush(&mut two).and_then(|()| b.flush(&mut one)).unwrap();
        assert_shows(&sim_a, &["ó same"]);
        assert_shows(&sim_b, &["ż same"]);
        a.flush(&mut one).unwrap();
        assert_shows(&sim_a, &["ż same"]);
    }
}

#[test]
fn repaint_mends_ram_without_a_flicker_where_nothing_was_wrong() {
    let (sim, mut lcd, mut screen) = with_fonts();
    show(&mut lcd, &mut screen, "Zażółć");
    sim.record_history();
    lcd.repaint(&mut screen).unwrap();
    assert!(sim.take_history().iter().all(|glass| glass.rows()[0].starts_with("Zażółć")));
    sim.corrupt_cgram();
    sim.corrupt_ddram();
    screen.invalidate();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["Zażółć"]);
}

#[test]
fn a_log_scrolls_when_the_next_line_needs_the_room() {
    let (sim, mut lcd, mut screen) = with_fonts();
    screen.set_scrolling(Switch::On);
    let steps: [(&str, &[&str]); 4] = [
        ("one\ntwo\n", &["one", "two"]),
        ("three\n", &["two", "three"]),
        ("a line that wraps\n", &["a line that wrap", "s"]),
        ("\nend", &["", "end"]),
    ];
    for (text, expected) in steps {
        screen.print(text);
        lcd.flush(&mut screen).unwrap();
        assert_shows(&sim, expected);
    }
}

#[test]
fn split_rows_and_tall_glyphs_flush() {
    let panels = [
        (Geometry::LCD_16X1_SPLIT, Panel::split(16)),
        (Geometry::LCD_12X1_5X10, Panel::new(12, 1)),
    ];
    for (geometry, panel) in panels {
        let (sim, mut lcd) = started(sim::Ks0066::new(panel), Ks0066::new(geometry));
        let mut screen = Screen::<12, 1>::new();
        for glyph in 0..4 {
            screen.define_glyph(glyph, &[glyph + 1; 8]).unwrap();
        }
        screen.print("......\0\x01\x02\x03.");
        lcd.flush(&mut screen).unwrap();
        for glyph in 0..4 {
            assert_eq!(sim.glass().dots(6 + glyph, 0)[..8], [glyph as u8 + 1; 8]);
        }
        sim.assert_no_violations();
    }
}

#[test]
fn a_screen_larger_than_the_panel_is_refused() {
    let (sim, mut lcd) = ks0066(16, 2);
    assert_eq!(lcd.flush(&mut Screen::<17, 2>::new()), Err(InputError::ScreenSize.into()));
    assert_eq!(lcd.repaint(&mut Screen::<16, 3>::new()), Err(InputError::ScreenSize.into()));
    assert_eq!(sent(&sim), "");
    assert_eq!(Screen::<16, 2>::new().set_cursor(16, 0), Err(InputError::Position));
}

#[test]
fn a_font_can_have_emoji_from_each_block() {
    const DOTS: [u8; 8] = [1, 2, 3, 4, 5, 6, 7, 8];
    const EMOJI: &[Glyph] = &[
        Glyph::new('🆗', DOTS),
        Glyph::new('🌡', DOTS),
        Glyph::new('🛜', DOTS),
        Glyph::new('🧊', DOTS),
        Glyph::new('🪫', DOTS),
    ];
    let (sim, mut lcd) = ks0066(16, 2);
    sim.name_glyph('#', DOTS);
    show(&mut lcd, &mut Screen::new().with_fonts(&[EMOJI]), "🆗🌡🛜🧊🪫🟢🤖");
    assert_shows(&sim, &["#####??"]);
}

#[test]
fn tall_slots_are_reused_without_a_wrong_glyph() {
    let model = char_lcd_sim::Ks0066::new(char_lcd_sim::Panel::new(8, 1));
    let (sim, mut lcd) = started(model, Ks0066::new(Geometry::LCD_8X1_5X10));
    let mut screen = Screen::<8, 1>::new().with_fonts(font::ALL);
    screen.print("ąćęł");
    lcd.flush(&mut screen).unwrap();
    let old = sim.glass();
    sim.record_history();
    screen.print("\r    ńóśź");
    lcd.flush(&mut screen).unwrap();
    assert_no_wrong_glyph(&sim, &old);
}

#[test]
fn every_raw_code_reaches_the_chip() {
    let (sim, mut lcd, mut screen) = with_fonts();
    for code in 0..=255 {
        screen.clear();
        screen.print_codes(&[code]);
        screen.print("ż");
        lcd.flush(&mut screen).unwrap();
        assert_eq!(sim.glass().code(0, 0), Some(code));
    }
}
