"""Finds the one cell of a rulebook's table that governs each row, such as its risk weight or its haircut.

Rows with the same facts are grouped, and each group is matched once. The result is a `Found`.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Bands, Coded, coded, partition
from almcheck.classify.matcher import matcher_for
from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask, Places, Reals
from almcheck.measures.capital.repos import LENT
from almcheck.model.messages import Message, RulebookWords, WithPageWording
from almcheck.model.refusal import MEND_THE_RULEBOOK
from almcheck.model.wording import listed
from almcheck.rulebook.capital.cells import Rate, TableCell

C = TypeVar("C", bound=TableCell)
FactColumns = Mapping[str, Labels | Reals]


class OnDemand(Mapping[str, Labels | Reals]):
    """Facts that are worked out when they are asked for, and not kept, since each takes memory for every row."""

    def __init__(self, **facts: Labels | Callable[[], Labels | Reals]) -> None:
        self._facts = facts

    def __getitem__(self, name: str) -> Labels | Reals:
        fact = self._facts[name]
        return fact if isinstance(fact, Labels) else fact()

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)


@dataclass(frozen=True)
class Found(Generic[C]):
    """`index` is each row's place in `cells`, and -1 for a row that did not reach the table."""

    cells: Sequence[C]
    index: NDArray[np.int16]
    facts: FactColumns

    @property
    def rows(self) -> Mask:
        return self.index >= 0

    def at(self, row: int) -> C | None:
        return self.cells[self.index[row]] if self.index[row] >= 0 else None

    def each(self) -> Iterator[tuple[C, Places]]:
        """Each cell that governs some row, with those rows."""
        for which in np.flatnonzero(np.bincount(self.index + 1)[1:]):
            yield self.cells[int(which)], np.flatnonzero(self.index == which)

    def values(self, of: Callable[[C], float | None]) -> Reals:
        """For each row, a figure of its cell. Zero where there is no cell, or it has no such figure."""
        # An index of -1 picks the 0 that is added at the end.
        return np.array([*(of(cell) or 0 for cell in self.cells), 0], np.float64)[self.index]

    def where(self, test: Callable[[C], object]) -> Mask:
        """Whether each row has a cell that meets the test."""
        return np.array([*(bool(test(cell)) for cell in self.cells), False])[self.index]


def look_up(exposures: Exposures, cells: Sequence[C], rows: Mask, facts: FactColumns) -> Found[C]:
    """Finds the cell of each of `rows`. Rows that already have a fault are left out, as their facts may be wrong."""
    at = np.flatnonzero(rows & ~exposures.faulty)
    if not len(at):
        return Found(cells, np.broadcast_to(np.int16(-1), len(rows)), facts)
    bands = Bands(cell.when for cell in cells)
    columns = {name: _as_codes(name, facts[name], at, bands) for name in facts if name in bands.tested}
    matcher = matcher_for({cell.id: cell.when for cell in cells})
    place_of_cell = {cell.id: place for place, cell in enumerate(cells)}
    index = np.full(len(rows), -1, np.int16)
    for shared_facts, members in partition(columns, len(at), {}):
        cell_ids = matcher.matching(shared_facts)
        if len(cell_ids) == 1:
            index[at[members]] = place_of_cell[cell_ids[0]]
            continue
        if cell_ids:
            problem = Message("is governed by {rules} at once", rules=listed(cell_ids))
        else:
            problem = Message("is governed by no rule ({facts})", facts=repr(shared_facts))
        remedy = WithPageWording(
            Message("Mend the rulebook; `almcheck rules lint` shows where."), on_page=MEND_THE_RULEBOOK
        )
        exposures.refuse(np.isin(np.arange(len(rows)), at[members]), "kind", problem, remedy)
    found = Found(cells, index, facts)
    _refuse(exposures, found)
    return found


def _as_codes(name: str, fact: Labels | Reals, at: Places, bands: Bands) -> Coded:
    """One fact of some rows, ready to group them by. A number stands for its band between the table's edges."""
    return coded(Labels(fact.codes[at], fact.names)) if isinstance(fact, Labels) else bands.band(name, fact[at])


def _refuse(exposures: Exposures, found: Found[C]) -> None:
    """Refuses the rows whose cell says so. Some cells do not, if the row brings the lender's own weight."""
    own_weight = exposures.number("risk_weight")
    for place, cell in enumerate(found.cells):
        if cell.refuse is None:
            continue
        rows = found.index == place
        problem = RulebookWords(cell.refuse.problem)
        if isinstance(cell, Rate) and cell.own_weight:
            # A repo's risk_weight is that of its counterparty, so the security that it lends cannot bring one.
            lent = rows & exposures.is_(LENT, "yes")
            remedy = Message("Give it, or write category elsewhere and list the security on a row of its own.")
            exposures.refuse(lent, cell.refuse.column, problem, remedy)
            rows &= ~lent
            if cell.own_weight != "any":
                exposures.refuse(
                    rows & ~np.isnan(own_weight) & ~np.isin(own_weight, cell.own_weight),
                    "risk_weight",
                    Message("is not a weight that {paragraph} allows", paragraph=cell.cite),
                    Message("Give {weights}.", weights=listed((f"{weight:g}" for weight in cell.own_weight), "or")),
                )
            rows &= np.isnan(own_weight)
        exposures.refuse(rows, cell.refuse.column, problem, RulebookWords(cell.refuse.remedy))


def percents(exposures: Exposures, found: Found[Rate], of_own_weight: float = 1.0) -> Reals:
    """Each row's rate. Where the text has none, it is the lender's own weight times `of_own_weight`."""
    own = np.nan_to_num(exposures.number("risk_weight")) * of_own_weight
    return np.where(found.where(lambda cell: cell.own_weight), own, found.values(lambda cell: cell.percent))
