"""What keeps a lender from selling securities that are marked as free: the law's reserve, and collateral in repo."""

from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.reinvestment import lacking
from almcheck.measures.repo_collateral import unmarked_collateral
from almcheck.measures.survival.funding_lots import Lot
from almcheck.measures.survival.held_back import due_by_day
from almcheck.rulebook.reinvestment import Reinvestment


class Surplus(NamedTuple):
    """Paise by day that the reserved securities have above what must be held."""

    lots: list[Lot]
    least: Paise
    most: Paise
    # The keys of alm.yaml for want of which those differ.
    missing: list[str]


def surplus_of(context: RunContext, tally: Tally, lots: list[Lot], placed: dict[LadderCell, Paise]) -> Surplus:
    reserve = context.rulebook.plan_reserve
    reserved = [lot for lot in lots if reserve and not lot.not_free and holds(reserve.when, lot.facts)]
    owed = sum(min(lot.worth, 0) for lot in reserved)
    held = _left(reserved) + owed
    reinvestment = context.rulebook.reinvestment
    if reserve and reserve.figure:
        required = context.settings.paise(context.settings.figure(reserve.figure))
        if required is None:
            return Surplus(reserved, no_days(), held, [reserve.figure])
        return Surplus(reserved, held - required, held - required, [])
    if not reinvestment:
        # Nothing says how much must be held, so all of it is.
        return Surplus(reserved, no_days(), no_days(), [])
    marked_as_kept = [lot for lot in reserved if lot.facts[reinvestment.settled_by] == "yes"]
    if missing := lacking(context):
        marked_as_free = [lot for lot in reserved if lot.facts[reinvestment.settled_by] == "no"]
        return Surplus(reserved, _left(marked_as_free) + owed, held, missing)
    kept = np.maximum(_required(context, reinvestment, tally, placed), _left(marked_as_kept))
    ndtl = context.settings.paise(context.settings.company.ndtl) or 0
    facility = round(Fraction(reinvestment.facility.ndtl_pct) * ndtl / 100) if reinvestment.facility else 0
    surplus = held - np.maximum(kept - facility, 0)
    return Surplus(reserved, surplus, surplus, [])


def _left(lots: list[Lot]) -> Paise:
    return sum((lot.left_by_day() for lot in lots), no_days())


def _required(context: RunContext, rule: Reinvestment, tally: Tally, placed: dict[LadderCell, Paise]) -> Paise:
    """By day. It falls as the liabilities leave, just as it does in the statement."""
    company = context.settings.company
    ndtl = context.settings.paise(company.ndtl) or 0
    share = Fraction(company.slr_pct or 0) / 100
    gone = accumulate(liabilities for _, _, liabilities in due_by_day(context, rule, tally, placed))
    return np.array([round(share * max(ndtl - paise, 0)) for paise in gone], np.int64)


def unmarked_by_day(context: RunContext, tally: Tally, placed: dict[LadderCell, Paise]) -> Paise:
    """The collateral of the repos still running at the start of each day, less what is marked as pledged."""
    rule = context.rulebook.plan_repos
    if not rule:
        return no_days()
    raised = sum(paise for _, paise in tally.held(rule.when))
    marked = sum(paise for _, paise in tally.held(rule.marked.when))
    # Where the repos' rows give their collateral, it may be worth more than the cash, or be of another level.
    unmarked = max(raised - marked, unmarked_collateral(context, tally))
    flows = (by_day for cell, by_day in placed.items() if not cell.interest and holds(rule.when, cell.facts))
    repaid = sum(flows, no_days())
    running = raised - (np.cumsum(repaid) - repaid)
    return np.where(running > 0, np.maximum(unmarked - (raised - running), 0), 0)
