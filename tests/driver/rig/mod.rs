//! Simulated boards: every chip on every kind of bus.

mod call;
mod descendants;
mod solomon;

pub use call::{Call, Driver, Outcome, SmallScreen, print};
pub use descendants::{Descendant, ws0010};
pub use solomon::{Solomon, is_unavoidable_on_a_solomon};

use char_lcd::bus::{
    BidirectionalPin, Hc595, Mcp23008, Mcp23017, NativeI2c, OpenDrain, Parallel, Pcf8574, PinMap,
    Serial, WithChipSelect, WithReset,
};
use char_lcd::chip::{Ks0066, Ks0090i, Ks0094, ks0090i, ks0094};
use char_lcd::{CharLcd, Geometry, asynch};
use char_lcd_sim::{self as sim, ByteKind, Delay, Interface, Line, Panel, Pin, Sim, Wiring};
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

pub type Gpio = Parallel<Pin, Pin, [Pin; 4]>;
pub type Lcd<C = Ks0066> = CharLcd<Gpio, C, Delay>;

pub const HEART: [u8; 8] = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flavor {
    Blocking,
    Async,
}

pub const FLAVORS: [Flavor; 2] = [Flavor::Blocking, Flavor::Async];

/// The ways to wire a KS0066.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wires {
    Gpio4,
    Gpio8,
    BusyFlag4,
    BusyFlag8,
    Pcf8574,
    Pcf8574At100k,
    Mcp23008,
    Mcp23017,
    Hc595,
    DualGpio,
    DualBusyFlag,
    DualPcf8574,
}

impl Wires {
    pub const SINGLE: [Self; 9] = [
        Self::Gpio4,
        Self::Gpio8,
        Self::BusyFlag4,
        Self::BusyFlag8,
        Self::Pcf8574,
        Self::Pcf8574At100k,
        Self::Mcp23008,
        Self::Mcp23017,
        Self::Hc595,
    ];
    pub const DUAL: [Self; 3] = [Self::DualGpio, Self::DualBusyFlag, Self::DualPcf8574];

    pub fn connect(self, sim: &Sim, chip: Ks0066, flavor: Flavor) -> Box<dyn Driver> {
        let (rw, e2) = (|| sim.pin(Line::Rw), || sim.pin(Line::E2));
        let pcf8574 = |wiring, hz| {
            Pcf8574::new(sim.pcf8574(0x27, wiring, hz).with_write_lengths(1..=32), 0x27)
        };
        macro_rules! on {
            ($bus:expr) => {
                boxed!(sim, $bus, chip, flavor)
            };
        }
        match self {
            Self::Gpio4 => on!(gpio(sim)),
            Self::Gpio8 => on!(m6800(sim, sim.data8())),
            Self::BusyFlag4 => on!(m6800(sim, open_drain(sim)).with_rw(rw())),
            Self::BusyFlag8 => on!(m6800(sim, sim.data8().map(Flex)).with_rw(rw())),
            Self::Pcf8574 => on!(pcf8574(Wiring::COMMON, 400_000)),
            Self::Pcf8574At100k => {
                on!(pcf8574(Wiring::MJKDZ, 100_000)
                    .with_pin_map(PinMap::MJKDZ)
                    .with_clock_hz(100_000))
            }
            Self::Mcp23008 => {
                let i2c = sim.mcp23008(0x20, Wiring::ADAFRUIT_I2C, 400_000);
                on!(Mcp23008::new(i2c.with_write_lengths(1..=32), 0x20))
            }
            Self::Mcp23017 => {
                let i2c = sim.mcp23017(0x20, Wiring::ADAFRUIT_RGB_SHIELD, 400_000);
                on!(Mcp23017::new(i2c.with_write_lengths(1..=32), 0x20))
            }
            Self::Hc595 => on!(Hc595::new(sim.hc595(Wiring::ADAFRUIT_SPI, 50_000_000))),
            Self::DualGpio => on!(gpio(sim).with_second_enable(e2())),
            Self::DualBusyFlag => {
                on!(m6800(sim, sim.data4().map(Flex)).with_rw(rw()).with_second_enable(e2()))
            }
            Self::DualPcf8574 => {
                on!(pcf8574(Wiring::DUAL_40X4, 400_000).with_pin_map(PinMap::DUAL_40X4))
            }
        }
    }
}

/// Whether a board gives the driver the chip's reset line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reset {
    Wired,
    Tied,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rig {
    Ks0066(Wires),
    Ks0094(Interface, Reset),
    Ks0090i(Reset),
    Descendant(Descendant),
    Solomon(Solomon),
}

impl Rig {
    pub fn all() -> impl Iterator<Item = Self> {
        Wires::SINGLE
            .into_iter()
            .chain(Wires::DUAL)
            .map(Self::Ks0066)
            .chain(Self::icon_chips())
            .chain(Descendant::ALL.map(Self::Descendant))
            .chain(Solomon::ALL.map(Self::Solomon))
    }

