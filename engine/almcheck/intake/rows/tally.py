"""What became of a file's rows. Each block has a tally, and they are added in order."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from almcheck.intake.doubts import NAMED
from almcheck.intake.rows.line_kinds import Line
from almcheck.intake.rows.lookalikes import Opening
from almcheck.intake.rows.outline import Outline, Whole
from almcheck.model.results.base import Account, rupees

MOST_LISTED, MOST_TEXTS = 1_000, 20_000
_LINES = {line.value for line in Line}


class Listed(NamedTuple):
    """A row that was left out."""

    row: int
    label: str
    paise: int | None

    def account(self, file: str) -> Account:
        amount = None if self.paise is None else rupees(self.paise)
        return Account(id=self.label[:80] or f"{file}:{self.row}", file=file, row=self.row, amount=amount)


class Text(NamedTuple):
    """A line with no amount."""

    label: str
    line: Line
    may_wrap: bool


@dataclass
class Sample:
    """How many rows have something in common, and the first few."""

    rows: int = 0
    accounts: list[Account] = field(default_factory=list)


@dataclass
class Tally:
    """Amounts are paise of the main money column; one that is left out is None if some cell could not be read."""

    read: int = 0
    used: int = 0
    bad: int = 0
    total: int = 0
    gross: float = 0
    left_out: dict[str, tuple[int, int | None]] = field(default_factory=dict)
    readings: dict[str, None] = field(default_factory=dict)
    samples: dict[str, Sample] = field(default_factory=dict)
    largest_rates: dict[str, float] = field(default_factory=dict)
    tiny_rates: dict[str, Sample] = field(default_factory=dict)
    filter_values: set[tuple[int, str]] = field(default_factory=set)
    currencies: set[str] = field(default_factory=set)
    listed: dict[str, list[Listed]] = field(default_factory=dict)
    # The rows at which each line of text stands.
    texts: dict[Text, list[Whole]] = field(default_factory=dict)
    outline: Outline = field(default_factory=Outline)
    opening: Opening = field(default_factory=Opening)

    def leave_out(self, reason: str, rows: int, amount: int | None, listed: Sequence[Listed] = ()) -> None:
        if not rows:
            return
        before, so_far = self.left_out.get(reason, (0, None))
        # Lines of print often have no amount, which takes nothing from the others'.
        if before and reason not in _LINES and None in (amount, so_far):
            amount = so_far = None
        self.left_out[reason] = (before + rows, so_far if amount is None else amount + (so_far or 0))
        if listed:
            self.listed[reason] = sorted([*self.listed.get(reason, ()), *listed])[:MOST_LISTED]

    def extend(self, later: "Tally") -> None:
        self.read += later.read
        self.used += later.used
        self.bad += later.bad
        self.total += later.total
        self.gross += later.gross
        for reason, (rows, amount) in later.left_out.items():
            self.leave_out(reason, rows, amount, later.listed.get(reason, ()))
        self.readings |= later.readings
        for own, others in ((self.samples, later.samples), (self.tiny_rates, later.tiny_rates)):
            for name, more in others.items():
                sample = own.get(name, Sample())
                own[name] = Sample(sample.rows + more.rows, [*sample.accounts, *more.accounts][:NAMED])
        for name, rate in later.largest_rates.items():
            self.largest_rates[name] = max(rate, self.largest_rates.get(name, 0))
        self.filter_values |= later.filter_values
        self.currencies |= later.currencies
        for text, places in later.texts.items():
            if text in self.texts or len(self.texts) <= MOST_TEXTS:
                self.texts.setdefault(text, []).extend(places)
        self.outline.extend(later.outline)
        self.opening.extend(later.opening)
