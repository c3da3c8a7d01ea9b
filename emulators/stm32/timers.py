"""What firmware waits and measures with: SysTick, a timer's one pulse, and the cycle counter."""

from peripheral import NotEmulated, Peripheral, field
from rcc import APB1ENR, Rcc


class SystemControl(Peripheral):
    """SysTick. The core's other registers only hold what is written."""

    CSR, RVR = 0x10, 0x14
    ENABLE, TICKINT, CLKSOURCE, COUNTFLAG = 1 << 0, 1 << 1, 1 << 2, 1 << 16

    def __init__(self, rcc: Rcc) -> None:
        super().__init__(rcc.timeline)
        self.rcc = rcc

    def read(self, offset: int) -> int:
        value = self.registers[offset]
        if offset == self.CSR:
            self.registers[offset] &= ~self.COUNTFLAG
        return value

    def write(self, offset: int, value: int) -> None:
        if offset != self.CSR:
            return super().write(offset, value)
        if value & self.TICKINT:
            raise NotEmulated("interrupts")
        super().write(offset, value & ~self.COUNTFLAG)
        self.cancel()
        if value & self.ENABLE:
            self._count_down()

    def _count_down(self) -> None:
        divider = 1 if self.registers[self.CSR] & self.CLKSOURCE else 8
        self.after(self.registers[self.RVR] + 1, self.rcc.core_hz / divider, self._wrap)

    def _wrap(self) -> None:
        self.registers[self.CSR] |= self.COUNTFLAG
        self._count_down()


class Timer(Peripheral):
    """One of TIM2 to TIM5, as a delay."""

    CR1, PSC, ARR = 0x00, 0x28, 0x2C
    CEN, OPM = 1 << 0, 1 << 3

    def __init__(self, rcc: Rcc, number: int) -> None:
        super().__init__(rcc.timeline)
        self.rcc = rcc
        self.number = number

    def write(self, offset: int, value: int) -> None:
        self.rcc.require_clock(APB1ENR, self.number - 2)
        super().write(offset, value)
        if offset == self.CR1 and value & self.CEN:
            if not value & self.OPM:
                raise NotEmulated("a timer that runs freely")
            ticks = (self.registers[self.PSC] + 1) * (self.registers[self.ARR] + 1)
            self.after(ticks, self.rcc.timer_hz(), self._stop)

    def _stop(self) -> None:
        self.registers[self.CR1] &= ~self.CEN


class CycleCounter(Peripheral):
    """The DWT's CYCCNT. It is right for spans in which the clock does not change."""

    CTRL, CYCCNT = 0x00, 0x04

    def __init__(self, rcc: Rcc) -> None:
        super().__init__(rcc.timeline)
        self.rcc = rcc

    def read(self, offset: int) -> int:
        if offset == self.CYCCNT and field(self.registers[self.CTRL], 0):
            return round(self.timeline.nanos * self.rcc.core_hz / 1e9) % 2**32
        return super().read(offset)
