//! What only a KS0094 does.

use super::{Bus, CharLcd, DelayNs, Outcome, ReadBus, twin};
use crate::chip::Ks0094;
use crate::chip::icon_chip::{FIRST_ICONS, IconModel};
use crate::chip::ks0094::{Bias, Line, OptionRom, Resistors};
use crate::engine::settings::Bank;
use crate::text::Rom;
use crate::{Error, Switch};

/// # KS0094
#[twin]
impl<B: Bus, R: Rom, D: DelayNs> CharLcd<B, Ks0094<R>, D> {
    /// Shows a line of display RAM in the top row. The others follow, round all five.
    ///
    /// Positions keep meaning lines of RAM. To print on those that start out of view, see
    /// [`Ks0094::with_hidden_lines`].
    pub async fn set_top_line(&mut self, line: Line) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.own.top_line = line;
        self.instruct_extended(chip, chip.own.extended_line_shift()).await
    }

    /// Makes a line blink in reverse.
    pub async fn set_line_blink(&mut self, line: Line, blink: Switch) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.own.blinking = blink.apply(chip.own.blinking, line.bit());
        self.instruct(chip, chip.own.line_blink()).await
    }

    /// Makes a line take two rows. The lines after it move down.
    pub async fn set_double_height(&mut self, line: Line, double: Switch) -> Outcome<B> {
        let mut chip = self.driver.chip;
        chip.own.double_height = double.apply(chip.own.double_height, line.bit());
        self.instruct_extended(chip, chip.own.extended_double_height()).await
    }

    /// Mirrors each character from left to right.
    pub async fn set_segment_symmetry(&mut self, mirror: Switch) -> Outcome<B> {
        let chip = self.driver.chip.with_segment_symmetry(mirror);
        self.instruct_extended(chip, chip.own.extended_system_set()).await
    }

    /// Chooses the characters at `0xA0..=0xFF`.
    pub async fn set_option_rom(&mut self, rom: OptionRom) -> Outcome<B> {
        let chip = self.driver.chip.with_option_rom(rom);
        self.instruct(chip, chip.function_set()).await
    }

    /// Lets the power circuits drive a large panel, at more current.
    pub async fn set_high_power(&mut self, high_power: Switch) -> Outcome<B> {
        let chip = self.driver.chip.with_high_power(high_power);
        self.instruct(chip, chip.power_control()).await
    }

    /// Sets the bias.
    pub async fn set_bias(&mut self, bias: Bias) -> Outcome<B> {
        let chip = self.driver.chip.with_bias(bias);
        self.instruct_extended(chip, chip.own.extended_power_control()).await
    }

    /// Chooses the regulator's resistors, which moves the whole range of contrast.
    pub async fn set_resistors(&mut self, resistors: Resistors) -> Outcome<B> {
        let chip = self.driver.chip.with_resistors(resistors);
        self.instruct_extended(chip, chip.own.extended_power_control()).await
    }

    async fn instruct_extended(&mut self, chip: Ks0094<R>, instruction: u8) -> Outcome<B> {
        self.change(chip, |_, script| script.instruct_in(Bank::Extended, &[instruction])).await
    }
}

#[twin]
impl<B: ReadBus, R: Rom, D: DelayNs> CharLcd<B, Ks0094<R>, D> {
    /// Reads icon RAM: five icons to a byte, the lowest in bit 4 (Table 7). The cursor stays put.
    pub async fn read_icons(&mut self) -> Result<[u8; 32], Error<B::Error>> {
        let mut icons = [0; 32];
        self.read_dots(FIRST_ICONS, &mut icons).await?;
        Ok(icons)
    }
}
