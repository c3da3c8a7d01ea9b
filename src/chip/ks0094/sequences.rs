//! What the KS0094 is given at start-up, before the display turns on.

use super::{EXTENDED_BANK, GLYPH_SLOTS, Ks0094};
use crate::chip::icon_chip::IconModel;
use crate::chip::icon_chip::sequences::Sequences;
use crate::chip::model::Model;
use crate::chip::restart::Doubts;
use crate::chip::script::Script;
use crate::text::Rom;

impl<R: Rom> Ks0094<R> {
    pub(super) fn set_up(&self, script: &mut Script<Self>, doubts: Doubts) {
        let own = &self.own;
        let extended = [
            own.extended_line_shift(),
            own.extended_double_height(),
            own.extended_power_control(),
            own.extended_system_set(),
        ];
        script.instruct_in(EXTENDED_BANK, &extended);
        script.instruct_in(0, &[self.function_set(), own.line_blink()]);
        self.write_contrast(script);
        self.write_power(script);
        if doubts.has(Doubts::RAM) {
            self.clear(script);
            script.write_patterns(0, &[0; GLYPH_SLOTS as usize * 8]);
        }
    }
}
