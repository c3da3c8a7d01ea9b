//! Fields, bars, big digits, the marquee, and a screen as text.

use char_lcd::InputError;
use char_lcd::chip::ks0094::Lines;
use char_lcd::chip::{GlyphSource, Ks0094};
use char_lcd::screen::{Align, Screen, Span};
use char_lcd_sim::{self as sim, Interface, Sim, block_on};

use crate::rig::{Flavor, HEART, Reset, Rig, SmallScreen, Wires, assert_shows, sent, started};
use crate::screen::with_fonts;

const CHIPS: [Rig; 3] = [
    Rig::Ks0066(Wires::Gpio4),
    Rig::Ks0094(Interface::Serial, Reset::Tied),
    Rig::Ks0090i(Reset::Tied),
];

fn drawn(rig: Rig, draw: impl FnOnce(&mut SmallScreen) -> Result<(), InputError>) -> Sim {
    let ((sim, mut lcd), mut screen) = (rig.started(Flavor::Blocking), SmallScreen::new());
    draw(&mut screen).unwrap();
    block_on(lcd.start_flush(&mut screen, false)).unwrap();
    sim
}

#[test]
fn fields_pad_clip_and_align() {
    let cases = [
        (Align::Left, "ab", "[ab   ]"),
        (Align::Center, "ab", "[ ab  ]"),
        (Align::Right, "21°C", "[ 21°C]"),
        (Align::Right, "a\r\nb", "[  a b]"),
        (Align::Right, "o\u{301}", "[    ó]"),
        (Align::Center, "far too long for the whole row", "[far t]"),
        (Align::Left, "", "[     ]"),
    ];
    let (sim, mut lcd, mut screen) = with_fonts();
    screen.print("[.....");
    for (align, text, _) in cases {
        screen.field(Span::new(1, 0, 5), align, text).unwrap();
    }
    screen.print("]");
    for (align, text, expected) in cases {
        screen.field(Span::new(1, 0, 5), align, text).unwrap();
        lcd.flush(&mut screen).unwrap();
        assert_shows(&sim, &[expected]);
    }
}

#[test]
fn a_marquee_goes_round_and_short_text_stands() {
    let (sim, mut lcd, mut screen) = with_fonts();
    let frames = ["żółt", "ółty", "łty", "ty", "y", "   ż", "  żó", " żół", "żółt"];
    for (step, expected) in (0..).zip(frames).chain([(u32::MAX, " żół")]) {
        screen.marquee(Span::new(0, 0, 4), "z\u{307}ółty", step).unwrap();
        screen.marquee(Span::new(0, 1, 4), "four", step).unwrap();
        lcd.flush(&mut screen).unwrap();
        assert_shows(&sim, &[expected, "four"]);
    }
}

#[test]
fn a_bar_is_right_to_the_dot_on_every_chip() {
    for (rig, value) in CHIPS.into_iter().flat_map(|rig| (0..=22).map(move |value| (rig, value))) {
        let scale = u32::MAX / 22;
        let glass =
            drawn(rig, |screen| screen.bar(Span::new(1, 1, 4), value * scale, 20 * scale)).glass();
        for row in 0..8 {
            let dots: String =
                (0..6).map(|column| format!("{:05b}", glass.dots(column, 1)[row])).collect();
            assert_eq!(
                dots,
                format!("00000{:0<25}", "1".repeat(value.min(20) as usize)),
                "{rig:?}"
            );
        }
    }
}

#[test]
fn a_printed_full_block_and_an_own_glyph_each_show_on_a_screen_with_nothing_else() {
    for rig in CHIPS {
        let block = drawn(rig, |screen| {
            screen.print("█");
            Ok(())
        });
        assert_eq!(block.glass().dots(0, 0)[..7], [0x1F; 7], "{rig:?}");
        let heart = drawn(rig, |screen| {
            screen.print("\x05");
            screen.define_glyph(5, &HEART)
        });
        assert_eq!(heart.glass().dots(0, 0)[..7], HEART[..7], "{rig:?}");
    }
}

