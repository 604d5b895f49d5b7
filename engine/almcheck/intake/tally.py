"""What became of a file's rows. Each block has a tally, and they are added in order."""

from dataclasses import dataclass, field

from almcheck.intake.doubts import NAMED
from almcheck.intake.totals import Totals
from almcheck.results.base import Account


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
    # The last row used and its amount, if it has neither a date nor a head of its own, as a total would not.
    last_plain: tuple[Account, int] | None = None
    totals: Totals = field(default_factory=Totals)

    def extend(self, later: "Tally") -> None:
        self.last_plain = later.last_plain if later.used else self.last_plain
        self.read += later.read
        self.used += later.used
        self.bad += later.bad
        self.total += later.total
        self.gross += later.gross
        for reason, (rows, amount) in later.left_out.items():
            before, so_far = self.left_out.get(reason, (0, 0))
            self.left_out[reason] = (before + rows, None if amount is None or so_far is None else so_far + amount)
        self.readings |= later.readings
        for own, others in ((self.samples, later.samples), (self.tiny_rates, later.tiny_rates)):
            for name, more in others.items():
                sample = own.get(name, Sample())
                own[name] = Sample(sample.rows + more.rows, [*sample.accounts, *more.accounts][:NAMED])
        for name, rate in later.largest_rates.items():
            self.largest_rates[name] = max(rate, self.largest_rates.get(name, 0))
        self.filter_values |= later.filter_values
        self.totals.extend(later.totals)
