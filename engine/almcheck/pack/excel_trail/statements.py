"""What the results say of each statement that the trail leads to: its title, its buckets and its totals."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from almcheck.model.results import Results
from almcheck.model.results.base import paise
from almcheck.model.results.statements import ALL, BucketInfo, Statement
from almcheck.report.labels import label_of_key
from almcheck.rulebook.forms import LIQUIDITY, RATE


@dataclass
class Stated:
    title: str
    # A statement of capital has none.
    buckets: Sequence[BucketInfo] = ()
    # In paise, by side and line: the amount in each bucket, or else the one amount.
    amounts: dict[tuple[str, str], list[int]] = field(default_factory=dict)
    labels: dict[tuple[str, str], str] = field(default_factory=dict)

    @property
    def width(self) -> int:
        """How many amounts a row has."""
        return len(self.buckets) or 1

    def add(self, side: str, line: str, label: str, amounts: Sequence[int]) -> None:
        self.labels[side, line] = label
        self.amounts[side, line] = added(self.amounts.get((side, line), [0] * self.width), amounts)


def stated_in(results: Results) -> dict[str, Stated]:
    """By the statement's name in the trail. The rate statements of all currencies are taken together."""
    stated = {}
    if liquidity := results.statements.structural_liquidity:
        stated[str(LIQUIDITY)] = _together([liquidity])
    if by_currency := results.statements.rate_sensitivity:
        stated[RATE] = _together([by_currency[ALL]] if ALL in by_currency else list(by_currency.values()))
    for line in results.capital.lines if results.capital else []:
        statement = stated.setdefault(line.statement, Stated(label_of_key(line.statement)))
        statement.add(line.side, line.line, line.label, [paise(line.amount)])
    return stated


def added(first: Sequence[int], second: Sequence[int]) -> list[int]:
    return [amount + other for amount, other in zip(first, second, strict=True)]


def _together(statements: Sequence[Statement]) -> Stated:
    stated = Stated(statements[0].title, statements[0].buckets)
    for line in (line for statement in statements for line in statement.lines if not line.sums):
        stated.add(line.side, line.id, line.label, [paise(line.amounts[bucket.id]) for bucket in stated.buckets])
    return stated
