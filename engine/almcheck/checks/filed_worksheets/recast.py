"""Works each figure of a filed table out again from the others, by the worksheet's own formulas and factors.

A figure is wrong only if no amounts that round to the printed ones could give it. `review` calls `recast`.
"""

from dataclasses import dataclass, field
from fractions import Fraction

from almcheck.checks.filed_worksheets.printed import PrintedFigures, middle, unweighted
from almcheck.classify.line_claims import Lines
from almcheck.classify.lines import ALWAYS
from almcheck.intake.filed.weighted_table import FACTOR, HAIRCUT, UNWEIGHTED, WEIGHTED, WeightedRow
from almcheck.measures.ranges import Figure, between, bounded, exactly
from almcheck.measures.worksheets.describing import number
from almcheck.model.formula import added, parsed
from almcheck.model.messages import Message
from almcheck.model.results.filed import Miscast
from almcheck.rulebook.worksheets import LineDefinition

_ONE_PER_CENT = Fraction(1, 100)
# An average of daily ratios may be this far, as a share, from the ratio of the averages.
_DRIFT_OF_AN_AVERAGE = Fraction(1, 20)
# A column of factors with no per cent sign, and nothing above this, holds fractions.
_LARGEST_FRACTION = 2
# The days after which, and up to which, amounts fall due.
_Days = tuple[int, int]
_AT_ONCE = (ALWAYS[0], ALWAYS[0] + 1)


@dataclass
class Recast:
    tested: int = 0
    miscasts: list[Miscast] = field(default_factory=list)
    # For each wrong amount or ratio: the nearest figure that the rulebook's factors and the other lines could give.
    nearest_allowed: dict[str, Figure] = field(default_factory=dict)


def recast(printed: PrintedFigures, lines: Lines) -> Recast:
    """`lines` knows the days that each period and each line covers."""
    recaster = _Recaster(printed, lines)
    rows = printed.filed.rows
    for line in printed.filed.form:
        if line.id in rows and rows[line.id].figures:
            recaster.test_line(line)
    return recaster.found


