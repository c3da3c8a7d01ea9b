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
    Program("gpio_frame", ASCII,                    flash=4_850, works=[
        Work("frame by GPIO",                                 10_700,    360),
    ]),
    Program("pcf8574_frame", ASCII,                 flash=5_070, works=[
        Work("frame by PCF8574",                              11_850,    370),
    ]),
    Program("screen_updates", ASCII_AND_DIGIT,      flash=7_500, works=[
        Work("screen: draw 80 cells",                          3_900,    110, sends=False),
        Work("screen: first flush",                           14_490,    360),
        Work("screen: flush with nothing drawn",                  60,     70, sends=False),
        Work("screen: the same frame again",                   6_220,    310, sends=False),
        Work("screen: one digit",                              2_240,    370),
    ]),
    Program("screen_languages", POLISH_AND_RUSSIAN, flash=13_670, works=[
        Work("Polish: a new frame",                           46_500,    460),
        Work("Polish: the same frame again",                   8_200,    310, sends=False),
        Work("Russian: a new frame",                          64_900,    460),
        Work("Russian: the same frame again",                  6_700,    310, sends=False),
    ]),
    Program("async_frame", ASCII,                   flash=6_810, works=[
        Work("async: frame by PCF8574",                       13_620,    710),
    ]),
    Program("async_flush", ASCII,                   flash=8_910, works=[
        Work("async screen: first flush",                     15_830,    630),
    ]),
    Program("peer_gpio_frame", ASCII, None, [Work("lcd 0.4.1: frame by GPIO")]),
    Program("peer_pcf8574_frame", ASCII, None, [Work("i2c-character-display 0.6.0: frame")]),
]
# fmt: on
