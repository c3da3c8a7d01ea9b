//! The list widget.

use std::fmt::{self, Display};

use char_lcd::chip::ks0094::Lines;
use char_lcd::chip::{GlyphSource, Ks0066, Ks0094};
use char_lcd::screen::{ListState, Screen, Span};
use char_lcd::text::{Rom, font, rom};
use char_lcd::{Geometry, InputError};
use char_lcd_sim::{self as sim, Interface, Panel};

use crate::rig::{assert_shows, started};

const ITEMS: [(&str, &str); 6] =
    [("a", "1"), ("b", "22"), ("c", ""), ("d", "4"), ("e", "5"), ("f", "6")];
const UP: [u8; 8] = [0x04, 0x0E, 0x1F, 0, 0, 0, 0, 0];
const DOWN: [u8; 8] = [0, 0, 0, 0, 0x1F, 0x0E, 0x04, 0];

/// The list over a whole screen of eight columns, with `|` between its rows.
fn page<const ROWS: usize>(state: &mut ListState, items: &[(&str, &str)]) -> String {
    let mut screen = Screen::<8, ROWS>::new();
    screen.print(&"old text".repeat(ROWS));
    screen.list(Span::new(0, 0, 8), ROWS as u8, state, items.iter().copied()).unwrap();
    screen.to_string().replace('\n', "|")
}

fn at(index: usize) -> ListState {
    let mut state = ListState::new();
    state.select(index);
    state
}

fn walk<const ROWS: usize>(moves: &[(isize, &str)]) {
    let mut state = ListState::new();
    for &(steps, expected) in moves {
        state.move_by(steps, ITEMS.len());
        assert_eq!(page::<ROWS>(&mut state, &ITEMS), expected);
    }
}

#[test]
fn the_mark_crosses_the_rows_before_the_list_scrolls() {
    walk::<2>(&[
        (-1, "→a    1 | b   22▼"),
        (1, " a    1 |→b   22▼"),
        (1, " b   22▲|→c     ▼"),
        (-1, "→b   22▲| c     ▼"),
        (isize::MAX, " e    5▲|→f    6 "),
        (-1, "→e    5▲| f    6 "),
        (isize::MIN, "→a    1 | b   22▼"),
    ]);
    walk::<4>(&[
        (3, " a    1 | b   22 | c      |→d    4▼"),
        (1, " b   22▲| c      | d    4 |→e    5▼"),
        (-3, "→b   22▲| c      | d    4 | e    5▼"),
        (-1, "→a    1 | b   22 | c      | d    4▼"),
    ]);
    walk::<1>(&[(0, "→a    1▼"), (1, "→b   22↕"), (9, "→f    6▲")]);
}

#[test]
fn a_list_that_fits_has_no_column_of_arrows_and_blanks_its_other_rows() {
    assert_eq!(page::<2>(&mut at(1), &ITEMS[..2]), " a     1|→b    22");
    assert_eq!(page::<2>(&mut at(0), &ITEMS[..1]), "→a     1|        ");
    for selected in [0, 3, usize::MAX] {
        assert_eq!(page::<2>(&mut at(selected), &[]), "        |        ");
    }
}

#[test]
fn a_list_that_shrinks_scrolls_back_to_fill_its_rows() {
    let mut state = at(5);
    page::<2>(&mut state, &ITEMS);
    state.move_by(0, 3);
    assert_eq!(page::<2>(&mut state, &ITEMS[..3]), " b   22▲|→c      ");
    state.move_by(1, 0);
    assert_eq!(page::<2>(&mut state, &ITEMS[..3]), "→a    1 | b   22▼");
}

#[test]
fn a_long_label_gives_way_to_its_value_and_a_value_is_never_cut() {
    let cases = [
        (("Temperature", "21°C"), "→Te 21°C"),
        (("Temperature", ""), "→Tempera"),
        (("Temperature", "   5"), "→Tempe 5"),
        (("Temperature", "a b"), "→Tem a b"),
        (("Temperature", "1234567"), "→1234567"),
        (("Temperature", "12345678"), "→#######"),
    ];
    for (item, expected) in cases {
        assert_eq!(page::<1>(&mut at(0), &[item]), expected);
    }
}

#[test]
fn it_keeps_to_its_rows_and_columns_and_tells_where_the_selected_value_is() {
    let mut screen = Screen::<10, 4>::new();
    screen.print(&"*".repeat(40));
    let mut value = |index| screen.list(Span::new(2, 1, 7), 2, &mut at(index), ITEMS).unwrap();
    assert_eq!(value(0), Some(Span::new(7, 1, 1)));
    assert_eq!(value(2), None);
    assert_eq!(value(1).map(|span| (span.column(), span.row(), span.width())), Some((6, 2, 2)));
    assert_eq!(screen.to_string(), "**********\n** a   1 *\n**→b  22▼*\n**********");
}

