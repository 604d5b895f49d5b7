"""This period beside the last: the size of the lender, and every limit."""

from collections.abc import Iterator

from almcheck.model.messages import Message, Plural, joined, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import long_date
from almcheck.report.alco.columns import UNIT, bounded, unit_word, verdict_cell, without_empty_columns
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.front import key_figures
from almcheck.report.labels import BOUNDS
from almcheck.report.prose import title_of
from almcheck.report.table import Cell, Column, Row, Section, Table

_LAST = Message("Last period")
_NOW = Message("This period")


def section(standing: Standing, extent: Extent) -> Section:
    if standing.last:
        title = Message("This period beside the last")
        says = Message("The last period ended on {day}.", day=long_date(standing.last.as_of))
    else:
        title = Message("This period")
        says = Message("There is no last period, so nothing is compared.")
    tables = [_size(standing), _limits(standing, extent), _no_longer_tested(standing, extent)]
    return Section("beside-last", title, paragraphs=[says], tables=tables, sheet="Limits")


def _size(standing: Standing) -> Table:
    """The periods are its rows, which takes less of the page."""
    figures = {label: cell for label, cell in key_figures(standing.results) if cell.kind != "count"}
    columns = [Column(Message("Period"), width=1)]
    for label, cell in figures.items():
        columns.append(Column(label, cell.kind or "number", 1, places=cell.places or 2))
    rows = [Row([_NOW, *figures.values()])] if figures else []
    if standing.last and figures:
        before = dict(key_figures(standing.last))
        rows.insert(0, Row([_LAST, *(before.get(label) for label in figures)]))
    return Table(columns, rows)


def _limits(standing: Standing, extent: Extent) -> Table:
    kept, left = extent.split(standing.limits, 1.7)
    columns = [
        Column(Message("Limit"), width=7.4),
        Column(_LAST, "number", 1.6),
        Column(_NOW, "number", 1.6),
        Column(Message("Allowed"), "number", 1.9),
        Column(Message("Headroom"), "money", 1.5),
        Column(Message("Verdict"), "status", 1.8),
    ]
    if extent.is_whole:
        columns += [Column(Message("Last verdict"), "status"), Column(Message("Bound"), width=1), UNIT]
        columns.append(Column(Message("Source"), width=5, is_prose=True))
    rows = [_row(standing, check, extent) for check in kept]
    notes = [Message("Headroom is the amount left before the limit; a negative figure is the amount past it.")]
    if left:
        more = Plural("{count} more limit", "{count} more limits", len(left))
        notes.append(left_out(more, map(standing.verdict_of, left)))
    if not rows:
        return Table(columns, [], paragraphs=[Message("No limit was tested.")])
    return without_empty_columns(Table(columns, rows, notes=[sentences(*notes)]))


def _row(standing: Standing, check: Check, extent: Extent) -> Row:
    value, limit, headroom = standing.cells_of(check, standing.results)
    before = standing.last_checks.get(check.id)
    last_value = standing.cells_of(before, standing.last)[0] if before and standing.last else None
    title = Cell(title_of(check), note=joined(_changes(standing, check), " ") or None)
    cells = [title, last_value, value, bounded(limit, check), headroom, verdict_cell(standing.verdict_of(check))]
    if extent.is_whole:
        bound = BOUNDS.get(check.bound or "")
        return Row([*cells, before.verdict if before else None, bound, unit_word(check.unit), check.citation])
    return Row(cells)


def _changes(standing: Standing, check: Check) -> Iterator[str]:
    """A limit that was loosened must not read as one that was mended."""
    before = standing.last_checks.get(check.id)
    if standing.last and not before:
        yield Message("Not tested in the last period.")
    if before and before.limit is not None and check.limit is not None and float(before.limit) != float(check.limit):
        yield Message("The limit was {figure}.", figure=standing.written(before, before.limit))
    if before and before.status == "not_evaluated" and check.status != "not_evaluated":
        yield Message("Not evaluated in the last period.")


def _no_longer_tested(standing: Standing, extent: Extent) -> Table:
    gone = sorted(standing.dropped_limits, key=lambda check: check.status != "breach")
    if not gone:
        return Table([], [])
    says = Plural(
        "{count} limit of the last period is no longer tested. In breach then: {breaches}.",
        "{count} limits of the last period are no longer tested. In breach then: {breaches}.",
        len(gone),
        breaches=sum(check.status == "breach" for check in gone),
    )
    columns = [Column(Message("Limit"), width=6.6), Column(_LAST, "number"), Column(Message("Last verdict"), "status")]
    rows = [Row([title_of(check), standing.cell_like(check, check.value), check.verdict]) for check in gone]
    return Table(columns, rows if extent.is_whole else [], paragraphs=[says])
