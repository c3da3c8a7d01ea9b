//! Random draws, flushes and faults on a buffered screen.

use std::collections::BTreeSet;
use std::time::Duration;

use char_lcd::text::font;
use char_lcd::{CursorStyle, Direction, EntryMode};
use char_lcd_sim::{Glass, Sim, block_on, cancel_at};
use fastrand::Rng;

use crate::rig::{Call, Driver, Flavor, HEART, Rig, SmallScreen, print};
use crate::slices::{finish, slice};

/// Letters that no ROM here has, each with what it falls back to.
const DRAWN: [(char, char); 11] = [
    ('ż', 'z'),
    ('ő', 'o'),
    ('ł', 'l'),
    ('ć', 'c'),
    ('ę', 'e'),
    ('Ř', 'R'),
    ('ş', 's'),
    ('€', '?'),
    ('Ж', '?'),
    ('\\', '?'),
    ('♥', '?'),
];

type Frame = [[char; 12]; 2];

/// The text of the screen's corner of the glass. Every glyph has a name.
fn corner(glass: &Glass) -> Frame {
    let rows = glass.rows();
    [0, 1].map(|row| std::array::from_fn(|column| rows[row].chars().nth(column).unwrap()))
}

fn draw(rng: &mut Rng, screen: &mut SmallScreen, frame: &mut Frame) {
    if rng.u8(..8) == 0 {
        screen.clear();
        *frame = [[' '; 12]; 2];
    }
    for _ in 0..rng.u8(..10) {
        let (column, row) = (rng.u8(..12), rng.u8(..2));
        let c = if rng.bool() { DRAWN[rng.usize(..DRAWN.len())].0 } else { rng.char('0'..='9') };
        screen.set_cursor(column, row).unwrap();
        screen.print(&if c == '♥' { '\x03' } else { c }.to_string());
        frame[usize::from(row)][usize::from(column)] = c;
    }
}

/// Each cell shows its character or that one's fallback, and falls back only once slots run out.
#[track_caller]
fn assert_equals(rig: Rig, shown: &Frame, frame: &Frame, context: &str) {
    let (mut wanted, mut drawn) = (BTreeSet::new(), BTreeSet::new());
    for (&shown, &c) in shown.as_flattened().iter().zip(frame.as_flattened()) {
        let fallback = DRAWN.iter().find(|entry| entry.0 == c).map(|entry| entry.1);
        assert!(shown == c || Some(shown) == fallback, "{context}: {shown} for {c}");
        wanted.extend(fallback.map(|_| c));
        drawn.extend(fallback.map(|_| c).filter(|_| shown == c));
    }
    assert_eq!(drawn.len(), wanted.len().min(rig.glyph_slots().into()), "{context}");
}

/// Damages the display or a flush. Returns whether only a repaint can know of it.
fn upset(rng: &mut Rng, sim: &Sim, lcd: &mut dyn Driver, screen: &mut SmallScreen) -> bool {
    match rng.u8(..8) {
        0 => {
            sim.fail_operation(rng.u64(..150));
            let _ = block_on(lcd.start_flush(screen, rng.bool()));
            sim.repair();
        }
        1 => _ = cancel_at(rng.usize(..80), lcd.start_flush(screen, rng.bool())),
        2 => lcd
            .run(&[Call::SetCursor(1, 1), Call::EntryMode(EntryMode::RightToLeft), print("xx")])
            .unwrap(),
        3 => lcd.run(&[Call::ShiftDisplay(Direction::Left), Call::Clear]).unwrap(),
        7 => {
            for _ in 0..rng.u8(..30) {
                cancel_at(rng.usize(..200), slice(sim, lcd, screen, rng.u8(1..9)));
            }
        }
        4 => {
            sim.stray_strobe();
            return true;
        }
        5 => {
            sim.corrupt_ddram();
            sim.corrupt_cgram();
            return true;
        }
        _ => {
            sim.power_cycle();
            sim.advance(Duration::from_millis(40));
            return true;
        }
    }
    false
}

#[test]
fn the_glass_always_comes_to_equal_the_buffer_and_never_shows_a_wrong_glyph() {
    for (rig, seed) in Rig::all().flat_map(|rig| (0..4).map(move |seed| (rig, seed))) {
        let (mut rng, (sim, mut lcd)) = (Rng::with_seed(seed), rig.started(Flavor::Async));
        for glyph in font::ALL.iter().copied().flatten() {
            if glyph.character() != '♥' && DRAWN.iter().any(|entry| entry.0 == glyph.character())
            {
                sim.name_glyph(glyph.character(), glyph.rows());
            }
        }
        sim.name_glyph('♥', HEART);
        if seed % 2 == 1 {
            lcd.call(&Call::Style(CursorStyle::Underline)).unwrap();
        }
        let (mut screen, mut frame) = (SmallScreen::new().with_fonts(font::ALL), [[' '; 12]; 2]);
        screen.define_glyph(3, &HEART).unwrap();
        sim.record_history();
        for step in 0..60 {
            let context = format!("{rig:?}, seed {seed}, step {step}");
            draw(&mut rng, &mut screen, &mut frame);
            let faulty = rng.u8(..4) == 0 && !rig.cannot_heal();
            let unseen = faulty && upset(&mut rng, &sim, &mut *lcd, &mut screen);
            let before = corner(&sim.glass());
            sim.take_history();
            if rng.bool() {
                block_on(lcd.start_flush(&mut screen, unseen)).unwrap();
            } else {
                if unseen {
                    lcd.request_repaint(&mut screen).unwrap();
                }
                block_on(finish(&sim, &mut *lcd, &mut screen, rng.u8(1..9))).unwrap();
            }
            let after = corner(&sim.glass());
            assert_equals(rig, &after, &frame, &context);
            for glass in sim.take_history().iter().filter(|_| !faulty) {
                assert!(
                    glass.cursor().is_none_or(|at| Some(at) == sim.glass().cursor()),
                    "{context}"
                );
                let between = corner(glass);
                for (cell, &shown) in between.as_flattened().iter().enumerate() {
                    let allowed = [before.as_flattened()[cell], after.as_flattened()[cell], ' '];
                    assert!(allowed.contains(&shown), "{context}: {shown} among {allowed:?}");
                }
            }
            let violations = sim.take_violations();
            assert!(faulty || violations.is_empty(), "{context}: {violations:?}");

            let operations = sim.operations();
            block_on(lcd.start_flush(&mut screen, false)).unwrap();
            assert_eq!(sim.operations(), operations, "{context}");
        }
    }
}
