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
    #                                                   instructions   stack
    Program("gpio_frame", ASCII,                    flash=5_200, works=[
        Work("frame by GPIO",                                 17_500,    470),
    ]),
    Program("pcf8574_frame", ASCII,                 flash=5_900, works=[
        Work("frame by PCF8574",                              18_000,    520),
    ]),
    Program("screen_updates", ASCII_AND_DIGIT,      flash=11_600, works=[
        Work("screen: draw 80 cells",                          3_900,    190, sends=False),
        Work("screen: first flush",                           29_900,    710),
        Work("screen: flush with nothing drawn",                 320,    390, sends=False),
        Work("screen: the same frame again",                   5_500,    620, sends=False),
        Work("screen: one digit",                              4_000,    570),
    ]),
    Program("screen_languages", POLISH_AND_RUSSIAN, flash=15_000, works=[
        Work("Polish: a new frame",                           61_300,    740),
        Work("Polish: the same frame again",                   7_500,    560, sends=False),
        Work("Russian: a new frame",                         110_400,    740),
        Work("Russian: the same frame again",                  6_200,    560, sends=False),
    ]),
    Program("async_frame", ASCII,                   flash=8_100, works=[
        Work("async: frame by PCF8574",                       20_900,    760),
    ]),
    Program("async_flush", ASCII,                   flash=13_500, works=[
        Work("async screen: first flush",                     32_700,    980),
    ]),
    Program("peer_gpio_frame", ASCII, None, [Work("lcd 0.4.1: frame by GPIO")]),
    Program("peer_pcf8574_frame", ASCII, None, [Work("i2c-character-display 0.6.0: frame")]),
]
# fmt: on
