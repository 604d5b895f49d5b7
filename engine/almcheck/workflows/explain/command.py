"""Explains one account, cell or check of a book, by running the book again. The command line and the page call this.

Each explanation is a list of English lines. `report.plain_text.worded` gives the same lines in another language.
"""

from collections.abc import Callable
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.workflows.check import check, load
from almcheck.workflows.explain import figure, verdict
from almcheck.workflows.kinds import kind_named

ACCOUNTS_SHOWN = 25


def explain_position(path: Path, wanted: str, progress: Callable[[int, int], None] | None = None) -> list[str]:
    """`wanted` is an account's id, or file:row."""
    book = open_book(path, progress=progress)
    with book.unchanged():
        rulebook = load(book.text)
        return list(kind_named(rulebook.kind).explain_position(book, rulebook, wanted.strip()))


def explain_cell(path: Path, wanted: str, most: int = ACCOUNTS_SHOWN) -> list[str]:
    """`wanted` is a statement's cell, a worksheet's line or another figure. At `most` so many accounts are listed."""
    if figure.is_for_the_catalogue(wanted.strip()):
        return list(figure.explain_figure(path, check(path), wanted.strip(), most))
    book = open_book(path)
    with book.unchanged():
        rulebook = load(book.text)
        return list(kind_named(rulebook.kind).explain_cell(book, rulebook, wanted, most))


def explain_check(path: Path, wanted: str, most: int = ACCOUNTS_SHOWN) -> list[str]:
    """`wanted` is a check's id."""
    return list(verdict.explain_check(check(path), wanted, most))


def rulebook_terms(path: Path) -> dict[str, str]:
    """The Hindi that the book's rulebook gives for its own words."""
    return load(open_book(path).text).hindi
