//! What the manual tells the owners of certain modules to do, and why.

use std::time::Duration;

use char_lcd::bus::{Bus, Mcp23017, WithBacklight, WithReset, protocol::M6800};
use char_lcd::chip::st703x::{GlyphSlots, St703x};
use char_lcd::chip::{Compatible, Ks0066, ks0066::Timing};
use char_lcd::{CharLcd, Geometry, InputError, Switch};
use char_lcd_sim::{self as sim, CgramStrap, Line, Panel, Polarity, Sim, St703xInterface, Wiring};
use embedded_hal::{delay::DelayNs, digital::PinState};

use crate::rig::{HEART, assert_shows, gpio, m6800, started};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);

fn ks0066() -> Sim {
    Sim::new(sim::Ks0066::new(Panel::new(16, 2)))
}

fn st7036() -> sim::St703x {
    sim::St703x::st7036(16, 2, St703xInterface::Parallel)
}

#[test]
fn a_keypad_shields_light_works_on_an_open_drain_pin_that_only_its_own_calls_touch() {
    let sim = ks0066();
    let bus = WithBacklight::new(gpio(&sim), sim.open_drain_pin(Line::Backlight));
    let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
    for light in [Switch::Off, Switch::On, Switch::Off] {
        lcd.set_backlight(light).and_then(|()| lcd.init()).unwrap();
        assert_eq!(sim.backlight().is_on(), light == Switch::On);
    }
}

#[test]
fn a_clone_of_the_rgb_shield_is_dark_until_a5_is_driven_low() {
    let sim = ks0066();
    let wiring = Wiring::new(15, 13, [12, 11, 10, 9]).with_rw(14);
    let i2c = sim.mcp23017(0x20, wiring.with_backlight(5, Polarity::ActiveLow), 400_000);
    let shield = || Mcp23017::new(i2c.clone(), 0x20);
    CharLcd::new(shield(), CHIP, sim.delay()).set_backlight(Switch::On).unwrap();
    assert!(!sim.backlight().is_on());

    let bus = shield().with_spare_output(5, PinState::Low).unwrap();
    let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
    lcd.print("clone").and_then(|()| lcd.read_buttons()).unwrap();
    assert!(sim.backlight().is_on());
    lcd.set_spare_output(5, PinState::High).unwrap();
    assert!(!sim.backlight().is_on());
    assert_shows(&sim, &["clone"]);
}

#[test]
fn the_recipe_for_a_ws0010_sends_nothing_for_500_ms() {
    assert!(include_str!("../../docs/ks0066.md").contains(".with_power_on_ms(500)"));
    let timing = Timing::SAFE.with_power_on_ms(500).with_clear_us(6200);
    let chip = Compatible::new(CHIP.with_timing(timing), &[0x28, 0x17]).with_zero_nibbles(5);
    let sim = Sim::new(sim::Ws0010::new(Panel::new(16, 2)));
    CharLcd::new(gpio(&sim), chip, sim.delay()).print("OLED").unwrap();
    let is_strobe = |(_, event): &(_, _)| *event == sim::WireEvent::Set(Line::E, true);
    let (first_strobe, _) = sim.trace().into_iter().find(is_strobe).unwrap();
    assert!(first_strobe >= Duration::from_millis(500));
    assert_shows(&sim, &["OLED"]);
}

#[test]
fn an_aqm0802_with_six_slots_shows_arrows_until_the_driver_is_told() {
    let model = || sim::St703x::st7032(8, 2, St703xInterface::Parallel);
    let (sim, mut lcd) = started(model().with_cgram_strap(CgramStrap::Six), St703x::AQM0802_3V);
    (6..8).try_for_each(|slot| lcd.define_glyph(slot, &HEART)).unwrap();
    lcd.print("\x06\x07").unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "↓→");

    let chip = St703x::AQM0802_3V.with_glyph_slots(GlyphSlots::Six);
    let mut lcd = CharLcd::new(gpio(&sim), chip, sim.delay());
    assert_eq!(lcd.define_glyph(6, &HEART), Err(InputError::Slot.into()));
    lcd.define_glyph(5, &HEART).and_then(|()| lcd.print("\x05")).unwrap();
    assert_eq!(sim.glass().dots(0, 0), HEART);
}

#[test]
fn icons_are_given_after_take_over_since_before_it_they_clear_the_text() {
    for (icons_first, rows) in [(false, &["kept"][..]), (true, &[])] {
        let (sim, mut old) = started(st7036(), St703x::DOGM162_3V);
        old.print("kept").and_then(|()| old.set_icons([0, 1])).unwrap();
        let mut lcd = CharLcd::new(gpio(&sim), St703x::DOGM162_3V, sim.delay());
        if icons_first {
            lcd.set_icons([0, 1]).and_then(|()| lcd.take_over()).unwrap();
        } else {
            lcd.take_over().and_then(|()| lcd.set_icons([0, 1])).unwrap();
        }
        lcd.set_icon(2, Switch::On).unwrap();
        assert_eq!(sim.glass().icons(), [0, 1, 2]);
        assert_shows(&sim, rows);
    }
}

#[test]
fn a_display_o_tron_shows_nothing_until_its_reset_pin_is_high() {
    use char_lcd::bus::Serial;
    use embedded_hal::digital::OutputPin;

    let sim = Sim::new(sim::St703x::st7036(16, 3, St703xInterface::Spi));
    let mut reset = sim.pin(Line::Reset);
    reset.set_low().unwrap();
    let (spi, chip) =
        (|| Serial::new(sim.spi(1_000_000), sim.pin(Line::Rs)), St703x::DISPLAY_O_TRON_3V);
    CharLcd::new(spi(), chip, sim.delay()).print("lost").unwrap();
    assert_eq!(sim.rows().concat().trim(), "");
    sim.take_violations();
    CharLcd::new(WithReset::new(spi(), reset), chip, sim.delay()).print("HAT").unwrap();
    assert_shows(&sim, &["HAT"]);
}

/// A delay in one of whose calls noise hits E.
struct Noisy {
    sim: Sim,
    calls_before: Option<u32>,
}

impl DelayNs for Noisy {
    fn delay_ns(&mut self, ns: u32) {
        self.sim.delay().delay_ns(ns);
        if self.calls_before == Some(0) {
            self.sim.stray_strobe();
        }
        self.calls_before = self.calls_before.and_then(|calls| calls.checked_sub(1));
    }
}

/// Whether noise at any wait of a `set_contrast` leaves the booster of a 5 V module on.
fn noise_can_start_the_booster<B>(bus: fn(&Sim) -> B) -> bool
where
    B: Bus<Protocol = M6800, Error: std::fmt::Debug>,
{
    (0..16).flat_map(|contrast| (0..40).map(move |wait| (contrast, wait))).any(
        |(contrast, wait)| {
            let sim = Sim::new(st7036().with_supply_millivolts(5000));
            let delay = Noisy { sim: sim.clone(), calls_before: None };
            let mut lcd = CharLcd::new(bus(&sim), St703x::DOGM162_5V, delay);
            lcd.init().unwrap();
            lcd.delay_mut().calls_before = Some(wait);
            lcd.set_contrast(contrast).unwrap();
            sim.st703x().is_booster_on()
        },
    )
}

#[test]
fn noise_switches_the_booster_on_with_four_bits_and_not_with_eight() {
    assert!(noise_can_start_the_booster(gpio));
    assert!(!noise_can_start_the_booster(|sim| m6800(sim, sim.data8())));
}
