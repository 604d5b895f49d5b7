"""Puts on days what `measures.reinvestment` holds back of a bank's securities, and what it later releases.

The statement's own reckoning is made at the end of every day. So a security is held back on the day that it matures,
and released as the liabilities behind it leave. Liabilities that have only a bucket release nothing until its last day.
"""

from collections.abc import Mapping

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import DAYS_KEPT, no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.reinvestment import cell_for_moves, held_after_each, lacking, principal, without_moves
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.reinvestment import Reinvestment


def reinvested_by_day(
    context: RunContext, tally: Tally, cells: Mapping[LadderCell, int], placed: Mapping[LadderCell, Paise]
) -> dict[LadderCell, Paise]:
    """The days of the cells that `reinvested` added. `cells` are the statement's, and `placed` are their days.

    A bucket in which as much is released as is held back has no such cell in the statement, but has one here.
    """
    rule = context.rulebook.reinvestment
    if not rule or lacking(context):
        return {}
    of_rows = without_moves(rule, cells)
    move = cell_for_moves(rule, of_rows)
    if not move:
        return {}
    due = due_by_day(context, rule, tally, {cell: placed[cell] for cell in of_rows if cell in placed})
    held = np.array(list(held_after_each(context, rule, principal(of_rows, rule.when).total(), due)), np.int64)
    released = -np.diff(held, prepend=0)

    ladder = context.ladders[LIQUIDITY]
    moves = {}
    for index, bucket in enumerate(ladder.ids):
        first_day, last_day = ladder.days_of(index)
        if first_day > YEAR:
            break
        cell = move._replace(bucket=bucket)
        by_day = no_days()
        by_day[first_day - 1 : last_day] = released[first_day - 1 : last_day]
        # This is nil but in a statement's last bucket, at whose end all is released.
        by_day[min(last_day, DAYS_KEPT) - 1] += cells.get(cell, 0) - int(by_day.sum())
        if by_day.any():
            moves[cell] = by_day
    return moves


def due_by_day(
    context: RunContext, rule: Reinvestment, tally: Tally, placed: Mapping[LadderCell, Paise]
) -> list[tuple[int, int, int]]:
    """Each day's principal of the securities, of those eligible for the facility, and of the liabilities."""
    ladder = context.ladders[LIQUIDITY]
    securities = no_days()
    eligible = no_days()
    liabilities = no_days()
    for cell, by_day in placed.items():
        if cell.interest:
            continue
        if holds(rule.when, cell.facts):
            securities += by_day
            if rule.facility and holds(rule.facility.when, cell.facts):
                eligible += by_day
        if holds(rule.liabilities.when, cell.facts):
            dated = tally.by_day.get(cell, no_days())
            _, last_day = ladder.days_of(ladder.index(cell.bucket))
            liabilities += dated
            liabilities[min(last_day, DAYS_KEPT) - 1] += int(by_day.sum() - dated.sum())
    return list(zip(securities.tolist(), eligible.tolist(), liabilities.tolist(), strict=True))
