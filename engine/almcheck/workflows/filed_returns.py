"""The stage of a check that reads and reviews what alm.yaml names under `filed`. `asset_liability` calls it."""

from copy import copy

from almcheck.checks.filed.review import review
from almcheck.checks.filed.without_positions import as_filed, filed_figures
from almcheck.checks.filed_worksheets.review import review_tables
from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.rulebook.forms import DYNAMIC
from almcheck.workflows.filed_reading import read_filed, read_tables


class FiledReturns:
    """The statements and the worksheets that the lender filed."""

    def __init__(self, book: Book, context: RunContext) -> None:
        """Reads the files. Their faults are left in `book.faults`, to be reported with those of the positions."""
        self._book = book
        self._context = context
        self._statements = read_filed(book, context)
        self._tables = read_tables(book, context)

    def in_place_of_positions(self) -> tuple[Figures, Outcome]:
        """For a book with no positions: the figures as they were filed, and the limits tested on those."""
        # No limit is set on the dynamic statement.
        with_limits = [statement for statement in self._statements if statement.ladder.id != DYNAMIC]
        figures = filed_figures(with_limits)
        if not with_limits:
            return figures, Outcome()
        return figures, as_filed(self._context, with_limits, figures)

    def limits_under(self, context: RunContext) -> list[Check]:
        """For a book with no positions: the limits of another policy. Of two checks with one id, the later stands."""
        other = copy(self)
        other._context = context
        figures, outcome = other.in_place_of_positions()
        return [*outcome.checks, *other.review_worksheets(figures).checks]

    def review_statements(self, figures: Figures, dynamic: DynamicLiquidity | None) -> Outcome:
        """Tests each statement's arithmetic, and sets it against the positions if there are any."""
        return review(self._book, self._context, self._statements, figures, dynamic)

    def review_worksheets(self, figures: Figures) -> Outcome:
        """Does the same for each filed worksheet."""
        return review_tables(self._context, figures, self._tables)
