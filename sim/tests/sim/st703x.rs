//! The ST7032 (V1.4) and ST7036 (V1.1).

use std::time::Duration;

use char_lcd_sim::St703xInterface::{I2c as OnI2c, Parallel as OnPins, Spi as OnSpi};
use char_lcd_sim::*;
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::SpiDevice;

use crate::rig::*;

/// The sheets' example program.
const EXAMPLE: [u8; 5] = [0x39, 0x14, 0x78, 0x5E, 0x6A];
/// EA's for the DOGM163 at 3.3 V.
const THREE_ROWS: [u8; 5] = [0x39, 0x15, 0x55, 0x6E, 0x72];

/// Sends a set-up, and ends in table 0 with the display on.
fn light(sim: &Sim, bus: &mut impl Bus, set_up: [u8; 5]) {
    bus.commands(&set_up);
    wait(sim, 200 * MS);
    bus.commands(&[set_up[0] & !1, 0x0C, 0x01, 0x06]);
}

fn lit(chip: St703x, set_up: [u8; 5]) -> (Sim, Paced<Native>) {
    let (sim, mut bus) = on_i2c(chip);
    light(&sim, &mut bus, set_up);
    (sim, bus)
}

fn three_rows() -> St703x {
    St703x::st7036(16, 3, OnI2c(0x3E))
}

fn needed(sim: &Sim) -> Vec<(Rule, u128)> {
    let mut found: Vec<_> =
        sim.take_violations().iter().map(|v| (v.rule(), v.needed().unwrap().as_nanos())).collect();
    found.dedup();
    found
}

#[test]
fn the_example_program_runs_on_every_bus() {
    fn check(sim: &Sim, mut bus: impl Bus, function: u8) {
        light(sim, &mut bus, [function, 0x14, 0x78, 0x5E, 0x6A]);
        bus.data_at(0x41, b"Hi");
        assert_eq!(text(sim), ["", " Hi"]);
        sim.assert_no_violations();
    }
    for chip in [St703x::st7032, St703x::st7036] {
        let (sim, bus) = on_i2c(chip(16, 2, OnI2c(0x3E)));
        check(&sim, bus, 0x39);
        let sim = Sim::new(chip(16, 2, OnSpi));
        wait(&sim, 40 * MS);
        check(&sim, Paced(sim.clone(), Clocked::new(&sim)), 0x39);
        for (width, function) in [(4, 0x29), (8, 0x39)] {
            let sim = Sim::new(chip(16, 2, OnPins));
            let mut bus = Parallel::new(&sim, width);
            bus.start_ks0066();
            bus.commands(&[0x08]);
            check(&sim, bus, function);
        }
    }
}

#[test]
fn v0_follows_the_formula_and_a_low_one_shows_nothing() {
    for (millivolts, [power, follower, contrast], v0, shown) in [
        (3300, [0x5E, 0x6A, 0x78], 3762, "A"),
        (3300, [0x57, 0x6F, 0x7F], 6600, "A"),
        (5000, [0x52, 0x69, 0x74], 4500, "A"),
        (5000, [0x53, 0x6F, 0x7F], 5000, "A"),
        (3300, [0x54, 0x68, 0x70], 1188, ""),
        (3300, [0x5E, 0x62, 0x78], 0, ""),
        (3300, [0x52, 0x6A, 0x78], 0, ""),
    ] {
        let chip = st7032i().with_supply_millivolts(millivolts);
        let (sim, mut bus) = lit(chip, [0x39, 0x14, power, follower, contrast]);
        bus.data(b"A");
        assert_eq!((sim.st703x().v0_millivolts(), text(&sim)[0].as_str()), (v0, shown));
        sim.assert_no_violations();
    }
}

#[test]
fn the_follower_needs_200_ms() {
    let (sim, mut bus) = on_i2c(st7032i());
    bus.commands(&EXAMPLE);
    bus.commands(&[0x0C]);
    bus.data(b"A");
    assert_eq!(needed(&sim), [(Rule::PowerUpWait, 200_000_000)]);
    assert_eq!(text(&sim)[0], "");
    wait(&sim, 200 * MS);
    assert_eq!(text(&sim)[0], "A");
}

