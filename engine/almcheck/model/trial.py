"""What trying some deals comes to. It is shown on the page, and is no part of a run's results."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from almcheck.model.results.base import Check


class OpenFact(NamedTuple):
    """Something that a deal does not say, and that a limit turns on."""

    # The deal's index.
    deal: int
    # Its place in the deal, such as facts.counterparty or changes.company.risk_weighted_assets.
    field: str


class Ends(NamedTuple):
    """The ends of a range, in a check's unit. An end that nothing bounds is None."""

    low: int | float | Decimal | None
    high: int | float | Decimal | None


@dataclass(frozen=True)
class Standing:
    """A limit's verdict. A check holds only one end of a range, so the range is given beside it."""

    check: Check
    # None if the figure is exact.
    ends: Ends | None = None
    # What would narrow the range, or give the verdict: facts of the deals, and what the book itself lacks.
    open_facts: tuple[OpenFact, ...] = ()
    book_lacks: tuple[str, ...] = ()


@dataclass(frozen=True)
class CompanyFigure:
    """A figure that the company gave, in rupees, and what the deals do to it."""

    # Its key in alm.yaml.
    key: str
    before: Decimal
    # None if it is not known.
    after: Decimal | None
    # The rulebook's reason and its citation. They are empty if it says nothing of this figure.
    says: str = ""
    citation: str = ""
    is_assumed: bool = False
    is_money: bool = True
    # The deals that move it by an amount that has not been given.
    open_facts: tuple[OpenFact, ...] = ()


@dataclass(frozen=True)
class Trial:
    before: list[Standing]
    after: list[Standing]
    figures: list[CompanyFigure]

    @property
    def open_facts(self) -> list[OpenFact]:
        """Each once."""
        of_limits = [fact for standing in self.after for fact in standing.open_facts]
        return list(dict.fromkeys([*of_limits, *(fact for figure in self.figures for fact in figure.open_facts)]))
