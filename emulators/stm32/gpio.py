"""A port, which reports what its pins drive and asks the display for what they read."""

from peripheral import Peripheral, field
from rcc import AHB1ENR, Rcc

MODER, OTYPER, IDR, ODR, BSRR, AFRL = 0x00, 0x04, 0x10, 0x14, 0x18, 0x20
OUTPUT, ALTERNATE = 1, 2
PINS = 16


class Port(Peripheral):
    def __init__(self, rcc: Rcc, index: int) -> None:
        super().__init__(rcc.timeline)
        self.rcc = rcc
        self.index = index
        self.drives = ["released"] * PINS

    def read(self, offset: int) -> int:
        if offset == IDR:
            return field(self.timeline.ask("sample"), PINS * self.index, PINS)
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        self.rcc.require_clock(AHB1ENR, self.index)
        if offset == BSRR:
            offset, value = ODR, self.registers[ODR] & ~(value >> PINS) | field(value, 0, PINS)
        super().write(offset, value)
        for pin in range(PINS):
            if (drive := self._drive(pin)) != self.drives[pin]:
                self.drives[pin] = drive
                self.timeline.report("pin", PINS * self.index + pin, drive)

    def is_open_drain_function(self, pin: int, function: int) -> bool:
        selected = field(self.registers[AFRL + pin // 8 * 4], pin % 8 * 4, 4)
        is_open_drain = field(self.registers[OTYPER], pin) == 1
        return self._mode(pin) == ALTERNATE and selected == function and is_open_drain

    def _mode(self, pin: int) -> int:
        return field(self.registers[MODER], 2 * pin, 2)

    def _drive(self, pin: int) -> str:
        if self._mode(pin) != OUTPUT:
            return "released"
        if not field(self.registers[ODR], pin):
            return "low"
        return "released" if field(self.registers[OTYPER], pin) else "high"