#[test]
fn a_sparkline_is_exact_with_slots_and_near_with_few() {
    for (rig, tolerance) in CHIPS.into_iter().zip([0, 1, 1]) {
        let values = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 99];
        let glass =
            drawn(rig, |screen| screen.sparkline(Span::new(0, 0, 12), 2, values, 16)).glass();
        for (column, value) in values.into_iter().chain([0]).enumerate() {
            let rows = [glass.dots(column, 0), glass.dots(column, 1)].concat();
            let height = rows.iter().filter(|&&row| row != 0).count();
            assert!(height.abs_diff(value.min(16) as usize) <= tolerance, "{rig:?} {value}");
            assert!(tolerance > 0 || rows[16 - height..].iter().all(|&row| row == 0x1F));
        }
    }
}

#[test]
fn big_digits_light_the_seven_segments_of_their_number() {
    // Segments a to g, then the cell and the row of dots at which each is looked for.
    let digits =
        ["abcdef", "", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
    let probes = [(1, 0, 0), (2, 0, 4), (2, 1, 3), (1, 1, 7), (0, 1, 3), (0, 0, 4), (1, 0, 7)];
    for rig in CHIPS {
        for (digit, expected) in digits.into_iter().enumerate().filter(|&(digit, _)| digit != 1) {
            let glass =
                drawn(rig, |screen| screen.big_digits(Span::new(0, 0, 3), Align::Left, digit))
                    .glass();
            let lit = ('a'..)
                .zip(probes)
                .filter(|&(_, (column, row, dots))| glass.dots(column, row)[dots] == 0x1F);
            assert_eq!(
                lit.map(|(segment, _)| segment).collect::<String>(),
                expected,
                "{rig:?} {digit}"
            );
        }
    }
}

#[test]
fn tall_digits_light_the_seven_segments_within_four_slots_and_without_a_full_block() {
    // Segments a to g, then the cell and the row of dots at which each is looked for.
    let digits =
        ["abcdef", "", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
    let probes = [(1, 0, 0), (2, 1, 1), (2, 2, 4), (1, 3, 7), (0, 2, 4), (0, 1, 1), (1, 1, 7)];
    let (sim, mut lcd) = started(sim::Ks0094::new(4, Interface::M6800x4), Ks0094::new(Lines::Four));
    let mut screen = Screen::<16, 4>::new();
    for (digit, expected) in digits.into_iter().enumerate().filter(|&(digit, _)| digit != 1) {
        screen.tall_digits(Span::new(0, 0, 16), Align::Left, format_args!("{digit}8:10")).unwrap();
        lcd.flush(&mut screen).unwrap();
        let glass = sim.glass();
        let lit = ('a'..)
            .zip(probes)
            .filter(|&(_, (column, row, dots))| glass.dots(column, row)[dots] == 0x1F);
        assert_eq!(lit.map(|(segment, _)| segment).collect::<String>(), expected, "{digit}");
        assert!(!glass.rows().concat().contains(['#', '^', '_', '.', '?']), "{glass}");
        // The stem of the 1.
        assert!((0..4).all(|row| glass.dots(9, row) == [0x1F; 8]));
    }
}

#[test]
fn a_blinking_colon_moves_no_digit() {
    type Draw = fn(&mut Screen<15, 4>, &str) -> Result<(), InputError>;
    const ROW: Span = Span::new(0, 0, 15);
    let sizes: [Draw; 2] = [
        |screen, time| screen.big_digits(ROW, Align::Right, time),
        |screen, time| screen.tall_digits(ROW, Align::Right, time),
    ];
    for draw in sizes {
        let mut screen = Screen::new();
        draw(&mut screen, "12:34").unwrap();
        let with_colon = screen.to_string();
        assert_eq!(with_colon.matches(['.', '•']).count(), 2);

        let error = draw(&mut screen, "12 34").unwrap_err();
        assert_eq!(error, InputError::Position);
        assert!(error.to_string().contains("does not fit"));
        assert_eq!(screen.to_string(), with_colon);

        draw(&mut screen, "12_34").unwrap();
        assert_eq!(screen.to_string(), with_colon.replace(['.', '•'], " "));
    }
}

#[test]
fn tall_digits_that_are_refused_draw_nothing() {
    let mut screen = Screen::<8, 4>::new();
    let position = Err(InputError::Position);
    assert_eq!(screen.tall_digits(Span::new(0, 1, 8), Align::Left, 1), position);
    assert_eq!(screen.tall_digits(Span::new(0, 0, 6), Align::Left, 12), position);
    let letter = screen.tall_digits(Span::new(0, 0, 8), Align::Left, "1x");
    assert_eq!(letter, Err(InputError::Character));
    assert_eq!(screen.to_string().trim(), "");
}

#[test]
fn a_screen_prints_as_text() {
    let mut screen = Screen::<9, 4>::new();
    screen.print("e\u{301}5℃\x02\x1B");
    screen.print_codes(b"A");
    screen.sparkline(Span::new(0, 1, 9), 1, 0..=8, 8).unwrap();
    for dots in 1..=4 {
        screen.bar(Span::new(dots, 2, 1), dots.into(), 5).unwrap();
    }
    // What is left of a `℃` is a blank.
    screen.field(Span::new(5, 2, 2), Align::Left, '℃').unwrap();
    screen.field(Span::new(5, 2, 1), Align::Left, 'x').unwrap();
    assert_eq!(screen.to_string(), "é5℃②��  \n ▁▂▃▄▅▆▇█\n ▎▍▋▊x   \n         ");

    let mut screen = Screen::<3, 2>::new();
    screen.big_digits(Span::new(0, 0, 3), Align::Left, 3).unwrap();
    assert_eq!(screen.to_string(), "▔═█\n▂▂█");
}

#[test]
fn widgets_fall_back_to_ascii_without_slots() {
    let chip = Ks0094::new(Lines::Four).with_glyph_source(GlyphSource::Rom);
    let (sim, mut lcd) = started(sim::Ks0094::new(4, Interface::M6800x4), chip);
    let mut screen = Screen::<16, 4>::new();
    screen.big_digits(Span::new(0, 0, 16), Align::Right, "-1:2.0").unwrap();
    screen.bar(Span::new(0, 2, 4), 12, 20).unwrap();
    screen.bar(Span::new(4, 2, 4), 13, 20).unwrap();
    screen.sparkline(Span::new(0, 3, 4), 1, [1, 4, 5, 8], 8).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &[" ___ ^# .==# #^#", "     _#_.#__.#_#", "##  ###", "__##"]);

    screen.tall_digits(Span::new(0, 0, 16), Align::Left, "-2:5.").unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["    ^^# #^^", "___ __#.#__", "    #  .  #", "    #__ __#."]);
}

