"""The contingency funding plan: what each source brings in the shortest scenario, and what is still lacking."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results.survival import Horizon, SourceDrawn
from almcheck.report.alco.columns import without_empty_columns
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.prose import in_unit
from almcheck.report.sections.survival_plan import shortfalls_table
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.tracing.survival import name_of, remarks_on

IN_DOUBT = Message("Whether further funds are needed cannot be told, as some facts are in doubt.")
_TITLE = Message("Contingency funding plan")
_COLUMNS = (
    Column(Message("Source of funds"), width=7),
    Column(Message("Amount"), "money", 1.3),
    Column(Message("Haircut"), "percent", 1.1),
    Column(Message("Arrives on day"), "count", 1.1),
    Column(Message("Brings"), "money", 1.3),
    Column(Message("In time"), width=1.3),
)


def section(standing: Standing, extent: Extent) -> Section:
    if not standing.shortest:
        return Section("plan", _TITLE, paragraphs=[Message("Without a survival horizon, no plan can be tested.")])
    tables = [_shortfalls(standing, extent)]
    says = Message("The policy has no contingency funding plan.")
    if standing.has_plan:
        _, horizon = standing.shortest
        tables.insert(0, _sources(standing, horizon, extent))
        says = Message("What each source brings in “{scenario}”.", scenario=extent.name(horizon.title))
    return Section("plan", _TITLE, paragraphs=[says], tables=tables, sheet="Contingency plan")


def _sources(standing: Standing, horizon: Horizon, extent: Extent) -> Table:
    """Those that cannot be counted on are kept first, and then the largest. They are shown as they arrive."""
    ranked = sorted(horizon.sources, key=lambda source: (not source.missing, _is_sound(source), -source.brings))
    kept, left = extent.split(ranked, 0.8)
    kept.sort(key=lambda source: (source.day is None, source.day))
    rows = [_row(standing, source, extent) for source in kept]
    notes: list[str] = [Message("A source is in time if it arrives by the day on which the lender would fail alone.")]
    if left:
        rows.append(Row([Message("Other sources"), None, None, None, _total(left), None]))
        more = Plural("{count} more source", "{count} more sources", len(left))
        notes.append(left_out(more, ["not_evaluated" for source in left if source.missing]))
    if len(rows) > 1:
        rows.append(Row([Message("Total"), None, None, None, _total(horizon.sources), None], "total"))
    return without_empty_columns(Table(_COLUMNS, rows, notes=[sentences(*notes)]))


def _is_sound(source: SourceDrawn) -> bool:
    return source.brings > 0 and source.in_time is not False


def _total(sources: list[SourceDrawn]) -> Decimal:
    return sum((source.brings for source in sources), Decimal(0))


def _row(standing: Standing, source: SourceDrawn, extent: Extent) -> Row:
    remarks = extent.sentence(in_unit(sentences(*remarks_on(source)), standing.unit))
    in_time = Cell(None)
    if source.in_time is not None and source.at_most:
        in_time = Cell(Message("Yes")) if source.in_time else Cell(Message("Too late"), alert=True)
    name = Cell(name_of(source), note=remarks if extent.has_room_for_remarks or not source.brings else None)
    brings = Cell(source.brings, note=Message("at worst") if source.at_most != source.brings else None)
    return Row([name, source.amount, source.haircut_pct, source.day, brings, in_time])


def _shortfalls(standing: Standing, extent: Extent) -> Table:
    lacking = [(scenario, horizon) for scenario, horizon in standing.horizons if horizon.needs]
    if not lacking:
        enough = Message("No scenario needs further funds to last the Board's minimum, or the year where it sets none.")
        return Table([], [], paragraphs=[IN_DOUBT if standing.is_survival_in_doubt else enough])
    kept, left = extent.split(lacking, 0.7)
    table = shortfalls_table(standing.results.model_copy(update={"survival": dict(kept)}))
    if not left:
        return table
    more = Plural("{count} more scenario that falls short", "{count} more scenarios that fall short", len(left))
    verdicts = [standing.survival_verdict(scenario) or "" for scenario, _ in left]
    return replace(table, notes=[sentences(*table.notes, left_out(more, verdicts))])
