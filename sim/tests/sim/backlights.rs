//! Backlights on an LED driver or a PWM channel.

use char_lcd_sim::*;
use embedded_hal::i2c::I2c as _;
use embedded_hal::pwm::SetDutyCycle;

use crate::rig::*;

struct Board {
    sim: Sim,
    address: u8,
}

impl Board {
    fn new(chip: BacklightChip, address: u8) -> Self {
        let sim = Sim::new(Aip31068::new(Panel::new(16, 2)));
        sim.fit_backlight(chip);
        Self { sim, address }
    }

    fn pca9633() -> Self {
        Self::new(BacklightChip::Pca9633(0x62), 0x62)
    }

    fn levels_after(&self, writes: &[&[u8]]) -> [u8; 3] {
        for bytes in writes {
            self.sim.i2c(400_000).write(self.address, bytes).unwrap();
            wait(&self.sim, MS);
        }
        self.sim.backlight().levels()
    }
}

#[test]
fn a_pca9633_changes_its_light_only_while_awake() {
    let board = Board::pca9633();
    assert_eq!(board.levels_after(&[&[0x08, 0xAA], &[0xA2, 30, 20, 10]]), [0; 3]);
    assert_eq!(board.levels_after(&[&[0x00, 0x00]]), [10, 20, 30]);
    assert_eq!(board.levels_after(&[&[0x00, 0x10], &[0x08, 0x00]]), [10, 20, 30]);
    board.sim.assert_no_violations();
    board.sim.power_cycle();
    assert_eq!(board.levels_after(&[&[0x08, 0x55]]), [0; 3]);
    board.sim.unplug();
    assert_eq!(board.sim.i2c(100_000).write(0x62, &[0]), Err(Error::AddressRefused));
}

#[test]
fn ledout_group_dimming_and_inversion_shape_each_channel() {
    let board = Board::pca9633();
    board.levels_after(&[&[0x00, 0x00], &[0x82, 100, 100, 100, 0, 51]]);
    assert_eq!(board.levels_after(&[&[0x08, 0b11_10_01]]), [20, 100, 255]);
    assert_eq!(board.levels_after(&[&[0x08, 0b00_10_01], &[0x01, 0x10]]), [255, 155, 0]);
}

#[test]
fn outputs_change_on_stop_unless_och_is_set() {
    for (mode2, before_stop) in [(0x00, 0), (0x08, 255)] {
        let board = Board::pca9633();
        board.levels_after(&[&[0x80, 0x00, mode2]]);
        let mut i2c = board.sim.i2c(400_000);
        cancel_at(3, embedded_hal_async::i2c::I2c::write(&mut i2c, 0x62, &[0x08, 0x55, 0x55]));
        assert_eq!(board.sim.backlight().levels(), [before_stop; 3]);
    }
}

#[test]
fn the_pointer_rolls_over_as_the_sheet_shows() {
    let board = Board::pca9633();
    let mut i2c = board.sim.i2c(400_000);
    let mut registers = [0; 15];
    board.levels_after(&[&[0x02, 0x22]]);
    i2c.write_read(0x62, &[0xE8], &mut registers).unwrap();
    assert_eq!(registers, [0, 0xE2, 0xE4, 0xE8, 0xE0, 0xF1, 0x05, 0x22, 0, 0, 0, 0xFF, 0, 0x22, 0]);
    assert_eq!(i2c.write(0x62, &[0x0D]), Err(Error::ByteRefused));
}

#[test]
fn a_pca9633_answers_all_call_until_that_is_switched_off() {
    let mut i2c = Board::pca9633().sim.i2c(400_000);
    assert_eq!(i2c.write(0x71, &[0]), Err(Error::AddressRefused));
    assert_eq!(i2c.write(0x70, &[0x00, 0x08]), Ok(()));
    assert_eq!([0x70, 0x71].map(|group| i2c.write(group, &[0]).is_ok()), [false, true]);
}

#[test]
fn an_sgm31323_glows_until_its_channel_is_off() {
    let board = Board::new(BacklightChip::Sgm31323, 0x30);
    assert_eq!(
        board.levels_after(&[&[0, 7], &[4, 0x15], &[6, 10], &[7, 20], &[8, 0]]),
        [10, 20, 1]
    );
    assert_eq!(board.levels_after(&[&[4, 0x05]]), [10, 20, 0]);
    board.sim.assert_no_violations();
    board.sim.i2c(400_000).write(0x30, &[0, 7]).unwrap();
    assert_eq!(board.levels_after(&[&[4, 0x15]]), [0; 3]);
    assert_eq!(broken(&board.sim), [Rule::BacklightWait]);
}

#[test]
fn an_sn3193_shows_what_was_latched_while_it_is_enabled() {
    let board = Board::new(BacklightChip::Sn3193, 0x6B);
    assert_eq!(board.levels_after(&[&[4, 30], &[6, 10], &[7, 0]]), [0; 3]);
    assert_eq!(board.levels_after(&[&[0, 0x20], &[5, 20]]), [10, 0, 30]);
    assert_eq!(board.levels_after(&[&[4, 40, 50], &[7, 0]]), [10, 20, 40]);
    assert_eq!(broken(&board.sim), [Rule::BacklightProtocol]);
    assert_eq!(board.levels_after(&[&[0x2F, 0]]), [0; 3]);
}

#[test]
fn a_pwm_channel_dims_and_fails_without_effect() {
    let sim = Sim::new(lcd_16x2());
    let mut pwm = sim.pwm(1000);
    assert!(!sim.backlight().is_on());
    pwm.set_duty_cycle_percent(20).unwrap();
    sim.fail_operation(0);
    assert_eq!(pwm.set_duty_cycle(1), Err(Error::Pin));
    assert_eq!(pwm.set_duty_cycle(1001), Err(Error::DutyTooLarge));
    assert_eq!((sim.backlight_duty(), sim.backlight().levels()), (Some(200), [51; 3]));
}
