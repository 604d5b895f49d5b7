"""Lines through time, in one panel or in several side by side."""

import math
import textwrap
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from itertools import groupby

from almcheck.model.wording import grouped
from almcheck.report.drawing import WIDTH, Drawing, round_step
from almcheck.report.figures import MINUS, Unit, shown
from almcheck.report.table import Panel, Series, TimeChart

_AXIS, _CAPTION, _DATES, _BETWEEN, _LETTER = 56, 34, 28, 22, 5.3
_ROOM_FOR_A_DATE = 75


def draw_panels(chart: TimeChart, unit: Unit) -> Drawing:
    width, plot = (WIDTH - _BETWEEN * (chart.across - 1)) / chart.across, 150 if chart.across == 1 else 84
    pitch = _CAPTION + plot + _DATES
    drawing = Drawing(chart.title, pitch * math.ceil(len(chart.panels) / chart.across))
    for at, panel in enumerate(chart.panels):
        row, column = divmod(at, chart.across)
        _panel(drawing, panel, unit, (column * (width + _BETWEEN), row * pitch, width, plot))
    return drawing


def _panel(drawing: Drawing, panel: Panel, unit: Unit, box: tuple[float, float, float, float]) -> None:
    left, top, width, plot = box
    right, floor = left + width, top + _CAPTION + plot
    if panel.caption:
        drawing.text(left, top + 10, textwrap.shorten(panel.caption, int(width / 4.7), placeholder="…"), "start")
    if under := " · ".join(filter(None, [unit.name * (panel.kind == "money"), panel.note])):
        drawing.text(left, top + 23, under, "start", "soft")
    _legend(drawing, panel, right, top + 23)
    days = sorted({point.day for one in panel.series for point in one.points})
    first, span = days[0], max((days[-1] - days[0]).days, 1)

    def x(day: date) -> float:
        return left + _AXIS + 6 + (width - _AXIS - 12) * (day - first).days / span

    y = _axis(drawing, panel, unit, (left + _AXIS, right, floor, plot))
    reached = -math.inf
    for day in days:
        if day == days[-1] or reached + 1.3 * _ROOM_FOR_A_DATE <= x(day) <= x(days[-1]) - 1.3 * _ROOM_FOR_A_DATE:
            anchor, reached = "end" if day == days[-1] else "start" if day == first else "middle", x(day)
            drawing.text(x(day), floor + 14, shown(day, "date", unit), anchor, "soft")
            drawing.line([(x(day), floor), (x(day), floor + 4)], "soft", 0.7)
    for series in panel.series:
        _series(drawing, series, x, y, (floor, floor - plot))


def _legend(drawing: Drawing, panel: Panel, right: float, baseline: float) -> None:
    named = [one for one in panel.series if one.label]
    for series in reversed(named):
        words = textwrap.shorten(series.label, max(140 // len(named), 12), placeholder="…")
        right -= _LETTER * len(words)
        drawing.text(right, baseline, words, "start", "soft")
        drawing.line([(right - 20, baseline - 3), (right - 4, baseline - 3)], series.tone, 1.6)
        right -= 28


def _axis(
    drawing: Drawing, panel: Panel, unit: Unit, frame: tuple[float, float, float, float]
) -> Callable[[float], float]:
    left, right, floor, plot = frame
    scale = unit.rupees if panel.kind == "money" else 1
    ends = (end for one in panel.series for point in one.points for end in (point.low, point.high))
    values = [end / scale for end in ends if end is not None] + [0.0] * panel.from_zero or [0.0]
    step = round_step(max(max(values) - min(values), abs(values[0]) / 50, 0.02) / (4 if plot > 100 else 3))
    lowest = math.floor(min(values) / step)
    highest = max(math.ceil(max(values) / step), lowest + 1)

    def y(value: float) -> float:
        return floor - plot * (value / scale / step - lowest) / (highest - lowest)

    for tick in range(lowest, highest + 1):
        at = y(tick * step * scale)
        drawing.line([(left, at), (right, at)], "rule" if tick else "soft", 0.7)
        figure = grouped(Decimal(tick * step), max(0, -math.floor(math.log10(step)))).replace("-", MINUS)
        drawing.text(left - 6, at + 3.5, figure + "%" * (panel.kind == "percent"), "end", "soft")
    return y


def _series(
    drawing: Drawing,
    series: Series,
    x: Callable[[date], float],
    y: Callable[[float], float],
    edges: tuple[float, float],
) -> None:
    for is_exact, run in groupby(series.points, key=lambda point: point.low is not None and point.low == point.high):
        points = list(run)
        if is_exact:
            places = [(x(point.day), y(point.low or 0)) for point in points]
            alone = [(places[0][0] - 3, places[0][1]), (places[0][0] + 3, places[0][1])]
            drawing.line(places if places[1:] else alone, series.tone, 1.3)
            marked = ((place, point.tone) for place, point in zip(places, points, strict=True) if point.tone)
            drawing.dots += [(round(place[0], 1), round(place[1], 1), tone) for place, tone in marked]
            continue
        for point in (one for one in points if (one.low, one.high) != (None, None)):
            low, high = (
                edge if end is None else y(end) for end, edge in zip((point.low, point.high), edges, strict=True)
            )
            drawing.box(x(point.day) - 2.5, low + 1, x(point.day) + 2.5, high - 1, point.tone or series.tone)
