//! The WS0010 OLED.

use std::time::Duration;

use char_lcd_sim::*;

use crate::rig::*;

fn oled() -> Ws0010 {
    Ws0010::new(Panel::new(16, 2))
}

fn lit(chip: Ws0010) -> (Sim, Parallel) {
    let sim = Sim::new(chip);
    let mut bus = Parallel::new(&sim, 4);
    bus.pause = 6200 * US;
    bus.start_ks0066();
    (sim, bus)
}

#[test]
fn only_clear_takes_time() {
    let (sim, mut bus) = lit(oled());
    bus.pause = 0;
    bus.commands(&[0x02, 0x01]);
    sim.assert_no_violations();
    bus.data(b"A");
    assert_eq!(sim.violations()[0].needed(), Some(Duration::from_micros(6200)));
}

#[test]
fn every_function_set_picks_the_font_bank() {
    let (sim, mut bus) = lit(oled());
    bus.data(b"A\xB1");
    for (function, bank, shown) in
        [(0x29, 1, "A±"), (0x2A, 2, "AЯ"), (0x2B, 3, "A¨"), (0x28, 0, "Aｱ")]
    {
        bus.commands(&[function]);
        assert_eq!((sim.ws0010().font_bank(), text(&sim)[0].as_str()), (bank, shown));
    }
}

#[test]
fn text_needs_character_mode_and_power() {
    let (sim, mut bus) = lit(oled());
    bus.data(b"A");
    for (instruction, shown) in [(0x13, ""), (0x1F, ""), (0x17, "A"), (0x1C, " A")] {
        bus.commands(&[instruction]);
        assert_eq!(text(&sim)[0], shown);
    }
}

#[test]
fn rows_span_64_addresses() {
    let (sim, mut bus) = lit(oled());
    bus.data_at(0x3F, b"AB");
    bus.commands(&[0x1C]);
    assert_eq!(text(&sim), ["A", " B"]);
    sim.assert_no_violations();
}

#[test]
fn five_zero_nibbles_mend_either_phase() {
    for (strays, zeros, mended) in [(0, 5, true), (1, 5, true), (1, 4, false), (1, 0, false)] {
        let (sim, mut bus) = lit(oled().with_sticky_bus_width());
        (0..strays).for_each(|_| bus.transfer(false, 0x80));
        (0..zeros).for_each(|_| bus.transfer(false, 0x00));
        bus.start_ks0066();
        bus.data(b"A");
        assert_eq!(text(&sim)[0] == "A", mended, "{strays} {zeros}");
    }
}
