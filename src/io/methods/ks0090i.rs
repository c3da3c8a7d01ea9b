//! What only a KS0090i does.

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::chip::Ks0090i;
use crate::chip::icon_chip::PowerState;
use crate::chip::ks0090i::{IconState, STATIC_ICONS, StaticIcon};
use crate::text::Rom;
use crate::{InputError, Switch};

/// # KS0090i
#[twin]
impl<B: Bus, R: Rom, D: DelayNs> CharLcd<B, Ks0090i<R>, D> {
    /// Lights, blinks or darkens one static icon and leaves the others alone.
    pub async fn set_static_icon(&mut self, icon: StaticIcon, state: IconState) -> Outcome<B> {
        let mut chip = self.driver.chip;
        let [lit, blinking] = &mut chip.static_icons;
        let (light, blink) = match state {
            IconState::Off => (Switch::Off, Switch::Off),
            IconState::On => (Switch::On, Switch::Off),
            IconState::Blinking => (Switch::On, Switch::On),
            IconState::BlinkingOpposite => (Switch::Off, Switch::On),
        };
        // A `StaticIcon`'s value is its bit in both registers.
        (*lit, *blinking) = (light.apply(*lit, icon as u8), blink.apply(*blinking, icon as u8));
        self.change(chip, |chip, script| script.write(STATIC_ICONS, &chip.static_icons)).await
    }

    /// Shows the dots of a ROM code or a glyph slot on a row's signal segments.
    ///
    /// These are the two outer columns of dots on each side of the text. The middle column of the
    /// character does not show. `b' '` turns them off, and [`clear`](Self::clear) leaves them.
    ///
    /// # Errors
    ///
    /// [`InputError::Position`] for a row off the panel.
    pub async fn set_signal_segments(&mut self, row: u8, code: u8) -> Outcome<B> {
        let mut chip = self.driver.chip;
        let signal = chip.signals.get_mut(usize::from(row)).filter(|_| row < self.rows());
        *signal.ok_or(InputError::Position)? = code;
        self.change(chip, |chip, script| script.write(chip.signal_address(row), &[code])).await
    }

    /// As [`sleep`](Self::sleep), but the oscillator runs on and the static icons still show.
    pub async fn standby(&mut self) -> Outcome<B> {
        self.set_power_state(PowerState::Standby).await
    }
}
