"""Columns that say when something is due: a date, a time from the reporting date, or a word such as non_cash."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.batch import Labels
from almcheck.intake.cells.days import Days, read_days
from almcheck.intake.cells.labels import word_reader
from almcheck.model.columns import Column
from almcheck.model.messages import Message, Term
from almcheck.model.notation.dates import Calendar, Order
from almcheck.model.notation.words import tidy
from almcheck.model.tenor import after, is_tenor
from almcheck.model.wording import listed

_EPOCH = date(1970, 1, 1)
_LENGTH_OF_TIME = re.compile(r"([0-9.]+) ?(d|days?|m|months?|y|yrs?|years?)")


def read_tenor(text: str) -> str | None:
    """`45 days` is `45d`. None if the text is no length of time that can be added to a date."""
    match = _LENGTH_OF_TIME.fullmatch(tidy(text).lower())
    if not match:
        return None
    number, period = match.groups()
    tenor = number + period[0]
    return tenor if is_tenor(tenor) else None


def read_dues(
    cells: pa.Array, column: Column, as_of: date, calendar: Calendar, order: Callable[[], tuple[Order, str]]
) -> tuple[Days, Labels]:
    """The day of each cell that gives a date or a time, and the word of each that gives one of the column's choices."""
    codes, texts = arrays.distinct(cells)
    words = [word or "" for word in map(word_reader(column, {}), texts)]
    tenors = [read_tenor(text) for text in texts]

    dates_alone = ["" if word or tenor else text for text, word, tenor in zip(texts, words, tenors, strict=True)]
    days = read_days(arrays.take(arrays.texts(dates_alone), codes), calendar, order)
    days.values = days.values.copy()
    for code, tenor in enumerate(tenors):
        if tenor:
            days.values[codes == code] = (after(as_of, tenor) - _EPOCH).days

    problem = Message("this is neither a length of time nor a date that can be read")
    remedy = Message(
        "Give a time from the reporting date (45d, 6m, 2y), a date, or {choices}; or leave it blank.",
        choices=listed(map(Term, column.choices), "or"),
    )
    days.problems = [replace(cause, problem=problem, remedy=remedy) for cause in days.problems]
    names = tuple(dict.fromkeys(words))
    return days, Labels(np.array([names.index(word) for word in words], np.int32)[codes], names)
