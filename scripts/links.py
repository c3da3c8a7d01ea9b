#!/usr/bin/env python3
"""Keeps the manual's links working, both as Markdown files and in `cargo doc`.

scripts/links.py write   gives each of the manual's references its meaning for rustdoc
scripts/links.py check   follows every link, in the Markdown files and in target/doc
"""

import base64
import html
import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parent.parent
FOR_RUSTDOC = ROOT / "src/manual/links.md"
REFERENCE = ROOT / "target/doc"
CHAPTERS = [ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/*.md"))]
DEFINITION = re.compile(r"^\[([^\]]+)\]: (\S+)$", re.MULTILINE)


def prose(page: Path) -> str:
    return re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)


def locate(page: Path, link: str) -> tuple[Path, str]:
    path, _, anchor = unquote(link).partition("#")
    return (page.parent / path).resolve() if path else page, anchor


def in_rustdoc(target: Path, anchor: str) -> str:
    if target.suffix == ".png":
        return "data:image/png;base64," + base64.b64encode(target.read_bytes()).decode()
    if target not in CHAPTERS:
        return "crate::manual#in-the-repository"
    return f"crate::manual::{target.stem.lower()}" + (anchor and f"#{anchor}")


def definitions() -> str:
    lines = {
        f"[{label}]: {in_rustdoc(*locate(page, link))}\n"
        for page in [ROOT / "README.md", *CHAPTERS]
        for label, link in DEFINITION.findall(prose(page))
    }
    return "".join(sorted(lines)) + "\n"


@cache
def anchors(page: Path) -> set[str]:
    if page.suffix == ".html":
        return {unquote(name) for name in re.findall(r' id="([^"]+)"', page.read_text())}
    headings = re.findall(r"^#+ (.+)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def dead(page: Path, links: list[str]) -> Iterator[str]:
    for link in links:
        if not re.match(r"https?:|data:", link):
            target, anchor = locate(page, link)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                yield f"{page.relative_to(ROOT)}: {link} leads nowhere"


def markdown_faults() -> Iterator[str]:
    listed = subprocess.check_output(["git", "ls-files", "*.md"], cwd=ROOT, text=True).split()
    for page in {ROOT / name for name in listed} - {FOR_RUSTDOC}:
        text = re.sub(r"`[^`]*`", "", prose(page))
        defined = dict(DEFINITION.findall(text))
        yield from dead(page, [*re.findall(r"\]\((\S+?)\)", text), *defined.values()])
        for label in set(re.findall(r"\]\[([^\]]+)\]", text)) ^ set(defined):
            yield f"{page.relative_to(ROOT)}: [{label}] is not both used and defined"


def reference_faults() -> Iterator[str]:
    """Rustdoc's own links to sources and to the methods of other crates' traits are left out."""
    front = (REFERENCE / "char_lcd/index.html").read_text()
    for chapter in CHAPTERS:
        if f"manual/{chapter.stem.lower()}/index.html" not in front:
            yield f"{chapter.relative_to(ROOT)}: the front page of cargo doc has no link to it"
    for page in REFERENCE.glob("char_lcd*/**/*.html"):
        ours = re.split(r'id="(?:trait|synthetic|blanket)-implementations"', page.read_text())[0]
        links = re.findall(r'<(?:a|img) [^>]*?(?:href|src)="([^"]*)"', ours.partition("<main")[2])
        yield from dead(page, [html.unescape(link) for link in links if ".rs.html" not in link])


def main() -> str | None:
    if sys.argv[1:] == ["write"]:
        FOR_RUSTDOC.write_text(definitions())
        return None
    if sys.argv[1:] != ["check"]:
        return __doc__
    if FOR_RUSTDOC.read_text() != definitions():
        return "error: src/manual/links.md is out of date; run scripts/links.py write"
    return "\n".join([*markdown_faults(), *reference_faults()]) or None


if __name__ == "__main__":
    sys.exit(main())
