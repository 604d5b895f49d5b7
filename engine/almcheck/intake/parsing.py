"""Reads every cell of a block as its column's kind. Nothing is refused yet: some rows will prove to be titles."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.cells.days import read_days
from almcheck.intake.cells.dues import read_dues
from almcheck.intake.cells.ids import read_names
from almcheck.intake.cells.labels import read_labels
from almcheck.intake.cells.problems import Problem
from almcheck.intake.conventions import NUMERIC, Conventions
from almcheck.intake.figures import Part, counts, rates
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.intake.lookups.joins import Join, Joined
from almcheck.intake.lookups.keys import NO_ENTRY
from almcheck.intake.money import Money
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.rows.sections import Sections
from almcheck.intake.settings import Settings, Source, Unit
from almcheck.intake.shown import amounts_as_meant
from almcheck.intake.source import folded as folded
from almcheck.intake.usage import Usage
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import key
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Faults

# The kinds of column that have few distinct cells.
_REPETITIVE = ("choice", "currency", "rating", "count")
# Beside id and customer, the columns that name an account or a pool, and not a class.
_NAMES = ("pool", "secures", "renewal_of")


@dataclass
class Parser:
    """One file's way from text to types."""

    file: str
    layout: Layout
    source: Source
    schema: Schema
    settings: Settings
    conventions: Conventions
    joins: Sequence[Join] = ()
    usage: Usage = field(init=False)

    def __post_init__(self) -> None:
        self.usage = Usage(self.schema.columns)

    @cached_property
    def columns(self) -> list[Column]:
        """Those that the file or its constants supply, with money last because it needs the head and the currency."""
        return sorted((c for c in self.schema.columns if c.name in self.given), key=lambda c: c.kind == "money")

    @cached_property
    def given(self) -> set[str]:
        """The names of those columns."""
        return self.layout.positions.keys() | self.source.constants.keys()

    @cached_property
    def main(self) -> Column | None:
        """The number that every row of data has, and that printed totals add up."""
        figures = [column for column in self.columns if column.kind in NUMERIC]
        return min(figures, key=lambda column: (not column.required, column.kind != "money"), default=None)

    @property
    def is_of_liabilities(self) -> bool:
        """Whether a constant gives every row a head of that side."""
        return key(self.source.constants.get("head", "")) in map(key, self.schema.credit_heads)

    @property
    def unit(self) -> Unit:
        return self.conventions.unit

    @cached_property
    def money(self) -> Money:
        return Money(self.layout, self.source, self.schema, self.unit, self.settings.fx)

    @cached_property
    def sections(self) -> Sections:
        return Sections(self.layout, self.source)

    def mark(self, column: Column) -> Mark | None:
        """The decimal mark of a column's cells in `Parsed.texts`."""
        plain = column.name in self.source.constants or self.layout.recast(column.name)
        return "." if plain else self.conventions.mark(column)[0]

    def parse(self, block: Block) -> Parsed:
        layout = self.layout
        plain = {at for c in self.columns if c.kind not in _REPETITIVE for at in layout.places(c.name)}
        plain.update(*(join.keys for join in self.joins))
        own = {at for at in layout.used if at < len(layout.headings)}
        cells = block.cells(own, own - plain)
        if self.source.section_column:
            cells.columns[len(layout.headings)] = self.sections.column(block)
        rows = np.arange(block.first, block.first + block.size, dtype=np.int64)
        batch = Batch(self.file, rows, headers={name: layout.heading(name) for name in layout.positions})
        parsed = Parsed(batch, cells, layout, readings=list(cells.readings))
        failed = np.zeros(block.size, np.bool_)
        joined = [join.join(parsed, failed) for join in self.joins]
        for column in self.columns:
            found = len(parsed.problems)
            blank = parsed.blank[column.name] = self._read(column, self._parts(column, parsed), parsed)
            for _, problem in parsed.problems[found:]:
                blank &= ~problem.rows
            if column.required and blank.any():
                self._require(column, blank, parsed, joined)
            if any(map(self.join_at, layout.places(column.name))):
                # A row that a lookup could not place is refused for that alone.
                parsed.problems[found:] = [(n, replace(p, rows=p.rows & ~failed)) for n, p in parsed.problems[found:]]
        parsed.problems = [(name, problem) for name, problem in parsed.problems if problem.rows.any()]
        return parsed

    def refuse(self, parsed: Parsed, name: str, cause: Problem, at: Indices, faults: Faults) -> None:
        """Turns a problem into faults for some rows, each named where its cell is written."""
        if not len(at):
            return
        if cause.gather:
            cause.gather(at)
            return
        position, texts = cause.part or (self.layout.positions.get(name), parsed.texts[name])
        file, rows = self.file, parsed.batch.rows[at]
        if (join := self.join_at(position)) and (entries := parsed.entries[self.joins.index(join)][at]).min() >= 0:
            entries, firsts = np.unique(entries, return_index=True)
            file, rows, at = join.file.name, join.entries.rows[entries], at[firsts]
        found = []
        for row, place in zip(rows[: 1 if position is None else SHOWN_OF_A_KIND].tolist(), at.tolist(), strict=False):
            text = arrays.cell(texts, place).strip()
            said = cause.problem, cause.remedy if isinstance(cause.remedy, str) else cause.remedy(text)
            if position is None:
                found.append(Fault(self.source.file, *said, key=f"constants.{name}", value=text))
            else:
                label = self.layout.label(name, position if cause.part else None)
                found.append(Fault(file, *said, row, label, text or None))
        faults.add(*found, unshown=0 if position is None else len(at) - len(found))

    def join_at(self, position: int | None) -> Join | None:
        return next((join for join in self.joins if position in join.places), None)

    def _require(self, column: Column, blank: Mask, parsed: Parsed, joined: list[Joined]) -> None:
        position = self.layout.positions.get(column.name)
        if position is not None and (join := self.join_at(position)):
            own = joined[self.joins.index(join)]
            rows, heading = blank & (own.entries != NO_ENTRY), self.layout.heading_at(position)
            parsed.problems.append((column.name, join.problem("blank", rows, own, parsed, heading)))
            blank = blank & ~rows
        remedy = "Fill it in. Only if the row is no account, leave it out with `where`."
        if column.kind == "money":
            remedy += f' If a blank means nil, add `values: {{{column.name}: {{"": 0}}}}` to the file.'
        parsed.note(column.name, blank, "this cell has no value", remedy)

    def _parts(self, column: Column, parsed: Parsed) -> list[Part]:
        name, own = column.name, self.conventions
        if name in self.source.constants:
            codes = np.zeros(len(parsed.batch), np.int32)
            return [Part(None, self._meant(column, codes, [self.source.constants[name]]), own)]
        parts = []
        for position in self.layout.places(name):
            texts = parsed.cells.columns[position]
            if column.kind == "money" and position in parsed.cells.marks:
                meant = amounts_as_meant(parsed.cells, position, self.unit)
                parsed.problems += [(name, replace(one, part=(position, texts))) for one in meant.problems]
                parsed.explain(name, *meant.readings)
                texts = meant.texts
            if name in self.source.values:
                texts = self._meant(column, *arrays.distinct(texts))
            elif pa.types.is_dictionary(texts.type) and column.kind not in _REPETITIVE:
                texts = texts.dictionary_decode()
            parts.append(Part(position, texts, join.conventions if (join := self.join_at(position)) else own))
        return parts

    def _meant(self, column: Column, codes: np.ndarray, texts: list[str]) -> pa.Array:
        meanings = {folded(code): meaning for code, meaning in self.source.values.get(column.name, {}).items()}
        mapped = arrays.texts([meanings.get(folded(text), text) for text in texts])
        return arrays.coded(codes, mapped) if column.kind in _REPETITIVE else arrays.take(mapped, codes)

    def _read(self, column: Column, parts: list[Part], parsed: Parsed) -> Mask:
        """Puts a column in the batch, and says which of its cells gave no value."""
        name, batch = column.name, parsed.batch
        texts, conventions = parts[0].texts, parts[0].conventions
        parsed.texts[name] = texts
        if name == "id":
            batch.ids = read_names(texts)
            return arrays.is_empty(batch.ids)
        if name == "customer":
            batch.customers = read_names(texts)
            return arrays.is_empty(batch.customers)
        if column.kind == "money":
            batch.money[name] = self.money.amounts(column, parts, parsed, main=column is self.main)
            return np.equal(batch.money[name], NO_MONEY)
        if column.kind == "date":
            calendar, order = conventions.calendar(column), partial(conventions.order, column)
            if column.or_tenor:
                days, batch.labels[name] = read_dues(texts, column, self.settings.as_of, calendar, order)
            else:
                days = read_days(texts, calendar, order)
            batch.dates[name] = days.values
            parsed.problems += [(name, problem) for problem in days.problems]
            parsed.explain(name, *days.readings)
            return np.equal(days.values, NO_DATE)
        if column.kind in ("rate", "number", "count"):
            batch.numbers[name] = (counts if column.kind == "count" else rates)(column, parts, parsed)
            return np.isnan(batch.numbers[name])
        if column.kind == "text" and name in _NAMES:
            texts = read_names(texts)
        batch.labels[name], problems = read_labels(texts, column, self.schema.spellings.get(name, {}))
        parsed.problems += [(name, problem) for problem in problems]
        return batch.labels[name].among([""])
