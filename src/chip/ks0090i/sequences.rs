//! What the KS0090i is given at start-up, before the display turns on.

use super::{COLUMNS, GLYPH_SLOTS, Ks0090i, RAM_LINES, STATIC_ICONS};
use crate::chip::icon_chip::IconModel;
use crate::chip::icon_chip::sequences::Sequences;
use crate::chip::model::Model;
use crate::chip::restart::Doubts;
use crate::chip::script::Script;
use crate::text::{Grid, Rom};

impl<R: Rom> Ks0090i<R> {
    pub(super) fn set_up(&self, script: &mut Script<Self>, doubts: Doubts) {
        script.instruct_in(0, &[self.function_set(), self.contrast_mode()]);
        self.write_contrast(script);
        self.write_power(script);
        if doubts.has(Doubts::RAM) {
            self.clear(script);
            script.write_patterns(0, &[0; GLYPH_SLOTS as usize * 8]);
        }
        script.write(STATIC_ICONS, &self.static_icons);
        for (row, &signal) in (0..RAM_LINES).zip(&self.signals) {
            script.write(self.locate(COLUMNS, row).0, &[signal]);
        }
    }
}
