"""Finds the smallest share of a stress at which a limit no longer passes, in few trials.

A share is a whole number of hundredths of a per cent. What a limit has to spare is nearly always a straight line in the
share, so the line is followed to nil, and the shares on either side of that point are tried. It may bend, as where
statutory securities are freed, and a limit may even fail at a small share and pass at a larger. So a stretch of shares
is passed over only if a trial within it shows a bend too slight to reach nil.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.model.results.base import Status

WHOLE = 10_000
# Each cell is rounded to the paisa, so a straight line may be out by this many.
_ROUNDING = 100
# If following the line has not found the share in this many steps, every other step halves the stretch.
_STEPS_ON_THE_LINE = 4


class Trial(NamedTuple):
    """A limit under one share."""

    status: Status
    # The paise to spare, at the worst. A limit on survival has a figure for each day. None if there is no such figure.
    spare: NDArray[np.float64] | None

    @property
    def passes(self) -> bool:
        return self.status == "pass"

    def is_like(self, other: "Trial") -> bool:
        if self.spare is None or other.spare is None:
            return self.spare is other.spare and self.status == other.status
        return self.status == other.status and np.array_equal(self.spare, other.spare)


# It is asked for the same share more than once, so it should remember its answers.
Trying = Callable[[int], Trial]


def first_failure(trying: Trying, stretches: int = 1) -> int | None:
    """The limit passes at nil. None if it passes throughout. Ask for more `stretches` if it may bend both ways."""
    ends = [WHOLE * number // stretches for number in range(stretches + 1)]
    found = (_within(trying, low, high) for low, high in pairwise(ends))
    return next((share for share in found if share is not None), None)


def _within(trying: Trying, low: int, high: int, step: int = 0) -> int | None:
    """The first share after `low`, which passes, and up to `high`."""
    ends_well = trying(high).passes
    if high - low == 1:
        return None if ends_well else high
    halves = ends_well or (step >= _STEPS_ON_THE_LINE and step % 2 == 0)
    middle = (low + high) // 2 if halves else _last_to_pass(trying, low, high)
    if not trying(middle).passes:
        return _within(trying, low, middle, step + 1)
    is_safe_before, is_safe_after = _safe_stretches(trying, low, middle, high)
    if not is_safe_before and (earlier := _within(trying, low, middle, step + 1)) is not None:
        return earlier
    return None if ends_well and is_safe_after else _within(trying, middle, high, step + 1)


def _last_to_pass(trying: Trying, low: int, high: int) -> int:
    """On a straight line from `low` to `high`. It is strictly between the two."""
    before = trying(low).spare
    after = trying(high).spare
    if before is None or after is None or not (falls := (after < 0) & (before >= 0)).any():
        return (low + high) // 2
    part = (before[falls] / (before[falls] - after[falls])).min()
    return min(max(low + int(part * (high - low)), low + 1), high - 1)


def _safe_stretches(trying: Trying, low: int, middle: int, high: int) -> tuple[bool, bool]:
    """Whether the stretch before `middle`, and the one after, cannot dip below nil between their ends.

    A line that bends one way stays, in each stretch, above the other stretch's line continued.
    """
    first, second, third = (trying(share).spare for share in (low, middle, high))
    if first is None or second is None or third is None:
        # Nothing shows a bend, so the verdicts at the ends must serve.
        return True, True
    part = (middle - low) / (high - low)
    bend = np.abs(first + part * (third - first) - second)
    is_straight = bend <= _ROUNDING
    return bool((is_straight | (first >= bend / (1 - part))).all()), bool((is_straight | (third >= bend / part)).all())
