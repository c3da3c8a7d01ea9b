//! The KS0066's own instructions (KS0066U, Table 7).

use char_lcd::chip::Ks0066;
use char_lcd::{CursorStyle, Direction, EntryMode, Geometry, InputError, Switch};
use char_lcd_sim::{self as sim, Panel};

use crate::rig::*;

#[test]
fn each_call_sends_its_instruction() {
    let (sim, mut lcd) = ks0066(16, 2);
    sends! { sim, lcd,
        clear() => "01 80",
        set_cursor(15, 1) => "CF",
        home() => "02",
        set_cursor_style(CursorStyle::Blink) => "0D",
        set_cursor_style(CursorStyle::Underline) => "0E",
        set_cursor_style(CursorStyle::UnderlineAndBlink) => "0F",
        set_display(Switch::Off) => "0B",
        set_cursor_style(CursorStyle::Hidden) => "08",
        set_display(Switch::On) => "0C",
        shift_cursor(Direction::Right) => "14",
        shift_cursor(Direction::Left) => "10",
        shift_display(Direction::Left) => "18",
        shift_display(Direction::Right) => "1C",
        define_glyph(7, &[1, 2, 3]) => "78 d01 d02 d03 d00 d00 d00 d00 d00 80",
        write_ddram(0x66, &[0x08, 0x0A]) => "E6 d08 d0A 80",
        print_codes(&[0x0A, 0x0D]) => "d0A d0D",
        set_entry_mode(EntryMode::ScrollLeft) => "07",
        set_entry_mode(EntryMode::ScrollRight) => "05",
        set_entry_mode(EntryMode::RightToLeft) => "04",
        clear() => "01 04 80",
        set_entry_mode(EntryMode::LeftToRight) => "06",
        resync() => "38 3F 3F 3F 2F 28 0C 02 06 80",
    }
}

#[test]
fn function_set_follows_the_geometry() {
    let modes = |geometry| {
        let (sim, _) = started(sim::Ks0066::new(Panel::new(8, 1)), Ks0066::new(geometry));
        (sim.ks0066(0).is_two_line(), sim.ks0066(0).is_tall_font())
    };
    assert_eq!(modes(Geometry::LCD_8X1), (false, false));
    assert_eq!(modes(Geometry::LCD_4X2_FOLDED), (false, false));
    assert_eq!(modes(Geometry::LCD_8X1_5X10), (false, true));
    assert_eq!(modes(Geometry::LCD_12X1_5X10), (false, true));
    assert_eq!(modes(Geometry::LCD_8X2), (true, false));
}

#[test]
fn the_tall_font_has_four_glyphs_of_eleven_rows_at_even_codes() {
    let (sim, mut lcd) =
        started(sim::Ks0066::new(Panel::new(8, 1)), Ks0066::new(Geometry::LCD_8X1_5X10));
    let rows = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    lcd.define_glyph(3, &rows).unwrap();
    assert!(sent(&sim).starts_with("70 d01"));
    lcd.print("\x03\x04").unwrap();
    assert_eq!(sent(&sim), "d06 d3F");
    assert_eq!(sim.glass().dots(0, 0), rows);
    assert_eq!(lcd.glyph_slots(), 4);
    assert_eq!(lcd.define_glyph(4, &rows), Err(InputError::Slot.into()));
    assert_eq!(lcd.define_glyph(0, &[0; 12]), Err(InputError::GlyphHeight.into()));
}

#[test]
fn right_to_left_text_wraps_to_the_right_end_and_spares_glyphs() {
    let (sim, mut lcd) = ks0066(8, 2);
    lcd.set_cursor(2, 0).and_then(|()| lcd.set_entry_mode(EntryMode::RightToLeft)).unwrap();
    lcd.print("ab").and_then(|()| lcd.define_glyph(0, &HEART)).unwrap();
    lcd.write_ddram(0x40, b"12").and_then(|()| lcd.print("cd\0")).unwrap();
    assert_shows(&sim, &["cba", "12    ⓪d"]);
    assert_eq!((sim.glass().dots(6, 1), lcd.cursor()), (&HEART[..], (5, 1)));
    // One to the right of where the address has just moved from.
    lcd.set_cursor(5, 0).and_then(|()| lcd.print("x")).unwrap();
    lcd.set_cursor(6, 0).and_then(|()| lcd.print("y\rz")).unwrap();
    assert_shows(&sim, &["cba  xyz", "12    ⓪d"]);
}

#[test]
fn scrolling_text_runs_for_ever_under_a_still_cursor() {
    let text: String = ('A'..='Z').cycle().take(135).collect();
    for (columns, rows, row) in [(16, 2, 1), (20, 4, 3), (8, 1, 0)] {
        for (mode, column) in [(EntryMode::ScrollLeft, 5), (EntryMode::ScrollRight, 1)] {
            let (sim, mut lcd) = ks0066(columns, rows);
            lcd.set_cursor_style(CursorStyle::Underline).unwrap();
            lcd.set_cursor(column, row).and_then(|()| lcd.set_entry_mode(mode)).unwrap();
            lcd.print(&text).unwrap();
            let before = sim.rows();
            let shown = &before[usize::from(row)];
            match mode {
                EntryMode::ScrollLeft => assert_eq!(&shown[..5], "ABCDE"),
                _ => assert_eq!(&shown[2..7], "EDCBA"),
            }
            lcd.resync().unwrap();
            assert_eq!((sim.rows(), cursor(&sim)), (before, Some((column.into(), row.into()))));
            sim.assert_no_violations();
        }
    }
}

