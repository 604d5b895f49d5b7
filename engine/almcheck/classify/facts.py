"""The facts about a row that rules may test, and the sorting of a batch into groups of rows with the same facts.

A row's facts might be `head=term_loans, maturity_date=future, overdue_days=60.0`. The 60 is not the row's own figure.
If the rules only ask whether overdue_days is over 30 or over 90, every figure between the two behaves alike, and 60
stands in for them all. `Bands` chooses such stand-ins.
"""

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
# One fact for a whole batch: each row's code, and the fact that each code stands for.
Coded = tuple[NDArray[np.integer], list[Fact]]

# A row's codes are packed into one signed 64-bit key, which must stay below this.
_LARGEST_KEY = 2**62
# Up to this many possible keys, a table of them all is quicker than a sort.
_MOST_KEYS_IN_A_TABLE = 2**22


class Facts(Mapping[str, Fact]):
    """One combination of facts, by name. A fact that is not given reads as BLANK, and is not `in` the mapping.

    Equal facts are always the same object, which makes them quick keys for the sums.
    """

    __slots__ = ("__weakref__", "_values")
    __eq__ = object.__eq__
    __hash__ = object.__hash__
    _values: dict[str, Fact]
    _known: ClassVar[WeakValueDictionary[tuple[tuple[str, Fact], ...], "Facts"]] = WeakValueDictionary()
    _lock: ClassVar[threading.Lock] = threading.Lock()

    def __new__(cls, values: Mapping[str, Fact]) -> "Facts":
        given = tuple(sorted((name, fact) for name, fact in values.items() if fact != BLANK))
        with cls._lock:
            if (facts := cls._known.get(given)) is None:
                facts = cls._known[given] = super().__new__(cls)
                facts._values = dict(given)
            return facts

    def __reduce__(self) -> tuple[type["Facts"], tuple[dict[str, Fact]]]:
        """When they arrive from another process they are made afresh, so that equal ones are one object there too."""
        return Facts, (self._values,)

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
    """Whether the facts meet a condition. This is the plain definition, with which any other matcher must agree."""
    for name, test in when.items():
        fact = facts.get(name, BLANK)
        if isinstance(test, Bounds):
            if isinstance(fact, str) or fact not in test:
                return False
        elif fact not in ([test] if isinstance(test, str) else test):
            return False
    return True


class Bands:
    """Cuts each numeric fact into bands, at the thresholds that conditions name. A threshold is a band of its own.

    With thresholds of 30 and 90 there are five bands: under 30, 30, between the two, 90, and over 90.
    """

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
        """One number from each band, in order. For the example above: 29, 30, 60, 90 and 91."""
        cuts = self._cuts.get(name)
        if not cuts:
            return [0.0]
        numbers = [cuts[0] - 1]
        for low, high in pairwise(cuts):
            numbers += [low, (low + high) / 2]
        return [*numbers, cuts[-1], cuts[-1] + 1]

    def index(self, name: str, number: float) -> int:
        """Which band a number lies in, counted from 0."""
        return sum((number >= cut) + (number > cut) for cut in self._cuts.get(name, ()))

    def band(self, name: str, numbers: NDArray[np.float64]) -> Coded:
        """The band of each number in a column. The last code is for a blank."""
        codes = np.zeros(len(numbers), np.int16)
        for cut in self._cuts.get(name, ()):
            codes += numbers >= cut
            codes += numbers > cut
        values: list[Fact] = [*self.stand_ins(name), BLANK]
        codes[np.isnan(numbers)] = len(values) - 1
        return codes, values


class Kinds(NamedTuple):
    """The facts that only worksheets test, for a whole batch: each row's code, and the facts that each code stands for.

    Rows that differ only in these facts are slotted as one group, and are told apart when their amounts are added up.
    """

    codes: NDArray[np.intp]
    facts: list[Facts]


@lru_cache(maxsize=2**16)
def joined(first: Facts, second: Facts) -> Facts:
    return Facts({**first, **second})


@lru_cache(maxsize=2**16)
def without(facts: Facts, names: frozenset[str]) -> Facts:
    return Facts({name: fact for name, fact in facts.items() if name not in names})


def coded(labels: Labels, default: str = BLANK) -> Coded:
    """A column of words as a fact. A blank cell takes the default."""
    return labels.codes, [name or default for name in labels.names]


def partition(
    columns: Mapping[str, Coded], size: int, defaults: Mapping[str, Fact]
) -> Iterator[tuple[Facts, NDArray[np.intp]]]:
    """Each combination of facts in a batch of `size` rows, with the indexes of its rows in order.

    `defaults` are the facts that have no column.
    """
    if not size:
        return
    keys = _shortened(*_packed_keys(columns, size))
    order = np.argsort(keys, kind="stable")
    counts = np.bincount(keys)
    group_ends = np.cumsum(counts[counts > 0])
    for rows in np.split(order, group_ends[:-1]):
        given = {name: values[codes[rows[0]]] for name, (codes, values) in columns.items()}
        yield Facts({**defaults, **given}), rows


def _packed_keys(columns: Mapping[str, Coded], size: int) -> tuple[NDArray[np.int64], int]:
    """One key for each row, in which each of its codes is a digit. Also how many keys are possible."""
    keys = np.zeros(size, np.int64)
    possible = 1
    for codes, values in columns.values():
        if len(values) > 1:
            if possible * len(values) >= _LARGEST_KEY:
                keys = np.unique(keys, return_inverse=True)[1]
                possible = size
            keys *= len(values)
            keys += codes
            possible *= len(values)
    return keys, possible


def _shortened(keys: NDArray[np.int64], possible: int) -> NDArray[np.integer]:
    """Smaller keys in the same order. Where they fit in 16 bits, numpy sorts them in linear time."""
    if possible <= 2**16:
        return keys.astype(np.uint16)
    if possible <= _MOST_KEYS_IN_A_TABLE:
        is_used = np.zeros(possible, np.bool_)
        is_used[keys] = True
        used = np.flatnonzero(is_used)
        new_keys: NDArray[np.integer] = np.zeros(possible, np.uint16 if len(used) <= 2**16 else np.uint32)
        new_keys[used] = np.arange(len(used))
        return new_keys[keys]
    return np.unique(keys, return_inverse=True)[1]
