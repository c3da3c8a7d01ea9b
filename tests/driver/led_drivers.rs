//! What an LED driver must be spared: too much current, a wrong version, and levels while it wakes.

use char_lcd::bus::{Color, LedDriver, NativeI2c, WithLedDriver};
use char_lcd::chip::{Aip31068, St7032};
use char_lcd::{CharLcd, Error, Geometry, Switch, asynch};
use char_lcd_sim::{
    self as sim, BacklightChip, Delay, DelayKind, I2c, Panel, Sim, St703xInterface, WireEvent,
    block_on, cancel_at,
};

use crate::rig::assert_shows;

const CHIP: Aip31068 = Aip31068::new(Geometry::LCD_16X2);

type Lcd = asynch::CharLcd<WithLedDriver<I2c>, Aip31068, Delay>;
type Call = fn(&mut Lcd) -> Result<(), Error<sim::Error>>;

fn display() -> sim::Aip31068 {
    sim::Aip31068::new(Panel::new(16, 2))
}

fn bus(sim: &Sim, driver: LedDriver) -> WithLedDriver<I2c> {
    let i2c = sim.i2c(400_000).with_write_lengths(1..=32);
    WithLedDriver::new(NativeI2c::new(i2c, 0x3E), driver)
}

fn board(driver: LedDriver, model: BacklightChip, delay: DelayKind) -> (Sim, Lcd) {
    let sim = Sim::new(display());
    sim.fit_backlight(model);
    let lcd = Lcd::new(bus(&sim, driver), CHIP, sim.delay_like(delay));
    (sim, lcd)
}

/// Cuts `init` short at its `n`-th await, or with a failure of its `n`-th byte. Says whether it
/// came through all the same.
const MISHAPS: [fn(&Sim, &mut Lcd, usize) -> bool; 2] = [
    |_, lcd, n| cancel_at(n, lcd.init()).is_some(),
    |sim, lcd, n| {
        sim.fail_operation(n as u64);
        let _ = block_on(lcd.init());
        let came_through = sim.operations() <= n as u64;
        sim.repair();
        came_through
    },
];

/// The bytes of each write to `address` so far.
fn writes_to(sim: &Sim, address: u8) -> Vec<Vec<u8>> {
    let mut writes: Vec<(u8, Vec<u8>)> = Vec::new();
    for (_, event) in sim.trace() {
        match event {
            WireEvent::I2cStart(byte) => writes.push((byte >> 1, Vec::new())),
            WireEvent::I2cByte(byte) => writes.last_mut().unwrap().1.push(byte),
            _ => {}
        }
    }
    writes.into_iter().filter(|&(to, _)| to == address).map(|(_, bytes)| bytes).collect()
}

#[test]
fn each_board_at_6b_gets_its_makers_current_before_any_level() {
    // Register 03h, as DFRobot's and Waveshare's own drivers set it. The level is in 04h.
    for (driver, current) in [(LedDriver::DfRobotMonoV1_1, 0x04), (LedDriver::WaveshareMono, 0x00)]
    {
        for mishap in MISHAPS {
            for point in 0.. {
                let (sim, mut lcd) = board(driver, BacklightChip::Sn3193, DelayKind::Exact);
                let came_through = mishap(&sim, &mut lcd, point);
                block_on(lcd.set_backlight_rgb([200; 3])).unwrap();
                assert_eq!(sim.backlight().levels(), [0, 0, 200]);
                let mut in_force = None;
                for write in writes_to(&sim, 0x6B) {
                    match write[..] {
                        [0x03, value] => in_force = Some(value),
                        [0x04, _] => assert_eq!(in_force, Some(current), "{driver:?} {point}"),
                        _ => {}
                    }
                }
                assert_eq!(in_force, Some(current));
                if came_through {
                    break;
                }
            }
        }
    }
}

#[test]
fn a_dfrobot_that_lost_its_current_stays_dark_until_it_has_it_again() {
    let (sim, mut lcd) = board(LedDriver::DfRobotMonoV1_1, BacklightChip::Sn3193, DelayKind::Exact);
    block_on(lcd.init()).unwrap();
    sim.power_cycle();
    block_on(lcd.set_backlight(Switch::On)).unwrap();
    assert!(!sim.backlight().is_on());
    block_on(lcd.resync()).unwrap();
    assert!(sim.backlight().is_on());
    assert_eq!(writes_to(&sim, 0x6B).iter().filter(|write| **write == [0x03, 0x04]).count(), 2);
}

#[test]
fn a_grove_finds_its_version_whatever_cuts_its_start_short() {
    let versions =
        [(BacklightChip::Pca9633(0x62), [200, 100, 0]), (BacklightChip::Sgm31323, [150, 75, 0])];
    for (model, amber) in versions {
        for mishap in MISHAPS {
            for point in 0.. {
                let (sim, mut lcd) = board(LedDriver::Grove, model, DelayKind::Exact);
                let came_through = mishap(&sim, &mut lcd, point);
                block_on(lcd.print("Grove")).unwrap();
                block_on(lcd.set_backlight_rgb([200, 100, 0])).unwrap();
                assert_eq!(sim.backlight().levels(), amber, "{model:?} {point}");
                assert_shows(&sim, &["Grove"]);
                if came_through {
                    break;
                }
            }
        }
    }
}

