//! A menu on a simulated 20x4 while its temperature is edited. One function draws it twice:
//! straight on the driver, and on a screen with fonts.
//!
//! `cargo run --example languages -- pl`

use std::process::ExitCode;

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::font;
use char_lcd::{Canvas, CharLcd, CursorStyle, Error, Geometry, bus::Pcf8574, chip::Ks0066};
use char_lcd_sim::{Panel, Sim, Wiring};

/// A title and three items.
type Labels = [&'static str; 4];

const LANGUAGES: [(&str, Labels); 12] = [
    ("cs", ["Nastavení", "Teplota", "Větrák", "Časovač"]),
    ("de", ["Einstellungen", "Temperatur", "Lüfter", "Verzögerung"]),
    ("el", ["Ρυθμίσεις", "Θερμοκρασία", "Ανεμιστήρας", "Χρόνος"]),
    ("en", ["Settings", "Temperature", "Fan", "Timer"]),
    ("es", ["Configuración", "Temperatura", "Ventilador", "Temporizador"]),
    ("fr", ["Réglages", "Température", "Ventilateur", "Durée"]),
    ("ja", ["せってい", "おんど", "ファン", "タイマー"]),
    ("lv", ["Iestatījumi", "Temperatūra", "Ventilators", "Taimeris"]),
    ("pl", ["Ustawienia", "Temperatura", "Prędkość", "Opóźnienie"]),
    ("ru", ["Настройки", "Температура", "Обдув", "Таймер"]),
    ("tr", ["Ayarlar", "Sıcaklık", "Fan hızı", "Zamanlayıcı"]),
    ("vi", ["Cài đặt", "Nhiệt độ", "Quạt", "Hẹn giờ"]),
];
const UNITS: [&str; 3] = ["°C", "%", "s"];
/// The column after the last digit of each value.
const UNIT_COLUMN: u8 = 18;

struct Menu {
    labels: Labels,
    values: [i32; 3],
    edited: u8,
}

impl Menu {
    /// Covers every cell, so it needs no `clear`, which would flicker on the driver.
    fn draw<E>(&self, canvas: &mut dyn Canvas<E>) -> Result<(), Error<E>> {
        let [title, items @ ..] = self.labels;
        canvas.field(Span::new(0, 0, canvas.columns()), Align::Center, &title)?;
        for (item, ((label, value), unit)) in (0..).zip(items.iter().zip(self.values).zip(UNITS)) {
            let (row, marker) = (item + 1, if item == self.edited { '→' } else { ' ' });
            canvas.field(Span::new(0, row, 15), Align::Left, &format_args!("{marker}{label}"))?;
            canvas.number(Span::new(UNIT_COLUMN - 3, row, 3), Align::Right, &value)?;
            canvas.field(Span::new(UNIT_COLUMN, row, 2), Align::Left, &unit)?;
        }
        Ok(())
    }
}

fn show(labels: Labels) -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::new(char_lcd_sim::Ks0066::new(Panel::new(20, 4)));
    for glyph in font::ALL.iter().copied().flatten() {
        sim.name_glyph(glyph.character(), glyph.rows());
    }
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 400_000), 0x27);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), sim.delay());
    let mut menu = Menu { labels, values: [21, 60, 90], edited: 0 };
    lcd.init()?;
    lcd.set_cursor(UNIT_COLUMN - 1, menu.edited + 1)?;
    lcd.set_cursor_style(CursorStyle::Underline)?;

    menu.draw(&mut lcd)?;
    println!("On the driver, with the ROM's letters:\n{}", sim.glass());

    let mut screen = Screen::<20, 4>::new().with_fonts(font::ALL);
    for _press in 0..2 {
        menu.values[usize::from(menu.edited)] += 1;
        menu.draw(&mut screen).and_then(|()| lcd.flush(&mut screen))?;
    }
    println!("On a screen with fonts, after two presses of Up:\n{}", sim.glass());
    sim.assert_no_violations();
    Ok(())
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let wanted = std::env::args_os().nth(1).unwrap_or("en".into());
    let Some(&(_, labels)) = LANGUAGES.iter().find(|(code, _)| wanted == *code) else {
        eprintln!("usage: languages [{}]", LANGUAGES.map(|(code, _)| code).join("|"));
        return Ok(ExitCode::FAILURE);
    };
    show(labels).map(|()| ExitCode::SUCCESS)
}
