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
    Program("gpio_frame", ASCII,                    flash=3_800, works=[
        Work("frame by GPIO",                                 23_700,    480),
    ]),
    Program("pcf8574_frame", ASCII,                 flash=4_400, works=[
        Work("frame by PCF8574",                              24_200,    530),
    ]),
    Program("screen_updates", ASCII_AND_DIGIT,      flash=11_600, works=[
        Work("screen: draw 80 cells",                         11_800,    190, sends=False),
        Work("screen: first flush",                           38_700,    770),
        Work("screen: flush with nothing drawn",                 330,    390, sends=False),
        Work("screen: the same frame again",                  13_200,    750, sends=False),
        Work("screen: one digit",                              4_000,    710),
    ]),
    Program("screen_languages", POLISH_AND_RUSSIAN, flash=13_300, works=[
        Work("Polish: a new frame",                          115_000,    800),
        Work("Polish: the same frame again",                  12_400,    680, sends=False),
        Work("Russian: a new frame",                         350_900,    800),
        Work("Russian: the same frame again",                 14_500,    680, sends=False),
    ]),
    Program("async_frame", ASCII,                   flash=6_700, works=[
        Work("async: frame by PCF8574",                       26_900,    760),
    ]),
    Program("async_flush", ASCII,                   flash=13_400, works=[
        Work("async screen: first flush",                     41_500,  1_050),
    ]),
    Program("peer_gpio_frame", ASCII, None, [Work("lcd 0.4.1: frame by GPIO")]),
    Program("peer_pcf8574_frame", ASCII, None, [Work("i2c-character-display 0.6.0: frame")]),
]
# fmt: on
