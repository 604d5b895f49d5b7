"""The sections on a filed return: its own arithmetic, its differences from the recomputed one, and how it was read."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.messages import Message, joined, lower_first, sentences, upper_first
from almcheck.model.results import Results
from almcheck.model.results.filed import (
    Comparison,
    Difference,
    FiledFigure,
    FiledLine,
    FiledReturn,
    FiledWorksheet,
    Reconciliation,
    RowRead,
)
from almcheck.model.wording import counted, exact_rupees
from almcheck.report.figures import Unit, unit_for
from almcheck.report.labels import in_lower_case, label_of_key, place_of, qualified, translatable
from almcheck.report.origins import FIGURE_KIND, Figure, Origin
from almcheck.report.sections.worksheet_table import KINDS, figure_cell
from almcheck.report.table import Cell, Column, Row, RowStyle, Section, Table, Value
from almcheck.report.tracing.filed import FiledOrigins, as_filed
from almcheck.report.tracing.rates import difference as less

_KINDS_OF_DIFFERENCE = {
    "shifted": Message("Wrong bucket"),
    "missing": Message("Missing"),
    "excess": Message("In excess"),
    "other_line": Message("Wrong line"),
    "mixed": Message("Unexplained"),
}
_WITHOUT_POSITIONS = Message(
    "With no positions to set beside it, its arithmetic is re-cast and the limits are tested on it."
)
_DYNAMIC = "dynamic_liquidity"
_SHEETS = {
    "structural_liquidity": "Filed liquidity",
    "rate_sensitivity": "Filed rate sensitivity",
    _DYNAMIC: "Filed dynamic liquidity",
}


def sections(results: Results) -> list[Section]:
    built = [_statement_section(filed) for filed in results.reconciliations]
    built += [_worksheet_section(filed, unit_for(results)) for filed in results.filed_worksheets]
    return built


def _worksheet_section(filed: FiledWorksheet, unit: Unit) -> Section:
    is_recomputed = any(figure.recomputed for line in filed.lines for figure in line.figures)
    says = sentences(_where(filed), None if is_recomputed else _WITHOUT_POSITIONS, _arithmetic(filed), *filed.notes)
    columns = [
        Column(Message("Row"), "count", 0.5, is_name=True),
        Column(Message("Name in the return"), width=4),
        Column(Message("Read as"), width=4),
        Column(Message("Column"), width=2),
        Column(Message("Filed"), "money"),
    ]
    if is_recomputed:
        columns += [Column(Message("Recomputed"), "money"), Column(Message("Difference"), "money")]
    rows = [row for line in filed.lines for row in _worksheet_rows(filed, line, unit)]
    left_out = Message("Lines that agree, or are nil, are left out here. The workbook and the HTML report have them.")
    table = Table(columns, rows, Message("As filed and as recomputed"), longest=1000, for_unprinted=left_out)
    return Section(
        f"filed-{filed.statement}",
        Message("The filed {statement}", statement=lower_first(translatable(filed.title))),
        filed.citation,
        [says],
        [_miscasts(filed), table],
        f"Filed {filed.statement}",
    )


def _worksheet_rows(filed: FiledWorksheet, line: FiledLine, unit: Unit) -> Iterator[Row]:
    """A row for each of the line's figures. Only the first names the line."""
    about_line: list[Value | Cell] = [line.row, line.label, line.read_as or Cell(Message("Not recognised"), alert=True)]
    if not line.figures:
        yield Row(about_line, unprinted=line.read_as is not None)
    kind = KINDS[line.kind]
    agrees_or_is_nil = all(
        figure.agrees == "yes" or (figure.agrees is None and not figure.filed) for figure in line.figures
    )
    for figure in line.figures:
        cells = [*about_line, figure.column, Cell(figure.filed, kind)]
        if figure.recomputed:
            cells.append(figure_cell(figure.recomputed, kind, unit))
            if figure.agrees != "no":
                cells.append(None)
            elif figure.recomputed.value is None:
                cells.append(Cell(Message("Outside the range"), "text", alert=True, is_prose=True))
            else:
                cells.append(Cell(Decimal(figure.filed) - Decimal(figure.recomputed.value), kind, alert=True))
        origins = [*[None] * (len(about_line) + 1), *_of_filed_figure(filed, line, figure)]
        yield Row(cells, unprinted=agrees_or_is_nil and line.kind == "money", origins=origins)
        about_line = [None] * len(about_line)


