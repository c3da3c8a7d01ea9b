//! The buses and the waits of the US2066 and SSD1803A.

use std::time::Duration;

use char_lcd_sim::SolomonInterface::{I2c, M6800x4, M6800x8, Spi};
use char_lcd_sim::*;
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::{Operation, SpiDevice};

use crate::rig::*;
use crate::solomon::{DOGS164, INTERFACES, START_UP, Wires, frame, lit_oled, lit_with};

const I2C: SolomonInterface = I2c(0x3C);

fn oled_on(interface: SolomonInterface) -> (Sim, Wires) {
    lit_with(Solomon::us2066(20, 4, interface), interface, START_UP)
}

fn lcd_on(interface: SolomonInterface) -> (Sim, Wires) {
    lit_with(Solomon::ssd1803a(16, 4, interface), interface, DOGS164)
}

/// Takes the violations, and gives each rule with its limit in nanoseconds.
fn limits(sim: &Sim) -> Vec<(Rule, u64)> {
    let limit = |violation: &Violation| violation.needed().unwrap().as_nanos() as u64;
    let mut limits: Vec<_> = sim.take_violations().iter().map(|v| (v.rule(), limit(v))).collect();
    limits.dedup();
    limits
}

#[test]
fn co_lets_one_i2c_write_mix_commands_and_data() {
    let (sim, _) = oled_on(I2C);
    let mut i2c = sim.i2c(100_000);
    i2c.write(0x3C, &[0x80, 0x2A, 0x80, 0x72, 0xC0, 0x04, 0x80, 0x28, 0x40, b'@', 0x80]).unwrap();
    assert_eq!(text(&sim)[0], "@А");
    sim.assert_no_violations();
    // Without Co, a control byte for the parameter is one more command.
    i2c.write(0x3C, &[0x00, 0x2A, 0x72, 0x40]).unwrap();
    assert_eq!(broken(&sim), [Rule::MissingParameter, Rule::UndefinedInstruction]);
}

#[test]
fn i2c_has_one_address_one_speed_and_clean_control_bytes() {
    let (sim, _) = oled_on(I2C);
    assert_eq!(sim.i2c(400_000).write(0x3D, &[0]), Err(Error::AddressRefused));
    sim.i2c(401_000).write(0x3C, &[0x01]).unwrap();
    sim.i2c(400_000).read(0x3C, &mut [0]).unwrap();
    assert_eq!(broken(&sim), [Rule::I2cTooFast, Rule::ControlByte, Rule::UnexpectedRead]);
}

#[test]
fn an_ssd1803a_is_read_over_i2c() {
    let (sim, mut bus) = lcd_on(I2C);
    bus.run("A1 d41 d42 A1");
    let (mut i2c, mut bytes) = (sim.i2c(100_000), [0; 3]);
    i2c.write(0x3C, &[0x00]).and_then(|()| i2c.read(0x3C, &mut bytes)).unwrap();
    assert_eq!(bytes, [0x21, 0x1A, 0x21]);
    i2c.write_read(0x3C, &[0x40], &mut bytes).unwrap();
    assert!(bytes[0] != b'A' && bytes[1..] == *b"AB");
    sim.assert_no_violations();
}

#[test]
fn the_datasheets_serial_example_arrives() {
    let (sim, _) = lit_oled(20, 4);
    // "10110001" from D0 to D7 goes as "1011 0000 0001 0000" (US2066 5.1.3.1).
    sim.spi(1_000_000).write(&[0b1111_1010, 0b1011_0000, 0b0001_0000]).unwrap();
    assert_eq!(sim.solomon().ddram(0), Some(0b1000_1101));
    sim.assert_no_violations();
}

