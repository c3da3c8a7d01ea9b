//! The KS0073's four-line mode.

use char_lcd_sim::*;

use crate::rig::*;

fn after(instructions: &[u8]) -> (Sim, Parallel) {
    let sim = Sim::new(Ks0073::new(20));
    let mut bus = Parallel::new(&sim, 4);
    bus.start_ks0066();
    bus.commands(instructions);
    (sim, bus)
}

#[test]
fn either_known_sequence_gives_four_rows() {
    for sequence in [[0x2C, 0x09, 0x28], [0x24, 0x09, 0x20]] {
        let (sim, mut bus) = after(&sequence);
        for (address, row) in [(0x00, b"a"), (0x20, b"b"), (0x40, b"c"), (0x60, b"d")] {
            bus.data_at(address, row);
        }
        assert_eq!(text(&sim), ["a", "b", "c", "d"]);
        assert!(sim.ks0073().is_four_line() && !sim.ks0073().is_extended());
        sim.assert_no_violations();
        bus.data_at(0x14, b"x");
        assert_eq!(broken(&sim), [Rule::InvalidDdramAddress]);
    }
}

#[test]
fn without_re_09h_is_display_control() {
    let (sim, _) = after(&[0x09]);
    assert!(!sim.ks0073().is_four_line() && !sim.ks0066(0).control().display());
}

#[test]
fn an_address_set_needs_re_clear() {
    let (sim, _) = after(&[0x2C, 0x09, 0xA0]);
    assert_eq!(
        (broken(&sim), sim.ks0066(0).address_counter()),
        (vec![Rule::UndefinedInstruction], 0)
    );
}
