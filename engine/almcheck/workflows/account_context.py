"""The start of any work that goes back to a book's accounts: an explanation, a list of accounts, or a what-if."""

from almcheck.intake.book import Book
from almcheck.ladder.reading import read_context
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Setting
from almcheck.model.refusal import Refusal
from almcheck.rulebook.model import Rulebook


def context_of(book: Book, rulebook: Rulebook) -> RunContext:
    """Reads the policy and the curves as a check does. Refuses a book that has no positions."""
    if not book.settings.positions:
        problem = Message("no accounts stand behind these figures")
        remedy = Message("Add {setting}. Without them, only a check can be explained.", setting=Setting("positions"))
        raise Refusal(book.document.fault((), problem, remedy))
    return read_context(book, rulebook)
