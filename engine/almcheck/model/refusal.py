"""Bad input: every fault is gathered, then all are reported together."""

import difflib
import threading
from collections.abc import Iterable
from dataclasses import dataclass

SHOWN_OF_A_KIND = 5
_LONGEST_VALUE = 80


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. Faults with the same file, column and problem are one kind."""

    file: str
    problem: str
    remedy: str
    row: int | None = None
    column: str | None = None
    value: str | None = None
    line: int | None = None
    key: str | None = None

    def __str__(self) -> str:
        place = [self.file]
        named = (("row", self.row), ("line", self.line), ("column", self.column), ("key", self.key))
        place += [f"{word} {where}" for word, where in named if where not in (None, "")]
        value = "" if self.value is None else f" {_quoted(self.value)}:"
        return f"{', '.join(place)}:{value} {self.problem}. {self.remedy}".rstrip()


class Refusal(Exception):
    """The input cannot be used. `faults` holds the first few of each kind, `unshown` how many more there are."""

    def __init__(self, *faults: Fault, unshown: dict[Fault, int] | None = None) -> None:
        self.faults = faults
        self.unshown = unshown or {}
        lines = []
        for fault in faults:
            lines.append(str(fault))
            if more := self.unshown.get(fault):
                lines.append(f"  … and {more:,} more of this kind.")
        super().__init__("\n".join(lines))


class Faults:
    """Gathers faults from any thread, keeping the earliest few of each kind and a count of the rest."""

    def __init__(self) -> None:
        self._kinds: dict[tuple[str, str, str], tuple[list[Fault], int]] = {}
        self._lock = threading.Lock()

    def __bool__(self) -> bool:
        return bool(self._kinds)

    def add(self, *faults: Fault, unshown: int = 0) -> None:
        """Record faults, and that `unshown` more rows have the same fault as the last of them."""
        with self._lock:
            for position, fault in enumerate(faults, 1):
                kind = (fault.file, fault.column or fault.key or "", fault.problem)
                kept, count = self._kinds.get(kind, ([], 0))
                if fault not in kept:
                    kept = sorted([*kept, fault], key=_place)[:SHOWN_OF_A_KIND]
                    count += 1
                self._kinds[kind] = (kept, count + (unshown if position == len(faults) else 0))

    def absorb(self, refusal: Refusal) -> None:
        for fault in refusal.faults:
            self.add(fault, unshown=refusal.unshown.get(fault, 0))

    def refuse_if_any(self) -> None:
        kinds = sorted(self._kinds.values(), key=lambda kind: (kind[0][0].file, _place(kind[0][0]), str(kind[0][0])))
        if kinds:
            unshown = {kept[-1]: count - len(kept) for kept, count in kinds}
            raise Refusal(*(fault for kept, _ in kinds for fault in kept), unshown=unshown)


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown word: the nearest known one, or else the list."""
    names = sorted(known)
    if near := difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.6):
        return f"Did you mean {near[0]}?"
    return f"Use one of: {', '.join(names)}." if names else "Remove it."


def spelt_out(text: str, spare: str = "") -> str:
    """Control characters other than those to `spare` are spelt out, so that users' text cannot drive the terminal."""
    return "".join(char if char.isprintable() or char in spare else ascii(char)[1:-1] for char in text)


def _place(fault: Fault) -> int:
    return fault.row or fault.line or 0


def _quoted(value: str) -> str:
    short = value if len(value) <= _LONGEST_VALUE else value[:_LONGEST_VALUE] + "…"
    return f'"{spelt_out(short)}"'
