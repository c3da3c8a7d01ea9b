//! The expanders and their wirings.

use char_lcd_sim::*;
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::SpiDevice;

use crate::rig::*;

const ADDRESS: u8 = 0x20;

/// Starts the display and prints "OK", with RS, E and D4-D7 on these bits of a port.
fn print_ok(sim: &Sim, [rs, e, data @ ..]: [u8; 6], mut port: impl FnMut(u8)) {
    wait(sim, 40 * MS);
    port(0);
    let start = [3, 3, 3, 2, 2, 8, 0, 0xC].map(|nibble| (0, nibble));
    for (register, nibble) in start.into_iter().chain([4, 0xF, 4, 0xB].map(|nibble| (1, nibble))) {
        let bits = (0..4).fold(register << rs, |bits, n| bits | (nibble >> n & 1) << data[n]);
        for value in [bits, bits | 1 << e, bits] {
            port(value);
        }
        wait(sim, 5 * MS);
    }
    assert_eq!(text(sim)[0], "OK");
    sim.assert_no_violations();
}

fn common_backpack() -> (Sim, I2c) {
    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.pcf8574(ADDRESS, Wiring::COMMON, 100_000);
    print_ok(&sim, [0, 2, 4, 5, 6, 7], |value| i2c.write(ADDRESS, &[value]).unwrap());
    (sim, i2c)
}

#[test]
fn pcf8574_wirings_print_and_switch_the_backlight() {
    let custom = Wiring::new(7, 0, [4, 3, 2, 1]).with_backlight(5, Polarity::ActiveLow);
    for (wiring, bits, lit_by_high) in [
        (Wiring::COMMON, [0, 2, 4, 5, 6, 7], true),
        (Wiring::MJKDZ, [6, 4, 0, 1, 2, 3], false),
        (Wiring::DUAL_40X4, [0, 2, 4, 5, 6, 7], true),
        (custom, [7, 0, 4, 3, 2, 1], false),
    ] {
        let sim = Sim::new(lcd_16x2());
        let mut i2c = sim.pcf8574(ADDRESS, wiring, 400_000);
        assert_eq!(sim.backlight().is_on(), lit_by_high);
        print_ok(&sim, bits, |value| i2c.write(ADDRESS, &[value]).unwrap());
        assert_eq!(sim.backlight().is_on(), !lit_by_high);
        assert_eq!(sim.log().len(), 8, "the strobe from power-on does nothing");
    }
}

#[test]
fn a_40x4_backpack_strobes_both_controllers() {
    let sim = Sim::new(Ks0066::new(Panel::new(40, 4)));
    let mut i2c = sim.pcf8574(ADDRESS, Wiring::DUAL_40X4, 100_000);
    print_ok(&sim, [0, 2, 4, 5, 6, 7], |value| {
        i2c.write(ADDRESS, &[value | value >> 1 & 2]).unwrap()
    });
    assert_eq!(text(&sim), ["OK", "", "OK", ""]);
}

#[test]
fn lines_that_move_with_the_strobe_have_no_set_up_or_hold() {
    let (sim, mut i2c) = common_backpack();
    i2c.write(ADDRESS, &[0x84, 0x01]).unwrap();
    assert_eq!(broken(&sim), [Rule::ControlSetup, Rule::ControlHold, Rule::DataHold]);
}

#[test]
fn a_pcf8574_reads_the_lines_that_it_leaves_high() {
    let (sim, mut i2c) = common_backpack();
    let nibbles = [(); 2].map(|()| {
        let mut port = [0];
        i2c.write_read(ADDRESS, &[0xF2, 0xF6], &mut port).unwrap();
        i2c.write(ADDRESS, &[0xF2]).unwrap();
        port[0]
    });
    assert_eq!(nibbles, [0x06, 0x26]);
    assert_eq!(broken(&sim), []);
    i2c.write(ADDRESS, &[0x02, 0x06]).unwrap();
    assert_eq!(broken(&sim), [Rule::Contention]);
}

