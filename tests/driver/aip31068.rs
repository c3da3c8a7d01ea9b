//! The AiP31068, and the LED drivers on its boards.

use std::time::Duration;

use char_lcd::bus::{Color, LedDriver, NativeI2c, WithLedDriver};
use char_lcd::chip::Aip31068;
use char_lcd::chip::ks0066::{Part, Supply, Timing};
use char_lcd::{CharLcd, Geometry, Switch, asynch};
use char_lcd_sim::{
    self as sim, BacklightChip, DelayKind, I2c, Panel, Rule, Sim, block_on, cancel_at,
};

use crate::rig::{HEART, assert_shows};

const CHIP: Aip31068 = Aip31068::new(Geometry::LCD_16X2);
const ROWS: [&str; 2] = ["Boiler 1  72.5 C", "Pump at 1450 rpm"];
/// Each board, what is on it, and what it makes of white and of 200, 100, 0.
const BOARDS: [(LedDriver, BacklightChip, [u8; 3], [u8; 3]); 8] = [
    (LedDriver::GroveV4, BacklightChip::Pca9633(0x62), [255; 3], [200, 100, 0]),
    (LedDriver::DfRobotV1, BacklightChip::Pca9633(0x60), [255; 3], [200, 100, 0]),
    (LedDriver::WaveshareRgb, BacklightChip::Pca9633(0x60), [255; 3], [200, 100, 0]),
    (LedDriver::GroveV5, BacklightChip::Sgm31323, [191; 3], [150, 75, 0]),
    (LedDriver::WaveshareMono, BacklightChip::Sn3193, [0, 0, 255], [0, 0, 200]),
    (LedDriver::DfRobotMonoV1_1, BacklightChip::Sn3193, [0, 0, 255], [0, 0, 200]),
    (LedDriver::Grove, BacklightChip::Pca9633(0x62), [255; 3], [200, 100, 0]),
    (LedDriver::Grove, BacklightChip::Sgm31323, [191; 3], [150, 75, 0]),
];

#[test]
fn the_first_glyph_gets_its_address_after_the_last() {
    // No datasheet says where the address counter goes after the end of glyph RAM.
    let sim = display();
    let mut lcd = CharLcd::new(NativeI2c::new(sim.i2c(100_000), 0x3E), CHIP, sim.delay());
    lcd.define_glyph(7, &HEART).unwrap();
    sim.take_log();
    lcd.define_glyph(0, &HEART).unwrap();
    let first = sim.take_log()[0];
    assert_eq!((first.kind(), first.value()), (sim::ByteKind::Instruction, 0x40));
}

/// The slowest oscillator, on the module that is slowest to start.
fn display() -> Sim {
    let chip = sim::Aip31068::new(Panel::new(16, 2)).with_oscillator_khz(190);
    Sim::new(chip.with_power_on_time(Duration::from_millis(50)))
}

fn lit(driver: LedDriver, model: BacklightChip) -> (Sim, WithLedDriver<I2c>) {
    let sim = display();
    sim.fit_backlight(model);
    let bus = WithLedDriver::new(NativeI2c::new(sim.i2c(400_000), 0x3E), driver);
    (sim, bus)
}

#[test]
fn it_is_right_at_any_clock_whether_declared_or_not() {
    for (khz, &kind) in (10..=400).zip(DelayKind::ALL.iter().cycle()) {
        for declared in [khz * 1000, 400_000, 0] {
            let sim = display();
            let bus = NativeI2c::new(sim.i2c(khz * 1000), 0x3E).with_clock_hz(declared);
            let mut lcd = CharLcd::new(bus, CHIP, sim.delay_like(kind));
            lcd.define_glyph(0, &HEART).and_then(|()| lcd.print("\0")).unwrap();
            assert_eq!(sim.glass().dots(0, 0), HEART, "{khz} {declared}");
            lcd.clear().and_then(|()| lcd.print(&ROWS.concat())).unwrap();
            assert_shows(&sim, &ROWS);
        }
    }
}

#[test]
fn a_clock_that_is_declared_too_slow_loses_bytes() {
    let sim = display();
    let bus = NativeI2c::new(sim.i2c(400_000), 0x3E).with_clock_hz(100_000);
    CharLcd::new(bus, CHIP, sim.delay()).print(ROWS[0]).unwrap();
    assert!(sim.violations().iter().any(|violation| violation.rule() == Rule::Busy));
}

