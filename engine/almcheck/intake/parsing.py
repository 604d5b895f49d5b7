"""Reads every cell of a block as its column's kind. Nothing is refused yet: some rows will prove to be titles."""

import re
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pyarrow as pa

from almcheck.columns import Column
from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.cells.days import read_days
from almcheck.intake.cells.ids import read_ids
from almcheck.intake.cells.labels import read_count, read_labels
from almcheck.intake.cells.numbers import Numbers, read_numbers
from almcheck.intake.cells.problems import Problem
from almcheck.intake.conventions import NUMERIC, Conventions
from almcheck.intake.formats.table import Block, Cells
from almcheck.intake.layout import Layout
from almcheck.intake.money import Money
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.settings import Settings, Source, Unit
from almcheck.intake.source import folded as folded
from almcheck.notation.amounts import Mark, read_figure
from almcheck.notation.words import tidy

_LABELS = ("choice", "currency", "rating")
_LARGEST_NUMBER = 10**6


@dataclass
class Parser:
    """One file's way from text to types."""

    file: str
    layout: Layout
    source: Source
    schema: Schema
    settings: Settings
    conventions: Conventions

    @cached_property
    def columns(self) -> list[Column]:
        """Those that the file or its constants supply, with money last because it needs the head and the currency."""
        supplied = self.layout.positions.keys() | self.source.constants.keys()
        return sorted((c for c in self.schema.columns if c.name in supplied), key=lambda c: c.kind == "money")

    @cached_property
    def main(self) -> Column | None:
        """The number that every row of data has, and that printed totals add up."""
        figures = [column for column in self.columns if column.kind in NUMERIC]
        return min(figures, key=lambda column: (not column.required, column.kind != "money"), default=None)

    @property
    def unit(self) -> Unit:
        return self.source.unit or self.settings.unit

    @cached_property
    def money(self) -> Money:
        return Money(self.layout, self.source, self.schema, self.unit, self.settings.fx)

    def parse(self, block: Block) -> Parsed:
        positions = self.layout.positions
        plain = {positions[c.name] for c in self.columns if c.name in positions and c.kind not in (*_LABELS, "count")}
        wanted = {*positions.values(), *self.layout.filters, *([] if self.layout.side is None else [self.layout.side])}
        wanted.update(self.layout.not_blank)
        cells = block.cells(wanted, wanted - plain)
        headers = {name: self.layout.headings[position] for name, position in positions.items()}
        rows = np.arange(block.first, block.first + block.size, dtype=np.int64)
        parsed = Parsed(Batch(self.file, rows, headers=headers), cells, readings=list(cells.readings))
        for column in self.columns:
            texts = parsed.texts[column.name] = self._texts(column, cells, block.size)
            found = len(parsed.problems)
            blank = parsed.blank[column.name] = self._read(column, texts, parsed)
            for _, problem in parsed.problems[found:]:
                blank &= ~problem.rows
            if column.required and blank.any():
                remedy = "Fill it in, or leave the row out with `where`."
                if column.kind == "money":
                    remedy += f' If a blank means nil, add `values: {{{column.name}: {{"": 0}}}}` to the file.'
                parsed.problems.append((column.name, Problem(blank, "this cell has no value", remedy)))
        parsed.problems = [(name, problem) for name, problem in parsed.problems if problem.rows.any()]
        return parsed

    def _texts(self, column: Column, cells: Cells, size: int) -> pa.Array:
        if column.name in self.source.constants:
            codes, texts = np.zeros(size, np.int32), [self.source.constants[column.name]]
        elif column.name in self.source.values:
            codes, texts = arrays.distinct(cells.columns[self.layout.positions[column.name]])
        else:
            return cells.columns[self.layout.positions[column.name]]
        meanings = {folded(code): meaning for code, meaning in self.source.values.get(column.name, {}).items()}
        mapped = arrays.texts([meanings.get(folded(text), text) for text in texts])
        return arrays.coded(codes, mapped) if column.kind in (*_LABELS, "count") else arrays.take(mapped, codes)

    def _read(self, column: Column, texts: pa.Array, parsed: Parsed) -> Mask:
        """Puts a column in the batch, and says which of its cells gave no value."""
        name, batch = column.name, parsed.batch
        if pa.types.is_dictionary(texts.type) and column.kind not in (*_LABELS, "count"):
            texts = texts.dictionary_decode()
        if name == "id":
            batch.ids = read_ids(texts)
            return arrays.is_empty(batch.ids)
        if name == "customer":
            batch.customers = read_ids(texts)
            return arrays.is_empty(batch.customers)
        if column.kind == "money":
            numbers = self._figures(column, texts, parsed)
            batch.money[name] = self.money.paise(name, numbers, parsed, main=column is self.main)
            return np.equal(batch.money[name], NO_MONEY)
        if column.kind == "date":
            days = read_days(texts, self.conventions.calendar(column), lambda: self.conventions.order(column))
            batch.dates[name] = days.values
            parsed.problems += [(name, problem) for problem in days.problems]
            parsed.readings += [self.layout.reading(name, reading) for reading in days.readings]
            return np.equal(days.values, NO_DATE)
        if column.kind in ("rate", "number", "count"):
            read = self._count if column.kind == "count" else self._number
            batch.numbers[name] = read(column, texts, parsed)
            return np.isnan(batch.numbers[name])
        batch.labels[name], problems = read_labels(texts, column, self.schema.spellings.get(name, {}))
        parsed.problems += [(name, problem) for problem in problems]
        return batch.labels[name].among([""])

    def _figures(self, column: Column, texts: pa.Array, parsed: Parsed) -> Numbers:
        decided: list[tuple[Mark | None, str]] = []

        def mark() -> Mark | None:
            decided.append((".", "") if column.name in self.source.constants else self.conventions.mark(column))
            return decided[0][0]

        numbers = read_numbers(texts, mark)
        chosen, why = decided[0] if decided else (".", "")
        if chosen == ",":
            parsed.readings.append(self.layout.reading(column.name, f"the comma was read as the decimal mark, {why}"))
        if numbers.bad is not None:
            remedy = partial(_number_remedy, chosen, why)
            parsed.problems.append((column.name, Problem(numbers.bad, "this cannot be read as a number", remedy)))
        if numbers.dash is not None and not column.required:
            numbers.values[numbers.dash] = np.nan
        return numbers

    def _number(self, column: Column, texts: pa.Array, parsed: Parsed) -> np.ndarray:
        numbers = self._figures(column, texts, parsed)
        odd = np.abs(numbers.values) > _LARGEST_NUMBER
        if numbers.sides is not None:
            odd |= numbers.sides != 0
        if numbers.percent is not None and numbers.percent.any():
            parsed.per_cent_signs[column.name] = numbers.percent
            if column.name in ("delta", "modified_duration"):
                odd |= numbers.percent
        remedy = "Correct it, or check that `columns` names the right heading."
        parsed.problems.append((column.name, Problem(odd, f"this cannot be a {column.name.replace('_', ' ')}", remedy)))
        if column.kind == "rate" and self.source.rates == "fraction":
            as_per_cent = np.round(100 * numbers.values, 12)
            return as_per_cent if numbers.percent is None else np.where(numbers.percent, numbers.values, as_per_cent)
        return numbers.values

    def _count(self, column: Column, texts: pa.Array, parsed: Parsed) -> np.ndarray:
        codes, words = arrays.distinct(texts)
        counts = np.array([-1 if (count := read_count(word, column.name)) is None else count for word in words], float)
        if (bad := (counts < 0) | (counts > _LARGEST_NUMBER) | (counts % 1 > 0)).any():
            problem = Problem(
                bad[codes], "this is not a whole number, zero or more", "Correct it, or map it in `values`."
            )
            parsed.problems.append((column.name, problem))
        return np.where(bad, np.nan, counts)[codes]


def _number_remedy(mark: Mark | None, why: str, text: str) -> str:
    if mark is None and read_figure(text):
        return 'Nothing in the file shows its decimal mark. Add `decimal_mark: "."` or `decimal_mark: ","` to alm.yaml.'
    if read_figure(text, "." if mark == "," else ","):
        ours = f"The decimal mark here is the {'comma' if mark == ',' else 'point'}{why and f', {why}'}."
        return f"{ours} Write every number one way, or set `decimal_mark`."
    if (unsigned := read_figure(re.sub("[-+()]", "", tidy(text)))) and unsigned.side:
        return "It has both a sign and Dr or Cr. Keep one."
    return "Write a number such as 125000.50, or map the word under `values`."
