"""The clock tree, from the internal oscillator. Every clock is ready as soon as it is on."""

from peripheral import NotEmulated, Peripheral, field
from timeline import Timeline

CR, PLLCFGR, CFGR, AHB1ENR, APB1ENR = 0x00, 0x04, 0x08, 0x30, 0x40
HSION, HSEON, PLLON = 1 << 0, 1 << 16, 1 << 24
HSI_HZ = 16e6
SW_PLL = 2


class Rcc(Peripheral):
    def __init__(self, timeline: Timeline) -> None:
        super().__init__(timeline)
        self.registers.update({CR: HSION, PLLCFGR: 0x2400_3010})
        self.core_hz = HSI_HZ

    def read(self, offset: int) -> int:
        value = self.registers[offset]
        if offset == CR:
            return value | (value & (HSION | PLLON)) << 1
        if offset == CFGR:
            return value & ~0b1100 | field(value, 0, 2) << 2
        return value

    def write(self, offset: int, value: int) -> None:
        super().write(offset, value)
        pll, config = self.registers[PLLCFGR], self.registers[CFGR]
        if self.registers[CR] & HSEON or field(config, 7):
            raise NotEmulated("an external oscillator, or a divided AHB clock")
        self.core_hz = HSI_HZ
        if field(config, 0, 2) == SW_PLL:
            self.core_hz *= field(pll, 6, 9) / field(pll, 0, 6) / (2 * field(pll, 16, 2) + 2)

    def apb1_hz(self) -> float:
        prescaler = field(self.registers[CFGR], 10, 3)
        return self.core_hz / (1 << max(prescaler - 3, 0))

    def timer_hz(self) -> float:
        """Timers run at twice the clock of a divided bus."""
        return min(2 * self.apb1_hz(), self.core_hz)

    def require_clock(self, register: int, bit: int) -> None:
        if not field(self.registers[register], bit):
            raise NotEmulated(f"a peripheral whose clock is off: bit {bit} of RCC+{register:#x}")
