"""The most that the driver may cost. benches/cpu and benches/size fail above these.

A budget is a limit and not a score: within it, the plainer code wins. Where a figure misses its
budget, a `ceiling` about 3% above the figure keeps it from growing.

The limits on an AVR's RAM are in emulators/replay/src/cases/avr.rs.
"""

from typing import NamedTuple


class Budget(NamedTuple):
    most: int
    ceiling: int | None = None

    def allows(self, figure: int) -> bool:
        return figure <= (self.ceiling or self.most)

    def __str__(self) -> str:
        return f"budget {self.most:,}" + (f", ceiling {self.ceiling:,}" if self.ceiling else "")


# Instructions on a Cortex-M0.
FRAME_BY_GPIO = Budget(11_800)
FRAME_BY_PCF8574 = Budget(13_000)
IDLE_FLUSH = Budget(200)
ONE_DIGIT = Budget(3_500)
FIRST_FLUSH = Budget(18_000)
SAME_FRAME = Budget(12_000)
NEW_FRAME_WITH_FONTS = Budget(80_000)

# Bytes of RAM on a Cortex-M0.
STACK = Budget(800)
ASYNC_STACK = Budget(1_000)
DRIVER_RAM = Budget(80)
SCREEN_RAM = Budget(720)

# Bytes of flash for a whole image, on a Cortex-M0 unless another core is named.
PRINT_FLASH = Budget(5_000, ceiling=5_860)
GPIO_PRINT_FLASH = Budget(5_000, ceiling=5_670)
ASYNC_PRINT_FLASH = Budget(6_000, ceiling=8_170)
SCREEN_FLASH = Budget(8_200, ceiling=8_970)
ASYNC_SCREEN_FLASH = Budget(9_200, ceiling=10_720)
FONTS_FLASH = Budget(14_500, ceiling=16_770)
ONLY_ON_CORTEX_M0 = Budget(2_900, ceiling=3_400)
ONLY_ON_RV32EC = Budget(3_900, ceiling=4_370)
ONLY_ON_ATTINY85 = Budget(6_656)
