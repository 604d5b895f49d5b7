"""The sections of a trend on one quarter: the average of each line of a form, and the daily figures behind it."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from almcheck.model.messages import Message, sentences
from almcheck.model.results.reviews import AveragedLine, Quarter
from almcheck.model.results.worksheets import Range
from almcheck.model.wording import listed, long_date
from almcheck.report.figures import Unit, short_date
from almcheck.report.labels import translatable
from almcheck.report.sections.worksheet_table import KINDS, figure_cell
from almcheck.report.table import Column, Formula, Row, Section, Table

# The index of the first day's column, in the table of days.
_FIRST_DAY = 4


def quarter_sections(quarter: Quarter, unit: Unit) -> list[Section]:
    said: list[str] = [translatable(quarter.says), Message("This quarter has {number}.", number=len(quarter.days))]
    if quarter.short_by:
        said.append(Message("With {number} missing, these averages are not the disclosure.", number=quarter.short_by))
    if quarter.absent:
        said.append(Message("There is none for {days}.", days=_in_spans(quarter.absent)))
    averages = Section(
        f"quarter-{quarter.ends}",
        Message("Average of the quarter: {day}", day=long_date(quarter.ends)),
        quarter.citation,
        [sentences(*said)],
        [_averages(quarter, unit)],
        sheet=f"Quarter ended {short_date(quarter.ends)}",
        new_page=True,
    )
    days = Section(
        f"quarter-{quarter.ends}-days",
        Message("Day by day"),
        tables=[_days(quarter, unit)],
        sheet=f"Days to {short_date(quarter.ends)}",
        workbook_only=True,
    )
    return [averages, days]


def _averages(quarter: Quarter, unit: Unit) -> Table:
    columns = [
        Column(Message("No."), "code", 0.6),
        Column(Message("Item"), width=6),
        Column(Message("Unweighted average"), "money", 1.6),
        Column(Message("Weighted average"), "money", 1.6),
    ]
    rows = []
    for line in quarter.lines:
        unweighted = figure_cell(line.unweighted, KINDS[line.kind], unit) if line.unweighted else None
        weighted = figure_cell(line.average, KINDS[line.kind], unit)
        rows.append(Row([line.number, line.label, unweighted, weighted], "total" if line.total else "plain"))
    note = Message(
        "Every line is the average of its own daily figures, so the ratio need not be that of the averages above it."
    )
    return Table(columns, rows, quarter.title, notes=[note])


def _days(quarter: Quarter, unit: Unit) -> Table:
    rows = []
    for line in quarter.lines:
        if line.unweighted:
            rows.append(_day_by_day(line, Message("Unweighted"), line.unweighted, line.daily_unweighted, unit))
        rows.append(_day_by_day(line, Message("Weighted"), line.average, line.daily, unit))
    columns = [
        Column(Message("No."), "code", 0.6),
        Column(Message("Item"), width=4),
        Column(Message("Basis"), width=1.2),
        Column(Message("Average"), "money"),
    ]
    columns += [Column(short_date(day), "money") for day in quarter.days]
    return Table(columns, rows)


def _day_by_day(line: AveragedLine, basis: str, average: Range, daily: Sequence[Range], unit: Unit) -> Row:
    key = f"{line.id} {basis}"
    kind = KINDS[line.kind]
    formula = Formula("AVERAGE({0}:{1})", [(key, _FIRST_DAY), (key, _FIRST_DAY + len(daily) - 1)])
    mean = replace(figure_cell(average, kind, unit), formula=formula)
    return Row([line.number, line.label, basis, mean, *(figure_cell(figure, kind, unit) for figure in daily)], key=key)


def _in_spans(days: Sequence[date]) -> str:
    """Days that follow one another are given as a span: "3 July 2026 or 10 July 2026 to 12 July 2026"."""
    spans: list[list[date]] = []
    for day in days:
        if spans and spans[-1][-1] + timedelta(days=1) == day:
            spans[-1].append(day)
        else:
            spans.append([day])
    said: list[str] = []
    for span in spans:
        if len(span) == 1:
            said.append(long_date(span[0]))
        else:
            said.append(Message("{first} to {last}", first=long_date(span[0]), last=long_date(span[-1])))
    return listed(said, "or")
