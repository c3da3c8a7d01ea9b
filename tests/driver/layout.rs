//! Wrapping by word, lines that run on, fields, reading a screen back, and the canvas.

use char_lcd::bus::ParallelError;
use char_lcd::chip::{Ks0066, Ks0094, ks0094};
use char_lcd::screen::{Align, Content, Screen, Span};
use char_lcd::{
    Canvas, CharLcd, Direction, EntryMode, Error, Geometry, InputError, Overflow, Switch,
};
use char_lcd_sim::{self as sim, Interface, Panel, Sim, block_on, cancel_at};

use crate::formatting::{Broken, Pieces, async_ks0066};
use crate::rig::{Lcd, Rig, Wires, assert_shows, gpio, ks0066, sent, started, trimmed};

/// Checks `text` after `before` on a 16x4: whole and in pieces, on both drivers and on a screen.
#[track_caller]
fn assert_wraps(before: &str, text: &str, expected: &[&str]) {
    let (sim, mut lcd) = ks0066(16, 4);
    lcd.print(before).and_then(|()| lcd.by_word().print(text)).unwrap();
    assert_shows(&sim, expected);

    let mut screen = Screen::<16, 4>::new();
    screen.set_overflow(Overflow::Clip);
    screen.print(before);
    write!(screen.by_word(), "{}", Pieces(text)).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, expected);

    let (sim, mut lcd) = async_ks0066(16, 4);
    block_on(lcd.print(before)).unwrap();
    block_on(write!(lcd.by_word(), "{}", Pieces(text))).unwrap();
    assert_shows(&sim, expected);
}

#[test]
fn a_word_that_does_not_fit_starts_a_row() {
    assert_wraps("", "Water pressure low", &["Water pressure", "low"]);
    assert_wraps("", "Water pressure 1   bar", &["Water pressure 1", "bar"]);
    assert_wraps("", "Water pressure 1\n  bar", &["Water pressure 1", "  bar"]);
    assert_wraps("", "Water pressure 1\u{A0}bar", &["Water pressure", "1 bar"]);
    assert_wraps("Fault: ", "water pressure", &["Fault: water", "pressure"]);
    assert_wraps("Water pressure 1", " bar", &["Water pressure 1", "bar"]);
    assert_wraps("", "A Wasserdruckminderer B", &["A", "Wasserdruckminde", "rer B"]);
}

#[test]
fn words_are_measured_in_cells() {
    assert_wraps("", "0123456789 Gro\u{308}ße", &["0123456789 Größe"]);
    assert_wraps("", "0123456789 ab 1℃", &["0123456789 ab", "1°C"]);
    let long_in_bytes = format!("0123456789 a{}bcde f", "\u{200B}".repeat(50));
    assert_wraps("", &long_in_bytes, &["0123456789 abcde", "f"]);
}

#[test]
fn random_words_wrap_as_a_greedy_reference_has_it() {
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..60 {
        let mut word = || (0..random.usize(1..=16)).map(|_| random.lowercase()).collect();
        let words: Vec<String> = (0..10).map(|_| word()).collect();
        let mut rows: Vec<String> = Vec::new();
        for word in &words {
            match rows.last_mut() {
                Some(row) if row.len() + 1 + word.len() <= 16 => *row = format!("{row} {word}"),
                _ => rows.push(word.clone()),
            }
        }
        let rows: Vec<_> = rows.iter().take(4).map(String::as_str).collect();
        assert_wraps("", &words.join(" "), &rows);
    }
}

fn shift_left(lcd: &mut Lcd, cells: u8) {
    (0..cells).for_each(|_| lcd.shift_display(Direction::Left).unwrap());
}

#[test]
fn a_line_that_runs_on_scrolls_into_view() {
    let (sim, mut lcd) = ks0066(16, 2);
    lcd.run_on().print("ABCDEFGHIJKLMNOPQR").unwrap();
    write!(lcd.run_on(), "{}T\nsecond", Pieces("S")).unwrap();
    lcd.run_on().set_cursor(19, 1).unwrap();
    lcd.run_on().print("°").unwrap();
    assert_shows(&sim, &["ABCDEFGHIJKLMNOP", "second"]);
    shift_left(&mut lcd, 4);
    assert_shows(&sim, &["EFGHIJKLMNOPQRST", "nd             °"]);
}

