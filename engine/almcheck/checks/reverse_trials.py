"""Tries each limit that rests on the liquidity statement under any share of one kind of stress.

A trial is the limit's own test on the sums that a scenario with that share would give, but without its wording.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from almcheck.checks.line_limits import standing_of
from almcheck.checks.liquidity import MismatchLimit, mismatch_limits, mismatch_standing
from almcheck.checks.worksheets import binding_limits, board_limits
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.breaking_share import WHOLE, Trial, Trying
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import OpenQuestion, questions_on
from almcheck.measures.stresses import under
from almcheck.measures.survival.position import cases_of, liquidity_figures, position_of
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.results.base import Status
from almcheck.model.results.survival import CHECK_PREFIX
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reverse_stresses import ReverseKind
from almcheck.rulebook.stresses import Scenario
from almcheck.rulebook.worksheets import Limit, Worksheet

# Securities that are held back in one bucket come in another, so a single bucket's gap may bend both ways.
_STRETCHES_OF_ONE_BUCKET = 4


class Tried(NamedTuple):
    """One limit."""

    id: str
    trying: Trying
    stretches: int = 1
    # For a limit on survival: the scenario to which the stress is added.
    scenario: Scenario | None = None


class Trials:
    """The limits share what is worked out for a share."""

    def __init__(self, context: RunContext, figures: Figures, kind: ReverseKind) -> None:
        self._context = context
        self._figures = figures
        self._kind = kind
        self._of_statement = replace(figures, tally=_liquidity_alone(figures.tally))
        self._statement_under = cache(self._statement)
        self._sheet_under = cache(self._sheet)
        self._filler_under = cache(self._filler)

    def limits(self) -> Iterator[Tried]:
        context = self._context
        for limit in mismatch_limits(context):
            stretches = _STRETCHES_OF_ONE_BUCKET if context.rulebook.reinvestment and not limit.cumulative else 1
            yield Tried(limit.id, cache(partial(self._mismatch, limit)), stretches)
        yield from self._on_worksheets()
        cases = cases_of(context)
        for name, days in context.policy.limits.survival_days.items():
            yield Tried(CHECK_PREFIX + name, cache(partial(self._survival, cases[name], days)), scenario=cases[name])

    def paise_moved(self, share: int = WHOLE, scenario: Scenario | None = None) -> int:
        """Beyond what the scenario moves by itself."""
        tally = self._of_statement.tally
        already = under(self._context, tally, scenario).paise_moved[LIQUIDITY] if scenario else 0
        return under(self._context, tally, self._added_to(scenario, share)).paise_moved[LIQUIDITY] - already

    def _added_to(self, scenario: Scenario | None, share: int) -> Scenario:
        """The scenario, and then this stress on what it leaves."""
        move = self._kind.move(Decimal(share).scaleb(-2))
        if scenario is None:
            return Scenario.model_construct(id=self._kind.id, title=self._kind.title, moves=[move])
        return scenario.followed_by(move)

    def _after(self, tally: Tally, share: int) -> Tally:
        return under(self._context, tally, self._added_to(None, share)).worst if share else tally

    def _statement(self, share: int) -> tuple[Figures, list[OpenQuestion]]:
        in_buckets = replace(self._of_statement.tally, by_day={})
        figures = liquidity_figures(self._context, self._after(in_buckets, share))
        return figures, questions_on(self._context, figures)

    def _mismatch(self, limit: MismatchLimit, share: int) -> Trial:
        status, spare = mismatch_standing(self._context, limit, *self._statement_under(share))
        return Trial(status, np.array([float(spare)]))

    def _survival(self, scenario: Scenario | None, days: int, share: int) -> Trial:
        if share:
            position = position_of(self._context, self._of_statement, self._added_to(scenario, share))
        else:
            position = position_of(self._context, self._figures, scenario)
        lasts = position.with_funding.days
        status: Status = "pass" if lasts.fewest >= days else "not_evaluated" if lasts.most >= days else "breach"
        return Trial(status, position.with_funding.worst[:days].astype(np.float64))

    def _on_worksheets(self) -> Iterator[Tried]:
        context = self._context
        sheets = [sheet for sheet in Filler(context, self._figures).worksheets if self._reads_liquidity(sheet)]
        for sheet in sheets:
            for limit, _, unsettled in binding_limits(context, self._figures, sheet):
                yield Tried(limit.id, cache(partial(self._line, sheet.id, limit, bool(unsettled))))
        for board in board_limits(context):
            if board.sheet and board.sheet.id in [sheet.id for sheet in sheets]:
                yield Tried(board.limit.id, cache(partial(self._line, board.sheet.id, board.limit, False)))

    def _reads_liquidity(self, sheet: Worksheet) -> bool:
        return any(self._context.ladders[line.view].form.id == LIQUIDITY for line in sheet.lines if line.view)

    def _filler(self, share: int) -> Filler:
        """No move in the liquidity statement changes the balance sheet or the rate statement."""
        if not share:
            return Filler(self._context, self._figures)
        after = liquidity_figures(self._context, self._after(replace(self._figures.tally, by_day={}), share))
        return Filler(self._context, replace(self._figures, tally=after.tally, liquidity=after.liquidity))

    def _sheet(self, sheet_id: str, share: int) -> Filled:
        sheet = next(sheet for sheet in self._context.worksheets if sheet.id == sheet_id)
        return self._filler_under(share).fill(sheet)

    def _line(self, sheet_id: str, limit: Limit, may_not_bind: bool, share: int) -> Trial:
        status, spare = standing_of(self._sheet_under(sheet_id, share), limit)
        if status is None or (may_not_bind and status != "pass"):
            status = "not_evaluated"
        return Trial(status, None if spare is None else np.array([float(spare)]))


def _liquidity_alone(tally: Tally) -> Tally:
    """Without the other statements and the views, which makes each trial several times quicker."""
    cells = Counter({cell: paise for cell, paise in tally.cells.items() if cell.statement == LIQUIDITY})
    return replace(tally, cells=cells, weights=Counter())