#[test]
fn shift_and_cgram_are_only_in_table_0() {
    let (sim, mut bus) = lit(st7032i(), EXAMPLE);
    bus.commands(&[0x39, 0x1C, 0x73]);
    let (core, extension) = (sim.ks0066(0), sim.st703x());
    assert_eq!((core.display_shift(), core.addresses_cgram()), (0, false));
    assert_eq!((extension.is_quarter_bias(), extension.contrast()), (true, 0x23));
    bus.commands(&[0x38, 0x1C, 0x73]);
    assert_eq!((sim.ks0066(0).display_shift(), sim.ks0066(0).addresses_cgram()), (39, true));
}

#[test]
fn test_tables_are_reported_once_used() {
    let st7036 = || St703x::st7036(20, 2, OnI2c(0x3E));
    for (chip, instructions) in
        [(st7032i(), [0x3A, 0x06]), (st7036(), [0x3B, 0x06]), (st7036(), [0x3A, 0x40])]
    {
        let (sim, mut bus) = on_i2c(chip);
        bus.commands(&instructions);
        assert_eq!(broken(&sim), [Rule::TestInstruction]);
    }
}

#[test]
fn icons_show_while_ion_is_set() {
    for columns in [1, 8, 16] {
        let (sim, mut bus) = lit(St703x::st7032(columns, 2, OnI2c(0x3E)), EXAMPLE);
        bus.commands(&[0x39, 0x40]);
        bus.data(&[0; 15]);
        bus.data(&[0x01, 0x10]);
        assert_eq!((sim.glass().icons(), sim.ks0066(0).icon_ram()[15]), (vec![0, 79], 0x01));
        assert!(sim.glass().to_dot_matrix().contains('▀'));
        bus.commands(&[0x56]);
        assert_eq!(sim.glass().icons(), []);
    }
}

#[test]
fn double_height_joins_two_rows_and_has_40_cells() {
    let (sim, mut bus) = lit(st7032i(), EXAMPLE);
    bus.commands(&[0x34]);
    bus.data(b"L");
    assert_eq!(text(&sim), ["L", "L"]);
    assert_eq!(sim.glass().dots(0, 1), [16, 16, 16, 16, 31, 31, 0, 0]);
    bus.data_at(0x28, b"x");
    assert_eq!(broken(&sim), [Rule::InvalidDdramAddress]);
}

#[test]
fn three_rows_shift_apart_and_double_either_pair() {
    let (sim, mut bus) = lit(three_rows(), THREE_ROWS);
    for (address, row) in [(0x0F, b"a"), (0x1F, b"b"), (0x2F, b"c")] {
        bus.data_at(address, row);
    }
    bus.commands(&[0x1C]);
    assert_eq!(text(&sim), ["a", "b", "c"]);
    bus.commands(&[0x3E]);
    assert_eq!(text(&sim), ["a", "b", "b"]);
    bus.commands(&[0x18]);
    assert_eq!(text(&sim), ["a", "a", "b"]);
    sim.assert_no_violations();
}

#[test]
fn n_and_fx_must_fit_the_glass() {
    let two_rows = St703x::st7036(16, 2, OnI2c(0x3E));
    let one_line = [0x31, 0x15, 0x55, 0x6E, 0x72];
    for (chip, set_up) in
        [(three_rows(), EXAMPLE), (three_rows(), one_line), (two_rows, THREE_ROWS)]
    {
        let (sim, mut bus) = lit(chip, set_up);
        bus.data(b"A");
        assert_eq!((broken(&sim), text(&sim)[0].as_str()), (vec![Rule::LineMode], ""));
    }
}

