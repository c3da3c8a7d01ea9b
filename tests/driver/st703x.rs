//! What the ST7032 and ST7036 add to a KS0066.

use std::time::Duration;

use char_lcd::bus::{NativeI2c, Serial, WithReset};
use char_lcd::chip::st703x::{Bias, Follower, GlyphSlots, St703x, Supply, TallRow};
use char_lcd::{CharLcd, Direction, EntryMode, InputError, Switch};
use char_lcd_sim::{self as sim, CgramStrap, DelayKind, Line, Sim, St703xInterface};

use crate::rig::*;

fn st7032() -> sim::St703x {
    sim::St703x::st7032(16, 2, St703xInterface::Parallel).with_oscillator_khz(350)
}

fn st7036() -> sim::St703x {
    sim::St703x::st7036(16, 3, St703xInterface::Parallel).with_oscillator_khz(350)
}

#[test]
fn each_module_gets_its_makers_settings() {
    // Function, bias, power, follower and contrast, as the makers and their drivers list them.
    let modules = [
        (St703x::WO1602I_3V, (16, 2), 3000, [0x39, 0x14, 0x54, 0x6F, 0x74]),
        (St703x::WO1602I_5V, (16, 2), 5000, [0x39, 0x14, 0x50, 0x6C, 0x79]),
        (St703x::AQM0802_3V, (8, 2), 3300, [0x39, 0x14, 0x56, 0x6C, 0x70]),
        (St703x::DOGM081_3V, (8, 1), 3300, [0x31, 0x14, 0x55, 0x6D, 0x7C]),
        (St703x::DOGM081_5V, (8, 1), 5000, [0x31, 0x1C, 0x51, 0x6A, 0x74]),
        (St703x::DOGM162_3V, (16, 2), 3300, [0x39, 0x14, 0x55, 0x6D, 0x78]),
        (St703x::DOGM162_5V, (16, 2), 5000, [0x39, 0x1C, 0x52, 0x69, 0x74]),
        (St703x::DOGM163_3V, (16, 3), 3300, [0x39, 0x15, 0x55, 0x6E, 0x72]),
        (St703x::DOGM163_5V, (16, 3), 5000, [0x39, 0x1D, 0x50, 0x6C, 0x7C]),
        (St703x::DISPLAY_O_TRON_3V, (16, 3), 3300, [0x39, 0x15, 0x56, 0x6B, 0x78]),
        (St703x::NHD_C0220BIZ_3V, (20, 2), 3300, [0x39, 0x14, 0x5E, 0x6D, 0x78]),
    ];
    for ((chip, (columns, rows), millivolts, bytes), &kind) in
        modules.into_iter().zip(DelayKind::ALL.iter().cycle())
    {
        let model = sim::St703x::st7036(columns, rows, St703xInterface::Spi);
        let sim = Sim::new(model.with_supply_millivolts(millivolts).with_oscillator_khz(350));
        let spi = sim.spi(3_000_000).with_delay(sim.delay_like(kind));
        let mut lcd = CharLcd::new(Serial::new(spi, sim.pin(Line::Rs)), chip, sim.delay_like(kind));
        lcd.print("Hi").unwrap();
        assert_eq!((lcd.columns(), lcd.rows()), (columns, rows));
        assert_shows(&sim, &["Hi"]);
        // The icons are always on.
        let [function, bias, power, follower, contrast] = bytes;
        let chart = [function, bias, 0x08, contrast, power | 0x08, follower];
        let log: Vec<_> = sim.log().iter().map(sim::Executed::value).collect();
        assert_eq!(log[1..7], chart, "{chip:?}");
    }
}

