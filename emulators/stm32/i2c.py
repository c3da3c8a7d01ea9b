"""I2C1 as a polled controller. Each byte takes its time at the clock that the firmware set."""

import math

from gpio import Port
from peripheral import NotEmulated, Peripheral, field
from rcc import APB1ENR, Rcc

CR1, DR, SR1, SR2, CCR = 0x00, 0x10, 0x14, 0x18, 0x1C
START, STOP = 1 << 8, 1 << 9
SB, ADDR, BTF, RXNE, TXE, AF = 1 << 0, 1 << 1, 1 << 2, 1 << 6, 1 << 7, 1 << 10
MSL_AND_BUSY = 0b11
I2C1EN = 21
SCL, SDA, I2C_FUNCTION = 8, 9, 4
BYTE_CLOCKS = 9


class I2c(Peripheral):
    def __init__(self, rcc: Rcc, port_b: Port) -> None:
        super().__init__(rcc.timeline)
        self.rcc = rcc
        self.port_b = port_b
        self.is_reading = False

    def read(self, offset: int) -> int:
        value, status = self.registers[offset], self.registers[SR1]
        if offset == SR2 and status & ADDR:
            self.registers[SR1] = 0 if self.is_reading else TXE
            if self.is_reading:
                self._receive()
        elif offset == DR and status & RXNE:
            self.registers[SR1] = 0
            if self.registers[SR2] and not self.registers[CR1] & STOP:
                self._receive()
        return value

    def write(self, offset: int, value: int) -> None:
        self.rcc.require_clock(APB1ENR, I2C1EN)
        if offset == SR1:
            # Of the flags that a zero clears, only this one is ever set.
            self.registers[SR1] &= value | ~AF
        elif offset == DR:
            self._transmit(value)
        else:
            super().write(offset, value)
            self._start_or_stop()

    def _start_or_stop(self) -> None:
        """A request that comes during a byte waits for the end of it."""
        if self.due != math.inf:
            return
        if self.registers[CR1] & STOP:
            self.timeline.report("stop")
            self.after(1, self._hertz(), self._stopped)
        elif self.registers[CR1] & START:
            if not all(self.port_b.is_open_drain_function(p, I2C_FUNCTION) for p in (SCL, SDA)):
                raise NotEmulated("I2C1 is not on PB8 and PB9, as open drain")
            self.registers[CR1] &= ~START
            self.registers.update({SR1: SB, SR2: MSL_AND_BUSY})

    def _stopped(self) -> None:
        self.registers[CR1] &= ~STOP
        self.registers.update({SR1: self.registers[SR1] & (RXNE | AF), SR2: 0})
        self._start_or_stop()

    def _transmit(self, byte: int) -> None:
        if self.registers[SR1] & SB:
            self.is_reading = bool(byte & 1)
            direction = "read" if self.is_reading else "write"
            answered = self.timeline.ask("start", byte >> 1, direction, math.ceil(self._hertz()))
            self._shift(1 + BYTE_CLOCKS, ADDR if answered else AF)
        elif self.registers[SR1] & TXE:
            self.timeline.report("byte", byte)
            self._shift(BYTE_CLOCKS, TXE | BTF)
        else:
            raise NotEmulated("a byte queued behind another")

    def _receive(self) -> None:
        self.registers[DR] = self.timeline.ask("read")
        self._shift(BYTE_CLOCKS, RXNE)

    def _shift(self, clocks: int, status: int) -> None:
        def finish() -> None:
            self.registers[SR1] = status
            self._start_or_stop()

        self.registers[SR1] = 0
        self.after(clocks, self._hertz(), finish)

    def _hertz(self) -> float:
        ccr = self.registers[CCR]
        is_fast, is_16_to_9 = field(ccr, 15), field(ccr, 14)
        periods = (25 if is_16_to_9 else 3) if is_fast else 2
        return self.rcc.apb1_hz() / (periods * field(ccr, 0, 12))