#[test]
fn a_backpack_outlives_an_mcu_restart_but_not_a_power_cut() {
    let (sim, _) = common_backpack();
    let mut i2c = sim.pcf8574(ADDRESS, Wiring::COMMON, 100_000);
    assert!(!sim.backlight().is_on());
    sim.power_cycle();
    assert!(sim.backlight().is_on());
    print_ok(&sim, [0, 2, 4, 5, 6, 7], |value| i2c.write(ADDRESS, &[value]).unwrap());
}

#[test]
fn an_mcp23008_drives_nothing_until_its_pins_are_outputs() {
    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C, 400_000);
    i2c.write(ADDRESS, &[0x09, 0x80]).unwrap();
    assert_eq!((sim.expander_inputs(), sim.backlight().is_on()), (0xFF, false));
    i2c.write(ADDRESS, &[0x00, 0x00]).unwrap();
    assert!(sim.backlight().is_on());
    print_ok(&sim, [1, 2, 3, 4, 5, 6], |value| i2c.write(ADDRESS, &[0x09, value]).unwrap());
}

#[test]
fn the_mcp_pointer_moves_as_iocon_says() {
    // Each case writes 1, 2, 3 from OLAT A, and gives OLAT A and the inputs.
    for (ports, iocon, olat, expected) in [
        (1, [0x05, 0x00], 0x0A, (1, 0x0002)),
        (1, [0x05, 0x20], 0x0A, (3, 0x00FF)),
        (2, [0x0A, 0x00], 0x14, (1, 0xFF03)),
        (2, [0x0B, 0x20], 0x14, (3, 0xFFFF)),
        (2, [0x0A, 0x80], 0x0A, (1, 0x02FF)),
        (2, [0x0A, 0xA0], 0x0A, (3, 0xFFFF)),
    ] {
        let sim = Sim::new(lcd_16x2());
        let fit = [Sim::mcp23008, Sim::mcp23017][ports - 1];
        let mut i2c = fit(&sim, ADDRESS, Wiring::ADAFRUIT_I2C, 400_000);
        i2c.write(ADDRESS, &iocon).unwrap();
        i2c.write(ADDRESS, &[olat, 1, 2, 3]).unwrap();
        let mut latch = [0];
        i2c.write_read(ADDRESS, &[olat], &mut latch).unwrap();
        assert_eq!((latch[0], sim.expander_inputs()), expected, "{iocon:02X?}");
    }
}

#[test]
fn the_rgb_shield_spans_both_ports_of_a_pair() {
    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.mcp23017(ADDRESS, Wiring::ADAFRUIT_RGB_SHIELD, 400_000);
    i2c.write(ADDRESS, &[0x0A, 0x20]).unwrap();
    i2c.write(ADDRESS, &[0x00, 0x1F, 0x00]).unwrap();
    print_ok(&sim, [7, 5, 4, 3, 2, 1], |value| i2c.write(ADDRESS, &[0x13, value]).unwrap());
    i2c.write(ADDRESS, &[0x13, 0x00, 0x80, 0x01]).unwrap();
    assert_eq!(sim.backlight().rgb(), [true, false, false]);
    let mut port_a = [0];
    i2c.write_read(ADDRESS, &[0x12], &mut port_a).unwrap();
    assert_eq!(port_a, [0x9F], "the buttons read as released");
}

#[test]
fn a_74hc595_latches_only_the_last_byte_of_a_transaction() {
    let sim = Sim::new(lcd_16x2());
    let mut spi = sim.hc595(Wiring::ADAFRUIT_SPI, 1_000_000);
    print_ok(&sim, [1, 2, 6, 5, 4, 3], |value| spi.write(&[value]).unwrap());
    spi.write(&[0x02, 0x06, 0x82]).unwrap();
    assert!(sim.backlight().is_on() && !sim.ks0066(0).holds_half_byte());
}

