"""Rectangles on a PDF's page, and the matrices that move and scale what is drawn.

A matrix (a, b, c, d, e, f) takes the point (x, y) to (ax + cy + e, bx + dy + f). Points are kept in one flat list:
[x1, y1, x2, y2, …].
"""

from collections.abc import Sequence
from typing import NamedTuple

Matrix = tuple[float, ...]
IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)


class Box(NamedTuple):
    """In points, from the bottom left corner of the page."""

    left: float
    low: float
    right: float
    high: float

    def within(self, other: "Box") -> "Box":
        """The part that lies within the other. If there is none, its width or height is negative."""
        return Box(
            max(self.left, other.left),
            max(self.low, other.low),
            min(self.right, other.right),
            min(self.high, other.high),
        )

    def holds(self, other: "Box") -> bool:
        return self.within(other) == other

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> "Box":
        """Its centre, as a box of no size."""
        x = (self.left + self.right) / 2
        y = (self.low + self.high) / 2
        return Box(x, y, x, y)


def shift(x: float, y: float) -> Matrix:
    return (1, 0, 0, 1, x, y)


def product(first: Matrix, second: Matrix) -> Matrix:
    """The matrix that applies the first and then the second."""
    without_shift = (*second[:4], 0, 0)
    return (*transformed(first[:4], without_shift), *transformed(first[4:], second))


def transformed(points: Sequence[float], matrix: Matrix) -> list[float]:
    a, b, c, d, e, f = matrix
    moved = []
    for x, y in zip(map(float, points[::2]), map(float, points[1::2]), strict=True):
        moved += [a * x + c * y + e, b * x + d * y + f]
    return moved


def corners(box: Box, matrix: Matrix) -> list[float]:
    return transformed([box.left, box.low, box.right, box.high, box.left, box.high, box.right, box.low], matrix)


def box_around(points: Sequence[float]) -> Box:
    xs = points[::2]
    ys = points[1::2]
    return Box(min(xs), min(ys), max(xs), max(ys))
