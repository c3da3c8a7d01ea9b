//! This driver on each bus.

use std::fmt::Debug;

use char_lcd::bus::{Bus, NativeI2c, OpenDrain, Parallel, Pcf8574, Serial};
use char_lcd::chip::ks0066::{Part, Supply, Timing};
use char_lcd::chip::{Aip31068, Ks0066, Ks0090i, Ks0094, St7032, Supports, ks0090i, ks0094};
use char_lcd::screen::Screen;
use char_lcd::{CharLcd, Geometry, Progress, Slice, asynch};
use char_lcd_sim::{Delay, I2c, Line, Pin, Sim, block_on};

use crate::board::{self, FRAME_12X3, FRAME_16X2, FRAME_16X4, FRAME_20X4, Frame, numbered};
use crate::measure::Cost;

type Gpio = Parallel<Pin, Pin, [Pin; 4]>;
type ReadableGpio = Parallel<Pin, Pin, [OpenDrain<Pin>; 4], Pin>;

/// A bus, the chip on it and the frame that fills its panel.
pub struct Setup<B, C> {
    bus: B,
    chip: C,
    frame: Frame,
    delay: Declared,
}

/// What the driver is told of its delay.
#[derive(Clone, Copy, PartialEq)]
enum Declared {
    Nothing,
    Exact,
}

impl<B, C> Setup<B, C> {
    fn new(bus: B, chip: C, frame: Frame) -> Self {
        Self { bus, chip, frame, delay: Declared::Nothing }
    }

    pub fn exact(self) -> Self {
        Self { delay: Declared::Exact, ..self }
    }
}

const ANY_20X4: Ks0066 = Ks0066::new(Geometry::LCD_20X4);

pub fn gpio(sim: &Sim) -> Setup<Gpio, Ks0066> {
    let bus = Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    Setup::new(bus, ANY_20X4, FRAME_20X4)
}

/// The flag follows the oscillator, so the timing names only the part and the supply.
pub fn busy_flag(sim: &Sim) -> Setup<ReadableGpio, Ks0066> {
    let data = board::open_drain_data4(sim).map(OpenDrain);
    let bus = Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), data).with_rw(sim.pin(Line::Rw));
    Setup::new(bus, ANY_20X4.with_timing(Timing::new(Part::Ks0066u, Supply::V5)), FRAME_20X4)
}

pub fn pcf8574(sim: &Sim) -> Setup<Pcf8574<I2c>, Ks0066> {
    let bus = Pcf8574::new(board::pcf8574(sim), board::PCF8574_ADDRESS);
    Setup::new(bus.with_clock_hz(board::I2C_HZ), ANY_20X4, FRAME_20X4)
}

pub fn ks0094_frame(sim: &Sim) -> Cost {
    let bus = Serial::new(sim.spi(board::SPI_HZ), sim.pin(Line::Rs));
    Setup::new(bus, Ks0094::new(ks0094::Lines::Four), FRAME_16X4).exact().frame(sim)
}

pub fn ks0090i_frame(sim: &Sim) -> Cost {
    let bus = native_i2c(sim, board::I2C_HZ);
    Setup::new(bus, Ks0090i::new(ks0090i::Lines::Three), FRAME_12X3).frame(sim)
}

pub fn aip31068_frame<const HZ: u32>(sim: &Sim) -> Cost {
    Setup::new(native_i2c(sim, HZ), Aip31068::new(Geometry::LCD_16X2), FRAME_16X2).frame(sim)
}

pub fn st7032i_frame<const HZ: u32>(sim: &Sim) -> Cost {
    Setup::new(native_i2c(sim, HZ), St7032::WO1602I_3V, FRAME_16X2).frame(sim)
}

pub fn st7032_spi_frame(sim: &Sim) -> Cost {
    let bus = Serial::new(sim.spi(board::SPI_HZ), sim.pin(Line::Rs)).with_clock_hz(board::SPI_HZ);
    Setup::new(bus, St7032::DOGM162_3V, FRAME_16X2).frame(sim)
}

pub fn st7032_gpio_frame(sim: &Sim) -> Cost {
    Setup::new(gpio(sim).bus, St7032::DOGM162_3V, FRAME_16X2).exact().frame(sim)
}

fn native_i2c(sim: &Sim, hz: u32) -> NativeI2c<I2c> {
    NativeI2c::new(sim.i2c(hz), board::NATIVE_ADDRESS).with_clock_hz(hz)
}

/// Shows the frame with its last digit one lower, then times the flush that puts it right.
pub fn changed_digit(sim: &Sim) -> Cost {
    let mut lcd = pcf8574(sim).start(sim);
    let text = FRAME_20X4.concat();
    let mut earlier = text.clone().into_bytes();
    *earlier.last_mut().unwrap() -= 1;

    let mut screen = Screen::<20, 4>::new();
    screen.print(str::from_utf8(&earlier).unwrap());
    lcd.flush(&mut screen).unwrap();
    screen.clear();
    screen.print(&text);
    Cost::of(sim, || lcd.flush(&mut screen).unwrap())
}

/// The frame from a buffered screen, two bytes at a time.
pub fn sliced_frame(sim: &Sim) -> Cost {
    let (mut lcd, mut screen) = (pcf8574(sim).start(sim), Screen::<20, 4>::new());
    screen.print(&FRAME_20X4.concat());
    Cost::of(sim, || {
        while lcd.flush_slice(&mut screen, Slice::of_bytes(2)).unwrap() == Progress::More {}
    })
}

impl<B: Bus<Error: Debug>, C: Supports<B::Protocol>> Setup<B, C> {
    pub fn frame(self, sim: &Sim) -> Cost {
        let frame = self.frame;
        let mut lcd = self.start(sim);
        Cost::of(sim, || {
            for (row, text) in numbered(frame) {
                lcd.set_cursor(0, row).unwrap();
                lcd.print(text).unwrap();
            }
        })
    }

    fn start(self, sim: &Sim) -> CharLcd<B, C, Delay> {
        let mut lcd = CharLcd::new(self.bus, self.chip, sim.delay());
        if self.delay == Declared::Exact {
            lcd = lcd.with_exact_delay();
        }
        lcd.init().unwrap();
        lcd
    }
}

impl<B: asynch::Bus<Error: Debug>, C: Supports<B::Protocol>> Setup<B, C> {
    pub fn async_frame(self, sim: &Sim, delay: Delay) -> Cost {
        let mut lcd = asynch::CharLcd::new(self.bus, self.chip, delay);
        block_on(lcd.init()).unwrap();
        Cost::of(sim, || {
            for (row, text) in numbered(self.frame) {
                block_on(lcd.set_cursor(0, row)).unwrap();
                block_on(lcd.print(text)).unwrap();
            }
        })
    }
}
