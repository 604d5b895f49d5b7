"""Adds up the collateral that repos say was given, and the securities that are marked as pledged.

`line_sums` calls it for each group. `measures.repo_collateral` compares the two totals.
"""

import numpy as np

from almcheck.classify.facts import holds
from almcheck.ladder.group import Group
from almcheck.ladder.schedules import Paise
from almcheck.ladder.tally import Figure, Tally
from almcheck.model.columns import ADJUSTMENT


def note_collateral(group: Group, tally: Tally) -> None:
    rule = group.context.rulebook.repo_collateral
    if not rule or ADJUSTMENT in group.facts:
        return
    if holds(rule.when, group.facts):
        _note(group, tally, "given_in_repo", np.maximum(_first_given(group, rule.value), 0))
    elif group.facts["encumbered"] == "yes" and holds(rule.securities.when, group.facts):
        _note(group, tally, "marked_as_pledged", _first_given(group, rule.value, "market_value"))


def _first_given(group: Group, *columns: str) -> Paise:
    """Each row's figure in the first of these columns that has one, or else its amount."""
    figures = group.net
    for column in reversed(columns):
        given = group.money(column)
        figures = np.where(given != 0, given, figures)
    return figures


def _note(group: Group, tally: Tally, figure: Figure, paise: Paise) -> None:
    totals = group.by_kind(paise)
    for kind, facts in group.kinds.items():
        tally.holdings[facts, figure] += totals[kind]
