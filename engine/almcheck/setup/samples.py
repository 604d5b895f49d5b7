"""The first cells under a heading, read as figures and as dates, on which a guess at its meaning is tested."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from statistics import median

from almcheck.model.notation.amounts import Figure, Mark, read_figure
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import is_blank, tidy

# Dates that the reader understands only when it is told their form.
DATE_FORMATS = ("%b-%Y", "%b-%y", "%m/%Y", "%Y-%m", "%d%m%y", "%y%m%d")
_CALENDARS = (Calendar(), *(Calendar(format=form) for form in DATE_FORMATS))
_UNIT_OF_TIME = re.compile(r"(?<=[0-9]) ?(?:months?|mths?|days?)$", re.I)
# The share of cells that must pass a test. The rest may be mistakes, which a check names one by one.
_MOST = 0.8


@dataclass
class Sample:
    """`texts`, `cells`, `figures`, `sizes` and `days` each have one value for each of the `rows`."""

    # As they stand in the file.
    texts: Sequence[str]
    # The numbers of their rows.
    rows: Sequence[int]
    # The decimal mark.
    mark: Mark = "."

    @cached_property
    def cells(self) -> list[str]:
        return ["" if is_blank(text) else tidy(text) for text in self.texts]

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.cells if text]

    @cached_property
    def figures(self) -> list[Figure | None]:
        return [read_figure(_UNIT_OF_TIME.sub("", text), self.mark) if text else None for text in self.cells]

    @cached_property
    def sizes(self) -> list[float]:
        """Without signs, and 0 for a blank."""
        return [abs(float(figure.value)) if figure else 0 for figure in self.figures]

    @cached_property
    def days(self) -> list[date | None]:
        by_text = {text: _as_date(text) for text in set(self.filled)}
        return [by_text.get(text) for text in self.cells]

    @property
    def usual_size(self) -> float:
        return median([size for size in self.sizes if size] or [0])

    @property
    def distinct(self) -> bool:
        """Whether few cells repeat another."""
        return len(set(self.filled)) >= _MOST * len(self.filled)

    @property
    def all_fractions(self) -> bool:
        return 0 < max(self.sizes, default=0) < 1 and not any(figure and figure.percent for figure in self.figures)

    def mostly(self, tests: Sequence[object]) -> bool:
        """Whether most of the cells that are filled pass. `tests` has a result for each row."""
        passed = sum(bool(test) for test, text in zip(tests, self.cells, strict=True) if text)
        return passed >= _MOST * len(self.filled)

    def counts_up_to(self, largest: int) -> bool:
        """Whether most cells are whole numbers, and no larger than this."""
        pairs = zip(self.figures, self.sizes, strict=True)
        return self.mostly([figure and size % 1 == 0 and size <= largest for figure, size in pairs])

    def days_from(self, start: date) -> list[int]:
        """How many days after `start` each of its dates is."""
        return [(day - start).days for day in self.days if day]


# By heading.
Samples = Mapping[str, Sample]


def spread(values: Sequence[float]) -> float:
    """From the least to the greatest, once the lowest tenth and the highest tenth are left out."""
    in_order = sorted(values)
    tenth = len(in_order) // 10
    return in_order[-1 - tenth] - in_order[tenth]


def _as_date(text: str) -> date | None:
    """By the first format that fits. If the day and the month could be either way round, either will do."""
    for calendar in _CALENDARS:
        if readings := calendar.read(text):
            return next(iter(readings.values()))
    return None
