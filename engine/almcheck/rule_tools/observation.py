"""Finds in a run's results the figures that an example's `then` names."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from pydantic import BaseModel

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


class Unknown(Exception):
    """A key of `then` names nothing. The message is the remedy."""


class Observation:
    """Short keys, which depend on the kind of entry, and then any path in results.json."""

    def __init__(self, rulebook: FrontMatter, entry: Cited, results: Results) -> None:
        self._results, self.statement = results, _statement(entry, results)
        whole = {one.id for one in rulebook.worksheets}
        self._short: dict[str, Any] = {"by_currency": [name for name in results.worksheets if name not in whole]}
        if rulebook.kind == "capital":
            from almcheck.rulebook.capital import examples, model

            assert isinstance(rulebook, model.CapitalRulebook)
            self._short |= examples.observe(rulebook, entry, results)
        if (sheet := sheet_of(rulebook, entry)) and sheet.id in results.worksheets:
            self._short["notes"] = len(results.worksheets[sheet.id].notes)
            for line in results.worksheets[sheet.id].lines:
                self._short |= {line.id: line.value, f"{line.id}.low": line.low, f"{line.id}.high": line.high}
                self._short |= {f"{line.id}.unweighted": line.unweighted.value} if line.unweighted else {}
        if self.statement:
            self._lines = [line for line in self.statement.lines if not line.sums and any(line.amounts.values())]
            self._short |= _summary(self._lines)

    def __getitem__(self, key: str) -> Any:
        if key in self._short:
            return self._short[key]
        if cells := self._cells(key):
            lines, bucket = cells
            return sum((line.amounts[bucket] for line in lines), Decimal(0))
        buckets = [bucket.id for bucket in self.statement.buckets] if self.statement else []
        return _follow(self._results, key, [*self._short, *buckets])

    def unmentioned(self, keys: list[str]) -> Iterator[tuple[str, Decimal]]:
        """Once an example names one bucket, it says that all the others are empty."""
        named = {(line.id, cells[1]) for key in keys if (cells := self._cells(key)) for line in cells[0]}
        if not any(map(self._cells, keys)):
            return
        for line in self._lines:
            for bucket, amount in line.amounts.items():
                if amount and (line.id, bucket) not in named:
                    yield f"{INTEREST if line.is_interest else line.side}.{bucket}", amount

    def _cells(self, key: str) -> tuple[list[Line], str] | None:
        """The lines and bucket of `3m`, `assets.3m` or `interest.3m`."""
        if not self.statement:
            return None
        part, _, bucket = key.rpartition(".")
        ends = [one.id for one in self.statement.buckets if one.id in self.statement.cumulative_gap]
        bucket = {FIRST: ends[0], LAST: ends[-1]}.get(bucket, bucket)
        if bucket not in self.statement.gap or part not in ("", INTEREST, *(one.side for one in self.statement.lines)):
            return None
        if part == INTEREST:
            return [line for line in self._lines if line.is_interest], bucket
        return [line for line in self._lines if not line.is_interest and part in ("", line.side)], bucket


def _statement(entry: Cited, results: Results) -> Statement | None:
    if not isinstance(entry, Rule | Form | Overdue | Reinvestment | Facility):
        return None
    is_rate = entry.statement == RATE if isinstance(entry, Rule) else entry.id == RATE
    return results.statements.rate_sensitivity.get(ALL) if is_rate else results.statements.structural_liquidity


def _summary(lines: list[Line]) -> dict[str, Any]:
    principal = [line for line in lines if not line.is_interest]
    cells = [(line, bucket, amount) for line in principal for bucket, amount in line.amounts.items() if amount]

    def average(figures: list[float | None]) -> float | None:
        known = [(figure, float(cell[2])) for figure, cell in zip(figures, cells, strict=True) if figure is not None]
        weight = sum(amount for _, amount in known)
        return sum(figure * amount for figure, amount in known) / weight if weight else None

    return {
        "total": sum((amount for line in lines for amount in line.amounts.values()), Decimal(0)),
        "line": " and ".join(line.id for line in principal) or None,
        "coupon": average([line.coupons.get(bucket) for line, bucket, _ in cells]),
        "yield": average([line.yields.get(bucket) for line, bucket, _ in cells]),
        "duration": average([line.modified_duration for line, _, _ in cells]),
    }


def members(part: object) -> Mapping[str, Any]:
    """What a path may name next. A list is indexed by its entries' ids, and by position."""
    if isinstance(part, BaseModel):
        return dict(part)
    if isinstance(part, Mapping):
        return {str(key): value for key, value in part.items()}
    if isinstance(part, list | tuple):
        by_position = {str(index): one for index, one in enumerate(part)}
        return by_position | {str(one.id): one for one in part if hasattr(one, "id")}
    return {}


def _follow(part: object, path: str, further: list[str]) -> Any:
    """Ids have dots of their own, so the longest name that fits is taken."""
    known, steps = members(part), path.split(".")
    for end in range(len(steps), 0, -1):
        if (name := ".".join(steps[:end])) in known:
            rest = ".".join(steps[end:])
            return _follow(known[name], rest, []) if rest else known[name]
    if part is None:
        raise Unknown(f"This run has nothing above {path}.")
    names = [name for name in known if not name.isdigit()] or list(known)
    raise Unknown(suggest(".".join(steps[:-1]) or path, [*names, *further]))
