"""A run of consecutive rows from one file, parsed into typed columns."""

from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.refusal import SHOWN_OF_A_KIND, Fault, Faults

NO_MONEY = np.iinfo(np.int64).min
# Later than any real date, so that the earliest of several dates is their minimum.
NO_DATE = 3_000_000


@dataclass(frozen=True)
class Labels:
    """A column of few distinct words: `names[codes[i]]` is row i's word, and "" is a blank."""

    codes: NDArray[np.integer]
    names: tuple[str, ...]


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

    def __len__(self) -> int:
        return len(self.rows)

    def ids_at(self, at: NDArray[np.intp]) -> list[str]:
        """The ids of some rows; a row with none is known by its file and number."""
        given = [None] * len(at) if self.ids is None else self.ids.take(at).to_pylist()
        return [name or f"{self.file}:{row}" for name, row in zip(given, self.rows[at].tolist(), strict=True)]

    def cell(self, column: str, at: int) -> str:
        """One parsed cell as text, "" if it is blank."""
        if column in self.labels:
            return self.labels[column].names[self.labels[column].codes[at]]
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
        shown = [
            Fault(self.file, problem, remedy, int(self.rows[index]), name, self.cell(column, index) or None)
            for index in at[:SHOWN_OF_A_KIND].tolist()
        ]
        faults.add(*shown, unshown=len(at) - len(shown))
