"""Expands a table in a rulebook's file into ordinary entries, one for each cell.

    risk_weights:
      - table: Table 4
        each_cell: {id: "bank-{column}-{row}", cite: Table 4, says: "{column} with {row}: {percent}%."}
        columns:
          scheduled: {says: A scheduled bank, when: {scheduled: "yes"}}
          other:     {says: Another bank,     when: {scheduled: "no"}}
        rows:
          sound: {says: a CRAR of 9% or more, when: {crar: {from: 9}}}
        grid_gives: percent
        grid:
          - [CRAR,  scheduled, other]
          - [sound, 20,        100]

The first of its two entries has the id `bank-scheduled-sound`, the condition `{scheduled: "yes", crar: {from: 9}}` and
`percent: 20`. It says "A scheduled bank with a CRAR of 9% or more: 20%."

Every key of an entry keeps the line on which it was written, so that a later fault points into the table.
`folder` calls this for each file of a rulebook.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from pydantic import ConfigDict, Field, model_validator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Faults, InvalidValue, Refusal, suggest
from almcheck.model.yamlfile import Document, Loc, Place, Strict

# The key that tells a table from an ordinary entry.
TABLE_KEY = "table"
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_EXAMPLE_HEADINGS = ("cell", "name", "then")


class _Axis(NamedTuple):
    """The rows of a table, or its columns, and what is said of a fault in them."""

    placeholder: str
    key: str
    unknown: Message
    twice_in_grid: Message
    not_in_grid: Message
    has_no_place: Message


_ROWS = _Axis(
    placeholder="row",
    key="rows",
    unknown=Message("this is not a row of the table"),
    twice_in_grid=Message("this row is in the grid twice"),
    not_in_grid=Message("this row is not in the grid"),
    has_no_place=Message("this has no place for each row's part of it"),
)
_COLUMNS = _Axis(
    placeholder="column",
    key="columns",
    unknown=Message("this is not a column of the table"),
    twice_in_grid=Message("this column is in the grid twice"),
    not_in_grid=Message("this column is not in the grid"),
    has_no_place=Message("this has no place for each column's part of it"),
)
_NOT_A_CELL = Message("this is not a cell of the table")
_KEEP_ONE = Message("Keep one of the two.")


class CellKeys(Strict):
    """Any other key of an ordinary entry may stand beside these."""

    model_config = ConfigDict(extra="allow")

    cite: str | None = Field(None, description="Of a row or column, its part of the citation. Otherwise, all of it.")
    says: str | None = Field(None, description="Of a row or column, its part of the sentence. Otherwise, all of it.")
    when: dict[str, Any] = Field({}, description="Its part of the condition. A cell must meet every part.")


class SharedKeys(CellKeys):
    """What all the cells share. Any other key of an ordinary entry may stand beside these."""

    id: str = Field(description="`{row}` and `{column}` stand for their names.")
    cite: str = Field(description="`{row}` and `{column}` stand for their `cite`.")
    says: str = Field(description="`{row}` and `{column}` stand for their `says`, and `{percent}` for that key.")


class TableExamples(Strict):
    """The table's examples, one to a line."""

    given: dict[str, Any] = Field({}, description="The columns of input that all the examples share.")
    cases: list[list[Any]] = Field(
        min_length=2,
        description="The first line has the headings: `cell` (its id), `name`, the columns of input that vary, and "
        "`then`. Each other line is an example. `~` leaves a column out.",
    )


class WrittenTable(Strict):
    """Stands in a list of entries, in place of one entry for each of its cells."""

    table: str = Field(description="Its title, for the reader.")
    each_cell: SharedKeys
    columns: dict[str, CellKeys] = Field({}, description="What each column gives to its cells.")
    rows: dict[str, CellKeys] = Field(
        min_length=1, description="What each row gives to its cells. With no columns, a row is one cell."
    )
    grid_gives: str | None = Field(None, description="The key that the grid's figures fill, such as `percent`.")
    grid: list[list[Any]] = Field(
        [],
        description="The first line has any heading, then the columns' names. Each other line has a row's name, then "
        "its figures. `~` stands where there is no cell.",
    )
    words: dict[str, CellKeys] = Field({}, description="What a word means that the grid has in place of a figure.")
    cells: dict[str, CellKeys] = Field({}, description="Further keys of single cells, such as a `note`, by their ids.")
    examples: TableExamples | None = None

    @model_validator(mode="after")
    def _columns_have_a_grid(self) -> Self:
        given = [bool(self.columns), bool(self.grid_gives), bool(self.grid)]
        if any(given) and not all(given):
            problem = Message("this table has only some of columns, grid_gives and grid")
            raise InvalidValue(problem, Message("Give all three, or none."))
        if self.grid_gives in SharedKeys.model_fields:
            problem = Message("a grid cannot give `{key}`", key=self.grid_gives)
            raise InvalidValue(problem, Message("Name the key of a figure, such as percent."))
        return self


