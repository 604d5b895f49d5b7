"""Works out each line of a worksheet, from the sums of rows and from the lines and inputs that its formula names."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import reduce

from almcheck.measures.missing import as_setting
from almcheck.measures.ranges import Figure, exactly, greater, lesser, unknown
from almcheck.model.formula import Step, Term, added, names, parsed
from almcheck.model.messages import Message, RulebookWords, column_setting, lower_first
from almcheck.rulebook.worksheets import Dated, Kind, LineDefinition, Worksheet, in_force

# Starts the name of a figure that the company states, as in stated:money.company.real_estate.residential.
STATED = "stated:"
_OPERATIONS: dict[str, Callable[[Figure, Figure], Figure]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "min": lesser,
    "max": greater,
}


@dataclass(frozen=True)
class Given:
    """What a formula names besides lines: an input from alm.yaml, or a measure of the book."""

    label: str
    kind: Kind
    # Where it comes from, in words.
    origin: str
    figure: Figure
    # False if it is not known. `figure` is then the range that it could have.
    stated: bool = True


@dataclass(frozen=True)
class Rows:
    """What a line of rows adds up to."""

    total: Figure
    # For a line that is totalled `by` customer or the like: the totals that are listed, and how many are kept in all.
    parts: Mapping[str, Figure] = field(default_factory=dict)
    count: Figure | None = None


class Filled:
    """A worksheet whose figures are worked out as they are asked for. Money is in rupees.

    `sheet["outflows"]` is a line's figure. A line also has these aspects:

        outflows.unweighted   the figure before its factor
        outflows.factor_pct   the factor
        outflows.gross        its rows alone, before `plus` and `less`
        outflows.count        how many totals it keeps, if it is totalled `by` something

    `given` looks up any other name. `rows` adds up a line's rows, keeping only the totals above a figure if given one.
    """

    def __init__(
        self,
        sheet: Worksheet,
        as_of: date,
        given: Callable[[str], Given],
        rows: Callable[[LineDefinition, Figure | None], Rows],
    ) -> None:
        self.sheet = sheet
        self.as_of = as_of
        self.given = given
        self._add_up_rows = rows
        self._found: dict[str, Figure] = {}
        self._rows_by_line: dict[str, Rows] = {}
        # The lines for which the company's own figure stands.
        self.as_stated: set[str] = set()

    def __getitem__(self, name: str) -> Figure:
        if name not in self._found:
            self._found[name] = self._figure(name)
        return self._found[name]

    def _figure(self, name: str) -> Figure:
        line_id, _, aspect = name.partition(".")
        line = self.sheet.line.get(line_id)
        if not line:
            return self.given(name).figure
        if aspect == "count":
            return self.rows(line).count or exactly(0)
        if aspect == "gross":
            return self.rows(line).total
        if aspect == "factor_pct":
            return self.dated(line.factor_pct) if line.factor_pct else exactly(100)
        formula = self.formula(line)
        if aspect and formula and not line.factor_pct and (parts := added(parsed(formula))):
            # A total of weighted lines is unweighted by adding those lines up before their factors.
            unweighted = (self[f"{part}.{aspect}" if part in self.sheet.line else part] for part in parts)
            return reduce(operator.add, unweighted)
        if not aspect and line.factor_pct:
            return self[f"{name}.unweighted"] * self[f"{name}.factor_pct"] * exactly(Fraction(1, 100))
        figure = self.worked(parsed(formula)) if formula else self._adjusted_rows(line)
        return self._or_as_stated(line, figure) if line.stated else figure

    def _adjusted_rows(self, line: LineDefinition) -> Figure:
        """The total of a line's rows, with its `plus` added and its `less` taken off, but not to below nothing."""
        total = self.rows(line).total
        if line.plus:
            total += self.worked(parsed(line.plus))
        if line.less:
            less = self.worked(parsed(line.less))
            if less.high > 0:
                total = greater(total - greater(less, exactly(0)), lesser(total, exactly(0)))
        return total

    def stated(self, line: LineDefinition) -> Given:
        """The company's own figure for a line, from alm.yaml."""
        return self.given(f"{STATED}{line.kind}.company.{line.stated}")

    def _or_as_stated(self, line: LineDefinition, figure: Figure) -> Figure:
        """The company's own figure stands in where the line is a range, or where the book says nothing of it.

        If no row is marked as belonging to any line that can be stated, the book says nothing: it does not say nil.
        """
        statable = [other for other in self.sheet.lines if other.stated and other.when is not None] if line.when else []
        book_is_silent = bool(statable) and all(self.rows(other).total.value == 0 for other in statable)
        if not book_is_silent and figure.value is not None:
            return figure
        if any(self.stated(other).stated for other in (statable if book_is_silent else [line])):
            self.as_stated.add(line.id)
            own_figure = self.stated(line)
            return own_figure.figure if own_figure.stated else exactly(0)
        if not book_is_silent:
            return figure
        key = str(line.stated).partition(".")[0]
        setting = as_setting(f"company.{key}")
        return unknown(Message("the {column} column or {setting}", column=column_setting(key), setting=setting))

    def is_line(self, name: str) -> bool:
        """Whether the name is a line's, or that of an aspect of a line."""
        return name.partition(".")[0] in self.sheet.line

    def is_weighted(self, line: LineDefinition) -> bool:
        """Whether the line has a factor, or adds up lines that have."""
        formula = self.formula(line)
        parts = added(parsed(formula)) if formula else None
        added_lines = (self.sheet.line[part] for part in parts or () if part in self.sheet.line)
        return bool(line.factor_pct) or any(map(self.is_weighted, added_lines))

    def rows(self, line: LineDefinition) -> Rows:
        if line.id not in self._rows_by_line:
            above = self.worked(parsed(line.above)) if line.above else None
            self._rows_by_line[line.id] = self._add_up_rows(line, above)
        return self._rows_by_line[line.id]

    def formula(self, line: LineDefinition) -> str | None:
        """The line's formula in force on this date, or its `otherwise` if that formula names an absent input."""
        formula = in_force(line.formula, self.as_of) if line.formula else None
        if formula and line.otherwise and not all(self.given(name).stated for name in self.inputs(formula)):
            return line.otherwise
        return formula

    def inputs(self, formula: str) -> list[str]:
        """The names in a formula that are not lines."""
        return [name for name in names(parsed(formula)) if not self.is_line(name)]

    def dated(self, values: Dated) -> Figure:
        """Works out whichever of some dated formulas is in force."""
        return self.worked(parsed(in_force(values, self.as_of)))

    def worked(self, term: Term) -> Figure:
        """Works out a parsed formula, or a part of one."""
        if not isinstance(term, Step):
            return self[term] if isinstance(term, str) else exactly(term)
        first, *rest = map(self.worked, term.terms)
        if term.sign == "/":
            return first.over(rest[0], Message("{figure} above zero", figure=self.called(term.terms[1])))
        return reduce(_OPERATIONS[term.sign], rest, first)

    def called(self, term: Term) -> str:
        """What a divisor is called in the middle of a sentence."""
        if not isinstance(term, str):
            return Message("a denominator")
        if self.is_line(term):
            return lower_first(RulebookWords(self.sheet.line[term.partition(".")[0]].label))
        return lower_first(self.given(term).label)

    def kind(self, name: str) -> str:
        """Whether the figure of that name is money, a per cent, a count or a plain number."""
        line_id, _, aspect = name.partition(".")
        if line := self.sheet.line.get(line_id):
            return {"count": "count", "factor_pct": "per_cent"}.get(aspect, line.kind)
        return self.given(name).kind
