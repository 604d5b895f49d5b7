"""The codes that a lookup could not place. They make one fault, which lists each code once with its whole amount."""

import threading
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from almcheck.model.messages import Message, Plural, file_setting, joined
from almcheck.model.refusal import Fault, spelt_out
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees, listed

# The code has no entry; it has two that differ; or its entry is blank in a column that is required.
Failure = Literal["unmatched", "rivals", "blank"]
_MOST_CODES_LISTED = 200
_LONGEST_CODE = 80


@dataclass
class Miss:
    """The rows that have one such code."""

    code: str
    # The rows of the lookup that are at fault, if any are.
    lookup_rows: list[int]
    first_row: int
    rows: int
    paise: int


class Misses:
    """Those of one lookup in one file. Blocks may come in any order, on any thread, and more than once."""

    def __init__(self, lookup: str) -> None:
        self._lookup = lookup
        # By the failure, the heading of the blank column if that is the failure, and the block's first such row.
        self._by_block: dict[tuple[Failure, str, int], list[Miss]] = {}
        self._lock = threading.Lock()

    def note(self, failure: Failure, heading: str, first_row: int, misses: Iterable[Miss]) -> None:
        merged = _merged(misses)
        with self._lock:
            self._by_block[failure, heading, first_row] = merged

    @property
    def repeated_rows(self) -> int:
        """How many of the rows only repeat a code that their block has already shown."""
        with self._lock:
            return sum(miss.rows - 1 for misses in self._by_block.values() for miss in misses)

    def faults(self, file: str, column: str) -> Iterator[Fault]:
        """`column` is the heading of the codes in `file`."""
        by_failure: dict[tuple[Failure, str], list[Miss]] = {}
        for failure, heading, first_row in sorted(self._by_block):
            by_failure.setdefault((failure, heading), []).extend(self._by_block[failure, heading, first_row])
        for (failure, heading), found in by_failure.items():
            misses = sorted(_merged(found), key=lambda miss: (-abs(miss.paise), miss.first_row))
            what, remedy = self._what_and_remedy(failure, heading, len(misses))
            yield Fault(
                file,
                _problem(what, misses),
                remedy,
                misses[0].first_row,
                column,
                subject=self._lookup,
                special_kind="unmatched_key",
            )

    def _what_and_remedy(self, failure: Failure, heading: str, codes: int) -> tuple[Plural, Message]:
        if failure == "unmatched":
            what = Plural(
                "{count} code has no entry in {lookup}",
                "{count} codes have no entry in {lookup}",
                codes,
                lookup=self._lookup,
            )
            return what, Message(
                "Add a row there for each (4* and 100..199 cover many), or leave the rows out with {setting}.",
                setting=file_setting("where"),
            )
        if failure == "rivals":
            what = Plural(
                "{count} code has two entries in {lookup} that differ",
                "{count} codes have two entries in {lookup} that differ",
                codes,
                lookup=self._lookup,
            )
            return what, Message(
                "Keep one of the two, or give the code a row of its own, which wins over a prefix or a range."
            )
        what = Plural(
            "{count} code has no {heading} in {lookup}",
            "{count} codes have no {heading} in {lookup}",
            codes,
            heading=heading,
            lookup=self._lookup,
        )
        return what, Message("Fill it in there.")


def _merged(misses: Iterable[Miss]) -> list[Miss]:
    """One for each code, whatever its case."""
    by_code: dict[str, Miss] = {}
    for miss in misses:
        known = by_code.setdefault(miss.code.casefold(), replace(miss, rows=0, paise=0))
        known.rows += miss.rows
        known.paise += miss.paise
        known.first_row = min(known.first_row, miss.first_row)
    return list(by_code.values())


def _problem(what: Plural, misses: list[Miss]) -> Message:
    """`misses` come largest first."""
    codes = list(map(_described, misses[:_MOST_CODES_LISTED]))
    if rest := misses[_MOST_CODES_LISTED:]:
        size = joined([*_amount_if_any(_at_stake(rest)), Message("each smaller")])
        codes.append(Message("{number} more ({size})", number=f"{len(rest):,}", size=size))
    if len(misses) > 1 and (paise := _at_stake(misses)):
        amount = exact_rupees(rupees(paise))
        return Message("{what}, with {amount} at stake: {codes}", what=what, amount=amount, codes=joined(codes))
    return Message("{what}: {codes}", what=what, codes=joined(codes))


def _described(miss: Miss) -> Message:
    """As in: "H07" (Rs 500.00, 2 rows; see row 4 and row 9 there)."""
    code = f'"{spelt_out(miss.code[:_LONGEST_CODE])}"' if miss.code.strip(" /") else Message("a blank")
    size = joined([*_amount_if_any(miss.paise), counted(miss.rows, "row")])
    if not miss.lookup_rows:
        return Message("{code} ({size})", code=code, size=size)
    lookup_rows = listed(Message("row {number}", number=row) for row in miss.lookup_rows)
    return Message("{code} ({size}; see {rows} there)", code=code, size=size, rows=lookup_rows)


def _at_stake(misses: list[Miss]) -> int:
    return sum(abs(miss.paise) for miss in misses)


def _amount_if_any(paise: int) -> list[str]:
    return [exact_rupees(rupees(abs(paise)))] if paise else []
