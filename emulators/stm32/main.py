"""Runs firmware on an STM32F411: main.py ELF MILLISECONDS

It speaks the lines that ../README.md describes.
"""

import sys
from pathlib import Path

from mcu import RAM, Mcu
from timeline import Timeline


def main() -> None:
    image, milliseconds = sys.argv[1:]
    timeline = Timeline()
    mcu = Mcu(Path(image), timeline)
    try:
        mcu.run_until(int(milliseconds) * 1e6)
    finally:
        # After a panic, the log in here has the message.
        timeline.report("ram", RAM, mcu.ram().hex())
    timeline.report("end")


if __name__ == "__main__":
    main()
