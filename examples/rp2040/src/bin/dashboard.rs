//! An async dashboard on a 20x4 KS0066 behind a PCF8574 backpack.
//!
//! Each frame is drawn whole into a buffer, and only what changed is sent. Unplug the display and
//! plug it in again: the next repaint brings it back.

#![no_std]
#![no_main]

use char_lcd::asynch::CharLcd;
use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::font;
use char_lcd::{Geometry, InputError, bus::Pcf8574, chip::Ks0066};
use char_lcd_rp2040 as _;
use embassy_executor::Spawner;
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_time::{Delay, Duration, Ticker};

const FRAMES_PER_SECOND: u32 = 5;
const FRAMES_PER_REPAINT: u32 = 2 * FRAMES_PER_SECOND;

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let config = i2c::Config::default();
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, config);

    let bus = Pcf8574::new(i2c, 0x27).with_clock_hz(config.frequency);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), Delay);
    let mut screen = Screen::new().with_fonts(&[font::LATIN]);

    let mut ticker = Ticker::every(Duration::from_hz(FRAMES_PER_SECOND.into()));
    for frame in (0..=u32::MAX).cycle() {
        defmt::unwrap!(draw(&mut screen, frame), "the layout does not fit the screen");
        let sent = if frame.is_multiple_of(FRAMES_PER_REPAINT) {
            lcd.repaint(&mut screen).await
        } else {
            lcd.flush(&mut screen).await
        };
        if let Err(error) = sent {
            defmt::error!("frame {}: {}", frame, error);
        }
        ticker.next().await;
    }
}

fn draw(screen: &mut Screen<20, 4>, frame: u32) -> Result<(), InputError> {
    // Stands in for a measurement.
    let percent = frame.wrapping_mul(6) % 100;
    let seconds = frame / FRAMES_PER_SECOND;

    screen.big_digits(Span::new(0, 0, 7), Align::Right, percent)?;
    screen.field(Span::new(8, 0, 12), Align::Right, "Łódź 21°C")?;
    screen.field(Span::new(8, 1, 1), Align::Left, '%')?;
    screen.field(Span::new(9, 1, 11), Align::Right, format_args!("up {seconds} s"))?;
    screen.bar(Span::new(0, 2, 20), percent, 100)?;
    screen.marquee(Span::new(0, 3, 20), "char-lcd on a Raspberry Pi Pico", frame)
}
