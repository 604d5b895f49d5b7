"""Draws the charts by bucket and by limit as plain shapes. `html_file` calls `draw`, and chart.html writes the SVG.

Lengths are in the units of a drawing that is 1,000 wide, and y grows downwards. The words within a chart are English in
every report: only its title is translated.
"""

import math
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import pairwise

from almcheck.model.wording import grouped
from almcheck.report.drawing import WIDTH, Drawing, round_step, tick_label
from almcheck.report.figures import MINUS, Unit
from almcheck.report.running_charts import draw_running
from almcheck.report.table import AmountChart, Bar, Chart, GapChart, LimitChart, SurvivalChart, TimeChart
from almcheck.report.time_charts import draw_panels

# The plot of an upright chart.
_LEFT = 64
_TOP = 26
_PLOT_HEIGHT = 150
_LINE_HEIGHT = 12
_LETTER_WIDTH = 5.2
# From one level bar to the next, and the thickness of each.
_BAR_PITCH = 16
_BAR_HEIGHT = 10
# The chart of the use of the limits is narrower, and its bars stop at this per cent of the limit.
_USE_WIDTH = 700
_FULL_BAR = 150
# The chart of gaps reaches so many times the deepest breach, either way.
_ROOM_FOR_A_BREACH = 1.9
_WHAT_IS_CUT = "Large figures run off the scale; all are given below."
# Violet, which no bar of that chart has.
_LIMIT_TONE = "not_evaluated"
_Point = tuple[float, float]


def draw(chart: Chart, unit: Unit) -> Drawing:
    if isinstance(chart, TimeChart):
        return draw_panels(chart, unit)
    if isinstance(chart, SurvivalChart):
        return draw_running(chart, unit)
    if isinstance(chart, GapChart):
        return _gaps(chart, unit)
    if isinstance(chart, AmountChart):
        return _amounts(chart, unit)
    return _use(chart) if chart.shape == "use" else draw_mismatches(chart)


def _gaps(chart: GapChart, unit: Unit) -> Drawing:
    gaps = [float(gap) / unit.rupees for gap in chart.gaps]
    totals = [float(total) / unit.rupees for total in chart.cumulative]
    floors = {index: float(floor) / unit.rupees for index, floor in chart.floors.items()}
    low, high = _scale_of_gaps(chart, gaps, totals, floors)
    drawing = Drawing(chart.title, 0)
    y_of = _axis(drawing, [low, high], "")
    centres, column_width = _columns(drawing, chart.labels)
    half_bar = column_width * 0.27
    for index, (x, gap) in enumerate(zip(centres, gaps, strict=True)):
        is_breach = index in chart.breached_gaps or (index in chart.breached_totals and gap < 0)
        tone = "breach" if is_breach else ("above" if gap >= 0 else "below")
        height = max(low, min(high, gap))
        drawing.box(x - half_bar, y_of(0), x + half_bar, y_of(height), tone)
        if height != gap:
            _slash(drawing, x, half_bar, y_of(0.85 * height))
    for index, floor in floors.items():
        if floor >= low:
            drawing.line([(centres[index] + side * half_bar, y_of(floor)) for side in (-1.5, 1.5)], _LIMIT_TONE, 2)
    for stretch in _stretches_within(list(zip(centres, totals, strict=True)), low, high):
        drawing.line([(x, y_of(total)) for x, total in stretch], "ink", 1.6)
    for x, total in zip(centres, totals, strict=True):
        if low <= total <= high:
            drawing.dot(x, y_of(total), "ink")
    if chart.limited:
        _row_of_figures(drawing, "Mismatch", centres, gaps, chart.breached_gaps)
        _row_of_figures(drawing, "Cumulative", centres, totals, chart.breached_totals)
    is_cut = any(not low <= figure <= high for figure in (*gaps, *totals))
    drawing.text(0, 10, f"{unit.name}. {_WHAT_IS_CUT}" if is_cut else unit.name, "start", "soft")
    _legend_of_gaps(drawing, chart)
    return drawing


