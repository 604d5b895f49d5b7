"""Explains one account, cell or check of a book, by running the book again."""

from collections.abc import Callable
from pathlib import Path

from almcheck.intake.book import Book, open_book
from almcheck.ladder.reading import read_context
from almcheck.ladder.run_context import RunContext
from almcheck.model.refusal import Refusal
from almcheck.rulebook.model import Rulebook
from almcheck.workflows import check as run
from almcheck.workflows.explain import cell, line, position, verdict

ACCOUNTS_SHOWN = 25


def explain_position(path: Path, wanted: str, progress: Callable[[int, int], None] | None = None) -> list[str]:
    book = open_book(path, progress=progress)
    with book.unchanged():
        return _position(book, wanted)


def _position(book: Book, wanted: str) -> list[str]:
    if isinstance(rulebook := run.load(book.text), Rulebook):
        return list(position.explain_position(book, context_of(book, rulebook), wanted.strip()))
    from almcheck.rulebook.capital import model
    from almcheck.workflows.explain import exposure

    assert isinstance(rulebook, model.CapitalRulebook)
    return list(exposure.explain_position(book, rulebook, wanted.strip()))


def explain_cell(path: Path, wanted: str, most: int = ACCOUNTS_SHOWN) -> list[str]:
    book = open_book(path)
    with book.unchanged():
        return _cell(book, wanted, most)


def _cell(book: Book, wanted: str, most: int) -> list[str]:
    if isinstance(rulebook := run.load(book.text), Rulebook):
        context = context_of(book, rulebook)
        if found := line.line_named(context, wanted):
            return list(line.explain_line(book, context, *found, most))
        return list(cell.explain_cell(book, context, wanted, most))
    from almcheck.rulebook.capital import model
    from almcheck.workflows.explain import exposure

    assert isinstance(rulebook, model.CapitalRulebook)
    return list(exposure.explain_cell(book, rulebook, wanted, most))


def explain_check(path: Path, wanted: str, most: int = ACCOUNTS_SHOWN) -> list[str]:
    return list(verdict.explain_check(run.check(path), wanted, most))


def context_of(book: Book, rulebook: Rulebook) -> RunContext:
    if not book.settings.positions:
        remedy = "Add `positions`. Without them, only a check can be explained."
        raise Refusal(book.document.fault((), "no accounts stand behind these figures", remedy))
    return read_context(book, rulebook)
