"""Re-casts a published table of maturities, and sets each of its items beside the book, bucket by bucket."""

from collections.abc import Iterator
from fractions import Fraction

from almcheck.checks.filed.headings import TOTAL
from almcheck.checks.filed.verdicts import recast_check
from almcheck.checks.filed_worksheets.comparison import agreement, comparison_check
from almcheck.checks.filed_worksheets.maturity_table import Item, MaturityTable
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, exactly
from almcheck.measures.worksheets.describing import ends_of
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.filed import FiledFigure, FiledLine, FiledWorksheet, Miscast
from almcheck.model.results.worksheets import Range
from almcheck.model.wording import listed
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheets import LineDefinition

_NAMED = 3
# The worksheet, filled for each bucket of the ladder. It is empty where there is no book.
ByBucket = dict[str, Filled]


def review_maturities(
    context: RunContext, figures: Figures, filed: MaturityTable
) -> tuple[FiledWorksheet, list[Check]]:
    sheet, book = filed.sheet, ByBucket()
    if figures.total_assets is not None:
        buckets = (bucket.id for bucket in context.rulebook.buckets[LIQUIDITY])
        book = dict(zip(buckets, Filler(context, figures).by_period(sheet).values(), strict=True))
    totalled = [item for item in filed.items if not item.aside and _printed_total(filed, item) is not None]
    found = FiledWorksheet(
        statement=sheet.id,
        title=sheet.title,
        citation=context.rulebook.citation(sheet),
        file=filed.file,
        sheet=filed.sheet_name,
        last_digit=rupees(filed.last_digit),
        notes=[*filed.notes, *filed.doubts],
        figures_recast=len(totalled),
        miscasts=[miscast for item in totalled for miscast in _miscast(filed, item)],
        lines=[_line(filed, item, book) for item in filed.items],
    )
    unknown = (item for item in filed.items if not (item.line or item.aside) and any(item.paise))
    strays = [f"“{item.label}” (row {item.row})" for item in unknown]
    printed = {item.line.id for item in filed.items if item.line}
    unprinted = [line.label for line in sheet.lines if line.id not in printed and _is_held(line, book)]
    checks = [_reconciliation(found, strays, has_book=bool(book)), *recast_check(found)]
    return found, [*checks, _reading_check(filed, strays, unprinted)]


def _is_held(line: LineDefinition, book: ByBucket) -> bool:
    return not line.working and any(filled[line.id].value != 0 for filled in book.values())


def _timed(filed: MaturityTable) -> list[int]:
    return [at for at, column in enumerate(filed.table.columns) if column.bucket != TOTAL]


def _printed_total(filed: MaturityTable, item: Item) -> int | None:
    columns = zip(filed.table.columns, item.paise, strict=True)
    return next((paise for column, paise in columns if column.bucket == TOTAL), None)


def _miscast(filed: MaturityTable, item: Item) -> Iterator[Miscast]:
    total, parts = _printed_total(filed, item) or 0, [item.paise[at] or 0 for at in _timed(filed)]
    if 2 * abs(total - sum(parts)) > filed.last_digit * (len(parts) + 1):
        yield Miscast(
            row=item.row,
            label=item.label,
            column=next(column.heading for column in filed.table.columns if column.bucket == TOTAL),
            should_be="the sum of its buckets",
            unit="rupees",
            printed=rupees(total),
            recast=rupees(sum(parts)),
            certain=not (filed.table.unread or filed.table.ignored),
        )


def _line(filed: MaturityTable, item: Item, book: ByBucket) -> FiledLine:
    """Items that make one line are added up, and compared at the first of them."""
    if not (line := item.line):
        return FiledLine(row=item.row, label=item.label, read_as=item.aside)
    parts = [other for other in filed.items if other.line is line]
    if item is not parts[0]:
        return FiledLine(row=item.row, label=item.label, read_as=f"Part of {line.label}")
    label = " + ".join(part.label for part in parts)
    return FiledLine(
        row=item.row, label=label, line=line.id, read_as=line.label, figures=[*_figures(filed, line, parts, book)]
    )


def _figures(filed: MaturityTable, line: LineDefinition, parts: list[Item], book: ByBucket) -> Iterator[FiledFigure]:
    """Columns that are finer than the rulebook's buckets are added up, as are buckets that share a column."""
    columns, timed = filed.table.columns, _timed(filed)

    def beside(heading: str, printed: list[int], buckets: list[str]) -> FiledFigure:
        shown = FiledFigure(column=heading, filed=rupees(sum(printed)))
        if book:
            recomputed: Figure = sum((book[bucket][line.id] for bucket in buckets), exactly(0))
            shown.recomputed = Range(**ends_of(recomputed, "money"))
            slack = Fraction(len(printed) * filed.last_digit, 200)
            shown.agrees = agreement(Fraction(sum(printed), 100), slack, recomputed)
        return shown

    for bucket in dict.fromkeys(columns[at].bucket for at in timed):
        places = [at for at in timed if columns[at].bucket == bucket]
        heading = " and ".join(columns[at].heading for at in places)
        printed = [part.paise[at] or 0 for part in parts for at in places]
        yield beside(heading, printed, [*columns[places[0]].merges, bucket])


def _reconciliation(found: FiledWorksheet, strays: list[str], *, has_book: bool) -> Check:
    name = lower_first(found.title)
    question = Question(f"reconciliation.{found.statement}", f"The filed {name} against the positions", found.citation)
    if not has_book:
        return question.unanswered(["positions"])
    # When amounts fall due is all that this table says, so a difference in that alone is one in full.
    check = comparison_check(found, strays[:_NAMED], set())
    if check.status == "breach" and strays:
        check.status = "flag"
        check.message += f" {listed(strays[:_NAMED])} could not be placed, which may be the reason."
    return check


def _reading_check(filed: MaturityTable, strays: list[str], unprinted: list[str]) -> Check:
    title = f"Title and lines of the filed {lower_first(filed.sheet.title)}"
    question, said = Question(f"data.filed.{filed.sheet.id}", title, OWN_CHECK), list(filed.doubts)
    if strays:
        more = [f"{len(strays) - _NAMED} more"] * (len(strays) > _NAMED)
        said.append(f"These items match no line of the form, and were not compared: {listed(strays[:_NAMED] + more)}.")
    if unprinted:
        said.append(f"It prints nothing for {listed(unprinted)}, which the positions have.")
    if said:
        return question.answer("flag", f"{filed.file}: {' '.join(said)}")
    return question.answer("pass", f"Nothing in the title or the lines of {filed.file} needs a look.")
