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

# What stands for a blank amount.
NO_MONEY = np.iinfo(np.int64).min
# What stands for a blank date. It is later than any real date, so that the earliest of several is their minimum.
NO_DATE = 3_000_000
# Up to this many cells are quicker to fetch one by one than together.
_FEW_CELLS = 25


@dataclass(frozen=True)
class Labels:
    """A column of few distinct words: `names[codes[i]]` is row i's word, and "" is a blank."""

    codes: NDArray[np.integer]
    names: tuple[str, ...]

    def among(self, names: Collection[str]) -> NDArray[np.bool_]:
        """The rows that have one of these words."""
        is_chosen = np.array([name in names for name in self.names], np.bool_)
        return is_chosen.take(self.codes) if is_chosen.any() else np.zeros(len(self.codes), np.bool_)

    def take(self, indices: NDArray[np.intp]) -> "Labels":
        """Some of the rows, with only the names that they have."""
        codes = self.codes[indices]
        present = np.bincount(codes, minlength=len(self.names)) > 0
        if present.all() or not len(codes):
            return Labels(codes, self.names)
        names = tuple(name for name, is_present in zip(self.names, present.tolist(), strict=True) if is_present)
        new_codes = np.cumsum(present, dtype=np.int32) - 1
        return Labels(new_codes[codes], names)


@dataclass
class Batch:
    """Only the columns that the file or its constants supply are present. Rows with a fault have been taken out.

    The methods take an `index`, which counts the batch's rows from 0. `rows[index]` is that row's number in the file.
    """

    file: str
    # Each row's number, as a spreadsheet would show it.
    rows: NDArray[np.int64]
    ids: pa.Array | None = None
    # In paise, after the file's unit and the row's exchange rate. A blank is NO_MONEY.
    money: dict[str, NDArray[np.int64]] = field(default_factory=dict)
    # In days since 1970. A blank is NO_DATE.
    dates: dict[str, NDArray[np.int32]] = field(default_factory=dict)
    # Rates, numbers and counts. A blank is NaN.
    numbers: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    labels: dict[str, Labels] = field(default_factory=dict)
    # For each column, its heading in the file.
    headers: dict[str, str] = field(default_factory=dict)
    # There are nearly as many customers as ids, so they are kept as Arrow text and not as labels.
    customers: pa.Array | None = None
    sheet: str | None = None

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, indices: NDArray[np.intp]) -> "Batch":
        """A batch of some of the rows."""
        return Batch(
            file=self.file,
            rows=self.rows[indices],
            ids=None if self.ids is None else arrays.take(self.ids, indices),
            money={name: column[indices] for name, column in self.money.items()},
            dates={name: column[indices] for name, column in self.dates.items()},
            numbers={name: column[indices] for name, column in self.numbers.items()},
            labels={name: column.take(indices) for name, column in self.labels.items()},
            headers=self.headers,
            customers=None if self.customers is None else arrays.take(self.customers, indices),
            sheet=self.sheet,
        )

    def ids_at(self, indices: NDArray[np.intp]) -> list[str]:
        """The ids of some rows. A row that has none is known by its file and number, as loans.csv:7."""
        if self.ids is None:
            ids = [""] * len(indices)
        elif len(indices) <= _FEW_CELLS:
            ids = [self.ids[index].as_py() for index in indices.tolist()]
        else:
            ids = arrays.take(self.ids, indices).to_pylist()
        return [name or f"{self.file}:{row}" for name, row in zip(ids, self.rows[indices].tolist(), strict=True)]

    def cell(self, column: str, index: int) -> str:
        """One parsed cell as text, or "" if it is blank."""
        if column == "customer" and self.customers is not None:
            return arrays.cell(self.customers, index)
        if column in self.labels:
            labels = self.labels[column]
            if word := labels.names[int(labels.codes[index])]:
                return word
        if column in self.money and self.money[column][index] != NO_MONEY:
            return _as_rupees(int(self.money[column][index]))
        if column in self.dates and self.dates[column][index] != NO_DATE:
            return str(np.datetime64(int(self.dates[column][index]), "D"))
        if column in self.numbers and not np.isnan(self.numbers[column][index]):
            return f"{self.numbers[column][index]:.10g}"
        return ""

    def refuse(self, faults: Faults, indices: NDArray[np.intp], column: str, problem: str, remedy: str) -> None:
        """Records the same fault against some rows, naming the column as the file heads it."""
        header = self.headers.get(column, column)
        label = column if header.casefold() == column else f"{header} ({column})"

        def fault_at(index: int) -> Fault:
            value = self.cell(column, index) or None
            return Fault(self.file, problem, remedy, int(self.rows[index]), label, value, sheet=self.sheet)

        refuse_each(faults, indices, fault_at)

    def sample(self, indices: NDArray[np.intp]) -> Sample:
        """Counts some rows, and names the first few."""
        first = indices[:NAMED]
        ids_and_rows = zip(self.ids_at(first), self.rows[first].tolist(), strict=True)
        return Sample(len(indices), [Account(id=name, file=self.file, row=row) for name, row in ids_and_rows])


def _as_rupees(paise: int) -> str:
    sign = "-" if paise < 0 else ""
    rupees, rest = divmod(abs(paise), 100)
    return f"{sign}{rupees}.{rest:02}"
