//! A frame on four GPIO bits, by the crate lcd.

#![no_std]
#![no_main]

use char_lcd_cpu::*;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcd::{Display, FunctionDots, FunctionLine};

struct Wires;

impl lcd::Hardware for Wires {
    fn rs(&mut self, level: bool) {
        _ = Stub.set_state(level.into());
    }

    fn enable(&mut self, level: bool) {
        _ = Stub.set_state(level.into());
    }

    fn data(&mut self, bits: u8) {
        for line in 0..4 {
            _ = Stub.set_state((bits >> line & 1 != 0).into());
        }
    }
}

impl lcd::Delay for Wires {
    fn delay_us(&mut self, us: u32) {
        Stub.delay_us(us);
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut display = Display::new(Wires);
    display.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    measure(|| {
        for (row, text) in rows() {
            display.position(0, row);
            display.print(text);
        }
    });
    finish()
}
