"""A filed return: its own arithmetic, its differences from the re-performed one, and how it was read."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.results import Results
from almcheck.model.results.filed import Comparison, FiledReturn, FiledWorksheet, Reconciliation
from almcheck.model.wording import counted, exact_rupees
from almcheck.report.figures import Unit, unit_for
from almcheck.report.sections.worksheets import KINDS, figure_cell
from almcheck.report.table import Cell, Column, Row, RowStyle, Section, Table

_KINDS = {
    "shifted": "Wrong bucket",
    "missing": "Missing",
    "excess": "In excess",
    "other_line": "Wrong line",
    "mixed": "Unexplained",
}
_ALONE = "With no positions to set beside it, its arithmetic is re-cast and the limits are tested on it."
_DYNAMIC = "dynamic_liquidity"
_DYNAMIC_ALONE = "Only its arithmetic is re-cast. To reconcile it takes both positions and projections."
_SHEETS = {
    "structural_liquidity": "Filed liquidity",
    "rate_sensitivity": "Filed rate sensitivity",
    _DYNAMIC: "Filed dynamic liquidity",
}


def sections(results: Results) -> list[Section]:
    tables = (_worksheet_section(found, unit_for(results)) for found in results.filed_worksheets)
    return [*map(_section, results.reconciliations), *tables]


def _worksheet_section(found: FiledWorksheet, unit: Unit) -> Section:
    against = any(one.recomputed for line in found.lines for one in line.figures)
    said = [_where(found), *([] if against else [_ALONE]), *_arithmetic(found), *found.notes]
    rows = []
    for line in found.lines:
        named: list[Cell | str | int | None] = [
            line.row,
            line.label,
            line.read_as or Cell("Not recognised", alert=True),
        ]
        rows += [] if line.figures else [Row(named, unprinted=line.read_as is not None)]
        quiet = all(one.agrees == "yes" or (one.agrees is None and not one.filed) for one in line.figures)
        for one in line.figures:
            kind, own = KINDS[line.kind], one.recomputed
            cells = [*named, one.column, Cell(one.filed, kind)]
            if own:
                gap = None if own.value is None else Decimal(one.filed) - Decimal(own.value)
                told = Cell("Outside the range", "text", alert=True) if gap is None else Cell(gap, kind, alert=True)
                cells += [figure_cell(own, kind, unit), told if one.agrees == "no" else None]
            rows.append(Row(cells, unprinted=quiet and line.kind == "money"))
            named = [None] * 3
    columns = [Column("Row", "count", 0.5), Column("Name in the return", width=4), Column("Read as", width=4)]
    columns += [Column("Column", width=2), Column("Filed", "money")]
    columns += [Column("Recomputed", "money"), Column("Difference", "money")] if against else []
    left_out = "Lines that agree, or are nil, are left out here. The workbook and the HTML report have them."
    table = Table(columns, rows, "As filed and as recomputed", longest=1000, for_unprinted=left_out)
    title = f"The filed {found.title[:1].lower()}{found.title[1:]}"
    tables = [_miscasts(found), table]
    return Section(
        f"filed-{found.statement}", title, found.citation, [" ".join(said)], tables, f"Filed {found.statement}"
    )


def _where(found: FiledReturn) -> str:
    return f"The return is {found.file}" + (f", sheet {found.sheet}." if found.sheet else ".")


def _arithmetic(found: FiledReturn) -> Iterator[str]:
    if not found.figures_recast:
        yield "It prints no figure that could be re-cast from others."
    elif not found.miscasts:
        yield f"Its own arithmetic holds, allowing for rounding: {counted(found.figures_recast, 'figure')} re-cast."


def _section(found: Reconciliation) -> Section:
    said = [_where(found)]
    if not found.totals:
        said.append(_DYNAMIC_ALONE if found.statement == _DYNAMIC else _ALONE)
    elif not found.differences:
        said.append("No line differs from the positions by more than its rounding.")
    elif not found.verdict_changes:
        said.append("The differences change no verdict on a limit.")
    said += _arithmetic(found)
    recognised = sum(one.read_as is not None for one in found.rows)
    reading = " ".join(
        [*found.notes, f"{recognised} of its {counted(len(found.rows), 'row')} of figures were recognised."]
    )
    tables = [_differences(found), _verdicts(found), _side_by_side(found), _miscasts(found), _as_read(found)]
    title = f"The filed {found.title[:1].lower()}{found.title[1:].lower()}"
    return Section(
        f"filed-{found.statement}", title, found.citation, [" ".join(said), reading], tables, _SHEETS[found.statement]
    )


def _differences(found: Reconciliation) -> Table:
    searched = found.statement != _DYNAMIC
    none_named = "No single account or rule fits." if searched else "Not looked for among netted and projected amounts."
    rows = []
    for one in found.differences:
        names = [
            f"{each.name} ({each.account.file}, row {each.account.row}), if {each.if_it_were}."
            if each.account
            else f"{each.name}, if {each.if_it_were}."
            for each in one.candidates
        ]
        if more := one.accounts_fitting - sum(bool(each.account) for each in one.candidates):
            names.append(f"{counted(more, 'more account')} would fit as well.")
        cause = " ".join(names) or none_named
        rules = [each.rule for each in one.candidates if each.rule]
        rows.append(Row([_KINDS[one.kind], one.side.capitalize(), one.amount, one.says, cause], rules=rules))
    columns = [
        Column("Kind", width=1.2),
        Column("Side", width=1),
        Column("Amount", "money"),
        Column("Difference", width=4.5, is_prose=True),
        Column("Candidates", width=4.5, is_prose=True),
    ]
    note = (
        "A candidate is an account or a rule whose amounts would give the difference. "
        "It says where to look, and proves nothing."
    )
    return Table(columns, rows, "Differences, and what would account for them", notes=[note], longest=40)


def _verdicts(found: Reconciliation) -> Table:
    columns = [Column("Limit", width=5)]
    for group in ("As filed", "As recomputed"):
        columns += [Column("Value", "percent", group=group), Column("Verdict", "status", group=group)]
    rows = [
        Row([one.title, one.filed_value, one.filed, one.recomputed_value, one.recomputed])
        for one in found.verdict_changes
    ]
    return Table(columns, rows, "Verdicts that the differences change")


def _side_by_side(found: Reconciliation) -> Table:
    rows: list[Row] = []
    for total in found.totals:
        lines = [line for line in found.lines if line.side == total.side and line.label != total.label]
        for line in (*lines, total):
            rows += _compared(found, line, "total" if line is total else "plain")
    columns = [
        Column("Line", width=3.6),
        Column("Figure", width=1.2),
        *(Column(bucket.label, "money") for bucket in found.buckets),
    ]
    note = (
        f"A difference is the filed figure less the recomputed one. The return's last digit is worth "
        f"{exact_rupees(found.last_digit)}, and only what its rounding cannot explain is shown."
    )
    agreed = "Lines that agree are left out here. The workbook and the HTML report have them."
    return Table(columns, rows, "As filed and as recomputed", notes=[note], longest=1000, for_unprinted=agreed)


def _compared(found: Reconciliation, line: Comparison, style: RowStyle) -> Iterator[Row]:
    buckets, unprinted = [bucket.id for bucket in found.buckets], style == "plain" and not line.differing
    yield Row([line.label, "Filed", *(line.filed[one] for one in buckets)], style, unprinted=unprinted)
    yield Row(["", "Recomputed", *(line.recomputed[one] for one in buckets)], unprinted=unprinted)
    if line.differing:
        cells = {one: Cell(line.filed[one] - line.recomputed[one], alert=True) for one in line.differing}
        yield Row(["", "Difference", *map(cells.get, buckets)])


def _miscasts(found: FiledReturn) -> Table:
    rows = []
    for one in found.miscasts:
        figures = [
            Cell(value, "percent") if one.unit == "percent" else Decimal(value) for value in (one.printed, one.recast)
        ]
        rows.append(Row([one.row, one.label, one.column, one.should_be.capitalize(), *figures]))
    columns = [
        Column("Row", "count", 0.5),
        Column("Line"),
        Column("Column", width=2),
        Column("Should be"),
        Column("Printed", "money"),
        Column("Re-cast", "money"),
    ]
    return Table(columns, rows, "Figures that do not add up", longest=40)


def _as_read(found: Reconciliation) -> Table:
    rows = [
        Row(
            [
                one.row,
                one.label,
                (one.side or "").capitalize(),
                one.read_as
                or Cell(
                    "Not recognised" + (": counted only in its total" if one.side else ", and not counted"), alert=True
                ),
                one.total,
            ],
            level=one.level,
            unprinted=one.read_as is not None,
        )
        for one in found.rows
    ]
    columns = [
        Column("Row", "count", 0.5),
        Column("Name in the return", width=5),
        Column("Side", width=1),
        Column("Read as", width=5),
        Column("All buckets", "money"),
    ]
    known = "Rows that were recognised are left out here. The workbook and the HTML report have them."
    return Table(columns, rows, "How the return was read", longest=1000, for_unprinted=known)
