"""Checks that the return's layout fits the statements, so that no amount is lost or shown twice."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.results.return_workbook import TOTAL
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import DYNAMIC, RATE, Form, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import given, unknown
from almcheck.rulebook.return_layout import TOTAL_OF, ReturnSheet

# Stands in where it matters only whether there is a fault, and not where.
_NO_DOCUMENT = Document("", {}, {})
_A_ROW = Message("a row of this sheet")
_A_ROW_ABOVE = Message("a row above, on its side")
_A_LINE_OF: dict[Side, Message] = {
    "liability": Message("a line of the outflows that takes amounts"),
    "asset": Message("a line of the inflows that takes amounts"),
}
_NEEDS_ONE_TOTAL: dict[Side, Message] = {
    "liability": Message("the outflows need one total"),
    "asset": Message("the inflows need one total"),
}


def misfits(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """Every way in which the layout does not fit.

    Loading does not test this, since a rulebook that changes a statement may never be asked for the return.
    """
    if bool(rulebook.return_workbook) != bool(rulebook.return_sheets):
        key = "return_workbook" if rulebook.return_workbook else "return_sheets"
        remedy = Message("Give both return_workbook and return_sheets, or neither.")
        yield document.fault((key,), Message("is half of a layout"), remedy)
    names = [sheet.name.lower() for sheet in rulebook.return_sheets]
    for index, sheet in enumerate(rulebook.return_sheets):
        loc = ("return_sheets", index)
        if sheet.name.lower() in names[:index]:
            problem = Message("is the name of two sheets")
            yield document.fault((*loc, "name"), problem, Message("Rename one of them."), sheet.name)
        for fault in _sheet_faults(rulebook, document, loc, sheet):
            yield replace(fault, key=f"return_sheets.{sheet.id}")


def fitting_sheet(rulebook: Rulebook, statement: str) -> ReturnSheet | None:
    """The return's sheet for a statement, if there is one and it fits."""
    for sheet in rulebook.return_sheets:
        if sheet.id == statement and not any(_sheet_faults(rulebook, _NO_DOCUMENT, (), sheet)):
            return sheet
    return None


def _sheet_faults(rulebook: Rulebook, document: Document, loc: Loc, sheet: ReturnSheet) -> Iterator[Fault]:
    form = rulebook.dynamic_form if sheet.id == DYNAMIC else rulebook.form.get(sheet.id)
    if not form:
        problem = Message("the rulebook has no such statement")
        yield document.fault(loc, problem, Message("Give this sheet `remove: true`."), sheet.id)
        return
    yield from _column_faults(document, loc, sheet, form)
    # Lines cannot be traced to rows until the rows themselves are in order.
    if faults := list(_outline_faults(document, loc, sheet)):
        yield from faults
        return
    for side in TOTAL_OF:
        yield from _line_faults(document, loc, sheet, form, side)


def _column_faults(document: Document, loc: Loc, sheet: ReturnSheet, form: Form) -> Iterator[Fault]:
    wanted = [bucket.id for bucket in form.buckets]
    if sheet.id == RATE:
        wanted.append(NON_SENSITIVE)
    with_total = [*wanted, TOTAL]
    column_ids = [column.id for column in sheet.columns]
    if column_ids not in (wanted, with_total):
        problem = Message("the columns are not the statement's buckets")
        remedy = Message("Give `columns` with these ids, in order: {ids}.", ids=", ".join(with_total))
        yield document.fault((*loc, "columns"), problem, remedy, ", ".join(column_ids))
    edges = {bucket.id: years(bucket.up_to) if bucket.up_to else None for bucket in form.buckets}
    for index, column in enumerate(sheet.columns):
        if column.up_to and column.id in edges and edges[column.id] != years(column.up_to):
            problem = Message("this column does not end where its bucket does")
            remedy = Message("Correct its `heading` and `up_to`.")
            yield document.fault((*loc, "columns", index), problem, remedy, column.heading)


def _outline_faults(document: Document, loc: Loc, sheet: ReturnSheet) -> Iterator[Fault]:
    """The faults in how the rows stand to each other: their ids, their order and their totals."""
    ids = [row.id for row in sheet.rows]
    if repeated := [name for name, count in Counter(ids).items() if count > 1]:
        problem = Message("two rows have this id")
        yield document.fault((*loc, "rows"), problem, Message("Rename one of them."), repeated[0])
        return
    ids_above: dict[str, list[str]] = {}
    for side, total in TOTAL_OF.items():
        if sum(row.shows == total for row in sheet.in_order) != 1:
            remedy = Message("Give one row `shows: {total}`.", total=total)
            yield document.fault((*loc, "rows"), _NEEDS_ONE_TOTAL[side], remedy)
        on_side = [row.id for row in sheet.side(side)]
        ids_above |= {name: on_side[:position] for position, name in enumerate(on_side)}
    for index, row in enumerate(sheet.rows):
        row_loc = (*loc, "rows", index)
        yield from unknown(document, (*row_loc, "instead"), row.instead, ids, _A_ROW)
        if row not in sheet.in_order:
            problem = Message("leads to no row of this sheet")
            yield document.fault((*row_loc, "after"), problem, Message("Name the row above it."), row.after)
        elif row.id in ids_above:
            yield from unknown(document, (*row_loc, "under"), given(row.under), ids_above[row.id], _A_ROW_ABOVE)
        elif row.shows == "lines" or row.lines or row.under:
            problem = Message("this row is not among the outflows or the inflows")
            remedy = Message("Put it above its side's total with `after`, and give it no `shows`.")
            yield document.fault(row_loc, problem, remedy, row.id)


def _line_faults(document: Document, loc: Loc, sheet: ReturnSheet, form: Form, side: Side) -> Iterator[Fault]:
    """Each line of the statement that takes amounts must stand on exactly one row."""
    lines = [line.id for line in form.lines(side) if not line.sums]
    row_of_line: dict[str, str] = {}
    for row in sheet.side(side):
        row_loc = (*loc, "rows", sheet.rows.index(row))
        yield from unknown(document, row_loc, row.lines, lines, _A_LINE_OF[side])
        for line in row.lines:
            if line in row_of_line:
                problem = Message("this line is also on the row {row}", row=row_of_line[line])
                yield document.fault(row_loc, problem, Message("Keep it on one."), line)
            row_of_line[line] = row.id
        all_its_lines = sheet.lines_in(row)
        if row.lines and all_its_lines != row.lines:
            problem = Message("has lines, and so has a row under it")
            yield document.fault(row_loc, problem, Message("Put them all on the rows under it."), row.id)
        if not (all_its_lines or row.instead):
            remedy = Message("Give it `lines`, or `instead`.")
            yield document.fault(row_loc, Message("nothing fills this row"), remedy, row.id)
    for line in lines:
        if line not in row_of_line:
            problem = Message("this line of the statement is on no row of the return")
            remedy = Message(
                "List it under a row's `lines`. If no return is wanted, make return_workbook and return_sheets null."
            )
            yield document.fault((*loc, "rows"), problem, remedy, line)
