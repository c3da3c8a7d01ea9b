//! The nearest readable form of letters and signs, printed directly and on a screen.

use char_lcd::Geometry;
use char_lcd::chip::Ks0066;
use char_lcd::screen::Screen;
use char_lcd::text::Rom;
use char_lcd::text::font::{self, Glyph};
use char_lcd::text::rom::{A02, Ascii, F00, Sed0b, Sed0h, Table};
use char_lcd_sim::{self as sim, Panel, Sim};
use unicode_normalization::UnicodeNormalization;

use crate::rig::{Lcd, started};
use crate::text::cells;

type Fonts = &'static [&'static [Glyph]];

/// A 20x4 whose glass names the glyphs of the built-in fonts.
struct Display<R: Rom> {
    sim: Sim,
    lcd: Lcd<Ks0066<R>>,
}

impl<R: Rom> Display<R> {
    fn new(rom: R, model: sim::Rom) -> Self {
        let model = sim::Ks0066::new(Panel::new(20, 4)).with_rom(model);
        let (sim, lcd) = started(model, Ks0066::new(Geometry::LCD_20X4).with_rom(rom));
        for glyph in font::ALL.iter().copied().flatten() {
            sim.name_glyph(glyph.character(), glyph.rows());
        }
        Self { sim, lcd }
    }

    fn text(&self) -> String {
        let rows = self.sim.rows();
        rows.iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("\n").trim_end().into()
    }

    fn printed(&mut self, text: &str) -> String {
        self.lcd.clear().and_then(|()| self.lcd.print(text)).unwrap();
        self.text()
    }

    fn drawn(&mut self, fonts: Fonts, text: &str) -> String {
        let mut screen = Screen::<20, 4>::new().with_fonts(fonts);
        // One character at a time, as `write!` may hand them over.
        text.chars().for_each(|c| screen.print(c.encode_utf8(&mut [0; 4])));
        self.lcd.flush(&mut screen).unwrap();
        self.text()
    }

    /// What `text` shows as without fonts, which must not depend on the way there.
    #[track_caller]
    fn plain(&mut self, text: &str) -> String {
        let printed = self.printed(text);
        assert_eq!(self.drawn(&[], text), printed, "{text}");
        printed
    }
}

fn f00() -> Display<F00> {
    Display::new(F00, sim::Rom::F00)
}

fn ascii() -> Display<Ascii> {
    Display::new(Ascii, sim::Rom::Ascii)
}

/// The letters that Unicode takes apart, but for a few of phonetics that have no capital.
fn composed(range: impl Iterator<Item = char>) -> Vec<char> {
    range.filter(|&c| c.is_alphabetic() && c.nfd().count() > 1 && !"ǰẖẗẘẙẛ".contains(c)).collect()
}

fn composed_latin() -> Vec<char> {
    composed(('À'..='ȳ').chain('Ḁ'..='ỹ'))
}

#[test]
fn letters_and_signs_that_f00_lacks_show_their_nearest_form() {
    let pairs = [
        ("Café Işık Dzień", "Cafe Isik Dzien"),
        ("Gro\u{308}ße", "Größe"),
        ("Nhiệt độ", "Nhiet do"),
        ("æøœþłıđðħŋŧəʒ ÆØŒÞŁİĐÐĦŊŦƏƷẞ", "aoopliddhntez AOOPLIDDHNTEZS"),
        ("21ºC 21℃ 70℉ 21˚C", "21°C 21°C 70°F 21°C"),
        ("5×3 m² m³ «a» ‹b› №1", "5x3 m2 m3 \"a\" <b> N1"),
        ("こんにちは", "コンニチハ"),
        ("がっこう ぱん か\u{3099}", "ガッコウ パン ガ"),
    ];
    for (typed, nearest) in pairs {
        assert_eq!(cells(typed), cells(nearest), "{typed}");
        assert!(!cells(typed).contains(&b'?'), "{typed}");
    }
}

#[test]
fn a_full_block_that_has_no_code_and_no_slot_is_a_hash() {
    assert_eq!(ascii().printed("[██ ]"), "[## ]");
}

#[test]
fn every_accented_latin_letter_comes_to_the_one_that_unicode_builds_it_on() {
    let mut display = ascii();
    for letters in composed_latin().chunks(20) {
        let bare = letters.iter().map(|c| match c.nfd().next().unwrap() {
            'Æ' => 'A',
            'æ' => 'a',
            'Ø' => 'O',
            'ø' => 'o',
            'Ʒ' => 'Z',
            'ʒ' => 'z',
            bare => bare,
        });
        assert_eq!(display.plain(&String::from_iter(letters)), String::from_iter(bare));
    }
}

