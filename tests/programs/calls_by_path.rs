//! Firmware that names methods by path, as a table of actions does. Such a name compiles only while
//! `CharLcd` has one method of that name, whatever its bus and its chip.

use char_lcd::bus::{Bus, LedDriver, NativeI2c, Parallel, WithLedDriver};
use char_lcd::chip::{Aip31068, IconChip, Ks0094, St7032, ks0094::Lines, st703x::TallRow};
use char_lcd::{CharLcd, Error, Geometry, asynch};
use char_lcd_sim::{self as sim, BacklightChip, Panel, Sim, block_on};
use char_lcd_sim::{Delay, Interface, Line, St703xInterface};

#[test]
fn a_backlight_is_coloured() {
    let sim = Sim::new(sim::Aip31068::new(Panel::new(16, 2)));
    sim.fit_backlight(BacklightChip::Pca9633(0x62));
    let bus = || WithLedDriver::new(NativeI2c::new(sim.i2c(100_000), 0x3E), LedDriver::GroveV4);
    let chip = Aip31068::new(Geometry::LCD_16X2);

    let mut lcd = CharLcd::new(bus(), chip, sim.delay());
    CharLcd::set_backlight_rgb(&mut lcd, [255, 128, 0]).unwrap();
    assert_eq!(sim.backlight().levels(), [255, 128, 0]);

    let mut lcd = asynch::CharLcd::new(bus(), chip, sim.delay());
    block_on(asynch::CharLcd::set_backlight_rgb(&mut lcd, [0, 64, 255])).unwrap();
    assert_eq!(sim.backlight().levels(), [0, 64, 255]);
    sim.assert_no_violations();
}

fn show_after_a_nap<B: Bus, C: IconChip>(
    lcd: &mut CharLcd<B, C, Delay>,
    text: &str,
) -> Result<(), Error<B::Error>> {
    CharLcd::sleep(lcd)?;
    CharLcd::print(lcd, text)?;
    CharLcd::wake(lcd)
}

#[test]
fn a_display_sleeps_and_is_shut_down() {
    let sim = Sim::new(sim::Ks0094::new(2, Interface::M6800x4));
    let bus = Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut lcd = CharLcd::new(bus, Ks0094::new(Lines::Two), sim.delay());
    CharLcd::init_after_reset(&mut lcd).unwrap();
    show_after_a_nap(&mut lcd, "Awake").unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "Awake");
    CharLcd::power_off(&mut lcd).unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "");
    sim.assert_no_violations();
}

#[test]
fn a_row_is_made_tall() {
    let sim = Sim::new(sim::St703x::st7032(16, 2, St703xInterface::I2c(0x3E)));
    let bus = NativeI2c::new(sim.i2c(100_000), 0x3E);
    let mut lcd = CharLcd::new(bus, St7032::WO1602I_3V, sim.delay());
    CharLcd::set_tall_row(&mut lcd, TallRow::First).unwrap();
    assert_ne!(sim.glass().row_height(0), sim::RowHeight::Normal);
    sim.assert_no_violations();
}
