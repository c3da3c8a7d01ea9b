//! A three-row KS0090i on its own I2C interface, async. It steps through the contrast levels,
//! so that you can pick one for your glass.

#![no_std]
#![no_main]

use char_lcd::Error;
use char_lcd::asynch::{Bus, CharLcd};
use char_lcd::bus::{NativeI2c, WithReset};
use char_lcd::chip::ks0090i::{Ks0090i, Lines};
use char_lcd_rp2040 as _;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::i2c::{Config, I2c, InterruptHandler};
use embassy_rp::peripherals::I2C0;
use embassy_time::{Delay, Timer};

/// As the board straps A6-A0.
const ADDRESS: u8 = 0x3E;

embassy_rp::bind_interrupts!(struct Irqs {
    I2C0_IRQ => InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let p = embassy_rp::init(Default::default());
    let res = Output::new(p.PIN_21, Level::High);
    let mut config = Config::default();
    config.frequency = 400_000;
    let i2c = I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, config);

    let bus = WithReset::new(NativeI2c::new(i2c, ADDRESS), res);
    let mut lcd = CharLcd::new(bus, Ks0090i::new(Lines::Three), Delay);

    loop {
        if let Err(error) = sweep_contrast(&mut lcd).await {
            defmt::error!("display: {}", error);
            Timer::after_secs(1).await;
        }
    }
}

async fn sweep_contrast<B: Bus>(
    lcd: &mut CharLcd<B, Ks0090i, Delay>,
) -> Result<(), Error<B::Error>> {
    lcd.init().await?;
    lcd.print("KS0090i\non I2C").await?;
    for level in 0..=lcd.max_contrast() {
        // At the weakest levels the glass cannot be read.
        defmt::info!("contrast {}", level);
        lcd.set_contrast(level).await?;
        lcd.set_icons([level]).await?;
        lcd.set_cursor(0, 2).await?;
        write!(lcd, "contrast {level:>3}").await?;
        Timer::after_millis(500).await;
    }
    Ok(())
}
