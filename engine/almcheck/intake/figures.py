"""Reads a column of numbers. One that is a sum or comes from a lookup has its texts rewritten as plain numbers."""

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
from almcheck.model.notation.amounts import Mark, read_figure
from almcheck.model.notation.words import tidy

_LARGEST_NUMBER = 10**6


@dataclass(frozen=True)
class Part:
    """The cells under one heading. A constant has no position."""

    position: int | None
    texts: pa.Array
    conventions: Conventions


def rates(column: Column, parts: list[Part], parsed: Parsed) -> np.ndarray:
    """Rates in per cent, and other numbers as they are."""
    if not parsed.layout.recast(column.name):
        return _rate(column, parsed, parts[0])
    each, spoilt = each_part(partial(_rate, column, parsed), parts, parsed)
    # A spread without its base is no rate.
    for part, gaps in zip(parts, np.isnan(each) & ~np.isnan(each).all(axis=0) & ~spoilt, strict=True):
        remedy = f'Fill it in. If a blank means nil, add `values: {{{column.name}: {{"": 0}}}}` to the file.'
        problem = Problem(gaps, "this part of the sum has no value", remedy, (part.position, part.texts))
        parsed.problems.append((column.name, problem))
    total = np.round(each.sum(axis=0), 12)
    texts = written(pa.float64(), pa.py_buffer(total), np.isnan(total))
    is_rate = column.kind == "rate"
    parsed.texts[column.name] = pc.replace_substring_regex(texts, "(.)$", r"\1%") if is_rate else texts
    if is_rate and any(part.conventions.source.rates == "fraction" for part in parts):
        parsed.per_cent_signs[column.name] = np.ones(len(total), np.bool_)
    return np.asarray(total)


def counts(column: Column, parts: list[Part], parsed: Parsed) -> np.ndarray:
    codes, words = arrays.distinct(parts[0].texts)
    found = np.array([-1 if (count := read_count(word, column.name)) is None else count for word in words], float)
    if (bad := (found < 0) | (found > _LARGEST_NUMBER) | (found % 1 > 0)).any():
        daily = "For daily payments, leave it blank and give them under cash_flows. Map any other code in `values`."
        remedy = daily if column.name.endswith("frequency") else "Correct it, or map it in `values`."
        parsed.note(column.name, bad[codes], "this is not a whole number, zero or more", remedy)
    return np.where(bad, np.nan, found)[codes]


def numbers_of(column: Column, part: Part, parsed: Parsed) -> Numbers:
    decided: list[tuple[Mark | None, str]] = []

    def mark() -> Mark | None:
        decided.append((".", "") if part.position is None else part.conventions.mark(column))
        return decided[0][0]

    numbers = read_numbers(part.texts, mark)
    chosen, why = decided[0] if decided else (".", "")
    if chosen == ",":
        parsed.explain(column.name, f"the comma was read as the decimal mark, {why}")
    if numbers.bad is not None:
        remedy = partial(_number_remedy, chosen, why)
        parsed.note(column.name, numbers.bad, "this cannot be read as a number", remedy)
    if numbers.dash is not None and not column.required:
        numbers.values[numbers.dash] = np.nan
    return numbers


def _rate(column: Column, parsed: Parsed, part: Part) -> np.ndarray:
    numbers = numbers_of(column, part, parsed)
    odd = np.abs(numbers.values) > _LARGEST_NUMBER
    if numbers.sides is not None:
        odd |= numbers.sides != 0
    if numbers.percent is not None and numbers.percent.any():
        parsed.per_cent_signs[column.name] = numbers.percent
        if column.name in ("delta", "modified_duration"):
            odd |= numbers.percent
    remedy = "Correct it, or check that `columns` names the right heading."
    parsed.note(column.name, odd, f"this cannot be a {column.name.replace('_', ' ')}", remedy)
    if column.kind == "rate" and part.conventions.source.rates == "fraction":
        as_per_cent = np.round(100 * numbers.values, 12)
        return as_per_cent if numbers.percent is None else np.where(numbers.percent, numbers.values, as_per_cent)
    return numbers.values


def each_part(read: Callable[[Part], np.ndarray], parts: list[Part], parsed: Parsed) -> tuple[np.ndarray, arrays.Mask]:
    """Each part's values, and the rows in which some part has a problem, which is told under that part's heading."""
    found, spoilt = [], np.zeros(len(parsed.batch), np.bool_)
    for part in parts:
        known = len(parsed.problems)
        found.append(read(part))
        for at, (name, problem) in enumerate(parsed.problems[known:], known):
            parsed.problems[at] = name, replace(problem, part=(part.position, part.texts))
            spoilt |= problem.rows
    return np.stack(found), spoilt


def written(kind: pa.DataType, numbers: pa.Buffer, blank: arrays.Mask) -> pa.Array:
    given = pa.py_buffer(np.packbits(~blank, bitorder="little"))
    texts = pa.Array.from_buffers(kind, len(blank), [given, numbers]).cast(pa.string())
    return pc.coalesce(texts, arrays.texts([""])[0])


def _number_remedy(mark: Mark | None, why: str, text: str) -> str:
    if mark is None and read_figure(text):
        return 'Nothing in the file shows its decimal mark. Add `decimal_mark: "."` or `decimal_mark: ","` to alm.yaml.'
    if read_figure(text, "." if mark == "," else ","):
        ours = f"The decimal mark here is the {'comma' if mark == ',' else 'point'}{why and f', {why}'}."
        return f"{ours} Write every number one way, or set `decimal_mark`."
    if (unsigned := read_figure(re.sub("[-+()]", "", tidy(text)))) and unsigned.side:
        return "It has both a sign and Dr or Cr. Keep one."
    return "Write a number such as 125000.50, or map the word under `values`."
