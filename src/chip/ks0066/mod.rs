//! The KS0066 family: KS0066, KS0066U, KS0068B, UM3881, SED1278 and other HD44780 compatibles.

mod flow;
mod sequences;
mod timing;

pub use timing::{Part, Supply, Timing};

use super::Supports;
use super::model::{Controls, Model, Readable};
use super::restart::Restart;
use super::script::Script;
use super::step::Kind;
use crate::bus::{Access, Width, protocol};
use crate::geometry::SECOND_CONTROLLER;
use crate::text::{Cursor, Grid, Rom, Run, Size, Slots, rom::F00};
use crate::{Direction, EntryMode, Geometry, LineMode};
use flow::Flow;

// KS0066U, Table 7.
const CLEAR: u8 = 0x01;
const HOME: u8 = 0x02;
pub(crate) const ENTRY_MODE: u8 = 0x04;
const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const SHIFT_CURSOR: u8 = 0x10;
pub(crate) const SHIFT_DISPLAY: u8 = 0x18;
const FUNCTION_SET: u8 = 0x20;
const SET_GLYPH_ADDRESS: u8 = 0x40;

/// A KS0066 or a compatible chip on its panel, with the character ROM `R`.
#[derive(Clone, Copy, Debug)]
pub struct Ks0066<R = F00> {
    geometry: Geometry,
    pub(crate) timing: Timing,
    pub(crate) controls: Controls,
    pub(crate) entry_mode: EntryMode,
    rom: R,
}

impl Ks0066 {
    /// A module of unknown make, with [`Timing::SAFE`] and the common [`F00`] ROM.
    pub const fn new(geometry: Geometry) -> Self {
        let (controls, entry_mode) = (Controls::AT_START, EntryMode::LeftToRight);
        Self { geometry, timing: Timing::SAFE, controls, entry_mode, rom: F00 }
    }
}

impl<R: Rom> Ks0066<R> {
    /// Uses the waits of a known part, or longer ones for a slow clone.
    #[must_use]
    pub const fn with_timing(self, timing: Timing) -> Self {
        Self { timing, ..self }
    }

    /// Names the module's character ROM.
    pub const fn with_rom<T: Rom>(self, rom: T) -> Ks0066<T> {
        let Self { geometry, timing, controls, entry_mode, .. } = self;
        Ks0066 { geometry, timing, controls, entry_mode, rom }
    }

    pub(crate) const fn function_set(&self, width: Width) -> u8 {
        let data_length = if matches!(width, Width::Eight) { 0x10 } else { 0 };
        FUNCTION_SET | data_length | self.geometry.mode() as u8
    }

    pub(crate) const fn flow(&self) -> Flow<'_> {
        Flow { geometry: &self.geometry, mode: self.entry_mode }
    }
}

/// [`SHIFT_CURSOR`] or [`SHIFT_DISPLAY`] in a direction.
pub(crate) const fn shift(what: u8, direction: Direction) -> u8 {
    if matches!(direction, Direction::Right) { what | 0x04 } else { what }
}

impl<R: Rom> Model for Ks0066<R> {
    type Rom = R;
    const SET_PATTERN_ADDRESS: u8 = SET_GLYPH_ADDRESS;
    const SET_ENTRY_MODE: Option<u8> = Some(ENTRY_MODE);

    fn rom(&self) -> &R {
        &self.rom
    }

    fn holds(&self, address: u8, count: usize) -> bool {
        let controller = if self.has_two_controllers() { SECOND_CONTROLLER } else { 0 };
        self.geometry.mode().holds(address & !controller, count)
    }

    fn slots(&self) -> Slots {
        let tall = u8::from(self.geometry.mode() == LineMode::OneTall);
        Slots { count: 8 >> tall, stride: 1 + tall }
    }

    fn access(&self, kind: Kind) -> Access<'_> {
        self.timing.access(kind)
    }

    fn controls(&self) -> Controls {
        self.controls
    }

    fn set_controls(&mut self, controls: Controls) {
        self.controls = controls;
    }

    fn reset_modes(&mut self) {
        self.controls = Controls::AT_START;
        self.entry_mode = EntryMode::LeftToRight;
    }

    fn display_control(&self, controls: Controls) -> u8 {
        DISPLAY_CONTROL | controls.bits()
    }

    fn restore(&self, script: &mut Script<Self>, restart: Restart) {
        self.start_up(script, restart);
    }

    fn clear(&self, script: &mut Script<Self>) {
        if script.instruct_as(Kind::Slow, CLEAR) {
            // One compatible part keeps its address.
            script.sent.forget_address();
            script.sent.note_counting_up();
        }
    }

    fn home(&self, script: &mut Script<Self>) {
        if script.instruct_as(Kind::Slow, HOME) {
            script.sent.note_address(0);
        }
    }

    fn has_two_controllers(&self) -> bool {
        self.geometry.has_two_controllers()
    }

    fn entry_mode(&self) -> EntryMode {
        self.entry_mode
    }

    fn take(&self, cursor: &mut Cursor, wanted: usize) -> Run {
        self.flow().take(cursor, wanted)
    }

    fn position(&self, cursor: Cursor) -> (u8, u8) {
        self.flow().position(cursor)
    }
}

impl<R> Grid for Ks0066<R> {
    fn size(&self) -> Size {
        self.geometry.size()
    }

    fn locate(&self, column: u8, row: u8) -> (u8, u8) {
        self.geometry.locate(column, row)
    }
}

impl<R> Readable for Ks0066<R> {
    const DUMMY_READ: bool = false;

    fn decode(read: u8, _: Width) -> u8 {
        read
    }
}

impl<R: Rom> Supports<protocol::M6800> for Ks0066<R> {}
impl<R: Rom> Supports<protocol::Expander> for Ks0066<R> {}