def _is_table(entry: object) -> bool:
    return isinstance(entry, dict) and TABLE_KEY in entry


def with_tables_expanded(file: Document) -> Document:
    """The file, with each table's cells in its place: column by column, and each column from top to bottom."""
    if not isinstance(file.data, dict):
        return file
    faults = Faults()
    for section, entries in file.data.items():
        if not isinstance(entries, list):
            continue
        for index, entry in enumerate(entries):
            faults.add(*_tables_inside(file, entry, (section, index)))
        if any(map(_is_table, entries)):
            file = _with_section_expanded(file, section, faults)
    faults.refuse_if_any()
    return file


def _tables_inside(file: Document, entry: object, loc: Loc) -> Iterator[Fault]:
    """A fault for each table in one of an entry's own lists, such as a worksheet's `lines`."""
    if not isinstance(entry, dict):
        return
    for key, members in entry.items():
        if not isinstance(members, list):
            continue
        for index, member in enumerate(members):
            # `table` alone does not show a table here: a condition may test a column of that name.
            if _is_table(member) and ("each_cell" in member or "rows" in member):
                problem = Message("a table cannot stand under `{key}`", key=key)
                remedy = Message(
                    "Write each of its cells as an entry of its own. A table may stand only directly under a section, "
                    "such as `rules` or `risk_weights`."
                )
                yield file.fault((*loc, key, index), problem, remedy)


@dataclass
class _Entry:
    """An ordinary entry. `places` has the line of each key by its path inside the entry, and its own under ()."""

    data: Any
    places: dict[Loc, Place] = field(default_factory=dict)


def _with_section_expanded(file: Document, section: str, faults: Faults) -> Document:
    written = [_Entry(data) for data in file.data[section]]
    places: dict[Loc, Place] = {}
    for loc, place in file.places.items():
        if len(loc) > 1 and loc[0] == section:
            written[int(loc[1])].places[loc[2:]] = place
        else:
            places[loc] = place

    entries: list[_Entry] = []
    for entry in written:
        if not _is_table(entry.data):
            entries.append(entry)
            continue
        try:
            entries += _Expansion(Document(file.name, entry.data, entry.places)).cells()
        except Refusal as refusal:
            # A fault of the table as a whole, such as a missing key, has no line of its own.
            _, first_line = entry.places.get((), (file.name, None))
            faults.add(*(replace(fault, line=fault.line or first_line) for fault in refusal.faults))

    for index, entry in enumerate(entries):
        places |= {(section, index, *loc): place for loc, place in entry.places.items()}
    return Document(file.name, file.data | {section: [entry.data for entry in entries]}, places)


@dataclass(frozen=True)
class _Source:
    """A part of the table that gives keys to a cell, and its path in the table."""

    loc: Loc
    keys: CellKeys

    @property
    def name(self) -> str:
        return str(self.loc[-1])


def _lacks_key(axis: _Axis, key: str) -> Message:
    if axis is _ROWS:
        return Message("this row has no `{key}`, which its cells need", key=key)
    return Message("this column has no `{key}`, which its cells need", key=key)