#[test]
fn a_missing_module_costs_one_wait_and_gets_another_once_it_is_there() {
    let sim = display();
    let mut lcd = CharLcd::new(NativeI2c::new(sim.i2c(100_000), 0x3E), CHIP, sim.delay());
    sim.unplug();
    lcd.init().unwrap_err();
    let before = sim.now();
    lcd.print("x").and(lcd.clear()).unwrap_err();
    assert!(sim.now() - before < Duration::from_millis(1));
    sim.plug_in();
    lcd.print("here").unwrap();
    assert_shows(&sim, &["here"]);
}

#[test]
fn each_light_dims_switches_parks_and_comes_back_after_a_loss_of_power() {
    for (driver, model, white, amber) in BOARDS {
        let (sim, bus) = lit(driver, model);
        let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
        let mut check = |call: fn(&mut CharLcd<_, _, _>) -> Result<(), _>, levels| {
            call(&mut lcd).unwrap();
            assert_eq!(sim.backlight().levels(), levels, "{driver:?}");
        };
        check(|lcd| lcd.init(), white);
        check(|lcd| lcd.set_backlight_color(Color::Blue), [0, 0, white[2]]);
        check(|lcd| lcd.set_backlight_rgb([200, 100, 0]), amber);
        check(|lcd| lcd.set_backlight(Switch::Off), [0; 3]);
        check(|lcd| lcd.resync(), [0; 3]);
        check(|lcd| lcd.set_backlight(Switch::On), amber);
        check(|lcd| lcd.park_lines(), [0; 3]);
        check(|lcd| lcd.init(), amber);

        sim.unplug();
        lcd.set_backlight_rgb([1, 2, 3]).unwrap_err();
        sim.plug_in();
        lcd.print("back").unwrap();
        assert_eq!(sim.backlight().levels(), amber, "{driver:?}");
        assert_shows(&sim, &["back"]);
    }
}

#[test]
fn a_light_can_be_off_from_the_start_and_a_dropped_change_is_undone() {
    for (driver, model, ..) in BOARDS {
        for point in 0.. {
            let (sim, bus) = lit(driver, model);
            let mut lcd = asynch::CharLcd::new(bus, CHIP, sim.delay());
            cancel_at(point, lcd.set_backlight(Switch::Off));
            assert!(!sim.backlight().is_on(), "{driver:?} {point}");
            let finished = cancel_at(point, lcd.set_backlight_rgb([9; 3])).is_some();
            block_on(lcd.print("a")).unwrap();
            assert_eq!(sim.backlight().is_on(), finished, "{driver:?} {point}");
            assert_shows(&sim, &["a"]);
            if finished {
                break;
            }
        }
    }
}

#[test]
fn a_named_part_keeps_the_modules_wait_after_power_on() {
    let (sim, chip) = (display(), CHIP.with_timing(Timing::new(Part::Ks0066u, Supply::V5)));
    CharLcd::new(NativeI2c::new(sim.i2c(400_000), 0x3E), chip, sim.delay()).print("a").unwrap();
    assert_shows(&sim, &["a"]);
}

#[test]
fn a_light_starts_as_it_is_built_even_after_parking_at_once() {
    for (driver, model, _, amber) in BOARDS {
        let (sim, bus) = lit(driver, model);
        let bus = bus.with_backlight_rgb([200, 100, 0]).with_backlight(Switch::Off);
        let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
        lcd.park_lines().and_then(|()| lcd.init()).unwrap();
        assert!(!sim.backlight().is_on(), "{driver:?}");
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(sim.backlight().levels(), amber, "{driver:?}");
        sim.assert_no_violations();
    }
}

#[test]
fn a_row_goes_in_one_write_while_two_bytes_outlast_a_cell() {
    // Start, stop, the address, and sixteen cells with one control byte or with one each.
    for (hz, clocks) in [(145_000, 2 + 18 * 9), (290_000, 2 + 33 * 9)] {
        let sim = display();
        let bus = NativeI2c::new(sim.i2c(hz), 0x3E).with_clock_hz(hz);
        let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
        lcd.home().unwrap();
        let before = sim.counts().i2c_clocks();
        lcd.print(ROWS[0]).unwrap();
        assert_eq!(sim.counts().i2c_clocks() - before, clocks, "{hz}");
        assert_shows(&sim, &ROWS[..1]);
    }
}
