"""Figures that are known only to lie between two ends. A range may be wider than the truth, and is never narrower.

Suppose that a deposit of 100 does not say whether it is retail or wholesale. Each of those two lines is then between 0
and 100, yet their total is exactly 100, and not between 0 and 200. To get that right, a figure remembers each unknown
that it rests on, with its worth under each possibility:

    retail = one_of("the deposit", [100, 0], causes)
    wholesale = one_of("the deposit", [0, 100], causes)
    (retail + wholesale).value == 100
"""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

# Stands for an end that nothing bounds. No input or sum comes near it, or near what arithmetic makes of it.
ENDLESS = Fraction(10**60)
# An end that is larger than this has come from ENDLESS.
_LARGEST_BOUND = 10**30
# Adding figures multiplies their floors and their ceilings. Beyond this many, a figure is cut down to its two ends.
_MOST_SUMS = 16


class Cause(NamedTuple):
    """Why a figure is a range."""

    # What would settle the figure: a key of alm.yaml, or a message such as "the coupon column".
    name: str
    # The amount of the rows that are left open.
    rupees: Fraction = Fraction(0)
    # Anything that tells these rows from others, so that equal amounts are both counted.
    rows: Hashable = None


@dataclass(frozen=True)
class _Sum:
    """A known amount plus some unknowns."""

    known: Fraction
    # For each unknown, what it adds under each of its possibilities.
    unknown: Mapping[Hashable, tuple[Fraction, ...]] = field(default_factory=dict)

    @cached_property
    def low(self) -> Fraction:
        return sum(map(min, self.unknown.values()), self.known)

    @cached_property
    def high(self) -> Fraction:
        return sum(map(max, self.unknown.values()), self.known)

    def plus(self, other: "_Sum") -> "_Sum":
        """An unknown that both sums have takes the same possibility in each."""
        unknown = {**self.unknown, **other.unknown}
        for key in self.unknown.keys() & other.unknown.keys():
            unknown[key] = tuple(a + b for a, b in zip(self.unknown[key], other.unknown[key], strict=True))
        return _Sum(self.known + other.known, unknown)

    def times(self, factor: Fraction) -> "_Sum":
        unknown = {key: tuple(worth * factor for worth in worths) for key, worths in self.unknown.items()}
        return _Sum(self.known * factor, unknown)


@dataclass(frozen=True)
class Figure:
    """A number, or a range of numbers, on which arithmetic can be done.

    Whatever the truth, it is at least the least of `floors`, and at most the greatest of `ceilings`. Most figures have
    a single sum that is both. Several come from taking the greater or the lesser of two figures.
    """

    floors: tuple[_Sum, ...]
    ceilings: tuple[_Sum, ...]
    causes: frozenset[Cause] = frozenset()

    @cached_property
    def low(self) -> Fraction:
        return min(floor.low for floor in self.floors)

    @cached_property
    def high(self) -> Fraction:
        return max(ceiling.high for ceiling in self.ceilings)

    @property
    def value(self) -> Fraction | None:
        """None unless the figure is known exactly."""
        return self.low if self.low == self.high else None

    @property
    def missing(self) -> dict[str, Fraction]:
        """What would settle the figure, each with the rupees at stake. The largest comes first."""
        at_stake = {cause.name: Fraction(0) for cause in sorted(self.causes, key=lambda cause: cause.name)}
        for cause in self.causes:
            at_stake[cause.name] += cause.rupees
        return dict(sorted(at_stake.items(), key=lambda item: -item[1]))

    def ends(self) -> "Figure":
        """The same range, with no memory of the unknowns that it shares with other figures."""
        return between(self.low, self.high, self.causes)

    def __add__(self, other: "Figure") -> "Figure":
        if max(len(self.floors) * len(other.floors), len(self.ceilings) * len(other.ceilings)) > _MOST_SUMS:
            return self.ends() + other if len(self.floors + self.ceilings) > 2 else self + other.ends()
        floors = tuple(a.plus(b) for a, b in product(self.floors, other.floors))
        ceilings = floors
        if self.floors is not self.ceilings or other.floors is not other.ceilings:
            ceilings = tuple(a.plus(b) for a, b in product(self.ceilings, other.ceilings))
        return _figure(floors, ceilings, self.causes | other.causes)

    def __neg__(self) -> "Figure":
        return self * exactly(-1)

    def __sub__(self, other: "Figure") -> "Figure":
        return self + -other

    def __mul__(self, other: "Figure") -> "Figure":
        if (factor := other.value) is not None:
            return self._scaled(factor)
        if self.value is not None:
            return other * self
        corners = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
        return between(min(corners), max(corners), self.causes | other.causes)

    def _scaled(self, factor: Fraction) -> "Figure":
        floors = tuple(floor.times(factor) for floor in self.floors)
        ceilings = floors
        if self.floors is not self.ceilings:
            ceilings = tuple(ceiling.times(factor) for ceiling in self.ceilings)
        if factor > 0:
            return _figure(floors, ceilings, self.causes)
        return _figure(ceilings, floors, self.causes)

    def over(self, divisor: "Figure", missing_if_zero: str) -> "Figure":
        """Divides. If the divisor is zero the result is unknown, and `missing_if_zero` says what would settle it."""
        if divisor.value == 0:
            return unknown(missing_if_zero)
        if divisor.low < 0 < divisor.high:
            return self * between(-ENDLESS, ENDLESS, divisor.causes)
        low = 1 / divisor.high if divisor.high else -ENDLESS
        high = 1 / divisor.low if divisor.low else ENDLESS
        return self * between(low, high, divisor.causes)


