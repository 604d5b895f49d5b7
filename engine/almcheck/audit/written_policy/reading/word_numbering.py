"""Word's automatic numbers. They are not in a paragraph's text, and so are counted here as Word counts them."""

import re
from dataclasses import dataclass
from typing import Any

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_DEEPEST_LEVEL = 8
_ROMAN = ((50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))
_LARGEST_IN_LETTERS = 89


def setting(element: Any, *path: str) -> str | None:
    """The value of an element at some depth within another. One that is there without a value gives ""."""
    found = None if element is None else element.find("/".join(W + name for name in path))
    return None if found is None else str(found.get(W + "val", ""))


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 6 else default


@dataclass(frozen=True)
class _Level:
    start: int = 1
    format: str = "decimal"
    # Such as "%1.%2", in which each number stands for the count at that level.
    text: str = ""


class Numbering:
    def __init__(self, definitions: Any) -> None:
        """`definitions` is the root of numbering.xml, if the file has one."""
        parts = [] if definitions is None else list(definitions)
        self._schemes = {part.get(W + "abstractNumId"): part for part in parts if part.tag == W + "abstractNum"}
        self._lists = {part.get(W + "numId"): part for part in parts if part.tag == W + "num"}
        # For each scheme, the count at each level. Lists of one scheme go on from one another.
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def next_label(self, list_id: str, depth: int) -> str:
        """Such as "4.2", "(a)" or a bullet."""
        if list_id not in self._lists:
            return ""
        depth = min(depth, _DEEPEST_LEVEL)
        scheme = setting(self._lists[list_id], "abstractNumId")
        counts = {above: count for above, count in self._counts.get(scheme, {}).items() if above <= depth}
        level = self._level(list_id, depth)
        counts[depth] = counts.get(depth, level.start - 1) + 1
        if (list_id, depth) not in self._begun:
            counts[depth] = whole_number(setting(self._override(list_id, depth), "startOverride"), counts[depth])
            self._begun.add((list_id, depth))
        self._counts[scheme] = counts
        if level.format == "bullet":
            return "•"

        def count_at(found: re.Match[str]) -> str:
            above = self._level(list_id, int(found[1]) - 1)
            return _written(counts.get(int(found[1]) - 1, above.start), above.format)

        return re.sub(r"%([1-9])", count_at, level.text)

    def _override(self, list_id: str, depth: int) -> Any:
        return self._lists[list_id].find(f"{W}lvlOverride[@{W}ilvl='{depth}']")

    def _level(self, list_id: str, depth: int) -> _Level:
        scheme = self._schemes.get(setting(self._lists[list_id], "abstractNumId"))
        for holder in (self._override(list_id, depth), scheme):
            level = None if holder is None else holder.find(f"{W}lvl[@{W}ilvl='{depth}']")
            if level is not None:
                start = whole_number(setting(level, "start"), 1)
                return _Level(start, setting(level, "numFmt") or "decimal", setting(level, "lvlText") or "")
        return _Level()


def _written(count: int, format_name: str) -> str:
    if format_name == "none":
        return ""
    if not 0 < count <= _LARGEST_IN_LETTERS or not format_name.endswith(("Letter", "Roman")):
        return str(count)
    rounds, place = divmod(count - 1, 26)
    letters = chr(ord("a") + place) * (rounds + 1) if format_name.endswith("Letter") else _roman(count)
    return letters.upper() if format_name.startswith("upper") else letters


def _roman(count: int) -> str:
    numeral = ""
    for worth, letters in _ROMAN:
        times, count = divmod(count, worth)
        numeral += letters * times
    return numeral
