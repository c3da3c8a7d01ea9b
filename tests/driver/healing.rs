//! A fault at every point of a script, on every chip and kind of bus.

use std::time::Duration;

use char_lcd::chip::ks0090i::{IconState, StaticIcon};
use char_lcd::chip::ks0094::Line;
use char_lcd::{CursorStyle, Direction, EntryMode, Error, Switch};
use char_lcd_sim::{ByteKind, Rule, Sim, Violation, WireEvent, cancel_at};

use crate::rig::{
    Call, Driver, FLAVORS, Flavor, HEART, Outcome, Rig, assert_shows, cursor,
    is_unavoidable_on_a_solomon, print, trimmed,
};

/// Prints, defines a glyph and changes modes. It has no Clear, which would hide stray writes, and
/// leaves the same glass however often it runs.
pub fn script() -> Vec<Call> {
    vec![
        Call::Home,
        Call::EntryMode(EntryMode::LeftToRight),
        print(" Hi"),
        Call::Glyph(1, HEART),
        Call::SetCursor(2, 2),
        print("\x01x"),
        Call::Style(CursorStyle::Underline),
        Call::ShiftDisplay(Direction::Left),
        Call::EntryMode(EntryMode::RightToLeft),
        Call::Icon(7, Switch::On),
        Call::Contrast(20),
        Call::LineBlink(Line::First, Switch::On),
        Call::DoubleHeight(Line::Fourth, Switch::On),
        Call::StaticIcon(StaticIcon::B, IconState::Blinking),
        Call::Sleep,
        Call::Wake,
        Call::SetCursor(5, 1),
        print("!"),
    ]
}

#[track_caller]
pub fn assert_script_shows(rig: Rig, sim: &Sim, context: &str) {
    let glass = sim.glass();
    let (rows, heart, cursor_at) = match rig {
        _ if rig.is_of_the_family() => (["Hi", "    !", " ①x"], (1, 2), (3, 1)),
        _ => ([" Hi", "     !", "  ①x"], (2, 2), (6, 1)),
    };
    assert_eq!(trimmed(sim), rows, "{context}");
    assert_eq!(glass.dots(heart.0, heart.1), HEART, "{context}");
    assert_eq!((cursor(sim), glass.cursors().len()), (Some(cursor_at), 1), "{context}");
    match rig {
        _ if rig.is_st703x() => {
            let chip = sim.st703x();
            let modes = (chip.contrast(), chip.instruction_table(), sim.ks0066(0).increments());
            assert_eq!((glass.icons(), modes), (vec![7], (20, 0, false)), "{context}");
        }
        Rig::Ks0066(_) | Rig::Descendant(_) => assert!(!sim.ks0066(0).increments(), "{context}"),
        Rig::Solomon(_) => {
            let chip = sim.solomon();
            let sets = [chip.is_extended(), chip.is_special(), chip.is_in_oled_set()];
            let modes = (chip.contrast(), chip.rom(), sets, chip.pending_parameter());
            assert_eq!(modes, (20, char_lcd_sim::Rom::SolomonC, [false; 3], None), "{context}");
        }
        Rig::Ks0094(..) => {
            let chip = sim.ks0094();
            let modes =
                (chip.contrast(), chip.line_blink(), chip.double_height(), chip.is_extended());
            assert_eq!((glass.icons(), modes), (vec![7], (11, 0b0001, 0b1000, false)), "{context}");
        }
        Rig::Ks0090i(_) => {
            let chip = sim.ks0090i();
            let modes = (chip.contrast(), chip.ram(0x20), chip.ram(0x21));
            assert_eq!((glass.icons(), modes), (vec![7], (11, Some(8), Some(8))), "{context}");
        }
    }
}

/// Runs start-up and the script with a fault at each point in turn, until `faulty` has no point
/// left and returns `None`. Returns the number of points.
fn at_every_point(
    rig: Rig,
    flavor: Flavor,
    faulty: impl Fn(&Sim, &mut dyn Driver, &[Call], usize) -> Option<()>,
) -> usize {
    let script = script();
    let with_init = [&[Call::Init], script.as_slice()].concat();
    for point in 0.. {
        let context = format!("{rig:?} {flavor:?} at {point}");
        let sim = rig.sim(point as u64);
        let mut lcd = rig.connect(&sim, flavor);
        if faulty(&sim, &mut *lcd, &with_init, point).is_none() {
            assert!(point > 50, "{context}");
            return point;
        }
        let before = sim.now();
        let outcome = lcd.run(&script);
        // A dropped wait for the voltages is made again, and then that of the new start-up.
        let limit = Duration::from_millis(match rig {
            _ if rig.is_st703x() => 150 + 2 * 200,
            // The script's own wake has such a wait too.
            Rig::Solomon(_) => 150 + 3 * 200,
            _ => 150,
        });
        assert!(sim.now() - before < limit, "{context}");
        if rig.cannot_heal() && outcome == Err(Error::NeedsReset) {
            let operations = sim.operations();
            assert_eq!(lcd.call(&Call::Init), Err(Error::NeedsReset), "{context}");
            assert_eq!(sim.operations(), operations, "{context}");
            sim.power_cycle();
            lcd.call(&Call::InitAfterReset).unwrap();
            lcd.run(&script).unwrap();
        } else {
            assert_eq!(outcome, Ok(()), "{context}");
        }
        assert_script_shows(rig, &sim, &context);
        let mut broken = broken_after_a_fault(&sim);
        broken.retain(|it| !matches!(rig, Rig::Solomon(_)) || !is_unavoidable_on_a_solomon(it));
        assert_eq!(broken, [], "{context}");
    }
    unreachable!()
}

