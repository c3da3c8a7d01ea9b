"""The programs in src/bin, the works that each measures in turn, and every ceiling."""

from typing import NamedTuple

from texts import ASCII, ASCII_AND_DIGIT, POLISH_AND_RUSSIAN


class Work(NamedTuple):
    name: str
    instructions: int | None = None
    stack: int | None = None
    sends: bool = True


class Program(NamedTuple):
    image: str
    texts: list[list[str]]
    flash: int | None
    works: list[Work]


# A ceiling holds for each text. Other crates have none.
# fmt: off
PROGRAMS = [
        #                                               instructions   stack
    Program("gpio_frame", ASCII,                    flash=2_300, works=[
        Work("frame by GPIO",                                 15_000,    220),
    ]),
    Program("pcf8574_frame", ASCII,                 flash=2_600, works=[
        Work("frame by PCF8574",                              27_100,    310),
    ]),
    Program("screen_updates", ASCII_AND_DIGIT,      flash=9_700, works=[
        Work("screen: draw 80 cells",                         11_400,    170, sends=False),
        Work("screen: first flush",                           56_800,  1_100),
        Work("screen: flush with nothing drawn",              18_400,  1_030, sends=False),
        Work("screen: the same frame again",                  30_000,  1_090, sends=False),
        Work("screen: one digit",                             26_600,  1_110),
    ]),
    Program("screen_languages", POLISH_AND_RUSSIAN, flash=11_400, works=[
        Work("Polish: a new frame",                          281_800,  1_090),
        Work("Polish: the same frame again",                  84_900,  1_070, sends=False),
        Work("Russian: a new frame",                         394_600,  1_090),
        Work("Russian: the same frame again",                291_400,  1_070, sends=False),
    ]),
    Program("async_frame", ASCII,                   flash=6_600, works=[
        Work("async: frame by PCF8574",                       33_000,  1_100),
    ]),
    Program("async_flush", ASCII,                   flash=14_900, works=[
        Work("async screen: first flush",                     60_900,  1_690),
    ]),
    Program("peer_gpio_frame", ASCII, None, [Work("lcd 0.4.1: frame by GPIO")]),
    Program("peer_pcf8574_frame", ASCII, None, [Work("i2c-character-display 0.6.0: frame")]),
]
# fmt: on
