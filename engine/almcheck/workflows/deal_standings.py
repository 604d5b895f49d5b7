"""Tests the limits on a tally, and finds for each its range and the facts of the deals that would narrow it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from almcheck.checks.holdings import amounts_held
from almcheck.checks.limits import limit_checks
from almcheck.checks.other_readings import limits_at_stake, withheld
from almcheck.classify.facts import Facts, holds
from almcheck.classify.lines import missing_column
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Sum, Tally
from almcheck.measures.figures import Figures, figures_of
from almcheck.measures.missing import as_setting
from almcheck.measures.ranges import Cause, Figure, between, bounded
from almcheck.measures.worksheets.describing import number
from almcheck.measures.worksheets.filler import Filler
from almcheck.model.results.base import Check
from almcheck.model.trial import CompanyFigure, Ends, OpenFact, Standing
from almcheck.rulebook.limits import HoldingLimit


@dataclass(frozen=True)
class AddedRow:
    """A row that deals add, and how its blanks can be filled."""

    # Its facts, as the sums of a tally have them.
    kinds: frozenset[Facts]
    # By the name of each column that it leaves blank: the facts of the deals that would give it.
    blanks: Mapping[str, Sequence[OpenFact]]


def standings(
    context: RunContext,
    tally: Tally,
    added: Sequence[AddedRow] = (),
    company: Sequence[CompanyFigure] = (),
    before: Sequence[Standing] = (),
) -> list[Standing]:
    """The last three are what some deals added, what they did to the company's figures, and how the limits stood."""
    figures = figures_of(context, tally)
    limits = limit_checks(context, figures)
    ranges = _Ranges(context, figures)
    lacked_before = {standing.check.id: standing.book_lacks for standing in before}
    found = []
    for check in withheld(context, limits, limits_at_stake(context, tally, limits)):
        figure, ends = ranges.of(check)
        causes = _causes(check, figure)
        lacked = lacked_before.get(check.id, ())
        open_facts: dict[OpenFact, None] = {}
        book_lacks: dict[str, None] = {}
        for cause in causes:
            settling = list(_settling(cause, added, company, is_new=cause.name not in lacked))
            open_facts |= dict.fromkeys(settling)
            if not settling or cause.name in lacked:
                book_lacks[as_setting(cause.name)] = None
        found.append(Standing(check, ends, tuple(open_facts), tuple(book_lacks)))
    return found


def _causes(check: Check, figure: Figure | None) -> list[Cause]:
    """Why the figure is a range, with the most at stake first, and then what else the verdict waits for."""
    at_stake = list(figure.missing) if figure else []
    causes = sorted(figure.causes, key=lambda cause: at_stake.index(cause.name)) if figure else []
    return causes + [Cause(name) for name in check.missing if name not in at_stake]


def _settling(
    cause: Cause, added: Sequence[AddedRow], company: Sequence[CompanyFigure], *, is_new: bool
) -> Iterator[OpenFact]:
    """The facts of the deals that would remove a cause. One that names no rows is theirs if it came with them."""
    for figure in company:
        if figure.key == cause.name:
            yield from figure.open_facts
    facts = cause.rows.facts if isinstance(cause.rows, Sum) else cause.rows
    for row in added:
        if facts in row.kinds or (facts is None and is_new):
            for column, open_facts in row.blanks.items():
                if missing_column(column) == cause.name:
                    yield from open_facts


class _Ranges:
    """The figures of the limits that can be ranges: those on a worksheet's line, and those on holdings."""

    def __init__(self, context: RunContext, figures: Figures) -> None:
        self._context = context
        self._tally = figures.tally
        filler = Filler(context, figures)
        self._sheets = {sheet.id: filler.fill(sheet) for sheet in filler.worksheets}
        self._holding_limits = {limit.id: limit for limit in context.rulebook.holding_limits}

    def of(self, check: Check) -> tuple[Figure | None, Ends | None]:
        """Both are None if the figure is exact."""
        figure = None
        kind = "per_cent"
        if check.line:
            sheet_id, _, line = check.line.partition(".")
            figure = self._sheets[sheet_id][line]
            kind = self._sheets[sheet_id].kind(line)
        elif check.id in self._holding_limits:
            figure = self._holding(self._holding_limits[check.id])
        if figure is None or figure.value is not None:
            return None, None
        return figure, Ends(number(bounded(figure.low), kind), number(bounded(figure.high), kind))

    def _holding(self, limit: HoldingLimit) -> Figure | None:
        """In per cent of its base."""
        base = self._context.settings.paise(self._context.settings.company.previous_net_worth)
        if not base or base < 0:
            return None
        certain, undecided = amounts_held(self._tally, limit)
        causes = [
            Cause(missing_column(str(limit.settled_by)), rows=facts)
            for facts, paise in self._tally.held()
            if paise > 0 and any(holds(rows.when, facts) for rows in limit.undecided)
        ]
        return between(Fraction(100 * certain, base), Fraction(100 * (certain + undecided), base), causes)
