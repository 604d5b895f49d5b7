"""Draws index.html, the cover of a pack of several dates. `build` writes it, and `verify` draws it again to compare."""

import math
from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results.responses import Response
from almcheck.model.version import __version__
from almcheck.model.wording import long_date
from almcheck.pack.cover import Language, drawn_page
from almcheck.pack.names import COVER, COVER_WORKBOOK, TRAIL_INDEX
from almcheck.pack.period.dates import PackedDate
from almcheck.pack.period.figures import figure_cell, limit_in_words
from almcheck.pack.period.limits import Entry, LimitThroughDates
from almcheck.pack.period.summary import (
    CLOSED,
    HOW_TO_READ,
    NO_RESPONSE,
    OPEN,
    OVERDUE,
    Summary,
    limits_counted,
    on_the_return,
    others_counted,
)
from almcheck.report.figures import shown
from almcheck.report.formats import FORMATS
from almcheck.report.prose import amount_in

# As many as fit across a printed page.
_DATES_TO_A_TABLE = 6


def period_cover(summary: Summary) -> bytes:
    def figure(limit: LimitThroughDates, entry: Entry, on_that_date: float | Decimal | None) -> str:
        cell = figure_cell(limit, entry, on_that_date, summary.unit)
        if isinstance(cell.value, str):
            return cell.value
        return shown(cell.value, limit.kind, summary.unit, cell.places or 2, with_unit=True)

    context = {
        "summary": summary,
        "name": summary.latest.name,
        "how_to_read": HOW_TO_READ,
        "workbook": COVER_WORKBOOK,
        "spans": _spans(len(summary.dates)),
        "version": __version__,
        "figure": figure,
        "limit_in_words": lambda limit, bound: limit_in_words(limit, bound, summary.unit),
        "limits_counted": limits_counted,
        "others_counted": others_counted,
        "on_the_return": on_the_return,
        "titles": {"open": OPEN, "closed": CLOSED, "no_response": NO_RESPONSE, "overdue": OVERDUE},
        "amount": lambda told: amount_in(summary.unit, told.effect, up=told.is_shortfall),
        "particulars_of": particulars_of,
        "files_of": files_of,
        "long_date": long_date,
    }
    return drawn_page("pack/period.html", context, Language(summary.glossary))


def files_of(packed: PackedDate) -> dict[str, str]:
    """What an inspector opens for one date: each file's path in the pack, by its label."""
    files: dict[str, str] = {Message("Report"): FORMATS["html"]}
    if packed.particulars.pdf:
        files[Message("Report, as a PDF")] = FORMATS["pdf"]
    files[Message("Evidence, paragraph by paragraph")] = COVER
    files[Message("Statements, in Excel")] = FORMATS["xlsx"]
    if packed.particulars.rows_to_a_part:
        files[Message("Trail of accounts, in Excel")] = TRAIL_INDEX
    return {label: f"{packed.day}/{name}" for label, name in files.items()}


def particulars_of(response: Response) -> str:
    return sentences(
        Message("Owner: {owner}.", owner=response.owner) if response.owner else None,
        Message("Due by {day}.", day=long_date(response.due)) if response.due else None,
        Message("Given for {day}.", day=long_date(response.given_for)) if response.given_for else None,
    )


def _spans(dates: int) -> list[range]:
    """The indexes of the dates in each table. Seven dates go four and three, and not six and one."""
    size = math.ceil(dates / math.ceil(dates / _DATES_TO_A_TABLE))
    return [range(start, min(start + size, dates)) for start in range(0, dates, size)]
