//! What the KS0094 is given at start-up, before the display turns on.

use super::{GLYPH_SLOTS, Ks0094};
use crate::chip::icon_chip::IconModel;
use crate::chip::icon_chip::sequences::Sequences;
use crate::engine::model::Model;
use crate::engine::restart::Doubts;
use crate::engine::script::Script;
use crate::engine::settings::Bank;
use crate::text::Rom;

impl<R: Rom> Ks0094<R> {
    pub(super) fn set_up(&self, script: &mut Script<'_, Self>, doubts: Doubts) {
        let own = &self.own;
        let extended = [
            own.extended_line_shift(),
            own.extended_double_height(),
            own.extended_power_control(),
            own.extended_system_set(),
        ];
        script.instruct_in(Bank::Extended, &extended);
        script.instruct_in(Bank::Basic, &[self.function_set(), own.line_blink()]);
        self.write_contrast(script);
        self.write_power(script);
        if doubts.contains(Doubts::RAM) {
            self.clear(script);
            script.write_patterns(0, &[0; GLYPH_SLOTS as usize * 8]);
        }
    }
}