#[test]
fn a_grove_can_be_missing_at_first_and_be_swapped_for_the_other_version() {
    let v4 = Sim::new(display());
    let v5 = v4.add_display(display());
    v4.fit_backlight(BacklightChip::Pca9633(0x62));
    v5.fit_backlight(BacklightChip::Sgm31323);
    let mut lcd = CharLcd::new(bus(&v4, LedDriver::Grove), CHIP, v4.delay());
    for module in [&v5, &v4, &v5] {
        [&v4, &v5].into_iter().for_each(Sim::unplug);
        assert_eq!(lcd.print("gone"), Err(Error::Bus(sim::Error::AddressRefused)));
        module.plug_in();
        lcd.print("here").and_then(|()| lcd.home()).unwrap();
        assert!(module.backlight().is_on());
        assert_shows(module, &["here"]);
    }
}

#[test]
fn a_grove_v5_leaves_62_alone_and_a_named_v4_leaves_30_alone() {
    for (driver, model, other) in [
        (LedDriver::Grove, BacklightChip::Sgm31323, 0x62),
        (LedDriver::GroveV4, BacklightChip::Pca9633(0x62), 0x30),
    ] {
        let (sim, mut lcd) = board(driver, model, DelayKind::Exact);
        sim.add_i2c_device(other);
        block_on(lcd.init()).unwrap();
        assert!(sim.backlight().is_on());
        block_on(lcd.park_lines()).unwrap();
        assert_eq!(writes_to(&sim, other).len(), 0);
    }
}

#[test]
fn a_pca9633_gets_its_500_us_wherever_init_ends_and_whatever_follows() {
    let calls: [(Call, [u8; 3]); 6] = [
        (|lcd| block_on(lcd.init()), [255; 3]),
        (|lcd| block_on(lcd.set_backlight(Switch::On)), [255; 3]),
        (|lcd| block_on(lcd.set_backlight_color(Color::Cyan)), [0, 255, 255]),
        (|lcd| block_on(lcd.set_backlight_rgb([1, 2, 3])), [1, 2, 3]),
        (|lcd| block_on(lcd.park_lines()), [0; 3]),
        (|lcd| block_on(lcd.park_lines()).and_then(|()| block_on(lcd.init())), [255; 3]),
    ];
    let boards = [
        (LedDriver::GroveV4, 0x62),
        (LedDriver::Grove, 0x62),
        (LedDriver::DfRobotV1, 0x60),
        (LedDriver::WaveshareRgb, 0x60),
    ];
    for ((driver, address), &delay) in boards.into_iter().zip(DelayKind::ALL.iter().cycle()) {
        for (mishap, (call, levels)) in MISHAPS.into_iter().flat_map(|m| calls.map(|c| (m, c))) {
            for point in 0.. {
                let (sim, mut lcd) = board(driver, BacklightChip::Pca9633(address), delay);
                let came_through = mishap(&sim, &mut lcd, point);
                call(&mut lcd).unwrap();
                assert_eq!(sim.backlight().levels(), levels, "{driver:?} {point}");
                sim.assert_no_violations();
                if came_through {
                    break;
                }
            }
        }
    }
}

#[test]
fn the_500_us_outlast_a_second_dropped_call() {
    // The light's set-up is over within 16 awaits.
    for (first, second) in (0..20).flat_map(|first| (0..20).map(move |second| (first, second))) {
        for parks in [false, true] {
            let (sim, mut lcd) =
                board(LedDriver::GroveV4, BacklightChip::Pca9633(0x62), DelayKind::EarlyTick);
            cancel_at(first, lcd.init());
            if parks {
                cancel_at(second, lcd.park_lines());
            } else {
                cancel_at(second, lcd.set_backlight(Switch::On));
            }
            block_on(lcd.print("lit")).unwrap();
            assert_eq!(sim.backlight().levels(), [255; 3]);
            assert_shows(&sim, &["lit"]);
        }
    }
}

#[test]
fn the_500_us_do_not_depend_on_how_long_the_display_takes_to_start() {
    let sim = Sim::new(sim::St703x::st7032(16, 2, St703xInterface::I2c(0x3E)));
    sim.fit_backlight(BacklightChip::Pca9633(0x62));
    let chip = St7032::WO1602I_3V;
    CharLcd::new(NativeI2c::new(sim.i2c(400_000), 0x3E), chip, sim.delay()).init().unwrap();
    let mut lcd = CharLcd::new(bus(&sim, LedDriver::GroveV4), chip, sim.delay());
    lcd.take_over().and_then(|()| lcd.set_backlight_rgb([1, 2, 3])).unwrap();
    assert_eq!(sim.backlight().levels(), [1, 2, 3]);
    sim.assert_no_violations();
}
