#!/usr/bin/env python3
"""Records what curses sends to each terminal type that docs/streams.md names.

It runs a curses program on a pseudo-terminal of a panel's size, and writes one file for each size
to tests/driver/curses. A frame there has the rows and the cursor that curses says its window
holds, and a line for each terminal type: whether the cursor shows, and the bytes that were sent.

It needs `tic`, and on Debian the package ncurses-term.
"""

import argparse
import contextlib
import curses
import json
import locale
import os
import pty
import random
import re
import subprocess
import sys
import tempfile
import termios
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TERMS = [
    "char-lcd",
    "linux",
    "screen",
    "tmux-256color",
    "vt100",
    "vt102",
    "vt220",
    "xterm",
    "xterm-256color",
]
# Where the locale is not UTF-8, curses draws lines and repeats characters in other ways.
RUNS = [(term, "C.UTF-8") for term in TERMS] + [("linux", "C"), ("xterm", "C")]
# Curses scrolls a part of the window only if that has five rows or more.
SIZES = ["16x2", "20x4", "20x5"]
# The program sends this byte after each frame. Neither ASCII nor UTF-8 has it.
END_OF_FRAME = b"\xff"
# What terminfo(5) says each of these stands for, under "Line Graphics".
GRAPHICS = {
    "ACS_ULCORNER": "┌",
    "ACS_URCORNER": "┐",
    "ACS_LLCORNER": "└",
    "ACS_LRCORNER": "┘",
    "ACS_HLINE": "─",
    "ACS_VLINE": "│",
    "ACS_LTEE": "├",
    "ACS_RTEE": "┤",
    "ACS_TTEE": "┬",
    "ACS_BTEE": "┴",
    "ACS_PLUS": "┼",
    "ACS_DEGREE": "°",
}


@dataclass
class Frame:
    name: str
    rows: list[str]
    cursor: tuple[int, int]
    cursor_shows: bool


class Program:
    """The curses program. Its methods draw, and yield a name whenever a frame is ready."""

    def __init__(self, window: curses.window) -> None:
        self.window = window
        self.rows, self.columns = window.getmaxyx()
        self.random = random.Random(self.rows * self.columns)
        self.cursor_shows = False
        # These let curses use the terminal's own ways to insert and delete.
        window.idlok(True)
        window.idcok(True)
        if curses.has_colors():
            curses.use_default_colors()

    def put(self, row: int, column: int, text: str, style: int = curses.A_NORMAL) -> None:
        # Curses draws the very last cell, and then reports that it cannot move past it.
        with contextlib.suppress(curses.error):
            self.window.addnstr(row, column, text, self.columns - column, style)

    def letters(self, count: int) -> str:
        return "".join(self.random.choices("abcdefghijklmnopqrstuvwxyz0123456789", k=count))

    def fill(self) -> None:
        for row in range(self.rows):
            self.put(row, 0, self.letters(self.columns))

    def scroll(self, top: int, bottom: int, count: int) -> None:
        if top < bottom:
            self.window.move(top, 0)
            self.window.setscrreg(top, bottom)
            self.window.scrollok(True)
            self.window.scroll(count)
            self.window.scrollok(False)
            self.window.setscrreg(0, self.rows - 1)

    def show_cursor(self, shows: bool) -> None:
        # A VT100 has no way to do this.
        if curses.tigetstr("cnorm"):
            curses.curs_set(int(shows))
            self.cursor_shows = shows

    def tour(self) -> Iterator[str]:
        window, last = self.window, self.rows - 1
        self.show_cursor(False)
        self.fill()
        yield "every cell"
        for top, bottom in [(0, last), (1, last), (0, last - 1)]:
            for count in (1, -1, 2, -2):
                self.scroll(top, bottom, count)
                for step in range(min(abs(count), bottom - top + 1)):
                    row = bottom - step if count > 0 else top + step
                    self.put(row, 0, self.letters(self.columns - 1))
                yield f"scroll rows {top} to {bottom} by {count}"
        self.fill()
        yield "every cell"
        self.show_cursor(True)
        window.insstr(0, 2, "N")
        yield "insert characters"
        window.delch(0, 1)
        window.delch(0, 1)
        yield "delete characters"
        window.move(1, 3)
        window.insertln()
        yield "insert a line"
        window.deleteln()
        yield "delete a line"
        self.put(0, 1, " " * (self.columns - 3))
        self.put(last, 0, "=" * (self.columns - 1))
        yield "runs of one character"
        window.erase()
        for row in range(self.rows):
            self.put(row, 4 + row, "x")
        yield "a staircase"
        self.show_cursor(False)
        window.clear()
        window.box()
        self.put(0, 2, "box", curses.A_REVERSE)
        yield "a box"
        for column, name in enumerate(list(GRAPHICS)[: self.columns - 1]):
            window.addch(last, column, getattr(curses, name))
        yield "line graphics"
        if curses.has_colors():
            curses.init_pair(1, curses.COLOR_RED, curses.COLOR_BLUE)
            if curses.can_change_color():
                curses.init_color(curses.COLOR_RED, 900, 100, 0)
        self.put(0, 1, "red", curses.color_pair(1) if curses.has_colors() else curses.A_BOLD)
        yield "colours"
        curses.endwin()
        yield "back from a shell"

    def edit_at_random(self) -> None:
        window, pick = self.window, self.random.randrange
        row, column = pick(self.rows), pick(self.columns)
        window.move(row, column)
        match pick(12):
            case 0:
                self.scroll(row, pick(row, self.rows), self.random.choice([-2, -1, 1, 2]))
            case 1:
                window.insdelln(self.random.choice([-2, -1, 1, 2]))
            case 2:
                window.insstr(self.letters(pick(1, 4)))
            case 3:
                for _ in range(pick(1, 4)):
                    window.delch()
            case 4:
                self.random.choice([window.clrtoeol, window.clrtobot])()
            case 5:
                window.hline(curses.ACS_HLINE, pick(1, self.columns))
            case 6:
                window.vline(curses.ACS_VLINE, self.rows)
            case 7:
                self.put(row, column, self.random.choice(" #") * pick(self.columns))
            case 8:
                self.show_cursor(pick(2) == 1)
            case 9:
                self.fill()
            case _:
                self.put(row, column, self.letters(pick(self.columns)), curses.A_BOLD * pick(2))

    def wander(self, frames: int) -> Iterator[str]:
        for _ in range(frames):
            for _ in range(self.random.randint(1, 3)):
                self.edit_at_random()
            yield "random edits"

    def show(self, name: str) -> Frame:
        self.window.refresh()
        os.write(sys.stdout.fileno(), END_OF_FRAME)
        row, column = self.window.getyx()
        rows = ["".join(self.cell(y, x) for x in range(self.columns)) for y in range(self.rows)]
        self.window.move(row, column)
        return Frame(name, rows, (column, row), self.cursor_shows)

    def cell(self, row: int, column: int) -> str:
        held = self.window.inch(row, column) & (curses.A_CHARTEXT | curses.A_ALTCHARSET)
        if held & curses.A_ALTCHARSET:
            return next(text for name, text in GRAPHICS.items() if getattr(curses, name) == held)
        return chr(held)