    /// Whether the chip has the instructions of a KS0066.
    pub fn is_of_the_family(self) -> bool {
        matches!(self, Self::Ks0066(_) | Self::Descendant(_) | Self::Solomon(_))
    }

    pub fn is_st703x(self) -> bool {
        matches!(self, Self::Descendant(board) if board.st703x_interface().is_some())
    }

    /// Whether the floating D0-D3 of a 4-bit wake-up show on the glass, for a few bytes.
    pub fn blinks_as_it_wakes(self) -> bool {
        matches!(self, Self::Descendant(Descendant::St7036Gpio4 | Descendant::Ws0010))
    }

    pub fn icon_chips() -> impl Iterator<Item = Self> {
        use Interface::{I8080x4, I8080x8, M6800x4, M6800x8, Serial};
        [Reset::Wired, Reset::Tied].into_iter().flat_map(|reset| {
            let ks0094 = [M6800x4, M6800x8, I8080x4, I8080x8, Serial];
            ks0094.map(|bus| Self::Ks0094(bus, reset)).into_iter().chain([Self::Ks0090i(reset)])
        })
    }

    pub fn size(self) -> (u8, u8) {
        match self {
            Self::Ks0066(wires) if Wires::DUAL.contains(&wires) => (40, 4),
            _ if self.is_st703x() => (16, 3),
            Self::Solomon(Solomon::Ssd1803aSpi) => (16, 4),
            Self::Ks0066(_) | Self::Descendant(_) | Self::Solomon(_) => (20, 4),
            Self::Ks0094(..) => (16, 4),
            Self::Ks0090i(_) => (12, 3),
        }
    }

    pub fn glyph_slots(self) -> u8 {
        match self {
            Self::Ks0066(_) | Self::Descendant(_) | Self::Solomon(_) => 8,
            Self::Ks0094(..) => 6,
            Self::Ks0090i(_) => 4,
        }
    }

    pub fn icons(self) -> u8 {
        match self {
            _ if self.is_st703x() => 80,
            Self::Ks0066(_) | Self::Descendant(_) | Self::Solomon(_) => 0,
            Self::Ks0094(..) => 160,
            Self::Ks0090i(_) => 128,
        }
    }

    /// Whether nothing that the driver can do restores a lost nibble phase.
    pub fn cannot_heal(self) -> bool {
        matches!(self, Self::Ks0094(Interface::M6800x4 | Interface::I8080x4, Reset::Tied))
            || self == Self::Solomon(Solomon::Us2066Gpio4(Reset::Tied))
    }

    /// The display at the instant of power-on. A KS0066 is as slow as its sheet allows.
    pub fn sim(self, seed: u64) -> Sim {
        let (columns, rows) = self.size();
        match self {
            Self::Ks0066(_) => {
                let chip = sim::Ks0066::new(Panel::new(columns, rows)).with_supply(sim::Supply::V3);
                Sim::new(chip.with_oscillator_khz(190).with_seed(seed))
            }
            Self::Descendant(board) => board.sim(seed),
            Self::Solomon(board) => board.sim(seed),
            Self::Ks0094(interface, _) => Sim::new(sim::Ks0094::new(4, interface).with_seed(seed)),
            Self::Ks0090i(_) => Sim::new(sim::Ks0090i::new(3, 0x3E).with_seed(seed)),
        }
    }

    pub fn connect(self, sim: &Sim, flavor: Flavor) -> Box<dyn Driver> {
        macro_rules! on {
            ($bus:expr, $chip:expr, $reset:expr) => {
                match $reset {
                    Reset::Wired => {
                        boxed!(sim, WithReset::new($bus, sim.pin(Line::Reset)), $chip, flavor)
                    }
                    Reset::Tied => boxed!(sim, $bus, $chip, flavor),
                }
            };
        }
        let (columns, rows) = self.size();
        let chip = Ks0094::new(ks0094::Lines::Four);
        let (rs, csb) = (|| sim.pin(Line::Rs), || sim.pin(Line::Csb));
        match self {
            Self::Ks0066(wires) => {
                wires.connect(sim, Ks0066::new(Geometry::new(columns, rows).unwrap()), flavor)
            }
            Self::Descendant(board) => board.connect(sim, flavor),
            Self::Solomon(board) => board.connect(sim, flavor),
            Self::Ks0094(Interface::M6800x4, reset) => on!(gpio(sim), chip, reset),
            Self::Ks0094(Interface::M6800x8, reset) => {
                on!(WithChipSelect::new(m6800(sim, sim.data8()), csb()), chip, reset)
            }
            Self::Ks0094(Interface::I8080x4, reset) => {
                on!(WithChipSelect::new(i8080(sim, sim.data4()), csb()), chip, reset)
            }
            Self::Ks0094(Interface::I8080x8, reset) => on!(i8080(sim, sim.data8()), chip, reset),
            Self::Ks0094(_, reset) => on!(Serial::new(sim.spi(1_000_000), rs()), chip, reset),
            Self::Ks0090i(reset) => {
                let bus = NativeI2c::new(sim.i2c(400_000).with_write_lengths(1..=32), 0x3E);
                on!(bus, Ks0090i::new(ks0090i::Lines::Three), reset)
            }
        }
    }