def _of_filed_figure(filed: FiledWorksheet, line: FiledLine, figure: FiledFigure) -> list[Origin]:
    """The origins of the filed figure, the recomputed one and their difference."""
    kind = FIGURE_KIND[line.kind]
    on_the_line = [f"{filed.statement}.{line.line}"] if line.line else []
    of_recomputed = Origin([Message("It is taken from this line of the worksheet.")], on_the_line)
    recomputed = figure.recomputed.value if figure.recomputed else None
    printed = Figure(qualified(line.label, Message("Filed")), figure.filed, kind, as_filed(filed))
    again = Figure(qualified(line.label, Message("Recomputed")), recomputed, kind, of_recomputed)
    return [printed.origin, of_recomputed, less(printed, again)]


def _where(filed: FiledReturn) -> Message:
    if filed.sheet:
        return Message("The return is {file}, sheet {sheet}.", file=filed.file, sheet=filed.sheet)
    return Message("The return is {file}.", file=filed.file)


def _arithmetic(filed: FiledReturn) -> Message | None:
    """Figures that do not add up have a table instead."""
    if not filed.figures_recast:
        return Message("It prints no figure that could be re-cast from others.")
    if filed.miscasts:
        return None
    return Message(
        "Its own arithmetic holds, allowing for rounding: {figures} re-cast.",
        figures=counted(filed.figures_recast, "figure"),
    )


def _statement_section(filed: Reconciliation) -> Section:
    recognised = sum(row.read_as is not None for row in filed.rows)
    how_many = Message(
        "{recognised} of its {rows} of figures were recognised.",
        recognised=recognised,
        rows=counted(len(filed.rows), "row"),
    )
    return Section(
        f"filed-{filed.statement}",
        Message("The filed {statement}", statement=in_lower_case(filed.title)),
        filed.citation,
        [sentences(_where(filed), _outcome(filed), _arithmetic(filed)), sentences(*filed.notes, how_many)],
        [_differences(filed), _verdicts(filed), _side_by_side(filed), _miscasts(filed), _as_read(filed)],
        _SHEETS[filed.statement],
    )


def _outcome(filed: Reconciliation) -> Message | None:
    """Verdicts that the differences change have a table instead."""
    if not filed.totals and filed.statement == _DYNAMIC:
        return Message("Only its arithmetic is re-cast. To reconcile it takes both positions and projections.")
    if not filed.totals:
        return _WITHOUT_POSITIONS
    if not filed.differences:
        return Message("No line differs from the positions by more than its rounding.")
    if not filed.verdict_changes:
        return Message("The differences change no verdict on a limit.")
    return None


def _differences(filed: Reconciliation) -> Table:
    if filed.statement == _DYNAMIC:
        no_candidate = Message("Not looked for among netted and projected amounts.")
    else:
        no_candidate = Message("No single account or rule fits.")
    rows = []
    for number, difference in enumerate(filed.differences, 1):
        kind = _KINDS_OF_DIFFERENCE[difference.kind]
        candidates = _candidates(difference) or no_candidate
        rules = [candidate.rule for candidate in difference.candidates if candidate.rule]
        cells: list[Value] = [kind, label_of_key(difference.side), difference.amount, difference.says, candidates]
        rows.append(Row(cells, rules=rules, origins=[None, None, FiledOrigins(filed).difference(number, difference)]))
    columns = [
        Column(Message("Kind"), width=1.2),
        Column(Message("Side"), width=1),
        Column(Message("Amount"), "money", is_summed=True),
        Column(Message("Difference"), width=4.5, is_prose=True, in_unit=True),
        Column(Message("Candidates"), width=4.5, is_prose=True, in_unit=True),
    ]
    note = Message(
        "A candidate is an account or a rule whose amounts would give the difference. It says where to look, and "
        "proves nothing."
    )
    return Table(columns, rows, Message("Differences, and what would account for them"), notes=[note], longest=40)


def _candidates(difference: Difference) -> str:
    said = []
    for candidate in difference.candidates:
        name = candidate.name
        if candidate.account:
            name = joined([name, " (", place_of(candidate.account), ")"], "")
        said.append(Message("{candidate}, if {condition}.", candidate=name, condition=candidate.if_it_were))
    accounts_named = sum(candidate.account is not None for candidate in difference.candidates)
    if unnamed := difference.accounts_fitting - accounts_named:
        said.append(Message("{accounts} would fit as well.", accounts=counted(unnamed, "more account")))
    return sentences(*said)


