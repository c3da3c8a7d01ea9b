//! A backlight on three pins or three PWM channels.

use char_lcd::bus::{
    BusOrPinError, Color, DimmerError, RgbDimmer, RgbPins, WithBacklight, WithReset,
};
use char_lcd::{CharLcd, Error, Geometry, Switch, asynch, chip::Ks0066};
use char_lcd_sim::{self as sim, Line, Panel, Pin, Pwm, Sim, block_on};

use crate::rig::{assert_shows, gpio};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);

fn display() -> Sim {
    Sim::new(sim::Ks0066::new(Panel::new(16, 2)))
}

fn pins(sim: &Sim) -> RgbPins<Pin, Pin, Pin> {
    RgbPins::new(sim.pin(Line::Red), sim.pin(Line::Green), sim.pin(Line::Blue))
}

/// A simulated display has one PWM channel, so each colour borrows a display of its own.
fn channels(max_duties: [u16; 3]) -> ([Sim; 3], RgbDimmer<Pwm, Pwm, Pwm>) {
    let sims = [display(), display(), display()];
    let [red, green, blue] = [0, 1, 2].map(|n| sims[n].pwm(max_duties[n]));
    (sims, RgbDimmer::new(red, green, blue))
}

#[test]
fn levels_reach_a_light_through_a_bus_that_is_wrapped_and_lent() {
    let sim = display();
    let mut bus =
        WithReset::new(WithBacklight::new(gpio(&sim), pins(&sim)), display().pin(Line::Reset));
    CharLcd::new(&mut bus, CHIP, sim.delay()).set_backlight_rgb([255, 0, 255]).unwrap();
    assert_eq!(sim.backlight().rgb(), [true, false, true]);
}

#[test]
fn three_pins_show_each_colour_and_keep_it_while_off_or_parked() {
    for common_anode in [false, true] {
        let sim = display();
        let bus = WithBacklight::new(gpio(&sim), pins(&sim));
        let bus = if common_anode { bus.inverted() } else { bus };
        let mut lcd = CharLcd::new(bus, CHIP, sim.delay());
        let lit = || sim.backlight().rgb().map(|high| u8::from(high != common_anode));
        lcd.print("RGB").unwrap();
        assert_eq!(sim.backlight().rgb(), [false; 3], "the pins start low, and stay so");
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(lit(), [1, 1, 1]);
        for (color, parts) in [
            (Color::Red, [1, 0, 0]),
            (Color::Green, [0, 1, 0]),
            (Color::Blue, [0, 0, 1]),
            (Color::Yellow, [1, 1, 0]),
            (Color::Magenta, [1, 0, 1]),
            (Color::Cyan, [0, 1, 1]),
            (Color::White, [1, 1, 1]),
        ] {
            lcd.set_backlight_color(color).unwrap();
            assert_eq!(lit(), parts, "{color:?}");
        }
        lcd.set_backlight(Switch::Off).unwrap();
        assert_eq!(lit(), [0, 0, 0]);
        lcd.set_backlight_rgb([1, 0, 254]).unwrap();
        assert_eq!(lit(), [1, 0, 1]);
        assert_shows(&sim, &["RGB"]);
        lcd.park_lines().unwrap();
        assert_eq!(lit(), [0, 0, 0]);
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(lit(), [1, 0, 1]);
    }
}

#[test]
fn three_channels_dim_each_on_its_own_scale() {
    let full = [1000, 255, 65535];
    for common_anode in [false, true] {
        let (sim, (colours, dimmer)) = (display(), channels(full));
        let bus = WithBacklight::new(gpio(&sim), dimmer);
        let bus = if common_anode { bus.inverted() } else { bus };
        let mut lcd = asynch::CharLcd::new(bus, CHIP, sim.delay());
        let lit = || {
            let duty = |n: usize| colours[n].backlight_duty().unwrap();
            [0, 1, 2].map(|n| if common_anode { full[n] - duty(n) } else { duty(n) })
        };
        block_on(async {
            lcd.set_backlight(Switch::On).await.unwrap();
            assert_eq!(lit(), full);
            lcd.set_backlight_color(Color::Yellow).await.unwrap();
            assert_eq!(lit(), [1000, 255, 0]);
            // One, two and three fifths.
            lcd.set_backlight_rgb([51, 102, 153]).await.unwrap();
            assert_eq!(lit(), [200, 102, 39321]);
            lcd.set_backlight(Switch::Off).await.unwrap();
            assert_eq!(lit(), [0; 3]);
            lcd.set_backlight(Switch::On).await.unwrap();
            assert_eq!(lit(), [200, 102, 39321]);
            lcd.park_lines().await.unwrap();
            assert_eq!(lit(), [0; 3]);
        });
        sim.assert_no_violations();
    }
}

#[test]
fn a_bad_pin_loses_no_colour_and_keeps_no_other_lit() {
    for (index, line) in [Line::Red, Line::Green, Line::Blue].into_iter().enumerate() {
        let sim = display();
        let mut lcd = CharLcd::new(WithBacklight::new(gpio(&sim), pins(&sim)), CHIP, sim.delay());
        lcd.set_backlight(Switch::On).unwrap();
        sim.break_pin(line);
        let failure = Err(Error::Bus(BusOrPinError::Pin(sim::Error::Pin)));
        assert_eq!(lcd.set_backlight_rgb([255, 0, 0]), failure);
        assert_eq!(lcd.park_lines(), failure);
        assert_eq!(sim.backlight().rgb(), [0, 1, 2].map(|n| n == index));
        sim.repair();
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(sim.backlight().rgb(), [true; 3]);
    }
}

#[test]
fn a_bad_channel_loses_no_colour_and_keeps_no_other_lit() {
    for bad in 0..3 {
        let (sim, (colours, dimmer)) = (display(), channels([255; 3]));
        let mut lcd = CharLcd::new(WithBacklight::new(gpio(&sim), dimmer), CHIP, sim.delay());
        let duties = || colours.each_ref().map(|colour| colour.backlight_duty().unwrap());
        lcd.set_backlight_rgb([7; 3]).unwrap();
        colours[bad].break_pin(Line::Backlight);
        let failure = Err(Error::Bus(BusOrPinError::Pin(DimmerError(sim::Error::Pin))));
        assert_eq!(lcd.set_backlight_rgb([9; 3]), failure);
        assert_eq!(lcd.set_backlight(Switch::Off), failure);
        assert_eq!(duties(), [0, 1, 2].map(|n| if n == bad { 7 } else { 0 }));
        colours[bad].repair();
        lcd.set_backlight(Switch::On).unwrap();
        assert_eq!(duties(), [7; 3]);
    }
}

#[test]
fn a_colour_passes_through_a_reset_pin_and_the_pins_come_back_in_order() {
    use embedded_hal::digital::OutputPin;

    let sim = display();
    let bus = WithReset::new(WithBacklight::new(gpio(&sim), pins(&sim)), sim.pin(Line::Reset));
    let mut lcd = asynch::CharLcd::new(bus, CHIP, sim.delay());
    block_on(lcd.set_backlight_color(Color::Cyan)).unwrap();
    assert_eq!(sim.backlight().rgb(), [false, true, true]);
    let (mut red, mut green, _blue) = lcd.release().0.release().0.release().1.release();
    red.set_high().and(green.set_low()).unwrap();
    assert_eq!(sim.backlight().rgb(), [true, false, true]);
}
