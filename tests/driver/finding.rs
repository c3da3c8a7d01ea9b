//! The search for a backpack.

use char_lcd::bus::{Mcp23008, Mcp23017, Pcf8574, PinMap, Polarity};
use char_lcd::chip::Ks0066;
use char_lcd::diagnosis::{BACKPACK_ADDRESSES, Device, Found, find_backpack};
use char_lcd::{CharLcd, Error, Geometry, InputError, asynch};
use char_lcd_sim::{self as sim, DelayKind, Line, Panel, Rule, Sim, WireEvent, Wiring, block_on};
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

use crate::rig::{assert_shows, trimmed};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);

fn display(seed: u64) -> sim::Ks0066 {
    sim::Ks0066::new(Panel::new(16, 2)).with_oscillator_khz(190).with_seed(seed)
}

fn fitted(address: u8, wiring: Wiring, seed: u64) -> Sim {
    let sim = Sim::new(display(seed));
    sim.pcf8574(address, wiring, 400_000);
    sim
}

/// Searches, and checks the rules that hold while the wiring is unknown.
#[track_caller]
fn find(sim: &Sim, addresses: &[u8]) -> Option<Found> {
    let mut i2c = sim.i2c(400_000).with_write_lengths(1..=32);
    let found = find_backpack(&mut i2c, addresses, &mut sim.delay()).unwrap();
    check_rules(sim);
    found
}

#[track_caller]
fn check_rules(sim: &Sim) {
    use Rule::{ControlDuringStrobe, ControlHold, ControlSetup, ReadWithoutAddress};
    for violation in sim.take_violations() {
        let blind = [ControlSetup, ControlHold, ControlDuringStrobe, ReadWithoutAddress];
        assert!(blind.contains(&violation.rule()), "{violation}");
    }
}

#[test]
fn the_common_backpack_becomes_a_working_bus_at_every_address() {
    for (seed, &address) in (0..).zip(&BACKPACK_ADDRESSES).filter(|&(_, &at)| at != 0x3E) {
        let sim = fitted(address, Wiring::COMMON, seed);
        // From power-on, and then from four bits with text.
        for _ in 0..2 {
            let found = find(&sim, &BACKPACK_ADDRESSES).unwrap();
            assert_eq!((found.address(), found.device()), (address, Device::Pcf8574));
            assert_eq!((found.pin_map(), found.unsure_backlight()), (Some(PinMap::COMMON), None));
            let bus = found.pcf8574(sim.i2c(400_000)).unwrap();
            CharLcd::new(bus, CHIP, sim.delay()).print("found").unwrap();
            assert_shows(&sim, &["found"]);
        }
    }
}

#[test]
fn the_async_search_finds_a_chip_in_any_state_on_any_delay() {
    for (seed, kind) in (0..40).zip(DelayKind::ALL.iter().copied().cycle()) {
        let sim = Sim::new(display(seed).with_failed_reset());
        let (mut i2c, mut delay) =
            (sim.pcf8574(0x3F, Wiring::COMMON, 100_000), sim.delay_like(kind));
        let found = block_on(asynch::find_backpack(&mut i2c, &[0x27, 0x3F], &mut delay));
        assert_eq!(
            found.unwrap().unwrap().to_string(),
            "a PCF8574 at 0x3f: RS 0, RW 1, E 2, D4-D7 4-7, backlight 3 (active high)"
        );
        assert!(sim.violations().iter().all(|violation| violation.rule() != Rule::Contention));
    }
}

#[test]
fn a_backlight_that_does_not_load_its_pin_is_left_to_the_user() {
    let lcdxio = PinMap::new(4, 6, [0, 1, 2, 3]).and_then(|map| map.with_rw(5)).unwrap();
    for (wiring, bit, polarity, map) in [
        (Wiring::MJKDZ, 7, Polarity::ActiveLow, PinMap::MJKDZ),
        (Wiring::COMMON.with_unloaded_backlight(), 3, Polarity::ActiveHigh, PinMap::COMMON),
        (
            Wiring::new(4, 6, [0, 1, 2, 3]).with_rw(5),
            7,
            Polarity::ActiveLow,
            lcdxio.with_backlight(7, Polarity::ActiveLow).unwrap(),
        ),
    ] {
        let found = find(&fitted(0x20, wiring, 0), &[0x20]).unwrap();
        assert_eq!(found.unsure_backlight(), Some(bit));
        assert_eq!(found.pin_map().unwrap().with_backlight(bit, polarity), Ok(map));
    }
}

