"""The table of the limits: the regulator's, and then the Board's."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.base import LIMITS, Check, Verdict
from almcheck.model.results.twin_limits import is_twin
from almcheck.model.wording import counted
from almcheck.report.audit.counting import counted_once, how_counted
from almcheck.report.audit.document import TEXT_WIDTH, Block, Column, Grid, Paragraph, Row, row
from almcheck.report.audit.parts import reliance, terms
from almcheck.report.audit.parts.earlier import limits_loosened
from almcheck.report.audit.working_papers import index
from almcheck.report.citations import Sources
from almcheck.report.counts import count_of
from almcheck.report.figures import NIL, Unit, rounded_up, shown, unit_for
from almcheck.report.labels import BOUNDS, translatable
from almcheck.report.prose import in_unit, title_of
from almcheck.report.sections.checks import WHAT_HEADROOM_IS, figures_in_full
from almcheck.report.table import Cell

_RESULTS: dict[Verdict, Paragraph] = {
    "breach": Paragraph(Message("Breach"), tone="red"),
    "not_evaluated": Paragraph(Message("Not evaluated"), tone="amber"),
    "flag": Paragraph(Message("Flagged"), tone="amber"),
    "pass": Paragraph(Message("Met"), tone="green"),
    "nothing_to_test": Paragraph(Message("Nothing to test"), tone="soft"),
}
_MET_AS_LOOSENED = Paragraph(Message("Met only as loosened"), tone="amber")
# Millimetres, in bold type.
_DIGIT = 1.8
_BESIDE_A_FIGURE = 3.5
_USUAL_FIGURE = 20
_WIDEST_FIGURE = 36


def limits(file: AuditFile) -> Iterator[Block]:
    results = file.results
    yield terms.section_heading(terms.LIMITS)
    checks = [check for check in counted_once(results).checks if check.subject in LIMITS]
    if not checks:
        yield Paragraph(Message("No limit was tested on the lender's figures."))
        return
    sources = Sources(checks)
    unit = unit_for(results)
    rows = []
    for subject in LIMITS:
        if of_subject := [check for check in checks if check.subject == subject]:
            rows.append(row(count_of(results, subject).label))
            rows += [_row(check, file, sources, unit) for check in of_subject]
    working = Message("{paper} has the working of each.", paper=index.LIMITS.reference)
    amounts = Message("Amounts are in {unit}.", unit=unit.name)
    yield Paragraph(sentences(amounts, WHAT_HEADROOM_IS, *sources.notes, how_counted(results), working))
    if reliance.is_in_grave_doubt(results):
        yield Paragraph(reliance.GRAVE_DOUBT, "warning")
    yield Grid(_columns(rows), rows)


def _columns(rows: list[Row]) -> list[Column]:
    """A breach by a hair has many decimals, and its column is widened so that the figure is not broken."""

    def width_of(index: int) -> float:
        cells = [line.cells[index] for line in rows if len(line.cells) > 1]
        longest = max((len(word) for cell in cells for figure in cell for word in figure.text.split()), default=0)
        return min(max(_USUAL_FIGURE, _DIGIT * longest + _BESIDE_A_FIGURE), _WIDEST_FIGURE)

    others = [
        Column(Message("Actual"), width_of(1), is_figure=True),
        Column(Message("Limit"), 30, is_figure=True),
        Column(Message("Headroom"), width_of(3), is_figure=True),
        Column(Message("Result"), 22),
    ]
    return [Column(Message("Requirement"), TEXT_WIDTH - sum(column.width for column in others)), *others]


def _row(check: Check, file: AuditFile, sources: Sources, unit: Unit) -> Row:
    value, limit, headroom = figures_in_full(file.results, check, unit)
    bound = BOUNDS[check.bound] if check.bound and limit.value is not None else None
    twins = [board for board in file.results.checks if is_twin(board, check)]
    every_loosened = limits_loosened(file)
    loosened = [every_loosened[limit.id] for limit in (check, *twins) if limit.id in every_loosened]
    result = [_MET_AS_LOOSENED if check.id in every_loosened else _RESULTS[check.verdict]]
    if numbers := [str(observation.number) for observation in file.observations if check.id in observation.checks]:
        result.append(Paragraph(Message("Obs. {numbers}", numbers=joined(numbers)), tone="soft"))
    if check.verdict == "nothing_to_test":
        value = headroom = Cell(None)
    elif check.unit == "rows":
        value = _as_accounts(value)
        limit = _as_accounts(limit)
    requirement = [Paragraph(title_of(check), aside=joined(["(", translatable(sources.of(check)), ")"], ""))]
    if twins:
        requirement.append(Paragraph(Message("The Board's limit is the same."), tone="soft"))
    requirement += [Paragraph(in_unit(says, unit), tone="amber") for says in loosened]
    return row(
        requirement,
        NIL if value.value is None else _figure(value, unit),
        sentences(bound, _figure(limit, unit).text),
        _figure(headroom, unit),
        result,
    )


def _as_accounts(cell: Cell) -> Cell:
    """A range is already in words."""
    if isinstance(cell.value, Decimal | float | int):
        return Cell(counted(int(cell.value), "account"), alert=cell.alert)
    return cell


def _figure(cell: Cell, unit: Unit) -> Paragraph:
    if isinstance(cell.value, str) or cell.value is None:
        figure = cell.value or ""
    elif cell.kind == "rupees":
        figure = shown(cell.value, "rupees", unit, with_unit=True)
    elif cell.kind == "money":
        amount = Decimal(str(cell.value))
        figure = shown(rounded_up(amount, unit) if cell.is_shortfall else amount, "money", unit) if amount else "0.00"
    else:
        figure = shown(cell.value, cell.kind or "number", unit, cell.places or 2)
    return Paragraph(sentences(figure, cell.note), tone="red" if cell.alert else "plain")
