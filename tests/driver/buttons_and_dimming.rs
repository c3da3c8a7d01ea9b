//! The RGB shield's buttons, and a backlight on PWM.

use char_lcd::bus::{BusOrPinError, Buttons, Dimmer, DimmerError, Mcp23017, WithBacklight};
use char_lcd::{CharLcd, Error, Geometry, InputError, Switch, asynch, chip::Ks0066};
use char_lcd_sim::{self as sim, Panel, Sim, Wiring, block_on};
use embedded_hal::digital::PinState;

use crate::rig::{assert_shows, gpio};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);

fn display() -> Sim {
    Sim::new(sim::Ks0066::new(Panel::new(16, 2)))
}

fn shield(sim: &Sim) -> Mcp23017<sim::I2c> {
    let wiring = Wiring::ADAFRUIT_RGB_SHIELD.with_buttons(&[0, 1, 2, 3, 4]);
    Mcp23017::new(sim.mcp23017(0x20, wiring, 400_000), 0x20)
}

#[test]
fn each_button_reads_between_prints() {
    let sim = display();
    let mut lcd = CharLcd::new(shield(&sim), CHIP, sim.delay());
    assert_eq!(lcd.read_buttons(), Ok(Buttons::empty()));
    let buttons = [Buttons::SELECT, Buttons::RIGHT, Buttons::DOWN, Buttons::UP, Buttons::LEFT];
    for (bit, button) in (0..).zip(buttons) {
        sim.press(bit);
        lcd.print("a").unwrap();
        assert_eq!(lcd.read_buttons(), Ok(button));
        sim.release(bit);
    }
    assert_shows(&sim, &["aaaaa"]);
}

#[test]
fn buttons_and_display_come_back_after_a_loss_of_power() {
    let sim = display();
    let mut lcd = asynch::CharLcd::new(shield(&sim), CHIP, sim.delay());
    block_on(async {
        lcd.init().await.unwrap();
        sim.unplug();
        assert_eq!(lcd.read_buttons().await, Err(Error::Bus(sim::Error::AddressRefused)));
        sim.plug_in();
        [0, 3].into_iter().for_each(|bit| sim.press(bit));
        assert_eq!(format!("{:?}", lcd.read_buttons().await.unwrap()), "Buttons(SELECT | UP)");
        lcd.print("back").await.unwrap();
    });
    assert_shows(&sim, &["back"]);
}

#[test]
fn a_button_that_is_an_output_is_refused() {
    let sim = display();
    let bus = shield(&sim).with_spare_output(4, PinState::High).unwrap();
    let buttons = CharLcd::new(bus, CHIP, sim.delay()).read_buttons();
    assert_eq!((buttons, sim.operations()), (Err(InputError::BitUsedTwice.into()), 0));
}

#[test]
fn brightness_is_a_share_of_the_duty_that_off_and_on_keep() {
    for inverted in [false, true] {
        let sim = display();
        let bus = WithBacklight::new(gpio(&sim), Dimmer::new(sim.pwm(1000)));
        let mut lcd = CharLcd::new(if inverted { bus.inverted() } else { bus }, CHIP, sim.delay());
        let lit = || sim.backlight_duty().map(|duty| if inverted { 1000 - duty } else { duty });
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(lit(), Some(1000));
        for (brightness, duty) in [(0, 0), (255, 1000), (51, 200)] {
            lcd.set_brightness(brightness).unwrap();
            assert_eq!(lit(), Some(duty));
        }
        lcd.set_backlight(Switch::Off).unwrap();
        assert_eq!(lit(), Some(0));
        sim.fail_operation(0);
        let failure = Error::Bus(BusOrPinError::Pin(DimmerError(sim::Error::Pin)));
        assert_eq!(lcd.set_brightness(255), Err(failure));
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(lit(), Some(200));
        lcd.park_lines().unwrap();
        assert_eq!(lit(), Some(0));
    }
}

#[test]
fn a_coarse_or_a_fine_channel_is_dark_or_full_only_at_the_ends() {
    for (max, duties) in [(10, [0, 1, 9, 10]), (u16::MAX, [0, 257, 65278, 65535])] {
        let sim = display();
        let bus = WithBacklight::new(gpio(&sim), Dimmer::new(sim.pwm(max)));
        let mut lcd = asynch::CharLcd::new(bus, CHIP, sim.delay());
        for (brightness, duty) in [0, 1, 254, 255].into_iter().zip(duties) {
            lcd.set_brightness(brightness).unwrap();
            assert_eq!(sim.backlight_duty(), Some(duty));
        }
    }
}
