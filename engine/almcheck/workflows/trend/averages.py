"""A disclosure that is the simple average of a quarter's daily figures."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from statistics import fmean

from almcheck.model.results.base import paise, rupees
from almcheck.model.results.history import AveragedForm
from almcheck.model.results.reviews import AveragedLine, Quarter
from almcheck.model.results.worksheets import Number, Range, WorksheetLine
from almcheck.model.tenor import after
from almcheck.workflows.trend.runs import Opened


def quarters(runs: Sequence[Opened], form: AveragedForm) -> Iterator[Quarter]:
    """Each that has a run, unless the disclosure does not apply. A run in grave doubt, or without the table, is no
    observation."""
    for ends, members in groupby(runs, key=lambda one: _quarter_end(one.run.as_of)):
        sheets = [(one.run, sheet) for one in members if (sheet := one.results.worksheets.get(form.worksheet))]
        if not form.lines or all(sheet.applies is False for _, sheet in sheets):
            continue
        tables = {run.as_of: {line.id: line for line in sheet.lines} for run, sheet in sheets if run.reliable}
        tables = {day: lines for day, lines in tables.items() if lines.keys() >= set(form.lines)}
        first = after(ends, "3m", back=True) + timedelta(days=1)
        days = (first + timedelta(days=count) for count in range((ends - first).days + 1))
        named = (line.form for _, sheet in sheets for line in sheet.lines if line.id == form.lines[0])
        yield Quarter(
            ends=ends,
            title=next(named, None) or sheets[0][1].title,
            citation=form.citation,
            says=form.says,
            asked=form.observations,
            days=list(tables),
            short_by=max(form.observations - len(tables), 0),
            absent=[day for day in days if day not in tables],
            lines=[_line([lines[name] for lines in tables.values()]) for name in form.lines if tables],
        )


def _quarter_end(day: date) -> date:
    return after(date(day.year - 1, 12, 31), f"{-(day.month // -3) * 3}m")


def _line(daily: list[WorksheetLine]) -> AveragedLine:
    weighted, plain = [_ends(one) for one in daily], [_ends(one.unweighted or Range()) for one in daily]
    has_both, last = any(one.unweighted for one in daily), daily[-1]
    return AveragedLine(
        **last.model_dump(include={"id", "number", "label", "kind", "total"}),
        average=_average(weighted),
        daily=weighted,
        unweighted=_average(plain) if has_both else None,
        daily_unweighted=plain if has_both else [],
    )


def _ends(figure: Range) -> Range:
    low, high = (figure.low, figure.high) if figure.value is None else (figure.value, figure.value)
    return Range(value=figure.value, low=low, high=high, missing=figure.missing)


def _average(daily: list[Range]) -> Range:
    """Of ranges, the average of each end."""
    value, low, high = (_mean([getattr(one, name) for one in daily]) for name in ("value", "low", "high"))
    return Range(value=value, low=low, high=high, missing=list(dict.fromkeys(n for one in daily for n in one.missing)))


def _mean(figures: list[Number | None]) -> Number | None:
    known = [one for one in figures if one is not None]
    if len(known) < len(figures):
        return None
    money = [paise(one) for one in known if isinstance(one, Decimal)]
    return rupees(Decimal(sum(money)) / len(money)) if len(money) == len(known) else fmean(map(float, known))
