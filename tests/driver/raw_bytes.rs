//! Instructions that take a parameter, and a Function Set that lasts.

use char_lcd::bus::NativeI2c;
use char_lcd::chip::RawByte::{self, Data, Instruction};
use char_lcd::chip::{Aip31068, Compatible, Ks0066, St7036};
use char_lcd::screen::Screen;
use char_lcd::{CharLcd, Geometry};
use char_lcd_sim::{self as sim, Panel, Sim, St703xInterface};

use crate::rig::*;

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);

fn model() -> sim::Ks0066 {
    sim::Ks0066::new(Panel::new(16, 2))
}

#[test]
fn a_parameter_that_looks_like_a_function_set_is_sent_as_it_is() {
    let sim = Sim::new(sim::Aip31068::new(Panel::new(16, 2)));
    let bus = NativeI2c::new(sim.i2c(100_000), 0x3E);
    let mut lcd = CharLcd::new(bus, Aip31068::new(Geometry::LCD_16X2), sim.delay());
    lcd.init().unwrap();
    sim.take_log();
    lcd.send_raw(&[Instruction(0x81), Instruction(0x20), Data(0x5C)]).unwrap();
    assert_eq!(sent(&sim), "81 20 d5C 06 0C");

    let (sim, mut lcd) = started(model(), CHIP);
    lcd.send_raw(&[Instruction(0x81), Instruction(0x30)]).unwrap();
    assert!(sent(&sim).starts_with("81 30"));
}

#[test]
fn every_start_up_sends_raw_bytes_after_the_instructions() {
    const RAW: &[RawByte] = &[Instruction(0x81), Instruction(0x01), Data(b' ')];
    let (sim, mut lcd) = started(model(), Compatible::new(CHIP, &[0x14]).with_raw(RAW));
    for heal in [CharLcd::init, CharLcd::resync] {
        heal(&mut lcd).unwrap();
        assert!(sent(&sim).contains("28 14 81 01 d20"));
        sim.assert_no_violations();
    }
}

#[test]
fn a_screen_is_sent_again_after_raw_data() {
    let ((sim, mut lcd), mut screen) = (started(model(), CHIP), Screen::<16, 2>::new());
    screen.print("ok");
    lcd.flush(&mut screen).unwrap();
    lcd.send_raw(&[Instruction(0x80), Data(b'x')]).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_shows(&sim, &["ok"]);
}

/// The last Function Set that the chip has had since the last look.
fn last_function_set(sim: &Sim) -> String {
    sent(sim).split(' ').rfind(|byte| byte.starts_with(['2', '3'])).unwrap().into()
}

#[test]
fn a_vfd_stays_dimmed_through_healing_and_init() {
    let (sim, mut lcd) = started(model(), CHIP);
    lcd.send_instructions(&[0x2B]).unwrap();
    sim.fail_operation(0);
    lcd.send_instructions(&[0x29]).unwrap_err();
    for heal in [CharLcd::home, CharLcd::resync, CharLcd::init] {
        sim.take_log();
        heal(&mut lcd).unwrap();
        assert_eq!(last_function_set(&sim), "2B");
    }
}

#[test]
fn a_ws0010_keeps_a_font_bank_that_differs_from_that_of_its_start_up() {
    let (sim, mut lcd) = started(sim::Ws0010::new(Panel::new(16, 2)), ws0010(Geometry::LCD_16X2));
    for (function_set, expected) in [(0x29, "29"), (0x28, "28")] {
        lcd.send_instructions(&[function_set]).unwrap();
        sim.take_log();
        lcd.resync().unwrap();
        assert_eq!(last_function_set(&sim), expected);
    }
}

#[test]
fn an_st7036_does_not_keep_those_bits_since_they_select_its_instructions() {
    let model = sim::St703x::st7036(16, 3, St703xInterface::Parallel);
    let (sim, mut lcd) = started(model, St7036::DOGM163_3V);
    lcd.send_instructions(&[0x29]).and_then(|()| lcd.resync()).unwrap();
    assert_eq!(sim.st703x().instruction_table(), 0);
}
