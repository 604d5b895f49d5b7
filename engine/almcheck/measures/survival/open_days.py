"""How far the questions that the files leave open could move the running total on each day.

`open_questions` gives that for the last day of each bucket. On the days between, the rows in question have paid at
least what they could have by the end of the bucket before, and at most what they could have by the end of their own.
"""

from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.day_sums import DAYS_KEPT, no_days
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.figures import Figures
from almcheck.measures.open_questions import OpenQuestion, questions_on
from almcheck.measures.stresses import is_sold
from almcheck.measures.survival.daily import bucket_days, placed_by_day
from almcheck.measures.survival.funding_limits import unmarked_by_day
from almcheck.model.messages import Message, column_setting
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.contingency import RepoCover


class OpenDays(NamedTuple):
    """The least and the most paise that other answers could add to each day's running total."""

    least: Paise
    most: Paise
    missing: list[str]


def open_days(context: RunContext, figures: Figures) -> OpenDays:
    found = OpenDays(no_days(), no_days(), [])
    questions = questions_on(context, figures)
    # A rulebook with `repo_collateral` has raised its own question about repos.
    repos = None if context.rulebook.repo_collateral else context.rulebook.plan_repos
    has_repos = repos is not None and any(figures.tally.held(repos.when))
    placed = placed_by_day(context, figures.tally, defaults=figures.defaults) if questions or has_repos else {}
    if repos and has_repos:
        at_risk = _perhaps_in_repo(context, repos, figures.tally, placed)
        found.least[:] -= at_risk
        if at_risk[:YEAR].any():
            column = column_setting(repos.settled_by)
            found.missing.append(Message("the {column} column of the securities given in repo", column=column))
    for question in questions:
        less, more = _swing(context, question, _own_flows(question, placed))
        if question.side == "asset":
            found.least[:] += less
            found.most[:] += more
        else:
            found.least[:] -= more
            found.most[:] -= less
        if less[:YEAR].any() or more[:YEAR].any():
            found.missing.extend(question.missing)
    return found


def _perhaps_in_repo(context: RunContext, repos: RepoCover, tally: Tally, placed: dict[LadderCell, Paise]) -> Paise:
    """How much of what free securities have brought by each day may be the collateral of a repo that still runs.

    A scenario's own sales have allowed for that already.
    """
    free = (
        by_day
        for cell, by_day in placed.items()
        if holds(repos.securities.when, cell.facts)
        and not (cell.interest or is_sold(cell) or holds(repos.marked.when, cell.facts))
    )
    brought = np.maximum(np.cumsum(sum(free, no_days())), 0)
    return np.minimum(brought, unmarked_by_day(context, tally, placed))


def _own_flows(question: OpenQuestion, placed: dict[LadderCell, Paise]) -> Paise | None:
    """The principal of the rows in question, by day. None if it is not known which rows they are."""
    if not question.line:
        return None
    own = (
        by_day
        for cell, by_day in placed.items()
        if (cell.facts, cell.line, cell.side, cell.interest) == (question.facts, question.line, question.side, False)
    )
    return sum(own, no_days())


def _swing(context: RunContext, question: OpenQuestion, own: Paise | None) -> tuple[Paise, Paise]:
    """How much less, and how much more, the rows could have paid by each day. The first is nil or negative."""
    less = no_days()
    more = no_days()
    can_come_sooner = any(most for _, most in question.running.values())
    least_before = 0
    for bucket, (first_day, last_day) in bucket_days(context).items():
        if first_day > DAYS_KEPT:
            break
        days = slice(first_day - 1, last_day)
        least, most = question.running[bucket]
        if own is None:
            less[days] = min(least, least_before)
            more[days] = most
        else:
            paid_in_bucket = np.cumsum(own[days])
            less[days] = np.minimum(least_before - paid_in_bucket, 0)
            if can_come_sooner:
                more[days] = np.maximum(most + paid_in_bucket[-1] - paid_in_bucket, 0)
        if last_day and last_day <= DAYS_KEPT:
            less[last_day - 1] = least
            more[last_day - 1] = most
        least_before = least
    return less, more
