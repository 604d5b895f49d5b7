"""A copy of a book's sums that a scenario changes, with its cells, days and weights kept in step."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from almcheck.classify.facts import Facts, joined
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise, rounded
from almcheck.ladder.tally import SOLD, LadderCell, Tally
from almcheck.ladder.weights import OWN_DURATION
from almcheck.rulebook.forms import LIQUIDITY

# These weights follow an amount to another bucket. A duration does not: it is worked out again from the new mid-point.
_CARRIED = ("coupon", "yield")
# A fact of the cells that hold moved amounts.
STRESSED = "stressed"


def is_sold(cell: LadderCell) -> bool:
    """Whether the cell holds the proceeds of a scenario's sale, and so nothing that could be sold again."""
    return SOLD in cell.facts


class Draft:
    def __init__(self, context: RunContext, tally: Tally) -> None:
        self.context = context
        self.tally = replace(tally, cells=tally.cells.copy(), weights=tally.weights.copy(), by_day=dict(tally.by_day))
        # By statement, the paise that have arrived in another bucket.
        self.paise_moved = Counter[str]()
        # What was done to the book, in sentences, and what was not known.
        self.effects: list[str] = []
        self.missing: list[str] = []
        # The cells from which more may go out than they show, with no known bound.
        self.unbounded: list[LadderCell] = []
        self._weight_names: dict[LadderCell, list[str]] = {}
        for cell, name in tally.weights:
            self._weight_names.setdefault(cell, []).append(name)

    def liquidity_ladders(self) -> Iterator[Ladder]:
        """The statement and its views."""
        return (ladder for ladder in self.context.ladders.values() if ladder.form.id == LIQUIDITY)

    def cells_by_facts(self, ladder: Ladder) -> dict[Facts, list[LadderCell]]:
        """The cells that rows fill, as the policy has them. What is held back for reinvestment belongs to no row."""
        held_back = self.context.rulebook.reinvestment
        found: dict[Facts, list[LadderCell]] = {}
        for cell in self.tally.cells:
            if (
                cell.statement == ladder.id
                and cell.basis != "default"
                and not (held_back and cell.rule == held_back.id)
            ):
                found.setdefault(cell.facts, []).append(cell)
        return found

    def take(self, cell: LadderCell, paise: int) -> Paise | None:
        """Takes some paise out of a cell, from each of its days alike. Returns what its days gave, if it has any."""
        had = self.tally.cells[cell]
        self.tally.cells[cell] -= paise
        if cell not in self.tally.by_day or not had:
            return None
        taken = share_of_days(self.tally.by_day[cell], Fraction(paise, had))
        self.tally.by_day[cell] = self.tally.by_day[cell] - taken
        return taken

    def put(self, cell: LadderCell, paise: int, by_day: Paise | None = None) -> None:
        """Without `by_day`, the amount has no date."""
        self.tally.cells[cell] += paise
        if by_day is not None:
            days = self.tally.by_day
            days[cell] = days[cell] + by_day if cell in days else by_day

    def move(self, cell: LadderCell, bucket: str, leaves: int, arrives: int) -> None:
        """Less arrives than leaves where interest lapses."""
        had = self.tally.cells[cell]
        target = stressed_cell(cell, bucket)
        self.take(cell, leaves)
        self.put(target, arrives)
        self.note_moved(cell, arrives)
        weights = self.tally.weights
        for name in self._weight_names.get(cell, ()):
            weight = round(Fraction(weights[cell, name] * leaves, had)) if had else 0
            weights[cell, name] -= weight
            if name in _CARRIED:
                weights[target, name] += weight
                self._weight_names[target] = sorted({*self._weight_names.get(target, ()), name})

    def note_moved(self, cell: LadderCell, paise: int) -> None:
        """A view repeats its statement's rows, so it adds nothing."""
        ladder = self.context.ladders[cell.statement]
        self.paise_moved[ladder.form.id] += 0 if ladder.is_view else paise


def share_of_days(by_day: Paise, share: Fraction) -> Paise:
    """The running total is rounded, and not each day, so that the days add up to the share exactly."""
    if share == 1:
        return by_day
    running = np.cumsum(by_day)
    total = int(running[-1])
    scaled = np.where(running == total, round(total * share), rounded(running.astype(np.float64) * float(share)))
    return np.diff(scaled, prepend=0)


def stressed_cell(cell: LadderCell, bucket: str) -> LadderCell:
    """The cell that receives a moved amount. It is marked, so that it never merges with rows measured one by one."""
    return cell._replace(bucket=bucket, facts=_stressed_facts(cell.facts))


def marked(cell: LadderCell, name: str, word: str = "yes") -> LadderCell:
    return cell._replace(facts=joined(cell.facts, Facts({name: word})))


@lru_cache(maxsize=2**12)
def _stressed_facts(facts: Facts) -> Facts:
    return Facts({name: fact for name, fact in facts.items() if name != OWN_DURATION} | {STRESSED: "yes"})
