"""A table reduced to its rows that may not be accounts, each with the sums of the accounts above it."""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.arrays import Indices

Whole = NDArray[np.int64]
Marks = NDArray[np.void]
# A total may be of every row, of those that the filters keep, or of debits less credits. Then come counts: of rows, of
# those kept, and of those that are not nil.
ALL, KEPT, NET, ROWS, KEPT_ROWS, FIRM = range(6)
# Where the amount is a sum of columns, the first three follow again for each of those.
SERIES, WAYS = 6, NET + 1


class Role(IntEnum):
    """What a row's form says of it. From COUNT on, a row has a figure, and arithmetic has the last word."""

    ACCOUNT = 0
    GAP = 1
    TEXT = 2
    HEADER = 3
    # Headings that are not this table's.
    FOREIGN = 4
    COUNT = 5
    # Called a total, and so never an account.
    WORDED = 6
    # Without an id where accounts have one, and so no account until alm.yaml says that it is.
    NAMELESS = 7
    # Unlike the other accounts, but one of them unless it proves to be a total.
    OPEN = 8


def _mark_type(series: int) -> np.dtype[np.void]:
    return np.dtype(
        [
            ("row", "i8"),
            ("role", "i1"),
            ("full", "?"),  # It is filled in as accounts are.
            ("sparse", "?"),  # It has a phrase for an id, and fewer cells than any account.
            ("opens_section", "?"),  # It has a mark such as B, and a list starts under it.
            ("filter", "i2"),  # The one that leaves it out, if any.
            ("figure", "i8"),  # As printed.
            ("paise", "i8"),  # After exchange.
            ("unprinted", "?", ((series - SERIES) // WAYS,)),  # The summed columns in which it is blank.
            ("above", "i8", series),
            ("own", "i8", series),  # What it would add to the sums as an account.
        ]
    )


@dataclass
class Outline:
    """`labels` has the text of the marks that have figures, by row."""

    parts: list[Marks] = field(default_factory=list)
    sums: Whole = field(default_factory=lambda: np.zeros(SERIES, np.int64))
    labels: dict[int, str] = field(default_factory=dict)
    rounded: bool = False

    @classmethod
    def of(cls, series: list[np.ndarray], roles: NDArray[np.int8], first: int) -> tuple["Outline", Indices]:
        """A block's outline, from what each row would add to each sum; and the places of its marks."""
        at = np.flatnonzero(roles)
        if not len(at):
            totals = [np.count_nonzero(each) if each.dtype == np.bool_ else each.sum() for each in series]
            return cls(sums=np.array(totals, np.int64)), at
        marks = np.zeros(len(at), _mark_type(len(series)))
        marks["row"], marks["role"], marks["figure"], marks["filter"] = first + at, roles[at], series[ALL][at], -1
        outline, counted = cls([marks], np.zeros(len(series), np.int64)), (roles == Role.ACCOUNT)
        for way, each in enumerate(series):
            running = np.cumsum(each * counted, dtype=np.int64)
            marks["above"][:, way], marks["own"][:, way], outline.sums[way] = running[at], each[at], running[-1]
        return outline, at

    def extend(self, later: "Outline") -> None:
        self.sums = np.pad(self.sums, (0, max(len(later.sums) - len(self.sums), 0)))
        for part in later.parts:
            self.parts.append(part.copy())
            self.parts[-1]["above"] += self.sums
        self.sums[: len(later.sums)] += later.sums
        self.labels |= later.labels
        self.rounded |= later.rounded

    @property
    def marks(self) -> Marks:
        if len(self.parts) != 1:
            self.parts = [np.concatenate([np.zeros(0, _mark_type(len(self.sums))), *self.parts])]
        return self.parts[0]
