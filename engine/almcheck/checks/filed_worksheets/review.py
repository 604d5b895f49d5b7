"""Reviews each filed worksheet: its own arithmetic, and then the book's figures or, with no book, its limits."""

import math
from dataclasses import dataclass
from fractions import Fraction

from almcheck.checks.filed.statement import misplaced_keys
from almcheck.checks.filed.title import unit_and_date_doubts
from almcheck.checks.filed.verdicts import NOT_RECOGNISED, recast_check
from almcheck.checks.filed_worksheets.comparison import compared, comparison_check
from almcheck.checks.filed_worksheets.limits import as_filed, table_limits
from almcheck.checks.filed_worksheets.matching import is_printed_twice, match
from almcheck.checks.filed_worksheets.maturity_review import review_maturities
from almcheck.checks.filed_worksheets.maturity_table import MaturityTable, read_maturities
from almcheck.checks.filed_worksheets.reading import FACTOR, HAIRCUT, WEIGHTED, PrintedTable, read_table
from almcheck.checks.filed_worksheets.recast import Recast
from almcheck.checks.outcome import Outcome
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.book import Book
from almcheck.intake.grid import Grid
from almcheck.intake.source import RUPEES_IN, Source
from almcheck.ladder.reading import gathered
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filler import Filler
from almcheck.model.messages import lower_first
from almcheck.model.notation.amounts import Figure
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.filed import FiledWorksheet
from almcheck.model.wording import listed
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.references import unknown
from almcheck.rulebook.worksheets import Worksheet

_FEWEST_LINES, _NAMED = 2, 3


@dataclass(frozen=True)
class FiledTable:
    sheet: Worksheet
    source: Source
    grid: Grid
    table: PrintedTable
    doubts: list[str]


def read_tables(book: Book, context: RunContext) -> list[FiledTable | MaturityTable]:
    """Faults are left in `book.faults`."""
    found: list[FiledTable | MaturityTable] = []
    settings, document = book.settings, book.document
    for sheet in (one for one in context.worksheets if one.id in settings.filed):
        source, place = settings.filed[sheet.id], ("filed", sheet.id)
        with gathered(book.faults):
            if sheet.periods == LIQUIDITY and not sheet.limits:
                found.append(read_maturities(book, context, sheet))
                continue
            if faults := [
                *misplaced_keys(document, place, source),
                *unknown(document, (*place, "columns"), source.columns, [WEIGHTED], "a column that can be named"),
                *unknown(
                    document, (*place, "values", "line"), source.values.get("line", {}).values(), sheet.line, "a line"
                ),
            ]:
                raise Refusal(*faults)
            grid = book.reader.grid(source, "filed")
            table = read_table(grid, source, len(context.lines.periods(sheet)), settings.as_of)
            notes = [(one.row, one.label) for one in table.lines if not one.figures]
            doubts = list(unit_and_date_doubts(table.title, notes, grid.file, sheet.id, source, settings))
            found.append(FiledTable(sheet, source, grid, table, doubts))
    return found


def review_tables(context: RunContext, figures: Figures, tables: list[FiledTable | MaturityTable]) -> Outcome:
    checks: list[Check] = []
    found, has_book = [], figures.total_assets is not None
    for filed in tables:
        if isinstance(filed, MaturityTable):
            reviewed, its_checks = review_maturities(context, figures, filed)
            found.append(reviewed)
            checks += its_checks
            continue
        filler, unit = Filler(context, figures), filed.source.unit or context.settings.unit
        form, rows = match(filed.sheet, filed.table.lines, filed.source.values.get("line", {}))
        first = form[0]
        if sum(bool(row.figures) for row in rows.values()) < _FEWEST_LINES:
            remedy = "Check that it is the file you meant, or name its rows under `values: {line: {its name: a line}}`."
            raise Refusal(Fault(filed.grid.file, f"its rows are not those of “{filed.sheet.title}”", remedy))
        if form[-1].kind == "per_cent" and is_printed_twice(form[-1], filed.table.lines):
            remedy = "Keep only the table of the reporting date on this sheet."
            raise Refusal(Fault(filed.grid.file, f"it prints “{form[-1].label}” twice, so holds two tables", remedy))
        periods = list(context.lines.periods(filed.sheet).values())
        recast = Recast(filler.fill(filed.sheet), form, filed.table, rows, RUPEES_IN[unit], periods, context.lines.days)
        taken = {number for row in rows.values() for number in (row.row, *row.parts)}
        taken |= {row.row for listing in recast.components.values() for row in listing}
        # What follows the form's last line is a memorandum.
        ends_the_form = form[-1].id in rows and rows[form[-1].id].row == max(taken)
        end = max(taken) if ends_the_form else math.inf
        strays = [
            one for one in filed.table.lines if one.row < end and one.row not in taken and _has_amounts(one.figures)
        ]
        understood = not strays and recast.components_add_up
        recast.run(understood=understood)
        one = FiledWorksheet(
            statement=filed.sheet.id,
            title=first.form or filed.sheet.title,
            citation=context.rulebook.citation(filed.sheet.citing(first) if first.form else filed.sheet),
            file=filed.grid.file,
            sheet=filed.grid.sheet,
            last_digit=rupees(100 * recast.last_digit),
            notes=[f"Amounts were read in {unit}.", *filed.table.notes, *filed.doubts],
            figures_recast=recast.tested,
            miscasts=recast.miscasts,
            averaged=recast.averaged,
            lines=compared(recast, filler if has_book else None),
        )
        found.append(one)
        names = [f"“{row.label}” (row {row.row})" for row in strays]
        limits = list(table_limits(context, figures, recast, one.file, understood=understood))
        if has_book:
            by_maturity = {heading for part, heading in filed.table.headings.items() if isinstance(part, int)}
            checks.append(comparison_check(one, names[:_NAMED], by_maturity))
            limits = [as_filed(limit, one.file) for limit in limits if limit.status == "breach"]
        checks += limits
        unsure = "Ask which factors the lender used." if understood else NOT_RECOGNISED
        checks += [*recast_check(one, unsure), _reading_check(filed, one, recast, names, has_book=has_book)]
    return Outcome(checks, {"filed_worksheets": found})


def _has_amounts(figures: dict[str | int, Figure]) -> bool:
    return any(one.value for part, one in figures.items() if part not in (FACTOR, HAIRCUT))


def _reading_check(
    filed: FiledTable, found: FiledWorksheet, recast: Recast, strays: list[str], *, has_book: bool
) -> Check:
    question = Question(
        f"data.filed.{found.statement}", f"Title and lines of the filed {lower_first(found.title)}", OWN_CHECK
    )
    grave = list(filed.doubts)
    if all(one.value == Fraction(0) for name, one in recast.exact.items() if recast.whole.kind(name) == "money"):
        grave.append("It prints no amount.")
    said = list(grave)
    if strays:
        more = [f"{len(strays) - _NAMED} more"] * (len(strays) > _NAMED)
        said.append(f"These rows match no line of the form, and were not used: {listed(strays[:_NAMED] + more)}.")
    if not found.figures_recast:
        said.append("It prints no figure that could be re-cast from others.")
    if not said:
        return question.answer("pass", f"Nothing in the title or the lines of {found.file} needs a look.")
    message = f"{found.file}: {' '.join(said)}"
    return question.doubt(message) if grave and not has_book else question.answer("flag", message)
