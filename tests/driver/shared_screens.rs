//! Screens that are cloned, copied, kept through sleep or interrupted, and the cursor of a frame.

use char_lcd::bus::Pcf8574;
use char_lcd::chip::Ks0066;
use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::{Rom, font, rom};
use char_lcd::{
    CharLcd, CursorStyle, EntryMode, Geometry, InputError, Progress, Slice, Switch, asynch,
};
use char_lcd_sim::{self as sim, Delay, I2c, Panel, Sim, Wiring, block_on, cancel_at};

use crate::rig::*;
use crate::screen::{assert_no_wrong_glyph, name_fonts, with_fonts};
use crate::slices::{finish, slice};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_20X4);
const ONE_SLICE: Slice = Slice::of_bytes(2);

type OnBackpack<R = rom::F00> = CharLcd<Pcf8574<I2c>, Ks0066<R>, Delay>;

fn on_backpack<R: Rom>(model: sim::Rom, rom: R) -> (Sim, OnBackpack<R>) {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(20, 4)).with_rom(model));
    name_fonts(&sim);
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 100_000), 0x27).with_clock_hz(100_000);
    let mut lcd = CharLcd::new(bus, CHIP.with_rom(rom), sim.delay());
    lcd.init().unwrap();
    (sim, lcd)
}

fn f00() -> (Sim, OnBackpack) {
    on_backpack(sim::Rom::F00, rom::F00)
}

fn showing(text: &str) -> Screen<20, 4> {
    let mut screen = Screen::new().with_fonts(font::ALL);
    screen.print(text);
    screen
}

#[test]
fn a_clone_is_sent_whole_after_its_original_was_dropped_in_a_flush() {
    for point in 0.. {
        let sim = Sim::new(sim::Ks0066::new(Panel::new(20, 4)));
        let mut lcd = asynch::CharLcd::new(gpio(&sim), CHIP, sim.delay());
        let mut screen = showing("Pump running");
        block_on(lcd.flush(&mut screen)).unwrap();
        let mut saved = screen.clone();
        screen.print("\rOVERHEATED! Stop now");
        let is_finished = cancel_at(point, lcd.flush(&mut screen)).is_some();
        block_on(lcd.flush(&mut saved)).unwrap();
        assert_shows(&sim, &["Pump running"]);
        if is_finished {
            assert!(point > 40);
            break;
        }
    }
}

#[test]
fn any_new_text_is_sent() {
    // Each pair, and the last with a blank row, has the same FNV-1a hash.
    let (sim, mut lcd) = on_backpack(sim::Rom::A02, rom::A02);
    let mut screen = showing("");
    for (typed, shown) in [("ЗГГЦЕХ", "ЗГГЦEX"), ("ЗЕИФЗЪ", "ЗEИФЗЪ"), ("ЦСЧДЧПН", "ЦCЧДЧПH")]
    {
        screen.clear();
        screen.print(typed);
        lcd.flush(&mut screen).unwrap();
        // The simulator names the dots of Ф after the first font that has them.
        assert_eq!(trimmed(&sim)[0].replace('Φ', "Ф"), shown);
    }
}

#[test]
fn codes_for_one_rom_never_reach_another_display() {
    let ((sim, mut first), (_, mut second)) = (f00(), on_backpack(sim::Rom::A02, rom::A02));
    let mut screen = Screen::<20, 4>::new();
    first.flush(&mut screen).and(second.flush(&mut screen)).unwrap();
    screen.print("\\");
    second.flush_slice(&mut screen, Slice::of_bytes(1)).unwrap();
    first.flush(&mut screen).unwrap();
    assert_shows(&sim, &["?"]);
}

#[test]
fn screens_that_were_made_and_flushed_alike_are_told_apart() {
    fn started(text: &str) -> (Sim, OnBackpack, Screen<20, 4>) {
        let ((sim, mut lcd), mut screen) = (f00(), showing(text));
        lcd.flush(&mut screen).unwrap();
        (sim, lcd, screen)
    }
    let [(sim, mut lcd, mut own), (_, _, mut other)] = ["one", "two"].map(started);
    sim.take_log();
    lcd.flush(&mut own).unwrap();
    assert_eq!(sent(&sim), "", "a move changes nothing");
    lcd.flush(&mut other).unwrap();
    assert_shows(&sim, &["two"]);
}

#[test]
fn a_glyph_that_is_redefined_between_slices_does_not_tear() {
    let ((sim, mut lcd), mut screen) = (f00(), showing(""));
    lcd.flush(&mut screen).unwrap();
    sim.record_history();
    screen.define_glyph(0, &[1; 8]).unwrap();
    screen.print("\0");
    lcd.flush_slice(&mut screen, ONE_SLICE).unwrap();
    screen.define_glyph(0, &[2; 8]).unwrap();
    while lcd.flush_slice(&mut screen, ONE_SLICE).unwrap() != Progress::Done {}
    let mut seen: Vec<_> =
        sim.take_history().iter().map(|glass| glass.dots(0, 0).to_vec()).collect();
    seen.dedup();
    assert_eq!(seen, [[0; 8], [1; 8], [2; 8]]);
}

