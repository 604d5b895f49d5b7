"""The cover and the sections of a trend: each limit through time, and jumps at a period's end.

The trend's workflow and the page call this. A quarter's averages are in `sections/quarters`.
"""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results.reviews import LimitTrend, Reading, Trend
from almcheck.model.results.worksheets import Kind, Number, Range
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.figures import RUPEES, Unit, places_to_tell, short_date, shown, unit_of
from almcheck.report.front import Cover
from almcheck.report.labels import translatable
from almcheck.report.sections.checks import WHAT_HEADROOM_IS
from almcheck.report.sections.quarters import quarter_sections
from almcheck.report.sections.worksheet_table import KINDS, figure_cell
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart, Value
from almcheck.report.verdict import findings, headline

_SCOPE = Message("It shows the runs that were given, as they were written. It says nothing of the days between them.")
_HOW_TO_READ_CHARTS = Message(
    "A dot is a run, in the colour of its verdict; among many runs, only those that did not pass have one. A bar is a "
    "figure that is known only as a range. The red line is the limit."
)
_PANELS_ACROSS = 3
_PANELS_TO_A_CHART = 9
_DATES_TO_A_TABLE = 6
_MOST_DATES = 12
# With more runs than this, a pass has no dot.
_MOST_DOTS = 31
# The index of the column of headroom, in the table of every reading.
_HEADROOM_COLUMN = 5


def cover(trend: Trend) -> Cover:
    sizes = [abs(reading.headroom) for limit in trend.limits for reading in limit.readings if reading.headroom]
    unit = unit_of(max(sizes, default=Decimal(0)))
    results = trend.as_results()
    return Cover(Message("Limits through time"), unit, _SCOPE, headline(results), findings(results))


def in_words(figure: Range, kind: Kind) -> str:
    """A reading as it stands in a sentence. An exact amount takes the unit that suits it, and a range is in rupees."""
    cell = figure_cell(figure, KINDS[kind], RUPEES)
    unit = unit_of(abs(Decimal(figure.low or 0)))
    return shown(cell.value, cell.kind or "text", unit, with_unit=True)


def sections(trend: Trend) -> list[Section]:
    unit = cover(trend).unit
    built = []
    if trend.limits:
        built += [*_limits(trend, unit), _jumps(trend, unit)]
    for quarter in trend.quarters:
        if quarter.lines:
            built += quarter_sections(quarter, unit)
    return [*built, _runs(trend)]


def _limits(trend: Trend, unit: Unit) -> list[Section]:
    panels = [panel for limit in trend.limits if (panel := _panel(limit, unit))]
    charts = [
        TimeChart(Message("Each limit, run by run"), panels[start : start + _PANELS_TO_A_CHART], _PANELS_ACROSS)
        for start in range(0, len(panels), _PANELS_TO_A_CHART)
    ]
    days = [run.as_of for run in trend.runs]
    says = Message(
        "{runs}, from {first} to {last}.",
        runs=counted(len(days), "run"),
        first=long_date(days[0]),
        last=long_date(days[-1]),
    )
    in_charts = Section(
        "charts", Message("Charts"), paragraphs=[_HOW_TO_READ_CHARTS], sheet="Every limit", charts=charts
    )
    return [
        Section("limits-in-brief", Message("Every limit"), paragraphs=[says], tables=[_in_brief(trend, unit)]),
        *([in_charts] if charts else []),
        Section(
            "by-date", Message("Figures and headroom by date"), tables=_tables_by_date(trend, days, unit), new_page=True
        ),
        Section("readings", Message("Every reading"), tables=[_readings(trend, unit)], workbook_only=True),
    ]


def _has_figure(reading: Reading) -> bool:
    return reading.low is not None or reading.high is not None


def _figure(reading: Reading, kind: Kind, unit: Unit) -> Cell:
    if not _has_figure(reading):
        return Cell(None)
    places = places_to_tell(reading.value, reading.limit)
    return replace(figure_cell(reading, KINDS[kind], unit), places=places, alert=reading.status == "breach")


