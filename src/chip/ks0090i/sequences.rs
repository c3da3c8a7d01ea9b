//! What the KS0090i is given at start-up, before the display turns on.

use super::{GLYPH_SLOTS, Ks0090i, RAM_LINES, STATIC_ICONS};
use crate::chip::icon_chip::IconModel;
use crate::chip::icon_chip::sequences::Sequences;
use crate::engine::model::Model;
use crate::engine::restart::Doubts;
use crate::engine::script::Script;
use crate::engine::settings::Bank;
use crate::text::Rom;

impl<R: Rom> Ks0090i<R> {
    pub(super) fn set_up(&self, script: &mut Script<'_, Self>, doubts: Doubts) {
        script.instruct_in(Bank::Basic, &[self.function_set(), self.contrast_mode()]);
        self.write_contrast(script);
        self.write_power(script);
        if doubts.contains(Doubts::RAM) {
            self.clear(script);
            script.write_patterns(0, &[0; GLYPH_SLOTS as usize * 8]);
        }
        script.write(STATIC_ICONS, &self.static_icons);
        for (row, &signal) in (0..RAM_LINES).zip(&self.signals) {
            script.write(self.signal_address(row), &[signal]);
        }
    }
}
