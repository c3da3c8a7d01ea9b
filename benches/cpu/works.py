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
        Work("frame by GPIO",                                 11_100,    500),
    ]),
    Program("pcf8574_frame", ASCII,                 flash=5_800, works=[
        Work("frame by PCF8574",                              12_300,    570),
    ]),
    Program("screen_updates", ASCII_AND_DIGIT,      flash=11_500, works=[
        Work("screen: draw 80 cells",                          3_900,    190, sends=False),
        Work("screen: first flush",                           16_400,    360),
        Work("screen: flush with nothing drawn",                  70,    150, sends=False),
        Work("screen: the same frame again",                   7_000,    390, sends=False),
        Work("screen: one digit",                              2_900,    370),
    ]),
    Program("screen_languages", POLISH_AND_RUSSIAN, flash=14_800, works=[
        Work("Polish: a new frame",                           46_700,    590),
        Work("Polish: the same frame again",                   8_200,    340, sends=False),
        Work("Russian: a new frame",                          76_300,    590),
        Work("Russian: the same frame again",                  6_700,    340, sends=False),
    ]),
    Program("async_frame", ASCII,                   flash=7_800, works=[
        Work("async: frame by PCF8574",                       16_300,    860),
    ]),
    Program("async_flush", ASCII,                   flash=12_800, works=[
        Work("async screen: first flush",                     19_800,    630),
    ]),
    Program("peer_gpio_frame", ASCII, None, [Work("lcd 0.4.1: frame by GPIO")]),
    Program("peer_pcf8574_frame", ASCII, None, [Work("i2c-character-display 0.6.0: frame")]),
]
# fmt: on
