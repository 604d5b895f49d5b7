"""The words that a printed report must hold, in order, taken from the page from which it is printed."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from almcheck.pack.reports.findings import Differs, quoted

# Spaces come and go with the breaks of lines. Other scripts are shaped, and a PDF does not keep their spelling.
_NOT_COMPARED = re.compile("[^!-~¡-ɏ‐-‧‰-⁞₠-₿−]")
_DASHES = dict.fromkeys(range(0x2010, 0x2015), "-")
_MARGIN = re.compile(r'@(top-left|top-right|bottom-left) \{ content: "([^"]+)" \}')
_ESCAPE = re.compile(r"\\([0-9a-f]{6}) ")
_UNCLOSED = ("meta", "col", "br", "wbr", "img")


def squeezed(text: str) -> str:
    return _NOT_COMPARED.sub("", unicodedata.normalize("NFD", text)).translate(_DASHES)


@dataclass
class Strand:
    """Text that is painted in the order in which it is written."""

    text: str = ""
    starts: list[int] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    def add(self, piece: str) -> None:
        if letters := squeezed(piece):
            self.starts.append(len(self.text))
            self.pieces.append(piece)
            self.text += letters

    def awaited(self, at: int) -> str:
        """The passage that comes next, from near the place reached."""
        if at == len(self.text):
            return ""
        index = bisect_right(self.starts, at) - 1
        words, done = self.pieces[index].split(), at - self.starts[index]
        while len(words) > 1 and len(squeezed(words[0])) <= done:
            done -= len(squeezed(words.pop(0)))
        return " ".join(words)


class _Way(NamedTuple):
    """How far each strand has been met, which was met last, and what is left of a repeated head."""

    reached: tuple[int, ...]
    strand: int = 0
    head: str = ""
    # The entry of the contents whose page number has been met.
    numbered: int = -1


class Wording(HTMLParser):
    """The masthead, the side panel and the charts are strands apart, since each page paints them out of turn."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self._body, self._apart = Strand(), {name: Strand() for name in ("masthead", "aside", "svg")}
        self._strands = [self._body, *self._apart.values()]
        self._ways = {_Way((0,) * len(self._strands))}
        self.margins: dict[str, str] = {}
        self.sections = {""}
        # Places in the body at which an entry of the contents starts, with its page number.
        self._contents: set[int] = set()
        self.has_logo = False
        # For each table with a head: where the head starts and ends, and where the table ends.
        self._tables: list[list[int]] = []
        self._open: list[tuple[str, Strand | None]] = [("", None)]
        self.feed(page)

    def follow(self, texts: Sequence[str]) -> None:
        """One page's runs of text. A short run may fit two strands, so every way of reading them is kept."""
        ways = self._ways | {way._replace(head=self._head_at(way.reached[0])) for way in self._ways}
        for text in texts:
            if letters := squeezed(text):
                before, ways = ways, {after for way in ways for after in self._steps(way, letters)}
                if not ways:
                    raise Differs(f"says {quoted(text)} where the results give {quoted(self._awaited(before))}")
        self._ways = {way._replace(head="") for way in ways}

    def finish(self) -> None:
        if all(way.reached != tuple(len(strand.text) for strand in self._strands) for way in self._ways):
            raise Differs(f"it lacks {quoted(self._awaited(self._ways))}")

    def _steps(self, way: _Way, letters: str) -> Iterator[_Way]:
        if way.head:
            if way.head.startswith(letters):
                yield way._replace(head=way.head.removeprefix(letters))
            return
        if letters.isdigit() and way.reached[0] in self._contents and way.numbered != way.reached[0]:
            yield way._replace(numbered=way.reached[0])
        for index, (strand, at) in enumerate(zip(self._strands, way.reached, strict=True)):
            if strand.text.startswith(letters, at):
                reached = (*way.reached[:index], at + len(letters), *way.reached[index + 1 :])
                yield way._replace(reached=reached, strand=index)

    def _awaited(self, ways: set[_Way]) -> str:
        way = max(ways, key=lambda one: (not one.head, one))
        passages = [strand.awaited(at) for strand, at in zip(self._strands, way.reached, strict=True)]
        return next(filter(None, [passages[way.strand], *passages]), "")

    def _head_at(self, at: int) -> str:
        """A table that runs on to another page repeats its head there."""
        return next((self._body.text[start:end] for start, end, last in self._tables if end <= at < last), "")

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, strand = {name: value or "" for name, value in attrs}, self._open[-1][1]
        if tag == "main":
            strand = self._body
        elif apart := self._apart.keys() & {tag, *given.get("class", "").split()}:
            strand = self._apart[apart.pop()]
        elif tag == "thead":
            self._tables.append([len(self._body.text)])
        elif tag == "a" and any(name == "nav" for name, _ in self._open):
            self._contents.add(len(self._body.text))
        self.has_logo |= tag == "img"
        self.sections.add(squeezed(given.get("data-title", "")))
        if tag not in _UNCLOSED:
            self._open.append((tag, strand))

    def handle_endtag(self, tag: str) -> None:
        if tag == self._open[-1][0]:
            self._open.pop()
        if self._tables and (tag, len(self._tables[-1])) in (("thead", 1), ("table", 2)):
            self._tables[-1].append(len(self._body.text))

    def handle_data(self, data: str) -> None:
        tag, strand = self._open[-1]
        if strand:
            strand.add(data)
        elif tag == "style":
            for place, text in _MARGIN.findall(data):
                self.margins[place] = squeezed(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))
