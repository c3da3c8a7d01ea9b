//! What a real curses program sent, against what curses said its window held.
//! `scripts/record_curses.py` makes the recordings.

use char_lcd::screen::Screen;
use char_lcd::{Switch, Terminal};
use char_lcd_sim::{Sim, block_on};
use embedded_io::Write;
use embedded_io_async::Write as _;
use fastrand::Rng;

use crate::formatting::async_ks0066;
use crate::rig::{cursor, ks0066};
use crate::streams::{cut, text_of};

const LARGE: &str = include_str!("curses/20x4.txt");
const SMALL: &str = include_str!("curses/16x2.txt");
const TALL: &str = include_str!("curses/20x5.txt");

/// The types that the manual names for a screen. `/C` marks a locale without UTF-8.
const TERMS: [&str; 11] = [
    "char-lcd",
    "linux",
    "linux/C",
    "screen",
    "tmux-256color",
    "vt100",
    "vt102",
    "vt220",
    "xterm",
    "xterm/C",
    "xterm-256color",
];

struct Frame<'a> {
    /// Says which frame this is, for a failure's message.
    label: String,
    sent: Vec<u8>,
    rows: Vec<&'a str>,
    cursor: (u8, u8),
    cursor_shows: bool,
}

impl<'a> Frame<'a> {
    fn all(recording: &'a str, term: &str) -> Vec<Self> {
        let paragraphs = recording.split("\n\n").enumerate();
        let frames: Vec<_> = paragraphs.map(|(index, text)| Self::new(index, text, term)).collect();
        assert!(frames.len() > 30);
        frames
    }

    fn new(index: usize, paragraph: &'a str, term: &str) -> Self {
        let fields =
            |key| paragraph.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(' '));
        let (column, row) = fields("@").unwrap().split_once(' ').unwrap();
        let take = fields(term).unwrap();
        let (cursor, sent) = take.split_once(' ').unwrap_or((take, ""));
        let rows = paragraph.lines().filter_map(|line| line.strip_prefix('|')?.strip_suffix('|'));
        Self {
            label: format!("{term}, frame {index}: {sent}"),
            sent: unescaped(sent),
            rows: rows.collect(),
            cursor: (column.parse().unwrap(), row.parse().unwrap()),
            cursor_shows: cursor == "shown",
        }
    }

    /// The glass is as `print` makes it of the rows, since the ROM lacks some of their characters.
    fn assert_on(&self, sim: &Sim) {
        let (columns, rows) = sim.glass().size();
        let (printed, mut lcd) = ks0066(columns as u8, rows as u8);
        lcd.print(&self.rows.concat()).unwrap();
        assert_eq!(sim.rows(), printed.rows(), "{}", self.label);
        let place = (self.cursor.0.into(), self.cursor.1.into());
        assert_eq!(cursor(sim), self.cursor_shows.then_some(place), "{}", self.label);
        sim.assert_no_violations();
    }
}

fn unescaped(text: &str) -> Vec<u8> {
    let mut chars = text.chars();
    let mut bytes = Vec::new();
    while let Some(c) = chars.next() {
        bytes.push(match c {
            '^' => 0x1B,
            '_' => b' ',
            '%' => u8::from_str_radix(&String::from_iter(chars.by_ref().take(2)), 16).unwrap(),
            _ => c as u8,
        });
    }
    bytes
}

fn replay_on_a_screen<const COLUMNS: usize, const ROWS: usize>(recording: &str) {
    let mut random = Rng::with_seed(0);
    for term in TERMS {
        for scrolling in [Switch::Off, Switch::On] {
            // No KS0066 has five rows.
            let mut display = (ROWS <= 4).then(|| ks0066(COLUMNS as u8, ROWS as u8));
            let mut terminal = Terminal::new(Screen::<COLUMNS, ROWS>::new());
            terminal.inner_mut().set_scrolling(scrolling);
            for frame in Frame::all(recording, term) {
                for chunk in cut(&frame.sent, &mut random) {
                    terminal.write_all(chunk).unwrap();
                }
                assert_eq!(text_of(terminal.inner()), frame.rows, "{}", frame.label);
                assert_eq!(terminal.inner().cursor(), frame.cursor, "{}", frame.label);
                if let Some((sim, lcd)) = &mut display {
                    lcd.flush(terminal.inner_mut()).unwrap();
                    frame.assert_on(sim);
                }
            }
        }
    }
}

#[test]
fn a_screen_holds_every_frame_of_curses_for_each_terminal_type() {
    replay_on_a_screen::<20, 4>(LARGE);
    replay_on_a_screen::<16, 2>(SMALL);
    replay_on_a_screen::<20, 5>(TALL);
}

#[test]
fn a_driver_shows_every_frame_of_curses_for_the_manuals_own_type() {
    let mut random = Rng::with_seed(0);
    for (recording, columns, rows) in [(LARGE, 20, 4), (SMALL, 16, 2)] {
        let (sim, lcd) = ks0066(columns, rows);
        let (async_sim, async_lcd) = async_ks0066(columns, rows);
        let (mut blocking, mut awaited) = (Terminal::new(lcd), Terminal::new(async_lcd));
        for frame in Frame::all(recording, "char-lcd") {
            for chunk in cut(&frame.sent, &mut random) {
                blocking.write_all(chunk).unwrap();
                block_on(awaited.write_all(chunk)).unwrap();
            }
            frame.assert_on(&sim);
            frame.assert_on(&async_sim);
        }
    }
}
