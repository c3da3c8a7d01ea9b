//! The AiP31068, against its sheet of 2012-03.

use std::time::Duration;

use char_lcd_sim::*;
use embedded_hal::i2c::I2c as _;

use crate::rig::*;

fn grove() -> Aip31068 {
    Aip31068::new(Panel::new(16, 2))
}

fn lit(oscillator_khz: u32) -> (Sim, Paced<Native>) {
    let (sim, mut bus) = on_i2c(grove().with_oscillator_khz(oscillator_khz));
    bus.commands(&[0x28, 0x0C, 0x01, 0x06]);
    (sim, bus)
}

#[test]
fn control_bytes_govern_one_byte_or_the_rest() {
    let (sim, mut bus) = lit(270);
    bus.1.0.write(0x3E, b"\xC0A\x80\xC1\x40\x80C").unwrap();
    assert_eq!(text(&sim)[0], "A");
    assert_eq!([0x41, 0x42].map(|address| sim.ks0066(0).ddram(address)), [Some(0x80), Some(b'C')]);
    sim.assert_no_violations();
}

#[test]
fn a_burst_that_is_too_fast_is_acknowledged_and_loses_bytes() {
    // Nine clocks against 43 µs at 270 kHz.
    for (khz, clock_hz, shown) in
        [(190, 147_000, "ABCD"), (190, 148_000, "AC"), (270, 209_000, "ABCD"), (270, 400_000, "AC")]
    {
        let (sim, _) = lit(khz);
        assert_eq!(sim.i2c(clock_hz).write(0x3E, b"\x40ABCD"), Ok(()));
        assert_eq!(text(&sim)[0], shown);
        assert_eq!(broken(&sim), vec![Rule::Busy; 4 - shown.len()]);
    }
}

#[test]
fn clear_takes_its_time() {
    let (sim, mut bus) = lit(270);
    bus.1.commands(&[0x01, 0x80]);
    assert_eq!(sim.violations()[0].needed(), Some(Duration::from_micros(1530)));
}

#[test]
fn bytes_are_lost_until_the_power_on_time() {
    let slow = grove().with_power_on_time(Duration::from_millis(50));
    for (chip, ms, lost) in [(grove(), 14, true), (grove(), 15, false), (slow, 49, true)] {
        let sim = Sim::new(chip);
        wait(&sim, ms * MS);
        Native(sim.i2c(400_000)).commands(&[0x28]);
        assert_eq!(sim.ks0066(0).is_two_line(), !lost);
        assert_eq!(broken(&sim), vec![Rule::PowerOnWait; lost.into()]);
    }
}

#[test]
fn it_takes_only_writes_to_3e_at_up_to_400_khz() {
    let (sim, _) = lit(270);
    assert_eq!(sim.i2c(400_000).write(0x3F, &[0]), Err(Error::AddressRefused));
    sim.i2c(401_000).read(0x3E, &mut [0]).unwrap();
    assert_eq!(broken(&sim), [Rule::I2cTooFast, Rule::UnexpectedRead]);
}