/// The violations so far, but for the one that recovery cannot avoid: an expander that was left
/// with E high is not asked what its data lines hold, so the write that lowers E may move them.
pub fn broken_after_a_fault(sim: &Sim) -> Vec<Violation> {
    let by_gpio = sim.trace().iter().any(|(_, event)| matches!(event, WireEvent::Set(..)));
    let excused = |violation: &Violation| !by_gpio && violation.rule() == Rule::DataHold;
    sim.violations().into_iter().filter(|violation| !excused(violation)).collect()
}

fn fail_at(sim: &Sim, lcd: &mut dyn Driver, script: &[Call], point: usize) -> Option<()> {
    sim.fail_operation(point as u64);
    let error = lcd.run(script).err()?;
    assert!(matches!(error, Error::Bus(_)), "{error:?}");
    Some(())
}

fn drop_at(_: &Sim, lcd: &mut dyn Driver, script: &[Call], point: usize) -> Option<()> {
    cancel_at(point, lcd.start_script(script)).is_none().then_some(())
}

fn survives_every_fault(rigs: impl Iterator<Item = Rig>) {
    for rig in rigs {
        let failures = FLAVORS.map(|flavor| at_every_point(rig, flavor, fail_at));
        let drops = at_every_point(rig, Flavor::Async, drop_at);
        println!("{rig:?}: {} failing operations in each flavour, {drops} awaits", failures[0]);
        assert_eq!(failures[0], failures[1]);
    }
}

#[test]
fn a_ks0066_survives_a_fault_at_every_operation_and_await() {
    survives_every_fault(Rig::all().filter(|rig| matches!(rig, Rig::Ks0066(_))));
}

#[test]
fn its_descendants_survive_a_fault_at_every_operation_and_await() {
    survives_every_fault(Rig::all().filter(|rig| matches!(rig, Rig::Descendant(_))));
}

#[test]
fn the_us2066_and_ssd1803a_survive_a_fault_at_every_operation_and_await() {
    survives_every_fault(Rig::all().filter(|rig| matches!(rig, Rig::Solomon(_))));
}

#[test]
fn the_icon_chips_survive_a_fault_at_every_operation_and_await() {
    survives_every_fault(Rig::icon_chips());
}

#[test]
fn a_failed_call_leaves_modes_and_cursor_as_they_were() {
    let calls = [
        print("ab"),
        Call::Style(CursorStyle::Hidden),
        Call::Display(Switch::Off),
        Call::SetCursor(0, 0),
        Call::ShiftDisplay(Direction::Right),
        Call::EntryMode(EntryMode::RightToLeft),
        Call::Icon(3, Switch::On),
        Call::TopLine(Line::Second),
        Call::Sleep,
    ];
    let mut failed = 0;
    for (rig, call) in
        Rig::all().filter(|rig| !rig.cannot_heal()).flat_map(|r| calls.iter().map(move |c| (r, c)))
    {
        let (sim, mut lcd) = rig.started(Flavor::Blocking);
        lcd.run(&[Call::SetCursor(3, 1), Call::Style(CursorStyle::Underline)]).unwrap();
        sim.fail_operation(1);
        // A chip that lacks the call skips it.
        if lcd.call(call).is_err() {
            lcd.call(&print("xyz")).unwrap();
            assert_eq!(trimmed(&sim), ["", "   xyz"], "{rig:?} {call:?}");
            assert_eq!(
                (cursor(&sim), sim.glass().icons()),
                (Some((6, 1)), vec![]),
                "{rig:?} {call:?}"
            );
            failed += 1;
        }
    }
    assert!(failed > 100);
}

fn resync_after(rig: Rig, damage: impl Fn(&Sim)) -> (Sim, Outcome, Box<dyn Driver>) {
    let (sim, mut lcd) = rig.started(Flavor::Blocking);
    lcd.run(&script()).unwrap();
    damage(&sim);
    sim.take_log();
    let outcome = lcd.call(&Call::Resync);
    (sim, outcome, lcd)
}