#[test]
fn no_wiring_meets_contention_or_gets_a_wrong_map() {
    let mut rng = fastrand::Rng::with_seed(13);
    let mut maps = 0;
    for seed in 0..1500 {
        // Near misses of the known boards are the hard cases.
        let mut bits = [[0, 1, 2, 3, 4, 5, 6, 7], [6, 5, 4, 7, 0, 1, 2, 3]][rng.usize(..2)];
        (0..seed % 6).for_each(|_| bits.swap(rng.usize(..8), rng.usize(..8)));
        let [rs, rw, e, light, data @ ..] = bits;
        let polarity = [sim::Polarity::ActiveHigh, sim::Polarity::ActiveLow][rng.usize(..2)];
        let wiring = Wiring::new(rs, e, data).with_rw(rw).with_backlight(light, polarity);
        let sim = fitted(0x27, wiring, seed);
        let found = find_backpack(&mut sim.i2c(400_000), &[0x27], &mut sim.delay());
        let found = found.unwrap().unwrap();
        assert_eq!(found.device(), Device::Pcf8574);
        assert!(
            sim.violations().iter().all(|broken| broken.rule() != Rule::Contention),
            "{bits:?}"
        );
        if let Some(map) = found.pin_map() {
            let mut real = PinMap::new(rs, e, data).and_then(|map| map.with_rw(rw));
            if polarity == sim::Polarity::ActiveHigh {
                real = real.and_then(|map| map.with_backlight(light, Polarity::ActiveHigh));
            }
            assert_eq!(Ok(map), real, "{bits:?}");
            maps += 1;
        }
    }
    assert!((250..750).contains(&maps), "{maps}");
}

#[test]
fn a_display_that_cannot_be_read_or_has_a_fault_gets_no_map() {
    let no_rw = Wiring::new(0, 2, [4, 5, 6, 7]).with_backlight(3, sim::Polarity::ActiveHigh);
    let faults: [fn(&Sim); 5] = [
        |sim| sim.stick_high(Line::D5),
        |sim| sim.stick_low(Line::D6),
        |sim| sim.open_line(Line::D7),
        |sim| sim.open_line(Line::E),
        |sim| sim.swap_lines(Line::D4, Line::D5),
    ];
    let faulty = faults.map(|inject| {
        let sim = fitted(0x27, Wiring::COMMON, 0);
        inject(&sim);
        sim
    });
    for sim in faulty.into_iter().chain([fitted(0x27, no_rw, 0)]) {
        let found = find_backpack(&mut sim.i2c(400_000), &[0x27], &mut sim.delay());
        let found = found.unwrap().unwrap();
        assert_eq!(found.to_string(), "a PCF8574 at 0x27, pin map unknown");
        assert!(found.pcf8574(()).is_none());
    }
}

#[test]
fn the_mcp_parts_are_told_apart_and_left_as_they_were() {
    for device in [Device::Mcp23008, Device::Mcp23017] {
        let sim = Sim::new(display(0));
        let i2c = match device {
            Device::Mcp23008 => sim.mcp23008(0x21, Wiring::ADAFRUIT_I2C, 400_000),
            _ => sim.mcp23017(0x21, Wiring::ADAFRUIT_RGB_SHIELD, 400_000),
        };
        // From power-on, and then in the byte mode that the driver leaves.
        for _ in 0..2 {
            let state = || (sim.expander_inputs(), sim.expander_outputs(), trimmed(&sim));
            let before = state();
            let found = find(&sim, &BACKPACK_ADDRESSES).unwrap();
            assert_eq!((found.address(), found.device(), found.pin_map()), (0x21, device, None));
            assert_eq!(state(), before);
            let (i2c, delay) = (i2c.clone(), sim.delay());
            match device {
                Device::Mcp23008 => CharLcd::new(Mcp23008::new(i2c, 0x21), CHIP, delay).print("a"),
                _ => CharLcd::new(Mcp23017::new(i2c, 0x21), CHIP, delay).print("a"),
            }
            .unwrap();
        }
    }
}

#[test]
fn an_aip31068_is_never_read() {
    let sim = Sim::new(sim::Aip31068::new(Panel::new(16, 2)));
    let found = find(&sim, &BACKPACK_ADDRESSES).unwrap();
    assert_eq!((found.address(), found.device(), sim.log()), (0x3E, Device::Unread, vec![]));
}

#[test]
fn other_devices_are_passed_over_and_other_addresses_untouched() {
    let sim = fitted(0x25, Wiring::COMMON, 0);
    [0x20, 0x21, 0x38].into_iter().for_each(|address| sim.add_i2c_device(address));
    assert_eq!(find(&sim, &[0x22, 0x23]), None);
    assert_eq!(find(&sim, &[0x38, 0x20]).unwrap().to_string(), "an unknown device at 0x38");
    assert_eq!(find(&sim, &[0x20, 0x25, 0x21]).unwrap().address(), 0x25);
    let mut touched = Vec::from_iter(sim.trace().iter().filter_map(|(_, event)| match event {
        WireEvent::I2cStart(byte) => Some(byte >> 1),
        _ => None,
    }));
    touched.dedup();
    assert_eq!(touched, [0x22, 0x23, 0x38, 0x20, 0x25]);
}

