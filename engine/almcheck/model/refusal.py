"""Bad input: every fault is gathered, then all are reported together."""

import difflib
import re
import threading
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from almcheck.model.messages import Message, Setting, Term, Text, found_in, joined, sentences

SHOWN_OF_A_KIND = 5
_LONGEST_VALUE = 80
# The page's remedy for a fault that lies in a rulebook.
MEND_THE_RULEBOOK = Message(
    "Ask whoever wrote the rulebook to mend it, or choose another {rulebook}.", rulebook=Setting("rulebook")
)


# What sort of thing is wrong. The first five follow from where the fault lies; the others are said by what raises it.
FaultKind = Literal["file", "column", "row", "cell", "setting", "unmatched_key", "head_without_accounts"]


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input.

    `problem` and `remedy` are messages, and so are strings too. `subject` is what the fault is about, where that is not
    its place: a head, a currency or another file.
    """

    file: str
    problem: str
    remedy: str
    row: int | None = None
    column: str | None = None
    value: str | None = None
    line: int | None = None
    key: str | None = None
    subject: str | None = None
    special_kind: FaultKind | None = None
    # The page finds the row by it. It is not printed, so two faults that differ only in it are told once.
    sheet: str | None = field(default=None, compare=False)
    # Printed in place of `key`, where its positions would mislead: worksheets.lcr.title for worksheets.7.title.
    key_by_ids: str | None = field(default=None, compare=False)

    @property
    def kind(self) -> FaultKind:
        if self.special_kind:
            return self.special_kind
        if self.key:
            return "setting"
        if self.row:
            return "cell" if self.column else "row"
        return "column" if self.column else "file"

    @property
    def settings(self) -> list[Setting]:
        """Those that its remedy names."""
        by_key: dict[str, Setting] = {}
        for setting in found_in(self.remedy, Setting):
            by_key.setdefault(setting.key, setting)
        return list(by_key.values())

    @property
    def place(self) -> Text:
        """As in "loans.csv, row 7, column ROI"."""
        named = [
            (self.row, Message("row {number}", number=self.row)),
            (self.line, Message("line {number}", number=self.line)),
            (self.column, Message("column {heading}", heading=self.column)),
            (self.key, Message("key {key}", key=self.key_by_ids or self.key)),
        ]
        return joined([self.file, *(words for where, words in named if where not in (None, ""))])

    @property
    def text(self) -> Text:
        value = None if self.value is None else f"{_quoted(self.value)}:"
        return sentences(joined([self.place, ":"], ""), value, Message("{clause}.", clause=self.problem), self.remedy)

    def __str__(self) -> str:
        return self.text.rstrip()


class Refusal(Exception):
    """The input cannot be used. `faults` holds the first few of each kind, `unshown` how many more there are."""

    def __init__(self, *faults: Fault, unshown: dict[Fault, int] | None = None) -> None:
        self.faults = faults
        self.unshown = unshown or {}
        super().__init__("\n".join(line.rstrip() for line in self.lines))

    @property
    def lines(self) -> list[Text]:
        lines = []
        for fault in self.faults:
            lines.append(fault.text)
            if more := self.unshown.get(fault):
                lines.append(joined(["  ", Message("… and {number} more of this kind.", number=f"{more:,}")], ""))
        return lines


class InvalidValue(ValueError):
    """Raised by a model's validator. Whoever reads the file gives it its place, and so makes it a fault."""

    def __init__(self, problem: str, remedy: str = "") -> None:
        super().__init__(f"{problem}. {remedy}" if remedy else problem)
        self.problem = problem
        self.remedy = remedy


class Faults:
    """Gathers faults from any thread. Of those with one file, column and problem it keeps a few and counts the rest."""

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


def suggest(word: str, known: Iterable[str]) -> Message:
    """A remedy for an unknown word: the nearest known one, or else the list."""
    names = sorted(known)
    if near := difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.6):
        return Message("Did you mean {word}?", word=_as_named(near[0]))
    return Message("Use one of: {words}.", words=joined(map(_as_named, names))) if names else Message("Remove it.")


def nearest(word: str, known: Iterable[str]) -> Message:
    """As `suggest`, where the known words are too many to list."""
    near = difflib.get_close_matches(word.lower(), sorted(known), n=1, cutoff=0)
    return Message("The nearest is {word}.", word=near[0]) if near else Message("Remove it.")


def _as_named(word: str) -> str:
    """A name of ours has a label. A user's own, such as that of a pool, stays as it is."""
    return Term(word) if re.fullmatch("[a-z0-9]+(_[a-z0-9]+)+", word) else word


def spelt_out(text: str, spare: str = "") -> str:
    """Control characters other than those to `spare` are spelt out, so that users' text cannot drive the terminal."""
    return "".join(char if char.isprintable() or char in spare else ascii(char)[1:-1] for char in text)


def _place(fault: Fault) -> int:
    return fault.row or fault.line or 0


def _quoted(value: str) -> str:
    short = value if len(value) <= _LONGEST_VALUE else value[:_LONGEST_VALUE] + "…"
    return f'"{spelt_out(short)}"'