#[test]
fn no_wrong_glyph_shows_after_a_take_over() {
    for (is_kept, text) in [(true, "  €"), (true, "€ż"), (false, "  €")] {
        let (sim, mut lcd, mut screen) = with_fonts();
        screen.print("ż");
        lcd.flush(&mut screen).unwrap();
        let old = sim.glass();
        let mut lcd = CharLcd::new(gpio(&sim), Ks0066::new(Geometry::LCD_16X2), sim.delay());
        lcd.take_over().unwrap();
        if !is_kept {
            screen = Screen::new().with_fonts(font::ALL);
        }
        sim.record_history();
        screen.clear();
        screen.print(text);
        lcd.flush(&mut screen).unwrap();
        assert_shows(&sim, &[text]);
        assert_no_wrong_glyph(&sim, &old);
    }
}

#[test]
fn a_drivers_glyph_shows_again_once_it_is_defined_after_a_take_over() {
    let (sim, mut lcd, mut screen) = with_fonts();
    screen.print("\x03ż");
    lcd.define_glyph(3, &HEART).and_then(|()| lcd.flush(&mut screen)).unwrap();
    let old = sim.glass();
    let mut lcd = CharLcd::new(gpio(&sim), Ks0066::new(Geometry::LCD_16X2), sim.delay());
    lcd.take_over().unwrap();
    sim.record_history();
    lcd.define_glyph(3, &HEART).and_then(|()| lcd.flush(&mut screen)).unwrap();
    assert!(sim.take_history().iter().all(|glass| *glass == old));
    assert_eq!(old.dots(0, 0), HEART);
}

#[test]
fn slices_finish_with_the_backlight_set_on_each_pass() {
    let ((sim, mut lcd), mut screen) = (f00(), showing("Pump running"));
    lcd.set_cursor_style(CursorStyle::Blink).unwrap();
    let mut passes = (0..100).map(|_| {
        lcd.set_backlight(Switch::On).unwrap();
        lcd.flush_slice(&mut screen, ONE_SLICE).unwrap()
    });
    assert!(passes.any(|progress| progress == Progress::Done));
    assert_shows(&sim, &["Pump running"]);
    assert_eq!(cursor(&sim), Some((0, 0)));
}

#[test]
fn slices_finish_and_keep_to_their_bytes_between_calls_that_overwrite_no_cell() {
    let calls = [
        Call::Style(CursorStyle::Blink),
        Call::Display(Switch::On),
        Call::Home,
        Call::Glyph(0, HEART),
        Call::EntryMode(EntryMode::RightToLeft),
        Call::Icon(3, Switch::On),
        Call::Contrast(9),
        Call::Raw(vec![0x0F]),
    ];
    for (rig, bytes) in Rig::all().zip([1, 2].into_iter().cycle()) {
        for call in &calls {
            let ((sim, mut lcd), mut screen) = (rig.started(Flavor::Blocking), SmallScreen::new());
            lcd.call(&Call::Style(CursorStyle::Blink)).unwrap();
            screen.define_glyph(1, &[1; 8]).unwrap();
            sim.name_glyph('|', [1; 8]);
            screen.print("Pump\x01running");
            let is_done = (0..80).any(|_| {
                lcd.call(call).unwrap();
                sim.take_log();
                let progress = block_on(slice(&sim, &mut *lcd, &mut screen, bytes)).unwrap();
                let sent = sim.take_log().iter().filter(|byte| byte.controller() == 0).count();
                assert!(sent <= bytes.into(), "{rig:?} {call:?}");
                progress == Progress::Done
            });
            assert!(is_done && cursor(&sim).is_some(), "{rig:?} {call:?}");
            assert_shows(&sim, &["Pump|running"]);
        }
    }
}

#[test]
fn a_whole_flush_does_not_finish_a_frame_that_it_has_to_send_again() {
    let ((sim, mut lcd), mut screen) = (f00(), showing("Pump running"));
    lcd.flush_slice(&mut screen, ONE_SLICE).unwrap();
    lcd.print("x").unwrap();
    sim.take_log();
    lcd.flush(&mut screen).unwrap();
    let cells = sim.take_log().iter().filter(|byte| byte.kind() == sim::ByteKind::Data).count();
    assert_eq!(cells, 20 * 4);
    assert_shows(&sim, &["Pump running"]);
}

