"""Prints the cost of each work on each text, and checks the ceilings: report.py FOLDER_OF_IMAGES"""

import sys
from collections.abc import Iterator
from pathlib import Path

from meter import Meter
from works import PROGRAMS, Program


def cell(figures: list[int], ceiling: int | None) -> str:
    shown = "; ".join(f"{figure:,}" for figure in dict.fromkeys(figures))
    return shown if ceiling is None else f"{shown} (≤ {ceiling:,})"


def report(program: Program, images: Path) -> Iterator[str]:
    """Prints the program's rows, and yields what is wrong."""
    meters = [Meter(images / program.image, texts) for texts in program.texts]
    runs = [meter.run() for meter in meters]
    for work, *costs in zip(program.works, *runs, strict=True):
        columns = {
            "instructions": ([cost.instructions for cost in costs], work.instructions),
            "bytes of stack": ([cost.stack for cost in costs], work.stack),
            "bytes of flash": ([meter.flash for meter in meters], program.flash),
        }
        print(f"| {work.name} |", " | ".join(cell(*column) for column in columns.values()), "|")
        for unit, (figures, ceiling) in columns.items():
            if ceiling is not None and max(figures) > ceiling:
                yield f"{work.name} takes {max(figures):,} {unit}, over its ceiling of {ceiling:,}"
        # Work that failed early would otherwise pass for cheap.
        if any(bool(cost.sent) != work.sends for cost in costs):
            yield f"{work.name} should send {'something' if work.sends else 'nothing'}"


def main() -> None:
    print("| Work | Instructions | Stack, bytes | Flash of the image, bytes |\n|---|---|---|---|")
    faults = [fault for program in PROGRAMS for fault in report(program, Path(sys.argv[1]))]
    if faults:
        sys.exit("\n".join(f"error: {fault}" for fault in faults))


if __name__ == "__main__":
    main()
