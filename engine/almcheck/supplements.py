"""What a rulebook asks for beyond its two statements and their limits."""

from almcheck.book import Book
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.outcome import Outcome


def supplements(book: Book, terms: Terms, figures: Figures) -> Outcome:
    """Without positions, `figures.total_assets` is None. Faults in further files are left in `book.faults`."""
    return Outcome()
