"""Finds the one cell of a table that governs each row."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Bands, coded, partition
from almcheck.classify.matcher import matcher_for
from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask, Places, Reals
from almcheck.measures.capital.repos import LENT
from almcheck.model.wording import listed
from almcheck.rulebook.capital.cells import Rate, TableCell

C = TypeVar("C", bound=TableCell)
FactColumns = Mapping[str, Labels | Reals]


class OnDemand(Mapping[str, Labels | Reals]):
    """Facts that are worked out when they are asked for, and not kept, since each takes memory for every row."""

    def __init__(self, **facts: Labels | Callable[[], Labels | Reals]) -> None:
        self._facts = facts

    def __getitem__(self, name: str) -> Labels | Reals:
        return fact if isinstance(fact := self._facts[name], Labels) else fact()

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
        for which in np.flatnonzero(np.bincount(self.index + 1)[1:]):
            yield self.cells[int(which)], np.flatnonzero(self.index == which)

    def values(self, of: Callable[[C], float | None]) -> Reals:
        """Zero where there is no cell, or it has no such value."""
        return np.array([*(of(cell) or 0 for cell in self.cells), 0], np.float64)[self.index]

    def where(self, test: Callable[[C], object]) -> Mask:
        return np.array([*(bool(test(cell)) for cell in self.cells), False])[self.index]


def look_up(exposures: Exposures, cells: Sequence[C], rows: Mask, facts: FactColumns) -> Found[C]:
    """Rows that already have a fault are left out, since their facts cannot be trusted."""
    if not len(at := np.flatnonzero(rows & ~exposures.faulty)):
        return Found(cells, np.broadcast_to(np.int16(-1), len(rows)), facts)
    found = Found(cells, index := np.full(len(rows), -1, np.int16), facts)
    bands = Bands(cell.when for cell in cells)
    columns = {
        name: coded(Labels(fact.codes[at], fact.names)) if isinstance(fact, Labels) else bands.band(name, fact[at])
        for name in facts
        if name in bands.tested
        for fact in [facts[name]]
    }
    matcher, places = matcher_for({cell.id: cell.when for cell in cells}), {cell.id: n for n, cell in enumerate(cells)}
    for shared, members in partition(columns, len(at), {}):
        if len(ids := matcher.matching(shared)) == 1:
            index[at[members]] = places[ids[0]]
        else:
            problem = f"is governed by {listed(ids)} at once" if ids else f"is governed by no rule ({shared!r})"
            members_mask = np.isin(np.arange(len(rows)), at[members])
            exposures.refuse(members_mask, "kind", problem, "Mend the rulebook; `almcheck rules lint` shows where.")
    _refuse(exposures, found)
    return found


def _refuse(exposures: Exposures, found: Found[C]) -> None:
    own = exposures.number("risk_weight")
    for which, cell in enumerate(found.cells):
        if cell.refuse is None:
            continue
        rows = found.index == which
        if isinstance(cell, Rate) and cell.own_weight:
            lent = rows & exposures.is_(LENT, "yes")
            remedy = "Give it, or write category elsewhere and list the security on a row of its own."
            exposures.refuse(lent, cell.refuse.column, cell.refuse.problem, remedy)
            rows &= ~lent
            if cell.own_weight != "any":
                remedy = f"Give {listed((f'{weight:g}' for weight in cell.own_weight), 'or')}."
                wrong = rows & ~np.isnan(own) & ~np.isin(own, cell.own_weight)
                exposures.refuse(wrong, "risk_weight", f"is not a weight that {cell.cite} allows", remedy)
            rows &= np.isnan(own)
        exposures.refuse(rows, cell.refuse.column, cell.refuse.problem, cell.refuse.remedy)


def percents(exposures: Exposures, found: Found[Rate], of_own_weight: float = 1.0) -> Reals:
    """Each row's rate. Where the text has none, it is the lender's own weight times `of_own_weight`."""
    own = np.nan_to_num(exposures.number("risk_weight")) * of_own_weight
    return np.where(found.where(lambda cell: cell.own_weight), own, found.values(lambda cell: cell.percent))