fn decomposed_shows_as_composed(rom: impl Rom, model: sim::Rom) {
    let mut display = Display::new(rom, model);
    let latin = composed_latin();
    let others = composed(('Ά'..='ώ').chain('Ѐ'..='џ'));
    // The letters around these show whether the text went into capitals.
    let words = others.iter().map(|c| format!("{c}ρ{c} с"));
    for text in latin.chunks(8).map(String::from_iter).chain(words) {
        let apart: String = text.nfd().collect();
        assert_eq!(display.plain(&apart), display.plain(&text), "{model:?} {text}");
        let expected = display.drawn(font::ALL, &text);
        assert_eq!(display.drawn(font::ALL, &apart), expected, "{model:?} {text}");
    }
}

#[test]
fn composed_and_decomposed_text_show_the_same_on_every_rom() {
    decomposed_shows_as_composed(F00, sim::Rom::F00);
    decomposed_shows_as_composed(A02, sim::Rom::A02);
    decomposed_shows_as_composed(Sed0b, sim::Rom::Sed0b);
    decomposed_shows_as_composed(Sed0h, sim::Rom::Sed0h);
    decomposed_shows_as_composed(Ascii, sim::Rom::Ascii);
    assert_eq!(ascii().printed("か\u{3099}."), ascii().printed("が."));
    assert_eq!(ascii().drawn(&[], "か\u{3099}."), ascii().drawn(&[], "が."));
}

#[test]
fn a_mark_joins_its_letter_wherever_a_transfer_ends() {
    for before in 0..78 {
        let padding = ".".repeat(before);
        assert_eq!(cells(&format!("{padding}o\u{308}x")), cells(&format!("{padding}öx")));
    }
}

#[test]
fn the_fonts_have_every_letter_of_their_languages() {
    let mut display = f00();
    assert_eq!(display.drawn(font::ALL, "ΓΛΩΣΣΑ Rīga Љубав"), "ГΛΩΣΣA Rīga Љyбaв");
    assert_eq!(display.drawn(font::ALL, "Nhiệt độ"), "Nhiet đo");
    let small = "āčēģīķļņšūž ąęėįų õ ċġħż ţ ŵŷ ў ђљњћџ ѓќѐѝ γδζηικλνξςτυφχψω άέήίόύώϊϋ";
    for c in small.chars().chain(small.to_uppercase().chars()).chain("ΐΰ".chars()) {
        display.drawn(font::ALL, &c.to_string());
        let is_twin = " ΖΗΙΚΝΣΤΥΧΩ".contains(c);
        assert_eq!(display.sim.glass().code(0, 0) < Some(8), !is_twin, "{c}");
    }
}

#[test]
fn greek_and_cyrillic_go_into_capitals_across_the_frame_when_slots_run_out() {
    let mut display = f00();
    assert_eq!(display.drawn(font::ALL, "Меню\nПуск"), "Meню\nПycк");
    assert_eq!(
        display.drawn(font::ALL, "Температура 21°C\nВлажность\nМеню  Назад  Пуск ok"),
        "TEMПEPATУPA 21°C\nBЛAЖHOCTЬ\nMEHЮ  HAЗAД  ПУCK ok"
    );
    // The glass names Γ and Π after their Cyrillic twins.
    assert_eq!(
        display.drawn(font::ALL, "Γλώσσα ή ήχος\nΈξοδος, ο ψύκτης\nΡεύμα 5 μA"),
        "ГΛΩΣΣA H HXOΣ\nEΞOΔOΣ, O ΨYKTHΣ\nPEYMA 5 μA"
    );
}

#[test]
fn the_closest_shapes_give_up_their_slots_first() {
    assert_eq!(f00().drawn(font::ALL, "йзчьуб жыюдлцяи"), "И34bY6 ЖЫЮДЛЦЯИ");
    assert_eq!(f00().drawn(font::ALL, "й жыюдлця"), "й жыюдлця");
    assert_eq!(f00().drawn(font::ALL, "йт жыюдлця"), "ИT ЖЫЮДЛЦЯ");
    assert_eq!(f00().drawn(font::ALL, "йтвкмн жыю"), "ЙTBKMH ЖЫЮ");
}

