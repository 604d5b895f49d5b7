"""limits.xlsx: the cover of a pack of several dates, for an inspector who has only Excel."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.wording import long_date
from almcheck.pack.period.cover import files_of, particulars_of
from almcheck.pack.period.figures import figure_cell, limit_in_words
from almcheck.pack.period.limits import Entry, LimitThroughDates
from almcheck.pack.period.observations import ToldObservation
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
from almcheck.report.labels import BOUNDS
from almcheck.report.table import Cell, Column, Row, Section, Table, Value
from almcheck.report.workbook import write_sections

_TITLE = Message("Each limit through the dates")


def period_workbook(summary: Summary) -> bytes:
    _, headline = summary.headline
    said = [summary.span, headline, *summary.breaches, *summary.warnings]
    tables = [_limits(title, limits, summary) for title, limits in summary.groups.items()]
    observations = [
        _observations(summary.open_observations, Message("Open on")),
        _observations(summary.closed_observations, Message("Closed"), CLOSED),
    ]
    sections = [
        Section("dates", Message("Inspection pack"), None, said, [_dates(summary)], "Summary"),
        # Its headings stay in view, and so does all that stands above them.
        Section("limits", _TITLE, None, [HOW_TO_READ], tables, "Limits"),
        Section("open", OPEN, None, summary.on_observations, observations, "Observations"),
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


def _observations(observations: Sequence[ToldObservation], judged_on: str, title: str = "") -> Table:
    """`judged_on` heads the date on which each is open, or was closed."""
    columns = [
        Column(Message("Observation"), is_prose=True),
        Column(Message("First raised"), "date"),
        Column(Message("Last raised"), "date"),
        Column(Message("Rating"), width=1.3, is_prose=True),
        Column(Message("What was found"), width=6, is_prose=True),
        Column(Message("Cause"), width=2.4, is_prose=True),
        Column(Message("Effect"), "money"),
        Column(Message("What that is"), width=2.4, is_prose=True),
        Column(Message("Source"), width=2.4, is_prose=True),
        Column(Message("Management's response"), width=4, is_prose=True),
        Column(judged_on, "date"),
        Column(Message("Why"), width=2.4, is_prose=True),
    ]
    return Table(columns, [_observation(observation) for observation in observations], title)


def _observation(told: ToldObservation) -> Row:
    responses = [
        sentences(given.response, particulars_of(given), OVERDUE if told.is_overdue(given) else None)
        for given in told.responses
    ]
    cells: list[Value] = [
        told.title,
        told.first_raised,
        told.last_raised,
        told.rating,
        " ".join(told.condition),
        told.cause,
        told.effect,
        told.effect_says,
        "; ".join(told.sources),
        sentences(*responses) or NO_RESPONSE,
        told.judged_on,
        told.standing,
    ]
    return Row(cells)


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
