//! Instructions of the user's own, on a KS0066, a WS0010 and a KS0073.

use std::time::Duration;

use char_lcd::chip::{Compatible, Hd44780, Ks0066};
use char_lcd::screen::Screen;
use char_lcd::{CharLcd, CursorStyle, Direction, EntryMode, Geometry, InputError};
use char_lcd_sim::{self as sim, Panel, Sim};

use crate::rig::*;

fn ks0073() -> Compatible {
    let chip = Compatible::new(Hd44780::new(Geometry::LCD_20X4), &[0x2C, 0x09, 0x28]);
    chip.with_lines(20, 0x20).unwrap()
}

fn replug(sim: &Sim) {
    sim.power_cycle();
    sim.advance(Duration::from_millis(40));
}

#[test]
fn no_raw_instruction_upsets_address_entry_mode_controls_or_width() {
    // But for the shifts of the display, and a Function Set for one line.
    let upsets = |byte| matches!(byte, 0x18..=0x27 | 0x30..=0x37);
    for instruction in (0..=u8::MAX).filter(|&byte| !upsets(byte)) {
        let (sim, mut lcd) = ks0066(16, 2);
        lcd.set_cursor_style(CursorStyle::Underline).and_then(|()| lcd.set_cursor(2, 1)).unwrap();
        lcd.send_instructions(&[instruction]).unwrap();
        assert_eq!(cursor(&sim), Some((2, 1)), "{instruction:02X}");
        lcd.print("ab").unwrap();
        assert_shows(&sim, &["", "  ab"]);
    }
}

#[test]
fn a_raw_clear_undoes_the_shift_and_the_frame() {
    let ((sim, mut lcd), mut screen) = (ks0066(16, 2), Screen::<16, 2>::new());
    screen.print("frame");
    lcd.flush(&mut screen).and_then(|()| lcd.shift_display(Direction::Left)).unwrap();
    lcd.send_instructions(&[0x01]).and_then(|()| lcd.flush(&mut screen)).unwrap();
    assert_shows(&sim, &["frame"]);
    lcd.resync().unwrap();
    assert_shows(&sim, &["frame"]);
}

#[test]
fn a_clear_among_the_start_up_instructions_is_left_out() {
    let chip = Compatible::new(Ks0066::new(Geometry::LCD_16X2), &[0x38, 0x01, 0x02, 0x0F, 0x04]);
    let (sim, mut lcd) = started(sim::Ks0066::new(Panel::new(16, 2)), chip);
    lcd.print("ke").and_then(|()| lcd.resync()).and_then(|()| lcd.print("pt")).unwrap();
    assert_shows(&sim, &["kept"]);
    assert_eq!(cursor(&sim), None);
}

#[test]
fn a_ws0010_gets_its_long_clear_its_font_and_its_resync() {
    let model = sim::Ws0010::new(Panel::new(16, 2)).with_sticky_bus_width();
    let (sim, mut lcd) = started(model, ws0010(Geometry::LCD_16X2).with_lines(64, 0x40).unwrap());
    for damage in [|_: &Sim| {}, Sim::stray_strobe, replug] {
        damage(&sim);
        lcd.resync().and_then(|()| lcd.clear()).and_then(|()| lcd.print("OLED")).unwrap();
        assert_eq!(sim.ws0010().font_bank(), 2);
        assert_shows(&sim, &["OLED"]);
    }
    // Its lines are 64 cells long.
    (0..62).try_for_each(|_| lcd.shift_display(Direction::Left)).unwrap();
    lcd.resync().unwrap();
    assert_shows(&sim, &["  OLED"]);
    lcd.send_instructions(&[0x13]).unwrap();
    assert!(!sim.ws0010().is_powered());
}

#[test]
fn without_the_zero_nibbles_such_a_ws0010_stays_out_of_step() {
    let model = sim::Ws0010::new(Panel::new(16, 2)).with_sticky_bus_width();
    let (sim, mut lcd) = started(model, ws0010(Geometry::LCD_16X2).with_zero_nibbles(0));
    sim.stray_strobe();
    lcd.resync().and_then(|()| lcd.print("OLED")).unwrap();
    assert_ne!(trimmed(&sim), ["OLED"]);
}

#[test]
fn a_ks0073_shows_four_lines_on_either_width_and_is_healed() {
    let rows = ["first row is as long", "second", "third", "fourth row is so too"];
    let mut screen = Screen::<20, 4>::new();
    screen.print(&rows.join("\n"));
    let (sim, mut lcd) = started(sim::Ks0073::new(20).with_oscillator_khz(190), ks0073());
    for damage in [|_: &Sim| {}, Sim::stray_strobe, replug] {
        damage(&sim);
        lcd.repaint(&mut screen).unwrap();
        assert!(sim.ks0073().is_four_line() && !sim.ks0073().is_extended());
        assert_shows(&sim, &rows);
    }

    let sim = Sim::new(sim::Ks0073::new(20));
    let mut lcd = CharLcd::new(m6800(&sim, sim.data8()), ks0073(), sim.delay());
    lcd.set_cursor(0, 3).and_then(|()| lcd.set_entry_mode(EntryMode::ScrollLeft)).unwrap();
    lcd.print("abcdefghijklmnopqrstuvw").and_then(|()| lcd.resync()).unwrap();
    assert_shows(&sim, &["", "", "", "defghijklmnopqrstuvw"]);
}

#[test]
fn lines_must_fit_the_rows_and_the_addresses() {
    let refused = [
        (Geometry::LCD_20X4, 19, 0x20),
        (Geometry::LCD_20X4, 20, 19),
        (Geometry::LCD_20X4, 20, 37),
        (Geometry::LCD_20X4, 255, 255),
        (Geometry::LCD_8X1, 81, 81),
        (Geometry::LCD_16X1_SPLIT, 40, 0x40),
        (Geometry::new(21, 3).unwrap(), 32, 32),
    ];
    for (geometry, length, stride) in refused {
        let outcome = Compatible::new(Ks0066::new(geometry), &[]).with_lines(length, stride);
        assert_eq!(outcome.err(), Some(InputError::Geometry), "{length} {stride}");
    }
}
