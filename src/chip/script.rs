//! Turns straight-line code into steps, one at a time.
//!
//! A sequence is a plain function that names its steps in order. To get the next one, the driver
//! runs the whole function again: the script passes over what is done, keeps the first step that is
//! not, and ignores the rest. So a sequence can stop and go on anywhere, and its only state is a
//! count of bytes.
//!
//! Settings (display control, bank, entry mode, address) are not counted. They give a step only
//! while the chip has another value, so between two counted steps a sequence may ask for only one
//! value of each.

use core::marker::PhantomData;

use super::address::Address;
use super::model::Model;
use super::restart::Board;
use super::step::{Action, Kind, Step};
use crate::geometry::SECOND_CONTROLLER;
use crate::text::{Codes, Cursor};
use crate::{CursorStyle, EntryMode};

/// The settings that the chip was last sent.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub struct Settings {
    /// Past the end of a line it matches no cell, which is enough.
    address: Address,
    /// Display Control, plus [`SECOND_CONTROLLER`] if that one has the cursor.
    control: u8,
    entry_mode: Option<EntryMode>,
}

impl Settings {
    pub const UNKNOWN: Self = Self { address: Address::NOWHERE, control: 0, entry_mode: None };

    pub const fn forget_address(&mut self) {
        self.address = Address::NOWHERE;
    }

    /// Notes that an instruction has moved the address counter to a cell.
    pub const fn note_address(&mut self, address: u8) {
        self.address = Address::cell(address);
    }

    pub const fn note_entry_mode(&mut self, mode: EntryMode) {
        self.entry_mode = Some(mode);
    }

    /// Notes that an instruction has made the address count up.
    pub const fn note_counting_up(&mut self) {
        if matches!(self.entry_mode, Some(EntryMode::RightToLeft | EntryMode::ScrollRight)) {
            self.entry_mode = None;
        }
    }
}

/// When the address goes to the cursor at the end of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parking {
    /// Unless it is cheaper in one transfer with the next text.
    Now,
    /// Only if the cursor shows.
    Later,
}

#[derive(Debug)]
pub struct Script<C> {
    pub sent: Settings,
    /// The bytes and waits of the sequence that are done, or in `step`.
    pub position: usize,
    /// The most bytes that `step` may take.
    pub room: usize,
    /// How much of `position` this pass has yet to reach. Once it has its step this is -1,
    /// and less if it has met another.
    behind: isize,
    pub step: Step,
    /// Bytes for a run. They stay while single instructions pass.
    pub held: Codes,
    /// How many of them come before the run.
    pub passed: usize,
    chip: PhantomData<fn(C)>,
}

impl<C: Model> Script<C> {
    pub const fn new() -> Self {
        Self {
            sent: Settings::UNKNOWN,
            position: 0,
            room: 0,
            behind: 0,
            step: Step::new(),
            held: Codes::new(),
            passed: 0,
            chip: PhantomData,
        }
    }

    /// Starts a pass over a sequence that has come as far as `position`.
    pub const fn rewind(&mut self, position: usize) {
        (self.position, self.behind) = (position, position as isize);
        (self.step.to, self.step.wait_us) = (Address::NOWHERE, 0);
        if C::PACKS_ADDRESS {
            self.step.address = None;
        }
    }

    pub const fn has_step(&self) -> bool {
        self.behind < 0
    }

    /// Whether the pass has met no step beyond its own.
    pub const fn is_at_end(&self) -> bool {
        self.behind >= -1
    }

    /// The bytes of the step, if it is a write.
    #[inline(never)]
    pub fn bytes(&self) -> &[u8] {
        if self.step.count != 0
            && let Some(rest) = self.held.get(self.passed..)
            && let Some(run) = rest.get(..self.step.count)
        {
            return run;
        }
        core::slice::from_ref(&self.step.instruction)
    }

    /// Goes on with a wait that began earlier, wherever the sequence is.
    pub fn resume_wait(&mut self, us: u32) {
        (self.step.action, self.step.wait_us, self.behind) = (Action::Wait, us, -1);
    }

