"""Explains a line of a worksheet, as in `explain --cell lcr.stock`, and lists the lines on which an account counts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from almcheck.checks.filed.review import reopened
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.line_sums import Taken, accounts_of
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally, largest_first
from almcheck.measures.figures import figures_of
from almcheck.measures.worksheets.describing import described, steps, written
from almcheck.measures.worksheets.filler import filled
from almcheck.model.messages import Message, RulebookWords, Setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Account, rupees
from almcheck.model.wording import listed, titled
from almcheck.report.plain_text import RightAligned, Shortened, fields, figure, heading, paragraph, table
from almcheck.rulebook.worksheets import LineDefinition, Worksheet
from almcheck.workflows.explain.common import (
    AMOUNT,
    SOURCE,
    account_table,
    arithmetic,
    form_and_book,
    line_of,
    rulebook_words,
)
from almcheck.workflows.explain.finding import Position
from almcheck.workflows.explain.line_rows import taken_by_line, taken_from_row

_DEPENDS_ON = Message("Depends on")
_LONGEST_LABEL = 50


@dataclass
class _LineAccounts:
    """The largest of a line's accounts, with the number and the sum of them all."""

    largest: list[Account] = field(default_factory=list)
    count: int = 0
    paise: int = 0


def line_named(context: RunContext, name: str) -> tuple[Worksheet, LineDefinition] | None:
    """The two parts of `worksheet.line`. None if the name does not start with a worksheet's id."""
    sheet_id, _, line_id = name.strip().removeprefix("worksheets.").partition(".")
    sheet = next((sheet for sheet in context.rulebook.worksheets if sheet.id == sheet_id), None)
    if not sheet:
        return None
    if sheet not in context.worksheets:
        remedy = Message("List {worksheet} under {prepare}.", worksheet=sheet.prepared_as, prepare=Setting("prepare"))
        raise Refusal(Fault("--cell", Message("is not prepared"), remedy, value=sheet_id))
    return sheet, line_of(sheet, line_id)


def explain_line(book: Book, context: RunContext, sheet: Worksheet, line: LineDefinition, most: int) -> Iterator[str]:
    """The line's source and arithmetic. If it is a sum of rows, then also its largest accounts, at `most` so many."""
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    figures = figures_of(context, tally)
    filled_sheet = filled(context, figures, sheet)
    result = described(context, figures, filled_sheet).line(line.id)
    yield titled(RulebookWords(line.label), written(filled_sheet[line.id], line.kind))
    yield form_and_book(RulebookWords(sheet.title), context.settings.name, context.settings.as_of)
    yield ""
    yield from fields(
        [
            (SOURCE, result.citation),
            (Message("Says"), rulebook_words(line.says)),
            (Message("Assumed"), rulebook_words(line.because)),
            (Message("Takes"), result.selects),
            (_DEPENDS_ON, listed(result.missing)),
        ]
    )
    yield from arithmetic(steps(filled_sheet, line.id))
    if line.when is None:
        advice = Message("For the accounts behind one of these, give it as {worksheet}.<its id>.", worksheet=sheet.id)
        yield from ["", *paragraph(advice)]
        return
    if parts := filled_sheet.rows(line).parts:
        rows = [[part.label, written(parts[part.id], line.kind)] for part in result.parts]
        yield from heading(Message("By {column}", column=line.by))
        yield from table([Message("Name"), RightAligned(AMOUNT)], rows)
    if _keeps_only_some(line):
        yield from ["", *paragraph(Message("The accounts below are all from which those were chosen."))]
    accounts = _accounts_of_line(reopened(book), context, tally, sheet, line, most)
    yield from account_table(accounts.largest, accounts.count, accounts.paise, in_trail=False)


def lines_of_account(context: RunContext, tally: Tally, position: Position) -> Iterator[str]:
    """A table for each worksheet in which the account counts."""
    titles = (Message("Line"), Message("Id"), RightAligned(Message("Before any factor, Rs")), _DEPENDS_ON)
    slices = [part for part, _ in position.slices]
    for sheet in context.worksheets:
        rows = []
        for share in taken_from_row(context, tally, sheet, position.batch, position.at, slices):
            if share.paise.any():
                label = Shortened(RulebookWords(share.line.label), _LONGEST_LABEL)
                rows.append([label, share.line.id, figure(rupees(int(share.paise.sum()))), _depends_on(share)])
        if rows:
            yield from heading(RulebookWords(sheet.title))
            yield from table(titles, rows)


def _keeps_only_some(line: LineDefinition) -> bool:
    """Whether it adds up only the largest customers, say, or those above a threshold."""
    return bool(line.largest or line.above)


def _depends_on(share: Taken) -> str:
    """What leaves it uncertain whether the line takes the account."""
    causes = list(share.open_on)
    if _keeps_only_some(share.line):
        causes.append(Message("its {column}'s total", column=share.line.by))
    return listed(causes)


def _accounts_of_line(
    book: Book, context: RunContext, tally: Tally, sheet: Worksheet, line: LineDefinition, most: int
) -> _LineAccounts:
    """Reads the book a second time. `tally` is from the first."""
    of_book = _LineAccounts()

    def watch(batch: Batch, slices: Sequence[Slice]) -> _LineAccounts:
        of_batch = _LineAccounts()
        for group, share in taken_by_line(context, tally, sheet, line, batch, slices):
            count = int(np.count_nonzero(share.paise))
            largest_rows = np.argsort(-np.abs(share.paise), kind="stable")[: min(most, count)]
            of_batch.largest += accounts_of(group, share, largest_rows)
            of_batch.count += count
            of_batch.paise += int(share.paise.sum())
        return of_batch

    def gather(of_batch: _LineAccounts) -> None:
        of_book.largest = largest_first(of_book.largest + of_batch.largest, most)
        of_book.count += of_batch.count
        of_book.paise += of_batch.paise

    read_positions(book, context, watch, gather)
    return of_book
