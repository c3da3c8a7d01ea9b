"""What all peripherals have in common."""

import math
from collections import defaultdict
from collections.abc import Callable

from timeline import Timeline


class NotEmulated(Exception):
    """The firmware did something that would pass unjudged."""


def field(register: int, lowest_bit: int, width: int = 1) -> int:
    return register >> lowest_bit & (1 << width) - 1


class Peripheral:
    """Registers that hold what is written, and at most one job that takes time."""

    def __init__(self, timeline: Timeline) -> None:
        self.timeline = timeline
        self.registers: defaultdict[int, int] = defaultdict(int)
        self.due = math.inf
        self._finish: Callable[[], None] = lambda: None

    def read(self, offset: int) -> int:
        return self.registers[offset]

    def write(self, offset: int, value: int) -> None:
        self.registers[offset] = value

    def after(self, ticks: int, hertz: float, finish: Callable[[], None]) -> None:
        self.due = self.timeline.nanos + ticks * 1e9 / hertz
        self._finish = finish

    def cancel(self) -> None:
        self.due = math.inf

    def catch_up(self) -> None:
        if self.due <= self.timeline.nanos:
            self.cancel()
            self._finish()
