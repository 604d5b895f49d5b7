"""Whether the return's layout fits the statements, so that no amount is lost or shown twice."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from almcheck.model.refusal import Fault
from almcheck.model.results.return_workbook import TOTAL
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import DYNAMIC, RATE, Side
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import unknown
from almcheck.rulebook.return_layout import TOTAL_OF, ReturnSheet

_NO_DOCUMENT = Document("", {}, {})


def misfits(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """Loading does not test this, since a rulebook that changes a statement may never be asked for the return."""
    if bool(rulebook.return_workbook) != bool(rulebook.return_sheets):
        given = "return_workbook" if rulebook.return_workbook else "return_sheets"
        yield document.fault(
            (given,), "is half of a layout", "Give both return_workbook and return_sheets, or neither."
        )
    names = [sheet.name.lower() for sheet in rulebook.return_sheets]
    for index, sheet in enumerate(rulebook.return_sheets):
        loc = ("return_sheets", index)
        if names.index(sheet.name.lower()) != index:
            yield document.fault((*loc, "name"), "is the name of two sheets", "Rename one of them.", sheet.name)
        yield from (replace(fault, key=f"return_sheets.{sheet.id}") for fault in _sheet(rulebook, document, loc, sheet))


def fitting_sheet(rulebook: Rulebook, statement: str) -> ReturnSheet | None:
    own = (sheet for sheet in rulebook.return_sheets if sheet.id == statement)
    return next((sheet for sheet in own if not any(_sheet(rulebook, _NO_DOCUMENT, (), sheet))), None)


def _sheet(rulebook: Rulebook, document: Document, loc: Loc, sheet: ReturnSheet) -> Iterator[Fault]:
    if not (form := rulebook.dynamic_form if sheet.id == DYNAMIC else rulebook.form.get(sheet.id)):
        yield document.fault(loc, "the rulebook has no such statement", "Give this sheet `remove: true`.", sheet.id)
        return
    wanted = [*(bucket.id for bucket in form.buckets), *[NON_SENSITIVE] * (sheet.id == RATE)]
    if (given := [column.id for column in sheet.columns]) not in (wanted, [*wanted, TOTAL]):
        remedy = f"Give `columns` with these ids, in order: {', '.join(wanted)}, {TOTAL}."
        yield document.fault((*loc, "columns"), "the columns are not the statement's buckets", remedy, ", ".join(given))
    edges = {bucket.id: bucket.up_to and years(bucket.up_to) for bucket in form.buckets}
    for index, column in enumerate(sheet.columns):
        if column.up_to and edges.get(column.id, years(column.up_to)) != years(column.up_to):
            problem, remedy = "this column does not end where its bucket does", "Correct its `heading` and `up_to`."
            yield document.fault((*loc, "columns", index), problem, remedy, column.heading)
    if faults := list(_outline(document, loc, sheet)):
        yield from faults
        return
    for side in TOTAL_OF:
        yield from _placing(document, loc, sheet, side, [line.id for line in form.lines(side) if not line.sums])


def _outline(document: Document, loc: Loc, sheet: ReturnSheet) -> Iterator[Fault]:
    ids = [row.id for row in sheet.rows]
    if twice := [name for name, count in Counter(ids).items() if count > 1]:
        yield document.fault((*loc, "rows"), "two rows have this id", "Rename one of them.", twice[0])
        return
    for total in TOTAL_OF.values():
        if sum(row.shows == total for row in sheet.in_order) != 1:
            yield document.fault((*loc, "rows"), f"the {total} need one total", f"Give one row `shows: {total}`.")
    above = {row.id: own[:at] for own in map(sheet.side, TOTAL_OF) for at, row in enumerate(own)}
    for index, row in enumerate(sheet.rows):
        at = (*loc, "rows", index)
        yield from unknown(document, (*at, "instead"), row.instead, ids, "a row of this sheet")
        if row not in sheet.in_order:
            yield document.fault((*at, "after"), "leads to no row of this sheet", "Name the row above it.", row.after)
        elif row.id in above:
            earlier = [one.id for one in above[row.id]]
            yield from unknown(document, (*at, "under"), filter(None, [row.under]), earlier, "a row above, on its side")
        elif row.shows == "lines" or row.lines or row.under:
            remedy = "Put it above its side's total with `after`, and give it no `shows`."
            yield document.fault(at, "this row is not among the outflows or the inflows", remedy, row.id)


def _placing(document: Document, loc: Loc, sheet: ReturnSheet, side: Side, lines: list[str]) -> Iterator[Fault]:
    placed: dict[str, str] = {}
    for row in sheet.side(side):
        at, beneath = (*loc, "rows", sheet.rows.index(row)), sheet.lines_in(row)
        yield from unknown(document, at, row.lines, lines, f"a line of the {TOTAL_OF[side]} that takes amounts")
        for line in row.lines:
            if line in placed:
                yield document.fault(at, f"this line is also on the row {placed[line]}", "Keep it on one.", line)
            placed[line] = row.id
        if row.lines and beneath != row.lines:
            yield document.fault(
                at, "has lines, and so has a row under it", "Put them all on the rows under it.", row.id
            )
        if not (beneath or row.instead):
            yield document.fault(at, "nothing fills this row", "Give it `lines`, or `instead`.", row.id)
    for line in (line for line in lines if line not in placed):
        remedy = "List it under a row's `lines`. If no return is wanted, make return_workbook and return_sheets null."
        yield document.fault((*loc, "rows"), "this line of the statement is on no row of the return", remedy, line)
