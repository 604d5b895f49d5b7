"""limits.xlsx: the cover of a pack of several dates, for an inspector who has only Excel."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.wording import long_date
from almcheck.pack.period.cover import files_of, particulars_of
from almcheck.pack.period.figures import figure_cell, limit_in_words
from almcheck.pack.period.limits import Entry, LimitThroughDates
from almcheck.pack.period.summary import (
    CLOSED,
    HOW_TO_READ,
    NO_RESPONSE,
    OPEN,
    Summary,
    limits_counted,
    on_the_return,
    others_counted,
)
from almcheck.report.labels import BOUNDS
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.workbook import write_sections

_TITLE = Message("Each limit through the dates")


def period_workbook(summary: Summary) -> bytes:
    _, headline = summary.headline
    said = [summary.span, headline, *summary.breaches, *summary.warnings]
    tables = [_limits(title, limits, summary) for title, limits in summary.groups.items()]
    sections = [
        Section("dates", Message("Inspection pack"), None, said, [_dates(summary)], "Summary"),
        # Its headings stay in view, and so does all that stands above them.
        Section("limits", _TITLE, None, [HOW_TO_READ], tables, "Limits"),
        Section("open", OPEN, None, summary.on_observations, [_open(summary), _closed(summary)], "Observations"),
    ]
    # Every sheet is headed with the notice of these results, which must be that of all the dates.
    heading = summary.latest.model_copy(update={"notice": " ".join(summary.notices)})
    return write_sections(heading, sections, _TITLE, summary.glossary, summary.unit)


def _limits(title: str, limits: Sequence[LimitThroughDates], summary: Summary) -> Table:
    columns = [
        Column(Message("Limit on"), width=4),
        Column(Message("Limit"), width=1.6),
        Column(Message("Basis"), width=1.1),
    ]
    for day in summary.days:
        columns += [
            Column(Message("Figure"), "number", 1.2, group=long_date(day)),
            Column(Message("Verdict"), width=1.5, group=long_date(day)),
        ]
    columns.append(Column(Message("Source"), width=4.5, is_prose=True))
    return Table(columns, [row for limit in limits for row in _rows_of(limit, summary)], title)


def _rows_of(limit: LimitThroughDates, summary: Summary) -> Iterator[Row]:
    """Each row names its limit, so that the sheet can be sorted and filtered."""
    bound = Message("Changed") if limit.has_changed else limit_in_words(limit, limit.latest_limit, summary.unit)
    bases: dict[str, Sequence[Entry]] = {Message("Recomputed"): limit.recomputed}
    if limit.was_filed:
        bases[Message("As filed")] = limit.filed
    for basis, entries in bases.items():
        cells: list[Value | Cell] = [limit.title, Cell(bound, is_prose=True), basis]
        for entry, on_that_date in zip(entries, limit.limits, strict=True):
            cells += [figure_cell(limit, entry, on_that_date, summary.unit), _verdict(entry)]
        yield Row([*cells, limit.citation])
    if limit.has_changed:
        figures = [cell for figure in limit.limits for cell in _limit_on_a_date(limit, figure)]
        yield Row([limit.title, bound, Message("Limit"), *figures, limit.citation], "quiet")


def _limit_on_a_date(limit: LimitThroughDates, figure: float | Decimal | None) -> tuple[Cell, Cell]:
    return Cell(figure, limit.kind), Cell(BOUNDS[limit.bound] if limit.bound and figure is not None else None)


def _verdict(entry: Entry) -> Cell:
    return Cell(entry.says, alert=entry.verdict == "breach")


def _open(summary: Summary) -> Table:
    columns = [
        Column(Message("Observation"), is_prose=True),
        Column(Message("First raised"), "date"),
        Column(Message("Rating"), width=1.3, is_prose=True),
        Column(Message("What was found"), width=6, is_prose=True),
        Column(Message("Effect"), "money"),
        Column(Message("What that is"), width=2.4, is_prose=True),
        Column(Message("Management's response"), width=4, is_prose=True),
        Column(Message("Source"), width=2.4, is_prose=True),
    ]
    rows = []
    for observation in summary.open_observations:
        responses = [sentences(given.response, particulars_of(given)) for given in observation.responses]
        cells: list[Value] = [
            observation.title,
            observation.first_raised,
            observation.rating,
            " ".join(observation.found),
            observation.effect,
            observation.effect_says,
            sentences(*responses) or NO_RESPONSE,
            "; ".join(observation.sources),
        ]
        rows.append(Row(cells))
    return Table(columns, rows)


def _closed(summary: Summary) -> Table:
    columns = [
        Column(Message("Observation"), is_prose=True),
        Column(Message("First raised"), "date"),
        Column(Message("Closed"), "date"),
        Column(Message("Why"), is_prose=True),
    ]
    rows = [Row([old.title, old.first_raised, old.closed_on, old.why]) for old in summary.closed_observations]
    return Table(columns, rows, CLOSED)


def _dates(summary: Summary) -> Table:
    columns = [
        Column(Message("Date"), "date"),
        Column(Message("Checked against"), is_prose=True),
        Column(Message("Limits"), is_prose=True),
        Column(Message("Other checks"), is_prose=True),
        Column(Message("Filed return"), width=2),
        Column(Message("Files in the pack"), "code", 2.6, is_prose=True),
    ]
    rows = []
    for packed in summary.dates:
        results = packed.results
        counted = [limits_counted(packed), others_counted(results)]
        files = joined(files_of(packed).values(), "; ")
        rows.append(Row([packed.day, results.rulebook.source, *counted, _verdict(on_the_return(packed)), files]))
    return Table(columns, rows)
