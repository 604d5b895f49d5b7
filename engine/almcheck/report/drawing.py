"""The plain shapes of a chart. `charts` and `time_charts` fill a Drawing, and chart.html writes it as SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from almcheck.model.wording import grouped
from almcheck.report.figures import MINUS, inert
from almcheck.report.table import Cell

WIDTH = 1000


@dataclass
class Spot:
    """A part of a drawing that leads where its cell would. The layout gives it its `link` or its `detail`."""

    x: float
    y: float
    width: float
    height: float
    name: str
    cell: Cell | None
    link: str | None = None
    detail: int | None = None


@dataclass
class Drawing:
    """`tone` names a colour of the template. Text is anchored at its `start`, `middle` or `end`."""

    title: str
    height: float
    width: int = WIDTH
    boxes: list[tuple[float, float, float, float, str]] = field(default_factory=list)
    lines: list[tuple[str, str, float]] = field(default_factory=list)
    dots: list[tuple[float, float, str]] = field(default_factory=list)
    texts: list[tuple[float, float, str, str, str]] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)

    def box(self, x: float, y: float, other_x: float, other_y: float, tone: str) -> None:
        corner = (round(min(x, other_x), 1), round(min(y, other_y), 1))
        self.boxes.append((*corner, round(abs(x - other_x), 1), round(abs(y - other_y), 1), tone))

    def line(self, points: Sequence[tuple[float, float]], tone: str, thickness: float = 1) -> None:
        self.lines.append((" ".join(f"{x:.1f},{y:.1f}" for x, y in points), tone, thickness))

    def text(self, x: float, y: float, words: str, anchor: str = "middle", tone: str = "ink") -> None:
        self.texts.append((round(x, 1), round(y, 1), inert(words), anchor, tone))

    def dot(self, x: float, y: float, tone: str) -> None:
        self.dots.append((round(x, 1), round(y, 1), tone))


def round_step(rough: float) -> float:
    """The least of 1, 2 and 5 times a power of ten that is no smaller than `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return next(size * power for size in (1, 2, 5, 10) if size * power >= rough)


def tick_label(tick: int, step: float) -> str:
    """The figure beside an axis at so many steps from nil, with as many decimals as the step has."""
    places = max(0, -math.floor(math.log10(step)))
    return grouped(Decimal(tick * step), places).replace("-", MINUS)
