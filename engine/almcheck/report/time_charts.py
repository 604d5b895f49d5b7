"""Draws lines through time, in one panel or in several side by side. `charts.draw` calls this.

Lengths are in the units of a drawing that is 1,000 wide, and y grows downwards.
"""

import math
import textwrap
from collections.abc import Callable
from datetime import date
from itertools import groupby
from typing import NamedTuple

from almcheck.report.drawing import WIDTH, Drawing, round_step, tick_label
from almcheck.report.figures import Unit, short_date
from almcheck.report.table import Panel, Point, TimeChart

# The room around a panel's plot: for the figures at its left, the caption above, the dates below, and the next panel.
_AXIS_WIDTH = 56
_CAPTION_HEIGHT = 34
_DATES_HEIGHT = 28
_BETWEEN_PANELS = 22
_TALL_PLOT = 150
_SHORT_PLOT = 84
_LETTER_WIDTH = 5.3
_BETWEEN_DATES = 97.5


class _Frame(NamedTuple):
    """Where one panel stands."""

    left: float
    top: float
    width: float
    plot_height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def floor(self) -> float:
        return self.top + _CAPTION_HEIGHT + self.plot_height


def draw_panels(chart: TimeChart, unit: Unit) -> Drawing:
    width = (WIDTH - _BETWEEN_PANELS * (chart.across - 1)) / chart.across
    plot_height = _TALL_PLOT if chart.across == 1 else _SHORT_PLOT
    height = _CAPTION_HEIGHT + plot_height + _DATES_HEIGHT
    drawing = Drawing(chart.title, height * math.ceil(len(chart.panels) / chart.across))
    for index, panel in enumerate(chart.panels):
        row, column = divmod(index, chart.across)
        _panel(drawing, panel, unit, _Frame(column * (width + _BETWEEN_PANELS), row * height, width, plot_height))
    return drawing


def _panel(drawing: Drawing, panel: Panel, unit: Unit, frame: _Frame) -> None:
    if panel.caption:
        caption = textwrap.shorten(panel.caption, int(frame.width / 4.7), placeholder="…")
        drawing.text(frame.left, frame.top + 10, caption, "start")
    unit_name = unit.name if panel.kind == "money" else ""
    if second_line := " · ".join(filter(None, [unit_name, panel.note])):
        drawing.text(frame.left, frame.top + 23, second_line, "start", "soft")
    _legend(drawing, panel, frame.right, frame.top + 23)
    y_of = _value_axis(drawing, panel, unit, frame)
    x_of = _date_axis(drawing, panel, frame)
    for series in panel.series:
        for is_exact, points in groupby(series.points, key=_is_exact):
            if is_exact:
                _line(drawing, list(points), series.tone, x_of, y_of)
            else:
                _ranges(drawing, list(points), series.tone, x_of, y_of, frame)


def _legend(drawing: Drawing, panel: Panel, right: float, baseline: float) -> None:
    """Written from the right, so that it ends at the panel's edge."""
    named = [series for series in panel.series if series.label]
    for series in reversed(named):
        words = textwrap.shorten(series.label, max(140 // len(named), 12), placeholder="…")
        right -= _LETTER_WIDTH * len(words)
        drawing.text(right, baseline, words, "start", "soft")
        drawing.line([(right - 20, baseline - 3), (right - 4, baseline - 3)], series.tone, 1.6)
        right -= 28


def _date_axis(drawing: Drawing, panel: Panel, frame: _Frame) -> Callable[[date], float]:
    """Writes the last date and as many others as have room, and gives the function that finds a day's x."""
    days = sorted({point.day for series in panel.series for point in series.points})
    first = days[0]
    last = days[-1]
    span = max((last - first).days, 1)

    def x_of(day: date) -> float:
        return frame.left + _AXIS_WIDTH + 6 + (frame.width - _AXIS_WIDTH - 12) * (day - first).days / span

    anchors = {first: "start", last: "end"}
    last_written = -math.inf
    for day in days:
        x = x_of(day)
        if day == last or last_written + _BETWEEN_DATES <= x <= x_of(last) - _BETWEEN_DATES:
            drawing.text(x, frame.floor + 14, short_date(day), anchors.get(day, "middle"), "soft")
            drawing.line([(x, frame.floor), (x, frame.floor + 4)], "soft", 0.7)
            last_written = x
    return x_of


def _value_axis(drawing: Drawing, panel: Panel, unit: Unit, frame: _Frame) -> Callable[[float], float]:
    """Rules the plot at round figures, and gives the function that finds a value's y."""
    scale = unit.rupees if panel.kind == "money" else 1
    values = []
    for series in panel.series:
        values += [end / scale for point in series.points for end in (point.low, point.high) if end is not None]
    if panel.from_zero or not values:
        values.append(0.0)
    # A line that is nearly flat is given some range, so that its small moves do not fill the plot.
    spread = max(max(values) - min(values), abs(values[0]) / 50, 0.02)
    step = round_step(spread / (4 if frame.plot_height == _TALL_PLOT else 3))
    lowest_tick = math.floor(min(values) / step)
    highest_tick = max(math.ceil(max(values) / step), lowest_tick + 1)

    def y_of(value: float) -> float:
        return frame.floor - frame.plot_height * (value / scale / step - lowest_tick) / (highest_tick - lowest_tick)

    left = frame.left + _AXIS_WIDTH
    suffix = "%" if panel.kind == "percent" else ""
    for tick in range(lowest_tick, highest_tick + 1):
        y = y_of(tick * step * scale)
        drawing.line([(left, y), (frame.right, y)], "rule" if tick else "soft", 0.7)
        drawing.text(left - 6, y + 3.5, tick_label(tick, step) + suffix, "end", "soft")
    return y_of


def _is_exact(point: Point) -> bool:
    return point.low is not None and point.low == point.high


def _line(
    drawing: Drawing, points: list[Point], tone: str, x_of: Callable[[date], float], y_of: Callable[[float], float]
) -> None:
    """Joins exact points. A point that stands alone is drawn as a short dash."""
    places = [(x_of(point.day), y_of(point.low or 0)) for point in points]
    if len(places) == 1:
        x, y = places[0]
        drawing.line([(x - 3, y), (x + 3, y)], tone, 1.3)
    else:
        drawing.line(places, tone, 1.3)
    for (x, y), point in zip(places, points, strict=True):
        if point.tone:
            drawing.dot(x, y, point.tone)


def _ranges(
    drawing: Drawing,
    points: list[Point],
    tone: str,
    x_of: Callable[[date], float],
    y_of: Callable[[float], float],
    frame: _Frame,
) -> None:
    """A range is an upright bar. An end that nothing bounds runs to the edge of the plot."""
    for point in points:
        if point.low is None and point.high is None:
            continue
        bottom = frame.floor if point.low is None else y_of(point.low)
        top = frame.floor - frame.plot_height if point.high is None else y_of(point.high)
        drawing.box(x_of(point.day) - 2.5, bottom + 1, x_of(point.day) + 2.5, top - 1, point.tone or tone)