#[test]
fn the_defaults_light_the_glass_at_either_supply() {
    // Page 42: 3.3 V × 0.68 × 2, and 5 V × 0.68 × 1.25.
    for (supply, vdd, v0) in
        [(Supply::V3 { booster: Switch::On }, 3300, 4488), (Supply::V5, 5000, 4250)]
    {
        let chip = St703x::new(16, 2, supply).unwrap();
        let (sim, mut lcd) = started(st7032().with_supply_millivolts(vdd), chip);
        lcd.print("lit").unwrap();
        assert_eq!(sim.st703x().v0_millivolts(), v0);
        assert_shows(&sim, &["lit"]);
    }
    let resistors = St703x::new(16, 2, Supply::V3 { booster: Switch::Off }).unwrap();
    let (sim, _) =
        started(st7032(), resistors.with_follower(Follower::Off).with_bias(Bias::Quarter));
    assert!(sim.st703x().is_quarter_bias());
    assert!(!sim.st703x().is_booster_on() && !sim.st703x().is_follower_on());
    assert!(sim.now() < Duration::from_millis(50));
}

#[test]
fn each_extended_instruction_ends_in_the_basic_table() {
    let (sim, mut lcd) = started(st7036(), St703x::DOGM163_3V);
    sends!(sim, lcd,
        set_contrast(0x2B) => "29 7B 5E 28",
        set_icon(0, Switch::On) => "29 40 d10 28",
        set_icon(79, Switch::On) => "29 4F d01 28",
        set_icon(4, Switch::On) => "29 40 d11 28",
        set_tall_row(TallRow::First) => "2E 18 2C 02",
        set_tall_row(TallRow::Second) => "2E 10 2C 02",
        set_tall_row(TallRow::None) => "28 02",
        send_instructions(&[0x39, 0x6D]) => "29 6D 28 06 0C",
    );
    assert_eq!(sim.glass().icons(), [0, 4, 79]);
}

#[test]
fn a_tall_row_takes_the_place_of_two_and_is_healed() {
    let cases = [
        (st7032(), St703x::WO1602I_3V, TallRow::First, &["a", "a"][..]),
        (st7036(), St703x::DOGM163_3V, TallRow::First, &["a", "a", "b"]),
        (st7036(), St703x::DOGM163_3V, TallRow::Second, &["a", "b", "b"]),
    ];
    for (model, chip, row, glass) in cases {
        let (sim, mut lcd) = started(model, chip);
        lcd.set_cursor(3, 1).and_then(|()| lcd.set_tall_row(row)).unwrap();
        assert_eq!(usize::from(lcd.rows()), glass.len() - 1);
        lcd.print("a\nb\nc").unwrap();
        assert_shows(&sim, glass);
        assert_eq!(lcd.write_ddram(0x28, b"x"), Err(InputError::Address.into()));

        sim.power_cycle();
        sim.advance(Duration::from_millis(40));
        lcd.resync().and_then(|()| lcd.home()).and_then(|()| lcd.print("a\nb")).unwrap();
        assert_shows(&sim, glass);
    }
}

#[test]
fn each_of_three_lines_goes_round_in_sixteen_cells() {
    let (sim, mut lcd) = started(st7036(), St703x::DOGM163_3V);
    lcd.set_cursor(0, 2).and_then(|()| lcd.set_entry_mode(EntryMode::ScrollLeft)).unwrap();
    lcd.print("abcdefghijklmnopqrst").and_then(|()| lcd.resync()).unwrap();
    assert_shows(&sim, &["", "", "efghijklmnopqrst"]);
    lcd.shift_display(Direction::Right).unwrap();
    assert_shows(&sim, &["", "", "tefghijklmnopqrs"]);
    for (address, length, fits) in
        [(0x10, 16, true), (0x2F, 1, true), (0x0F, 2, false), (0x30, 1, false), (0x30, 0, false)]
    {
        assert_eq!(lcd.write_ddram(address, &vec![b' '; length]).is_ok(), fits, "{address:02X}");
    }
}

