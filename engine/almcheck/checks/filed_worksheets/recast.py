"""Works each printed figure out again from the others, by the worksheet's own formulas and factors."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from functools import cached_property
from itertools import takewhile

from almcheck.checks.filed_worksheets.matching import Matches
from almcheck.checks.filed_worksheets.reading import FACTOR, HAIRCUT, UNWEIGHTED, WEIGHTED, PrintedLine, PrintedTable
from almcheck.classify.lines import ALWAYS
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, bounded, exactly
from almcheck.measures.worksheets.describing import number
from almcheck.measures.worksheets.filling import Filled, Given, Rows
from almcheck.model.formula import added, names, parsed
from almcheck.model.results.filed import Miscast
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

# A paisa, in crore. Past it is the noise of a spreadsheet's arithmetic.
_FINEST = Fraction(1, 10**9)
_HUNDREDTH, _NEAR = Fraction(1, 100), Fraction(1, 20)


class AsPrinted(Filled):
    """A worksheet in which printed figures stand in for their lines. What is not printed may be any amount."""

    def __init__(
        self, sheet: Worksheet, as_of: date, given: Callable[[str], Given], printed: Mapping[str, Figure]
    ) -> None:
        def unprinted(line: LineDefinition, _: Figure | None) -> Rows:
            return Rows(between(Fraction(0), ENDLESS, [Cause("the lines that the table does not print")]))

        super().__init__(sheet, as_of, given, unprinted)
        self._found |= printed
        self._printed = printed

    def formula(self, line: LineDefinition) -> str | None:
        return None if line.id in self._printed else super().formula(line)


@dataclass
class Recast:
    """Figures go by the names that formulas use. `unit` is the rupees in one of the table's."""

    whole: Filled
    form: list[LineDefinition]
    table: PrintedTable
    rows: Matches
    unit: int
    # The days of each column by maturity, and of each line that selects rows.
    periods: list[tuple[int, int] | None]
    days: Callable[[LineDefinition], tuple[int, int]]
    tested: int = 0
    miscasts: list[Miscast] = field(default_factory=list)
    # In place of each figure that the rulebook's factors, or the other lines, could not give.
    nearest_allowed: dict[str, Figure] = field(default_factory=dict)

    @cached_property
    def averaged(self) -> bool:
        """Unless its title gives one day, and nothing in it speaks of an average."""
        said = " ".join(text for _, text in self.table.title).lower()
        return self.form[0].averaged and ("averag" in said or not re.search(r"\bas (on|at|of)\b", said))

    @cached_property
    def components(self) -> dict[str, list[PrintedLine]]:
        """The rows that follow an itemised line, up to the next that is known."""
        known = {row.row for row in self.rows.values()}
        found = {}
        for line in (line for line in self.form if line.itemised and line.id in self.rows):
            later = (row for row in self.table.lines if row.row > self.rows[line.id].row)
            found[line.id] = [row for row in takewhile(lambda row: row.row not in known, later) if row.figures]
        return found

    @property
    def components_add_up(self) -> bool:
        """Where they do not, one of them may be another line, under a name that was not understood."""
        sums = ((self.rounded.get(name), self._sum_of_components(name)) for name in self.components)
        return all(not (line and parts) or (line.low <= parts.high and parts.low <= line.high) for line, parts in sums)

    def _sum_of_components(self, name: str) -> Figure | None:
        parts = [row.figures[WEIGHTED].value for row in self.components.get(name, ()) if WEIGHTED in row.figures]
        total, slack = Fraction(sum(parts)) * self.unit, len(parts) * self.last_digit / 2
        return between(total - slack, total + slack, []) if parts else None

    @cached_property
    def last_digit(self) -> Fraction:
        amounts = (
            one.value
            for name, row in self.rows.items()
            for part, one in row.figures.items()
            if part not in (FACTOR, HAIRCUT) and self.whole.kind(name) == "money"
        )
        finest = min((Fraction(10) ** int(one.as_tuple().exponent) for one in amounts), default=Fraction(1))
        return max(max(min(finest, Fraction(1)), _FINEST) * self.unit, _HUNDREDTH)

    @cached_property
    def rounded(self) -> dict[str, Figure]:
        """Each printed figure, as the range that would be printed so."""
        return {name: one for line in self.form if line.id in self.rows for name, one in self._figures(line)}

    @cached_property
    def exact(self) -> dict[str, Figure]:
        return {name: exactly((one.low + one.high) / 2) for name, one in self.rounded.items()}

    def filled(self, printed: Mapping[str, Figure], without: str = "") -> Filled:
        """Leaving out an amount leaves out its weighted figure too."""
        kept = {name: one for name, one in printed.items() if name not in (without, without.partition(".")[0])}
        return AsPrinted(self.whole.sheet, self.whole.as_of, self._given, kept)

    def _given(self, name: str) -> Given:
        """An amount that a line only passes on is for the book to test, and one day's is no bound on an average."""
        found = self.whole.given(name)
        is_a_line = any(self.whole.formula(line) == name and not line.working for line in self.whole.sheet.lines)
        if found.kind == "money" and (is_a_line or self.averaged or not found.stated or found.figure.value == 0):
            return replace(found, figure=between(Fraction(0), ENDLESS, [Cause(found.label)]))
        return found

    def from_the_bottom(self, printed: Mapping[str, Figure]) -> Filled:
        """Only those figures stand that no others give."""
        return self.filled({name: one for name, one in printed.items() if name not in self._derived})

    def is_derived(self, line: LineDefinition) -> bool:
        return line.id in self._derived

    @cached_property
    def _derived(self) -> set[str]:
        return {name for name in self.exact if self.filled(self.exact, name)[name].value is not None}

    def amount(self, line: LineDefinition, part: str | int) -> Figure | None:
        if (found := self.rows[line.id].figures.get(part)) is None:
            return None
        value, half = Fraction(found.value) * self.unit, self.last_digit / 2
        if line.kind != "money":
            value, half = Fraction(found.value), max(Fraction(10) ** int(found.value.as_tuple().exponent), _FINEST) / 2
        return between(value - half, value + half, [])

    def _figures(self, line: LineDefinition) -> Iterator[tuple[str, Figure]]:
        row, is_weighted = self.rows[line.id], self.whole.is_weighted(line)
        amounts = [
            one for part in row.figures if part not in (FACTOR, HAIRCUT, WEIGHTED) if (one := self.amount(line, part))
        ]
        before, after = sum(amounts[1:], amounts[0]) if amounts else None, self.amount(line, WEIGHTED)
        if not is_weighted:
            before, after = None, after or before
        if not (before or after) and self._is_left_blank(line):
            before, after = exactly(0) if is_weighted else None, exactly(0)
        yield from [(f"{line.id}.{UNWEIGHTED}", before)] if before else ()
        yield from [(line.id, after)] if after else ()

    def _parts(self, line: LineDefinition) -> set[str]:
        """The nearest lines of this form that its formula rests on."""
        formula, own = self.whole.formula(line), {one.id for one in self.form}
        inner = [one for name in names(parsed(formula)) if (one := self.whole.sheet.line.get(name))] if formula else []
        return {name for one in inner for name in ([one.id] if one.id in own else self._parts(one))}

    def _is_left_blank(self, line: LineDefinition) -> bool:
        """A blank beside others that have figures is nil. A blank total, or a block of blanks, was not given."""
        beside = {name for one in self.form if line.id in self._parts(one) for name in self._parts(one)}
        filled = (part for name in beside if name in self.rows for part in self.rows[name].figures)
        return not self._parts(line) and any(part not in (FACTOR, HAIRCUT) for part in filled)

    def run(self, *, understood: bool) -> None:
        """Unless every row was `understood`, the fault may lie in the reading."""
        for line in (line for line in self.form if line.id in self.rows and self.rows[line.id].figures):
            self._factor(line, certain=understood)
            for name, part in ((f"{line.id}.{UNWEIGHTED}", UNWEIGHTED), (line.id, WEIGHTED)):
                if name in self.rounded:
                    by_factor = part == WEIGHTED and line.factor_pct and f"{line.id}.{UNWEIGHTED}" in self.rounded
                    what = "its amount at the rulebook’s factor" if by_factor else "the figure from the other lines"
                    found = self.filled(self.rounded, name)[name]
                    self._hold(line, part, self.rounded[name], found, what, certain=understood)
            if line.id in self.rounded and (parts := self._sum_of_components(line.id)):
                self._hold(line, WEIGHTED, self.rounded[line.id], parts, "the sum of its components", certain=False)
            if {line.id, f"{line.id}.{UNWEIGHTED}"} <= self.rounded.keys() and not line.factor_pct:
                self._mixed(line, understood=understood)

    def _mixed(self, line: LineDefinition, *, understood: bool) -> None:
        """A total of lines that the table does not print lies between what their least and greatest factors give."""
        if line.id in self._derived:
            return
        parts, row = self._weighted_parts(line), self.rows[line.id]
        in_periods = [(self.amount(line, at), days) for at, days in enumerate(self.periods) if at in row.figures]
        amounts = in_periods or [(self.rounded[f"{line.id}.{UNWEIGHTED}"], ALWAYS)]
        allowed = sum((amount * self._factors(parts, days) for amount, days in amounts if amount), exactly(0))
        # A public table takes in branches abroad, which may bear their hosts' factors.
        certain = understood and not self.form[0].form and self._factors(parts, ALWAYS).value is not None
        what = "the nearest that the rulebook’s factors allow"
        self._hold(line, WEIGHTED, self.rounded[line.id], allowed * exactly(_HUNDREDTH), what, certain=certain)

    def _weighted_parts(self, line: LineDefinition) -> list[LineDefinition]:
        formula = None if line.factor_pct else self.whole.formula(line)
        parts = [one for name in (formula and added(parsed(formula))) or () if (one := self.whole.sheet.line.get(name))]
        return [inner for one in parts for inner in self._weighted_parts(one)] or [line]

    def _factors(self, parts: list[LineDefinition], days: tuple[int, int] | None) -> Figure:
        """On the side that would flatter, only the lines that take what is due then. No date is due at once."""

        def ends(lines: list[LineDefinition]) -> list[Fraction]:
            factors = [self.whole[f"{one.id}.factor_pct"] for one in lines or parts]
            return [min(one.low for one in factors), max(one.high for one in factors)]

        first, last = days or (ALWAYS[0], ALWAYS[0] + 1)
        due = [one for one in parts if self.days(one)[0] < last and first < self.days(one)[1]]
        low = ends(due if days and all(one.stricter == "higher" for one in parts) else parts)[0]
        return between(low, ends(due if all(one.stricter == "lower" for one in parts) else parts)[1], [])

    def factor(self, row: PrintedLine) -> Fraction | None:
        """In per cent. A column with no per cent sign and nothing over 1 holds fractions."""
        for part in (FACTOR, HAIRCUT):
            if (found := row.figures.get(part)) and not found.nil:
                column = [one.figures[part] for one in self.table.lines if part in one.figures]
                value = Fraction(found.value) * (1 if any(one.percent or one.value > 2 for one in column) else 100)
                return 100 - value if part == HAIRCUT else value
        return None

    def _factor(self, line: LineDefinition, *, certain: bool) -> None:
        if self.whole.is_weighted(line) and (printed := self.factor(self.rows[line.id])) is not None:
            part = FACTOR if FACTOR in self.table.headings else HAIRCUT
            factor = self._factors(self._weighted_parts(line), ALWAYS)
            self._hold(line, part, exactly(printed), factor, "the rulebook’s factor", certain=certain)

    def _hold(
        self, line: LineDefinition, part: str, printed: Figure, found: Figure, what: str, *, certain: bool
    ) -> None:
        """A figure that is only bounded on one side counts as re-cast only where it fails."""
        wrong = printed.high < found.low or printed.low > found.high
        self.tested += wrong or (bounded(found.low) is not None and bounded(found.high) is not None)
        if not wrong:
            return
        kind = "per_cent" if part in (FACTOR, HAIRCUT) else line.kind
        name = line.id if part == WEIGHTED else f"{line.id}.{UNWEIGHTED}"
        nearest = self.filled(self.exact, name)[name].value if found.value is None else found.value
        if nearest is None or not found.low <= nearest <= found.high:
            nearest = found.low if printed.high < found.low else found.high
        # An average of daily ratios is near the ratio of the averages, and is not the same.
        if self.averaged and line.restates and abs(printed.low - nearest) < abs(nearest) * _NEAR:
            certain, what = False, f"{what}, unless it is an average of daily ratios,"
        self.nearest_allowed |= {name: exactly(nearest)} if part in (WEIGHTED, UNWEIGHTED) else {}
        self.miscasts.append(
            Miscast(
                row=self.rows[line.id].row,
                label=self.rows[line.id].label,
                column=self.table.headings.get(part, "all periods"),
                should_be=what,
                unit="rupees" if kind == "money" else "percent",
                printed=number((printed.low + printed.high) / 2, kind) or 0,
                recast=number(nearest, kind) or 0,
                certain=certain,
            )
        )
