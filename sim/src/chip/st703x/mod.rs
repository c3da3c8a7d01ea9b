//! The Sitronix ST7032 and ST7036, with the extended instructions and the internal follower.

mod extension;
mod limits;
mod state;

pub(crate) use extension::Sitronix;
pub use state::St703xState;

use super::ks0066::{Bus, Design, Panel, Variant, family_options};
use crate::rom::Rom;

/// The bus that the PSB and PSI2B pins of an ST7032 or ST7036 select.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum St703xInterface {
    /// 6800 with four or eight data lines, gated by CSB.
    Parallel,
    /// SCL on D6 and SI on D7, with CSB and RS.
    Spi,
    /// I2C at this address.
    I2c(u8),
}

/// The codes that a chip's OPR pins give to CGRAM. The levels are an ST7032's OPR1 and OPR2.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CgramStrap {
    /// 0, 0: eight glyphs at 00h-07h, and again at 08h-0Fh.
    EightRepeated,
    /// 1, 0: eight glyphs, as on the EA DOGM.
    Eight,
    /// 0, 1: six glyphs.
    Six,
    /// 1, 1: every code shows the ROM.
    RomOnly,
}

impl CgramStrap {
    /// The codes below this show CGRAM.
    pub(crate) fn glyph_codes(self) -> u8 {
        match self {
            Self::EightRepeated => 16,
            Self::Eight => 8,
            Self::Six => 6,
            Self::RomOnly => 0,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    St7032,
    St7036,
    /// With the N3 pin high.
    ThreeLineSt7036,
}

/// Describes a module with an ST7032 or ST7036.
///
/// The default runs at 3.3 V and 540 kHz, with [`CgramStrap::EightRepeated`]. Real ones run at
/// 350-1100 kHz.
#[derive(Debug, Clone)]
pub struct St703x {
    kind: Kind,
    panel: Panel,
    interface: St703xInterface,
    strap: CgramStrap,
    millivolts: u32,
    oscillator_khz: u32,
    seed: u64,
}

impl St703x {
    /// A module with an ST7032 or ST7032i.
    ///
    /// # Panics
    /// If the glass is larger than 16x2, or an I2C address is not 3Eh.
    pub fn st7032(columns: u8, rows: u8, interface: St703xInterface) -> Self {
        assert!(matches!((columns, rows), (1..=16, 1..=2)), "an ST7032 drives up to 16x2");
        if let St703xInterface::I2c(address) = interface {
            assert!(address == 0x3E, "an ST7032i is at 3Eh");
        }
        Self::new(Kind::St7032, Panel::line_per_row(columns, rows), interface)
    }

    /// A module with an ST7036 or ST7036i.
    ///
    /// # Panics
    /// If the glass is larger than 20x2 or 16x3, or an I2C address is not 3Ch-3Fh.
    pub fn st7036(columns: u8, rows: u8, interface: St703xInterface) -> Self {
        assert!(
            matches!((columns, rows), (1..=20, 1..=2) | (1..=16, 3)),
            "an ST7036 drives up to 20x2 or 16x3"
        );
        if let St703xInterface::I2c(address) = interface {
            assert!((0x3C..=0x3F).contains(&address), "an ST7036i is at 3Ch-3Fh");
        }
        let kind = if rows == 3 { Kind::ThreeLineSt7036 } else { Kind::St7036 };
        Self::new(kind, Panel::line_per_row(columns, rows), interface)
    }

    /// Sets VDD, which picks the AC table and scales V0.
    ///
    /// Up to 3.5 V only the booster feeds VOUT. Above that, VOUT is tied to VDD.
    ///
    /// # Panics
    /// Unless it is from 2700 to 5500.
    #[must_use]
    pub fn with_supply_millivolts(self, millivolts: u32) -> Self {
        assert!((2700..=5500).contains(&millivolts), "the supply is 2.7 to 5.5 V");
        Self { millivolts, ..self }
    }

    /// Sets which codes show CGRAM.
    #[must_use]
    pub fn with_cgram_strap(self, strap: CgramStrap) -> Self {
        Self { strap, ..self }
    }

    family_options!();

    fn new(kind: Kind, panel: Panel, interface: St703xInterface) -> Self {
        let strap = CgramStrap::EightRepeated;
        Self { kind, panel, interface, strap, millivolts: 3300, oscillator_khz: 540, seed: 0 }
    }

    pub(super) fn design(self) -> Design {
        let chip = Sitronix::new(self.kind, self.millivolts);
        Design {
            rom: Rom::St7032,
            glyph_codes: self.strap.glyph_codes(),
            maps: chip.maps(),
            bus: match self.interface {
                St703xInterface::Parallel => Bus::SelectedParallel,
                St703xInterface::Spi => Bus::Serial(self.serial_limits()),
                St703xInterface::I2c(address) => Bus::I2c { address, fastest: self.fastest_i2c() },
            },
            reset_pin: Some(limits::RESET),
            variant: Variant::St703x(chip),
            ..Design::plain(self.panel, self.timing(), self.seed)
        }
    }
}
