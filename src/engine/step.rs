//! One thing to do to a chip.

use super::address::{Address, Ram};
use crate::EntryMode;
use crate::bus::{Controllers, Kind};

/// The settings that the chip must have, and what to do once it has them.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub needs: Needs,
    pub action: Action,
}

/// Values for the settings, in the order in which they are sent. `None` takes any value.
#[derive(Clone, Copy, Debug)]
pub struct Needs {
    /// A Display Control to have first, so that no cursor is seen to move with the address.
    pub hide_cursor: Option<u8>,
    pub entry_mode: Option<EntryMode>,
    pub bank: Option<Bank>,
    pub address: Option<Address>,
    pub control: Option<Control>,
}

/// Which meaning a KS0094 gives its instructions. Other chips are always in the basic bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bank {
    Basic,
    Extended,
}

/// A Display Control, and who gets it. On a 40x4, only one controller may show the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Control {
    pub instruction: u8,
    pub to: Controllers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// The settings are all that the step is for.
    Nothing,
    /// Send the bytes that come with the step.
    Send {
        kind: Kind,
        to: Controllers,
        effect: Effect,
    },
    Wait {
        us: u32,
    },
    /// Bring the lines of the bus to rest.
    Idle,
    /// Pulse the reset line.
    Reset,
}

/// What bytes do to the settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    None,
    /// Each moves the address counter on by one, as data does.
    AdvancesAddress,
    /// The address counter points at this cell.
    MovesToCell(u8),
    LosesAddress,
    /// Clear Display: the address is lost, and the entry mode counts up.
    Clears,
    SetsControl(u8),
    SetsEntryMode(EntryMode),
    LosesSettings,
}

impl Needs {
    pub const NONE: Self =
        Self { hide_cursor: None, entry_mode: None, bank: None, address: None, control: None };

    /// The address counter at `address`, in the bank that reaches it.
    pub const fn at(address: Address) -> Self {
        let bank = match address.ram {
            Ram::Cells => Bank::Basic,
            Ram::Patterns => Bank::Extended,
        };
        Self { bank: Some(bank), address: Some(address), ..Self::NONE }
    }
}

impl Control {
    pub const fn for_all(instruction: u8) -> Self {
        Self { instruction, to: Controllers::Both }
    }
}

impl Step {
    pub const fn only(needs: Needs) -> Self {
        Self { needs, action: Action::Nothing }
    }

    /// Data for RAM from `address`, going the way of `mode`.
    pub const fn write(address: Address, mode: EntryMode) -> Self {
        let (kind, to, effect) = (Kind::Data, address.controllers(), Effect::AdvancesAddress);
        let needs = Needs { entry_mode: Some(mode), ..Needs::at(address) };
        Self { needs, action: Action::Send { kind, to, effect } }
    }

    pub const fn is_data(&self) -> bool {
        matches!(self.action, Action::Send { kind: Kind::Data, .. })
    }
}
