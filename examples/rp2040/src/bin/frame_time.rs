//! Logs how long a 20x4 frame takes by GPIO and by a PCF8574.

#![no_std]
#![no_main]

use char_lcd::bus::{Bus, Parallel, Pcf8574};
use char_lcd::{CharLcd, Error, Geometry, chip::Ks0066};
use char_lcd_rp2040 as _;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::i2c::{Config, I2c};
use embassy_time::{Delay, Instant};

const FRAME: [&str; 4] = [
    "Eighty cells, timed.",
    "abcdefghijklmnopqrst",
    "ABCDEFGHIJKLMNOPQRST",
    "01234567890123456789",
];

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    let data = [
        Output::new(p.PIN_10, Level::Low),
        Output::new(p.PIN_11, Level::Low),
        Output::new(p.PIN_12, Level::Low),
        Output::new(p.PIN_13, Level::Low),
    ];
    let (rs, e) = (Output::new(p.PIN_6, Level::Low), Output::new(p.PIN_8, Level::Low));
    let chip = Ks0066::new(Geometry::LCD_20X4);
    let mut on_pins = CharLcd::new(Parallel::new(rs, e, data), chip, Delay);
    let config = Config::default();
    let i2c = I2c::new_blocking(p.I2C0, p.PIN_5, p.PIN_4, config);
    let backpack = Pcf8574::new(i2c, 0x27).with_clock_hz(config.frequency);

    report("GPIO", time_frame(&mut on_pins));
    report("PCF8574", time_frame(&mut CharLcd::new(backpack, chip, Delay)));
    loop {
        cortex_m::asm::wfi();
    }
}

fn report(bus: &str, outcome: Result<u64, impl defmt::Format>) {
    match outcome {
        Ok(micros) => defmt::info!("a frame by {} takes {} µs", bus, micros),
        Err(error) => defmt::error!("{}: {}", bus, error),
    }
}

fn time_frame<B: Bus>(lcd: &mut CharLcd<B, Ks0066, Delay>) -> Result<u64, Error<B::Error>> {
    lcd.init()?;
    let start = Instant::now();
    (0..).zip(FRAME).try_for_each(|(row, text)| {
        lcd.set_cursor(0, row)?;
        lcd.print(text)
    })?;
    Ok(start.elapsed().as_micros())
}
