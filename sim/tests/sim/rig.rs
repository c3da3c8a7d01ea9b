//! Small hand-made drivers. Their waits are generous, so that a test can shorten just one.

use std::time::Duration;

use char_lcd_sim::*;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::{Operation, SpiDevice};

pub const US: u64 = 1_000;
pub const MS: u64 = 1_000_000;
pub const HEART: [u8; 8] = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];

pub fn wait(sim: &Sim, ns: u64) {
    sim.advance(Duration::from_nanos(ns));
}

pub fn set(pin: &mut Pin, high: bool) {
    pin.set_state(high.into()).unwrap();
}

/// Takes the violations, and gives their rules.
pub fn broken(sim: &Sim) -> Vec<Rule> {
    sim.take_violations().iter().map(Violation::rule).collect()
}

/// The rows without their trailing spaces.
pub fn text(sim: &Sim) -> Vec<String> {
    sim.rows().iter().map(|row| row.trim_end().to_owned()).collect()
}

pub fn cursor(sim: &Sim) -> Option<((usize, usize), CursorStyle)> {
    sim.glass().cursor().map(|cursor| (cursor.position(), cursor.style()))
}

pub fn lcd_16x2() -> Ks0066 {
    Ks0066::new(Panel::new(16, 2))
}

pub trait Bus {
    fn write(&mut self, rs: bool, byte: u8);

    fn commands(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(false, byte));
    }

    fn data(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(true, byte));
    }

    /// Writes at an address of DDRAM, or on a KS0094 or KS0090i of any RAM.
    fn data_at(&mut self, address: u8, bytes: &[u8]) {
        self.write(false, 0x80 | address);
        self.data(bytes);
    }
}

/// A 6800 or 8080 bus on GPIO.
pub struct Parallel {
    pub sim: Sim,
    pub rs: Pin,
    pub rw: Pin,
    pub e: Pin,
    /// WR and RD, if they strobe in place of E.
    pub intel: Option<[Pin; 2]>,
    pub data: Vec<Pin>,
    /// The wait after each written byte.
    pub pause: u64,
}

impl Parallel {
    pub fn new(sim: &Sim, width: usize) -> Self {
        Self {
            sim: sim.clone(),
            rs: sim.pin(Line::Rs),
            rw: sim.pin(Line::Rw),
            e: sim.pin(Line::E),
            intel: None,
            data: if width == 4 { sim.data4().into() } else { sim.data8().into() },
            pause: 3 * MS,
        }
    }

    /// A KS0066 in two-line mode with the display on.
    pub fn ks0066(chip: Ks0066, width: usize) -> (Sim, Self) {
        let sim = Sim::new(chip);
        let mut bus = Self::new(&sim, width);
        bus.start_ks0066();
        (sim, bus)
    }

    pub fn start_ks0066(&mut self) {
        wait(&self.sim, 40 * MS);
        let four_bit = self.data.len() == 4;
        for &byte in &[0x30, 0x30, 0x30, 0x20][..3 + usize::from(four_bit)] {
            self.transfer(false, byte);
            wait(&self.sim, 5 * MS);
        }
        self.commands(&[if four_bit { 0x28 } else { 0x38 }, 0x0C, 0x06, 0x01]);
    }

    /// Sets the lines for a write, with the top bits of `byte` on as many as there are.
    pub fn present(&mut self, rs: bool, byte: u8) {
        set(&mut self.rs, rs);
        set(&mut self.rw, false);
        for (n, pin) in self.data.iter_mut().rev().enumerate() {
            set(pin, byte << n & 0x80 != 0);
            pin.set_as_output().unwrap();
        }
    }

    pub fn prepare_read(&mut self, rs: bool) {
        self.data.iter_mut().for_each(|pin| pin.set_as_input().unwrap());
        set(&mut self.rs, rs);
        set(&mut self.rw, true);
    }

    pub fn strobe(&mut self, active: bool, then_wait: u64) {
        let reading = self.rw.is_high().unwrap();
        match &mut self.intel {
            Some(pins) => set(&mut pins[usize::from(reading)], !active),
            None => set(&mut self.e, active),
        }
        wait(&self.sim, then_wait);
    }

    pub fn sample(&mut self) -> u8 {
        self.data.iter_mut().fold(0, |bits, pin| bits >> 1 | u8::from(pin.is_high().unwrap()) << 7)
    }

    /// One write strobe, which begins after 100 ns and ends after 600.
    pub fn transfer(&mut self, rs: bool, byte: u8) {
        self.present(rs, byte);
        wait(&self.sim, 100);
        self.strobe(true, 500);
        self.strobe(false, 800);
    }

