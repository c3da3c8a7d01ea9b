//! When the panel has the voltages that light it (US2066 5.7, SSD1803A 13.4).

use super::registers::SEGMENT_PINS;
use super::{Kind, Solomon, SolomonState};
use crate::chip::ks0066::Supply;
use crate::chip::power::Settling;
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{MILLISECOND, Nanos};

/// From the drivers of wide.hk's modules.
const CONVERTER_SETTLING: Nanos = 100 * MILLISECOND;
/// SSD1803A Figure 13-8.
const BOOSTER_SETTLING: Nanos = 150 * MILLISECOND;
/// A frame with four lines and the reset values (US2066 Table 10-1).
const FRAME: Nanos = 9_568_000;
/// The sheet does not say how many steps a fade has.
const FADE_STEPS: u64 = 16;

#[derive(Debug)]
pub(super) struct Lighting {
    converter: Settling,
    /// When the panel can first show anything, once its voltages are on their way.
    ready_at: Option<Nanos>,
    is_on_without_power: bool,
    fading_since: Option<Nanos>,
}

impl Lighting {
    pub(super) fn dark() -> Self {
        Self {
            converter: Settling::down(CONVERTER_SETTLING),
            ready_at: None,
            is_on_without_power: false,
            fading_since: None,
        }
    }

    /// Takes note of the registers after each byte.
    pub(super) fn follow(&mut self, design: &Solomon, state: &SolomonState, report: &mut Report) {
        let (now, display_on) = (report.now, state.control().display());
        if design.converter_on_gpio {
            self.converter.follow(state.is_gpio_high(), display_on, report);
        }
        let has_power = !state.is_asleep() && (state.is_gpio_high() || !design.converter_on_gpio);
        if display_on && !has_power && !self.is_on_without_power {
            report.broken(Rule::PowerOrder);
        }
        self.is_on_without_power = display_on && !has_power;

        self.ready_at = match design.kind {
            Kind::Us2066 if has_power => {
                // This is tAF.
                let delay = if design.supply == Supply::V5 { 200 } else { 100 } * MILLISECOND;
                self.ready_at.or(display_on.then_some(now + delay))
            }
            Kind::Ssd1803a if state.v0_millivolts() > 0 => {
                self.ready_at.or(Some(now + BOOSTER_SETTLING))
            }
            _ => None,
        };
        self.fading_since = state.fade().and(self.fading_since.or(Some(now)));
    }

    pub(super) fn is_lit(&self, design: &Solomon, state: &SolomonState, now: Nanos) -> bool {
        let suits_the_panel = match design.kind {
            Kind::Us2066 => state.parameter(SEGMENT_PINS) == Some(design.segment_wiring),
            Kind::Ssd1803a => state.bias() == Some(design.bias),
        };
        state.control().display()
            && self.ready_at.is_some_and(|ready| now >= ready)
            && suits_the_panel
            && state.registers.fits_the_glass()
            && !self.has_faded_out(state, now)
    }

    fn has_faded_out(&self, state: &SolomonState, now: Nanos) -> bool {
        match (state.fade(), self.fading_since) {
            (Some((false, frames)), Some(since)) => {
                now - since >= FADE_STEPS * u64::from(frames) * FRAME
            }
            _ => false,
        }
    }
}
