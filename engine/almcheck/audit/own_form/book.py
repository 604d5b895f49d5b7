"""The figures that a form is filled from: one run of the book, with its sums by head."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from almcheck.classify.facts import Facts
from almcheck.intake.book import Book, open_book
from almcheck.intake.settings import Settings
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import paise
from almcheck.rulebook.forms import DYNAMIC, Side
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import evaluate_in_full, load


@dataclass(frozen=True)
class BookFigures:
    settings: Settings
    rulebook: Rulebook
    results: Results
    tally: Tally

    def cells(self, statement: str, currencies: list[str] | None) -> dict[LadderCell, int] | None:
        """Paise. None if the book does not give this statement."""
        if statement == DYNAMIC:
            return self._dynamic_cells()
        slotted = self.tally.slotted(statement).items()
        return {
            cell: amount
            for cell, amount in slotted
            if amount and (currencies is None or cell.facts["currency"] in currencies)
        }

    def _dynamic_cells(self) -> dict[LadderCell, int] | None:
        """Its amounts are netted and projected, so they have no head."""
        if not self.results.dynamic_liquidity:
            return None
        cells = {}
        for line in self.results.dynamic_liquidity.lines:
            side: Side = "asset" if line.side == "inflows" else "liability"
            for bucket, amount in line.amounts.items():
                if amount and not line.sums:
                    cells[LadderCell(DYNAMIC, Facts({}), "", line.id, side, bucket)] = paise(amount)
        return cells

    @property
    def doubts(self) -> list[str]:
        """The grave doubts about the data that have not been accepted."""
        grave = [check for check in self.results.checks if check.grave and check.status == "flag"]
        return [check.message for check in grave if not check.accepted]


def open_for_a_form(alm_yaml: Path, progress: Callable[[int, int], None] | None) -> tuple[Book, Rulebook]:
    book = open_book(alm_yaml, progress=progress)
    rulebook = load(book.text).asset_liability
    if not rulebook:
        problem = Message("its rulebook has no statement that a form could show")
        raise Refusal(Fault(alm_yaml.name, problem, Message("Use a book under an asset-liability rulebook.")))
    if not book.settings.positions:
        problem = Message("it names no accounts, so there are no figures to put in a form")
        raise Refusal(Fault(alm_yaml.name, problem, Message("Add the files of accounts.")))
    return book, rulebook


def figures_of_book(book: Book, rulebook: Rulebook) -> BookFigures:
    """Filed returns are not read. They change no figure, and the one that is named may be the blank form itself."""
    unfiled = replace(book, settings=book.settings.model_copy(update={"filed": {}}))
    results, outcome = evaluate_in_full(unfiled, rulebook)
    return BookFigures(book.settings, rulebook, results, outcome.tally or Tally())