def play(window: curses.window, random_frames: int, report: Path) -> None:
    program = Program(window)
    frames = [program.show(name) for name in program.tour()]
    frames += [program.show(name) for name in program.wander(random_frames)]
    report.write_text(json.dumps([asdict(frame) for frame in frames]))


def record(
    run: tuple[str, str], size: str, random_frames: int, scratch: Path
) -> list[tuple[Frame, bytes]]:
    columns, rows = map(int, size.split("x"))
    host, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (rows, columns))
    report = scratch / "frames.json"
    program = subprocess.Popen(
        [sys.executable, __file__, "--play", report, "--random-frames", str(random_frames)],
        stdin=terminal,
        stdout=terminal,
        env={"TERM": run[0], "LC_ALL": run[1], "TERMINFO": str(scratch)},
    )
    os.close(terminal)
    sent = b""
    # Linux ends a pseudo-terminal's output with an error.
    with contextlib.suppress(OSError):
        while chunk := os.read(host, 4096):
            sent += chunk
    os.close(host)
    if program.wait() != 0:
        sys.exit(f"error: the curses program failed with TERM={run[0]}; is ncurses-term there?")
    frames = [Frame(**fields) for fields in json.loads(report.read_text())]
    return list(zip(frames, sent.split(END_OF_FRAME)[:-1], strict=True))


def escaped(sent: bytes) -> str:
    """Printable ASCII as it is, `^` for ESC, `_` for a space, and `%` with hex for the rest."""
    forms = {byte: chr(byte) for byte in range(0x21, 0x7F) if byte not in b"%^_"}
    forms |= {0x1B: "^", 0x20: "_"}
    return "".join(forms.get(byte, f"%{byte:02X}") for byte in sent)


def paragraphs(recordings: list[list[tuple[Frame, bytes]]]) -> Iterator[str]:
    for takes in zip(*recordings, strict=True):
        first = takes[0][0]
        lines = [f"# {first.name}", *(f"|{row}|" for row in first.rows)]
        lines.append(f"@ {first.cursor[0]} {first.cursor[1]}")
        for (term, language), (frame, sent) in zip(RUNS, takes, strict=True):
            if (frame.rows, frame.cursor) != (first.rows, first.cursor):
                sys.exit(f"error: with TERM={term}, the window differs at '{frame.name}'")
            cursor = "shown" if frame.cursor_shows else "hidden"
            name = term if language != "C" else f"{term}/C"
            lines.append(f"{name} {cursor} {escaped(sent)}".rstrip())
        yield "\n".join(lines) + "\n"


def compile_entry(scratch: Path) -> None:
    """Compiles the terminfo entry that the manual gives, so that what is tried is what it says."""
    manual = (ROOT / "docs/streams.md").read_text()
    (entry,) = re.findall(r"^char-lcd\|.*?(?=^EOF)", manual, re.MULTILINE | re.DOTALL)
    subprocess.run(["tic", "-o", scratch, "-"], input=entry.encode(), check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", default=SIZES, help="such as 20x4")
    parser.add_argument("--random-frames", type=int, default=10, help="how many follow the tour")
    parser.add_argument("--play", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.play:
        locale.setlocale(locale.LC_ALL, "")
        curses.wrapper(play, arguments.random_frames, arguments.play)
        return
    version = "{}.{}.{}".format(*curses.ncurses_version)
    with tempfile.TemporaryDirectory() as scratch:
        compile_entry(Path(scratch))
        for size in arguments.sizes:
            recordings = [record(run, size, arguments.random_frames, Path(scratch)) for run in RUNS]
            heading = f"# Written by scripts/record_curses.py, with ncurses {version}.\n"
            text = heading + "\n".join(paragraphs(recordings))
            (ROOT / f"tests/driver/curses/{size}.txt").write_text(text)


if __name__ == "__main__":
    main()
