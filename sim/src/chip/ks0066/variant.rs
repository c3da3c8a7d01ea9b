//! Where a descendant of the KS0066 departs from it.

use super::Ks0066State;
use crate::chip::ks0073::Ks0073State;
use crate::chip::st703x::Sitronix;
use crate::chip::ws0010::Oled;
use crate::glass::RowHeight;
use crate::record::Report;
use crate::rom::Rom;
use crate::time::Nanos;

/// The registers that a chip has beyond the KS0066's.
#[derive(Debug, Clone)]
pub(crate) enum Variant {
    Plain,
    St703x(Sitronix),
    Ws0010(Oled),
    Ks0073(Ks0073State),
}

impl Variant {
    pub(super) fn execute(&mut self, core: &mut Ks0066State, instruction: u8, report: &mut Report) {
        match self {
            Self::Plain => core.execute(instruction),
            Self::St703x(chip) => chip.execute(core, instruction, report),
            Self::Ws0010(chip) => chip.execute(core, instruction),
            Self::Ks0073(chip) => chip.execute(core, instruction, report),
        }
    }

    pub(super) fn check_data_access(&self, core: &Ks0066State, report: &mut Report) {
        if let Self::St703x(chip) = self {
            chip.check_data_access(core, report);
        }
    }

    /// An execution time at the oscillator's present setting.
    pub(super) fn paced(&self, time: Nanos) -> Nanos {
        match self {
            Self::St703x(chip) => chip.paced(time),
            _ => time,
        }
    }

    pub(super) fn lights_the_glass(&self, core: &Ks0066State, now: Nanos) -> bool {
        match self {
            Self::St703x(chip) => chip.lights_the_glass(core, now),
            Self::Ws0010(chip) => chip.state.is_powered() && !chip.state.is_graphic(),
            _ => true,
        }
    }

    /// The row whose text a row of the glass shows, and how much of it.
    pub(super) fn source_of(&self, row: usize) -> (usize, RowHeight) {
        match self {
            Self::St703x(chip) => chip.source_of(row),
            _ => (row, RowHeight::Normal),
        }
    }

    /// The ROM in use, on a chip that starts with `rom`.
    pub(super) fn rom(&self, rom: Rom) -> Rom {
        match self {
            Self::Ws0010(chip) => chip.rom(),
            _ => rom,
        }
    }
}
