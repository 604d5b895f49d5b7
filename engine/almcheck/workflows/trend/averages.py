"""Works out a disclosure that is the simple average of a quarter's daily figures, such as the LCR's. `trend` calls it.

Each run is one day's observation, unless its data is in grave doubt or it lacks the worksheet's lines.
"""

import math
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from statistics import fmean

from almcheck.model.results.base import paise, rupees
from almcheck.model.results.history import AveragedForm
from almcheck.model.results.reviews import AveragedLine, Quarter, Run
from almcheck.model.results.worksheets import Number, Range, Worksheet, WorksheetLine
from almcheck.model.tenor import after
from almcheck.workflows.trend.runs import Opened

_MONTHS_IN_A_QUARTER = 3


def quarters(runs: Sequence[Opened], form: AveragedForm) -> Iterator[Quarter]:
    """Each quarter that has several runs, unless the disclosure does not apply in it. `runs` are in order of date."""
    if not form.lines:
        return
    for ends, of_quarter in groupby(runs, key=lambda opened: _quarter_end(opened.run.as_of)):
        sheets = [
            (opened.run, opened.results.worksheets[form.worksheet])
            for opened in of_quarter
            if form.worksheet in opened.results.worksheets
        ]
        if len(sheets) >= _fewest(form) and any(sheet.applies is not False for _, sheet in sheets):
            yield _quarter(ends, sheets, form)


def _fewest(form: AveragedForm) -> int:
    """One figure is no average, unless the form asks for no more."""
    return 1 if form.observations == 1 else 2


def _quarter(ends: date, sheets: list[tuple[Run, Worksheet]], form: AveragedForm) -> Quarter:
    # For each day that counts, its lines by id.
    observed: dict[date, dict[str, WorksheetLine]] = {}
    for run, sheet in sheets:
        lines = {line.id: line for line in sheet.lines}
        if run.reliable and all(line_id in lines for line_id in form.lines):
            observed[run.as_of] = lines
    averaged = []
    if len(observed) >= _fewest(form):
        averaged = [_averaged_line([lines[line_id] for lines in observed.values()]) for line_id in form.lines]
    return Quarter(
        ends=ends,
        title=_title([sheet for _, sheet in sheets], form),
        citation=form.citation,
        says=form.says,
        asked=form.observations,
        days=list(observed),
        short_by=max(form.observations - len(observed), 0),
        absent=[day for day in _days_of_quarter(ends) if day not in observed],
        lines=averaged,
    )


def _title(sheets: list[Worksheet], form: AveragedForm) -> str:
    """The name of the form that the first averaged line opens, or else the worksheet's own title."""
    form_names = (line.form for sheet in sheets for line in sheet.lines if line.id == form.lines[0])
    return next(form_names, None) or sheets[0].title


def _quarter_end(day: date) -> date:
    last_month = math.ceil(day.month / _MONTHS_IN_A_QUARTER) * _MONTHS_IN_A_QUARTER
    return after(date(day.year - 1, 12, 31), f"{last_month}m")


def _days_of_quarter(ends: date) -> list[date]:
    previous_end = after(ends, f"{_MONTHS_IN_A_QUARTER}m", back=True)
    length = (ends - previous_end).days
    return [previous_end + timedelta(days=number) for number in range(1, length + 1)]


def _averaged_line(daily: list[WorksheetLine]) -> AveragedLine:
    """`daily` is one line, day by day. Some lines have an amount before their factor too, which is `unweighted`."""
    weighted = [_with_both_ends(line) for line in daily]
    unweighted = []
    if any(line.unweighted for line in daily):
        unweighted = [_with_both_ends(line.unweighted or Range()) for line in daily]
    last = daily[-1]
    return AveragedLine(
        id=last.id,
        number=last.number,
        label=last.label,
        kind=last.kind,
        total=last.total,
        average=_average(weighted),
        daily=weighted,
        unweighted=_average(unweighted) if unweighted else None,
        daily_unweighted=unweighted,
    )


def _with_both_ends(figure: Range) -> Range:
    """An exact figure is its own low and high end."""
    if figure.value is None:
        return Range(low=figure.low, high=figure.high, missing=figure.missing)
    return Range(value=figure.value, low=figure.value, high=figure.value, missing=figure.missing)


def _average(daily: list[Range]) -> Range:
    """Of ranges, the average of each end."""
    return Range(
        value=_mean([figure.value for figure in daily]),
        low=_mean([figure.low for figure in daily]),
        high=_mean([figure.high for figure in daily]),
        missing=list(dict.fromkeys(name for figure in daily for name in figure.missing)),
    )


def _mean(figures: list[Number | None]) -> Number | None:
    """None if any day's figure is not known. Money is rounded to the paisa."""
    known = [figure for figure in figures if figure is not None]
    if len(known) < len(figures):
        return None
    money = [paise(figure) for figure in known if isinstance(figure, Decimal)]
    if len(money) == len(known):
        return rupees(Decimal(sum(money)) / len(money))
    return fmean(map(float, known))
