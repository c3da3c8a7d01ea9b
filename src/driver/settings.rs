//! The settings that the chip has, so that none is sent twice.

use crate::EntryMode;
use crate::bus::Controllers;
use crate::engine::address::{Address, Ram, SET_ADDRESS};
use crate::engine::model::Model;
use crate::engine::step::{Bank, Control, Effect, Step};

/// What the chip was last sent. `None` is not known.
///
/// An instruction is noted here as it is handed out. If it then fails, the start-up that follows
/// forgets all of this.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    control: Option<Control>,
    /// The bank is a bit of Display Control. So the first `control` that is sent makes this true.
    bank: Bank,
    entry_mode: Option<EntryMode>,
    address: Option<Address>,
}

/// An instruction that changes one setting.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub instruction: u8,
    pub to: Controllers,
}

impl Settings {
    pub const UNKNOWN: Self =
        Self { control: None, bank: Bank::Basic, entry_mode: None, address: None };

    /// The next instruction that has to go before `step`, or `None` once the chip has all that it
    /// needs. An address that can go in one write with the step's data is left for
    /// [`packed_address`](Self::packed_address).
    pub fn next_for<C: Model>(&mut self, step: &Step) -> Option<Setting> {
        let needs = &step.needs;
        // A cursor that already shows as the step wants it need not be hidden first.
        let shows_as_needed = needs.control.is_some() && needs.control == self.control;
        if let Some(hidden) = needs.hide_cursor.map(Control::for_all)
            && self.control != Some(hidden)
            && !shows_as_needed
        {
            return Some(self.set_control::<C>(hidden));
        }
        if let (Some(instruction), Some(mode)) = (C::SET_ENTRY_MODE, needs.entry_mode)
            && self.entry_mode != Some(mode)
        {
            self.entry_mode = Some(mode);
            return Some(Setting { instruction: instruction | mode as u8, to: Controllers::Both });
        }
        if let (Some(_), Some(bank), Some(control)) = (C::BANK_BIT, needs.bank, self.control)
            && self.bank != bank
        {
            // Data goes to the RAM whose address was set "immediately before" (KS0094, Table 10).
            (self.bank, self.address) = (bank, None);
            return Some(self.set_control::<C>(control));
        }
        if !(C::PACKS_ADDRESS && step.is_data())
            && let Some(setting) = self.set_address::<C>(needs.address)
        {
            return Some(setting);
        }
        needs.control.filter(|_| !shows_as_needed).map(|control| self.set_control::<C>(control))
    }

    /// The instruction that sets the address of `step`, if it is to go in one write with the data.
    pub fn packed_address<C: Model>(&mut self, step: &Step) -> Option<u8> {
        if !C::PACKS_ADDRESS {
            return None;
        }
        self.set_address::<C>(step.needs.address).map(|setting| setting.instruction)
    }

    /// Notes that `count` bytes with this effect are sent.
    pub fn note(&mut self, effect: Effect, count: usize) {
        let step = self.entry_mode.unwrap_or_default().step();
        match effect {
            Effect::None => {}
            Effect::AdvancesAddress => {
                self.address = self.address.map(|address| address.plus(step * count as i8));
            }
            Effect::MovesToCell(address) => self.address = Some(Address::cell(address)),
            Effect::LosesAddress => self.forget_address(),
            Effect::Clears => {
                // One compatible part keeps its address, where the others go to the first cell.
                self.forget_address();
                if step < 0 {
                    self.entry_mode = None;
                }
            }
            Effect::SetsControl(instruction) => self.control = Some(Control::for_all(instruction)),
            Effect::SetsEntryMode(mode) => self.entry_mode = Some(mode),
            Effect::LosesSettings => *self = Self::UNKNOWN,
        }
    }

    pub const fn forget_address(&mut self) {
        self.address = None;
    }

    fn set_control<C: Model>(&mut self, control: Control) -> Setting {
        self.control = Some(control);
        let bank_bit = C::BANK_BIT.filter(|_| self.bank == Bank::Extended).unwrap_or(0);
        Setting { instruction: control.instruction | bank_bit, to: control.to }
    }

    fn set_address<C: Model>(&mut self, needed: Option<Address>) -> Option<Setting> {
        let address = needed.filter(|_| needed != self.address)?;
        self.address = needed;
        let instruction = match address.ram {
            Ram::Cells => SET_ADDRESS,
            Ram::Patterns => C::SET_PATTERN_ADDRESS,
        };
        Some(Setting { instruction: instruction | address.offset, to: address.controllers() })
    }
}
