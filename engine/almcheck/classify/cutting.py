"""Cuts a row into the same shares for all the lines of a worksheet, so that no rupee is counted twice.

If one line takes what is due within 30 days and another what is due within 90, the row is cut at both days. The first
line then takes one share, and the second takes two. `line_claims` calls it.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from almcheck.classify.facts import Facts
from almcheck.classify.lines import ALWAYS, Share
from almcheck.classify.possibilities import NO_OR_YES, World
from almcheck.rulebook.worksheets import OWN_AMOUNTS, LineDefinition, Worksheet

# For each choice of a line's `flows`: whether each of its shares is interest.
_IS_INTEREST = {"principal": [False], "interest": [True], "both": [False, True]}


class _Timing(NamedTuple):
    """The fields of a share that say when it is due."""

    dates: str | None
    days: tuple[int, int]
    interest: bool


_WHENEVER_DUE = _Timing(None, ALWAYS, False)


class ShareCutter:
    """For one worksheet and one combination of facts."""

    def __init__(
        self,
        sheet: Worksheet,
        lines: Sequence[LineDefinition],
        facts: Facts,
        days: Mapping[str, tuple[int, int]],
        period_ends: list[int],
    ) -> None:
        """`lines` may take the row, and `days` are their spans by id. Every line is also cut at `period_ends`."""
        self._sheet = sheet
        self._facts = facts
        self._days = days
        # For each column that lines add up: the column at whose money it is cut, and the days at which it is.
        self._cut_at: dict[str | None, str] = {}
        self._edges: dict[tuple[str | None, str], set[int]] = defaultdict(lambda: set(ALWAYS))
        for line in lines:
            cut = line.within or line.beyond
            if cut and cut in facts:
                self._cut_at.setdefault(self._column(line), cut)
            if line.is_timed or line.view or period_ends:
                self._edges[self._column(line), _whose_dates(line)].update((*days[line.id], *period_ends))

    def shares(self, world: World, line: LineDefinition) -> list[Share]:
        """The shares that a line takes under one set of answers for the row's blanks."""
        if not world.selects(line) or (self._sheet.leaves_out and world.meets_any(self._sheet.leaves_out)):
            return []
        if line.highest:
            return [Share(line.highest, endless=line.highest not in self._facts)]
        column = self._column(line)
        if column is None:
            return [Share(line.of[0], endless=True)]
        parts = self._parts_of_the_money(world, line, column)
        timings = self._timings(world, line, column)
        return [Share(column, cut, beyond, *timing) for timing in timings for cut, beyond in parts]

    def _column(self, line: LineDefinition) -> str | None:
        """The first of a line's columns that the row fills."""
        return next((name for name in line.of if name in OWN_AMOUNTS or name in self._facts), None)

    def _parts_of_the_money(self, world: World, line: LineDefinition, column: str) -> list[tuple[str | None, bool]]:
        """The `cut` and `beyond` of each share that the line takes."""
        cut = line.within or line.beyond
        if line.whole_if and world.meets_any(line.whole_if):
            cut = None
        if cut and cut in self._facts:
            return [(cut, bool(line.beyond))]
        if cut:
            # The row does not give the cut, so all of its amount may lie within it, or none.
            is_all_within = bool(world.ask(cut, NO_OR_YES))
            if is_all_within == bool(line.beyond):
                return []
        # The line takes all of the money. If another line cuts it, that is both parts.
        if not line.view and column in self._cut_at:
            return [(self._cut_at[column], False), (self._cut_at[column], True)]
        return [(None, False)]

    def _timings(self, world: World, line: LineDefinition, column: str) -> list[_Timing]:
        dates = _whose_dates(line)
        if (column, dates) not in self._edges:
            return [_WHENEVER_DUE]
        spans = list(pairwise(sorted(self._edges[column, dates])))
        if line.is_timed and not line.view and (fixed_day := self._fixed_day(world)):
            return self._timings_on_a_fixed_day(line, spans, fixed_day)
        if dates == "contract" and "maturity_date" not in self._facts:
            # With no maturity, the whole of it may be due in any one of the spans.
            due = world.ask("maturity_date", [end for _, end in spans]) if line.is_timed else self._days[line.id][1]
            return [_WHENEVER_DUE] if self._takes_principal_on(line, float(due)) else []
        return [
            _Timing(dates, span, is_interest)
            for span in self._spans_within(line, spans)
            for is_interest in _IS_INTEREST[line.flows]
        ]

    def _fixed_day(self, world: World) -> int | None:
        """For a row that the worksheet takes as due at once or never: a day before every edge, or after them all."""
        if world.meets_any(self._sheet.on_demand):
            return ALWAYS[0] + 1
        return ALWAYS[1] if world.meets_any(self._sheet.open_ended) else None

    def _timings_on_a_fixed_day(self, line: LineDefinition, spans: list[tuple[int, int]], day: int) -> list[_Timing]:
        """All the principal counts as due on that day. Interest still goes by its own dates."""
        takes_principal = self._takes_principal_on(line, day)
        if "maturity_date" not in self._facts:
            return [_WHENEVER_DUE] if takes_principal else []
        dates = _whose_dates(line)
        timings = []
        if takes_principal:
            timings += [_Timing(dates, span, False) for span in spans]
        if line.flows != "principal":
            timings += [_Timing(dates, span, True) for span in self._spans_within(line, spans)]
        return timings

    def _takes_principal_on(self, line: LineDefinition, day: float) -> bool:
        start, end = self._days[line.id]
        return start < day <= end and line.flows != "interest"

    def _spans_within(self, line: LineDefinition, spans: list[tuple[int, int]]) -> list[tuple[int, int]]:
        start, end = self._days[line.id]
        return [span for span in spans if start < span[1] <= end]


def _whose_dates(line: LineDefinition) -> str:
    if line.view:
        return line.view
    return line.dates if line.is_timed else "contract"
