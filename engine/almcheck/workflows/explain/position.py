"""Tells one account's story. It is `explain --position`, and the account's own page.

The story has four parts: where the account was read from (`source_row`), where each statement puts it (`placement`),
its modified duration (`duration`), and the lines of worksheets on which it counts (`line`).
"""

from collections.abc import Iterator, Mapping

from almcheck.checks.filed.review import reopened
from almcheck.intake.book import Book
from almcheck.intake.ledger.trial_balance import Balance
from almcheck.ladder.filling import by_row
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import figures_of
from almcheck.model.messages import Message, RulebookWords, joined, sentences
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees, titled
from almcheck.report.plain_text import paragraph
from almcheck.workflows.explain.common import DIVIDER, book_and_rulebook
from almcheck.workflows.explain.duration import explain_duration
from almcheck.workflows.explain.finding import Position, find_positions
from almcheck.workflows.explain.line import lines_of_account
from almcheck.workflows.explain.placement import explain_placement
from almcheck.workflows.explain.source_row import explain_source


def explain_position(book: Book, context: RunContext, wanted: str) -> Iterator[str]:
    """`wanted` is a row's id, its file:row, or the id of an account in the trial balance."""
    from_ledger = _rows_from_ledger(book, context)
    aliases = {row_id for row_id, accounts in from_ledger.items() if any(account.id == wanted for account in accounts)}
    positions, count, tally = find_positions(book, context, wanted, aliases)
    figures = figures_of(context, tally)
    if count > 1:
        yield from paragraph(_shared_id(count, len(positions)), depth=0)
        yield ""
    for number, position in enumerate(positions):
        if number:
            yield from DIVIDER
        yield from _title(context, position)
        yield from explain_source(book, context, position, from_ledger)
        for form in context.rulebook.statements:
            yield from explain_placement(context, context.ladders[form.id], position)
        yield from explain_duration(context, figures, position)
        yield from lines_of_account(context, tally, position)


def _rows_from_ledger(book: Book, context: RunContext) -> Mapping[str, list[Balance]]:
    """The ledger's accounts behind each row that the ledger fills, by the row's id.

    Which heads it fills is known only once the positions have been read, so this reads the whole book.
    """
    if not book.settings.trial_balance:
        return {}
    _, ledger = read_book(reopened(book), context)
    return by_row(ledger) if ledger else {}


def _shared_id(count: int, shown: int) -> str:
    counted_all = Message("{rows} have this id, and all are counted.", rows=counted(count, "row"))
    if shown == count:
        return sentences(counted_all, Message("Each is shown."))
    return sentences(counted_all, Message("The first {number} are shown.", number=shown))


def _title(context: RunContext, position: Position) -> Iterator[str]:
    head = context.rulebook.head[position.facts.word("head")]
    amount = exact_rupees(rupees(position.paise("amount")))
    yield titled(position.id, joined([RulebookWords(head.label), amount]))
    yield book_and_rulebook(context.settings.name, context.settings.as_of, context.rulebook.id)
