//! What a chip asks of a bus for one run of bytes.
//!
//! A *strobe* is one pulse of E, or of WR or RD on an 8080 bus. It carries a byte on eight data
//! lines, and a nibble on four.

/// What a byte is, as far as RS and the wait after it go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Instruction,
    Data,
    /// Clear or Return Home, which take some forty times as long as other instructions.
    Slow,
    /// Clear or Return Home in a slice of a flush. The bus gives it only the usual wait and does
    /// not poll, since the caller of the slice waits for the rest.
    Unattended,
    /// An instruction early in a start-up, when the chip may be in either 4-bit or 8-bit mode. A
    /// 4-bit bus sends only its high nibble, and no bus polls after it.
    Wake,
}

/// The register that RS selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: instructions, or the busy flag and address when reading.
    Instruction,
    /// RS high: RAM.
    Data,
}

/// How many bits cross the bus in one strobe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Width {
    /// A nibble on D4-D7.
    Four,
    /// A whole byte. Serial buses count as this.
    Eight,
}

/// Which enable lines to strobe. A bus with one line can ignore this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Controllers {
    /// The only one, or the upper one of a 40x4.
    First,
    /// The lower one of a 40x4.
    Second,
    /// Both at once. Never asked of a read.
    Both,
}

/// The least times around a strobe of a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct StrobeTiming {
    pub(crate) setup_ns: u16,
    pub(crate) active_ns: u16,
    pub(crate) idle_ns: u16,
}

impl StrobeTiming {
    /// Timing from a datasheet's address set-up time, pulse width and cycle time.
    pub const fn new(setup_ns: u16, width_ns: u16, cycle_ns: u16) -> Self {
        // The width binds both levels, and the idle level makes up the rest of the cycle.
        let rest = cycle_ns.saturating_sub(width_ns);
        let idle_ns = if rest > width_ns { rest } else { width_ns };
        Self { setup_ns, active_ns: width_ns, idle_ns }
    }

    /// From a change of RS, R/W or chip select to the start of a strobe.
    pub const fn setup_ns(&self) -> u32 {
        self.setup_ns as u32
    }

    /// The length of a strobe. It covers the set-up of written data and the delay of read data.
    pub const fn active_ns(&self) -> u32 {
        self.active_ns as u32
    }

    /// From the end of a strobe to the start of the next. It covers every hold time.
    pub const fn idle_ns(&self) -> u32 {
        self.idle_ns as u32
    }
}

/// One strobe of a write, from [`Access::strobes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Strobe {
    bits: u8,
    wait_ns: u32,
}

impl Strobe {
    /// What to put on the data lines, with bit 0 on D0 or, on a 4-bit bus, on D4.
    pub const fn bits(&self) -> u8 {
        self.bits
    }

    /// How long to leave the lines alone after the strobe.
    pub const fn wait_ns(&self) -> u32 {
        self.wait_ns
    }
}

/// The least time that `clocks` take at `hz`, which a bus can take off the chip's wait. An unknown
/// clock (zero) gives no time, so that the wait is made in full.
pub(crate) const fn wire_us(clocks: u32, hz: u32) -> u8 {
    match (clocks * 1_000_000).checked_div(hz) {
        Some(us @ ..=255) => us as u8,
        Some(_) => u8::MAX,
        None => 0,
    }
}

/// Where a run of bytes goes and how fast the chip can take it.
#[derive(Clone, Copy, Debug)]
pub struct Access<'a> {
    pub(crate) timing: &'a StrobeTiming,
    /// How long the chip is busy after each byte.
    pub(crate) execution_us: u16,
    pub(crate) kind: Kind,
    pub(crate) controllers: Controllers,
    /// The pause that has to follow once the busy flag reads clear. A flag always needs one, so
    /// zero says that there is no flag to go by: see [`can_poll`](Self::can_poll).
    pub(crate) settle_us: u16,
    /// How early the HAL's delays may return. The delay that a bus is handed makes up for that
    /// already, but the one inside an `SpiDevice` does not.
    pub(crate) margin_us: u8,
}

impl<'a> Access<'a> {
    /// An access to a chip that is never busy.
    pub(crate) const fn immediate(kind: Kind, timing: &'a StrobeTiming) -> Self {
        let controllers = Controllers::First;
        Self { timing, execution_us: 0, kind, controllers, settle_us: 0, margin_us: 0 }
    }

    /// The same access, for a bus that is to wait the whole time and never read the busy flag.
    pub(crate) const fn without_polling(self) -> Self {
        Self { settle_us: 0, ..self }
    }

    /// Whether the chip may be in 8-bit mode, so that a 4-bit bus sends high nibbles alone.
    pub(crate) const fn is_waking(&self) -> bool {
        matches!(self.kind, Kind::Wake)
    }

    /// Whether the busy flag can stand in for the wait.
    pub(crate) const fn can_poll(&self) -> bool {
        self.settle_us != 0 && !matches!(self.kind, Kind::Wake | Kind::Unattended)
    }

    /// The level of RS.
    pub const fn register(&self) -> Register {
        if matches!(self.kind, Kind::Data) { Register::Data } else { Register::Instruction }
    }

    /// The enable lines to strobe.
    pub const fn controllers(&self) -> Controllers {
        self.controllers
    }

    /// The AC timing of a parallel bus.
    pub const fn timing(&self) -> &StrobeTiming {
        self.timing
    }

    /// How long to leave the chip alone after each whole byte.
    pub fn execution_ns(&self) -> u32 {
        (u32::from(self.execution_us) * 1000).max(self.timing.idle_ns())
    }

    /// The strobes that write `bytes` on a parallel bus, each with the wait that follows it.
    ///
    /// This splits bytes into nibbles and knows about the lone nibbles of a KS0066's start-up.
    pub fn strobes(&self, bytes: &[u8], width: Width) -> impl Iterator<Item = Strobe> {
        let mut bytes = bytes.iter();
        let mut low_nibble = None;
        core::iter::from_fn(move || {
            if low_nibble.is_some() {
                return low_nibble.take();
            }
            match self.strobes_of(*bytes.next()?, width) {
                (Some(high), low) => {
                    low_nibble = Some(low);
                    Some(high)
                }
                (None, only) => Some(only),
            }
        })
    }

    /// The strobe of a byte's high nibble if that needs its own, and the one that ends the byte.
    // For the budget of instructions of a frame by GPIO.
    #[inline(always)]
    pub(crate) fn strobes_of(&self, byte: u8, width: Width) -> (Option<Strobe>, Strobe) {
        let last = |bits| Strobe { bits, wait_ns: self.execution_ns() };
        match width {
            Width::Eight => (None, last(byte)),
            Width::Four if self.is_waking() => (None, last(byte >> 4)),
            Width::Four => (
                Some(Strobe { bits: byte >> 4, wait_ns: self.timing.idle_ns() }),
                last(byte & 0x0F),
            ),
        }
    }
}
