"""Draws the running total of each day, alone and with contingency funding. `charts.draw` calls this.

Nothing is told by colour alone. The total alone is a thin dark line and fails at a dot, the total with funding is a
broad pale line and fails at a square, and the Board's limit is dashed.

A day's total is drawn across the whole of that day. So a line drops below nil at the number of days that it lasts, and
it meets the limit if it drops on the dashed line or to the right of it.
"""

import math
import textwrap
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from almcheck.report.drawing import Drawing, Spot, round_step, tick_label
from almcheck.report.figures import Unit
from almcheck.report.table import Course, DaysPanel, SurvivalChart

_AXIS_WIDTH = 46
_BETWEEN_PANELS = 24
# Above a plot are its caption, two lines of legend and the limit's label. Below it are the days.
_ABOVE_PLOT = 58
_BELOW_PLOT = 26
_TALL_PLOT = 130
_SHORT_PLOT = 72
_LETTER_WIDTH = 4.8
_DASH = 4
_SQUARE = 3
# Days from one figure to the next along the foot.
_DAY_STEPS = (1, 2, 5, 10, 15, 30, 60, 90)
_MOST_DAY_TICKS = 8
# A near view reaches at most so many times as far above nil as it goes below. Its legend says so if it is cut.
_ROOM_ABOVE = 3
_CUT = "Cut off at the top"
# The share of a plot's range that is left free, above and below.
_MARGIN = 0.06
_ALONE = ("ink", 1.2)
_FUNDED = ("above", 3.2)


class _Plot(NamedTuple):
    """Where a panel's plot stands, and the totals at its foot and its top."""

    left: float
    top: float
    right: float
    floor: float
    last_day: int
    low: float
    high: float

    def x_of(self, day: int) -> float:
        return self.left + (self.right - self.left) * day / self.last_day

    def y_of(self, total: float) -> float:
        return self.floor - (self.floor - self.top) * (total - self.low) / (self.high - self.low)


def draw_running(chart: SurvivalChart, unit: Unit) -> Drawing:
    width = (chart.width - _BETWEEN_PANELS * (chart.across - 1)) / chart.across
    plot_height = _TALL_PLOT if chart.across <= 2 else _SHORT_PLOT
    height = _ABOVE_PLOT + plot_height + _BELOW_PLOT
    drawing = Drawing(chart.title, height * math.ceil(len(chart.panels) / chart.across), chart.width)
    for index, panel in enumerate(chart.panels):
        row, column = divmod(index, chart.across)
        left = column * (width + _BETWEEN_PANELS)
        top = row * height
        _heading(drawing, panel, left, top, width)
        low, high, is_cut = _scale(panel, unit)
        if is_cut:
            drawing.text(left + width - 8, top + 23, _CUT, "end", "soft")
        plot_top = top + _ABOVE_PLOT
        plot = _Plot(left + _AXIS_WIDTH, plot_top, left + width - 8, plot_top + plot_height, panel.last_day, low, high)
        drawing.text(left, plot.top - 7, unit.name, "start", "soft")
        _axes(drawing, plot, round_step((high - low) / (7 if plot_height == _TALL_PLOT else 5)))
        _lines(drawing, panel, plot, unit)
    return drawing


def _heading(drawing: Drawing, panel: DaysPanel, left: float, top: float, width: float) -> None:
    caption = textwrap.shorten(panel.caption, int(width / _LETTER_WIDTH), placeholder="…")
    drawing.text(left, top + 10, caption, "start")
    if not panel.has_legend:
        return
    for course, stroke, y in ((panel.alone, _ALONE, top + 19.5), (panel.funded, _FUNDED, top + 31.5)):
        if not course:
            continue
        drawing.line([(left, y), (left + 20, y)], *stroke)
        drawing.text(left + 25, y + 3.5, course.says, "start", "soft")
        if course.fails_on:
            _mark(drawing, left + 10, y, is_funded=course is panel.funded)
            _spot(drawing, course, left + 23, y - 5.5, _LETTER_WIDTH * len(course.says), 11)


def _scale(panel: DaysPanel, unit: Unit) -> tuple[float, float, bool]:
    """The least and the most that are drawn, and whether some total is higher. A later surplus must not hide a fall."""
    spans = [_span(each, unit) for each in (panel, *panel.beside)]
    low = min(low for low, _ in spans)
    high = max(high for _, high in spans)
    margin = (high - low) * _MARGIN or 1
    return (low - margin if low else 0), high + margin, max(_every_total(panel, unit)) > high + margin


def _every_total(panel: DaysPanel, unit: Unit) -> list[float]:
    courses = filter(None, [panel.alone, panel.funded])
    return [0.0, *(total for course in courses for total in _totals(course, panel.last_day, unit))]


