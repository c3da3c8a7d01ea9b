//! US2066 on I2C and SSD1803A on SPI: text and every call of their own

#![no_std]
#![no_main]

use core::hint::black_box;

use char_lcd::bus::{Bus, NativeI2c, StartByteSpi};
use char_lcd::chip::solomon::{Fade, Panel, Solomon, Ssd1803a, TallRow, Us2066, View};
use char_lcd::{CharLcd, Error};
use char_lcd_size::{Delay, Wire, program, programs::print};

fn shared<B: Bus>(lcd: &mut CharLcd<B, Solomon<impl Panel>, Delay>) -> Result<(), Error<B::Error>> {
    lcd.set_view(black_box(View::Turned))?;
    lcd.set_tall_row(black_box(TallRow::First))?;
    lcd.set_contrast(black_box(40))?;
    print(lcd)?;
    lcd.sleep()?;
    lcd.wake()?;
    lcd.power_off()
}

program!({
    let mut oled = CharLcd::new(NativeI2c::new(Wire, 0x3C), Us2066::NHD_0420CW, Delay);
    let mut lcd = CharLcd::new(StartByteSpi::new(Wire), Ssd1803a::DOGS164, Delay);
    black_box(shared(&mut lcd).is_ok());
    oled.set_fade(black_box(Fade::Out { step_frames: 8 })).and_then(|()| shared(&mut oled))
});