#[test]
fn a_line_runs_on_only_through_ram_that_no_other_row_shows() {
    // The first address and the length of each row. Lines hold 80 cells, or 40 (KS0066, Table 2).
    let cases: [(Geometry, &[(u8, usize)]); 6] = [
        (Geometry::LCD_8X1, &[(0x00, 80)]),
        (Geometry::LCD_16X2, &[(0x00, 40), (0x40, 40)]),
        (Geometry::LCD_40X2, &[(0x00, 40), (0x40, 40)]),
        (Geometry::LCD_16X4, &[(0x00, 16), (0x40, 16), (0x10, 24), (0x50, 24)]),
        (Geometry::LCD_20X4, &[(0x00, 20), (0x40, 20), (0x14, 20), (0x54, 20)]),
        (Geometry::LCD_4X2_FOLDED, &[(0x00, 4), (0x04, 76)]),
    ];
    for (geometry, rows) in cases {
        let model = sim::Ks0066::new(Panel::new(geometry.columns(), geometry.rows()));
        let (sim, mut lcd) = started(model, Ks0066::new(geometry));
        for (row, &(start, length)) in (0..).zip(rows) {
            let past_the_end = lcd.run_on().set_cursor(length as u8, row);
            assert_eq!(past_the_end, Err(InputError::Position.into()));
            lcd.set_cursor(1, row).and_then(|()| lcd.run_on().set_cursor(0, row)).unwrap();
            assert!(sent(&sim).ends_with(&format!("{:02X}", 0x80 | start)));
            write!(lcd.run_on(), "{:x<200}", "").unwrap();
            let log = sent(&sim);
            assert!(log.starts_with(&vec!["d78"; length].join(" ")), "{geometry:?}: {log}");
            assert_eq!(log.matches('d').count(), length, "{geometry:?}");
        }
    }
}

#[test]
fn a_row_of_a_40x4_does_not_run_on_into_the_next() {
    let sim = Rig::Ks0066(Wires::DualGpio).sim(1);
    let bus = gpio(&sim).with_second_enable(sim.pin(sim::Line::E2));
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_40X4), sim.delay());
    write!(lcd.run_on(), "\n{:a<50}\n{:b<50}", "", "").unwrap();
    assert_shows(&sim, &["", &"a".repeat(40), &"b".repeat(40)]);
}

fn split_row() -> (Sim, Lcd) {
    started(sim::Ks0066::new(Panel::split(16)), Ks0066::new(Geometry::LCD_16X1_SPLIT))
}

#[test]
fn a_split_row_does_not_run_on() {
    let (sim, mut lcd) = split_row();
    lcd.run_on().print("ABCDEFGHIJKLMNOPQR").unwrap();
    assert_shows(&sim, &["ABCDEFGHIJKLMNOP"]);
    assert_eq!(sent(&sim).matches('d').count(), 16);
}

#[test]
fn running_on_is_refused_in_other_entry_modes() {
    let (sim, mut lcd) = ks0066(16, 2);
    lcd.set_entry_mode(EntryMode::RightToLeft).unwrap();
    sim.take_log();
    assert_eq!(lcd.run_on().print("a"), Err(InputError::NotLeftToRight.into()));
    assert_eq!(sent(&sim), "");
}

#[test]
fn a_dropped_line_that_runs_on_can_be_repeated() {
    for point in 0.. {
        let (sim, mut lcd) = async_ks0066(16, 2);
        block_on(lcd.init()).unwrap();
        let text = "ABCDEFGHIJKLMNOPQR\nab";
        if cancel_at(point, write!(lcd.run_on(), "{text}")).is_some() {
            assert!(point > 20);
            break;
        }
        block_on(write!(lcd.run_on(), "{text}")).unwrap();
        block_on(lcd.shift_display(Direction::Left)).unwrap();
        assert_eq!(trimmed(&sim), ["BCDEFGHIJKLMNOPQ", "b"], "{point}");
    }
}

/// Draws on three drivers and on a screen, all with 16 columns, and checks the top row.
#[track_caller]
fn assert_draws(expected: &str, draw: impl Fn(&mut dyn Canvas<ParallelError<sim::Error>>)) {
    let (sim, mut lcd) = ks0066(16, 2);
    let (split_sim, mut split) = split_row();
    let model = sim::Ks0094::new(2, Interface::M6800x4);
    let (other_sim, mut other) = started(model, Ks0094::new(ks0094::Lines::Two));
    let (screen_sim, mut flusher) = ks0066(16, 2);
    let mut screen = Screen::<16, 2>::new();
    for canvas in [&mut lcd as &mut dyn Canvas<_>, &mut split, &mut other, &mut screen] {
        draw(canvas);
    }
    flusher.flush(&mut screen).unwrap();
    for sim in [sim, split_sim, other_sim, screen_sim] {
        assert_shows(&sim, &[expected]);
    }
}

