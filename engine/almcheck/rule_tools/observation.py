"""Finds in a run's results the figures that an example's `then` names. `examples` compares them with those expected.

A key is looked for in three places, in this order:

    total, coupon, LINE.low         a short name, which depends on the entry that the example is for
    3m, assets.3m, interest.3m      a bucket of that entry's statement
    checks.rulebook.dates.status    any path in results.json
"""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from pydantic import BaseModel

from almcheck.model.messages import Message
from almcheck.model.refusal import suggest
from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, Line, Statement
from almcheck.rule_tools.entries import sheet_of
from almcheck.rulebook.forms import RATE, Form
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import Cited
from almcheck.rulebook.reinvestment import Facility, Reinvestment
from almcheck.rulebook.rules import FIRST, LAST, Overdue, Rule

INTEREST = "interest"


class UnknownKey(Exception):
    """A key of `then` names nothing."""

    def __init__(self, remedy: str) -> None:
        super().__init__(remedy)
        self.remedy = remedy


class _Cells(NamedTuple):
    """One bucket of some lines of a statement."""

    lines: list[Line]
    bucket: str


class Observation:
    """The results of one example. `observation[key]` is the figure that the key names, or raises UnknownKey."""

    def __init__(self, rulebook: FrontMatter, entry: Cited, results: Results) -> None:
        self._results = results
        self._statement = _statement_of(entry, results)
        self._by_short_name = _worksheet_figures(rulebook, entry, results)
        # The lines of the statement that hold any amount, without its subtotals.
        self._lines: list[Line] = []
        if self._statement:
            self._lines = [line for line in self._statement.lines if not line.sums and any(line.amounts.values())]
            self._by_short_name |= _summary(self._lines)
        self._by_short_name = {**rulebook.example_figures(results), **self._by_short_name}

    def __getitem__(self, key: str) -> Any:
        if key in self._by_short_name:
            return self._by_short_name[key]
        if cells := self._cells(key):
            return sum((line.amounts[cells.bucket] for line in cells.lines), Decimal(0))
        buckets = [bucket.id for bucket in self._statement.buckets] if self._statement else []
        return _follow(self._results, key, [*self._by_short_name, *buckets])

    def unmentioned(self, keys: list[str]) -> Iterator[tuple[str, Decimal]]:
        """The amounts in buckets that no key names. An example that names one bucket says that the rest are empty."""
        named = [cells for cells in map(self._cells, keys) if cells]
        if not named:
            return
        mentioned = {(line.id, cells.bucket) for cells in named for line in cells.lines}
        for line in self._lines:
            part = INTEREST if line.is_interest else line.side
            for bucket, amount in line.amounts.items():
                if amount and (line.id, bucket) not in mentioned:
                    yield f"{part}.{bucket}", amount

    def _cells(self, key: str) -> _Cells | None:
        """What a key such as `3m`, `assets.3m` or `interest.3m` names. None for any other key."""
        statement = self._statement
        if not statement:
            return None
        part, _, bucket = key.rpartition(".")
        time_buckets = [known.id for known in statement.buckets if known.id in statement.cumulative_gap]
        bucket = {FIRST: time_buckets[0], LAST: time_buckets[-1]}.get(bucket, bucket)
        sides = {line.side for line in statement.lines}
        if bucket not in statement.gap or part not in ("", INTEREST, *sides):
            return None
        if part == INTEREST:
            return _Cells([line for line in self._lines if line.is_interest], bucket)
        return _Cells([line for line in self._lines if not line.is_interest and part in ("", line.side)], bucket)


def _statement_of(entry: Cited, results: Results) -> Statement | None:
    """The statement in which an entry places amounts, if it places any."""
    if not isinstance(entry, Rule | Form | Overdue | Reinvestment | Facility):
        return None
    statement = entry.statement if isinstance(entry, Rule) else entry.id
    if statement == RATE:
        return results.statements.rate_sensitivity.get(ALL)
    return results.statements.structural_liquidity


def _worksheet_figures(rulebook: FrontMatter, entry: Cited, results: Results) -> dict[str, Any]:
    """The names of the worksheets that were filled again by currency, and the lines of the entry's own worksheet."""
    whole_sheets = {sheet.id for sheet in rulebook.worksheets}
    figures: dict[str, Any] = {"by_currency": [name for name in results.worksheets if name not in whole_sheets]}
    own_sheet = sheet_of(rulebook, entry)
    if not own_sheet or own_sheet.id not in results.worksheets:
        return figures
    filled = results.worksheets[own_sheet.id]
    figures["notes"] = len(filled.notes)
    for line in filled.lines:
        figures[line.id] = line.value
        figures[f"{line.id}.low"] = line.low
        figures[f"{line.id}.high"] = line.high
        if line.unweighted:
            figures[f"{line.id}.unweighted"] = line.unweighted.value
    return figures


def _summary(lines: list[Line]) -> dict[str, Any]:
    """The total of the lines, the ids of those that hold principal, and that principal's average rates."""
    principal = [line for line in lines if not line.is_interest]
    cells = [(line, bucket, float(amount)) for line in principal for bucket, amount in line.amounts.items() if amount]
    return {
        "total": sum((amount for line in lines for amount in line.amounts.values()), Decimal(0)),
        "line": " and ".join(line.id for line in principal) or None,
        "coupon": _average([(line.coupons.get(bucket), amount) for line, bucket, amount in cells]),
        "yield": _average([(line.yields.get(bucket), amount) for line, bucket, amount in cells]),
        "duration": _average([(line.modified_duration, amount) for line, _, amount in cells]),
    }


def _average(figures_and_amounts: list[tuple[float | None, float]]) -> float | None:
    """Weighted by amount, over the figures that are known."""
    known = [(figure, amount) for figure, amount in figures_and_amounts if figure is not None]
    weight = sum(amount for _, amount in known)
    return sum(figure * amount for figure, amount in known) / weight if weight else None


def members(part: object) -> Mapping[str, Any]:
    """What a path may name next within a part of the results. A list's entries go by position, and by id."""
    if isinstance(part, BaseModel):
        return dict(part)
    if isinstance(part, Mapping):
        return {str(key): value for key, value in part.items()}
    if isinstance(part, list | tuple):
        by_position = {str(index): member for index, member in enumerate(part)}
        by_id = {str(member.id): member for member in part if hasattr(member, "id")}
        return by_position | by_id
    return {}


def _follow(part: object, path: str, other_names: list[str]) -> Any:
    """The value at a dotted path. `other_names` may also be suggested if its first step is misspelt."""
    known = members(part)
    steps = path.split(".")
    # Ids have dots of their own, so the longest name that fits is taken.
    for end in range(len(steps), 0, -1):
        name = ".".join(steps[:end])
        if name in known:
            rest = ".".join(steps[end:])
            return _follow(known[name], rest, []) if rest else known[name]
    if part is None:
        raise UnknownKey(Message("This run has nothing above {path}.", path=path))
    names = [name for name in known if not name.isdigit()] or list(known)
    raise UnknownKey(suggest(".".join(steps[:-1]) or path, [*names, *other_names]))