#[test]
fn a_resync_leaves_the_glass_lit() {
    for board in Descendant::ALL.into_iter().filter(|board| board.st703x_interface().is_some()) {
        let (sim, mut lcd) = Rig::Descendant(board).started(Flavor::Blocking);
        lcd.run(&[print("lit"), Call::Icon(3, Switch::On)]).unwrap();
        let before = sim.glass();
        sim.record_history();
        lcd.call(&Call::Resync).unwrap();
        // On four bits, the wake-up passes through 33h, 3Fh and 2Fh, which are other line modes.
        let changed = sim.take_history().iter().filter(|&glass| *glass != before).count();
        assert_eq!(changed, if board == Descendant::St7036Gpio4 { 3 } else { 0 }, "{board:?}");
    }
}

#[test]
fn a_dropped_call_costs_no_wait_for_the_voltages() {
    let (sim, mut lcd) = Rig::Descendant(Descendant::St7036I2c).started(Flavor::Async);
    assert_eq!(sim::cancel_at(2, lcd.start(&Call::Contrast(40))), None);
    let before = sim.now();
    lcd.call(&print("soon")).unwrap();
    assert!(sim.now() - before < Duration::from_millis(10));
    assert_eq!(sim.st703x().contrast(), 18);
    assert_shows(&sim, &["soon"]);
}

#[test]
fn it_starts_an_st7032_whose_oscillator_was_left_slow() {
    let (sim, mut lcd) = started(st7032(), St703x::WO1602I_3V);
    // The bias is the last that the chip gets at its usual speed.
    lcd.send_instructions(&[0x29, 0x10]).unwrap();
    sim.take_violations();
    lcd.init().and_then(|()| lcd.print("again")).unwrap();
    assert_shows(&sim, &["again"]);
}

#[test]
fn an_st7032i_is_right_at_any_clock() {
    for khz in (10..=400).step_by(3) {
        let model = sim::St703x::st7032(16, 2, St703xInterface::I2c(0x3E));
        let sim = Sim::new(model.with_oscillator_khz(350));
        let bus = NativeI2c::new(sim.i2c(khz * 1000), St703x::ADDRESS).with_clock_hz(khz * 1000);
        CharLcd::new(bus, St703x::WO1602I_3V, sim.delay()).print("Café crème, 21°C¿Qué?").unwrap();
        assert_shows(&sim, &["Café crème, 21°C", "¿Qué?"]);
    }
}

#[test]
fn ram_reads_back_by_gpio() {
    let sim = Sim::new(st7032());
    let bus = m6800(&sim, sim.data4().map(Flex)).with_rw(sim.pin(Line::Rw));
    let (mut lcd, mut rows) = (CharLcd::new(bus, St703x::WO1602I_3V, sim.delay()), [0; 8]);
    lcd.define_glyph(2, &HEART).and_then(|()| lcd.set_cursor(3, 1)).unwrap();
    lcd.read_glyph(2, &mut rows).unwrap();
    assert_eq!((rows, lcd.read_address_counter()), (HEART, Ok(0x43)));
    sim.assert_no_violations();
}

#[test]
fn bad_input_sends_nothing() {
    for (columns, rows) in [(0, 1), (16, 0), (21, 2), (17, 3), (16, 4)] {
        assert_eq!(St703x::new(columns, rows, Supply::V5).err(), Some(InputError::Geometry));
    }
    assert_eq!(St703x::DOGM081_5V.with_tall_row(TallRow::First).err(), Some(InputError::Position));

    let chip = St703x::WO1602I_3V.with_glyph_slots(GlyphSlots::Six);
    let (sim, mut lcd) = started(st7032().with_cgram_strap(CgramStrap::Six), chip);
    assert_eq!(lcd.set_contrast(lcd.max_contrast() + 1), Err(InputError::Contrast.into()));
    assert_eq!(lcd.set_icon(80, Switch::On), Err(InputError::Icon.into()));
    assert_eq!(lcd.set_icons([0, 255]), Err(InputError::Icon.into()));
    assert_eq!(lcd.set_tall_row(TallRow::Second), Err(InputError::Position.into()));
    assert_eq!(lcd.define_glyph(6, &HEART), Err(InputError::Slot.into()));
    assert_eq!((sent(&sim).as_str(), lcd.max_contrast()), ("", 63));
}