#[test]
#[should_panic(expected = "used twice")]
fn a_wiring_cannot_use_a_bit_twice() {
    let _ = Wiring::COMMON.with_second_enable(1);
}

#[test]
#[should_panic(expected = "only 8 bits")]
fn a_wiring_must_fit_its_expander() {
    Sim::new(lcd_16x2()).pcf8574(ADDRESS, Wiring::ADAFRUIT_RGB_SHIELD, 100_000);
}

#[test]
fn high_lines_are_those_that_something_holds_high() {
    use Line::*;
    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.pcf8574(ADDRESS, Wiring::MJKDZ, 100_000);
    assert_eq!(sim.high_lines(), [D4, D5, D6, D7, Rs, Rw, E]);
    i2c.write(ADDRESS, &[0x41]).unwrap();
    assert_eq!((sim.high_lines(), sim.expander_outputs()), (vec![D4, Rs, Backlight], 0x41));

    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C, 100_000);
    i2c.write(ADDRESS, &[0x0A, 0x0A]).unwrap();
    assert_eq!((sim.high_lines(), sim.expander_outputs()), (vec![], 0x0A));
    i2c.write(ADDRESS, &[0x00, 0x02]).unwrap();
    assert_eq!(sim.high_lines(), [D4]);
}

fn read_after(i2c: &mut I2c, written: &[u8]) -> u8 {
    let mut byte = [0];
    i2c.write_read(ADDRESS, written, &mut byte).unwrap();
    byte[0]
}

#[test]
fn an_npn_base_holds_a_weak_pin_low() {
    for (wiring, written, read) in [
        (Wiring::COMMON, 0xFB, 0xF3),
        (Wiring::COMMON.with_unloaded_backlight(), 0xFB, 0xFB),
        (Wiring::MJKDZ, 0xEF, 0xEF),
    ] {
        let mut i2c = Sim::new(lcd_16x2()).pcf8574(ADDRESS, wiring, 100_000);
        assert_eq!(read_after(&mut i2c, &[written]), read);
    }
    let mut i2c = Sim::new(lcd_16x2()).mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C, 100_000);
    assert_eq!(read_after(&mut i2c, &[0x09]), 0x7F);
    i2c.write(ADDRESS, &[0x09, 0x80, 0x80, 0x7F]).unwrap();
    assert_eq!(read_after(&mut i2c, &[0x09]), 0xFF, "a push-pull output wins");
}

#[test]
fn a_pull_up_on_e_strobes_the_display() {
    let sim = Sim::new(lcd_16x2());
    let mut i2c = sim.mcp23008(ADDRESS, Wiring::ADAFRUIT_I2C, 100_000);
    wait(&sim, 40 * MS);
    i2c.write(ADDRESS, &[0x06, 0xFF]).unwrap();
    assert_eq!((sim.high_lines(), sim.backlight().is_on()), (vec![], false));
    i2c.write(ADDRESS, &[0x06, 0x00]).unwrap();
    assert_eq!(sim.ks0066(0).ddram(0), Some(0xFF));
}

#[test]
fn buttons_read_as_released_only_with_their_pull_ups() {
    let sim = Sim::new(lcd_16x2());
    let shield = Wiring::ADAFRUIT_RGB_SHIELD.with_buttons(&[0, 1, 2, 3, 4]);
    let mut i2c = sim.mcp23017(ADDRESS, shield, 400_000);
    let buttons = |i2c: &mut I2c| read_after(i2c, &[0x12]) & 0x1F;
    assert_eq!(buttons(&mut i2c), 0x00);
    i2c.write(ADDRESS, &[0x0C, 0x0F]).unwrap();
    sim.press(1);
    assert_eq!(buttons(&mut i2c), 0x0D);
    sim.release(1);
    assert_eq!(buttons(&mut i2c), 0x0F);
}

#[test]
#[should_panic(expected = "no button on bit 16")]
fn only_a_declared_button_can_be_pressed() {
    common_backpack().0.press(16);
}
