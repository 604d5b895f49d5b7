"""The facts about a row that rules may test, and the sorting of a batch into rows that share them."""

import threading
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import ClassVar, NamedTuple
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import Labels
from almcheck.rulebook.provision import BLANK as BLANK
from almcheck.rulebook.provision import Bounds, When

Fact = str | float


class Facts(Mapping[str, Fact]):
    """Words as they are; a number is replaced by one that stands for its band. What is not given is `none`.

    Equal facts are the same object, which makes them quick keys for the sums.
    """

    __slots__ = ("__weakref__", "_values")
    __eq__ = object.__eq__
    __hash__ = object.__hash__
    _values: dict[str, Fact]
    _known: ClassVar[WeakValueDictionary[tuple[tuple[str, Fact], ...], "Facts"]] = WeakValueDictionary()
    _lock: ClassVar[threading.Lock] = threading.Lock()

    def __new__(cls, values: Mapping[str, Fact]) -> "Facts":
        given = tuple(sorted(item for item in values.items() if item[1] != BLANK))
        with cls._lock:
            if (facts := cls._known.get(given)) is None:
                facts = cls._known[given] = super().__new__(cls)
                facts._values = dict(given)
            return facts

    def __getitem__(self, name: str) -> Fact:
        return self._values.get(name, BLANK)

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return ", ".join(f"{name}={value}" for name, value in self._values.items())

    def word(self, name: str) -> str:
        return str(self[name])


def may_hold(when: When, known: Mapping[str, Fact]) -> bool:
    """Whether the few facts that are known of a row leave it able to meet a condition."""
    return holds({name: test for name, test in when.items() if name in known}, known)


def holds(when: When, facts: Mapping[str, Fact]) -> bool:
    """The reference matcher."""
    for name, test in when.items():
        fact = facts.get(name, BLANK)
        if isinstance(test, Bounds):
            if isinstance(fact, str) or fact not in test:
                return False
        elif fact not in ([test] if isinstance(test, str) else test):
            return False
    return True


class Bands:
    """Cuts each number at the thresholds that conditions name. A threshold is a band of its own."""

    def __init__(self, conditions: Iterable[When]) -> None:
        self.tested: set[str] = set()
        cuts: dict[str, set[float]] = {}
        for when in conditions:
            self.tested.update(when)
            for name, test in when.items():
                if isinstance(test, Bounds):
                    cuts.setdefault(name, set()).update(test.bounds)
        self._cuts = {name: sorted(found) for name, found in cuts.items()}

    def stand_ins(self, name: str) -> list[float]:
        """One number from each band, in order."""
        if not (cuts := self._cuts.get(name)):
            return [0.0]
        inner = [number for low, high in pairwise(cuts) for number in (low, (low + high) / 2)]
        return [cuts[0] - 1, *inner, cuts[-1], cuts[-1] + 1]

    def index(self, name: str, number: float) -> int:
        return sum((number >= cut) + (number > cut) for cut in self._cuts.get(name, ()))

    def band(self, name: str, numbers: NDArray[np.float64]) -> tuple[NDArray[np.integer], list[Fact]]:
        codes = np.zeros(len(numbers), np.int16)
        for cut in self._cuts.get(name, ()):
            codes += numbers >= cut
            codes += numbers > cut
        values: list[Fact] = [*self.stand_ins(name), BLANK]
        codes[np.isnan(numbers)] = len(values) - 1
        return codes, values


Coded = tuple[NDArray[np.integer], list[Fact]]


class Kinds(NamedTuple):
    """The facts that only worksheets test: each row's code in a batch, and what each code stands for."""

    codes: NDArray[np.intp]
    facts: list[Facts]


@lru_cache(maxsize=2**16)
def joined(first: Facts, second: Facts) -> Facts:
    return Facts({**first, **second})


@lru_cache(maxsize=2**16)
def without(facts: Facts, names: frozenset[str]) -> Facts:
    return Facts({name: fact for name, fact in facts.items() if name not in names})


def coded(labels: Labels, default: str = BLANK) -> Coded:
    return labels.codes, [name or default for name in labels.names]


def partition(
    columns: Mapping[str, Coded], size: int, defaults: Mapping[str, Fact]
) -> Iterator[tuple[Facts, NDArray[np.intp]]]:
    """Each combination of facts in a batch with its rows, in order. `defaults` are the facts that have no column."""
    if not size:
        return
    key, span = np.zeros(size, np.int64), 1
    for codes, values in columns.values():
        if len(values) > 1:
            if span * len(values) >= 2**62:
                key, span = np.unique(key, return_inverse=True)[1], size
            key *= len(values)
            key += codes
            span *= len(values)
    small = _renumbered(key, span)
    order = np.argsort(small, kind="stable")
    counts = np.bincount(small)
    for rows in np.split(order, np.cumsum(counts[counts > 0])[:-1]):
        yield Facts({**defaults, **{name: values[codes[rows[0]]] for name, (codes, values) in columns.items()}}), rows


def _renumbered(key: NDArray[np.int64], span: int) -> NDArray[np.integer]:
    """Keys of 16 bits where they fit, which numpy sorts in linear time."""
    if span <= 2**16:
        return key.astype(np.uint16)
    if span <= 2**22:
        present = np.zeros(span, np.bool_)
        present[key] = True
        found = np.flatnonzero(present)
        numbers: NDArray[np.integer] = np.zeros(span, np.uint16 if len(found) <= 2**16 else np.uint32)
        numbers[found] = np.arange(len(found))
        return numbers[key]
    return np.unique(key, return_inverse=True)[1]
