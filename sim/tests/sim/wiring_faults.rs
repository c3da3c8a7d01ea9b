//! Bad wires and bad RAM, as a self-test meets them.

use char_lcd_sim::*;
use embedded_hal::digital::InputPin;
use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c as _;

use crate::rig::*;

type Fault = fn(&Sim);

/// Each fault, and what it makes of 52h either way. D4-D7 carry both nibbles.
const FAULTS: [(Fault, u8); 4] = [
    (|sim| sim.stick_low(Line::D4), 0x42),
    (|sim| sim.stick_high(Line::D7), 0xDA),
    (|sim| sim.open_line(Line::D6), 0x56),
    (|sim| sim.swap_lines(Line::D4, Line::D5), 0x61),
];

#[test]
fn bad_data_lines_change_writes_and_reads_until_a_repair() {
    for (fault, changed) in FAULTS {
        let (sim, mut bus) = Parallel::ks0066(lcd_16x2(), 4);
        fault(&sim);
        bus.data(&[0x52]);
        sim.repair();
        bus.data(&[0x52]);
        assert_eq!([0, 1].map(|address| sim.ks0066(0).ddram(address)), [Some(changed), Some(0x52)]);
        bus.commands(&[0x81]);
        fault(&sim);
        assert_eq!(bus.read(true), changed);
    }
}

#[test]
fn a_pcf8574_meets_the_same_faults() {
    for (fault, read) in FAULTS {
        let (sim, mut bus) = Parallel::ks0066(lcd_16x2(), 4);
        bus.data(&[0x52]);
        bus.commands(&[0x80]);
        let mut i2c = sim.pcf8574(0x27, Wiring::COMMON, 100_000);
        fault(&sim);
        let [high, low] = [(); 2].map(|()| {
            let mut port = [0];
            i2c.write_read(0x27, &[0xF3, 0xF7], &mut port).unwrap();
            port[0] >> 4
        });
        assert_eq!(high << 4 | low, read);
    }
}

#[test]
fn an_open_line_reads_as_driven_where_a_stuck_one_does_not() {
    for (fault, high) in [(Sim::open_line as fn(&Sim, Line), false), (Sim::stick_high, true)] {
        let sim = Sim::new(lcd_16x2());
        fault(&sim, Line::D7);
        assert_eq!(sim.pin(Line::D7).is_high(), Ok(high));

        let sim = Sim::new(lcd_16x2());
        fault(&sim, Line::Rs);
        let mut port = [0];
        sim.pcf8574(0x27, Wiring::COMMON, 100_000).write_read(0x27, &[0], &mut port).unwrap();
        assert_eq!(port, [high.into()]);
    }
}

#[test]
fn a_dead_e_passes_nothing_and_a_dead_rw_turns_reads_into_writes() {
    let faults: [(Fault, u8); 3] = [
        (|sim| sim.stick_low(Line::E), b' '),
        (|sim| sim.open_line(Line::E), b' '),
        (|sim| sim.stick_low(Line::Rw), 0xFF),
    ];
    for (fault, stored) in faults {
        let (sim, mut bus) = Parallel::ks0066(lcd_16x2(), 8);
        fault(&sim);
        assert_eq!((bus.read(true), sim.ks0066(0).ddram(0)), (0xFF, Some(stored)));
    }
}

#[test]
fn a_bad_bit_outlasts_writes_and_power_cuts() {
    let sim = Sim::new(lcd_16x2());
    sim.stick_ddram_bit(0x41, 1, PinState::High);
    sim.stick_cgram_bit(0x09, 4, PinState::Low);
    sim.power_cycle();
    let mut bus = Parallel::new(&sim, 4);
    bus.start_ks0066();
    assert_eq!(text(&sim), ["", " \""]);
    bus.data_at(0x40, b"AAA");
    bus.commands(&[0x48]);
    bus.data(&[0x1F; 2]);
    bus.commands(&[0x48]);
    assert_eq!((text(&sim)[1].as_str(), bus.read(true), bus.read(true)), ("ACA", 0x1F, 0x0F));
    sim.repair();
    bus.data_at(0x40, b"AAA");
    assert_eq!(text(&sim)[1], "AAA");
}

#[test]
fn the_other_chips_can_have_bad_bits_too() {
    fn check((sim, mut bus): (Sim, impl Bus)) {
        sim.stick_ddram_bit(0x31, 1, PinState::High);
        bus.data_at(0x30, b"AAA");
        assert_eq!(text(&sim)[0], "ACA");
    }
    check(lit_ks0094(2));
    check(lit_ks0090i(2));
}

#[test]
#[should_panic(expected = "no bit 0 at 28h")]
fn a_bad_bit_needs_a_cell() {
    Sim::new(lcd_16x2()).stick_ddram_bit(0x28, 0, PinState::High);
}