def _span(panel: DaysPanel, unit: Unit) -> tuple[float, float]:
    totals = _every_total(panel, unit)
    low = min(totals)
    high = max(totals)
    if low < 0 and not panel.is_uncut:
        days_lasted = (panel.alone.fails_on or 1) - 1
        high = min(high, max([-low * _ROOM_ABOVE, *_totals(panel.alone, days_lasted, unit)]))
    return low, high


def _totals(course: Course, last_day: int, unit: Unit) -> list[float]:
    return [float(total) / unit.rupees for total in course.totals[:last_day]]


def _axes(drawing: Drawing, plot: _Plot, step: float) -> None:
    if plot.low < 0:
        drawing.box(plot.left, plot.y_of(0), plot.right, plot.floor, "track")
    for tick in range(math.ceil(plot.low / step), math.floor(plot.high / step) + 1):
        y = plot.y_of(tick * step)
        drawing.line([(plot.left, y), (plot.right, y)], "rule" if tick else "soft", 0.7)
        drawing.text(plot.left - 6, y + 3.5, tick_label(tick, step), "end", "soft")
    days_apart = next(days for days in _DAY_STEPS if plot.last_day / days <= _MOST_DAY_TICKS)
    drawing.text(plot.left - 10, plot.floor + 14, "Days", "end", "soft")
    for day in range(0, plot.last_day + 1, days_apart):
        drawing.line([(plot.x_of(day), plot.floor), (plot.x_of(day), plot.floor + 4)], "soft", 0.7)
        drawing.text(plot.x_of(day), plot.floor + 14, str(day), tone="soft")


def _lines(drawing: Drawing, panel: DaysPanel, plot: _Plot, unit: Unit) -> None:
    if panel.limit_days is not None and panel.limit_days <= plot.last_day:
        _limit(drawing, plot, panel.limit_days)
    courses = [(course, stroke) for course, stroke in ((panel.funded, _FUNDED), (panel.alone, _ALONE)) if course]
    for course, stroke in courses:
        for stretch in _within(_steps(_totals(course, plot.last_day, unit), plot), plot):
            drawing.line(stretch, *stroke)
    for course, _ in courses:
        if course.fails_on and course.fails_on <= plot.last_day:
            x = plot.x_of(course.fails_on - 1)
            _mark(drawing, x, plot.y_of(0), is_funded=course is panel.funded)
            _spot(drawing, course, x - 7, plot.y_of(0) - 7, 14, 14)


def _limit(drawing: Drawing, plot: _Plot, days: int) -> None:
    x = plot.x_of(days)
    for y in range(int(plot.top) - _DASH, int(plot.floor), 2 * _DASH):
        drawing.line([(x, y), (x, min(y + _DASH, plot.floor))], "not_evaluated", 1.4)
    words = f"Board’s limit: {days} {'day' if days == 1 else 'days'}"
    half = _LETTER_WIDTH * len(words) / 2
    drawing.text(min(max(x, plot.left + half), plot.right - half), plot.top - 7, words)


def _steps(totals: Sequence[float], plot: _Plot) -> list[tuple[float, float]]:
    """The corners of a line that stays level through each day."""
    corners = [(plot.left, plot.y_of(totals[0]))]
    for days_gone, total in enumerate(totals):
        y = plot.y_of(total)
        if round(y, 1) != round(corners[-1][1], 1):
            corners += [(plot.x_of(days_gone), corners[-1][1]), (plot.x_of(days_gone), y)]
    return [*corners, (plot.right, corners[-1][1])]


def _within(corners: Sequence[tuple[float, float]], plot: _Plot) -> Iterator[list[tuple[float, float]]]:
    """The stretches of a line that are not above the plot. Each is carried up to its edge."""
    stretch: list[tuple[float, float]] = []
    for (x, y), (next_x, next_y) in pairwise(corners):
        if max(y, next_y) < plot.top:
            continue
        stretch = stretch or [(x, max(y, plot.top))]
        stretch.append((next_x, max(next_y, plot.top)))
        if next_y < plot.top:
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def _mark(drawing: Drawing, x: float, y: float, *, is_funded: bool) -> None:
    if is_funded:
        # A short, broad line makes a square that is drawn over the other lines.
        drawing.line([(x - _SQUARE - 1, y), (x + _SQUARE + 1, y)], "breach", 2 * _SQUARE + 2)
        drawing.line([(x - _SQUARE, y), (x + _SQUARE, y)], "paper", 2 * _SQUARE)
    else:
        drawing.dot(x, y, "breach")


def _spot(drawing: Drawing, course: Course, x: float, y: float, width: float, height: float) -> None:
    if course.leads_to:
        drawing.spots.append(Spot(round(x, 1), round(y, 1), round(width, 1), height, course.says, course.leads_to))