class _Expansion:
    """Makes the entries of one table."""

    def __init__(self, document: Document) -> None:
        self._table = document.parse(WrittenTable)
        self._faults = Faults()
        # YAML reads a row's name such as 6 as a number, and the model holds it as text. Its line is found by either.
        by_name = {(loc[0], str(loc[1]), *loc[2:]): place for loc, place in document.places.items() if len(loc) > 1}
        self._document = replace(document, places={**document.places, **by_name})

    def cells(self) -> list[_Entry]:
        table = self._table
        self._check_placeholders(_ROWS, table.rows)
        self._check_placeholders(_COLUMNS, table.columns)
        if table.grid:
            self._check_grid()
        if table.examples:
            self._check_cases(table.examples.cases)
        self._faults.refuse_if_any()

        cells = list(self._cells_of_grid() if table.grid else self._cells_of_rows())
        self._faults.refuse_if_any()

        by_id = {cell.data["id"]: cell for cell in cells}
        for cell_id in table.cells:
            self._check_known(("cells", cell_id), cell_id, by_id, _NOT_A_CELL)
        if table.examples:
            self._add_examples(table.examples, by_id)
        self._faults.refuse_if_any()
        return cells

    # The shape of the table.

    def _check_placeholders(self, axis: _Axis, headings: dict[str, CellKeys]) -> None:
        """If rows have a `cite` of their own, say, then the cells' `cite` must have a {row} to take it."""
        placeholder = "{" + axis.placeholder + "}"
        for key in ("id", "cite", "says"):
            is_needed = any(key == "id" or getattr(keys, key) for keys in headings.values())
            if is_needed and placeholder not in getattr(self._table.each_cell, key):
                remedy = Message("Put {placeholder} where that part belongs.", placeholder=placeholder)
                self._fault(("each_cell", key), axis.has_no_place, remedy)

    def _check_grid(self) -> None:
        table = self._table
        self._check_lengths(("grid",), table.grid)
        self._faults.refuse_if_any()
        headings, *lines = table.grid
        columns = [(("grid", 0), str(name)) for name in headings[1:]]
        rows = [(("grid", number), str(line[0])) for number, line in enumerate(lines, 1)]
        self._check_each_stands_once(_COLUMNS, table.columns, columns)
        self._check_each_stands_once(_ROWS, table.rows, rows)

    def _check_each_stands_once(
        self, axis: _Axis, declared: Collection[str], in_grid: Sequence[tuple[Loc, str]]
    ) -> None:
        seen: set[str] = set()
        for loc, name in in_grid:
            self._check_known(loc, name, declared, axis.unknown)
            if name in seen:
                self._fault(loc, axis.twice_in_grid, _KEEP_ONE, name)
            seen.add(name)
        for name in declared:
            if name not in seen:
                self._fault((axis.key, name), axis.not_in_grid, Message("Add it there, or remove it."), name)

    def _check_cases(self, cases: list[list[Any]]) -> None:
        self._check_lengths(("examples", "cases"), cases)
        loc = ("examples", "cases", 0)
        headings = [str(heading) for heading in cases[0]]
        for heading in _EXAMPLE_HEADINGS:
            if heading not in headings:
                remedy = Message("Start with [cell, name, then], and add inputs.")
                self._fault(loc, Message("this heading is missing"), remedy, heading)
        for heading in headings:
            if headings.count(heading) > 1:
                self._fault(loc, Message("this heading is used twice"), _KEEP_ONE, heading)

    def _check_lengths(self, loc: Loc, lines: list[list[Any]]) -> None:
        wanted = len(lines[0])
        for number, line in enumerate(lines):
            if not line:
                self._fault((*loc, number), Message("this line is empty"), Message("Fill it in, or remove it."))
            elif len(line) != wanted:
                problem = Message(
                    "this line has {given} values under {wanted} headings", given=len(line), wanted=wanted
                )
                remedy = Message("Give one value under each heading, or ~ where there is none.")
                self._fault((*loc, number), problem, remedy)

    def _check_known(self, loc: Loc, name: str, known: Collection[str], problem: Message) -> None:
        if name not in known:
            self._fault(loc, problem, suggest(name, known), name)

    # The cells.

    def _cells_of_rows(self) -> Iterator[_Entry]:
        for name, keys in self._table.rows.items():
            row = _Source(("rows", name), keys)
            yield self._cell(row.loc, {_ROWS: row})

    def _cells_of_grid(self) -> Iterator[_Entry]:
        table = self._table
        headings, *lines = table.grid
        for position, column_name in enumerate(map(str, headings[1:]), 1):
            column = _Source(("columns", column_name), table.columns[column_name])
            for number, line in enumerate(lines, 1):
                row_name = str(line[0])
                figure = line[position]
                row = _Source(("rows", row_name), table.rows[row_name])
                if figure is not None:
                    loc = ("grid", number, position)
                    yield self._cell(loc, {_COLUMNS: column, _ROWS: row}, figure)

    def _cell(self, loc: Loc, axes: dict[_Axis, _Source], figure: Any = None) -> _Entry:
        """`loc` is where the cell is written, and `axes` holds its row and any column."""
        table = self._table
        cell = _Entry({})
        self._copy_place(cell, (), loc)
        names = {axis.placeholder: source.name for axis, source in axes.items()}
        cell_id = self._filled(table.each_cell.id, ("each_cell", "id"), names)
        self._put(cell, ("id",), cell_id, loc)

        shared = _Source(("each_cell",), table.each_cell)
        # What a word in the grid, or the cell's own id under `cells`, adds to this cell alone.
        own_sources = []
        if isinstance(figure, str) and table.words:
            self._check_known(loc, figure, table.words, Message("this is not a word of the table"))
            self._faults.refuse_if_any()
            own_sources.append(_Source(("words", figure), table.words[figure]))
        elif figure is not None:
            self._put(cell, (str(table.grid_gives),), figure, loc)
        if cell_id in table.cells:
            own_sources.append(_Source(("cells", cell_id), table.cells[cell_id]))

        for source in (shared, *axes.values(), *own_sources):
            for fact, test in source.keys.when.items():
                self._put(cell, ("when", fact), test, (*source.loc, "when", fact))
            for key, value in (source.keys.model_extra or {}).items():
                self._put(cell, (key,), value, (*source.loc, key))
        for key in ("cite", "says"):
            self._put_text(cell, key, [shared, *own_sources], axes)
        return cell

    def _put_text(self, cell: _Entry, key: str, sources: list[_Source], axes: dict[_Axis, _Source]) -> None:
        """Fills in `cite` or `says`, from the last of the sources that has it."""
        source = next(source for source in reversed(sources) if getattr(source.keys, key) is not None)
        text = getattr(source.keys, key)
        values = {name: value for name, value in cell.data.items() if not isinstance(value, dict | list)}
        for axis, heading in axes.items():
            part = getattr(heading.keys, key)
            values[axis.placeholder] = part
            if part is None and axis.placeholder in _PLACEHOLDER.findall(text):
                self._fault(heading.loc, _lacks_key(axis, key), Message("Add it."), heading.name)
        loc = (*source.loc, key)
        self._put(cell, (key,), self._filled(text, loc, values), loc)

    def _filled(self, text: str, loc: Loc, values: dict[str, Any]) -> str:
        for name in _PLACEHOLDER.findall(text):
            if name not in values:
                self._fault(loc, Message("a cell has no such key to put here"), suggest(name, values), name)
        return _PLACEHOLDER.sub(lambda found: str(values.get(found[1])), text)

    def _put(self, cell: _Entry, path: Loc, value: Any, written_at: Loc) -> None:
        """Nothing may be given twice, or the table would show one figure and apply another."""
        *parents, key = path
        holder = cell.data
        for parent in parents:
            holder = holder.setdefault(parent, {})
        if key in holder:
            self._fault(written_at, Message("a cell gets this from another part of the table too"), _KEEP_ONE, key)
        holder[key] = value
        self._copy_places(cell, path, value, written_at)

    # The examples.

    def _add_examples(self, examples: TableExamples, cells: dict[str, _Entry]) -> None:
        headings, *lines = examples.cases
        for number, line in enumerate(lines, 1):
            loc = ("examples", "cases", number)
            case = {str(heading): value for heading, value in zip(headings, line, strict=True)}
            cell_id = str(case["cell"])
            self._check_known(loc, cell_id, cells, _NOT_A_CELL)
            if cell_id not in cells:
                continue
            filled = {heading: value for heading, value in case.items() if value is not None}
            inputs = {heading: value for heading, value in filled.items() if heading not in _EXAMPLE_HEADINGS}
            example = {"name": case["name"], "given": examples.given | inputs, "then": case["then"]}
            cell = cells[cell_id]
            # A cell may have examples in the long form too. If they are not a list, validation refuses them.
            earlier = cell.data.get("examples") or []
            if isinstance(earlier, list):
                cell.data["examples"] = [*earlier, example]
                self._copy_place(cell, ("examples", len(earlier)), loc)
                if not earlier:
                    self._copy_place(cell, ("examples",), loc)

    # Lines of the file.

    def _copy_places(self, cell: _Entry, path: Loc, value: Any, written_at: Loc) -> None:
        """Of a value and of all that is inside it."""
        self._copy_place(cell, path, written_at)
        if isinstance(value, dict | list):
            parts = value.items() if isinstance(value, dict) else enumerate(value)
            for step, inner in parts:
                self._copy_places(cell, (*path, step), inner, (*written_at, step))

    def _copy_place(self, cell: _Entry, path: Loc, written_at: Loc) -> None:
        """What a YAML alias brings in has no place of its own."""
        if place := self._document.places.get(written_at):
            cell.places[path] = place

    def _fault(self, loc: Loc, problem: str, remedy: str, value: object = None) -> None:
        self._faults.add(self._document.fault(loc, problem, remedy, value))