    pub fn idle(&mut self) {
        self.send(Action::Idle, 0);
    }

    pub fn reset(&mut self) {
        self.send(Action::Reset, 0);
    }

    #[inline(never)]
    pub fn wait_us(&mut self, us: u32) {
        if self.send(Action::Wait, 0) {
            self.step.wait_us = us;
        }
    }

    /// Sends one instruction to every controller. Returns whether that is this pass's step, which
    /// is the time to note what it does.
    pub fn instruct_as(&mut self, kind: Kind, instruction: u8) -> bool {
        self.bank(0);
        self.send(Action::Write(kind), instruction)
    }

    /// The same for an instruction of the usual length.
    pub fn instruct(&mut self, instruction: u8) -> bool {
        self.instruct_as(Kind::Instruction, instruction)
    }

    /// The same for only the controller that has the cell at `address`.
    pub fn instruct_at(&mut self, address: u8, instruction: u8) -> bool {
        let is_step = self.instruct(instruction);
        if is_step {
            self.step.to = Address::cell(address);
        }
        is_step
    }

    /// Sends a run of instructions in their meaning in `bank`.
    pub fn instruct_in(&mut self, bank: u8, instructions: &[u8]) {
        let Some(done) = self.reach(instructions.len()) else { return };
        self.bank(bank);
        let count = self.send_run(Kind::Instruction, instructions.len() - done);
        self.hold(instructions.get(done..).unwrap_or_default(), count);
        self.position += count;
    }

    /// Writes to display RAM or a register, from `address` upwards.
    pub fn write(&mut self, address: u8, bytes: &[u8]) {
        self.write_from(Address::cell(address), bytes);
    }

    /// The same for the RAM of glyphs and icons.
    pub fn write_patterns(&mut self, address: u8, bytes: &[u8]) {
        self.write_from(Address::pattern(address), bytes);
    }

    fn write_from(&mut self, address: Address, bytes: &[u8]) {
        let Some(done) = self.reach(bytes.len()) else { return };
        let address = address.plus(done as isize);
        let count = self.write_held(EntryMode::LeftToRight, address, bytes.len() - done);
        self.hold(bytes.get(done..).unwrap_or_default(), count);
        self.position += count;
    }

    /// Makes a step for up to `length` of the held bytes, and returns how many it is for. The
    /// caller counts them. Only an entry mode that counts up takes more than one.
    pub fn write_held(&mut self, mode: EntryMode, address: Address, length: usize) -> usize {
        self.entry_mode(mode);
        if !self.pack(address) {
            self.seek(address);
        }
        let count = self.send_run(Kind::Data, length);
        if count != 0 {
            self.step.to = address;
            self.sent.address = address.plus(count as isize * isize::from(mode.step()));
        }
        count
    }

    /// Holds the first `count` of `bytes`, for a step that has just been made for so many.
    pub fn hold(&mut self, bytes: &[u8], count: usize) {
        if count != 0 {
            self.held.clear();
        }
        for index in 0..count {
            let _ = self.held.push(bytes.get(index).copied().unwrap_or(0));
        }
    }

    /// Points the address counter.
    #[inline(never)]
    pub fn seek(&mut self, address: Address) {
        self.bank(if address.is_pattern() { C::PATTERN_BANK } else { 0 });
        if self.sent.address != address && self.set(address.instruction::<C>()) {
            (self.step.to, self.sent.address) = (address, address);
        }
    }

    #[inline(never)]
    pub fn entry_mode(&mut self, mode: EntryMode) {
        if let Some(instruction) = C::SET_ENTRY_MODE
            && self.sent.entry_mode != Some(mode)
            && self.set(instruction | mode as u8)
        {
            self.sent.note_entry_mode(mode);
        }
    }

    /// Gives every controller this Display Control, and stays in the bank.
    #[inline(never)]
    pub fn control(&mut self, instruction: u8) {
        let control = instruction | self.sent.control & C::PATTERN_BANK;
        if self.sent.control != control && self.set(control) {
            self.sent.control = control;
        }
    }

