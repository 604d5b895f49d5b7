"""Figures that are known only to lie between two ends. A range may be wider than the truth, and is never narrower.

A row that might belong to several lines belongs to only one of them. So a figure is kept as a sum over what is not
known, with its worth under each possibility, and a total of those lines counts the row once.
"""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

# Stands for an end that nothing bounds. No input or sum comes near it, or near what arithmetic makes of it.
ENDLESS = Fraction(10**60)
_LARGEST_BOUND = 10**30
_MOST_SUMS = 16


class Cause(NamedTuple):
    """What would settle a figure. `rupees` are those of the rows that it leaves open, which `rows` tells apart."""

    name: str
    rupees: Fraction = Fraction(0)
    rows: Hashable = None


@dataclass(frozen=True)
class _Sum:
    known: Fraction
    unknown: Mapping[Hashable, tuple[Fraction, ...]] = field(default_factory=dict)

    @cached_property
    def low(self) -> Fraction:
        return sum(map(min, self.unknown.values()), self.known)

    @cached_property
    def high(self) -> Fraction:
        return sum(map(max, self.unknown.values()), self.known)

    def plus(self, other: "_Sum") -> "_Sum":
        both = {**self.unknown, **other.unknown}
        for key in self.unknown.keys() & other.unknown.keys():
            both[key] = tuple(a + b for a, b in zip(self.unknown[key], other.unknown[key], strict=True))
        return _Sum(self.known + other.known, both)

    def times(self, factor: Fraction) -> "_Sum":
        return _Sum(self.known * factor, {key: tuple(one * factor for one in row) for key, row in self.unknown.items()})


@dataclass(frozen=True)
class Figure:
    """Whatever the truth, it is at least the least of `floors`, and at most the greatest of `ceilings`."""

    floors: tuple[_Sum, ...]
    ceilings: tuple[_Sum, ...]
    causes: frozenset[Cause] = frozenset()

    @cached_property
    def low(self) -> Fraction:
        return min(one.low for one in self.floors)

    @cached_property
    def high(self) -> Fraction:
        return max(one.high for one in self.ceilings)

    @property
    def value(self) -> Fraction | None:
        return self.low if self.low == self.high else None

    @property
    def missing(self) -> dict[str, Fraction]:
        """What would settle it, with the rupees at stake, the largest first."""
        names = {cause.name: Fraction(0) for cause in sorted(self.causes, key=lambda cause: cause.name)}
        for cause in self.causes:
            names[cause.name] += cause.rupees
        return dict(sorted(names.items(), key=lambda item: -item[1]))

    def ends(self) -> "Figure":
        """The same range, with no memory of what it shares with others."""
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
            floors = tuple(one.times(factor) for one in self.floors)
            ceilings = floors if self.floors is self.ceilings else tuple(one.times(factor) for one in self.ceilings)
            return _figure(*((floors, ceilings) if factor > 0 else (ceilings, floors)), self.causes)
        if self.value is not None:
            return other * self
        corners = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
        return between(min(corners), max(corners), self.causes | other.causes)

    def over(self, other: "Figure", nothing: str) -> "Figure":
        """`nothing` is what would settle it, if the divisor is zero."""
        if other.value == 0:
            return unknown(nothing)
        if other.low < 0 < other.high:
            return self * between(-ENDLESS, ENDLESS, other.causes)
        low, high = 1 / other.high if other.high else -ENDLESS, 1 / other.low if other.low else ENDLESS
        return self * between(low, high, other.causes)


def _figure(floors: tuple[_Sum, ...], ceilings: tuple[_Sum, ...], causes: frozenset[Cause]) -> Figure:
    found = Figure(floors, ceilings, causes)
    return exactly(found.low) if causes and found.value is not None else found


def exactly(value: Fraction | int) -> Figure:
    both = (_Sum(Fraction(value)),)
    return Figure(both, both)


def between(low: Fraction, high: Fraction, causes: Iterable[Cause]) -> Figure:
    return _figure((_Sum(low),), (_Sum(high),), frozenset(causes))


def one_of(key: Hashable, possibilities: Iterable[Fraction], causes: Iterable[Cause]) -> Figure:
    """Figures with the same key take the same possibility."""
    return any_of({key: possibilities}, causes)


def any_of(unknowns: Mapping[Hashable, Iterable[Fraction]], causes: Iterable[Cause]) -> Figure:
    """The total of several such figures."""
    both = (_Sum(Fraction(0), {key: tuple(possibilities) for key, possibilities in unknowns.items()}),)
    return _figure(both, both, frozenset(causes))


def never_negative(figure: Figure) -> Figure:
    """For a figure that is known not to be, though its range reaches below nothing."""
    return figure if figure.low >= 0 else _figure(exactly(0).floors, figure.ceilings, figure.causes)


def unknown(name: str) -> Figure:
    return between(-ENDLESS, ENDLESS, [Cause(name)])


def greater(first: Figure, second: Figure) -> Figure:
    lead = first - second
    if lead.low >= 0 or lead.high <= 0:
        return first if lead.low >= 0 else second
    floors = max(first, second, key=lambda one: one.low).floors
    return _figure(floors, first.ceilings + second.ceilings, first.causes | second.causes)


def lesser(first: Figure, second: Figure) -> Figure:
    return -greater(-first, -second)


def bounded(end: Fraction) -> Fraction | None:
    """None for an end that nothing bounds. What is left of dividing by such an end is nothing."""
    return None if abs(end) > _LARGEST_BOUND else end if abs(end) * _LARGEST_BOUND > 1 else Fraction(0)


def verdict(spare: Figure) -> Literal["pass", "breach"] | None:
    """Of what a limit leaves to spare. There is a verdict only if it is the same at both ends."""
    return "pass" if spare.low >= 0 else "breach" if spare.high < 0 else None
