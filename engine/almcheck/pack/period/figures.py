"""A limit and its figures as cells of a table, for both the cover and its workbook."""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message
from almcheck.pack.period.limits import Entry, LimitThroughDates
from almcheck.report.figures import Unit, places_to_tell, shown
from almcheck.report.labels import BOUNDS
from almcheck.report.sections.worksheet_table import range_in_words
from almcheck.report.table import Cell

_Limit = int | float | Decimal | None


def figure_cell(limit: LimitThroughDates, entry: Entry, on_that_date: _Limit, unit: Unit) -> Cell:
    """It has as many decimals as it takes not to look like its limit."""
    figure = entry.figure
    if figure.value is not None:
        cell = Cell(figure.value, limit.kind, places_to_tell(figure.value, on_that_date))
    elif figure.low is not None or figure.high is not None:
        in_words = range_in_words(figure, lambda end: shown(end, limit.kind, unit, with_unit=True))
        cell = Cell(in_words, "text", is_prose=True)
    else:
        cell = Cell(None)
    return replace(cell, alert=entry.verdict == "breach")


def limit_in_words(limit: LimitThroughDates, figure: _Limit, unit: Unit) -> str:
    """As in "at least 100.00%"."""
    written = shown(figure, limit.kind, unit, with_unit=True)
    if figure is None or not limit.bound:
        return written
    return Message("{bound} {figure}", bound=BOUNDS[limit.bound], figure=written)
