//! The same behaviour on every chip, part, bus, geometry and flavour.

use char_lcd::chip::Ks0066;
use char_lcd::chip::ks0066::{Part, Supply, Timing};
use char_lcd::{CursorStyle, Geometry, LineMode, Switch};
use char_lcd_sim::{self as sim, Panel, Sim};

use crate::rig::{Call, Driver, FLAVORS, Flavor, HEART, Rig, Wires, assert_shows, cursor, print};

pub const PARTS: [(Part, sim::Part); 5] = [
    (Part::Ks0066, sim::Part::Ks0066),
    (Part::Ks0066u, sim::Part::Ks0066u),
    (Part::Ks0068b, sim::Part::Ks0068b),
    (Part::Um3881, sim::Part::Um3881),
    (Part::Sed1278, sim::Part::Sed1278),
];
pub const SUPPLIES: [(Supply, sim::Supply); 2] =
    [(Supply::V5, sim::Supply::V5), (Supply::V3, sim::Supply::V3)];

fn panels() -> Vec<(Geometry, Panel)> {
    vec![
        (Geometry::LCD_8X1, Panel::new(8, 1)),
        (Geometry::LCD_8X1_5X10, Panel::new(8, 1)),
        (Geometry::LCD_12X1, Panel::new(12, 1)),
        (Geometry::LCD_12X1_5X10, Panel::new(12, 1)),
        (Geometry::LCD_16X1_SPLIT, Panel::split(16)),
        (Geometry::LCD_24X1_SPLIT, Panel::split(24)),
        (Geometry::LCD_4X2_FOLDED, Panel::folded(4)),
        (Geometry::LCD_6X2_FOLDED, Panel::folded(6)),
        (Geometry::LCD_8X2, Panel::new(8, 2)),
        (Geometry::LCD_12X2, Panel::new(12, 2)),
        (Geometry::LCD_16X2, Panel::new(16, 2)),
        (Geometry::LCD_20X2, Panel::new(20, 2)),
        (Geometry::LCD_24X2, Panel::new(24, 2)),
        (Geometry::LCD_40X2, Panel::new(40, 2)),
        (Geometry::LCD_16X4, Panel::new(16, 4)),
        (Geometry::LCD_20X4, Panel::new(20, 4)),
        (Geometry::split(40).unwrap(), Panel::split(40)),
        (Geometry::new(20, 3).unwrap(), Panel::custom(20, &[0x00, 0x40, 0x14])),
        (
            Geometry::custom(10, LineMode::Two, &[0x5E, 0x1E, 0x00, 0x0A]).unwrap(),
            Panel::custom(10, &[0x5E, 0x1E, 0x00, 0x0A]),
        ),
    ]
}

/// Fills every cell in one call, with too much text, then puts a glyph in the last one.
fn fills_the_glass(sim: &Sim, lcd: &mut dyn Driver, context: &str) {
    let (columns, rows) = sim.glass().size();
    let letters: Vec<_> = ('0'..='Z').cycle().take(columns * rows + 3).collect();
    let mut expected = letters[..columns * rows].to_vec();
    expected[columns * rows - 1] = '①';
    let script = [
        Call::Init,
        print("gone"),
        Call::Clear,
        Call::Print(letters.iter().collect()),
        Call::Glyph(1, HEART),
        Call::SetCursor(columns as u8 - 1, rows as u8 - 1),
        print("\x01"),
    ];
    assert_eq!(lcd.run(&script), Ok(()), "{context}");
    assert_eq!(sim.rows().concat(), expected.iter().collect::<String>(), "{context}");
    assert_eq!(sim.glass().dots(columns - 1, rows - 1)[..8], HEART, "{context}");
    assert_eq!(sim.violations(), [], "{context}");
}

#[test]
fn default_timing_suits_every_part_bus_geometry_and_oscillator() {
    let dual = Wires::DUAL.map(|wires| (wires, (Geometry::LCD_40X4, Panel::new(40, 4))));
    let single =
        Wires::SINGLE.into_iter().flat_map(|wires| panels().into_iter().map(move |p| (wires, p)));
    for (wires, (geometry, panel)) in single.chain(dual) {
        for (_, part) in PARTS {
            for (khz, (_, supply)) in [190, 270, 350].into_iter().zip(SUPPLIES.iter().rev().cycle())
            {
                let model = sim::Ks0066::new(panel).with_part(part).with_supply(*supply);
                let sim = Sim::new(model.with_oscillator_khz(khz));
                let mut lcd = wires.connect(&sim, Ks0066::new(geometry), Flavor::Blocking);
                fills_the_glass(&sim, &mut *lcd, &format!("{wires:?} {geometry:?} {part:?} {khz}"));
            }
        }
    }
}

