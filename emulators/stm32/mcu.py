"""The core and its memory map. An instruction takes one cycle, the least that silicon needs."""

import math
import struct
from pathlib import Path

from elftools.elf.elffile import ELFFile
from gpio import Port
from i2c import I2c
from peripheral import NotEmulated, Peripheral, field
from rcc import Rcc
from timeline import Timeline
from timers import CycleCounter, SystemControl, Timer
from unicorn import UC_ARCH_ARM, UC_HOOK_CODE, UC_MODE_MCLASS, UC_MODE_THUMB, Uc, arm_const

FLASH, FLASH_SIZE = 0x0800_0000, 512 * 1024
RAM, RAM_SIZE = 0x2000_0000, 128 * 1024
PERIPHERALS, BIT_BAND, CORE_PERIPHERALS = 0x4000_0000, 0x4200_0000, 0xE000_0000
REGION_SIZE, BLOCK_SIZE = 0x100_0000, 0x400
# After so many equal reads in a row the firmware is waiting, and time jumps to what it waits for.
POLLS = 2


def peripherals(rcc: Rcc) -> dict[int, Peripheral]:
    ports = [Port(rcc, index) for index in range(3)]
    return {
        **{0x4000_0000 + BLOCK_SIZE * n: Timer(rcc, 2 + n) for n in range(4)},
        0x4000_5400: I2c(rcc, ports[1]),
        0x4000_7000: Peripheral(rcc.timeline),  # PWR
        **{0x4002_0000 + BLOCK_SIZE * port.index: port for port in ports},
        0x4002_3800: rcc,
        0x4002_3C00: Peripheral(rcc.timeline),  # the flash's wait states
        0xE000_1000: CycleCounter(rcc),
        0xE000_E000: SystemControl(rcc),
        0xE000_EC00: Peripheral(rcc.timeline),  # VTOR, CPACR and DEMCR
    }


class Mcu:
    def __init__(self, image: Path, timeline: Timeline) -> None:
        self.timeline = timeline
        self.rcc = Rcc(timeline)
        self.peripherals = peripherals(self.rcc)
        self.last_read, self.polls = (0, 0), 0
        self.end_nanos = 0.0

        self.core = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        self.core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M4)
        self.core.mem_map(FLASH, FLASH_SIZE)
        self.core.mem_map(RAM, RAM_SIZE)
        for base in (PERIPHERALS, BIT_BAND, CORE_PERIPHERALS):
            self.core.mmio_map(base, REGION_SIZE, self._load, base, self._store, base)
        with image.open("rb") as file:
            for segment in ELFFile(file).iter_segments("PT_LOAD"):
                self.core.mem_write(segment["p_paddr"], segment.data())

    def run_until(self, end_nanos: float) -> None:
        def step(*_: object) -> None:
            self.timeline.nanos += 1e9 / self.rcc.core_hz
            if self.timeline.nanos >= end_nanos:
                self.core.emu_stop()

        self.end_nanos = end_nanos
        stack, reset = struct.unpack("<II", self.core.mem_read(FLASH, 8))
        self.core.reg_write(arm_const.UC_ARM_REG_SP, stack)
        self.core.hook_add(UC_HOOK_CODE, step)
        self.core.emu_start(reset, 0)

    def ram(self) -> bytes:
        return bytes(self.core.mem_read(RAM, RAM_SIZE))

    def _load(self, _core: Uc, offset: int, _size: int, base: int) -> int:
        address, bit = self._resolve(base, offset)
        peripheral = self._peripheral(address)
        if self.polls >= POLLS and address == self.last_read[0] and peripheral.due != math.inf:
            self.timeline.nanos = max(self.timeline.nanos, min(peripheral.due, self.end_nanos))
        peripheral.catch_up()
        value = peripheral.read(address % BLOCK_SIZE)
        self.polls = self.polls + 1 if (address, value) == self.last_read else 1
        self.last_read = (address, value)
        return value if bit is None else field(value, bit)

    def _store(self, _core: Uc, offset: int, _size: int, value: int, base: int) -> None:
        address, bit = self._resolve(base, offset)
        self.polls = 0
        peripheral = self._peripheral(address)
        peripheral.catch_up()
        if bit is not None:
            value = peripheral.read(address % BLOCK_SIZE) & ~(1 << bit) | (value & 1) << bit
        peripheral.write(address % BLOCK_SIZE, value)

    @staticmethod
    def _resolve(base: int, offset: int) -> tuple[int, int | None]:
        """The register, and its bit if the access is through the bit-band alias."""
        if base == BIT_BAND:
            return PERIPHERALS + offset // 128 * 4, offset // 4 % 32
        return base + offset, None

    def _peripheral(self, address: int) -> Peripheral:
        try:
            return self.peripherals[address - address % BLOCK_SIZE]
        except KeyError:
            raise NotEmulated(f"the register at {address:#x}") from None