    /// A display that has been through `init`.
    pub fn started(self, flavor: Flavor) -> (Sim, Box<dyn Driver>) {
        let sim = self.sim(1);
        let mut lcd = self.connect(&sim, flavor);
        lcd.call(&Call::Init).unwrap();
        (sim, lcd)
    }
}

macro_rules! boxed {
    ($sim:expr, $bus:expr, $chip:expr, $flavor:expr) => {
        match $flavor {
            Flavor::Blocking => {
                Box::new(CharLcd::new($bus, $chip, $sim.delay())) as Box<dyn Driver>
            }
            Flavor::Async => Box::new(asynch::CharLcd::new($bus, $chip, $sim.delay())),
        }
    };
}
use boxed;

pub fn gpio(sim: &Sim) -> Gpio {
    m6800(sim, sim.data4())
}

pub fn m6800<D: char_lcd::bus::DataPins>(sim: &Sim, data: D) -> Parallel<Pin, Pin, D> {
    Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), data)
}

pub fn i8080<D: char_lcd::bus::DataPins>(
    sim: &Sim,
    data: D,
) -> char_lcd::bus::Parallel8080<Pin, Pin, D> {
    Parallel::new_8080(sim.pin(Line::Rs), sim.pin(Line::Wr), data)
}

pub fn open_drain(sim: &Sim) -> [OpenDrain<Pin>; 4] {
    [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| OpenDrain(sim.open_drain_pin(line)))
}

/// A started KS0066 of the usual kind on 4-bit GPIO, with an empty log.
pub fn ks0066(columns: u8, rows: u8) -> (Sim, Lcd) {
    let chip = Ks0066::new(Geometry::new(columns, rows).unwrap());
    started(sim::Ks0066::new(Panel::new(columns, rows)), chip)
}

/// Any started chip on 4-bit GPIO, with an empty log.
pub fn started<C>(model: impl Into<sim::Chip>, chip: C) -> (Sim, Lcd<C>)
where
    C: char_lcd::chip::Supports<char_lcd::bus::protocol::M6800>,
{
    let sim = Sim::new(model);
    let mut lcd = CharLcd::new(gpio(&sim), chip, sim.delay());
    lcd.init().unwrap();
    sim.take_log();
    (sim, lcd)
}

/// Checks the glass, less the blanks at the end of each row and the blank rows at its end, and
/// that no rule was broken.
#[track_caller]
pub fn assert_shows(sim: &Sim, expected: &[&str]) {
    assert_eq!(trimmed(sim), expected);
    sim.assert_no_violations();
}

pub fn trimmed(sim: &Sim) -> Vec<String> {
    let mut rows: Vec<_> = sim.rows().iter().map(|row| row.trim_end().to_owned()).collect();
    while rows.pop_if(|row| row.is_empty()).is_some() {}
    rows
}

/// The bytes that the chip executed since the last look, in hex, with a `d` before data.
pub fn sent(sim: &Sim) -> String {
    let word = |byte: &sim::Executed| match byte.kind() {
        ByteKind::Instruction => format!("{:02X}", byte.value()),
        ByteKind::Data => format!("d{:02X}", byte.value()),
        _ => "read".into(),
    };
    sim.take_log().iter().map(word).collect::<Vec<_>>().join(" ")
}

/// Makes each call, and checks what it sent.
macro_rules! sends {
    ($sim:ident, $lcd:ident, $($call:ident $arguments:tt => $bytes:literal,)*) => {
        $(
            $lcd.$call $arguments.unwrap();
            assert_eq!(crate::rig::sent(&$sim), $bytes, "{}", stringify!($call $arguments));
        )*
        $sim.assert_no_violations();
    };
}
pub(crate) use sends;

pub fn cursor(sim: &Sim) -> Option<(usize, usize)> {
    sim.glass().cursor().map(|cursor| cursor.position())
}

/// A push-pull pin that switches direction.
pub struct Flex(pub Pin);

impl ErrorType for Flex {
    type Error = sim::Error;
}

impl OutputPin for Flex {
    fn set_low(&mut self) -> Result<(), sim::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), sim::Error> {
        self.0.set_high()
    }
}

impl InputPin for Flex {
    fn is_high(&mut self) -> Result<bool, sim::Error> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, sim::Error> {
        self.0.is_low()
    }
}

impl BidirectionalPin for Flex {
    fn set_as_input(&mut self) -> Result<(), sim::Error> {
        self.0.set_as_input()
    }

    fn set_as_output(&mut self) -> Result<(), sim::Error> {
        self.0.set_as_output()
    }
}
