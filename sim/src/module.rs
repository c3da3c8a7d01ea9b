//! One display module: a chip, its wires, perhaps a backpack, and the faults among them.

use fastrand::Rng;

use crate::backpack::{Backpack, Expander, Wiring};
use crate::chip::{Chip, Model, Ram};
use crate::glass::{Backlight, Glass, GlyphNames};
use crate::line::{Change, Drive, Drives, Line, Lines};
use crate::record::Report;
use crate::rule::Rule;
use crate::time::{Hertz, Nanos};

/// Faults that last until they are repaired.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Faults {
    pub(crate) broken_pins: Lines,
    pub(crate) stuck_high: Lines,
    pub(crate) deaf: bool,
}

impl Faults {
    pub(crate) const NONE: Self =
        Self { broken_pins: Lines::NONE, stuck_high: Lines::NONE, deaf: false };
}

#[derive(Debug)]
pub(crate) struct Module {
    chip: Chip,
    rng: Rng,
    pub(crate) model: Box<dyn Model>,
    pub(crate) backpack: Option<Backpack>,
    pub(crate) plugged_in: bool,
    pub(crate) drives: Drives,
    /// The levels that the chip last saw.
    levels: Lines,
    in_contention: bool,
    pub(crate) faults: Faults,
    pub(crate) report: Report,
    pub(crate) names: GlyphNames,
    pub(crate) history: Option<Vec<Glass>>,
}

impl Module {
    pub(crate) fn new(chip: Chip, now: Nanos) -> Self {
        let mut rng = Rng::with_seed(chip.seed());
        Self {
            model: chip.power_on(now, Lines::TIED, &mut rng),
            chip,
            rng,
            backpack: None,
            plugged_in: true,
            drives: Drives::UNCONNECTED,
            levels: Lines::TIED,
            in_contention: false,
            faults: Faults::NONE,
            report: Report::default(),
            names: GlyphNames::default(),
            history: None,
        }
    }

    pub(crate) fn power_on(&mut self) {
        if let Some(old) = self.backpack.take() {
            self.fit(old.expander, old.wiring);
        }
        self.model = self.chip.power_on(self.report.now, self.levels, &mut self.rng);
        self.plugged_in = true;
    }

    /// Fits a backpack as if it had been there since power-on, so the chip sees no edges.
    /// One that is already fitted keeps its state, as it does when the MCU restarts.
    #[track_caller]
    pub(crate) fn fit(&mut self, expander: Expander, wiring: Wiring) {
        if let Some(fitted) = &self.backpack {
            assert!(
                (fitted.expander, fitted.wiring) == (expander, wiring),
                "this display already has another backpack"
            );
            return;
        }
        self.backpack.insert(Backpack::new(expander, wiring)).drive(&mut self.drives);
        self.levels = self.drives.levels | self.faults.stuck_high;
    }

    pub(crate) fn drive(&mut self, line: Line, drive: Drive) {
        self.drives.set(line, drive);
        self.settle();
    }

    /// Shows the chip whatever has changed on the lines.
    pub(crate) fn settle(&mut self) {
        let change =
            Change { before: self.levels, after: self.drives.levels | self.faults.stuck_high };
        self.levels = change.after;
        if !self.plugged_in {
            return;
        }
        if change.before != change.after {
            self.run(|model, report| model.update(change, report));
        }
        let contention = match self.model.outputs() {
            [None, None] => false,
            [Some(output), None] | [None, Some(output)] => output.lines.meets(self.drives.driven),
            [Some(_), Some(_)] => true,
        };
        if contention && !self.in_contention {
            self.report.broken(Rule::Contention);
        }
        self.in_contention = contention;
    }

    /// Runs the chip, and keeps the glass if it executed a byte.
    fn run(&mut self, step: impl FnOnce(&mut dyn Model, &mut Report)) {
        let logged = self.report.log.len();
        step(&mut *self.model, &mut self.report);
        if self.history.is_some() && self.report.log.len() > logged {
            let glass = self.glass();
            self.history.get_or_insert_default().push(glass);
        }
    }

    pub(crate) fn sample(&mut self, line: Line) -> bool {
        let free = self.plugged_in && !(self.drives.driven | self.faults.stuck_high).has(line);
        let mut outputs = self.model.outputs().into_iter().flatten();
        match outputs.find(|output| free && output.lines.has(line)) {
            Some(output) => output.sample(line, &mut self.report),
            None => self.levels.has(line),
        }
    }

    /// What noise makes the chip do is not the driver's mistake.
    pub(crate) fn glitch(&mut self) {
        let (levels, violations) = (self.levels, self.report.violations.len());
        if self.plugged_in {
            self.run(|model, report| model.glitch(levels, report));
        }
        self.report.violations.truncate(violations);
    }

    pub(crate) fn corrupt(&mut self, ram: Ram) {
        self.model.corrupt(ram, &mut self.rng);
    }

    pub(crate) fn backlight(&self) -> Backlight {
        if !self.plugged_in {
            Backlight::OFF
        } else if self.drives.connected.meets(Lines::of(&Line::COLOURS)) {
            Backlight(Line::COLOURS.map(|colour| self.levels.has(colour)))
        } else {
            Backlight([self.levels.has(Line::Backlight); 3])
        }
    }

    pub(crate) fn glass(&self) -> Glass {
        let mut glass = self.model.glass(self.report.now, &self.names);
        glass.backlight = self.backlight();
        if self.plugged_in { glass } else { glass.dark() }
    }

    pub(crate) fn answers(&mut self, address: u8) -> bool {
        match &self.backpack {
            Some(backpack) => backpack.address() == Some(address),
            None => self.model.i2c_target().is_some_and(|target| target.answers(address)),
        }
    }

    pub(crate) fn acknowledges(&self) -> bool {
        self.plugged_in && !self.faults.deaf
    }

    pub(crate) fn i2c_start(&mut self, clock: Hertz) {
        if let Some(backpack) = &mut self.backpack {
            backpack.start();
        } else if let Some(target) = self.model.i2c_target() {
            target.start(clock, &mut self.report);
        }
    }

    pub(crate) fn i2c_write(&mut self, byte: u8) {
        if self.backpack.is_some() {
            return self.with_backpack(|backpack| backpack.write(byte));
        }
        self.run(|model, report| {
            if let Some(target) = model.i2c_target() {
                target.write(byte, report);
            }
        });
    }

    pub(crate) fn i2c_read(&mut self) -> u8 {
        if let Some(mut backpack) = self.backpack.take() {
            let byte = backpack.read(|line| self.sample(line));
            self.backpack = Some(backpack);
            return byte;
        }
        self.model.i2c_target().map_or(0xFF, |target| target.read(&mut self.report))
    }

    /// Works the expander, and passes its new outputs on to the chip.
    pub(crate) fn with_backpack(&mut self, work: impl FnOnce(&mut Backpack)) {
        if let Some(backpack) = &mut self.backpack {
            work(backpack);
            backpack.drive(&mut self.drives);
            self.settle();
        }
    }
}