class _Recaster:
    def __init__(self, printed: PrintedFigures, lines: Lines) -> None:
        self.found = Recast()
        self._printed = printed
        self._filed = printed.filed
        self._book = printed.book
        self._lines = lines
        self._periods = list(lines.periods(printed.filed.sheet).values())
        # Unless every row was understood, a fault may lie in the reading.
        self._certain = printed.is_understood

    def test_line(self, line: LineDefinition) -> None:
        figures = self._printed.rounded
        has_both = line.id in figures and unweighted(line) in figures
        self._test_factor(line)
        from_the_others = Message("the figure from the other lines")
        if unweighted(line) in figures:
            self._test_by_formula(line, UNWEIGHTED, from_the_others)
        if line.id not in figures:
            return
        if has_both and line.factor_pct:
            self._test_by_formula(line, WEIGHTED, Message("its amount at the rulebook’s factor"))
        else:
            self._test_by_formula(line, WEIGHTED, from_the_others)
        if components := self._printed.sum_of_components(line.id):
            should_be = Message("the sum of its components")
            self._test(line, WEIGHTED, figures[line.id], components, should_be, certain=False)
        if has_both and not line.factor_pct and not self._printed.is_derived(line):
            self._test_by_range_of_factors(line)

    def _test_factor(self, line: LineDefinition) -> None:
        factor = self._printed_factor(self._filed.rows[line.id])
        if factor is None or not self._book.is_weighted(line):
            return
        column = FACTOR if FACTOR in self._filed.table.headings else HAIRCUT
        allowed = self._factors(self._weighted_parts(line), ALWAYS)
        self._test(line, column, exactly(factor), allowed, Message("the rulebook’s factor"), certain=self._certain)

    def _test_by_formula(self, line: LineDefinition, column: str, should_be: Message) -> None:
        name = _name_of(line, column)
        figures = self._printed.rounded
        allowed = self._printed.filled(figures, without=name)[name]
        self._test(line, column, figures[name], allowed, should_be, certain=self._certain)

    def _test_by_range_of_factors(self, line: LineDefinition) -> None:
        """A total of lines that the table does not print lies between what their least and greatest factors give."""
        parts = self._weighted_parts(line)
        amounts = [
            (amount, days)
            for period, days in enumerate(self._periods)
            if (amount := self._printed.amount(line, period))
        ]
        if not amounts:
            amounts = [(self._printed.rounded[unweighted(line)], ALWAYS)]
        allowed = sum((amount * self._factors(parts, days) for amount, days in amounts), exactly(0))
        # A public table takes in branches abroad, which may bear their hosts' factors.
        is_a_public_table = bool(self._filed.form[0].form)
        has_one_factor = self._factors(parts, ALWAYS).value is not None
        self._test(
            line,
            WEIGHTED,
            self._printed.rounded[line.id],
            allowed * exactly(_ONE_PER_CENT),
            Message("the nearest that the rulebook’s factors allow"),
            certain=self._certain and has_one_factor and not is_a_public_table,
        )

    def _printed_factor(self, row: WeightedRow) -> Fraction | None:
        """In per cent. A haircut of 15% is a factor of 85%."""
        for kind in (FACTOR, HAIRCUT):
            figure = row.figures.get(kind)
            if not figure or figure.nil:
                continue
            column = [other.figures[kind] for other in self._filed.table.rows if kind in other.figures]
            in_per_cent = any(other.percent or other.value > _LARGEST_FRACTION for other in column)
            value = Fraction(figure.value) if in_per_cent else 100 * Fraction(figure.value)
            return 100 - value if kind == HAIRCUT else value
        return None

    def _weighted_parts(self, line: LineDefinition) -> list[LineDefinition]:
        """The lines with factors of their own that it adds up, or else the line itself."""
        formula = None if line.factor_pct else self._book.formula(line)
        if not formula:
            return [line]
        parts = []
        for name in added(parsed(formula)) or ():
            if name in self._book.sheet.line:
                parts += self._weighted_parts(self._book.sheet.line[name])
        return parts or [line]

    def _factors(self, parts: list[LineDefinition], days: _Days | None) -> Figure:
        """The range of the parts' factors, for an amount that falls due in these days, or that has no date.

        The end of the range that would flatter the ratio is set only by the parts that take what is due then.
        """
        first, last = days or _AT_ONCE
        due = [part for part in parts if self._lines.days(part)[0] < last and first < self._lines.days(part)[1]]
        low_flatters = days is not None and all(part.stricter == "higher" for part in parts)
        high_flatters = all(part.stricter == "lower" for part in parts)
        low = min(self._factor_of(part).low for part in (due if due and low_flatters else parts))
        high = max(self._factor_of(part).high for part in (due if due and high_flatters else parts))
        return between(low, high, [])

    def _factor_of(self, line: LineDefinition) -> Figure:
        return self._book[f"{line.id}.factor_pct"]

    def _test(
        self, line: LineDefinition, column: str, printed: Figure, allowed: Figure, should_be: Message, *, certain: bool
    ) -> None:
        """Records a miscast if the two ranges do not meet. A range with an open end counts as a test only then."""
        is_wrong = printed.high < allowed.low or printed.low > allowed.high
        is_closed = bounded(allowed.low) is not None and bounded(allowed.high) is not None
        if is_wrong or is_closed:
            self.found.tested += 1
        if not is_wrong:
            return
        name = _name_of(line, column)
        nearest = self._nearest_allowed(name, printed, allowed)
        if self._filed.averaged and line.restates and abs(printed.low - nearest) < abs(nearest) * _DRIFT_OF_AN_AVERAGE:
            certain = False
            should_be = Message("{figure}, unless it is an average of daily ratios,", figure=should_be)
        is_a_factor = column in (FACTOR, HAIRCUT)
        if not is_a_factor:
            self.found.nearest_allowed[name] = exactly(nearest)
        kind = "per_cent" if is_a_factor else line.kind
        row = self._filed.rows[line.id]
        miscast = Miscast(
            row=row.number,
            label=row.label,
            column=self._filed.table.headings.get(column, Message("all periods")),
            should_be=should_be,
            unit="rupees" if kind == "money" else "percent",
            printed=number(middle(printed), kind) or 0,
            recast=number(nearest, kind) or 0,
            certain=certain,
        )
        self.found.miscasts.append(miscast)

    def _nearest_allowed(self, name: str, printed: Figure, allowed: Figure) -> Fraction:
        """What the other figures give when taken at their word, or else the nearer end of what is allowed."""
        value = allowed.value
        if value is None:
            value = self._printed.filled(self._printed.exact, without=name)[name].value
        if value is not None and allowed.low <= value <= allowed.high:
            return value
        return allowed.low if printed.high < allowed.low else allowed.high


def _name_of(line: LineDefinition, column: str) -> str:
    return line.id if column == WEIGHTED else unweighted(line)
