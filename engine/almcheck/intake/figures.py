"""Reads a column of rates, counts or other numbers. Amounts are read in `money`, which builds on this.

One of our columns may be the sum of several in the file, as a coupon is of a base rate and a spread. Each of those is a
`Part`. The texts of a sum, and of a column that comes from a lookup, are rewritten as plain numbers.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.cells.labels import read_count
from almcheck.intake.cells.numbers import Numbers, read_numbers
from almcheck.intake.cells.problems import Problem
from almcheck.intake.conventions import Conventions
from almcheck.intake.parsed import Parsed
from almcheck.model.columns import Column
from almcheck.model.messages import Message, Setting, WithPageWording, column_setting, file_setting, sentences
from almcheck.model.notation.amounts import Mark, read_figure
from almcheck.model.notation.words import tidy

_LARGEST_NUMBER = 10**6
# Results are rounded to so many decimals, to drop the noise of floating point.
_DECIMALS = 12
# The columns of numbers in which a % sign shows that the wrong column was read.
_NEVER_PER_CENT = ("delta", "modified_duration")
_NOT_A_COUNT = -1


@dataclass(frozen=True)
class Part:
    """The cells under one heading of the file."""

    # None for a constant, which is under no heading.
    position: int | None
    texts: pa.Array
    # Those of the file that the cells come from, which may be a lookup.
    conventions: Conventions


def rates(column: Column, parts: list[Part], parsed: Parsed) -> np.ndarray:
    """Rates in per cent, and other numbers as they are."""
    if not parsed.layout.is_derived(column.name):
        return _rate(column, parsed, parts[0])

    by_part, faulty = each_part(partial(_rate, column, parsed), parts, parsed)
    # A spread without its base is no rate, so either all of a row's parts are blank or none is.
    blank = np.isnan(by_part)
    gaps_by_part = blank & ~blank.all(axis=0) & ~faulty
    remedy = sentences(Message("Fill it in."), if_blank_means_nil(column))
    for part, gaps in zip(parts, gaps_by_part, strict=True):
        problem = Problem(gaps, Message("this part of the sum has no value"), remedy, (part.position, part.texts))
        parsed.problems.append((column.name, problem))

    total = np.round(by_part.sum(axis=0), _DECIMALS)
    texts = as_texts(pa.float64(), pa.py_buffer(total), np.isnan(total))
    if column.kind == "rate":
        # The sum is in per cent however its parts were written, so its text says so.
        texts = pc.replace_substring_regex(texts, "(.)$", r"\1%")
        if any(part.conventions.source.rates == "fraction" for part in parts):
            parsed.per_cent_signs[column.name] = np.ones(len(total), np.bool_)
    parsed.texts[column.name] = texts
    return np.asarray(total)


def counts(column: Column, parts: list[Part], parsed: Parsed) -> np.ndarray:
    """Whole numbers, such as a term in months. A blank or bad cell is NaN."""
    codes, words = arrays.distinct(parts[0].texts)
    read = (read_count(word, column.name) for word in words)
    numbers = np.array([_NOT_A_COUNT if count is None else count for count in read], float)
    bad = (numbers < 0) | (numbers > _LARGEST_NUMBER) | (numbers % 1 > 0)
    if bad.any():
        parsed.note(column.name, bad[codes], Message("this is not a whole number, zero or more"), _count_remedy(column))
    return np.where(bad, np.nan, numbers)[codes]


def numbers_of(column: Column, part: Part, parsed: Parsed) -> Numbers:
    """Reads one part's cells as numbers, and notes those that are not."""
    mark: Mark | None = "."
    reason = ""

    def decide_mark() -> Mark | None:
        # Deciding may mean searching the whole file, so it is done only when a cell has a point or a comma.
        nonlocal mark, reason
        if part.position is not None:
            mark, reason = part.conventions.mark(column)
        return mark

    numbers = read_numbers(part.texts, decide_mark)
    if mark == ",":
        parsed.explain(column.name, Message("the comma was read as the decimal mark, {reason}", reason=reason))
    if numbers.bad is not None:
        remedy = partial(_number_remedy, column, mark, reason)
        parsed.note(column.name, numbers.bad, Message("this cannot be read as a number"), remedy)
    # A dash is nil where a value is required, and a blank elsewhere.
    if numbers.dash is not None and not column.required:
        numbers.values[numbers.dash] = np.nan
    return numbers


