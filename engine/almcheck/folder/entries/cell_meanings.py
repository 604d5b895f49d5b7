"""Meanings that are typed for a cell's text: 31-12-9999 is no date, a blank amount is 0, a tenure of 15 is 180 months.

A code that is explained by picking from a list is a question of `table_questions`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from almcheck.folder.contents import contents_of
from almcheck.folder.entries.distinct_cells import distinct_cells
from almcheck.folder.entries.plain import Entry, reading_of, set_reading
from almcheck.folder.labels import in_words
from almcheck.folder.tables import AccountTable
from almcheck.intake.cells.labels import is_a_number_but_nil
from almcheck.intake.source import folded
from almcheck.model.columns import Column
from almcheck.model.messages import Message, Setting, found_in
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.meanings import is_coded

_MOST_NUMBERS_OFFERED = 100


@dataclass(frozen=True)
class CellMeaning:
    # Our name for the column.
    column: str
    text: str
    # None if it has not been given one. A blank means that the cell is read as empty.
    meaning: str | None


def columns_with_cells(table: AccountTable) -> list[Column]:
    """Those that are read from a heading. The heads of a book's codes are chosen in the third step."""
    read = {*table.layout.positions, *table.source.columns, *table.source.values}
    return [column for column in table.columns if column.name in read and (column.name != "head" or table.is_small)]


def cell_meanings(table: AccountTable) -> list[CellMeaning]:
    """Those that have been given, and the texts for which a fault or a doubt asks for one."""
    found = []
    for column in columns_with_cells(table):
        given = table.source.values.get(column.name, {})
        found += [
            CellMeaning(column.name, text, meaning) for text, meaning in given.items() if is_typed(column, meaning)
        ]
        # A fault quotes a cell by its meaning, if it has one.
        at_fault = [text for text in _texts_at_fault(table, column) if not text or text not in given.values()]
        wanted = {folded(text): text for text in [*at_fault, *_doubted_numbers(table, column)]}
        settled = set(map(folded, given))
        found += [CellMeaning(column.name, text, None) for code, text in wanted.items() if code not in settled]
    return found


def is_typed(column: Column, meaning: str) -> bool:
    """Whether a meaning is shown here, and not as a choice from a list."""
    return not is_coded(column) or not meaning


def _faults_in(table: AccountTable, name: str) -> Iterator[Fault]:
    layout = table.layout
    if name in layout.positions:
        labels = [layout.label(name), *(layout.label(name, place) for place in layout.places(name))]
        yield from (fault for fault in contents_of(table).faults if fault.row and fault.column in labels)


def _texts_at_fault(table: AccountTable, column: Column) -> Iterator[str]:
    if is_coded(column):
        return
    for fault in _faults_in(table, column.name):
        if any(setting.key in ("values", f"values.{column.name}") for setting in fault.settings):
            yield fault.value or ""


def _doubted_numbers(table: AccountTable, column: Column) -> list[str]:
    """All the numbers of a column that counts in another period, as a tenure in years does."""
    asked_for = {setting.key for doubt in contents_of(table).doubts for setting in found_in(doubt, Setting)}
    if column.kind not in ("count", "number") or f"values.{column.name}" not in asked_for:
        return []
    settled = set(map(folded, table.source.values.get(column.name, {})))
    numbers = [text for text in distinct_cells(table, column.name) if is_a_number_but_nil(text)]
    unsettled = [text for text in numbers if folded(text) not in settled]
    return sorted(unsettled, key=lambda text: (len(text), text))[:_MOST_NUMBERS_OFFERED]


def give_meanings(table: AccountTable, entry: Entry, answers: Sequence[CellMeaning]) -> list[CellMeaning]:
    """Puts into `entry` the answers that differ from what the table has, and returns them."""
    columns = {column.name: column for column in columns_with_cells(table)}
    changed = []
    for answer in answers:
        if answer.column not in columns:
            problem = Message("no column was chosen for this text")
            raise Refusal(Fault(table.file, problem, Message("Choose the column that has it."), value=answer.text))
        before = {folded(text): meaning for text, meaning in table.source.values.get(answer.column, {}).items()}
        if before.get(folded(answer.text)) == answer.meaning:
            continue
        if answer.meaning == "" and columns[answer.column].required:
            problem = Message("“{column}” cannot be empty", column=in_words(answer.column))
            raise Refusal(Fault(table.file, problem, Message("Type what the text means."), value=answer.text))
        reading = reading_of(entry, answer.column)
        meanings = {
            text: meaning for text, meaning in (reading.values or {}).items() if folded(text) != folded(answer.text)
        }
        if answer.meaning is not None:
            meanings[answer.text] = answer.meaning
        reading.values = meanings or None
        set_reading(entry, answer.column, reading)
        changed.append(answer)
    return changed


def refuse_unreadable(table: AccountTable, answers: Sequence[CellMeaning]) -> None:
    """`table` is as it would be with these answers. A meaning is read as a cell is, and may be at fault as one."""
    for answer in answers:
        for fault in _faults_in(table, answer.column) if answer.meaning else ():
            if fault.value == answer.meaning:
                remedy = Message(
                    "Write the meaning as the file would write it under “{column}”.", column=in_words(answer.column)
                )
                raise Refusal(Fault(table.file, fault.problem, remedy, value=answer.meaning))