    /// Sends Display Control even if the chip should have it already.
    pub fn restate_control(&mut self, chip: &C) {
        let instruction = match chip.has_two_controllers() {
            true => without_cursor(chip),
            false => chip.display_control(chip.controls()),
        };
        if self.instruct(instruction) {
            self.sent.control = instruction;
        }
    }

    pub fn hide_cursor(&mut self, chip: &C) {
        self.control(without_cursor(chip));
    }

    /// Ends a call: gives the chip the settings of `chip`, and shows the cursor once in its place.
    pub fn rest(&mut self, chip: &C, mut cursor: Cursor, parking: Parking, board: Board) {
        let shows_cursor = chip.controls().shows_cursor();
        let control = chip.display_control(chip.controls());
        self.entry_mode(chip.entry_mode());
        self.bank(0);
        if shows_cursor || parking == Parking::Now && !C::PACKS_ADDRESS {
            let address = chip.aim(&mut cursor).0;
            if shows_cursor && board.has_second_enable && chip.has_two_controllers() {
                return self.hand_cursor_to(chip, address, control);
            }
            self.seek(Address::cell(address));
        }
        self.control(control);
    }

    /// Of two controllers, lets only the one that has `address` show the cursor.
    fn hand_cursor_to(&mut self, chip: &C, address: u8, instruction: u8) {
        let control = instruction | address & SECOND_CONTROLLER;
        if self.sent.control != control {
            self.hide_cursor(chip);
        }
        let address = Address::cell(address);
        self.seek(address);
        if self.sent.control != control && self.set(instruction) {
            (self.step.to, self.sent.control) = (address, control);
        }
    }

    /// Puts an address in one transfer with the data that follows, if the chip and the room allow.
    fn pack(&mut self, address: Address) -> bool {
        let packs = C::PACKS_ADDRESS && self.room > 1 && !self.has_step();
        if packs && self.sent.address != address {
            self.step.address = Some(address.instruction::<C>());
        }
        packs
    }

    /// Selects a bank, on a chip whose Display Control has a bit for that.
    fn bank(&mut self, bank: u8) {
        let control = self.sent.control & !C::PATTERN_BANK | bank;
        if C::PATTERN_BANK != 0 && self.sent.control != control && self.set(control) {
            // Data goes to the RAM whose address was set "immediately before" (KS0094, Table 10).
            (self.sent.control, self.sent.address) = (control, Address::NOWHERE);
        }
    }

    /// Passes over the next `length` bytes if they are done, and otherwise gives how many are.
    fn reach(&mut self, length: usize) -> Option<usize> {
        let done = self.behind.clamp(0, length as isize);
        self.behind -= done;
        (done < length as isize).then_some(done as usize)
    }

    /// Makes a counted step of one byte.
    #[inline(never)]
    fn send(&mut self, action: Action, byte: u8) -> bool {
        let is_step = self.keep(action);
        if is_step {
            self.position += 1;
            (self.step.instruction, self.step.count) = (byte, 0);
        }
        is_step
    }

    /// Makes a step for as many of `length` bytes as there is room for, and returns how many.
    fn send_run(&mut self, kind: Kind, length: usize) -> usize {
        if !self.keep(Action::Write(kind)) {
            return 0;
        }
        let room = self.room - usize::from(C::PACKS_ADDRESS && self.step.address.is_some());
        self.step.count = length.min(room);
        self.step.count
    }

    /// Passes a step, and keeps it if its turn has come.
    fn keep(&mut self, action: Action) -> bool {
        self.behind -= 1;
        if self.behind == -1 {
            self.step.action = action;
        }
        self.behind == -1
    }

    /// Makes a step of an instruction that is not counted.
    #[inline(never)]
    fn set(&mut self, instruction: u8) -> bool {
        let position = self.position;
        let is_step = self.behind <= 0 && self.send(Action::Write(Kind::Instruction), instruction);
        self.position = position;
        is_step
    }
}

pub fn without_cursor(chip: &impl Model) -> u8 {
    chip.display_control(chip.controls().with_cursor(CursorStyle::Hidden))
}