def _figure(floors: tuple[_Sum, ...], ceilings: tuple[_Sum, ...], causes: frozenset[Cause]) -> Figure:
    """A figure that turns out to be exact drops its causes."""
    figure = Figure(floors, ceilings, causes)
    return exactly(figure.low) if causes and figure.value is not None else figure


def exactly(value: Fraction | int) -> Figure:
    sums = (_Sum(Fraction(value)),)
    return Figure(sums, sums)


def between(low: Fraction, high: Fraction, causes: Iterable[Cause]) -> Figure:
    return _figure((_Sum(low),), (_Sum(high),), frozenset(causes))


def one_of(key: Hashable, possibilities: Iterable[Fraction], causes: Iterable[Cause]) -> Figure:
    """A figure that is one of some possibilities. Figures with the same key take the same possibility."""
    return any_of({key: possibilities}, causes)


def any_of(unknowns: Mapping[Hashable, Iterable[Fraction]], causes: Iterable[Cause]) -> Figure:
    """The total of several figures such as `one_of` makes, given by their keys."""
    sums = (_Sum(Fraction(0), {key: tuple(possibilities) for key, possibilities in unknowns.items()}),)
    return _figure(sums, sums, frozenset(causes))


def never_negative(figure: Figure) -> Figure:
    """Raises the low end to zero, for a figure that is known not to be negative."""
    return figure if figure.low >= 0 else _figure(exactly(0).floors, figure.ceilings, figure.causes)


def unknown(name: str) -> Figure:
    """A figure that could be anything. `name` is what would settle it."""
    return between(-ENDLESS, ENDLESS, [Cause(name)])


def greater(first: Figure, second: Figure) -> Figure:
    lead = first - second
    if lead.low >= 0:
        return first
    if lead.high <= 0:
        return second
    floors = max(first, second, key=lambda figure: figure.low).floors
    return _figure(floors, first.ceilings + second.ceilings, first.causes | second.causes)


def lesser(first: Figure, second: Figure) -> Figure:
    return -greater(-first, -second)


def bounded(end: Fraction) -> Fraction | None:
    """An end as it is shown. It is None if nothing bounds it, and zero if it comes of dividing by such an end."""
    if abs(end) > _LARGEST_BOUND:
        return None
    return end if abs(end) * _LARGEST_BOUND > 1 else Fraction(0)


def verdict(spare: Figure) -> Literal["pass", "breach"] | None:
    """Judges what a limit leaves to spare. There is a verdict only if it is the same at both ends."""
    if spare.low >= 0:
        return "pass"
    return "breach" if spare.high < 0 else None