def _verdicts(filed: Reconciliation) -> Table:
    columns = [Column(Message("Limit"), width=5)]
    for group in (Message("As filed"), Message("As recomputed")):
        columns += [Column(Message("Value"), "percent", group=group), Column(Message("Verdict"), "status", group=group)]
    differences = [f"filed.{filed.statement}.difference.{number}" for number, _ in enumerate(filed.differences, 1)]
    on_the_return = Origin([Message("The limit is tested on the filed figures, which differ by these.")], differences)
    rows = [
        Row(
            [change.title, change.filed_value, change.filed, change.recomputed_value, change.recomputed],
            origins=[None, on_the_return, None, Origin(check=change.id)],
        )
        for change in filed.verdict_changes
    ]
    return Table(columns, rows, Message("Verdicts that the differences change"))


def _side_by_side(filed: Reconciliation) -> Table:
    rows: list[Row] = []
    for total in filed.totals:
        for line in filed.lines:
            if line.side == total.side and line.label != total.label:
                rows += _compared(filed, line, "plain")
        rows += _compared(filed, total, "total")
    columns = [Column(Message("Line"), width=3.6), Column(Message("Figure"), width=1.2)]
    columns += [Column(bucket.label, "money") for bucket in filed.buckets]
    note = Message(
        "A difference is the filed figure less the recomputed one. The return's last digit is worth {amount}, and "
        "only what its rounding cannot explain is shown.",
        amount=exact_rupees(filed.last_digit),
    )
    left_out = Message("Lines that agree are left out here. The workbook and the HTML report have them.")
    return Table(
        columns, rows, Message("As filed and as recomputed"), notes=[note], longest=1000, for_unprinted=left_out
    )


def _compared(filed: Reconciliation, line: Comparison, style: RowStyle) -> Iterator[Row]:
    buckets = [bucket.id for bucket in filed.buckets]
    unprinted = style == "plain" and not line.differing
    origins = [None, None, *(FiledOrigins(filed).in_bucket(line, bucket) for bucket in buckets)]
    as_printed: list[Value] = [line.label, Message("Filed"), *(line.filed[bucket] for bucket in buckets)]
    recomputed: list[Value] = ["", Message("Recomputed"), *(line.recomputed[bucket] for bucket in buckets)]
    yield Row(as_printed, style, unprinted=unprinted, origins=origins)
    yield Row(recomputed, unprinted=unprinted, origins=origins)
    if line.differing:
        cells = {bucket: Cell(line.filed[bucket] - line.recomputed[bucket], alert=True) for bucket in line.differing}
        yield Row(["", Message("Difference"), *map(cells.get, buckets)], origins=origins)


def _miscasts(filed: FiledReturn) -> Table:
    rows = []
    for miscast in filed.miscasts:
        figures = [
            Cell(value, "percent") if miscast.unit == "percent" else Decimal(value)
            for value in (miscast.printed, miscast.recast)
        ]
        rows.append(
            Row([miscast.row, miscast.label, miscast.column, upper_first(in_lower_case(miscast.should_be)), *figures])
        )
    columns = [
        Column(Message("Row"), "count", 0.5, is_name=True),
        Column(Message("Line")),
        Column(Message("Column"), width=2),
        Column(Message("Should be"), is_prose=True),
        Column(Message("Printed"), "money"),
        Column(Message("Re-cast"), "money"),
    ]
    return Table(columns, rows, Message("Figures that do not add up"), longest=40, origin=as_filed(filed))


def _as_read(filed: Reconciliation) -> Table:
    rows = []
    for row in filed.rows:
        cells: list[Value | Cell] = [row.row, row.label, label_of_key(row.side or ""), _read_as(row), row.total]
        rows.append(Row(cells, level=row.level, unprinted=row.read_as is not None))
    columns = [
        Column(Message("Row"), "count", 0.5, is_name=True),
        Column(Message("Name in the return"), width=5),
        Column(Message("Side"), width=1),
        Column(Message("Read as"), width=5),
        Column(Message("All buckets"), "money"),
    ]
    left_out = Message("Rows that were recognised are left out here. The workbook and the HTML report have them.")
    return Table(
        columns, rows, Message("How the return was read"), longest=1000, for_unprinted=left_out, origin=as_filed(filed)
    )


def _read_as(row: RowRead) -> Cell:
    if row.read_as:
        return Cell(row.read_as)
    if row.side:
        return Cell(Message("Not recognised: counted only in its total"), alert=True)
    return Cell(Message("Not recognised, and not counted"), alert=True)
