//! Random calls, valid or not, against a plain account of what the glass should show.

use std::collections::BTreeSet;

use char_lcd::chip::ks0090i::{IconState, StaticIcon};
use char_lcd::chip::ks0094::Line;
use char_lcd::{CursorStyle, Overflow, Switch};
use fastrand::Rng;

use crate::rig::{Call, FLAVORS, Rig, cursor};

const LINES: [Line; 4] = [Line::First, Line::Second, Line::Third, Line::Fourth];

struct Reference {
    rig: Rig,
    /// Five lines, as the KS0094 has.
    lines: Vec<Vec<char>>,
    column: usize,
    row: usize,
    clip: bool,
    on: bool,
    awake: bool,
    cursor_shown: bool,
    top: usize,
    doubled: [bool; 5],
    icons: BTreeSet<usize>,
}

impl Reference {
    fn new(rig: Rig, clip: bool) -> Self {
        let lines = vec![vec![' '; rig.size().0.into()]; 5];
        let (icons, doubled) = (BTreeSet::new(), [false; 5]);
        let (on, awake, cursor_shown) = (true, true, false);
        Self {
            rig,
            lines,
            column: 0,
            row: 0,
            clip,
            on,
            awake,
            cursor_shown,
            top: 0,
            doubled,
            icons,
        }
    }

    /// Returns whether the call is valid.
    fn apply(&mut self, call: &Call) -> bool {
        let (columns, rows) = self.rig.size();
        let icons = self.rig.icons();
        match *call {
            Call::Init => *self = Self::new(self.rig, self.clip),
            Call::Clear => {
                (self.lines, self.column, self.row) = (Self::new(self.rig, false).lines, 0, 0)
            }
            Call::Home => (self.column, self.row) = (0, 0),
            Call::Print(ref text) => text.chars().for_each(|c| self.put(c)),
            Call::SetCursor(column, row) if column >= columns || row >= rows => return false,
            Call::SetCursor(column, row) => (self.column, self.row) = (column.into(), row.into()),
            Call::Style(style) => self.cursor_shown = style != CursorStyle::Hidden,
            Call::Display(display) => self.on = display == Switch::On,
            Call::Overflow(overflow) => self.clip = overflow == Overflow::Clip,
            Call::Glyph(slot, _) => return slot < self.rig.glyph_slots(),
            Call::Resync => return !self.rig.cannot_heal(),
            Call::Contrast(level) if matches!(self.rig, Rig::Solomon(board) if !board.is_oled()) => {
                return level < 64;
            }
            Call::Sleep | Call::Wake if matches!(self.rig, Rig::Solomon(_)) => {
                self.awake = matches!(call, Call::Wake)
            }
            _ if icons == 0 => {}
            Call::Contrast(level) => return level < if self.rig.is_st703x() { 64 } else { 32 },
            Call::Icon(icon, _) if icon >= icons => return false,
            Call::Icon(icon, Switch::On) => _ = self.icons.insert(icon.into()),
            Call::Icon(icon, Switch::Off) => _ = self.icons.remove(&icon.into()),
            Call::Icons(ref lit) if lit.iter().any(|&icon| icon >= icons) => return false,
            Call::Icons(ref lit) => self.icons = lit.iter().map(|&icon| icon.into()).collect(),
            _ if self.rig.is_st703x() => {}
            Call::Sleep => self.awake = false,
            Call::Wake => self.awake = true,
            Call::TopLine(line) if icons == 160 => self.top = line as usize,
            Call::DoubleHeight(line, state) if icons == 160 => {
                self.doubled[line as usize] = state == Switch::On
            }
            Call::Standby if icons == 128 => self.awake = false,
            Call::Signal(row, _) if icons == 128 => return row < rows,
            _ => {}
        }
        true
    }

    fn put(&mut self, c: char) {
        match c {
            '\n' => (self.column, self.row) = (0, self.row + 1),
            '\r' => self.column = 0,
            _ => {
                (self.column, self.row) = self.next_cell();
                if self.row < self.rig.size().1.into() && self.column < self.lines[0].len() {
                    self.lines[self.row][self.column] = if c == '\x01' { '①' } else { c };
                    self.column += 1;
                }
            }
        }
    }

    fn next_cell(&self) -> (usize, usize) {
        let wraps = self.column == self.lines[0].len() && !self.clip;
        if wraps { (0, self.row + 1) } else { (self.column, self.row) }
    }