#[test]
fn a_start_byte_lasts_until_the_next_one_or_csb() {
    let (sim, _) = lit_oled(20, 4);
    let mut spi = sim.spi(1_000_000);
    let (a, b, address) = (frame(true, b'A'), frame(true, b'B'), frame(false, 0xA0));
    let mut operations: Vec<_> = [&a, &b[1..], &address, &b]
        .into_iter()
        .flat_map(|bytes| [Operation::Write(bytes), Operation::DelayNs(50_000)])
        .collect();
    spi.transaction(&mut operations).unwrap();
    sim.assert_no_violations();
    spi.write(&a[1..]).unwrap();
    assert_eq!(text(&sim)[..2], ["AB", "B"]);
    assert_eq!(broken(&sim), [Rule::SerialFrame]);
}

#[test]
fn a_broken_serial_frame_is_lost() {
    for bytes in [[0xF9, 0x80, 0x20], [0xFA, 0x81, 0x20], [0xFA, 0x80, 0x28], [0x5F, 0x01, 0x04]] {
        let (sim, mut bus) = lit_oled(20, 4);
        sim.take_log();
        sim.spi(1_000_000).write(&bytes).unwrap();
        assert_eq!((broken(&sim).first(), sim.log().len()), (Some(&Rule::SerialFrame), 0));
        bus.data(b"B");
        assert_eq!(text(&sim)[0], "B");
    }
}

#[test]
fn five_ones_or_csb_end_half_a_byte() {
    let (sim, mut bus) = lit_oled(20, 4);
    let mut spi = sim.spi(1_000_000);
    sim.fail_operation(2);
    spi.write(&frame(true, b'A')).unwrap_err();
    bus.data(b"B");
    spi.write(&[&frame(true, b'C')[..2], &frame(true, b'D')].concat()).unwrap();
    assert_eq!(text(&sim)[0], "BD");
    sim.assert_no_violations();
}

#[test]
fn the_serial_clock_is_at_most_1_mhz() {
    let (sim, _) = lit_oled(20, 4);
    sim.spi(1_250_000).write(&[0xF8]).unwrap();
    assert_eq!(limits(&sim), [(Rule::SerialClockCycle, 1000)]);
    sim.spi(1_260_000).write(&[0xF8]).unwrap();
    assert!(limits(&sim).contains(&(Rule::SerialClockWidth, 400)));
}

#[test]
fn serial_reads_come_from_d0_and_ram_needs_a_pause() {
    let (sim, mut bus) = lit_oled(20, 4);
    bus.run("83 d41 83");
    let mut spi = sim.spi(1_000_000);
    let mut status = [0xFC, 0, 0];
    spi.transfer_in_place(&mut status).unwrap();
    assert_eq!([status[1], status[2]].map(u8::reverse_bits), [0x03, 0x21]);

    let (mut dummy, mut code) = ([0], [0]);
    spi.transaction(&mut [
        Operation::Write(&[0xFE]),
        Operation::DelayNs(40_000),
        Operation::Read(&mut dummy),
        Operation::DelayNs(40_000),
        Operation::Read(&mut code),
    ])
    .unwrap();
    assert!(dummy != code && code[0].reverse_bits() == b'A');
    sim.assert_no_violations();
    wait(&sim, MS);
    spi.write(&[0xFE, 0]).unwrap();
    assert_eq!(broken(&sim), [Rule::Busy]);
}

#[test]
fn parallel_reads_give_the_flag_the_part_and_ram_after_a_dummy() {
    for ((sim, _), width, part) in [(oled_on(M6800x4), 4, 0x21), (lcd_on(M6800x8), 8, 0x1A)] {
        let mut bus = Parallel::new(&sim, width);
        bus.data_at(0x05, b"AB");
        bus.pause = 0;
        bus.commands(&[0x85]);
        bus.pause = MS;
        assert_eq!([(); 3].map(|()| bus.read(false)), [0x85, part, 0x05]);
        let [dummy, codes @ ..] = [(); 3].map(|()| bus.read(true));
        assert!(dummy != b'A' && codes == *b"AB");
        sim.assert_no_violations();
        bus.data(b"C");
        bus.read(true);
        assert_eq!(broken(&sim), [Rule::ReadWithoutAddress]);
    }
}