def _scale_of_gaps(
    chart: GapChart, gaps: Sequence[float], totals: Sequence[float], floors: Mapping[int, float]
) -> tuple[float, float]:
    """The least and the most that are drawn. A large figure in another bucket must not flatten a breach."""
    figures = [0, *gaps, *totals]
    breached = [totals[index] for index in chart.breached_totals] + [gaps[index] for index in chart.breached_gaps]
    limited = [figure[index] for index in chart.limited for figure in (gaps, totals)]
    reach = _ROOM_FOR_A_BREACH * max(map(abs, breached), default=0) or max(map(abs, limited), default=0)
    if not reach:
        return min(figures), max(figures)
    return max(min([*figures, *floors.values()]), -reach), min(max(figures), reach)


def _stretches_within(points: Sequence[_Point], low: float, high: float) -> Iterator[list[_Point]]:
    """The part of each step of a line that lies between two heights."""
    for (x, y), (next_x, next_y) in pairwise(points):
        if min(y, next_y) > high or max(y, next_y) < low:
            continue
        stretch = []
        for end_x, end_y in ((x, y), (next_x, next_y)):
            height = max(low, min(high, end_y))
            moved = 0 if height == end_y else (height - end_y) * (next_x - x) / (next_y - y)
            stretch.append((end_x + moved, height))
        yield stretch


def _row_of_figures(
    drawing: Drawing, name: str, centres: Sequence[float], figures: Sequence[float], breached: Sequence[int]
) -> None:
    """Under the labels, so that a figure that is off the scale can still be read."""
    y = drawing.height + _LINE_HEIGHT / 2
    drawing.text(0, y, name, "start", "soft")
    for index, (x, figure) in enumerate(zip(centres, figures, strict=True)):
        written = grouped(Decimal(figure)).replace("-", MINUS)
        drawing.text(x, y, written, tone="breach" if index in breached else "ink")
    drawing.height += _LINE_HEIGHT + 1


def _legend_of_gaps(drawing: Drawing, chart: GapChart) -> None:
    if chart.floors:
        drawing.line([(480, 7), (502, 7)], _LIMIT_TONE, 2)
        drawing.text(507, 10, "Cumulative limit", "start", "soft")
    boxes = [(700, "above", "Positive"), (790, "below", "Negative")]
    if chart.breached_gaps or chart.breached_totals:
        boxes.append((615, "breach", "Breach"))
    for x, tone, words in boxes:
        drawing.box(x, 2, x + 12, 11, tone)
        drawing.text(x + 17, 10, words, "start", "soft")
    drawing.line([(880, 7), (902, 7)], "ink", 1.6)
    drawing.text(907, 10, "Cumulative", "start", "soft")


def _slash(drawing: Drawing, x: float, half_bar: float, y: float) -> None:
    """A white slash shows that a bar is cut."""
    drawing.line([(x - half_bar - 1, y + 3), (x + half_bar + 1, y - 3)], "paper", 3)


def draw_mismatches(chart: LimitChart, width: int = WIDTH) -> Drawing:
    """A narrower drawing has larger words, which an upright page needs."""
    drawing = Drawing(chart.title, 0, width)
    limits = [bar.limit for bar in chart.bars if bar.limit is not None]
    # A surplus of several hundred per cent would flatten the limits, so bars are cut and their figures printed.
    tallest = 2.5 * max([*map(abs, limits), 4])
    heights = [max(-2 * tallest, min(tallest, bar.value)) for bar in chart.bars]
    # The axis reaches a little further, to leave room for the figures above the bars.
    y_of = _axis(drawing, [1.15 * value for value in (*heights, *limits, tallest / 6)], "%")
    centres, column_width = _columns(drawing, [bar.label for bar in chart.bars])
    half_bar = min(column_width * 0.25, 40)
    for x, height, bar in zip(centres, heights, chart.bars, strict=True):
        drawing.box(x - half_bar, y_of(0), x + half_bar, y_of(height), bar.status)
        drawing.text(x, y_of(max(height, 0)) - 5, bar.says, tone=_tone_of_figure(bar))
        if height != bar.value:
            _slash(drawing, x, half_bar, y_of(0.85 * height))
        if bar.limit is not None:
            drawing.line([(x - half_bar * 1.5, y_of(bar.limit)), (x + half_bar * 1.5, y_of(bar.limit))], "ink", 2)
    # The legend.
    drawing.line([(width - 80, 7), (width - 58, 7)], "ink", 2)
    drawing.text(width - 53, 10, "Limit", "start", "soft")
    return drawing