#[test]
fn straps_share_the_low_codes_between_cgram_and_rom() {
    use CgramStrap::*;
    for (strap, shown) in [(EightRepeated, "⑤⑥⓪"), (Eight, "⑤⑥←"), (Six, "⑤↓←"), (RomOnly, "↑↓←")]
    {
        let (sim, mut bus) = lit(st7032i().with_cgram_strap(strap), EXAMPLE);
        bus.data(&[0x05, 0x06, 0x08, 0x1E, 0x82, 0xB1, 0xE4, 0xFF]);
        assert_eq!(text(&sim)[0], format!("{shown}Ωéｱ¢‾"));
    }
}

#[test]
fn execution_times_scale_with_the_oscillator_and_its_setting() {
    for (khz, bias, instruction, time) in [
        (380, 0x14, 0x06, 26_300),
        (380, 0x14, 0x02, 1_080_000),
        (760, 0x17, 0x01, 540_000),
        (380, 0x10, 0x06, 39_450),
    ] {
        let (sim, mut bus) = on_i2c(st7032i().with_oscillator_khz(khz));
        bus.commands(&[0x39, bias]);
        sim.i2c(400_000).write(0x3E, &[0x00, instruction, 0x06]).unwrap();
        assert_eq!(needed(&sim), [(Rule::Busy, time)]);
    }
}

#[test]
fn the_st7036_needs_a_slower_i2c_clock_below_4v5() {
    for (millivolts, clock_hz, fine) in
        [(4499, 300_000, true), (4499, 301_000, false), (4500, 400_000, true)]
    {
        let sim = Sim::new(St703x::st7036(20, 2, OnI2c(0x3C)).with_supply_millivolts(millivolts));
        sim.i2c(clock_hz).write(0x3C, &[]).unwrap();
        assert_eq!(broken(&sim), vec![Rule::I2cTooFast; (!fine).into()]);
    }
}

#[test]
fn spi_has_its_own_limits_and_waits() {
    let sim = Sim::new(St703x::st7036(16, 2, OnSpi).with_oscillator_khz(380));
    let _rs = sim.pin(Line::Rs);
    wait(&sim, 40 * MS);
    sim.spi(1_000_000).write(&[0x38, 0x38]).unwrap();
    assert_eq!(needed(&sim), [(Rule::Busy, 26_300)]);
    wait(&sim, MS);
    sim.spi(4_000_000).write(&[0x38]).unwrap();
    assert_eq!(needed(&sim), [(Rule::SerialClockWidth, 160), (Rule::SerialSelectHold, 350)]);
}

#[test]
fn the_parallel_bus_reads_the_flag_and_ram() {
    let sim = Sim::new(St703x::st7032(16, 2, OnPins));
    let mut bus = Parallel::new(&sim, 8);
    wait(&sim, 36 * MS);
    assert_eq!(bus.read(false), 0x80);
    wait(&sim, MS);
    bus.data_at(5, b"A");
    assert_eq!(bus.read(false), 0x06);
    bus.commands(&[0x85]);
    assert_eq!(bus.read(true), b'A');
    bus.strobe(true, 499);
    bus.sample();
    assert_eq!(needed(&sim), [(Rule::SampledEarly, 500)]);
}

#[test]
fn xreset_restores_the_reset_state_in_40_ms() {
    let (sim, mut bus) = lit(st7032i(), EXAMPLE);
    bus.data(b"A");
    let mut pin = sim.pin(Line::Reset);
    for (low, contrast) in [(99, 40), (100, 32)] {
        set(&mut pin, false);
        sim.advance(Duration::from_micros(low));
        set(&mut pin, true);
        assert_eq!(sim.st703x().contrast(), contrast);
    }
    bus.commands(&[0x38]);
    assert_eq!(needed(&sim), [(Rule::ResetPulse, 100_000), (Rule::ResetRecovery, 40_000_000)]);
    let (core, extension) = (sim.ks0066(0), sim.st703x());
    assert_eq!((core.ddram(0), core.is_two_line()), (Some(b' '), false));
    assert_eq!((extension.is_follower_on(), extension.follower_ratio()), (false, 2));
}