#[test]
fn a_take_over_joins_the_rows_that_it_is_told_to() {
    let (sim, mut lcd) = started(st7036(), St703x::DOGM163_3V);
    lcd.print("a\nb").unwrap();
    let chip = St703x::DOGM163_3V.with_tall_row(TallRow::First).unwrap();
    CharLcd::new(gpio(&sim), chip, sim.delay()).take_over().unwrap();
    assert_shows(&sim, &["a", "a", "b"]);
}

#[test]
fn a_chip_that_stops_answering_is_still_parked_and_then_reset() {
    let sim = Sim::new(sim::St703x::st7032(16, 2, St703xInterface::I2c(0x3E)));
    let bus = WithReset::new(NativeI2c::new(sim.i2c(100_000), 0x3E), sim.pin(Line::Reset));
    let mut lcd = CharLcd::new(bus, St703x::WO1602I_3V, sim.delay());
    lcd.init().unwrap();
    sim.stop_acknowledging();
    lcd.print("lost").unwrap_err();
    lcd.park_lines().unwrap_err();
    assert!(!sim.high_lines().contains(&Line::Reset));
    // It is not asked for an answer while XRESET holds it.
    lcd.init().unwrap_err();
    assert!(sim.high_lines().contains(&Line::Reset));
    sim.repair();
    lcd.print("back").unwrap();
    assert_shows(&sim, &["back"]);
}

#[test]
fn a_self_test_that_finds_a_swap_leaves_the_booster_off_at_five_volts() {
    let sim = Sim::new(st7036().with_supply_millivolts(5000));
    let bus = m6800(&sim, sim.data4().map(Flex)).with_rw(sim.pin(Line::Rw));
    sim.swap_lines(Line::D6, Line::D7);
    let report = CharLcd::new(bus, St703x::DOGM163_5V, sim.delay()).self_test().unwrap();
    assert_eq!(report.to_string(), "D6 and D7 swapped");
    assert!(!sim.st703x().is_booster_on());
}

#[test]
fn a_longer_wait_serves_a_supply_that_rises_slowly() {
    let sim = Sim::new(st7032());
    let chip = St703x::WO1602I_3V.with_timing(St703x::TIMING.with_power_on_ms(300));
    CharLcd::new(gpio(&sim), chip, sim.delay()).init().unwrap();
    assert!(sim.now() > Duration::from_millis(300 + 200));
    sim.assert_no_violations();
}

#[test]
fn each_of_three_lines_runs_on_no_further_than_its_sixteen_cells() {
    let chip = St703x::new(12, 3, Supply::V3 { booster: Switch::On }).unwrap();
    let (sim, mut lcd) = started(st7036(), chip);
    lcd.run_on().print("abcdefghijklmnopqrst\n\nABCDEFGHIJKLMNOPQ\nlost").unwrap();
    assert_shows(&sim, &["abcdefghijklmnop", "", "ABCDEFGHIJKLMNOP"]);
    assert_eq!(lcd.run_on().set_cursor(16, 1), Err(InputError::Position.into()));
    assert_eq!(lcd.run_on().set_cursor(0, 255), Err(InputError::Position.into()));
}

#[test]
fn a_single_row_has_eighty_cells_of_ram() {
    let model = sim::St703x::st7036(8, 1, St703xInterface::Parallel);
    let (sim, mut lcd) = started(model, St703x::DOGM081_3V);
    lcd.write_ddram(0x4F, b"z").and_then(|()| lcd.shift_display(Direction::Right)).unwrap();
    assert_shows(&sim, &["z"]);
}