#[test]
fn a_number_field_never_shows_another_number() {
    let wide_in_bytes = format!("1{}2345", "\u{200B}".repeat(50));
    let cases: [(&dyn std::fmt::Display, &str); 9] = [
        (&12345, "####"),
        (&-1234, "####"),
        (&1234, "1234"),
        (&-12, " -12"),
        (&"123℃", "####"),
        (&"12e\u{301}3", "12e3"),
        (&wide_in_bytes, "####"),
        (&f64::MAX, "####"),
        (&Broken, "####"),
    ];
    for (value, shown) in cases {
        assert_draws(&format!("......{shown}..!"), |canvas| {
            canvas.print("............").unwrap();
            canvas.number(Span::new(6, 0, 4), Align::Right, value).unwrap();
            canvas.print("!").unwrap();
        });
    }
}

#[test]
fn the_same_code_draws_on_a_driver_and_on_a_screen() {
    assert_draws("Pu p 2 a b  long", |canvas| {
        canvas.print("old text").and_then(|()| canvas.clear()).unwrap();
        write!(canvas, "Pump {}", Pieces("1")).unwrap();
        canvas.field(Span::new(6, 0, 5), Align::Center, &"a\nb").unwrap();
        canvas.field(Span::new(canvas.columns() - 4, 0, 4), Align::Right, &"longer").unwrap();
        canvas.clear_span(Span::new(2, 0, 1)).unwrap();
        assert_eq!(canvas.cursor(), (6, 0));
        canvas.set_cursor(5, 0).and_then(|()| canvas.print("2")).unwrap();

        let refused = Err(InputError::Position.into());
        for span in [Span::new(13, 0, 4), Span::new(0, canvas.rows(), 1), Span::new(255, 0, 255)] {
            assert_eq!(canvas.number(span, Align::Left, &1), refused);
            assert_eq!(canvas.clear_span(span), refused);
        }
    });
}

#[test]
fn a_canvas_keeps_the_error_of_the_bus() {
    let (sim, mut lcd) = ks0066(16, 2);
    let canvas: &mut dyn Canvas<_> = &mut lcd;
    sim.fail_operation(3);
    assert!(matches!(write!(canvas, "{}", Pieces("ab")), Err(Error::Bus(_))));
    sim.fail_operation(3);
    assert!(matches!(canvas.number(Span::new(0, 0, 2), Align::Left, &1), Err(Error::Bus(_))));
}

#[test]
fn a_field_on_the_driver_reads_from_the_left_in_any_entry_mode_and_outdates_a_frame() {
    let (sim, mut lcd) = async_ks0066(16, 2);
    let mut screen = Screen::<16, 2>::new();
    screen.print("top\nbottom");
    block_on(async {
        lcd.set_entry_mode(EntryMode::RightToLeft).await?;
        lcd.flush(&mut screen).await?;
        lcd.number(Span::new(4, 0, 3), Align::Left, 123).await?;
        lcd.clear_row(1).await?;
        assert_shows(&sim, &["top 123"]);
        lcd.flush(&mut screen).await
    })
    .unwrap();
    assert_shows(&sim, &["top", "bottom"]);
}

#[test]
fn a_screen_reads_back_what_was_drawn() {
    use Content::{Char, Code, Graphic, Tail};
    let mut screen = Screen::<10, 2>::new();
    screen.print("ao\u{308}\x01℃q\u{308}");
    screen.print_codes(&[0xDF]);
    screen.bar(Span::new(7, 0, 3), 1, 2).unwrap();
    let row = std::array::from_fn(|column| screen.cell(column as u8, 0).unwrap());
    let [a, o, glyph, celsius, q, full, blank] = ['a', 'ö', '\x01', '℃', 'q', '█', ' '].map(Char);
    assert_eq!(row, [a, o, glyph, celsius, Tail, q, Code(0xDF), full, Graphic, blank]);
    assert_eq!([screen.cell(10, 0), screen.cell(0, 2)], [Err(InputError::Position); 2]);
}

#[test]
fn a_screen_tells_its_cursor_and_clears_a_row() {
    let (sim, mut lcd) = ks0066(16, 2);
    let mut screen = Screen::<4, 2>::new();
    screen.print("abcd");
    assert_eq!(screen.cursor(), (0, 1));
    screen.print("efgh");
    lcd.flush(&mut screen).unwrap();
    assert_eq!((screen.clear_row(0), screen.clear_row(2)), (Ok(()), Err(InputError::Position)));
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["", "efgh"]);
    assert_eq!(screen.cursor(), (3, 1));
    screen.set_scrolling(Switch::On);
    assert_eq!(screen.cursor(), (0, 1));
}