def _in_brief(trend: Trend, unit: Unit) -> Table:
    rows = []
    for limit in trend.limits:
        headrooms = [(reading.headroom, reading.as_of) for reading in limit.readings if reading.headroom is not None]
        least_headroom, day_of_least = min(headrooms, default=(None, None))
        bounds = [reading.limit for reading in limit.readings if reading.limit is not None]
        has_changed = len(set(map(float, bounds))) > 1
        cells: list[Value | Cell] = [
            Cell(limit.title, note=Message("The limit itself changed. This is the latest.") if has_changed else None),
            Cell(bounds[-1] if bounds else None, KINDS[limit.kind]),
            _figure(limit.readings[0], limit.kind, unit),
            _figure(limit.readings[-1], limit.kind, unit),
            limit.readings[-1].verdict,
            Cell(len(limit.breaches) or None, alert=bool(limit.breaches)),
            Cell(least_headroom, alert=least_headroom is not None and least_headroom < 0),
            day_of_least,
        ]
        rows.append(Row(cells))
    columns = [
        Column(Message("Check"), width=6),
        Column(Message("Limit"), "number", 1.4),
        Column(Message("First"), "number", 1.4),
        Column(Message("Latest"), "number", 1.4),
        Column(Message("Verdict"), "status", 1.3),
        Column(Message("Breaches"), "count"),
        Column(Message("Least headroom"), "money", 1.2),
        Column(Message("Date"), "date", 1.3),
    ]
    return Table(columns, rows, longest=len(rows))


def _point(day: date, low: Number | None, high: Number | None, tone: str | None = None) -> Point:
    return Point(day, None if low is None else float(low), None if high is None else float(high), tone)


def _panel(limit: LimitTrend, unit: Unit) -> Panel | None:
    """The limit's figure against its bound. A limit without a figure shows its headroom instead.

    There is none where it would be empty: with only one figure, or with nil against a limit of nil throughout.
    """
    readings = limit.readings
    headrooms = [reading.headroom for reading in readings if reading.headroom is not None]
    if not any(map(_has_figure, readings)):
        points = [_point(reading.as_of, reading.headroom, reading.headroom, reading.status) for reading in readings]
        return Panel([Series("Headroom", points)], "money", limit.title) if len(headrooms) > 1 else None
    is_all_nil = not any(reading.low or reading.high or reading.limit for reading in readings)
    if sum(map(_has_figure, readings)) == 1 or is_all_nil:
        return None
    figures = []
    for reading in readings:
        has_dot = len(readings) <= _MOST_DOTS or reading.status != "pass"
        figures.append(_point(reading.as_of, reading.low, reading.high, reading.status if has_dot else None))
    bounds = [_point(reading.as_of, reading.limit, reading.limit) for reading in readings]
    note = f"Least headroom: {shown(min(headrooms), 'money', unit, with_unit=True)}" if headrooms else ""
    series = [Series("", bounds, "breach"), Series("", figures)]
    return Panel(series, KINDS[limit.kind], limit.title, note, from_zero=False)


def _tables_by_date(trend: Trend, days: list[date], unit: Unit) -> list[Table]:
    notes = [WHAT_HEADROOM_IS]
    if len(days) > _MOST_DATES:
        last_of_each_month = {(day.year, day.month): day for day in days}
        days = list(last_of_each_month.values())[-_MOST_DATES:]
        notes.append(
            Message(
                "These are the last runs of each month, for up to {months}. The workbook has every run.",
                months=_MOST_DATES,
            )
        )
    starts = range(0, len(days), _DATES_TO_A_TABLE)
    tables = [_by_date(trend, days[start : start + _DATES_TO_A_TABLE], unit) for start in starts]
    tables[-1] = replace(tables[-1], notes=notes)
    return tables