#[test]
fn a_split_row_refuses_to_scroll() {
    let model = sim::Ks0066::new(Panel::split(16));
    let (sim, mut lcd) = started(model, Ks0066::new(Geometry::LCD_16X1_SPLIT));
    for mode in [EntryMode::ScrollLeft, EntryMode::ScrollRight] {
        assert_eq!(lcd.set_entry_mode(mode), Err(InputError::EntryMode.into()));
    }
    assert_eq!(sent(&sim), "");
    lcd.set_entry_mode(EntryMode::RightToLeft).unwrap();
    lcd.set_cursor(15, 0).and_then(|()| lcd.print("0123456789")).unwrap();
    assert_shows(&sim, &["      9876543210"]);
}

#[test]
fn every_size_that_is_accepted_fills_in_reading_order() {
    let sizes = (0..=81).flat_map(|columns| (0..=5).map(move |rows| (columns, rows)));
    let mut accepted = 0;
    for (columns, rows) in sizes {
        let Ok(geometry) = Geometry::new(columns, rows) else { continue };
        assert_eq!((geometry.columns(), geometry.rows()), (columns, rows));
        let sim = sim::Sim::new(sim::Ks0066::new(Panel::new(columns, rows)));
        let wires = if columns > 20 && rows > 2 { Wires::DualGpio } else { Wires::Gpio4 };
        let mut lcd = wires.connect(&sim, Ks0066::new(geometry), Flavor::Blocking);
        let cells = usize::from(columns) * usize::from(rows);
        let text: String = ('!'..='[').cycle().take(cells).collect();
        lcd.call(&print(&text)).unwrap();
        assert_eq!(sim.rows().concat(), text, "{columns}x{rows}");
        sim.assert_no_violations();
        accepted += 1;
    }
    assert_eq!(accepted, 80 + 3 * 40);
}

#[test]
fn a_display_shift_carries_the_cursor_and_reveals_hidden_ram() {
    let (sim, mut lcd) = ks0066(8, 2);
    lcd.print("AB").and_then(|()| lcd.write_ddram(0x08, b"!")).unwrap();
    lcd.shift_display(Direction::Left).and_then(|()| lcd.print("C")).unwrap();
    assert_shows(&sim, &["BC     !"]);
    lcd.home().and_then(|()| lcd.resync()).unwrap();
    assert_shows(&sim, &["ABC"]);
}

#[test]
fn the_cursor_walks_the_panel_in_reading_order() {
    for mode in [EntryMode::LeftToRight, EntryMode::RightToLeft] {
        let (sim, mut lcd) = ks0066(20, 4);
        lcd.set_entry_mode(mode).and_then(|()| lcd.set_cursor_style(CursorStyle::Blink)).unwrap();
        let (forward, back, start) = match mode {
            EntryMode::LeftToRight => (Direction::Right, Direction::Left, 0),
            _ => (Direction::Left, Direction::Right, 19),
        };
        let cell = |n: usize| Some(((n % 20).abs_diff(start), n / 20));
        lcd.set_cursor(start as u8, 0).unwrap();
        for (direction, cells) in
            [(forward, (1..80).collect::<Vec<_>>()), (back, (0..79).rev().collect())]
        {
            for n in cells {
                lcd.shift_cursor(direction).unwrap();
                assert_eq!(cursor(&sim), cell(n));
            }
            assert_eq!(lcd.shift_cursor(direction), Err(InputError::Position.into()));
        }
    }
}

#[test]
fn a_panel_with_one_controller_never_strobes_a_second_enable() {
    let sim = sim::Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    let mut lcd = Wires::DualGpio.connect(&sim, Ks0066::new(Geometry::LCD_16X2), Flavor::Blocking);
    lcd.call(&Call::Init).unwrap();
    sim.take_log();
    lcd.run(&[Call::Style(CursorStyle::Underline), print("a")]).unwrap();
    assert_eq!(sent(&sim), "0E 80 d61");
    let strobe = sim::WireEvent::Set(sim::Line::E2, true);
    assert!(sim.trace().iter().all(|(_, event)| *event != strobe));
}

#[test]
fn text_that_is_dropped_does_not_scroll() {
    let (sim, mut lcd) = ks0066(16, 2);
    lcd.print("AB").and_then(|()| lcd.set_entry_mode(EntryMode::ScrollLeft)).unwrap();
    lcd.print("\n\nlost").and_then(|()| lcd.resync()).unwrap();
    assert_shows(&sim, &["AB"]);
}

#[test]
fn a_run_of_cells_is_one_i2c_write_under_a_visible_cursor_too() {
    let sim = sim::Sim::new(sim::Ks0066::new(Panel::split(12)));
    let chip = Ks0066::new(Geometry::split(12).unwrap());
    let mut lcd = Wires::Pcf8574At100k.connect(&sim, chip, Flavor::Blocking);
    lcd.run(&[Call::Style(CursorStyle::Underline), Call::SetCursor(2, 0)]).unwrap();
    let before = sim.counts().i2c_transactions();
    lcd.run(&[print("abcdefg"), print("hijkl")]).unwrap();
    // The left half, an address, two runs in the right half, and the cursor back in the last cell.
    assert_eq!(sim.counts().i2c_transactions() - before, 5);
    assert_eq!(sim.ks0066(0).address_counter(), 0x45);
    assert_shows(&sim, &["  abcdefghij"]);
    lcd.call(&Call::ShiftDisplay(Direction::Left)).unwrap();
    assert_shows(&sim, &[" abcd fghij"]);
}
