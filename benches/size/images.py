"""Builds the programs in src/bin for a core, and reads their images."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from elftools.elf.constants import SH_FLAGS
from elftools.elf.elffile import ELFFile
from elftools.elf.sections import SymbolTableSection

CRATE = Path(__file__).resolve().parent
ROOT = CRATE.parent.parent
# What avr-gcc says of a program that is too large for the part.
TOO_LARGE = re.compile(r"will not fit in region|is not within region|relocation truncated to fit")


class Core(NamedTuple):
    name: str
    target: str
    rustflags: str = ""


CORTEX_M0 = Core("Cortex-M0", "thumbv6m-none-eabi")
RV32EC = Core("RV32EC", "riscv32e-unknown-none-elf", "-Ctarget-feature=+c")
ATTINY85 = Core("ATtiny85", "avr-none", "-Ctarget-cpu=attiny85")
ATMEGA328P = Core("ATmega328P", "avr-none", "-Ctarget-cpu=atmega328p")


class Image:
    def __init__(self, path: Path) -> None:
        with path.open("rb") as file:
            elf = ELFFile(file)
            sections = list(elf.iter_sections())
            loaded = [part for part in sections if part["sh_flags"] & SH_FLAGS.SHF_ALLOC]
            flashed = [part for part in loaded if part["sh_type"] == "SHT_PROGBITS"]
            in_ram = [part for part in loaded if part["sh_flags"] & SH_FLAGS.SHF_WRITE]
            self.flash: int = sum(part["sh_size"] for part in flashed)
            self.static_ram: int = sum(part["sh_size"] for part in in_ram)
            self.symbol_sizes: dict[str, int] = {
                symbol.name: symbol["st_size"]
                for part in sections
                if isinstance(part, SymbolTableSection)
                for symbol in part.iter_symbols()
            }
            names = elf.get_section_by_name(".debug_str")
            self._debug_names: bytes = names.data() if names else b""

    @property
    def can_panic(self) -> bool:
        return "CAN_PANIC" in self.symbol_sizes

    def has_code_of(self, path: str) -> bool:
        """Whether a function at or under a path in char_lcd is linked, if only inlined."""
        mangled = "".join(f"{len(name)}{name}" for name in ["char_lcd", *path.split("::")])
        return mangled.encode() in self._debug_names


def build(
    core: Core, programs: Iterable[str], profile: Sequence[str] = ("--release",)
) -> dict[str, Image]:
    """The image of each program, but for those that do not fit the part."""
    wanted = set(programs)
    command = [str(ROOT / "scripts/cross"), core.target, "build", *profile, "--locked", "--quiet"]
    command += ["--keep-going", "--message-format=json", *(f"--bin={name}" for name in wanted)]
    if "number_ufmt" in wanted:
        command.append("--features=ufmt")
    settings = {"CARGO_TARGET_DIR": str(ROOT / "target/firmware"), "RUSTFLAGS": core.rustflags}
    cargo = subprocess.run(
        command, cwd=CRATE, env=os.environ | settings, capture_output=True, text=True, check=False
    )

    images, too_large, errors = {}, set(), []
    for line in map(json.loads, cargo.stdout.splitlines()):
        if line.get("executable"):
            images[line["target"]["name"]] = Image(Path(line["executable"]))
        elif line["reason"] == "compiler-message" and line["message"]["level"] == "error":
            if TOO_LARGE.search(line["message"]["rendered"]):
                too_large.add(line["target"]["name"])
            else:
                errors.append(line["message"]["rendered"])
    if wanted - set(images) - too_large:
        sys.exit("".join(errors) + cargo.stderr)
    return images
