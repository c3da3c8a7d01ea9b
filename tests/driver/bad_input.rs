//! Bad input gets a clear error, sends nothing and loses nothing.

use char_lcd::bus::{NativeI2c, Pcf8574};
use char_lcd::chip::{Ks0066, Ks0090i, ks0090i};
use char_lcd::{CharLcd, EntryMode, Error, Geometry, InputError, LineMode, Switch};
use char_lcd_sim::{Interface, Wiring};

use crate::rig::{Call, Flavor, HEART, Reset, Rig, Wires, assert_shows, print};

#[track_caller]
fn refuses(rig: Rig, call: Call, error: InputError) {
    let (sim, mut lcd) = rig.started(Flavor::Blocking);
    lcd.run(&[Call::SetCursor(1, 1), print("a")]).unwrap();
    let operations = sim.operations();
    assert_eq!(lcd.call(&call), Err(Error::Input(error)), "{rig:?} {call:?}");
    assert_eq!(sim.operations(), operations, "{rig:?} {call:?}");
    sim.take_log();
    lcd.call(&print("b")).unwrap();
    assert_eq!(crate::rig::sent(&sim), "d62");
    assert_shows(&sim, &["", " ab"]);
}

#[test]
fn positions_and_slots_beyond_the_chip() {
    for rig in Rig::all() {
        let (columns, rows) = rig.size();
        for (column, row) in [(columns, 0), (0, rows), (255, 255)] {
            refuses(rig, Call::SetCursor(column, row), InputError::Position);
        }
        for slot in [rig.glyph_slots(), 255] {
            refuses(rig, Call::Glyph(slot, HEART), InputError::Slot);
        }
    }
}

#[test]
fn only_display_ram_can_be_written() {
    type Lines = &'static [(usize, usize)];
    let maps: [(Rig, Lines); 4] = [
        (Rig::Ks0066(Wires::Gpio8), &[(0x00, 0x28), (0x40, 0x68)]),
        (Rig::Ks0066(Wires::DualGpio), &[(0x00, 0x28), (0x40, 0x68), (0x80, 0xA8), (0xC0, 0xE8)]),
        (Rig::Ks0094(Interface::Serial, Reset::Tied), &[(0x30, 0x80)]),
        (Rig::Ks0090i(Reset::Tied), &[(0x30, 0x3C), (0x40, 0x4C), (0x50, 0x5C)]),
    ];
    for (rig, lines) in maps {
        let (sim, mut lcd) = rig.started(Flavor::Blocking);
        for (address, length) in
            (0..256).flat_map(|address| [0, 1, 2, 12, 40, 80, 257].map(|n| (address, n)))
        {
            let fits = lines
                .iter()
                .any(|&(start, end)| (start..end).contains(&address) && address + length <= end);
            let outcome = lcd.call(&Call::Ddram(address as u8, vec![b'x'; length]));
            let expected = if fits { Ok(()) } else { Err(InputError::Address.into()) };
            assert_eq!(outcome, expected, "{rig:?} {address:02X} {length}");
        }
        sim.assert_no_violations();
        refuses(rig, Call::Ddram(0x2F, vec![0]), InputError::Address);
    }
}

#[test]
fn icons_contrast_and_rows_beyond_the_chip() {
    for rig in Rig::icon_chips() {
        refuses(rig, Call::Icon(rig.icons(), Switch::On), InputError::Icon);
        refuses(rig, Call::Icons(vec![0, 255]), InputError::Icon);
        refuses(rig, Call::Contrast(32), InputError::Contrast);
    }
    refuses(Rig::Ks0090i(Reset::Tied), Call::Signal(3, b'A'), InputError::Position);
    refuses(
        Rig::Ks0066(Wires::DualGpio),
        Call::EntryMode(EntryMode::ScrollLeft),
        InputError::EntryMode,
    );
}

#[test]
fn a_bus_that_does_not_fit() {
    let sim = Rig::Ks0066(Wires::DualGpio).sim(0);
    let mut lcd = Wires::Gpio4.connect(&sim, Ks0066::new(Geometry::LCD_40X4), Flavor::Blocking);
    assert_eq!(lcd.call(&Call::Init), Err(InputError::NoSecondEnable.into()));

    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 100_000), 0xA7);
    let outcome = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), sim.delay()).print("x");
    assert_eq!(outcome, Err(InputError::I2cAddress.into()));
    let chip = Ks0090i::new(ks0090i::Lines::Two);
    let outcome = CharLcd::new(NativeI2c::new(sim.i2c(100_000), 0x80), chip, sim.delay()).init();
    assert_eq!(outcome, Err(InputError::I2cAddress.into()));
    assert_eq!(sim.operations(), 0);
}

#[test]
fn geometries_that_no_controller_can_hold() {
    let valid = |geometry: Result<Geometry, InputError>| match geometry {
        Ok(_) => true,
        Err(error) => {
            assert_eq!(error, InputError::Geometry);
            false
        }
    };
    for columns in 0..=255 {
        for rows in 0..=6 {
            let most = [0, 80, 40, 40, 40, 0, 0][usize::from(rows)];
            assert_eq!(valid(Geometry::new(columns, rows)), (1..=most).contains(&columns));
        }
        assert_eq!(
            valid(Geometry::split(columns)),
            (2..=80).contains(&columns) && columns % 2 == 0
        );
    }
    let custom = |columns, mode, starts: &[u8]| valid(Geometry::custom(columns, mode, starts));
    assert!(custom(20, LineMode::One, &[60, 0, 40, 20]));
    assert!(!custom(20, LineMode::One, &[61]));
    assert!(!custom(20, LineMode::One, &[0, 40, 19]));
    assert!(custom(20, LineMode::Two, &[0x14, 0x54]));
    assert!(!custom(20, LineMode::Two, &[0x15]));
    assert!(!custom(20, LineMode::Two, &[0x55]));
    assert!(!custom(20, LineMode::Two, &[0x80]));
    assert!(!custom(0, LineMode::Two, &[0]));
    assert!(!custom(4, LineMode::One, &[]));
    assert!(!custom(4, LineMode::One, &[0, 4, 8, 12, 16]));
    assert_eq!(Geometry::custom(20, LineMode::Two, &[0, 0x40, 0x14, 0x54]), Ok(Geometry::LCD_20X4));
}

#[test]
fn errors_say_what_to_do() {
    let message = |error: Error<()>| (&error as &dyn std::error::Error).to_string();
    assert!(message(Error::NeedsReset).contains("RESETB"));
    assert_eq!(
        message(InputError::Position.into()),
        "the position is off the panel, or what is drawn does not fit there"
    );
}

#[test]
fn a_backlight_that_the_pin_map_lacks() {
    use char_lcd::bus::PinMap;
    use embedded_hal_mock::eh1::{delay::NoopDelay, i2c::Mock};

    let mut i2c = Mock::new(&[]);
    let map = PinMap::new(0, 2, [4, 5, 6, 7]).unwrap();
    let mut bus = Pcf8574::new(i2c.clone(), 0x27).with_pin_map(map);
    let mut lcd = CharLcd::new(&mut bus, Ks0066::new(Geometry::LCD_16X2), NoopDelay);
    assert_eq!(lcd.set_backlight(Switch::On), Err(InputError::NoBacklight.into()));
    i2c.done();
}
