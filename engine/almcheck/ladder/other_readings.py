"""Other ways to read doubted rows.

Suppose a loan is marked standard and is 200 days overdue. It is slotted as standard, and the figures stay so. But it is
also slotted once more, apart, as non-performing. That is a *reading*. If a limit's verdict would differ under it, the
verdict is withheld.

This module makes readings, `doubted_rows` slots them, and `checks.other_readings` tests the limits on them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from almcheck.intake.batch import Batch, Labels
from almcheck.ladder.recorded import Mask, dates
from almcheck.ladder.schedules import Paise

# A fact and a column that only a reading has: how the rows' amounts are moved in a statement, and the day for each.
MOVED = "moved in {}"
MOVED_TO = "moved to"
Move = Literal["on", "not_before", "not_after"]
# In days: later than the last edge of any statement.
_FAR_OFF_DAYS = 200 * 365


class Reading(NamedTuple):
    """`amend` changes a copy of the rows as their file gave them. `name` only tells readings apart, and is never shown.

    With `any_bucket_of`, the rows are also tried in each bucket of that statement in turn.
    """

    name: str
    amend: Callable[[Batch], None]
    any_bucket_of: str | None = None


class RowDoubt(NamedTuple):
    """Some rows of a group that need a look. `kind` is a key of row-doubts.yaml, perhaps with a column after a dot."""

    kind: str
    rows: Mask | bool
    readings: Sequence[Reading] = ()
    # The paise by which each row of the group is weighed and listed. Default: its amount.
    sizes: Paise | None = None


def as_given(batch: Batch) -> Batch:
    """A copy that completing the contracts leaves alone. Columns are only ever replaced, so they can be shared."""
    return replace(
        batch, money=dict(batch.money), dates=dict(batch.dates), numbers=dict(batch.numbers), labels=dict(batch.labels)
    )


def _set_word(batch: Batch, column: str, word: str) -> None:
    batch.labels[column] = Labels(np.zeros(len(batch), np.int32), (word,))


def with_word(column: str, word: str) -> Reading:
    """The rows with this word in a column."""
    return Reading(f"{column} {word}", lambda batch: _set_word(batch, column, word))


def without(*columns: str, name: str = "") -> Reading:
    """The rows with these columns blank."""

    def amend(batch: Batch) -> None:
        for column in columns:
            for held in (batch.money, batch.dates, batch.numbers, batch.labels):
                held.pop(column, None)

    return Reading(name or f"without {columns[0]}", amend)


def moved_to(statement: str, move: Move, column: str, as_of: int) -> Reading:
    """The rows' amounts moved to the day in a column of dates, or so many days ahead for a column of numbers."""

    def amend(batch: Batch) -> None:
        _set_word(batch, MOVED.format(statement), move)
        if column in batch.numbers:
            batch.dates[MOVED_TO] = (as_of + np.fmin(batch.numbers[column], _FAR_OFF_DAYS)).astype(np.int32)
        else:
            batch.dates[MOVED_TO] = dates(batch, column)

    return Reading(f"{statement}: {move} {column}", amend)


def at_once(statement: str, as_of: int) -> Reading:
    """The rows' amounts due on the reporting date."""

    def amend(batch: Batch) -> None:
        _set_word(batch, MOVED.format(statement), "on")
        batch.dates[MOVED_TO] = np.full(len(batch), as_of, np.int32)

    return Reading(f"{statement}: at_once", amend, any_bucket_of=statement)


def far_off(statement: str, as_of: int, *, is_asset: bool) -> Reading:
    """The rows' amounts due after every edge. An asset is also read as pledged, so that it cannot be sold sooner."""

    def amend(batch: Batch) -> None:
        _set_word(batch, MOVED.format(statement), "on")
        batch.dates[MOVED_TO] = np.full(len(batch), as_of + _FAR_OFF_DAYS, np.int32)
        if is_asset:
            _set_word(batch, "encumbered", "yes")

    return Reading(f"{statement}: far_off", amend)


def at_any_time(statement: str, as_of: int, *, is_asset: bool) -> list[Reading]:
    """For a fact that does not tell when the rows would fall due if it were honoured."""
    return [at_once(statement, as_of), far_off(statement, as_of, is_asset=is_asset)]