#[test]
fn errors_are_reported() {
    let sim = fitted(0x27, Wiring::COMMON, 0);
    let search = |addresses| find_backpack(&mut sim.i2c(400_000), addresses, &mut sim.delay());
    assert_eq!((search(&[0x27, 0x80]), sim.operations()), (Err(InputError::I2cAddress.into()), 0));
    for operation in [3, 100, 2000] {
        sim.fail_operation(operation);
        assert!(matches!(search(&[0x27]), Err(Error::Bus(_))));
    }
}

/// The simulated bus, and a device of the test's own at one address.
struct Beside<F> {
    bus: sim::I2c,
    address: u8,
    device: F,
}

fn beside<F>(sim: &Sim, address: u8, device: F) -> Beside<F>
where
    F: FnMut(&mut Operation<'_>) -> Result<(), ErrorKind>,
{
    Beside { bus: sim.i2c(400_000), address, device }
}

impl<F> ErrorType for Beside<F> {
    type Error = ErrorKind;
}

impl<F: FnMut(&mut Operation<'_>) -> Result<(), ErrorKind>> I2c for Beside<F> {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if address == self.address {
            return parts.iter_mut().try_for_each(&mut self.device);
        }
        self.bus.transaction(address, parts).map_err(|e| embedded_hal::i2c::Error::kind(&e))
    }
}

/// A device that reads as zeros, and fails with `error` in the transfers that `fails` picks by number.
fn refusing(
    error: ErrorKind,
    fails: fn(u32) -> bool,
) -> impl FnMut(&mut Operation<'_>) -> Result<(), ErrorKind> {
    let mut transfers = 0..;
    move |part| {
        if let Operation::Read(bytes) = part {
            bytes.fill(0);
        }
        if transfers.next().is_some_and(fails) { Err(error) } else { Ok(()) }
    }
}

#[test]
fn the_search_goes_on_past_a_device_that_refuses_data() {
    use NoAcknowledgeSource::{Address, Data, Unknown};
    let errors = [Data, Address, Unknown].map(ErrorKind::NoAcknowledge);
    // All after the first read; a write and the read after the next; one write; a register dump.
    let habits: [fn(u32) -> bool; 4] = [|n| n > 0, |n| n == 1 || n == 3, |n| n == 1, |n| n > 9];
    for error in errors.into_iter().chain([ErrorKind::Other]) {
        for fails in habits {
            let sim = fitted(0x3F, Wiring::COMMON, 0);
            let search = |addresses| {
                let mut i2c = beside(&sim, 0x27, refusing(error, fails));
                find_backpack(&mut i2c, addresses, &mut sim.delay()).unwrap().unwrap()
            };
            assert_eq!(search(&[0x27]).to_string(), "an unknown device at 0x27", "{error}");
            let found = search(&[0x27, 0x3F]);
            assert_eq!((found.address(), found.pin_map()), (0x3F, Some(PinMap::COMMON)));
        }
    }
}

#[test]
fn a_fault_of_the_bus_at_another_device_still_ends_the_search() {
    let sim = fitted(0x3F, Wiring::COMMON, 0);
    let mut i2c = beside(&sim, 0x27, refusing(ErrorKind::ArbitrationLoss, |n| n > 0));
    let found = find_backpack(&mut i2c, &[0x27, 0x3F], &mut sim.delay());
    assert_eq!(found, Err(Error::Bus(ErrorKind::ArbitrationLoss)));
}

#[test]
fn the_search_leaves_an_eeprom_as_it_was_where_a_self_test_would_not() {
    let contents: [u8; 256] = std::array::from_fn(|address| address as u8);
    let (sim, memory) = (Sim::new(display(0)), std::cell::RefCell::new(contents));
    // As on a 24C02, a write is an address and then data, and a read goes on from there.
    let mut pointer = 0_u8;
    let mut i2c = beside(&sim, 0x50, |part| {
        let mut memory = memory.borrow_mut();
        if let Operation::Write([address, ..]) = part {
            pointer = *address;
        }
        let mut next = || {
            pointer = pointer.wrapping_add(1);
            usize::from(pointer.wrapping_sub(1))
        };
        match part {
            Operation::Write(bytes) => bytes[1..].iter().for_each(|&byte| memory[next()] = byte),
            Operation::Read(bytes) => bytes.fill_with(|| memory[next()]),
        }
        Ok(())
    });
    let found = find_backpack(&mut i2c, &[0x50], &mut sim.delay()).unwrap().unwrap();
    assert!(found.pcf8574(()).is_none());
    assert_eq!(*memory.borrow(), contents);
    CharLcd::new(Pcf8574::new(i2c, 0x50), CHIP, sim.delay()).self_test().unwrap();
    assert_ne!(*memory.borrow(), contents);
}