def each_part(read: Callable[[Part], np.ndarray], parts: list[Part], parsed: Parsed) -> tuple[np.ndarray, arrays.Mask]:
    """Reads each part of a sum. Gives one line of values for each part, and the rows in which any has a problem.

    Each problem is tied to its part, so that the fault names that part's heading.
    """
    by_part = []
    faulty = np.zeros(len(parsed.batch), np.bool_)
    for part in parts:
        problems_before = len(parsed.problems)
        by_part.append(read(part))
        for index in range(problems_before, len(parsed.problems)):
            name, problem = parsed.problems[index]
            parsed.problems[index] = name, replace(problem, part=(part.position, part.texts))
            faulty |= problem.rows
    return np.stack(by_part), faulty


def as_texts(kind: pa.DataType, numbers: pa.Buffer, blank: arrays.Mask) -> pa.Array:
    """Numbers of an Arrow type written as text, with "" in the rows that are `blank`."""
    is_given = pa.py_buffer(np.packbits(~blank, bitorder="little"))
    texts = pa.Array.from_buffers(kind, len(blank), [is_given, numbers]).cast(pa.string())
    return pc.coalesce(texts, arrays.texts([""])[0])


def if_blank_means_nil(column: Column) -> str:
    setting = file_setting(f"values.{column.name}", f'`values: {{{column.name}: {{"": 0}}}}`')
    return WithPageWording(
        Message("If a blank means nil, add {setting} to the file.", setting=setting),
        on_page=Message("If a blank means nil, write 0 there and add the file again."),
    )


def _rate(column: Column, parsed: Parsed, part: Part) -> np.ndarray:
    numbers = numbers_of(column, part, parsed)
    impossible = np.abs(numbers.values) > _LARGEST_NUMBER
    if numbers.sides is not None:
        impossible |= numbers.sides != 0
    if numbers.percent is not None and numbers.percent.any():
        parsed.per_cent_signs[column.name] = numbers.percent
        if column.name in _NEVER_PER_CENT:
            impossible |= numbers.percent
    problem = Message("this cannot be a {column}", column=column.name.replace("_", " "))
    remedy = Message(
        "Correct it, or check that {setting} names the right heading.", setting=column_setting(column.name, "`columns`")
    )
    parsed.note(column.name, impossible, problem, remedy)

    if column.kind != "rate" or part.conventions.source.rates != "fraction":
        return numbers.values
    in_per_cent = np.round(100 * numbers.values, _DECIMALS)
    # Even among fractions, a cell with a % sign is in per cent already.
    return in_per_cent if numbers.percent is None else np.where(numbers.percent, numbers.values, in_per_cent)


def _count_remedy(column: Column) -> str:
    values = file_setting(f"values.{column.name}", "`values`")
    if column.name.endswith("frequency"):
        return Message(
            "For daily payments, leave it blank and give them under {cash_flows}. Map any other code in {values}.",
            cash_flows=Setting("cash_flows", "cash_flows"),
            values=values,
        )
    return WithPageWording(
        Message("Correct it, or map it in {setting}.", setting=values),
        on_page=Message("Correct it, and add the file again."),
    )


def _number_remedy(column: Column, mark: Mark | None, reason: str, text: str) -> str:
    """What to do about a cell that is no number under the column's decimal mark."""
    if mark is None and read_figure(text):
        in_a_file = Message(
            "Nothing in the file shows its decimal mark. Add {point} or {comma} to alm.yaml.",
            point=file_setting("decimal_mark", '`decimal_mark: "."`'),
            comma=file_setting("decimal_mark", '`decimal_mark: ","`'),
        )
        on_page = Message(
            "Nothing in the file shows its decimal mark. Choose it under {setting}.",
            setting=file_setting("decimal_mark"),
        )
        return WithPageWording(in_a_file, on_page=on_page)
    other_mark: Mark = "." if mark == "," else ","
    if read_figure(text, other_mark):
        advice = Message("Write every number one way, or set {setting}.", setting=file_setting("decimal_mark"))
        return sentences(_which_mark(mark, reason), advice)
    unsigned = read_figure(re.sub("[-+()]", "", tidy(text)))
    if unsigned and unsigned.side:
        return Message("It has both a sign and Dr or Cr. Keep one.")
    return WithPageWording(
        Message(
            "Write a number such as 125000.50, or map the word under {setting}.",
            setting=file_setting(f"values.{column.name}", "`values`"),
        ),
        on_page=Message("Write a number such as 125000.50, and add the file again."),
    )


def _which_mark(mark: Mark | None, reason: str) -> Message:
    if mark == ",":
        # The comma is never assumed, so there is always a reason for it.
        return Message("The decimal mark here is the comma, {reason}.", reason=reason)
    if reason:
        return Message("The decimal mark here is the point, {reason}.", reason=reason)
    return Message("The decimal mark here is the point.")
