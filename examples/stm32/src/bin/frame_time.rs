//! Logs how long a 20x4 frame takes by GPIO and by a PCF8574, on the HAL's timer delay.

#![no_std]
#![no_main]

use char_lcd::bus::{Bus, Parallel, Pcf8574};
use char_lcd::{CharLcd, Error, Geometry, chip::Ks0066};
use cortex_m::peripheral::DWT;
use defmt::{Display2Format, error, info, unwrap};
use embedded_hal::delay::DelayNs;
use stm32f4xx_hal::{pac, prelude::*, rcc::Config};

use char_lcd_stm32::CORE_MHZ;

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_20X4);
const I2C_HZ: u32 = 100_000;
const FRAME: [&str; 4] = [
    "Eighty cells, timed.",
    "abcdefghijklmnopqrst",
    "ABCDEFGHIJKLMNOPQRST",
    "01234567890123456789",
];

#[cortex_m_rt::entry]
fn main() -> ! {
    let (p, mut core) = unwrap!(pac::Peripherals::take().zip(cortex_m::Peripherals::take()));
    core.DCB.enable_trace();
    core.DWT.enable_cycle_counter();
    let mut rcc = p.RCC.freeze(Config::hsi().sysclk(CORE_MHZ.MHz()));
    let (a, b, c) = (p.GPIOA.split(&mut rcc), p.GPIOB.split(&mut rcc), p.GPIOC.split(&mut rcc));

    let data = (
        c.pc0.into_push_pull_output(),
        c.pc1.into_push_pull_output(),
        c.pc2.into_push_pull_output(),
        c.pc3.into_push_pull_output(),
    );
    let pins = Parallel::new(a.pa8.into_push_pull_output(), a.pa10.into_push_pull_output(), data);
    let i2c = p.I2C1.i2c((b.pb8, b.pb9), I2C_HZ.Hz(), &mut rcc);
    let backpack = Pcf8574::new(i2c, 0x27).with_clock_hz(I2C_HZ);

    let mut timer = p.TIM2.delay_us(&mut rcc);
    match frame_micros(CharLcd::new(pins, CHIP, &mut timer)) {
        Ok(micros) => info!("a frame by GPIO takes {} µs", micros),
        Err(error) => error!("GPIO: {}", error),
    }
    match frame_micros(CharLcd::new(backpack, CHIP, &mut timer)) {
        Ok(micros) => info!("a frame by PCF8574 takes {} µs", micros),
        Err(error) => error!("PCF8574: {}", Display2Format(&error)),
    }

    loop {
        timer.delay_ms(1000);
    }
}

fn frame_micros<B: Bus>(mut lcd: CharLcd<B, Ks0066, impl DelayNs>) -> Result<u32, Error<B::Error>> {
    lcd.init()?;
    let start = DWT::cycle_count();
    for (row, text) in (0..).zip(FRAME) {
        lcd.set_cursor(0, row)?;
        lcd.print(text)?;
    }
    Ok(DWT::cycle_count().wrapping_sub(start) / CORE_MHZ)
}