#[test]
fn without_fonts_the_capitals_take_the_shapes_that_the_rom_has() {
    assert_eq!(f00().plain("Привет, Γλώσσα"), "πPNBET, r^ΩΣΣA");
    assert_eq!(Display::new(A02, sim::Rom::A02).plain("Привет, мир"), "ПPИBET, MИP");
    assert_eq!(Display::new(Sed0b, sim::Rom::Sed0b).plain("Γλώσσα"), "ΓΛΩΣΣA");
    let mut display = ascii();
    for c in ('Ά'..='ώ').chain('Ѐ'..='џ').chain("Ґґ".chars()).filter(|c| c.is_alphabetic()) {
        assert_eq!(display.plain(&c.to_string()) == "?", "Жж".contains(c), "{c}");
    }
}

#[test]
fn a_greek_symbol_never_becomes_a_capital() {
    assert_eq!(f00().plain("Ток 5μA 3μΩ α=π"), "TOK 5μA 3μΩ α=π");
    assert_eq!(ascii().plain("Ток 5µA 4.7µ 3µΩ"), "TOK 5uA 4.7u 3uW");
}

#[test]
fn a_rom_or_font_that_has_the_character_comes_first() {
    const DOTS: [u8; 8] = [1, 2, 3, 4, 5, 6, 7, 8];
    const MINE: &[Glyph] = &[Glyph::new('が', DOTS), Glyph::new('℃', DOTS)];
    let mut display = f00();
    display.sim.name_glyph('#', DOTS);
    assert_eq!(display.drawn(&[MINE], "℃.が.℉"), "# .# .°F");
    assert_eq!(display.drawn(font::ALL, "«5×3²º»"), "«5×3²º»");
    assert_eq!(ascii().drawn(font::ALL, "21℃"), "21°C");
    const ROM: Table = Table::new(&[('℃', b'#'), ('é', b'%')]);
    assert_eq!(Display::new(ROM, sim::Rom::Ascii).plain("e\u{301}è℃"), "%e#");
}

#[test]
fn the_first_glyph_wins_in_fonts_of_any_order() {
    const fn glyph(c: char, row: u8) -> Glyph {
        Glyph::new(c, [row; 8])
    }
    const SORTED: &[Glyph] = &[glyph('à', 1), glyph('á', 2)];
    const UNSORTED: &[Glyph] = &[glyph('ż', 3), glyph('é', 4), glyph('é', 5), glyph('à', 6)];
    let mut display = f00();
    display.drawn(&[SORTED, &[], UNSORTED, font::LATIN], "àáżé");
    assert_eq!([0, 1, 2, 3].map(|column| display.sim.glass().dots(column, 0)[0]), [1, 2, 3, 4]);
}

#[test]
fn a_font_cut_down_to_a_text_shows_it_as_the_whole_fonts_do() {
    const TEXT: &str =
        "Wła\u{328}cz 21℃ € \\\nйтвкмн жыю\nщзчьуб длця\nΓλώσσα ψύξη Έξοδος\nΘερμοκρασία 5µA";
    const CUT: &[Glyph] = font::subset!(font::ALL, TEXT);
    assert!(CUT.len() < 70 && CUT.is_sorted_by(|a, b| a.character() < b.character()));
    let (mut display, lines) = (ascii(), TEXT.lines().collect::<Vec<_>>());
    for text in (1..=4).flat_map(|rows| lines.windows(rows)).map(|rows| rows.join("\n")) {
        assert_eq!(display.drawn(&[CUT], &text), display.drawn(font::ALL, &text), "{text}");
    }
    assert_eq!(font::subset!(font::ALL, "plain"), []);
}

#[test]
fn box_drawing_blocks_and_pointers_have_a_form_on_every_rom_and_glyphs_in_the_fonts() {
    const TEXT: &str = "┌─┬═┐│╚▁▄▇▶◀♪";
    let (sim, mut lcd) = crate::rig::ks0066(16, 2);
    lcd.print(TEXT).unwrap();
    crate::rig::assert_shows(&sim, &["+-+=+|+_##><*"]);

    let chip = char_lcd::chip::Ks0066::new(char_lcd::Geometry::LCD_16X2);
    let model = char_lcd_sim::Ks0066::new(char_lcd_sim::Panel::new(16, 2));
    let (sim, mut lcd) = crate::rig::started(model, chip.with_rom(char_lcd::text::rom::Ascii));
    lcd.print(TEXT).unwrap();
    crate::rig::assert_shows(&sim, &["+-+=+!+_##><*"]);

    let (sim, mut lcd, mut screen) = crate::screen::with_fonts();
    screen.print(TEXT);
    lcd.flush(&mut screen).unwrap();
    crate::rig::assert_shows(&sim, &["+-+=+|+▁▄▇▶◀♪"]);
}
