"""A filed table's figures, set into the rulebook's worksheet so that its formulas can be worked on them.

Figures go by the names that formulas use: `cash` after its factor, and `cash.unweighted` before it. Each is a range,
since 12.3 stands for anything from 12.25 to 12.35, and a line that is not printed may be any amount.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from functools import cached_property

from almcheck.intake.filed.cells import MOST_DECIMALS
from almcheck.intake.filed.weighted_table import UNWEIGHTED, WEIGHTED, ColumnKind
from almcheck.intake.filed.worksheet import WorksheetTable
from almcheck.intake.source import RUPEES_IN
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly
from almcheck.measures.worksheets.filling import Filled, Given, Rows
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message
from almcheck.model.notation import amounts
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

_FINEST_DIGIT = Fraction(1, 10**MOST_DECIMALS)
_PAISA = Fraction(1, 100)


def unweighted(line: LineDefinition) -> str:
    """The name of its amount before the factor."""
    return f"{line.id}.{UNWEIGHTED}"


def middle(figure: Figure) -> Fraction:
    return (figure.low + figure.high) / 2


class _FilledAsPrinted(Filled):
    """A worksheet in which printed figures stand in for their lines."""

    def __init__(
        self, sheet: Worksheet, as_of: date, given: Callable[[str], Given], printed: Mapping[str, Figure]
    ) -> None:
        def unprinted(line: LineDefinition, _: Figure | None) -> Rows:
            return Rows(_any_amount(Message("the lines that the table does not print")))

        super().__init__(sheet, as_of, given, unprinted)
        self._found |= printed
        self._printed = printed

    def formula(self, line: LineDefinition) -> str | None:
        return None if line.id in self._printed else super().formula(line)


@dataclass
class PrintedFigures:
    """`book` is the worksheet as the positions and settings fill it. Amounts are rupees."""

    filed: WorksheetTable
    book: Filled

    @cached_property
    def last_digit(self) -> Fraction:
        """What one in the last digit of its finest amount is worth."""
        finest = Fraction(1)
        for line_id, row in self.filed.rows.items():
            if self.book.kind(line_id) == "money":
                finest = min([finest, *map(_last_digit_of, row.amounts.values())])
        return max(finest * RUPEES_IN[self.filed.unit], _PAISA)

    @cached_property
    def rounded(self) -> dict[str, Figure]:
        """Each printed figure, as the range that would be printed so."""
        lines = [line for line in self.filed.form if line.id in self.filed.rows]
        return {name: figure for line in lines for name, figure in self._figures_of(line)}

    @cached_property
    def exact(self) -> dict[str, Figure]:
        """Each printed figure, taken at its word."""
        return {name: exactly(middle(figure)) for name, figure in self.rounded.items()}

    def amount(self, line: LineDefinition, column: ColumnKind) -> Figure | None:
        """The range for one cell of the line's row."""
        printed = self.filed.rows[line.id].figures.get(column)
        if printed is None:
            return None
        if line.kind == "money":
            return _around(Fraction(printed.value) * RUPEES_IN[self.filed.unit], self.last_digit / 2)
        return _around(Fraction(printed.value), _last_digit_of(printed) / 2)

    def sum_of_components(self, line_id: str) -> Figure | None:
        rows = self.filed.components.get(line_id, [])
        values = [row.figures[WEIGHTED].value for row in rows if WEIGHTED in row.figures]
        if not values:
            return None
        return _around(Fraction(sum(values)) * RUPEES_IN[self.filed.unit], len(values) * self.last_digit / 2)

    @cached_property
    def is_understood(self) -> bool:
        """Every row matches a line, and components add up. One that does not may be another line, misnamed."""
        if self.filed.unmatched:
            return False
        for line_id in self.filed.components:
            line = self.rounded.get(line_id)
            components = self.sum_of_components(line_id)
            if line and components and (line.low > components.high or components.low > line.high):
                return False
        return True

    def filled(self, figures: Mapping[str, Figure], without: str = "") -> Filled:
        """The worksheet on these figures. Leaving out an unweighted amount leaves out its weighted one too."""
        left_out = (without, without.partition(".")[0])
        kept = {name: figure for name, figure in figures.items() if name not in left_out}
        return _FilledAsPrinted(self.book.sheet, self.book.as_of, self._given, kept)

    def from_the_bottom(self, figures: Mapping[str, Figure]) -> Filled:
        """The worksheet with every total worked out again. Only those figures stand that no others give."""
        return self.filled({name: figure for name, figure in figures.items() if name not in self._derived})

    def is_derived(self, line: LineDefinition) -> bool:
        """Whether the table's other figures give this one."""
        return line.id in self._derived

    @cached_property
    def _derived(self) -> set[str]:
        return {name for name in self.exact if self.filled(self.exact, name)[name].value is not None}

    def _given(self, name: str) -> Given:
        """A figure from outside the worksheet. An amount counts as unknown wherever it cannot bind the table."""
        given = self.book.given(name)
        if given.kind != "money":
            return given
        # An amount that a line only passes on is for the comparison with the book to test.
        is_passed_on = any(self.book.formula(line) == name and not line.working for line in self.book.sheet.lines)
        # One day's amount is no bound on an average.
        if is_passed_on or self.filed.averaged or not given.stated or given.figure.value == 0:
            return replace(given, figure=_any_amount(given.label))
        return given

    def _figures_of(self, line: LineDefinition) -> Iterator[tuple[str, Figure]]:
        before = self._before_the_factor(line)
        after = self.amount(line, WEIGHTED)
        if not (before or after) and self._blank_means_nil(line):
            before = after = exactly(0)
        if not self.book.is_weighted(line):
            # Its one figure may stand in either column.
            after = after or before
        elif before:
            yield unweighted(line), before
        if after:
            yield line.id, after

    def _before_the_factor(self, line: LineDefinition) -> Figure | None:
        """Its unweighted amount, or the sum of its periods."""
        total = None
        for column in self.filed.rows[line.id].amounts:
            if column != WEIGHTED and (amount := self.amount(line, column)):
                total = total + amount if total else amount
        return total

    def _blank_means_nil(self, line: LineDefinition) -> bool:
        """A blank beside others that have figures is nil. A blank total, or a block of blanks, was not given."""
        if self._parts(line):
            return False
        siblings: set[str] = set()
        for total in self.filed.form:
            if line.id in (parts := self._parts(total)):
                siblings |= parts
        return any(self.filed.rows[line_id].amounts for line_id in siblings if line_id in self.filed.rows)

    def _parts(self, line: LineDefinition) -> set[str]:
        """The nearest lines of this form that its formula rests on."""
        formula = self.book.formula(line)
        if not formula:
            return set()
        on_the_form = {own.id for own in self.filed.form}
        parts = set()
        for name in names(parsed(formula)):
            if name in on_the_form:
                parts.add(name)
            elif name in self.book.sheet.line:
                parts |= self._parts(self.book.sheet.line[name])
        return parts


def _last_digit_of(figure: amounts.Figure) -> Fraction:
    """In the figure's own unit."""
    return max(Fraction(10) ** int(figure.value.as_tuple().exponent), _FINEST_DIGIT)


def _around(value: Fraction, slack: Fraction) -> Figure:
    return between(value - slack, value + slack, [])


def _any_amount(for_want_of: str) -> Figure:
    return between(Fraction(0), ENDLESS, [Cause(for_want_of)])
