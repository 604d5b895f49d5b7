"""Explains a line of a worksheet, as in `explain --cell lcr.stock`, and lists the lines on which an account counts."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.checks.filed.review import reopened
from almcheck.intake.book import Book
from almcheck.ladder.line_sums import Taken
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import figures_of
from almcheck.measures.worksheets.describing import described, steps, written
from almcheck.measures.worksheets.filler import filled
from almcheck.model.messages import Message, RulebookWords, Setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.results.worksheets import Range
from almcheck.model.wording import exact_rupees, listed, titled
from almcheck.report.origins import OnLine
from almcheck.report.plain_text import RightAligned, Shortened, fields, figure, heading, only_printed, paragraph, table
from almcheck.report.sections.worksheet_table import range_in_words
from almcheck.report.tracing.unlisted import unlisted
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
from almcheck.workflows.explain.line_accounts import largest_on_line
from almcheck.workflows.explain.line_rows import taken_from_row

_DEPENDS_ON = Message("Depends on")
_LONGEST_LABEL = 50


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
        if rest := unlisted(result):
            rows.append([rest.label, _in_rupees(rest.amount)])
        yield from heading(Message("By {column}", column=line.by))
        yield from table([Message("Name"), RightAligned(AMOUNT)], rows)
    accounts = largest_on_line(reopened(book), context, tally, OnLine(sheet.id, line.id), most)
    yield from account_table(accounts.largest, accounts.count, accounts.paise, in_trail=False)


def _in_rupees(amount: Range) -> str:
    if amount.value is not None:
        return exact_rupees(Decimal(amount.value))
    if amount.low is None and amount.high is None:
        return Message("Not known")
    return range_in_words(amount, lambda end: exact_rupees(Decimal(end)))


def lines_of_account(context: RunContext, tally: Tally, position: Position) -> Iterator[str]:
    """A table for each worksheet in which the account counts."""
    titles = (Message("Line"), Message("Id"), RightAligned(Message("Before any factor, Rs")), _DEPENDS_ON)
    slices = [part for part, _ in position.slices]
    for sheet in context.worksheets:
        rows = []
        for share in taken_from_row(context, tally, sheet, position.batch, position.at, slices):
            if share.paise.any():
                label = Shortened(RulebookWords(share.line.label), _LONGEST_LABEL)
                rows.append(
                    [label, only_printed(share.line.id), figure(rupees(int(share.paise.sum()))), _depends_on(share)]
                )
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
