"""A batch's columns, whether or not the file has them, and their amendment."""

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.ladder.calendar import Days
from almcheck.ladder.schedules import Paise, Reals

Mask = NDArray[np.bool_]


def dates(batch: Batch, column: str) -> Days:
    return batch.dates[column] if column in batch.dates else np.full(len(batch), NO_DATE, np.int32)


def numbers(batch: Batch, column: str) -> Reals:
    return batch.numbers[column] if column in batch.numbers else np.full(len(batch), np.nan)


def money(batch: Batch, column: str) -> Paise:
    """A blank is nothing."""
    if column not in batch.money:
        return np.zeros(len(batch), np.int64)
    return np.asarray(batch.money[column] * (batch.money[column] != NO_MONEY))


def among(batch: Batch, column: str, *words: str) -> Mask:
    """A blank is the word ""."""
    return batch.labels[column].among(words) if column in batch.labels else np.full(len(batch), "" in words)


def relabel(batch: Batch, column: str, rows: Mask, word: str) -> None:
    if rows.any():
        given = batch.labels.get(column) or Labels(np.zeros(len(batch), np.int32), ("",))
        names = given.names if word in given.names else (*given.names, word)
        batch.labels[column] = Labels(np.where(rows, np.int32(names.index(word)), given.codes), names)
