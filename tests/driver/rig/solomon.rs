//! Boards with a US2066 or an SSD1803A. All use ROM C, which a reset does not choose.

use char_lcd::bus::{NativeI2c, StartByteSpi, WithReset};
use char_lcd::chip::solomon::View;
use char_lcd::chip::{Ssd1803a, Us2066};
use char_lcd::text::rom::SolomonC;
use char_lcd::{CharLcd, asynch};
use char_lcd_sim::{self as sim, Line, Rule, Sim, SolomonInterface, Violation};

use super::{Driver, Flavor, Reset, boxed, gpio};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solomon {
    /// At 5 V.
    Us2066I2c,
    Us2066Gpio4(Reset),
    /// A DOGS164 that is turned round, with its reset pin. It goes on waiting for a parameter.
    Ssd1803aSpi,
    Ssd1803aGpio4,
}

impl Solomon {
    pub const ALL: [Self; 5] = [
        Self::Us2066I2c,
        Self::Us2066Gpio4(Reset::Wired),
        Self::Us2066Gpio4(Reset::Tied),
        Self::Ssd1803aSpi,
        Self::Ssd1803aGpio4,
    ];

    pub fn is_oled(self) -> bool {
        matches!(self, Self::Us2066I2c | Self::Us2066Gpio4(_))
    }

    pub fn sim(self, seed: u64) -> Sim {
        use SolomonInterface::{I2c, M6800x4, Spi};
        let model = match self {
            Self::Us2066I2c => sim::Solomon::us2066(20, 4, I2c(0x3C)).with_supply(sim::Supply::V5),
            Self::Us2066Gpio4(_) => sim::Solomon::us2066(20, 4, M6800x4).with_reset_lines(1),
            Self::Ssd1803aSpi => sim::Solomon::ssd1803a(16, 4, Spi).with_sticky_parameter(),
            Self::Ssd1803aGpio4 => sim::Solomon::ssd1803a(20, 4, M6800x4),
        };
        Sim::new(model.with_seed(seed))
    }

    pub fn connect(self, sim: &Sim, flavor: Flavor) -> Box<dyn Driver> {
        let (oled, reset) = (Us2066::NHD_0420CW.with_rom(SolomonC), || sim.pin(Line::Reset));
        match self {
            Self::Us2066I2c => {
                let i2c = sim.i2c(400_000).with_write_lengths(1..=32);
                boxed!(sim, NativeI2c::new(i2c, 0x3C), oled, flavor)
            }
            Self::Us2066Gpio4(Reset::Wired) => {
                boxed!(sim, WithReset::new(gpio(sim), reset()), oled, flavor)
            }
            Self::Us2066Gpio4(Reset::Tied) => boxed!(sim, gpio(sim), oled, flavor),
            Self::Ssd1803aSpi => {
                let bus = StartByteSpi::new(sim.spi(1_000_000));
                let chip = Ssd1803a::DOGS164.with_view(View::Turned).with_rom(SolomonC);
                boxed!(sim, WithReset::new(bus, reset()), chip, flavor)
            }
            Self::Ssd1803aGpio4 => {
                boxed!(sim, gpio(sim), Ssd1803a::DOGM204.with_rom(SolomonC), flavor)
            }
        }
    }
}

/// Whether this is one of the three rules that the way back from half a sequence has to risk. No byte
/// is right both for a chip that waits for a parameter and for one that does not.
pub fn is_unavoidable_on_a_solomon(violation: &Violation) -> bool {
    let is_by = |byte| violation.to_string().ends_with(byte);
    match violation.rule() {
        // An instruction, whose value the report gives, where 71h, 72h or 76h waits for data.
        Rule::MissingParameter => is_by("h"),
        // The filler as the parameter of D9h.
        Rule::ReservedParameter => is_by(": 00h"),
        // The way out of the OLED commands, with IS set.
        Rule::UndefinedInstruction => is_by(": 78h"),
        _ => false,
    }
}
