"""Runs one image on an emulated Cortex-M0, and counts what each of its works costs."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from elftools.elf.elffile import ELFFile
from unicorn import UC_ARCH_ARM, UC_HOOK_CODE, UC_MODE_MCLASS, UC_MODE_THUMB, Uc
from unicorn.arm_const import UC_ARM_REG_SP

FLASH_SIZE, TEXTS = 0x10_0000, 0x8_0000
RAM, RAM_SIZE = 0x2000_0000, 0x1_0000
PORTS = 0x4000_0000
WIRE, DELAY, BEGIN, END, FINISH = range(0, 20, 4)
MOST_INSTRUCTIONS = 10_000_000


@dataclass
class Cost:
    instructions: int = 0
    stack: int = 0
    # Pin levels and I2C bytes, addresses included.
    sent: int = 0


class Meter:
    def __init__(self, image: Path, texts: Sequence[str]) -> None:
        self.core = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        self.core.mem_map(0, FLASH_SIZE)
        self.core.mem_map(RAM, RAM_SIZE)
        self.core.mmio_map(PORTS, 0x1000, None, None, self._store, None)
        self.flash = self._load_image(image) + self._load_texts(texts)
        self.costs: list[Cost] = []
        self.stack_top: int | None = None
        self.finished = False

    def run(self) -> list[Cost]:
        self.core.reg_write(UC_ARM_REG_SP, RAM + RAM_SIZE)
        self.core.hook_add(UC_HOOK_CODE, self._count)
        self.core.emu_start(self.entry | 1, FLASH_SIZE, count=MOST_INSTRUCTIONS)
        if not self.finished:
            raise RuntimeError("the program panicked or hung")
        return self.costs

    def _load_image(self, image: Path) -> int:
        with image.open("rb") as file:
            elf = ELFFile(file)
            self.entry: int = elf["e_entry"]
            for segment in elf.iter_segments("PT_LOAD"):
                self.core.mem_write(segment["p_vaddr"], segment.data())
            flashed = (".text", ".rodata", ".data")
            return sum(part.data_size for part in elf.iter_sections() if part.name in flashed)

    def _load_texts(self, texts: Sequence[str]) -> int:
        address = TEXTS + 8 * len(texts)
        for index, text in enumerate(map(str.encode, texts)):
            self.core.mem_write(TEXTS + 8 * index, struct.pack("<II", address, len(text)))
            self.core.mem_write(address, text)
            address += len(text)
        return address - TEXTS

    def _count(self, *_: object) -> None:
        if self.stack_top is not None:
            cost = self.costs[-1]
            cost.instructions += 1
            cost.stack = max(cost.stack, self.stack_top - self.core.reg_read(UC_ARM_REG_SP))

    def _store(self, _core: Uc, port: int, *_: object) -> None:
        if port == BEGIN:
            self.costs.append(Cost())
            self.stack_top = self.core.reg_read(UC_ARM_REG_SP)
        elif port == END:
            self.stack_top = None
        elif port == WIRE and self.stack_top is not None:
            self.costs[-1].sent += 1
        elif port == FINISH:
            self.finished = True
            self.core.emu_stop()
