//! Output pins and a delay for an ATmega328P at 16 MHz. A HAL's would serve as well.

use core::arch::asm;
use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

const DDRD: *mut u8 = 0x2A as _;
const PORTD: *mut u8 = 0x2B as _;

/// One of D0 to D7, as an output.
pub struct Pin<const N: u8>(());

impl<const N: u8> Pin<N> {
    pub fn output() -> Self {
        // SAFETY: the register exists, and no interrupt is on that could also change it.
        unsafe { DDRD.write_volatile(DDRD.read_volatile() | 1 << N) };
        Self(())
    }
}

impl<const N: u8> ErrorType for Pin<N> {
    type Error = Infallible;
}

impl<const N: u8> OutputPin for Pin<N> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `output`.
        unsafe { PORTD.write_volatile(PORTD.read_volatile() & !(1 << N)) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `output`.
        unsafe { PORTD.write_volatile(PORTD.read_volatile() | 1 << N) };
        Ok(())
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        for _ in 0..us / 1024 {
            spin(1024);
        }
        spin((us % 1024) as u16);
    }
}

/// Each round takes four cycles, a quarter of a microsecond.
fn spin(us: u16) {
    // SAFETY: it only counts down a register.
    unsafe {
        asm!("1: sbiw {0}, 1", "brcc 1b", inout(reg_iw) 4 * us => _, options(nomem, nostack));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        spin(0);
    }
}
