"""Uses the regulator's own layout of a return, where the rulebook has one.

A return that has the very rows of that layout needs no guessing, since the layout says what each row is.
`statement_reader` tries this first.
"""

from collections.abc import Sequence

from almcheck.intake.filed.form_lines import KnownLine
from almcheck.intake.filed.names import Role, split_label
from almcheck.intake.filed.statement import StatementRow
from almcheck.model.notation.words import key
from almcheck.model.results.return_workbook import Shows
from almcheck.rulebook.forms import DYNAMIC, Form, FormLine, Side
from almcheck.rulebook.return_layout import TOTAL_OF, ReturnSheet

_ROLES: dict[Shows, tuple[Role, Side | None]] = {
    "outflows": ("total", "liability"),
    "inflows": ("total", "asset"),
    "cumulative_outflows": ("running", "liability"),
    "gap": ("gap", None),
    "cumulative_gap": ("running_gap", None),
}


def laid_out(rows: Sequence[StatementRow], sheet: ReturnSheet) -> dict[Side, StatementRow]:
    """Each side's total, with its rows beneath it. Empty, and no row is touched, if the rows are not the sheet's."""
    by_id = _matched(rows, sheet)
    if not by_id:
        return {}
    for row in rows:
        if row not in by_id.values():
            row.role = "memo"
            row.side = None
    totals: dict[Side, StatementRow] = {}
    for layout_row in sheet.rows:
        if layout_row.shows in _ROLES:
            row = by_id[layout_row.id]
            row.role, row.side = _ROLES[layout_row.shows]
            if row.side and row.role == "total":
                totals[row.side] = row
    for side in TOTAL_OF:
        _nest_side(side, by_id, totals, sheet)
    return totals


def with_main_rows(form: Form, sheet: ReturnSheet) -> Form:
    """The form, with the layout's main rows as further lines, so that a return's rows are known by those names too."""
    liabilities = [*_main_rows(sheet, "liability"), *form.liabilities]
    assets = [*_main_rows(sheet, "asset"), *form.assets]
    return form.model_copy(update={"liabilities": liabilities, "assets": assets})


def _main_rows(sheet: ReturnSheet, side: Side) -> list[FormLine]:
    lines = []
    for layout_row in sheet.side(side):
        if not layout_row.under and (sums := sheet.lines_in(layout_row)):
            # A line's id counts as one of its spellings, so the row's label serves as its id.
            lines.append(FormLine(id=layout_row.label, label=split_label(layout_row.label).name, sums=sums))
    return lines


def _nest_side(
    side: Side, by_id: dict[str, StatementRow], totals: dict[Side, StatementRow], sheet: ReturnSheet
) -> None:
    for layout_row in sheet.side(side):
        row = by_id[layout_row.id]
        row.role = "line"
        row.side = side
        if lines := frozenset(sheet.lines_in(layout_row)):
            row.known_as = KnownLine(layout_row.id, split_label(layout_row.label).name, lines)
        parent = by_id[layout_row.under] if layout_row.under else totals[side]
        parent.parts.append(row)


def _matched(rows: Sequence[StatementRow], sheet: ReturnSheet) -> dict[str, StatementRow]:
    """The return's row for each row of the layout that may hold amounts, by its id. Empty unless all are there."""
    wanted = [layout_row for layout_row in sheet.in_order if layout_row.shows == "lines" or layout_row.shows in _ROLES]
    by_id: dict[str, StatementRow] = {}
    for row in rows:
        if wanted and key(row.label) == key(wanted[0].label):
            layout_row = wanted.pop(0)
            by_id[layout_row.id] = row
            # The layout leaves this row empty, and puts its amounts elsewhere. A lender that fills it divides its
            # amounts in another way, which is better read by the rows' names.
            if layout_row.instead and any(row.printed) and sheet.id != DYNAMIC:
                return {}
        elif not row.is_blank:
            return {}
    return {} if wanted else by_id
