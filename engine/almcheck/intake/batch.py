"""A run of consecutive rows from one file, parsed into typed columns."""

from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.doubts import NAMED, Sample
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import Account

NO_MONEY = np.iinfo(np.int64).min
# Later than any real date, so that the earliest of several dates is their minimum.
NO_DATE = 3_000_000
# So many cells are quicker to ask for one by one.
_FEW = 25


@dataclass(frozen=True)
class Labels:
    """A column of few distinct words: `names[codes[i]]` is row i's word, and "" is a blank."""

    codes: NDArray[np.integer]
    names: tuple[str, ...]

    def among(self, names: Collection[str]) -> NDArray[np.bool_]:
        """The rows that have one of some words."""
        chosen = np.array([name in names for name in self.names], np.bool_)
        return chosen.take(self.codes) if chosen.any() else np.zeros(len(self.codes), np.bool_)

    def take(self, at: NDArray[np.intp]) -> "Labels":
        """Some of the rows, with only the names that they have."""
        codes = self.codes[at]
        present = np.bincount(codes, minlength=len(self.names)) > 0
        if present.all() or not len(codes):
            return Labels(codes, self.names)
        names = tuple(name for name, kept in zip(self.names, present.tolist(), strict=True) if kept)
        return Labels((np.cumsum(present, dtype=np.int32) - 1)[codes], names)


@dataclass
class Batch:
    """Only the columns that the file or its constants supply are present. Rows with a fault have been taken out.

    `money` is in paise, after the file's unit and the row's exchange rate, with NO_MONEY for a blank. `dates` are days
    since 1970, with NO_DATE for a blank. `numbers` holds rates, numbers and counts, with NaN for a blank.
    """

    file: str
    rows: NDArray[np.int64]
    ids: pa.Array | None = None
    money: dict[str, NDArray[np.int64]] = field(default_factory=dict)
    dates: dict[str, NDArray[np.int32]] = field(default_factory=dict)
    numbers: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    labels: dict[str, Labels] = field(default_factory=dict)
    headers: dict[str, str] = field(default_factory=dict)
    # As many distinct values as ids, so they are kept as Arrow text and not as labels.
    customers: pa.Array | None = None

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, at: NDArray[np.intp]) -> "Batch":
        """A batch of some of the rows."""
        return Batch(
            self.file,
            self.rows[at],
            None if self.ids is None else arrays.take(self.ids, at),
            {name: column[at] for name, column in self.money.items()},
            {name: column[at] for name, column in self.dates.items()},
            {name: column[at] for name, column in self.numbers.items()},
            {name: column.take(at) for name, column in self.labels.items()},
            self.headers,
            None if self.customers is None else arrays.take(self.customers, at),
        )

    def ids_at(self, at: NDArray[np.intp]) -> list[str]:
        """The ids of some rows; a row with none is known by its file and number."""
        if self.ids is None or len(at) <= _FEW:
            given = [self.ids and self.ids[place].as_py() for place in at.tolist()]
        else:
            given = arrays.take(self.ids, at).to_pylist()
        return [name or f"{self.file}:{row}" for name, row in zip(given, self.rows[at].tolist(), strict=True)]

    def cell(self, column: str, at: int) -> str:
        """One parsed cell as text, "" if it is blank."""
        if column == "customer" and self.customers is not None:
            return arrays.cell(self.customers, at)
        if column in self.labels and (word := self.labels[column].names[int(self.labels[column].codes[at])]):
            return word
        if column in self.money and (paise := int(self.money[column][at])) != NO_MONEY:
            return f"{'-' if paise < 0 else ''}{abs(paise) // 100}.{abs(paise) % 100:02}"
        if column in self.dates and (day := int(self.dates[column][at])) != NO_DATE:
            return str(np.datetime64(day, "D"))
        if column in self.numbers and not np.isnan(number := self.numbers[column][at]):
            return f"{number:.10g}"
        return ""

    def refuse(self, faults: Faults, at: NDArray[np.intp], column: str, problem: str, remedy: str) -> None:
        """Record the same fault against some rows, naming the column as the file heads it."""
        header = self.headers.get(column, column)
        name = column if header.casefold() == column else f"{header} ({column})"
        refuse_each(
            faults,
            at,
            lambda row: Fault(self.file, problem, remedy, int(self.rows[row]), name, self.cell(column, row) or None),
        )

    def sample(self, at: NDArray[np.intp]) -> Sample:
        named = zip(self.ids_at(at[:NAMED]), self.rows[at[:NAMED]].tolist(), strict=True)
        return Sample(len(at), [Account(id=name, file=self.file, row=row) for name, row in named])
