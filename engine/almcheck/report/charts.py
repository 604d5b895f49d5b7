"""Charts by bucket and by limit, as plain shapes."""

import math
import textwrap
from collections.abc import Callable, Sequence
from decimal import Decimal

from almcheck.model.wording import grouped
from almcheck.report.drawing import WIDTH, Drawing, round_step
from almcheck.report.figures import MINUS, Unit
from almcheck.report.table import AmountChart, Chart, GapChart, LimitChart, TimeChart
from almcheck.report.time_charts import draw_panels

_LEFT, _TOP, _PLOT = 64, 26, 150
_LINE = 12
_USE_WIDTH, _FULL_BAR = 700, 150


def draw(chart: Chart, unit: Unit) -> Drawing:
    if isinstance(chart, TimeChart):
        return draw_panels(chart, unit)
    if isinstance(chart, GapChart):
        return _gaps(chart, unit)
    if isinstance(chart, AmountChart):
        return _amounts(chart, unit)
    return _use(chart) if chart.shape == "use" else _mismatches(chart)


def _gaps(chart: GapChart, unit: Unit) -> Drawing:
    gaps, running = ([float(one) / unit.rupees for one in ladder] for ladder in (chart.gaps, chart.cumulative))
    drawing = Drawing(chart.title, 0)
    y = _axis(drawing, [*gaps, *running], "")
    centres, step = _columns(drawing, chart.labels)
    for x, gap in zip(centres, gaps, strict=True):
        drawing.box(x - step * 0.27, y(0), x + step * 0.27, y(gap), "above" if gap >= 0 else "below")
    points = [(x, y(value)) for x, value in zip(centres, running, strict=True)]
    drawing.line(points, "ink", 1.6)
    drawing.dots += [(round(x, 1), round(at, 1), "ink") for x, at in points]
    drawing.text(0, 10, unit.name, "start", "soft")
    drawing.box(700, 2, 712, 11, "above")
    drawing.text(717, 10, "Positive", "start", "soft")
    drawing.box(790, 2, 802, 11, "below")
    drawing.text(807, 10, "Negative", "start", "soft")
    drawing.line([(880, 7), (902, 7)], "ink", 1.6)
    drawing.text(907, 10, "Cumulative", "start", "soft")
    return drawing


def _mismatches(chart: LimitChart) -> Drawing:
    drawing = Drawing(chart.title, 0)
    limits = [bar.limit for bar in chart.bars if bar.limit is not None]
    # A surplus of several hundred per cent would flatten the limits, so bars are cut and their figures printed.
    reach = 2.5 * max([*map(abs, limits), 4])
    heights = [max(-2 * reach, min(reach, bar.value)) for bar in chart.bars]
    y = _axis(drawing, [1.15 * one for one in (*heights, *limits, reach / 6)], "%")
    centres, step = _columns(drawing, [bar.label for bar in chart.bars])
    half = min(step * 0.25, 40)
    for x, height, bar in zip(centres, heights, chart.bars, strict=True):
        drawing.box(x - half, y(0), x + half, y(height), bar.status)
        drawing.text(x, y(max(height, 0)) - 5, bar.says, tone="breach" if bar.status == "breach" else "ink")
        if height != bar.value:
            cut = y(0.85 * height)
            drawing.line([(x - half - 1, cut + 3), (x + half + 1, cut - 3)], "paper", 3)
        if bar.limit is not None:
            drawing.line([(x - half * 1.5, y(bar.limit)), (x + half * 1.5, y(bar.limit))], "ink", 2)
    drawing.line([(920, 7), (942, 7)], "ink", 2)
    drawing.text(947, 10, "Limit", "start", "soft")
    return drawing


def _use(chart: LimitChart) -> Drawing:
    left, right, pitch = 335, 580, 16
    drawing = Drawing(chart.title, 22 + pitch * len(chart.bars), _USE_WIDTH)

    def x(used: float) -> float:
        return left + (right - left) * min(max(used, 0), _FULL_BAR) / _FULL_BAR

    for index, bar in enumerate(chart.bars):
        top = 20 + pitch * index
        drawing.box(left, top, x(100), top + 10, "track")
        drawing.box(left, top, x(bar.value), top + 10, bar.status)
        drawing.text(0, top + 9, textwrap.shorten(bar.label, 74, placeholder="…"), "start")
        drawing.text(_USE_WIDTH, top + 9, bar.says, "end", "breach" if bar.status == "breach" else "ink")
    for used, words in ((0, "0"), (50, "50%"), (100, "Limit"), (_FULL_BAR, f"{_FULL_BAR}%")):
        drawing.text(x(used), 10, words, tone="soft")
    drawing.line([(x(100), 15), (x(100), drawing.height - 3)], "ink", 1.2)
    return drawing


def _amounts(chart: AmountChart, unit: Unit) -> Drawing:
    left, right, pitch = 400, 860, 16
    drawing, ends = (
        Drawing(chart.title, 18 + pitch * len(chart.bars)),
        [Decimal(0), *(end for bar in chart.bars for end in bar[1:])],
    )

    def x(amount: Decimal | int) -> float:
        return left + (right - left) * float(amount - min(ends)) / float(max(ends) - min(ends) or 1)

    for index, (label, low, high) in enumerate(chart.bars):
        top, sure = 16 + pitch * index, low if low > 0 else min(high, Decimal(0))
        drawing.box(x(low), top, x(high), top + 10, "track")
        drawing.box(x(0), top, x(sure), top + 10, "above" if sure >= 0 else "below")
        drawing.text(0, top + 9, textwrap.shorten(label, 84, placeholder="…"), "start")
        figures = (grouped(end / unit.rupees).replace("-", MINUS) for end in dict.fromkeys((low, high)))
        drawing.text(WIDTH, top + 9, " to ".join(figures), "end")
    drawing.line([(x(0), 13), (x(0), drawing.height - 2)], "soft", 0.7)
    drawing.text(WIDTH, 9, unit.name, "end", "soft")
    return drawing


def _axis(drawing: Drawing, values: Sequence[float], suffix: str) -> Callable[[float], float]:
    """Rules the plot at round figures, and gives the height at which a value stands."""
    low, high = min(0, *values), max(0, *values)
    step = round_step((high - low or 1) / 5)
    first = math.floor(low / step)
    last = max(math.ceil(high / step), first + 1)

    def y(value: float) -> float:
        return _TOP + _PLOT * (last - value / step) / (last - first)

    for tick in range(first, last + 1):
        at = y(tick * step)
        drawing.line([(_LEFT, at), (WIDTH, at)], "rule" if tick else "soft", 0.7)
        figure = grouped(Decimal(tick * step), max(0, -math.floor(math.log10(step))))
        drawing.text(_LEFT - 6, at + 3.5, figure.replace("-", MINUS) + suffix, "end", "soft")
    return y


def _columns(drawing: Drawing, labels: Sequence[str]) -> tuple[list[float], float]:
    step = (WIDTH - _LEFT) / max(len(labels), 1)
    centres = [_LEFT + step * (index + 0.5) for index in range(len(labels))]
    wrapped = [textwrap.wrap(label, max(int(step / 5.2), 8), max_lines=5, placeholder="…") for label in labels]
    for x, lines in zip(centres, wrapped, strict=True):
        for index, line in enumerate(lines):
            drawing.text(x, _TOP + _PLOT + 15 + _LINE * index, line, tone="soft")
    drawing.height = _TOP + _PLOT + 10 + _LINE * max(map(len, wrapped), default=0)
    return centres, step
