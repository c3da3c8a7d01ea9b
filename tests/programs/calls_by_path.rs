//! Firmware that names methods by path, as a table of actions does. Such a name compiles only while
//! `CharLcd` has one method of that name, whatever its bus and its chip.

use char_lcd::bus::{LedDriver, NativeI2c, WithLedDriver};
use char_lcd::{CharLcd, Geometry, asynch, chip::Aip31068};
use char_lcd_sim::{self as sim, BacklightChip, Panel, Sim, block_on};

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