#[test]
fn a_widget_that_does_not_fit_draws_nothing() {
    let (sim, mut lcd, mut screen) = with_fonts();
    lcd.flush(&mut screen).unwrap();
    sim.take_log();
    let position = Err(InputError::Position);
    for span in [Span::new(12, 0, 5), Span::new(0, 2, 1), Span::new(255, 255, 255)] {
        assert_eq!(screen.field(span, Align::Left, "x"), position);
        assert_eq!(screen.marquee(span, "x", 0), position);
        assert_eq!(screen.bar(span, 1, 1), position);
        assert_eq!(screen.sparkline(span, 1, [1], 1), position);
        assert_eq!(screen.big_digits(span, Align::Left, 1), position);
    }
    let row = Span::new(0, 0, 16);
    assert_eq!(screen.sparkline(row, 3, [1], 1), position);
    assert_eq!(screen.big_digits(Span::new(0, 1, 16), Align::Left, 1), position);
    assert_eq!(screen.big_digits(Span::new(0, 0, 6), Align::Left, 12), position);
    assert_eq!(screen.big_digits(row, Align::Left, 12345), position);
    assert_eq!(screen.big_digits(row, Align::Left, "1x"), Err(InputError::Character));
    assert_eq!(screen.bar(row, 1, 0), Err(InputError::Value));
    assert_eq!(screen.sparkline(row, 0, [1], 1), Err(InputError::Value));
    assert_eq!(screen.sparkline(row, 1, [1], 0), Err(InputError::Value));
    lcd.flush(&mut screen).unwrap();
    assert_eq!(sent(&sim), "");
}
