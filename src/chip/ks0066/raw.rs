//! Instructions and bytes of the user's own.

use super::{FUNCTION_SET, function_set, goes_home};
use crate::bus::{Kind, Width};
use crate::engine::script::Script;
use crate::engine::settings::{InstructionSet, Settings};

/// The two bits of Function Set that a KS0066 ignores. A VFD takes them as its brightness, and a
/// WS0010 as its font bank.
pub const SPARE_BITS: u8 = 0b11;

/// A byte that goes to the chip exactly as it is, such as the parameter of an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RawByte {
    /// With RS low.
    Instruction(u8),
    /// With RS high.
    Data(u8),
}

impl RawByte {
    /// A byte that is known to be an instruction, and not the parameter of one. A Function Set is
    /// given the width of the bus, since the other width would put the chip out of step.
    pub(crate) const fn at_width(instruction: u8, width: Width) -> Self {
        let fitted = function_set(width, instruction);
        Self::Instruction(if is_function_set(instruction) { fitted } else { instruction })
    }

    /// What may be Clear or Return Home gets their long wait, which does a parameter no harm.
    pub(crate) const fn kind(self) -> Kind {
        match self {
            Self::Instruction(byte) if goes_home(byte) => Kind::Slow,
            Self::Instruction(_) => Kind::Instruction,
            Self::Data(_) => Kind::Data,
        }
    }

    /// Sends it. No setting is known afterwards.
    pub(crate) fn send<C: InstructionSet>(self, script: &mut Script<'_, C>) {
        let (Self::Instruction(byte) | Self::Data(byte)) = self;
        script.send(self.kind(), byte);
        script.note(|settings| *settings = Settings::unknown());
    }
}

pub const fn is_function_set(instruction: u8) -> bool {
    instruction & 0xE0 == FUNCTION_SET
}