#[test]
fn resync_undoes_a_stray_strobe() {
    for rig in Rig::all() {
        let (sim, outcome, mut lcd) = resync_after(rig, Sim::stray_strobe);
        if rig.cannot_heal() {
            assert_eq!((outcome, sim.log()), (Err(Error::NeedsReset), vec![]));
            continue;
        }
        assert_eq!(outcome, Ok(()));
        // On an 8-bit bus the stray strobe was a whole character, at the cursor.
        lcd.run(&[print(" "), Call::SetCursor(5, 1), print("!")]).unwrap();
        assert_script_shows(rig, &sim, &format!("{rig:?}"));
        sim.assert_no_violations();
    }
}

#[test]
fn resync_restores_a_display_that_was_unplugged_without_clearing_it() {
    for rig in Rig::all().filter(|rig| !rig.cannot_heal()) {
        let replug = |sim: &Sim| {
            sim.unplug();
            sim.plug_in();
            sim.advance(Duration::from_millis(40));
        };
        let (sim, outcome, _) = resync_after(rig, replug);
        assert_eq!(outcome, Ok(()));
        let expected = if rig.is_of_the_family() { (3, 1) } else { (6, 1) };
        assert_eq!(cursor(&sim), Some(expected), "{rig:?}");
        let log = sim.log();
        let clear =
            log.iter().find(|byte| (byte.kind(), byte.value()) == (ByteKind::Instruction, 1));
        assert_eq!(clear, None, "{rig:?}");
        sim.assert_no_violations();
    }
}

#[test]
fn resync_by_gpio_takes_at_most_10_ms_at_any_shift() {
    for (columns, rows, line) in [(20, 4, 40), (8, 1, 80)] {
        let (sim, mut lcd) = crate::rig::ks0066(columns, rows);
        for shifts in 1..=2 * line {
            lcd.shift_display(if shifts <= line { Direction::Left } else { Direction::Right })
                .unwrap();
            let (shift, before) = (sim.ks0066(0).display_shift(), sim.now());
            lcd.resync().unwrap();
            assert!(sim.now() - before <= Duration::from_millis(10), "{shifts}");
            assert_eq!(sim.ks0066(0).display_shift(), shift);
        }
        assert_shows(&sim, &[]);
    }
}

#[test]
fn a_failed_or_dropped_write_macro_can_be_repeated() {
    use char_lcd::{CharLcd, Geometry, asynch, chip::Ks0066};
    use char_lcd_sim::{Panel, block_on};
    use std::fmt::Write;

    const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_20X4);
    // More than the async driver formats at once.
    let degrees = "°".repeat(60);
    let expected = format!("Room  21{degrees}{:12}", "");
    let display = || Sim::new(char_lcd_sim::Ks0066::new(Panel::new(20, 4)));
    for point in 0.. {
        let sim = display();
        let mut lcd = CharLcd::new(crate::rig::gpio(&sim), CHIP, sim.delay());
        sim.fail_operation(point);
        if write!(lcd, "Room{:>4}{degrees}", 21).is_ok() {
            assert!(point > 800);
            break;
        }
        write!(lcd, "Room{:>4}{degrees}", 21).unwrap();
        assert_eq!((sim.rows().concat(), lcd.take_error()), (expected.clone(), None), "{point}");
    }
    for point in 0.. {
        let sim = display();
        let mut lcd = asynch::CharLcd::new(crate::rig::gpio(&sim), CHIP, sim.delay());
        if cancel_at(point, write!(lcd, "Room{:>4}{degrees}", 21)).is_some() {
            assert!(point > 270);
            break;
        }
        block_on(write!(lcd, "Room{:>4}{degrees}", 21)).unwrap();
        assert_eq!(sim.rows().concat(), expected, "{point}");
    }
}

#[test]
fn a_value_that_swallows_an_error_still_fails_its_write() {
    use std::fmt::{self, Write};

    struct Careless;
    impl fmt::Display for Careless {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            // Enough to be sent while the value is still at work.
            let _ = (f.write_str(&"a\r".repeat(50)), f.write_str("ab"));
            Ok(())
        }
    }
    let (sim, mut lcd) = crate::rig::ks0066(16, 2);
    sim.fail_operation(8);
    assert_eq!(write!(lcd, "{Careless}"), Err(fmt::Error));
    assert!(matches!(lcd.take_error(), Some(Error::Bus(_))));
    write!(lcd, "{Careless}").unwrap();
    assert_shows(&sim, &["ab"]);
}

#[test]
fn a_dropped_power_off_leaves_the_display_on() {
    for point in 0.. {
        let (sim, mut lcd) = Rig::Ks0090i(crate::rig::Reset::Tied).started(Flavor::Async);
        lcd.call(&print("a")).unwrap();
        let finished = cancel_at(point, lcd.start_script(&[Call::PowerOff])).is_some();
        lcd.call(&print("b")).unwrap();
        assert_shows(&sim, &[if finished { "b" } else { "ab" }]);
        if finished {
            break;
        }
    }
}
