//! The delay that buses get: the user's, made to wait at least as long as it is asked to.

use super::{DelayNs, twin};

/// Some HALs take `delay_ns` for microseconds or are slow to start it, and timers that count the
/// tick in progress return early. So this asks only for microseconds, and for a margin on top.
#[derive(Debug)]
pub struct Guarded<D> {
    pub inner: D,
    /// Zero for a delay that is exact, and that is used as it is.
    pub margin_us: u8,
}

#[twin(AFIT)]
impl<D: DelayNs> DelayNs for Guarded<D> {
    // For the budget of instructions of a frame by GPIO.
    #[inline]
    async fn delay_ns(&mut self, ns: u32) {
        match self.margin_us {
            0 => self.inner.delay_ns(ns).await,
            margin_us => self.inner.delay_us(whole_us(ns) + u32::from(margin_us)).await,
        }
    }

    #[allow(clippy::unused_unit, reason = "the other front end has a future here")]
    fn delay_us(&mut self, us: u32) -> awaited!(()) {
        self.inner.delay_us(us.saturating_add(self.margin_us.into()))
    }
}

/// Rounds up, and by 0.2% more above 0.4 ms. Many MCUs cannot divide.
const fn whole_us(ns: u32) -> u32 {
    // 2^19 ns are just under 525 µs, and 33,555 / 2^22 is just above 1/125.
    let (blocks, rest) = (ns >> 19, ns % (1 << 19));
    blocks * 525 + (((rest + 999) / 8 * 33_555) >> 22)
}

#[cfg(test)]
mod tests {
    use super::whole_us;

    #[test]
    fn microseconds_are_never_too_few() {
        for ns in (0..2_000_000).chain((2_000_000..u32::MAX).step_by(9973)).chain([u32::MAX]) {
            let exact = ns.div_ceil(1000);
            let most = if ns < 400_000 { exact } else { exact + exact / 500 + 2 };
            assert!((exact..=most).contains(&whole_us(ns)), "{ns}");
        }
    }
}
