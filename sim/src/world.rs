//! What all displays of a simulation share: the clock, the I2C bus and the MCU's records.

use std::time::Duration;

use crate::module::Module;
use crate::record::{Counts, WireEvent};
use crate::time::Nanos;

#[derive(Debug, Default)]
pub(crate) struct World {
    pub(crate) now: Nanos,
    pub(crate) modules: Vec<Module>,
    /// Addresses of I2C devices that are not displays.
    pub(crate) bystanders: Vec<u8>,
    pub(crate) counts: Counts,
    /// The value of the operation count at which one fails.
    pub(crate) failing_operation: Option<u64>,
    pub(crate) trace: Vec<(Duration, WireEvent)>,
}

impl World {
    /// A module whose clock is up to date.
    pub(crate) fn module(&mut self, index: usize) -> &mut Module {
        let module = &mut self.modules[index];
        module.report.now = self.now;
        module
    }

    /// Counts a HAL operation, and says whether it works.
    pub(crate) fn attempt_operation(&mut self) -> bool {
        let works = self.failing_operation != Some(self.counts.operations);
        self.counts.operations += 1;
        works
    }

    pub(crate) fn record(&mut self, event: WireEvent) {
        self.trace.push((Duration::from_nanos(self.now), event));
    }

    /// Runs `transfer` on each module that acknowledges `address`, and says whether any device did.
    pub(crate) fn for_i2c_targets(
        &mut self,
        address: u8,
        mut transfer: impl FnMut(&mut Module),
    ) -> bool {
        let mut acknowledged = self.bystanders.contains(&address);
        for index in 0..self.modules.len() {
            let module = self.module(index);
            if module.acknowledges() && module.answers(address) {
                transfer(module);
                acknowledged = true;
            }
        }
        acknowledged
    }
}
