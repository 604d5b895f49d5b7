"""Reads a column of a batch whether or not the file has it. A column that is absent reads as all blanks."""

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch, Labels
from almcheck.ladder.schedules import Paise, Reals

Mask = NDArray[np.bool_]


def dates(batch: Batch, column: str) -> Days:
    """A blank is NO_DATE."""
    return batch.dates[column] if column in batch.dates else np.full(len(batch), NO_DATE, np.int32)


def numbers(batch: Batch, column: str) -> Reals:
    """A blank is NaN."""
    return batch.numbers[column] if column in batch.numbers else np.full(len(batch), np.nan)


def money(batch: Batch, column: str) -> Paise:
    """A blank is 0."""
    if column not in batch.money:
        return np.zeros(len(batch), np.int64)
    return np.asarray(batch.money[column] * (batch.money[column] != NO_MONEY))


def among(batch: Batch, column: str, *words: str) -> Mask:
    """The rows whose cell is one of these words. A blank is the word ""."""
    return batch.labels[column].among(words) if column in batch.labels else np.full(len(batch), "" in words)


def relabel(batch: Batch, column: str, rows: Mask, word: str) -> None:
    """Sets a column of words to `word` in some rows. The column is replaced, so a copy of the batch keeps its own."""
    if rows.any():
        given = batch.labels.get(column) or Labels(np.zeros(len(batch), np.int32), ("",))
        names = given.names if word in given.names else (*given.names, word)
        batch.labels[column] = Labels(np.where(rows, np.int32(names.index(word)), given.codes), names)