def _use(chart: LimitChart) -> Drawing:
    left = 335
    right = 580
    drawing = Drawing(chart.title, 22 + _BAR_PITCH * len(chart.bars), _USE_WIDTH)

    def x_of(used: float) -> float:
        return left + (right - left) * min(max(used, 0), _FULL_BAR) / _FULL_BAR

    for index, bar in enumerate(chart.bars):
        top = 20 + _BAR_PITCH * index
        drawing.box(left, top, x_of(100), top + _BAR_HEIGHT, "track")
        drawing.box(left, top, x_of(bar.value), top + _BAR_HEIGHT, bar.status)
        drawing.text(0, top + 9, textwrap.shorten(bar.label, 74, placeholder="…"), "start")
        drawing.text(_USE_WIDTH, top + 9, bar.says, "end", _tone_of_figure(bar))
    for used, words in ((0, "0"), (50, "50%"), (100, "Limit"), (_FULL_BAR, f"{_FULL_BAR}%")):
        drawing.text(x_of(used), 10, words, tone="soft")
    drawing.line([(x_of(100), 15), (x_of(100), drawing.height - 3)], "ink", 1.2)
    return drawing


def _tone_of_figure(bar: Bar) -> str:
    return "breach" if bar.status == "breach" else "ink"


def _amounts(chart: AmountChart, unit: Unit) -> Drawing:
    """A bar is solid as far as the amount is certain, and pale across its range."""
    left = 400
    right = 860
    drawing = Drawing(chart.title, 18 + _BAR_PITCH * len(chart.bars))
    ends = [Decimal(0)]
    for _, low, high in chart.bars:
        ends += [low, high]

    def x_of(amount: Decimal | int) -> float:
        return left + (right - left) * float(amount - min(ends)) / float(max(ends) - min(ends) or 1)

    for index, (label, low, high) in enumerate(chart.bars):
        top = 16 + _BAR_PITCH * index
        certain = low if low > 0 else min(high, Decimal(0))
        drawing.box(x_of(low), top, x_of(high), top + _BAR_HEIGHT, "track")
        drawing.box(x_of(0), top, x_of(certain), top + _BAR_HEIGHT, "above" if certain >= 0 else "below")
        drawing.text(0, top + 9, textwrap.shorten(label, 84, placeholder="…"), "start")
        figures = [grouped(end / unit.rupees).replace("-", MINUS) for end in dict.fromkeys((low, high))]
        drawing.text(WIDTH, top + 9, " to ".join(figures), "end")
    drawing.line([(x_of(0), 13), (x_of(0), drawing.height - 2)], "soft", 0.7)
    drawing.text(WIDTH, 9, unit.name, "end", "soft")
    return drawing


def _axis(drawing: Drawing, values: Sequence[float], suffix: str) -> Callable[[float], float]:
    """Rules the plot at about five round figures, and gives the function that finds a value's y."""
    low = min(0, *values)
    high = max(0, *values)
    step = round_step((high - low or 1) / 5)
    lowest_tick = math.floor(low / step)
    highest_tick = max(math.ceil(high / step), lowest_tick + 1)

    def y_of(value: float) -> float:
        return _TOP + _PLOT_HEIGHT * (highest_tick - value / step) / (highest_tick - lowest_tick)

    for tick in range(lowest_tick, highest_tick + 1):
        y = y_of(tick * step)
        drawing.line([(_LEFT, y), (drawing.width, y)], "rule" if tick else "soft", 0.7)
        drawing.text(_LEFT - 6, y + 3.5, tick_label(tick, step) + suffix, "end", "soft")
    return y_of


def _columns(drawing: Drawing, labels: Sequence[str]) -> tuple[list[float], float]:
    """Writes the labels under the plot and sets the drawing's height. Gives each column's centre, and their width."""
    width = (drawing.width - _LEFT) / max(len(labels), 1)
    centres = [_LEFT + width * (index + 0.5) for index in range(len(labels))]
    letters = max(int(width / _LETTER_WIDTH), 8)
    wrapped = [textwrap.wrap(label, letters, max_lines=5, placeholder="…") for label in labels]
    for x, lines in zip(centres, wrapped, strict=True):
        for index, line in enumerate(lines):
            drawing.text(x, _TOP + _PLOT_HEIGHT + 15 + _LINE_HEIGHT * index, line, tone="soft")
    drawing.height = _TOP + _PLOT_HEIGHT + 10 + _LINE_HEIGHT * max(map(len, wrapped), default=0)
    return centres, width
