"""Reviews each filed worksheet: its own arithmetic, and then the book's figures or, with no book, its limits.

`workflows.filed_returns` calls `review_tables`.
"""

from collections.abc import Sequence

from almcheck.checks.filed.verdicts import NOT_RECOGNISED, reading_verdict, recast_check
from almcheck.checks.filed_worksheets.comparison import compared
from almcheck.checks.filed_worksheets.limits import beside_the_books, table_limits
from almcheck.checks.filed_worksheets.maturity_review import review_maturities
from almcheck.checks.filed_worksheets.printed import PrintedFigures
from almcheck.checks.filed_worksheets.recast import Recast, recast
from almcheck.checks.filed_worksheets.verdicts import comparison_check
from almcheck.checks.outcome import Outcome
from almcheck.intake.filed.maturities import MaturityTable
from almcheck.intake.filed.phrases import first_few, named_row, read_in
from almcheck.intake.filed.worksheet import WorksheetTable
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filler import Filler
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.filed import FiledLimit, FiledLine, FiledWorksheet


def review_tables(context: RunContext, figures: Figures, tables: Sequence[WorksheetTable | MaturityTable]) -> Outcome:
    checks: list[Check] = []
    records = []
    for filed in tables:
        if isinstance(filed, MaturityTable):
            record, its_checks = review_maturities(context, figures, filed)
        else:
            record, its_checks = _review_worksheet(context, figures, filed)
        records.append(record)
        checks += its_checks
    return Outcome(checks, {"filed_worksheets": records})


def _review_worksheet(
    context: RunContext, figures: Figures, filed: WorksheetTable
) -> tuple[FiledWorksheet, list[Check]]:
    has_book = figures.total_assets is not None
    filler = Filler(context, figures)
    printed = PrintedFigures(filed, filler.fill(filed.sheet))
    arithmetic = recast(printed, context.lines)
    record = _record(context, printed, arithmetic, compared(printed, filler if has_book else None))
    unmatched = [named_row(row.label, row.number) for row in filed.unmatched]
    limits = list(table_limits(context, figures, printed, arithmetic))
    if has_book:
        record.limits = [FiledLimit.of(limit) for limit in limits]
        period_headings = {heading for kind, heading in filed.table.headings.items() if isinstance(kind, int)}
        checks = [comparison_check(record, unmatched, period_headings)]
        checks += [beside_the_books(limit, filed.file) for limit in limits if limit.status == "breach"]
    else:
        checks = limits
    if_uncertain = Message("Ask which factors the lender used.") if printed.is_understood else NOT_RECOGNISED
    checks += recast_check(record, if_uncertain)
    checks.append(_reading_check(printed, record, unmatched, has_book=has_book))
    return record, checks


def _record(context: RunContext, printed: PrintedFigures, arithmetic: Recast, lines: list[FiledLine]) -> FiledWorksheet:
    filed = printed.filed
    # The line that opens a further form of the worksheet gives that form's title and citation.
    first = filed.form[0]
    return FiledWorksheet(
        statement=filed.sheet.id,
        title=RulebookWords(first.form or filed.sheet.title),
        citation=context.rulebook.citation(filed.sheet.citing(first) if first.form else filed.sheet),
        file=filed.file,
        sheet=filed.sheet_name,
        last_digit=rupees(100 * printed.last_digit),
        notes=[read_in(filed.unit), *filed.table.notes, *filed.doubts],
        figures_recast=arithmetic.tested,
        miscasts=arithmetic.miscasts,
        averaged=filed.averaged,
        lines=lines,
    )


def _reading_check(
    printed: PrintedFigures, record: FiledWorksheet, unmatched: Sequence[str], *, has_book: bool
) -> Check:
    doubts = list(printed.filed.doubts)
    if all(figure.value == 0 for name, figure in printed.exact.items() if printed.book.kind(name) == "money"):
        doubts.append(Message("It prints no amount."))
    remarks = list(doubts)
    if unmatched:
        rows = first_few(unmatched)
        remarks.append(Message("These rows match no line of the form, and were not used: {rows}.", rows=rows))
    if not record.figures_recast:
        remarks.append(Message("It prints no figure that could be re-cast from others."))
    # With a book, no limit passes on the strength of the table, so a doubt about it is not grave.
    return reading_verdict(record, remarks, grave=bool(doubts) and not has_book)
