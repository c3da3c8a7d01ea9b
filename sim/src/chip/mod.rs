//! The controllers, and what the rest of the simulator asks of one.

pub(crate) mod aip31068;
pub(crate) mod control;
pub(crate) mod ks0066;
pub(crate) mod ks0073;
pub(crate) mod ks0090i;
pub(crate) mod ks0094;
pub(crate) mod power;
pub(crate) mod solomon;
pub(crate) mod st703x;
pub(crate) mod ws0010;

use std::any::Any;
use std::fmt::Debug;

use fastrand::Rng;

use crate::fault::BadBit;
use crate::glass::{Glass, GlyphNames};
use crate::line::{Change, Lines};
use crate::port::parallel::Output;
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{Hertz, Nanos};

/// Any display that [`Sim::new`](crate::Sim::new) takes. Each chip's builder converts into it.
#[derive(Debug, Clone)]
pub struct Chip(Builder);

#[derive(Debug, Clone)]
enum Builder {
    Ks0066(Box<ks0066::Design>),
    Ks0094(ks0094::Ks0094),
    Ks0090i(ks0090i::Ks0090i),
    Solomon(solomon::Solomon),
}

macro_rules! chip_from {
    ($($module:ident::$name:ident),*) => {$(
        impl From<$module::$name> for Chip {
            fn from(builder: $module::$name) -> Self {
                Self(Builder::$name(builder))
            }
        }
    )*};
}
chip_from!(ks0094::Ks0094, ks0090i::Ks0090i, solomon::Solomon);

macro_rules! chip_from_design {
    ($($builder:ty),*) => {$(
        impl From<$builder> for Chip {
            fn from(builder: $builder) -> Self {
                Self(Builder::Ks0066(Box::new(builder.design())))
            }
        }
    )*};
}
chip_from_design!(
    ks0066::Ks0066,
    aip31068::Aip31068,
    st703x::St703x,
    ws0010::Ws0010,
    ks0073::Ks0073
);

impl Chip {
    pub(crate) fn seed(&self) -> u64 {
        match &self.0 {
            Builder::Ks0066(chip) => chip.seed,
            Builder::Ks0094(chip) => chip.board.seed,
            Builder::Ks0090i(chip) => chip.board.seed,
            Builder::Solomon(chip) => chip.seed,
        }
    }

    pub(crate) fn power_on(&self, now: Nanos, levels: Lines, rng: &mut Rng) -> Box<dyn Model> {
        match &self.0 {
            Builder::Ks0066(chip) => Box::new(ks0066::Ks0066Model::new(chip, now, levels, rng)),
            Builder::Ks0094(chip) => Box::new(ks0094::Ks0094Model::new(chip, now, levels, rng)),
            Builder::Ks0090i(chip) => Box::new(ks0090i::Ks0090iModel::new(chip, now, levels, rng)),
            Builder::Solomon(chip) => Box::new(solomon::SolomonModel::new(chip, now, levels, rng)),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Ram {
    Display,
    Glyphs,
}

/// A powered chip.
pub(crate) trait Model: Any + Debug + Send {
    fn update(&mut self, change: Change, report: &mut Report);

    fn glass(&self, now: Nanos, names: &GlyphNames) -> Glass;

    fn corrupt(&mut self, ram: Ram, rng: &mut Rng);

    /// Forces a bit of RAM, and says whether the chip has that address.
    fn spoil(&mut self, bad: BadBit) -> bool;

    /// Takes a pulse of noise on the strobe or serial clock, if the chip has one.
    fn glitch(&mut self, _levels: Lines, _report: &mut Report) {}

    /// What each controller drives onto the data lines.
    fn outputs(&self) -> [Option<Output>; 2] {
        [None; 2]
    }

    /// What the chip drives onto its serial output.
    fn serial_output(&self) -> Option<bool> {
        None
    }

    /// When the last instruction is done.
    fn idle_at(&self) -> Nanos {
        0
    }

    fn i2c_target(&mut self) -> Option<&mut dyn I2cTarget> {
        None
    }
}

/// A device with an I2C interface of its own.
pub(crate) trait I2cTarget {
    fn answers(&self, address: u8) -> bool;

    fn start(&mut self, clock: Hertz, report: &mut Report);

    /// Says whether it acknowledges the byte.
    fn write(&mut self, byte: u8, report: &mut Report) -> bool;

    fn read(&mut self, report: &mut Report) -> u8 {
        report.broken(Rule::UnexpectedRead);
        0xFF
    }
}

/// Whether bit `n` of `byte` is set.
pub(crate) fn bit(byte: u8, n: u8) -> bool {
    byte >> n & 1 != 0
}