def _by_date(trend: Trend, days: list[date], unit: Unit) -> Table:
    columns = [Column(Message("Check"), width=5)]
    for group in map(short_date, days):
        columns += [
            Column(Message("Value"), "number", 1.25, group=group),
            Column(Message("Headroom"), "money", 1.1, group=group),
        ]
    rows = []
    for limit in trend.limits:
        cells = [Cell(limit.title)]
        for reading in limit.readings:
            if reading.as_of in days:
                cells += [_figure(reading, limit.kind, unit), _headroom(reading)]
        rows.append(Row(cells))
    return Table(columns, rows, longest=len(rows))


def _headroom(reading: Reading) -> Cell:
    if reading.status in ("not_evaluated", None):
        return Cell(Message("Not evaluated"), "text")
    return Cell(reading.headroom, alert=reading.status == "breach")


def _readings(trend: Trend, unit: Unit) -> Table:
    rows = []
    for limit in trend.limits:
        earlier = None
        for reading in limit.readings:
            key = f"{limit.id} {reading.as_of}"
            change = Cell(None)
            if earlier and earlier.headroom is not None and reading.headroom is not None:
                places = [(key, _HEADROOM_COLUMN), (f"{limit.id} {earlier.as_of}", _HEADROOM_COLUMN)]
                change = Cell(reading.headroom - earlier.headroom, formula=Formula("{0}-{1}", places))
            figure = _figure(reading, limit.kind, unit)
            bound = Cell(reading.limit, KINDS[limit.kind])
            rows.append(
                Row(
                    [limit.id, limit.title, reading.as_of, figure, bound, reading.headroom, change, reading.verdict],
                    key=key,
                )
            )
            earlier = reading
    columns = [
        Column(Message("Id"), "code", 3),
        Column(Message("Check"), width=5),
        Column(Message("Date"), "date"),
        Column(Message("Value"), "number"),
        Column(Message("Limit"), "number"),
        Column(Message("Headroom"), "money"),
        Column(Message("Change"), "money"),
        Column(Message("Verdict"), "status"),
    ]
    return Table(columns, rows)


def _jumps(trend: Trend, unit: Unit) -> Section:
    rows = []
    for limit in trend.limits:
        readings = {reading.as_of: reading for reading in limit.readings}
        for jump in limit.jumps:
            figures = [_figure(readings[day], limit.kind, unit) for day in (jump.before, jump.on, jump.after)]
            rows.append(Row([limit.title, jump.on, *figures, Message("Better") if jump.flatters else Message("Worse")]))
    columns = [
        Column(Message("Check"), width=5),
        Column(Message("Date"), "date", 1.2),
        Column(Message("Before"), "number", 1.3),
        Column(Message("At the period's end"), "number", 1.3),
        Column(Message("After"), "number", 1.3),
        Column(Message("Direction"), width=1),
    ]
    paragraphs = [translatable(trend.method.says), _about_jumps(trend, has_jumps=bool(rows))]
    return Section(
        "jumps", Message("Jumps at a period's end"), trend.method.citation, paragraphs, [Table(columns, rows)], "Jumps"
    )


def _about_jumps(trend: Trend, *, has_jumps: bool) -> str:
    if not trend.period_ends:
        return Message(
            "No jump can show without a run at a period's end, and one from inside a period on each side of it."
        )
    tested = Message("Period ends with a run on either side: {days}.", days=listed(map(long_date, trend.period_ends)))
    if has_jumps:
        return sentences(tested, Message("A jump for the better is flagged; it may have an honest cause."))
    return sentences(tested, Message("No figure jumped."))


def _runs(trend: Trend) -> Section:
    columns = [
        Column(Message("Date"), "date", 1.1),
        Column(Message("File"), "code", 3),
        Column(Message("Rulebook"), "code", 1.6),
        Column(Message("Verdict"), "status", 1.3),
        Column(Message("SHA-256"), "code", 4.8),
    ]
    pairs = zip(trend.runs, trend.inputs, strict=True)
    rows = [Row([run.as_of, run.file, run.rulebook, run.verdict, file.sha256]) for run, file in pairs]
    return Section("runs", Message("The runs"), tables=[Table(columns, rows, longest=100)])
