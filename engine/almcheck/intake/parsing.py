"""Reads every cell of a block as its column's kind: an amount, a date, a rate or a word.

Nothing is refused yet, because some rows will prove to be titles or totals. `rows.selection` calls `Parser.parse`,
decides which rows are data, and then calls `Parser.refuse` for the problems in those rows.
"""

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
from almcheck.intake.cells.labels import is_a_number_but_nil, read_labels
from almcheck.intake.cells.problems import Problem
from almcheck.intake.conventions import NUMERIC, Conventions
from almcheck.intake.figures import Part, counts, if_blank_means_nil, rates
from almcheck.intake.formats.table import Block, Cells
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
from almcheck.model.messages import Message, file_setting, sentences
from almcheck.model.notation.amounts import Mark
from almcheck.model.notation.words import key
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Faults

# The kinds of column that have few distinct cells.
_REPETITIVE = ("choice", "currency", "rating", "count")
# Beside id and customer, the columns that name an account or a pool, and not a class.
_NAMES = ("pool", "secures", "renewal_of")


@dataclass
class Parser:
    """Turns the blocks of one file into typed columns."""

    file: str
    layout: Layout
    source: Source
    schema: Schema
    settings: Settings
    conventions: Conventions
    joins: Sequence[Join] = ()
    usage: Usage = field(init=False)
    # The columns of counts or plain numbers in which `values` gives a meaning to some numbers, and not to others.
    partly_mapped: set[str] = field(init=False, default_factory=set)
    # By column, each code of `values` that some cell has.
    codes_met: set[tuple[str, str]] = field(init=False, default_factory=set)

    def __post_init__(self) -> None:
        self.usage = Usage(self.schema.columns)

    @cached_property
    def columns(self) -> list[Column]:
        """Those that the file or its constants supply, with money last because it needs the head and the currency."""
        supplied = [column for column in self.schema.columns if column.name in self.given]
        return sorted(supplied, key=lambda column: column.kind == "money")

    @cached_property
    def given(self) -> set[str]:
        """The names of the columns that the file or its constants supply."""
        return self.layout.positions.keys() | self.source.constants.keys()

    @cached_property
    def main(self) -> Column | None:
        """The number that every row of data has, and that printed totals add up."""
        figures = [column for column in self.columns if column.kind in NUMERIC]
        return min(figures, key=lambda column: (not column.required, column.kind != "money"), default=None)

    @property
    def is_of_liabilities(self) -> bool:
        """Whether a constant gives every row the head of a liability."""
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
        if column.name in self.source.constants or self.layout.is_derived(column.name):
            return "."
        mark, _ = self.conventions.mark(column)
        return mark

    def parse(self, block: Block) -> Parsed:
        cells = self._cells(block)
        rows = np.arange(block.first, block.first + block.size, dtype=np.int64)
        headers = {name: self.layout.heading(name) for name in self.layout.positions}
        batch = Batch(self.file, rows, headers=headers, sheet=self.layout.table.sheet)
        parsed = Parsed(batch, cells, self.layout, readings=list(cells.readings))
        # Each lookup marks here the rows for which it has no entry.
        unmatched = np.zeros(block.size, np.bool_)
        matches = [join.join(parsed, unmatched) for join in self.joins]
        for column in self.columns:
            self._parse_column(column, parsed, matches, unmatched)
        parsed.problems = [(name, problem) for name, problem in parsed.problems if problem.rows.any()]
        return parsed

    def refuse(self, parsed: Parsed, name: str, cause: Problem, at: Indices, faults: Faults) -> None:
        """Turns a problem in the column `name` into faults for the rows `at`.

        A fault is placed where its cell is written: in the file, in a lookup, or under `constants`.
        """
        if not len(at):
            return
        if cause.gather:
            cause.gather(at)
            return
        position, texts = cause.part or (self.layout.positions.get(name), parsed.texts[name])

        def fault_in(file: str, index: int) -> Fault:
            text = arrays.cell(texts, index).strip()
            return Fault(file, cause.problem, cause.remedy_for(text), value=text, subject=cause.subject_for(text))

        if position is None:
            faults.add(replace(fault_in(self.source.file, int(at[0])), key=f"constants.{name}"))
            return
        file, rows, at = self._where_written(parsed, position, at)
        label = self.layout.label(name, position if cause.part else None)
        shown = []
        for row, index in zip(rows[:SHOWN_OF_A_KIND].tolist(), at[:SHOWN_OF_A_KIND].tolist(), strict=True):
            fault = fault_in(file, index)
            shown.append(replace(fault, row=row, column=label, value=fault.value or None))
        faults.add(*shown, unshown=len(at) - len(shown))

    def join_at(self, position: int | None) -> Join | None:
        """The lookup that gives the column at this position of the joined row, if any does."""
        return next((join for join in self.joins if position in join.places), None)

    def _where_written(self, parsed: Parsed, position: int, at: Indices) -> tuple[str, np.ndarray, Indices]:
        """The file and the row numbers at which some cells are written, and a row of the block for each.

        Many rows may share one entry of a lookup, which is then named once.
        """
        if join := self.join_at(position):
            entries = parsed.entries[self.joins.index(join)][at]
            if entries.min() >= 0:
                entries, firsts = np.unique(entries, return_index=True)
                return join.file.name, join.entries.rows[entries], at[firsts]
        return self.file, parsed.batch.rows[at], at

    def _cells(self, block: Block) -> Cells:
        """The block's cells in the columns that are used."""
        layout = self.layout
        varied: set[int] = set()
        for column in self.columns:
            if column.kind not in _REPETITIVE:
                varied.update(layout.places(column.name))
        for join in self.joins:
            varied.update(join.keys)
        in_this_file = {position for position in layout.used if position < len(layout.headings)}
        cells = block.cells(in_this_file, repetitive=in_this_file - varied)
        if self.source.section_column:
            cells.columns[len(layout.headings)] = self.sections.column(block)
        return cells

    def _parse_column(self, column: Column, parsed: Parsed, matches: list[Joined], unmatched: Mask) -> None:
        first_problem = len(parsed.problems)
        blank = self._read(column, self._parts(column, parsed), parsed)
        for _, problem in parsed.problems[first_problem:]:
            blank &= ~problem.rows
        parsed.blank[column.name] = blank
        if column.required and blank.any():
            self._note_blanks(column, blank, parsed, matches)
        if any(map(self.join_at, self.layout.places(column.name))):
            # A row that has no entry in a lookup is refused for that alone.
            parsed.problems[first_problem:] = [
                (name, replace(problem, rows=problem.rows & ~unmatched))
                for name, problem in parsed.problems[first_problem:]
            ]

    def _note_blanks(self, column: Column, blank: Mask, parsed: Parsed, matches: list[Joined]) -> None:
        """Notes the blanks of a required column. A blank in a lookup's entry is that lookup's fault."""
        position = self.layout.positions.get(column.name)
        if position is not None and (join := self.join_at(position)):
            match = matches[self.joins.index(join)]
            blank_in_lookup = blank & (match.entries != NO_ENTRY)
            problem = join.problem("blank", blank_in_lookup, match, parsed, self.layout.heading_at(position))
            parsed.problems.append((column.name, problem))
            blank = blank & ~blank_in_lookup
        remedy: str = Message(
            "Fill it in. Only if the row is no account, leave it out with {setting}.", setting=file_setting("where")
        )
        if column.kind == "money":
            remedy = sentences(remedy, if_blank_means_nil(column))
        parsed.note(column.name, blank, Message("this cell has no value"), remedy)

    def _parts(self, column: Column, parsed: Parsed) -> list[Part]:
        """The cells from which a column is read: one part, or several if it is a sum."""
        name = column.name
        if name in self.source.constants:
            codes = np.zeros(len(parsed.batch), np.int32)
            return [Part(None, self._mapped(column, codes, [self.source.constants[name]]), self.conventions)]
        parts = []
        for position in self.layout.places(name):
            texts = parsed.cells.columns[position]
            if column.kind == "money" and position in parsed.cells.marks:
                meant = amounts_as_meant(parsed.cells, position, self.unit)
                parsed.problems += [(name, replace(problem, part=(position, texts))) for problem in meant.problems]
                parsed.explain(name, *meant.readings)
                texts = meant.texts
            if name in self.source.values:
                texts = self._mapped(column, *arrays.distinct(texts))
            elif pa.types.is_dictionary(texts.type) and column.kind not in _REPETITIVE:
                texts = texts.dictionary_decode()
            join = self.join_at(position)
            parts.append(Part(position, texts, join.conventions if join else self.conventions))
        return parts

    def _mapped(self, column: Column, codes: np.ndarray, texts: list[str]) -> pa.Array:
        """A column whose row i holds `texts[codes[i]]`, or else what `values` says that this text means."""
        meanings = {folded(code): meaning for code, meaning in self.source.values.get(column.name, {}).items()}
        if meanings:
            self.codes_met.update((column.name, code) for code in map(folded, texts) if code in meanings)
        unmapped = (text for text in texts if folded(text) not in meanings)
        if meanings and column.kind in ("count", "number") and any(map(is_a_number_but_nil, unmapped)):
            self.partly_mapped.add(column.name)
        mapped = arrays.texts([meanings.get(folded(text), text) for text in texts])
        return arrays.coded(codes, mapped) if column.kind in _REPETITIVE else arrays.take(mapped, codes)

    def _read(self, column: Column, parts: list[Part], parsed: Parsed) -> Mask:
        """Puts a column in the batch, and says which of its cells gave no value."""
        name = column.name
        batch = parsed.batch
        texts = parts[0].texts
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
            batch.dates[name] = self._dates(column, parts[0], parsed)
            return np.equal(batch.dates[name], NO_DATE)
        if column.kind in ("rate", "number", "count"):
            read = counts if column.kind == "count" else rates
            batch.numbers[name] = read(column, parts, parsed)
            return np.isnan(batch.numbers[name])
        if column.kind == "text" and name in _NAMES:
            texts = read_names(texts)
        batch.labels[name], problems = read_labels(texts, column, self.schema.spellings.get(name, {}))
        parsed.problems += [(name, problem) for problem in problems]
        return batch.labels[name].among([""])

    def _dates(self, column: Column, part: Part, parsed: Parsed) -> np.ndarray:
        calendar = part.conventions.calendar(column)
        order = partial(part.conventions.order, column)
        if column.or_tenor:
            days, words = read_dues(part.texts, column, self.settings.as_of, calendar, order)
            parsed.batch.labels[column.name] = words
        else:
            days = read_days(part.texts, calendar, order)
        parsed.problems += [(column.name, problem) for problem in days.problems]
        parsed.explain(column.name, *days.readings)
        return days.values
