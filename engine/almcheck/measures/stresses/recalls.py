"""Finds who the largest lenders are, and sets their amounts apart in cells of their own.

A row that names no customer may be anyone's. It may be one of the largest's, lift another customer past them, or be a
large lender's that is not named at all. So at the worst, every such row is recalled with every customer who may be
among the largest. At the best, only those are who must be.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from almcheck.classify.facts import Facts
from almcheck.classify.lines import missing_column
from almcheck.ladder.customers import Keys
from almcheck.ladder.group import Group
from almcheck.ladder.lenders import MOST_ROWS_KEPT, RUNNERS_UP, Lenders
from almcheck.ladder.recallable import NOBODY, OWED_TO, reaches
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slotter
from almcheck.ladder.tally import Tally
from almcheck.measures.stresses.draft import Draft, marked
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults
from almcheck.model.wording import counted
from almcheck.rulebook.stresses import Recall

# A fact of the cells that have been set apart: the numbers of the recalls in which their customers take part.
_IN_RECALLS = "in_recalls"


class Recalling(NamedTuple):
    """A recall, and who makes it. `number` is its place among the scenario's recalls."""

    number: int
    recall: Recall
    # None for every customer.
    customers: Keys | None
    with_unnamed: bool
    is_exact: bool

    def takes(self, facts: Facts) -> bool:
        if not reaches(self.recall, facts):
            return False
        if facts[OWED_TO] == NOBODY:
            return self.with_unnamed
        return self.customers is None or str(self.number) in facts.word(_IN_RECALLS).split()


class Ends(NamedTuple):
    worst: Recalling
    best: Recalling
    missing: list[str]


def who_recalls(lenders: Lenders, number: int, recall: Recall) -> Ends:
    looked_at = recall.largest + RUNNERS_UP
    keys, totals = lenders.largest(recall, looked_at)
    unnamed = lenders.unnamed(recall)
    missing: list[str] = [missing_column("customer")] if unnamed else []
    certain = keys[: _count_certain(totals, recall.largest, unnamed)]
    possible: Keys | None = keys[: recall.largest]
    if unnamed and len(totals) > recall.largest:
        count = sum(total + unnamed >= totals[recall.largest - 1] for total in totals)
        possible = keys[:count] if count < looked_at else None
    if lenders.kept_for is not None:
        is_kept = np.isin(certain, lenders.kept_for)
        if not is_kept.all() or (possible is not None and not np.isin(possible, lenders.kept_for).all()):
            certain = certain[is_kept]
            possible = None
            rows = counted(MOST_ROWS_KEPT, "row")
            missing.append(Message("a narrower choice of the rows that may be recalled, of at most {rows}", rows=rows))
    worst = Recalling(number, recall, possible, with_unnamed=True, is_exact=not missing)
    return Ends(worst, worst._replace(customers=certain, with_unnamed=False), missing)


def _count_certain(totals: list[int], largest: int, unnamed: int) -> int:
    """How many of the first customers stay among the largest, whoever the unnamed paise belong to."""
    if not unnamed:
        return largest
    # The noughts are lenders who have only unnamed rows.
    rivals = np.array([*totals, *[0] * largest], dtype=object)
    for place, total in enumerate(totals[:largest]):
        # To push this customer out, each of those that follow it, as far as the first runner-up, must catch up.
        if (total - rivals[place + 1 : largest + 1]).sum() <= unnamed:
            return place
    return largest


def set_apart(draft: Draft, recalls: list[Recalling]) -> None:
    """Gives the recalling customers' amounts cells of their own, with their own days."""
    numbers_of: dict[int, list[str]] = defaultdict(list)
    for recalling in recalls:
        for customer in () if recalling.customers is None else recalling.customers.tolist():
            numbers_of[customer].append(str(recalling.number))
    customers_in: dict[str, list[int]] = defaultdict(list)
    for customer, numbers in numbers_of.items():
        customers_in[" ".join(numbers)].append(customer)
    for in_recalls, customers in customers_in.items():
        added, removed = _sums_of(draft.context, draft.tally.lenders, np.array(sorted(customers), np.uint64))
        for sums, sign in ((added, 1), (removed, -1)):
            for cell, paise in sums.cells.items():
                by_day = sums.by_day.get(cell)
                draft.put(cell, -sign * paise, None if by_day is None else -sign * by_day)
                draft.put(
                    marked(cell, _IN_RECALLS, in_recalls), sign * paise, None if by_day is None else sign * by_day
                )


def _sums_of(context: RunContext, lenders: Lenders, customers: Keys) -> tuple[Tally, Tally]:
    """The liquidity of these customers' rows, and of those among them that a deal has taken out of the book."""
    key = customers.tobytes()
    if key not in lenders.worked:
        by_sign = {1: Tally(), -1: Tally()}
        slotter = Slotter(context, Faults(), Tally(), lists_payments=False)
        for kept, at in lenders.groups_of(customers):
            slotter.add_liquidity(Group(context, Faults(), kept.batch, kept.facts, at, kept.kinds), by_sign[kept.sign])
        lenders.worked[key] = by_sign[1], by_sign[-1]
    sums: tuple[Tally, Tally] = lenders.worked[key]
    return sums
