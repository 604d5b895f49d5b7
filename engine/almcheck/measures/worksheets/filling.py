"""Fills a worksheet: each line's figure, from the sums of rows and from the lines and inputs that it names."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import reduce

from almcheck.measures.ranges import Figure, exactly, greater, lesser, unknown
from almcheck.model.formula import Step, Term, added, names, parsed
from almcheck.rulebook.worksheets import Dated, Kind, LineDefinition, Worksheet, in_force

# Starts the name of a figure that the company states, which goes on with its kind and its key.
STATED = "stated:"
_STEPS: dict[str, Callable[[Figure, Figure], Figure]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "min": lesser,
    "max": greater,
}


@dataclass(frozen=True)
class Given:
    """An input or a measure. Without `stated`, its figure is the range that it could have."""

    label: str
    kind: Kind
    origin: str
    figure: Figure
    stated: bool = True


@dataclass(frozen=True)
class Rows:
    """What a line of rows adds up to. With `by`, `parts` are those that it keeps, and `count` how many there are."""

    total: Figure
    parts: Mapping[str, Figure] = field(default_factory=dict)
    count: Figure | None = None


class Filled:
    """Money is in rupees. `rows` is given a line, and the figure above which it keeps totals."""

    def __init__(
        self,
        sheet: Worksheet,
        as_of: date,
        given: Callable[[str], Given],
        rows: Callable[[LineDefinition, Figure | None], Rows],
    ) -> None:
        self.sheet, self.as_of, self.given, self._rows = sheet, as_of, given, rows
        self._found: dict[str, Figure] = {}
        self._added: dict[str, Rows] = {}
        # The lines for which the company's own figure stands.
        self.as_stated: set[str] = set()

    def __getitem__(self, name: str) -> Figure:
        if name not in self._found:
            self._found[name] = self._figure(name)
        return self._found[name]

    def _figure(self, name: str) -> Figure:
        first, _, aspect = name.partition(".")
        if not (line := self.sheet.line.get(first)):
            return self.given(name).figure
        if aspect == "count":
            return self.rows(line).count or exactly(0)
        if aspect == "gross":
            return self.rows(line).total
        if aspect == "factor_pct":
            return self.dated(line.factor_pct) if line.factor_pct else exactly(100)
        formula = self.formula(line)
        if aspect and formula and not line.factor_pct and (parts := added(parsed(formula))):
            return reduce(operator.add, (self[f"{one}.{aspect}" if one in self.sheet.line else one] for one in parts))
        if not aspect and line.factor_pct:
            return self[f"{name}.unweighted"] * self[f"{name}.factor_pct"] * exactly(Fraction(1, 100))
        found = self.worked(parsed(formula)) if formula else self._adjusted(line)
        return self._or_stated(line, found) if line.stated else found

    def _adjusted(self, line: LineDefinition) -> Figure:
        found = self.rows(line).total
        if line.plus:
            found += self.worked(parsed(line.plus))
        if line.less and (less := self.worked(parsed(line.less))).high > 0:
            found = greater(found - greater(less, exactly(0)), lesser(found, exactly(0)))
        return found

    def stated(self, line: LineDefinition) -> Given:
        return self.given(f"{STATED}{line.kind}.company.{line.stated}")

    def _or_stated(self, line: LineDefinition, found: Figure) -> Figure:
        """Where no row is marked as any of these lines', the book says nothing of them: it does not say nil."""
        alike = [one for one in self.sheet.lines if one.stated and one.when is not None] if line.when else []
        silent = alike and all(self.rows(one).total.value == 0 for one in alike)
        if not silent and found.value is not None:
            return found
        if any(self.stated(one).stated for one in (alike if silent else [line])):
            self.as_stated.add(line.id)
            return self.stated(line).figure if self.stated(line).stated else exactly(0)
        key = str(line.stated).partition(".")[0]
        return unknown(f"the {key} column or company.{key}") if silent else found

    def is_line(self, name: str) -> bool:
        return name.partition(".")[0] in self.sheet.line

    def is_weighted(self, line: LineDefinition) -> bool:
        """Whether it has a factor, or adds up lines that have."""
        parts = added(parsed(formula)) if (formula := self.formula(line)) else None
        inner = (self.sheet.line[one] for one in parts or () if one in self.sheet.line)
        return bool(line.factor_pct) or any(map(self.is_weighted, inner))

    def rows(self, line: LineDefinition) -> Rows:
        if line.id not in self._added:
            self._added[line.id] = self._rows(line, self.worked(parsed(line.above)) if line.above else None)
        return self._added[line.id]

    def formula(self, line: LineDefinition) -> str | None:
        """The one that is used on this date and with these inputs."""
        text = in_force(line.formula, self.as_of) if line.formula else None
        lacking = text and line.otherwise and not all(self.given(name).stated for name in self.inputs(text))
        return line.otherwise if lacking else text

    def inputs(self, formula: str) -> list[str]:
        return [name for name in names(parsed(formula)) if not self.is_line(name)]

    def dated(self, values: Dated) -> Figure:
        return self.worked(parsed(in_force(values, self.as_of)))

    def worked(self, term: Term) -> Figure:
        if not isinstance(term, Step):
            return self[term] if isinstance(term, str) else exactly(term)
        first, *rest = map(self.worked, term.terms)
        if term.sign == "/":
            return first.over(rest[0], f"{self.called(term.terms[1])} above zero")
        return reduce(_STEPS[term.sign], rest, first)

    def called(self, term: Term) -> str:
        """As it would stand in a sentence."""
        if not isinstance(term, str):
            return "a denominator"
        label = self.sheet.line[term.partition(".")[0]].label if self.is_line(term) else self.given(term).label
        return label[:1].lower() + label[1:]

    def kind(self, name: str) -> str:
        first, _, aspect = name.partition(".")
        if line := self.sheet.line.get(first):
            return {"count": "count", "factor_pct": "per_cent"}.get(aspect, line.kind)
        return self.given(name).kind
