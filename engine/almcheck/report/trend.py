"""The sections of a trend: each limit through time, jumps at a period's end, and a quarter's averages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby

from almcheck.model.results.reviews import AveragedLine, LimitTrend, Quarter, Reading, Trend
from almcheck.model.results.worksheets import Kind, Number, Range
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.figures import Unit, places_to_tell, shown, unit_of
from almcheck.report.front import Cover
from almcheck.report.sections.worksheets import KINDS, figure_cell
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart
from almcheck.report.verdict import findings, headline

_SCOPE = "It shows the runs that were given, as they were written. It says nothing of the days between them."
_ACROSS, _PANELS, _DATES_ACROSS, _MOST_DATES, _MOST_DOTS = 3, 9, 6, 12, 31
_KEY = (
    "A dot is a run, in the colour of its verdict; among many runs, only those that did not pass have one. "
    "A bar is a figure that is known only as a range. The red line is the limit."
)


def cover(trend: Trend) -> Cover:
    sizes = [abs(one.headroom) for limit in trend.limits for one in limit.readings if one.headroom]
    results, unit = trend.as_results(), unit_of(max(sizes, default=Decimal(0)))
    return Cover("Limits through time", unit, _SCOPE, headline(results), findings(results))


def in_words(figure: Range, kind: Kind) -> str:
    cell, unit = figure_cell(figure, KINDS[kind], unit_of(Decimal(1))), unit_of(abs(Decimal(figure.low or 0)))
    return shown(cell.value, cell.kind or "text", unit, with_unit=True)


def sections(trend: Trend) -> list[Section]:
    unit = cover(trend).unit
    found = [*_limits(trend, unit), _jumps(trend, unit)] if trend.limits else []
    return [*found, *(section for one in trend.quarters for section in _quarter(one, unit)), _runs(trend)]


def _limits(trend: Trend, unit: Unit) -> list[Section]:
    panels = [panel for limit in trend.limits if (panel := _panel(limit, unit))]
    charts = [
        TimeChart("Each limit, run by run", panels[at : at + _PANELS], _ACROSS) for at in range(0, len(panels), _PANELS)
    ]
    days = [run.as_of for run in trend.runs]
    said = f"{counted(len(days), 'run')}, from {long_date(days[0])} to {long_date(days[-1])}."
    notes = ["Headroom is the amount left before the limit; a negative figure is the amount past it."]
    if len(days) > _MOST_DATES:
        days = [list(month)[-1] for _, month in groupby(days, key=lambda day: (day.year, day.month))][-_MOST_DATES:]
        notes.append(f"These are the last runs of each month, for up to {_MOST_DATES}. The workbook has every run.")
    blocks = [days[at : at + _DATES_ACROSS] for at in range(0, len(days), _DATES_ACROSS)]
    by_date = [_by_date(trend, block, unit, notes if block is blocks[-1] else []) for block in blocks]
    return [
        Section("limits-in-brief", "Every limit", None, [said], [_in_brief(trend, unit)]),
        Section("charts", "Charts", None, [_KEY], [], "Every limit", charts),
        Section("by-date", "Figures and headroom by date", tables=by_date, new_page=True),
        Section("readings", "Every reading", tables=[_readings(trend, unit)], workbook_only=True),
    ]


def _figure(reading: Reading, kind: Kind, unit: Unit) -> Cell:
    if (reading.low, reading.high) == (None, None):
        return Cell(None)
    places = places_to_tell(reading.value, reading.limit)
    return replace(figure_cell(reading, KINDS[kind], unit), places=places, alert=reading.status == "breach")


def _in_brief(trend: Trend, unit: Unit) -> Table:
    rows = []
    for limit in trend.limits:
        first, last = limit.readings[0], limit.readings[-1]
        spare = [(one.headroom, one.as_of) for one in limit.readings if one.headroom is not None]
        least, on = min(spare, default=(None, None))
        bound = next((one.limit for one in reversed(limit.readings) if one.limit is not None), None)
        changed = len({float(one.limit) for one in limit.readings if one.limit is not None}) > 1
        rows.append(
            Row(
                [
                    Cell(limit.title, note="The limit itself changed. This is the latest." if changed else None),
                    Cell(bound, KINDS[limit.kind]),
                    *(_figure(one, limit.kind, unit) for one in (first, last)),
                    last.status,
                    Cell(len(limit.breaches) or None, alert=bool(limit.breaches)),
                    Cell(least, alert=least is not None and least < 0),
                    on,
                ]
            )
        )
    columns = [
        Column("Check", width=6),
        *(Column(title, "number", 1.4) for title in ("Limit", "First", "Latest")),
        Column("Verdict", "status", 1.3),
        Column("Breaches", "count"),
        Column("Least headroom", "money", 1.2),
        Column("Date", "date", 1.3),
    ]
    return Table(columns, rows, longest=len(rows))


def _panel(limit: LimitTrend, unit: Unit) -> Panel | None:
    def number(figure: Number | None) -> float | None:
        return None if figure is None else float(figure)

    spare = [one.headroom for one in limit.readings if one.headroom is not None]
    if all((one.low, one.high) == (None, None) for one in limit.readings):
        points = [Point(one.as_of, number(one.headroom), number(one.headroom), one.status) for one in limit.readings]
        return Panel([Series("Headroom", points)], "money", limit.title) if spare else None
    few = len(limit.readings) <= _MOST_DOTS
    values = [
        Point(one.as_of, number(one.low), number(one.high), one.status if few or one.status != "pass" else None)
        for one in limit.readings
    ]
    bounds = [Point(one.as_of, number(one.limit), number(one.limit)) for one in limit.readings]
    note = f"Least headroom: {shown(min(spare), 'money', unit, with_unit=True)}" if spare else ""
    series = [Series("", bounds, "breach"), Series("", values)]
    return Panel(series, KINDS[limit.kind], limit.title, note, from_zero=False)


def _by_date(trend: Trend, days: list[date], unit: Unit, notes: list[str]) -> Table:
    columns, rows = [Column("Check", width=5)], []
    for day in days:
        group = shown(day, "date", unit)
        columns += [Column("Value", "number", 1.25, group=group), Column("Headroom", "money", 1.1, group=group)]
    for limit in trend.limits:
        cells = [Cell(limit.title)]
        for one in (one for one in limit.readings if one.as_of in days):
            unknown = "Not evaluated" if one.status in ("not_evaluated", None) else None
            spare = Cell(unknown, "text") if unknown else Cell(one.headroom, alert=one.status == "breach")
            cells += [_figure(one, limit.kind, unit), spare]
        rows.append(Row(cells))
    return Table(columns, rows, notes=notes, longest=len(rows))


def _readings(trend: Trend, unit: Unit) -> Table:
    rows = []
    for limit in trend.limits:
        keys = [f"{limit.id} {one.as_of}" for one in limit.readings]
        for at, (key, one) in enumerate(zip(keys, limit.readings, strict=True)):
            earlier = limit.readings[at - 1].headroom if at else None
            gained = None if one.headroom is None or earlier is None else one.headroom - earlier
            change = Cell(gained, formula=Formula("{0}-{1}", [(key, 5), (keys[at - 1], 5)]))
            figures = [_figure(one, limit.kind, unit), Cell(one.limit, KINDS[limit.kind]), one.headroom, change]
            rows.append(Row([limit.id, limit.title, one.as_of, *figures, one.status], key=key))
    columns = [Column("Id", "code", 3), Column("Check", width=5), Column("Date", "date")]
    columns += [Column("Value", "number"), Column("Limit", "number"), Column("Headroom", "money")]
    return Table([*columns, Column("Change", "money"), Column("Verdict", "status")], rows)


def _jumps(trend: Trend, unit: Unit) -> Section:
    rows = []
    for limit in trend.limits:
        reading = {one.as_of: one for one in limit.readings}
        for jump in limit.jumps:
            figures = (_figure(reading[day], limit.kind, unit) for day in (jump.before, jump.on, jump.after))
            rows.append(Row([limit.title, jump.on, *figures, "Better" if jump.flatters else "Worse"]))
    columns = [Column("Check", width=5), Column("Date", "date", 1.2)]
    columns += [Column(title, "number", 1.3) for title in ("Before", "At the period's end", "After")]
    if trend.period_ends:
        said = f"Period ends with a run on either side: {listed(map(long_date, trend.period_ends))}."
        said += " A jump for the better is flagged; it may have an honest cause." if rows else " No figure jumped."
    else:
        said = "No jump can show without a run at a period's end, and one from inside a period on each side of it."
    table = Table([*columns, Column("Direction", width=1)], rows)
    return Section(
        "jumps", "Jumps at a period's end", trend.method.citation, [trend.method.says, said], [table], "Jumps"
    )


def _quarter(quarter: Quarter, unit: Unit) -> list[Section]:
    ends = shown(quarter.ends, "date", unit)
    said = f"{quarter.says} This quarter has {len(quarter.days)}."
    said += f" With {quarter.short_by} missing, these averages are not the disclosure." if quarter.short_by else ""
    said += f" There is none for {_spans(quarter.absent)}." if quarter.absent else ""
    columns = [Column("No.", "code", 0.6), Column("Item", width=6)]
    columns += [Column(title, "money", 1.6) for title in ("Unweighted average", "Weighted average")]
    rows = [
        Row(
            [
                one.number,
                one.label,
                *(
                    figure_cell(figure, KINDS[one.kind], unit) if figure else None
                    for figure in (one.unweighted, one.average)
                ),
            ],
            "total" if one.total else "plain",
        )
        for one in quarter.lines
    ]
    note = "Every line is the average of its own daily figures, so the ratio need not be that of the averages above it."
    name, sheet = f"quarter-{quarter.ends}", f"Quarter ended {ends}"
    table = Table(columns, rows, quarter.title, notes=[note])
    return [
        Section(
            name, f"Average of the quarter: {quarter.ends}", quarter.citation, [said], [table], sheet, new_page=True
        ),
        Section(
            f"{name}-days", "Day by day", tables=[_days(quarter, unit)], sheet=f"Days to {ends}", workbook_only=True
        ),
    ]


def _days(quarter: Quarter, unit: Unit) -> Table:
    def rows(line: AveragedLine, basis: str, average: Range, daily: Sequence[Range]) -> Iterator[Row]:
        key, kind = f"{line.id} {basis}", KINDS[line.kind]
        formula = Formula("AVERAGE({0}:{1})", [(key, 4), (key, 3 + len(daily))])
        mean = replace(figure_cell(average, kind, unit), formula=formula)
        yield Row([line.number, line.label, basis, mean, *(figure_cell(one, kind, unit) for one in daily)], key=key)

    found: list[Row] = []
    for line in quarter.lines:
        found += rows(line, "Unweighted", line.unweighted, line.daily_unweighted) if line.unweighted else ()
        found += rows(line, "Weighted", line.average, line.daily)
    columns = [
        Column("No.", "code", 0.6),
        Column("Item", width=4),
        Column("Basis", width=1.2),
        Column("Average", "money"),
    ]
    return Table([*columns, *(Column(shown(day, "date", unit), "money") for day in quarter.days)], found)


def _spans(days: Sequence[date]) -> str:
    runs = [[day for _, day in run] for _, run in groupby(enumerate(days), key=lambda one: one[1] - timedelta(one[0]))]
    return listed((" to ".join(dict.fromkeys(map(long_date, (run[0], run[-1])))) for run in runs), "or")


def _runs(trend: Trend) -> Section:
    columns = [Column("Date", "date", 1.1), Column("File", "code", 3), Column("Rulebook", "code", 1.6)]
    columns += [Column("Verdict", "status", 1.3), Column("SHA-256", "code", 4.8)]
    pairs = zip(trend.runs, trend.inputs, strict=True)
    rows = [Row([run.as_of, run.file, run.rulebook, run.verdict, file.sha256]) for run, file in pairs]
    return Section("runs", "The runs", tables=[Table(columns, rows, longest=100)])
