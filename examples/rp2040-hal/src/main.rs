//! A control loop that keeps its period while it starts and redraws a 20x4 KS0066 on a PCF8574.

#![no_std]
#![no_main]

use core::fmt::Write;

use char_lcd::screen::Screen;
use char_lcd::{CharLcd, Geometry, Progress, Slice, bus::Pcf8574, chip::Ks0066};
use defmt::{error, info, unwrap, warn};
use embedded_hal::delay::DelayNs;
use rp2040_hal::clocks::init_clocks_and_plls;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::{I2C, Sio, Timer, Watchdog, gpio::Pins, pac};
use {defmt_rtt as _, panic_probe as _};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
const I2C_HZ: u32 = 100_000;
const PERIOD_US: u32 = 2000;
const PASSES_PER_FRAME: u32 = 250;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut p = unwrap!(pac::Peripherals::take());
    let (resets, watchdog) = (&mut p.RESETS, &mut Watchdog::new(p.WATCHDOG));
    let clocks =
        init_clocks_and_plls(CRYSTAL_HZ, p.XOSC, p.CLOCKS, p.PLL_SYS, p.PLL_USB, resets, watchdog);
    let clocks = unwrap!(clocks.ok());
    let mut timer = Timer::new(p.TIMER, resets, &clocks);
    let pins = Pins::new(p.IO_BANK0, p.PADS_BANK0, Sio::new(p.SIO).gpio_bank0, resets);
    let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
    let i2c = I2C::i2c0(p.I2C0, sda, scl, I2C_HZ.Hz(), resets, &clocks.system_clock);

    // The first slices start the display, so there is no `init` to wait for.
    let bus = Pcf8574::new(i2c, 0x27).with_clock_hz(I2C_HZ);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), timer);
    let mut screen = Screen::<20, 4>::new();

    let (mut pass, mut rested_us, mut longest_us) = (0_u32, 0, 0);
    let mut is_drawn = false;
    loop {
        let start = timer.get_counter_low();
        // The control work goes here.
        if pass.is_multiple_of(PASSES_PER_FRAME) {
            draw(&mut screen, pass / PASSES_PER_FRAME);
            is_drawn = true;
        }

        match lcd.flush_slice(&mut screen, Slice::of_bytes(2).after_us(rested_us)) {
            Ok(Progress::Done) if is_drawn => {
                let passes = pass % PASSES_PER_FRAME + 1;
                info!("passes for this frame: {}; the longest so far: {} µs", passes, longest_us);
                is_drawn = false;
            }
            Ok(_) => {}
            Err(cause) => error!("display: {}", cause),
        }

        let busy_us = timer.get_counter_low().wrapping_sub(start);
        if busy_us > PERIOD_US {
            warn!("pass {} overran, at {} µs", pass, busy_us);
        }
        longest_us = longest_us.max(busy_us);
        let idle_us = PERIOD_US.saturating_sub(busy_us);
        timer.delay_us(idle_us);
        // The timer counts the microsecond in progress as a whole one.
        rested_us = idle_us.saturating_sub(1);
        pass = pass.wrapping_add(1);
    }
}

fn draw(screen: &mut Screen<20, 4>, frame: u32) {
    screen.clear();
    // Writing to a screen cannot fail.
    _ = write!(screen, "A loop at 500 Hz\nsends two bytes\nin each pass.\nframe {frame}");
}