#[test]
fn a_named_part_supply_and_oscillator_keep_every_rule() {
    for wires in Wires::SINGLE {
        for ((part, sim_part), (supply, sim_supply)) in
            PARTS.iter().flat_map(|&p| SUPPLIES.map(|s| (p, s)))
        {
            for khz in [125, 190, 270, 350] {
                let model = sim::Ks0066::new(Panel::new(16, 2)).with_part(sim_part);
                let sim = Sim::new(model.with_supply(sim_supply).with_oscillator_khz(khz.into()));
                let timing = Timing::at_oscillator(part, supply, khz).unwrap();
                let chip = Ks0066::new(Geometry::LCD_16X2).with_timing(timing);
                let mut lcd = wires.connect(&sim, chip, Flavor::Blocking);
                fills_the_glass(&sim, &mut *lcd, &format!("{wires:?} {part:?} {supply:?} {khz}"));
            }
        }
    }
}

#[test]
fn every_chip_fills_its_glass_from_random_ram() {
    for (rig, flavor) in Rig::all().flat_map(|rig| FLAVORS.map(|flavor| (rig, flavor))) {
        for seed in 0..8 {
            let sim = rig.sim(seed);
            fills_the_glass(
                &sim,
                &mut *rig.connect(&sim, flavor),
                &format!("{rig:?} {flavor:?} {seed}"),
            );
        }
    }
}

#[test]
fn blocking_and_async_leave_the_same_trace() {
    for rig in Rig::all() {
        let [blocking, asynchronous] = FLAVORS.map(|flavor| {
            let (sim, mut lcd) = rig.started(flavor);
            lcd.run(&crate::healing::script()).unwrap();
            sim.trace()
        });
        assert!(blocking.len() > 50 && blocking == asynchronous, "{rig:?}");
    }
}

#[test]
fn the_first_call_starts_the_display() {
    for rig in Rig::all() {
        let sim = rig.sim(3);
        let mut lcd = rig.connect(&sim, Flavor::Blocking);
        assert_eq!(sim.operations(), 0, "{rig:?}");
        lcd.run(&[Call::SetCursor(2, 1), print("Hi")]).unwrap();
        assert_shows(&sim, &["", "  Hi"]);
    }
}

#[test]
fn cursor_and_display_modes_work_alike_on_every_chip() {
    for rig in Rig::all() {
        let (sim, mut lcd) = rig.started(Flavor::Blocking);
        let (columns, rows) = rig.size();
        let mut run = |script: &[Call]| lcd.run(script).map(|()| cursor(&sim));
        assert_eq!(run(&[Call::SetCursor(3, 1)]), Ok(None));
        for style in [CursorStyle::Underline, CursorStyle::Blink, CursorStyle::UnderlineAndBlink] {
            assert_eq!(run(&[Call::Style(style)]), Ok(Some((3, 1))), "{rig:?} {style:?}");
            let steady = sim.glass().cursor().unwrap().style() == sim::CursorStyle::Underline;
            assert_eq!(steady, style == CursorStyle::Underline, "{rig:?} {style:?}");
        }
        assert_eq!(run(&[Call::Glyph(0, HEART)]), Ok(Some((3, 1))), "{rig:?}");
        // The end of a row leads to the row below, on a 40x4 to the other controller.
        assert_eq!(
            run(&[Call::SetCursor(columns - 1, 1), print("x")]),
            Ok(Some((0, 2))),
            "{rig:?}"
        );
        assert_eq!(sim.glass().cursors().len(), 1);
        let last = (usize::from(columns) - 1, usize::from(rows) - 1);
        assert_eq!(run(&[Call::SetCursor(columns - 1, rows - 1), print("yz")]), Ok(Some(last)));
        let text = sim.rows();
        assert_eq!(run(&[Call::Display(Switch::Off)]), Ok(None));
        assert_shows(&sim, &[]);
        assert_eq!(run(&[Call::Display(Switch::On), Call::Home]), Ok(Some((0, 0))), "{rig:?}");
        assert_eq!(sim.rows(), text);
        assert_eq!(run(&[print("a"), Call::Init]), Ok(None));
        assert_shows(&sim, &[]);
    }
}

#[test]
fn async_calls_can_move_to_another_thread() {
    use char_lcd::screen::Screen;
    use char_lcd::{Error, InputError, Slice, asynch, bus::Pcf8574};
    use embedded_hal_mock::eh1::{delay::NoopDelay, i2c::Mock};

    // The address is refused, so each call gets as far as the bus and no further.
    let mut i2c = Mock::new(&[]);
    let bus = Pcf8574::new(i2c.clone(), 0x80);
    let mut lcd = asynch::CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), NoopDelay);
    let task = async move {
        let mut screen = Screen::<16, 2>::new();
        [
            lcd.init().await,
            lcd.print("text").await,
            lcd.define_glyph(0, &HEART).await,
            lcd.set_cursor_style(CursorStyle::Blink).await,
            lcd.flush(&mut screen).await,
            lcd.flush_slice(&mut screen, Slice::of_bytes(2)).await.map(drop),
        ]
    };
    let _: &(dyn Sync + std::panic::RefUnwindSafe) = &task;
    let outcomes = std::thread::spawn(|| sim::block_on(task)).join().unwrap();
    assert_eq!(outcomes, [Err(Error::Input(InputError::I2cAddress)); 6]);
    i2c.done();
}