    /// One read strobe, timed like a write.
    pub fn read_transfer(&mut self, rs: bool) -> u8 {
        self.prepare_read(rs);
        wait(&self.sim, 100);
        self.strobe(true, 500);
        let bits = self.sample();
        self.strobe(false, 800);
        bits
    }

    /// A byte whose first nibble, if it has two, is taken as the high one.
    pub fn read(&mut self, rs: bool) -> u8 {
        let mut byte = self.read_transfer(rs);
        if self.data.len() == 4 {
            byte |= self.read_transfer(rs) >> 4;
        }
        wait(&self.sim, self.pause);
        byte
    }
}

impl Bus for Parallel {
    fn write(&mut self, rs: bool, byte: u8) {
        self.transfer(rs, byte);
        if self.data.len() == 4 {
            self.transfer(rs, byte << 4);
        }
        wait(&self.sim, self.pause);
    }
}

/// A serial KS0094 on an SPI device.
pub struct Clocked(pub Spi, pub Pin);

impl Clocked {
    pub fn new(sim: &Sim) -> Self {
        Self(sim.spi(1_000_000), sim.pin(Line::Rs))
    }
}

impl Bus for Clocked {
    fn write(&mut self, rs: bool, byte: u8) {
        set(&mut self.1, rs);
        self.0.transaction(&mut [Operation::Write(&[byte]), Operation::DelayNs(200)]).unwrap();
    }
}

pub const KS0090I: u8 = 0x3E;

/// A KS0090i at that address.
pub struct Native(pub I2c);

impl Bus for Native {
    fn write(&mut self, rs: bool, byte: u8) {
        self.0.write(KS0090I, &[u8::from(rs) << 6, byte]).unwrap();
    }
}

pub fn reset(sim: &Sim) {
    let mut pin = sim.pin(Line::Reset);
    for level in [false, true] {
        set(&mut pin, level);
        wait(sim, 10 * US);
    }
}

/// Resets a KS0094 or KS0090i, blanks `columns` of each DDRAM line and turns the display on.
fn light(sim: &Sim, bus: &mut impl Bus, lines: u8, columns: usize) {
    reset(sim);
    for line in 0..lines {
        bus.data_at(0x30 + 0x10 * line, &[b' '; 16][..columns]);
    }
    bus.commands(&[0x42, 0x57]);
    wait(sim, 20 * MS);
    bus.commands(&[0x31, 0x10]);
}

pub fn light_ks0094(sim: &Sim, bus: &mut impl Bus) {
    light(sim, bus, 5, 16);
}

pub fn lit_ks0094(lines: u8) -> (Sim, Clocked) {
    let sim = Sim::new(Ks0094::new(lines, Interface::Serial));
    let mut bus = Clocked::new(&sim);
    light_ks0094(&sim, &mut bus);
    (sim, bus)
}

pub fn lit_parallel_ks0094(interface: Interface) -> (Sim, Parallel) {
    use Interface::*;
    let sim = Sim::new(Ks0094::new(2, interface));
    let mut bus = Parallel::new(&sim, if matches!(interface, M6800x4 | I8080x4) { 4 } else { 8 });
    bus.pause = 0;
    if matches!(interface, I8080x4 | I8080x8) {
        bus.intel = Some([sim.pin(Line::Wr), sim.pin(Line::Rd)]);
    }
    light_ks0094(&sim, &mut bus);
    (sim, bus)
}

pub fn lit_ks0090i(lines: u8) -> (Sim, Native) {
    let sim = Sim::new(Ks0090i::new(lines, KS0090I));
    let mut bus = Native(sim.i2c(400_000));
    light(&sim, &mut bus, 3, 13);
    (sim, bus)
}

/// Another bus, with time after each byte for any instruction.
pub struct Paced<B>(pub Sim, pub B);

impl<B: Bus> Bus for Paced<B> {
    fn write(&mut self, rs: bool, byte: u8) {
        self.1.write(rs, byte);
        wait(&self.0, 3 * MS);
    }
}

/// A chip at 3Eh, once its power-on wait is over.
pub fn on_i2c(chip: impl Into<Chip>) -> (Sim, Paced<Native>) {
    let sim = Sim::new(chip);
    wait(&sim, 40 * MS);
    (sim.clone(), Paced(sim.clone(), Native(sim.i2c(100_000))))
}

pub fn st7032i() -> St703x {
    St703x::st7032(16, 2, St703xInterface::I2c(0x3E))
}