    fn check(&self, sim: &char_lcd_sim::Sim, context: &str) {
        let (columns, rows) = sim.glass().size();
        let lit = self.on && self.awake;
        let lines = (self.top..).map(|line| line % 5);
        let lines =
            lines.flat_map(|line| vec![line; 1 + usize::from(self.doubled[line])]).take(rows);
        let text =
            |line: usize| if lit { self.lines[line].iter().collect() } else { " ".repeat(columns) };
        assert_eq!(sim.rows(), lines.map(text).collect::<Vec<String>>(), "{context}");
        assert_eq!(
            sim.glass().icons(),
            Vec::from_iter(self.icons.iter().copied().filter(|_| lit)),
            "{context}"
        );
        let (column, row) = self.next_cell();
        if self.top == 0 && self.doubled == [false; 5] && column < columns && row < rows {
            assert_eq!(
                cursor(sim),
                (lit && self.cursor_shown).then_some((column, row)),
                "{context}"
            );
        }
        assert_eq!(sim.violations(), [], "{context}");
    }
}

fn random_call(rng: &mut Rng, (columns, rows): (u8, u8)) -> Call {
    let (state, line) = (Switch::from(rng.bool()), LINES[rng.usize(..4)]);
    match rng.u8(..32) {
        0 => Call::Init,
        1 => Call::Resync,
        2 => Call::Clear,
        3 => Call::Home,
        4..=6 => Call::SetCursor(rng.u8(..=columns), rng.u8(..=rows)),
        7 => Call::Style(
            rng.choice([CursorStyle::Hidden, CursorStyle::Underline, CursorStyle::Blink]).unwrap(),
        ),
        8 => Call::Display((rng.u8(..4) > 0).into()),
        9 => Call::Overflow(if rng.bool() { Overflow::Clip } else { Overflow::Wrap }),
        10 => Call::Glyph(rng.u8(..9), [rng.u8(..); 8]),
        11 => Call::Contrast(rng.u8(..70)),
        12 => Call::Icon(rng.u8(..170), state),
        13 => Call::Icons((0..rng.u8(..5)).map(|_| rng.u8(..170)).collect()),
        14 => Call::Sleep,
        15 | 16 => Call::Wake,
        17 => Call::Standby,
        18 => Call::Nop,
        19 => Call::TopLine(line),
        20 => Call::LineBlink(line, state),
        21 => Call::DoubleHeight(line, state),
        22 => Call::StaticIcon(StaticIcon::C, IconState::Blinking),
        23 => Call::Signal(rng.u8(..4), rng.u8(..)),
        // An entry mode, a display control and an address, all of which the driver undoes.
        24 => Call::Raw(vec![rng.u8(0x04..0x08), rng.u8(0x08..0x10), rng.u8(0x80..)]),
        _ => {
            let alphabet: Vec<_> = ('a'..='z').chain(['\n', '\r', '\x01']).collect();
            Call::Print((0..rng.u8(..2 * columns)).map(|_| alphabet[rng.usize(..29)]).collect())
        }
    }
}

#[test]
fn the_glass_follows_the_reference_and_no_rule_is_broken() {
    for (rig, seed) in Rig::all().flat_map(|rig| (0..12).map(move |seed| (rig, seed))) {
        let (mut rng, sim) = (Rng::with_seed(seed), rig.sim(seed));
        let mut lcd = rig.connect(&sim, FLAVORS[seed as usize % 2]);
        let mut reference = Reference::new(rig, false);
        lcd.call(&Call::Init).unwrap();
        for step in 0..120 {
            let call = random_call(&mut rng, rig.size());
            if matches!((rig, &call), (Rig::Solomon(_), Call::Raw(_))) && !reference.awake {
                // It would turn the display on without its voltages, which is the caller's mistake.
                continue;
            }
            let context = format!("{rig:?}, seed {seed}, step {step}: {call:?}");
            assert_eq!(lcd.call(&call).is_ok(), reference.apply(&call), "{context}");
            if matches!(rig, Rig::Solomon(board) if board.is_oled())
                && matches!(call, Call::Display(_))
            {
                // US2066, section 5.7: the panel lights this long after the display first goes on.
                sim.advance(std::time::Duration::from_millis(200));
            }
            reference.check(&sim, &context);
        }
    }
}
