//! Finds the next step of a sequence, by counting.
//!
//! A sequence is a plain function that names its steps in order to a [`Script`]. It sends nothing,
//! so the same function serves the blocking driver, the async one and a flush in slices. To get the
//! next step, the driver runs the whole function again on a new script, which passes over what is
//! done, keeps the step after that, and ignores the rest. So a sequence can stop and go on
//! anywhere, and its only state is a count.

use super::address::Address;
use super::step::{Action, Bank, Control, Effect, Needs, Step};
use crate::EntryMode;
use crate::bus::{Controllers, Kind};
use crate::text::Codes;

#[derive(Debug)]
pub struct Script {
    /// How much of the count this run of the sequence has yet to pass over.
    to_pass: usize,
    step: Option<Step>,
    /// The bytes of `step`. Those that do not fit are left for the next step.
    bytes: Codes,
}

/// What a step with these bytes adds to the count. Each byte counts, so that a slice can stop in the
/// middle of a write, and a step without any counts as one.
pub fn count_of(bytes: &[u8]) -> usize {
    bytes.len().max(1)
}

impl Script {
    /// A script for a sequence whose steps so far have counted up to `done`.
    pub const fn after(done: usize) -> Self {
        Self { to_pass: done, step: None, bytes: Codes::new() }
    }

    /// The next step with its bytes, or `None` if the sequence is over.
    pub fn step(&self) -> Option<(&Step, &[u8])> {
        Some((self.step.as_ref()?, &self.bytes))
    }

    pub fn idle(&mut self) {
        self.act(Action::Idle);
    }

    pub fn reset(&mut self) {
        self.act(Action::Reset);
    }

    pub fn wait_us(&mut self, us: u32) {
        self.act(Action::Wait { us });
    }

    /// Sends every controller an instruction of the usual length, which changes no setting.
    pub fn instruct(&mut self, instruction: u8) {
        self.instruct_as(Kind::Instruction, instruction);
    }

    /// The same for an instruction with another wait after it.
    pub fn instruct_as(&mut self, kind: Kind, instruction: u8) {
        self.send(kind, instruction, Effect::None);
    }

    /// Sends every controller one byte, wherever the address counter is.
    pub fn send(&mut self, kind: Kind, byte: u8, effect: Effect) {
        self.send_in(Bank::Basic, kind, &[byte], effect);
    }

    /// Sends a run of instructions in the meaning that they have in `bank`.
    pub fn instruct_in(&mut self, bank: Bank, instructions: &[u8]) {
        self.send_in(bank, Kind::Instruction, instructions, Effect::None);
    }

    /// Sends an instruction that acts on the cell at `address`, to the controller that has it.
    pub fn instruct_at(&mut self, address: u8, instruction: u8, effect: Effect) {
        let address = Address::cell(address);
        let action = Action::Send { kind: Kind::Instruction, to: address.controllers(), effect };
        self.name(Step { needs: Needs::at(address), action }, &[instruction]);
    }

    /// Writes to display RAM or a register, from `address` upwards.
    pub fn write(&mut self, address: u8, bytes: &[u8]) {
        self.write_from(Address::cell(address), bytes);
    }

    /// The same for the RAM of glyphs and icons.
    pub fn write_patterns(&mut self, address: u8, bytes: &[u8]) {
        self.write_from(Address::pattern(address), bytes);
    }

    /// Points the address counter.
    pub fn seek(&mut self, address: Address) {
        self.name(Step::only(Needs::at(address)), &[]);
    }

    pub fn entry_mode(&mut self, mode: EntryMode) {
        self.name(Step::only(Needs { entry_mode: Some(mode), ..Needs::NONE }), &[]);
    }

    /// Gives every controller this Display Control, and stays in the bank.
    pub fn control(&mut self, instruction: u8) {
        let control = Some(Control::for_all(instruction));
        self.name(Step::only(Needs { control, ..Needs::NONE }), &[]);
    }

    fn act(&mut self, action: Action) {
        self.name(Step { needs: Needs::NONE, action }, &[]);
    }

    fn send_in(&mut self, bank: Bank, kind: Kind, bytes: &[u8], effect: Effect) {
        let needs = Needs { bank: Some(bank), ..Needs::NONE };
        let action = Action::Send { kind, to: Controllers::Both, effect };
        self.name(Step { needs, action }, bytes);
    }

    fn write_from(&mut self, address: Address, bytes: &[u8]) {
        if !bytes.is_empty() {
            // If this is the step to keep, then `to_pass` of its bytes are written already.
            let address = address.plus(self.to_pass as i8);
            self.name(Step::write(address, EntryMode::LeftToRight), bytes);
        }
    }

    /// Passes over a step if it is done, and keeps it if it is the first that is not.
    fn name(&mut self, step: Step, bytes: &[u8]) {
        if self.to_pass >= count_of(bytes) {
            self.to_pass -= count_of(bytes);
        } else if self.step.is_none() {
            self.step = Some(step);
            for &byte in bytes.iter().skip(self.to_pass) {
                let _ = self.bytes.push(byte);
            }
        }
    }
}