#[test]
fn a_read_strobe_must_be_longer_than_a_write() {
    let (sim, _) = oled_on(M6800x8);
    let mut bus = Parallel::new(&sim, 8);
    for (reads, width) in [(false, 55), (true, 155)] {
        if reads {
            bus.prepare_read(false)
        } else {
            bus.present(false, 0x80)
        }
        wait(&sim, MS);
        for time in [width, width - 1] {
            bus.strobe(true, time);
            bus.strobe(false, MS);
        }
        let violations = sim.take_violations();
        let [violation] = violations[..] else { panic!("{violations:?}") };
        assert_eq!(violation.rule(), Rule::StrobeWidth);
        assert_eq!(violation.needed(), Some(Duration::from_nanos(width)));
    }
}

#[test]
fn only_an_ssd1803a_is_brought_back_in_step_by_nibbles() {
    let lcd = Solomon::ssd1803a(16, 4, M6800x4);
    for (chip, mended) in [(lcd, true), (Solomon::us2066(16, 4, M6800x4), false)] {
        let sim = Sim::new(chip);
        let mut bus = Parallel::new(&sim, 4);
        bus.start_ks0066();
        assert!(!sim.solomon().holds_half_byte());
        sim.stray_strobe();
        assert!(sim.solomon().holds_half_byte());
        for nibble in [0x30, 0x30, 0x30, 0x20] {
            bus.transfer(false, nibble);
            wait(&sim, 5 * MS);
        }
        assert_eq!(sim.solomon().holds_half_byte(), !mended);
    }
}

#[test]
fn a_byte_during_execution_is_lost_on_each_bus() {
    let (clear, other) = (Duration::from_millis(9), Duration::from_millis(3));
    for interface in INTERFACES {
        let chip = Solomon::us2066(20, 4, interface).with_execution_times(clear, other);
        let sim = Sim::new(chip);
        let mut bus = Wires::new(&sim, interface);
        for (instruction, time) in [("01", 9 * MS), ("02", 9 * MS), ("80", 3 * MS)] {
            wait(&sim, 9 * MS);
            bus.run(&format!("{instruction} d41"));
            assert_eq!(limits(&sim), [(Rule::Busy, time)], "{interface:?}");
            assert_eq!(sim.solomon().ddram(0), Some(b' '));
        }
    }
}

#[test]
fn the_default_times_are_an_hd44780s() {
    let cases = [("", 0x01, 1520 * US), ("", 0x80, 37 * US), ("2A 79 81", 0x01, 37 * US)];
    for (before, byte, time) in cases {
        let (sim, mut bus) = lit_oled(20, 4);
        bus.run(before);
        sim.spi(1_000_000).write(&[frame(false, byte), frame(false, 0x78)].concat()).unwrap();
        assert_eq!(limits(&sim), [(Rule::Busy, time)]);
    }
}

#[test]
fn power_on_and_reset_take_each_chips_times() {
    let chips = [
        (Solomon::us2066(20, 4, Spi), MS, 3 * US, 100 * US),
        (Solomon::ssd1803a(20, 4, Spi), 5 * MS, 20 * US, MS),
    ];
    for (chip, power_on, pulse, recovery) in chips {
        let sim = Sim::new(chip);
        let (mut bus, mut pin) = (Wires::new(&sim, Spi), sim.pin(Line::Reset));
        bus.run("3A");
        assert_eq!(limits(&sim), [(Rule::PowerOnWait, power_on)]);
        wait(&sim, power_on);
        for time in [pulse - 1, pulse] {
            set(&mut pin, false);
            wait(&sim, time);
            set(&mut pin, true);
        }
        bus.run("3A");
        assert_eq!(limits(&sim), [(Rule::ResetPulse, pulse), (Rule::ResetRecovery, recovery)]);
        assert!(!sim.solomon().is_extended());
    }
}