#[test]
fn direct_text_below_a_screen_lets_its_slices_finish_and_costs_it_nothing() {
    let ((sim, mut lcd), mut screen) = (f00(), Screen::<20, 1>::new());
    screen.print("Pump running");
    let mut passes = (0..40).map(|pass| {
        lcd.number(Span::new(0, 1, 1), Align::Right, pass % 10).unwrap();
        lcd.flush_slice(&mut screen, ONE_SLICE).unwrap()
    });
    assert!(passes.any(|progress| progress == Progress::Done));
    lcd.set_cursor(0, 1).and_then(|()| lcd.print("ok")).unwrap();
    sim.take_log();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(sent(&sim), "");
    assert_shows(&sim, &["Pump running", "ok"]);
}

#[test]
fn a_copy_sends_only_the_difference() {
    let ((sim, mut lcd), mut page, mut shown) = (f00(), showing("Prędkość 41\0"), Screen::new());
    sim.name_glyph('❤', HEART);
    page.define_glyph(0, &HEART).unwrap();
    shown.copy_from(&page);
    lcd.flush(&mut shown).unwrap();

    page.field(Span::new(10, 0, 1), Align::Left, 2).unwrap();
    shown.copy_from(&page);
    let before = sim.counts().i2c_clocks();
    lcd.flush(&mut shown).unwrap();
    // Two writes of an I2C address and five port values, at nine clocks a byte, with start and stop.
    assert_eq!(sim.counts().i2c_clocks() - before, 2 * (6 * 9 + 2));
    assert_shows(&sim, &["Prędkość 42❤"]);

    shown.field(Span::new(0, 1, 4), Align::Left, "Hot!").unwrap();
    lcd.flush(&mut shown).unwrap();
    sim.take_log();
    shown.copy_from(&page);
    lcd.flush(&mut shown).unwrap();
    assert_eq!(sent(&sim), "C0 d20 d20 d20 d20");
}

#[test]
fn two_displays_show_one_page_in_slices_through_a_screen_each() {
    let ((sim_a, mut a), (sim_b, mut b)) = (f00(), on_backpack(sim::Rom::A02, rom::A02));
    let (mut page, mut copy) = (showing("Tür żółta"), Screen::new());
    let mut passes = (0..150).map(|_| {
        copy.copy_from(&page);
        [a.flush_slice(&mut page, ONE_SLICE), b.flush_slice(&mut copy, ONE_SLICE)]
    });
    assert!(passes.any(|progress| progress == [Ok(Progress::Done); 2]));
    assert_shows(&sim_a, &["Tür żółta"]);
    assert_shows(&sim_b, &["Tür żółta"]);
}

#[test]
fn a_frame_can_own_the_cursor_on_every_chip() {
    for (rig, mode) in
        Rig::all().zip([EntryMode::LeftToRight, EntryMode::RightToLeft].into_iter().cycle())
    {
        let ((sim, mut lcd), mut screen) = (rig.started(Flavor::Async), SmallScreen::new());
        lcd.call(&Call::EntryMode(mode)).unwrap();
        screen.print("Limit 40");
        screen.show_cursor(7, 0, CursorStyle::Underline).unwrap();
        sim.record_history();
        block_on(finish(&sim, &mut *lcd, &mut screen, 1)).unwrap();
        let seen = sim.take_history().into_iter().flat_map(|glass| glass.cursors().to_vec());
        assert_eq!(seen.map(|cursor| cursor.position()).collect::<Vec<_>>(), [(7, 0)], "{rig:?}");

        let mut flushed = |screen: &mut SmallScreen, call| {
            lcd.call(&call).and_then(|()| block_on(lcd.start_flush(screen, false))).unwrap();
            cursor(&sim)
        };
        assert_eq!(flushed(&mut screen, Call::SetCursor(0, 1)), Some((7, 0)), "{rig:?}");
        screen.show_cursor(6, 1, CursorStyle::Blink).unwrap();
        assert_eq!(flushed(&mut screen, Call::Nop), Some((6, 1)), "{rig:?}");
        assert_eq!(screen.show_cursor(12, 0, CursorStyle::Blink), Err(InputError::Position));
        assert_eq!(flushed(&mut screen, Call::Style(CursorStyle::Hidden)), Some((6, 1)), "{rig:?}");
        screen.clear();
        assert_eq!(flushed(&mut screen, Call::Nop), None, "{rig:?}");
        sim.assert_no_violations();
    }
}

#[test]
fn a_cursor_that_stays_costs_nothing_and_one_that_moves_an_address() {
    let (sim, mut lcd, mut screen) = with_fonts();
    let mut edit = |column| {
        screen.clear();
        screen.print("12:34");
        screen.show_cursor(column, 0, CursorStyle::Blink).unwrap();
        lcd.flush(&mut screen).unwrap();
        sent(&sim)
    };
    assert!(edit(0).ends_with("80 0D"));
    assert_eq!([edit(0), edit(3)], ["", "83"]);
}
