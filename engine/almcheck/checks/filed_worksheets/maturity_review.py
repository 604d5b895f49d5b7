"""Re-casts a published table of maturities, and sets each of its items beside the book, bucket by bucket.

`review` calls it.
"""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.filed.verdicts import reading_verdict, recast_check, unreconciled
from almcheck.checks.filed_worksheets.comparison import agreement, part_of
from almcheck.checks.filed_worksheets.verdicts import comparison_check
from almcheck.intake.filed.bucket_columns import TOTAL
from almcheck.intake.filed.maturities import MaturityRow, MaturityTable
from almcheck.intake.filed.phrases import NAMED_IN_A_SENTENCE, first_few, headings_together, named_row
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, exactly
from almcheck.measures.worksheets.describing import ends_of
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.filed import FiledFigure, FiledLine, FiledWorksheet, Miscast
from almcheck.model.results.worksheets import Range
from almcheck.model.wording import listed
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheets import LineDefinition

# The worksheet, filled for each bucket of the ladder. It is empty where there is no book.
_BookByBucket = dict[str, Filled]


def review_maturities(
    context: RunContext, figures: Figures, filed: MaturityTable
) -> tuple[FiledWorksheet, list[Check]]:
    sheet = filed.sheet
    book: _BookByBucket = {}
    if figures.total_assets is not None:
        buckets = [bucket.id for bucket in context.rulebook.buckets[LIQUIDITY]]
        book = dict(zip(buckets, Filler(context, figures).by_period(sheet).values(), strict=True))
    record = FiledWorksheet(
        statement=sheet.id,
        title=RulebookWords(sheet.title),
        citation=context.rulebook.citation(sheet),
        file=filed.file,
        sheet=filed.sheet_name,
        last_digit=rupees(filed.last_digit),
        notes=[*filed.notes, *filed.doubts],
        figures_recast=0,
        lines=[_line(filed, row, book) for row in filed.rows],
    )
    _recast_totals(filed, record)
    not_understood = [row for row in filed.rows if not (row.line or row.why_left_out) and any(row.paise)]
    unmatched: list[str] = [named_row(row.label, row.number) for row in not_understood]
    reconciliation = _reconciliation(record, unmatched) if book else unreconciled(record, ["positions"])
    return record, [reconciliation, *recast_check(record), reading_verdict(record, _remarks(filed, unmatched, book))]


def _recast_totals(filed: MaturityTable, record: FiledWorksheet) -> None:
    """Each item's total, where one is printed, against its buckets."""
    columns = filed.table.columns
    total_column = next((at for at, column in enumerate(columns) if column.bucket == TOTAL), None)
    if total_column is None:
        return
    for row in filed.rows:
        total = row.paise[total_column]
        if row.why_left_out or total is None:
            continue
        record.figures_recast += 1
        parts = [paise or 0 for at, paise in enumerate(row.paise) if at != total_column]
        if 2 * abs(total - sum(parts)) > filed.last_digit * (len(parts) + 1):
            miscast = Miscast(
                row=row.number,
                label=row.label,
                column=columns[total_column].heading,
                should_be=Message("the sum of its buckets"),
                unit="rupees",
                printed=rupees(total),
                recast=rupees(sum(parts)),
                # The total may take in a column that was not read.
                certain=not (filed.table.unread or filed.table.ignored),
            )
            record.miscasts.append(miscast)


def _line(filed: MaturityTable, row: MaturityRow, book: _BookByBucket) -> FiledLine:
    """Rows that make one line are added up, and compared at the first of them."""
    line = row.line
    if not line:
        return FiledLine(row=row.number, label=row.label, read_as=row.why_left_out)
    rows = [other for other in filed.rows if other.line is line]
    if row is not rows[0]:
        return FiledLine(row=row.number, label=row.label, read_as=part_of(line))
    return FiledLine(
        row=row.number,
        label=" + ".join(part.label for part in rows),
        line=line.id,
        read_as=RulebookWords(line.label),
        figures=list(_figures(filed, line, rows, book)),
    )


def _figures(
    filed: MaturityTable, line: LineDefinition, rows: list[MaturityRow], book: _BookByBucket
) -> Iterator[FiledFigure]:
    """Columns that are finer than the rulebook's buckets are added up, as are buckets that share a column."""
    columns = filed.table.columns
    for bucket in dict.fromkeys(column.bucket for column in columns if column.bucket != TOTAL):
        places = [at for at, column in enumerate(columns) if column.bucket == bucket]
        printed = [row.paise[at] or 0 for row in rows for at in places]
        figure = FiledFigure(column=headings_together(columns[at].heading for at in places), filed=rupees(sum(printed)))
        if book:
            covered = [*columns[places[0]].merges, bucket]
            recomputed: Figure = sum((book[part][line.id] for part in covered), exactly(0))
            last_digit = Fraction(filed.last_digit, 100)
            figure.recomputed = Range(**ends_of(recomputed, "money"))
            figure.agrees = agreement(Fraction(sum(printed), 100), len(printed) * last_digit / 2, recomputed)
        yield figure


def _reconciliation(record: FiledWorksheet, unmatched: list[str]) -> Check:
    # When amounts fall due is all that this table says, so no heading is passed as one that only flags.
    check = comparison_check(record, unmatched)
    if check.status == "breach" and unmatched:
        rows = listed(unmatched[:NAMED_IN_A_SENTENCE])
        excuse = Message("{rows} could not be placed, which may be the reason.", rows=rows)
        check.status = "flag"
        check.message = sentences(check.message, excuse)
    return check


def _remarks(filed: MaturityTable, unmatched: list[str], book: _BookByBucket) -> list[str]:
    remarks = list(filed.doubts)
    if unmatched:
        rows = first_few(unmatched)
        remarks.append(Message("These items match no line of the form, and were not compared: {rows}.", rows=rows))
    printed = {row.line.id for row in filed.rows if row.line}
    if left_out := [line for line in filed.sheet.lines if line.id not in printed and _is_in_the_book(line, book)]:
        lines = listed(RulebookWords(line.label) for line in left_out)
        remarks.append(Message("It prints nothing for {lines}, which the positions have.", lines=lines))
    return remarks


def _is_in_the_book(line: LineDefinition, book: _BookByBucket) -> bool:
    return not line.working and any(filled[line.id].value != 0 for filled in book.values())