#[test]
fn an_endless_list_is_drawn_and_only_what_shows_is_formatted() {
    struct Near(u32);
    impl Display for Near {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            assert!((999..=1000).contains(&self.0));
            self.0.fmt(f)
        }
    }
    let mut screen = Screen::<8, 2>::new();
    screen.list(Span::new(0, 0, 8), 2, &mut at(1000), (0..).map(|n| (Near(n), ""))).unwrap();
    assert_eq!(screen.to_string(), " 999   ▲\n→1000  ▼");
}

#[test]
fn bad_input_leaves_the_screen_and_the_state_alone() {
    let row = Span::new(0, 0, 8);
    let cases = [
        (row, 2, ITEMS.len(), InputError::Selection),
        (row, 2, usize::MAX, InputError::Selection),
        (row, 0, 5, InputError::Value),
        (row, 3, 5, InputError::Position),
        (Span::new(1, 0, 8), 1, 5, InputError::Position),
        (Span::new(0, 0, 2), 1, 5, InputError::Position),
        (Span::new(255, 255, 255), 255, 5, InputError::Position),
    ];
    for (top, height, selected, error) in cases {
        let (mut screen, mut state) = (Screen::<8, 2>::new(), at(selected));
        screen.print("as it\nwas");
        assert_eq!(screen.list(top, height, &mut state, ITEMS), Err(error));
        assert_eq!((screen.to_string().as_str(), state), ("as it   \nwas     ", at(selected)));
    }
}

#[test]
fn every_rom_shows_the_marks_without_a_font() {
    fn check(model: sim::Rom, rom: impl Rom, mark: char) {
        let model = sim::Ks0066::new(Panel::new(8, 2)).with_rom(model);
        let (sim, mut lcd) = started(model, Ks0066::new(Geometry::LCD_8X2).with_rom(rom));
        let mut screen = Screen::<8, 2>::new();
        screen.list(Span::new(0, 0, 8), 2, &mut at(2), ITEMS).unwrap();
        lcd.flush(&mut screen).unwrap();
        let glass = sim.glass();
        assert!(glass.rows()[1].starts_with(&format!("{mark}c ")), "{glass}");
        assert_eq!([glass.dots(7, 0), glass.dots(7, 1)], [UP, DOWN]);

        screen.list(Span::new(0, 0, 8), 1, &mut at(2), ITEMS).unwrap();
        lcd.flush(&mut screen).unwrap();
        assert_eq!(sim.glass().dots(7, 0), [0x04, 0x0E, 0x1F, 0, 0x1F, 0x0E, 0x04, 0]);
    }
    check(sim::Rom::F00, rom::F00, '→');
    check(sim::Rom::A02, rom::A02, '→');
    check(sim::Rom::Sed0b, rom::Sed0b, '→');
    check(sim::Rom::St7032, rom::St0d, '→');
    check(sim::Rom::Sed0h, rom::Sed0h, '>');
    check(sim::Rom::Ascii, rom::Ascii, '>');
}

#[test]
fn without_slots_the_marks_are_ascii() {
    let chip = Ks0094::new(Lines::Four).with_glyph_source(GlyphSource::Rom);
    let (sim, mut lcd) = started(sim::Ks0094::new(4, Interface::M6800x4), chip);
    let mut screen = Screen::<16, 4>::new();
    screen.list(Span::new(0, 0, 8), 2, &mut at(2), ITEMS).unwrap();
    screen.list(Span::new(0, 2, 8), 1, &mut at(2), ITEMS).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &[" b   22^", ">c     v", ">c     :"]);
}

#[test]
fn the_arrows_leave_the_slots_to_letters() {
    let (sim, mut lcd) =
        started(sim::Ks0066::new(Panel::new(8, 2)), Ks0066::new(Geometry::LCD_8X2));
    font::LATIN.iter().for_each(|glyph| sim.name_glyph(glyph.character(), glyph.rows()));
    let mut screen = Screen::<8, 2>::new().with_fonts(&[font::LATIN]);
    let items = ["", "ąćęł", "ńśźż", ""].map(|label| (label, ""));
    screen.list(Span::new(0, 0, 8), 2, &mut at(2), items).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &[" ąćęł  ^", "→ńśźż  v"]);
}
