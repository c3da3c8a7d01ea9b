//! I2C writes and a delay for an ATtiny85 at 8 MHz. A HAL's would serve as well.

use core::arch::asm;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

const PINB: *const u8 = 0x36 as _;
const DDRB: *mut u8 = 0x37 as _;

/// A line of the bus, as its bit in port B. The backpack has the pull-ups.
#[derive(Clone, Copy)]
enum Line {
    Sda = 1 << 0,
    Scl = 1 << 2,
}

impl Line {
    /// Lets the line rise, or pulls it low. The wait after it keeps the clock under 100 kHz.
    fn set(self, is_high: bool) {
        // SAFETY: the register exists, and no interrupt is on that could also change it.
        unsafe {
            let others = DDRB.read_volatile() & !(self as u8);
            DDRB.write_volatile(if is_high { others } else { others | self as u8 });
        }
        spin(5);
    }

    fn is_high(self) -> bool {
        // SAFETY: the register exists.
        unsafe { PINB.read_volatile() & self as u8 != 0 }
    }
}

/// Sends one bit, and returns what was on the line.
fn clock(bit: bool) -> bool {
    Line::Sda.set(bit);
    Line::Scl.set(true);
    let seen = Line::Sda.is_high();
    Line::Scl.set(false);
    seen
}

/// Sends a byte, and returns whether it was acknowledged.
fn send(mut byte: u8) -> bool {
    for _ in 0..8 {
        clock(byte & 0x80 != 0);
        byte <<= 1;
    }
    !clock(true)
}

/// I2C on PB0 and PB2. It can only `write`, which is all that printing needs.
pub struct SoftI2c;

impl ErrorType for SoftI2c {
    type Error = ErrorKind;
}

impl I2c for SoftI2c {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        Line::Sda.set(false);
        Line::Scl.set(false);
        let is_acknowledged = send(address << 1) && bytes.iter().all(|&byte| send(byte));
        Line::Sda.set(false);
        Line::Scl.set(true);
        Line::Sda.set(true);
        is_acknowledged.then_some(()).ok_or(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown))
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }
}

pub struct Delay;

impl DelayNs for Delay {
    /// Dividing by 1,000 is slow and large on this part. Powers of two come to a little more.
    fn delay_ns(&mut self, ns: u32) {
        let us = ns / 1024;
        self.delay_us(us + us / 32 + 2);
    }

    fn delay_us(&mut self, us: u32) {
        for _ in 0..us / 256 {
            spin(256);
        }
        spin((us % 256) as u16);
    }

    fn delay_ms(&mut self, ms: u32) {
        for _ in 0..ms {
            spin(1000);
        }
    }
}

/// Each round takes four cycles, half a microsecond.
fn spin(us: u16) {
    // SAFETY: it only counts down a register.
    unsafe {
        asm!("1: sbiw {0}, 1", "brcc 1b", inout(reg_iw) 2 * us => _, options(nomem, nostack));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        spin(0);
    }
}
