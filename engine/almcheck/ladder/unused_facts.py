"""Doubts the rows that fill a column which their rules neither read nor may ignore. `screening` calls it.

A deposit may give an option_date under a rule that goes by maturity alone. If honouring that date would move it to
another bucket, the row is doubted, with a reading in which it does move. `classify.fact_use` says which columns a rule
leaves over.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE, NO_MONEY
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.dating import is_dated
from almcheck.ladder.dues import moved_days
from almcheck.ladder.fundable import kind_of
from almcheck.ladder.group import Group, Mask
from almcheck.ladder.other_readings import Move, Reading, RowDoubt, at_any_time, far_off, moved_to
from almcheck.ladder.treatments import Piece, moved_buckets, pieces
from almcheck.model.columns import ADJUSTMENT
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.ignored_facts import SCHEDULE
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import DEFAULTS

UNUSED = "unused"
# Words that only repeat what a blank would mean.
_SAY_NOTHING = {"", "no", "none", "periodic", "reducing", "paid", *DEFAULTS.values()}
# A zero in any other column is how an extract prints a blank.
_ZERO_IS_A_FACT = {"market_value", "defeasance_days"}
# How a column that names a day would move a row's amounts: for an asset, and for a liability.
_MOVES: dict[str, tuple[Move, Move]] = {
    "maturity_date": ("on", "on"),
    "start_date": ("on", "on"),
    "drawdown_date": ("on", "on"),
    "defeasance_days": ("on", "on"),
    "option_date": ("not_after", "not_after"),
    "reset_date": ("not_after", "not_after"),
    "lock_in_date": ("not_before", "not_after"),
    "encumbered_until": ("not_before", "not_before"),
}


def unused_facts(group: Group, governing: list[tuple[Ladder, Rule]]) -> Iterator[RowDoubt]:
    """One doubt for each column, with its rows and readings from all the statements."""
    if ADJUSTMENT in group.facts:
        return
    by_column: dict[str, tuple[Mask, list[Reading]]] = {}
    for ladder, rule in governing:
        for column in _left_over(group, rule):
            filled = _filled(group, column)
            if filled is None:
                continue
            rows = filled & (group.amount != 0)
            move = _move(group, column)
            if move and rows.any():
                rows &= _would_move(group, ladder, rule, column, move)
            if rows.any():
                earlier_rows, readings = by_column.get(column, (rows, []))
                by_column[column] = (earlier_rows | rows, readings + _readings(group, ladder, column))
    for column, (rows, readings) in by_column.items():
        yield RowDoubt(f"{UNUSED}.{column}", rows, readings)


def _left_over(group: Group, rule: Rule) -> list[str]:
    """The survival horizon cannot ignore the day on which a line of credit starts, even where its statement may."""
    context = group.context
    columns = context.fact_use.left_over(group.facts, rule)
    is_counted = context.tests_survival and rule.statement == LIQUIDITY and not rule.slot.omit
    if is_counted and "start_date" not in columns and kind_of(context, group.facts) == "line":
        return [*columns, "start_date"]
    return columns


def _filled(group: Group, column: str) -> Mask | None:
    """The rows in which the column says something. None if the batch does not have it."""
    batch = group.batch
    at = group.at
    if column == SCHEDULE:
        return np.ones(len(group), np.bool_) if SCHEDULE in group.facts else None
    if column in batch.labels:
        usual = {own.default for own in group.context.rulebook.columns if own.id == column}
        labels = batch.labels[column]
        telling = np.array([word not in _SAY_NOTHING and word not in usual for word in labels.names])
        return telling.take(labels.codes.take(at)) if telling.any() else None
    filled: Mask | None = None
    if column in batch.dates:
        days = group.date(column)
        # A date that has passed no longer matters, unless it is the maturity.
        filled = (days != NO_DATE) & ((days > group.context.as_of) | (column == "maturity_date"))
    elif column in batch.money:
        paise = batch.money[column].take(at)
        filled = (paise != NO_MONEY) & ((paise != 0) | (column in _ZERO_IS_A_FACT))
    elif column in batch.numbers:
        figures = group.number(column)
        filled = ~np.isnan(figures) & ((figures != 0) | (column in _ZERO_IS_A_FACT))
    return filled


def _move(group: Group, column: str) -> Move | None:
    if column not in _MOVES:
        return None
    for_an_asset, for_a_liability = _MOVES[column]
    return for_an_asset if group.head.side == "asset" else for_a_liability


def _would_move(group: Group, ladder: Ladder, rule: Rule, column: str, move: Move) -> Mask:
    """The rows that the column's day would put in another bucket. For the others there is nothing to report.

    For the survival horizon, another day in the same bucket counts too.
    """
    if column in group.batch.numbers:
        days = np.fmin(group.number(column) + group.context.as_of, NO_DATE).astype(np.int32)
    else:
        days = group.date(column)
    named = ladder.find(days)
    moves = np.zeros(len(group), np.bool_)
    for piece in pieces(group, rule, rule.slot, ladder):
        rows = slice(None) if piece.pick is None else piece.pick
        moves[rows] |= (moved_buckets(piece.bucket, named[rows], move) != piece.bucket) & (piece.amounts != 0)
        if ladder.id == LIQUIDITY and group.context.tests_survival and is_dated(piece, ladder):
            moves[rows] |= _changes_a_day(piece, np.maximum(days[rows], ladder.as_of_day + 1), move, ladder)
    return moves


def _changes_a_day(piece: Piece, named: Days, move: Move, ladder: Ladder) -> Mask:
    assert piece.dues is not None
    changes = np.zeros(len(named), np.bool_)
    for due in piece.dues():
        # What is already due is on day 1.
        days = np.maximum(due.days, ladder.as_of_day + 1)
        changes |= (moved_days(days, named, move) != days) & (days != NO_DATE) & (due.amounts != 0)
    return changes


def _readings(group: Group, ladder: Ladder, column: str) -> list[Reading]:
    statement = ladder.form.id
    as_of = group.context.as_of
    is_asset = group.head.side == "asset" and statement == LIQUIDITY
    if move := _move(group, column):
        return [moved_to(statement, move, column, as_of)]
    if is_asset and column in group.context.rulebook.plausibility.delaying_columns:
        return [far_off(statement, as_of, is_asset=True)]
    return at_any_time(statement, as_of, is_asset=is_asset)
