"""Every figure of a run's report under an address, with its origin. The page and `almcheck explain` look them up."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.report.figures import FIGURE_KINDS
from almcheck.report.labels import qualified
from almcheck.report.origins import FIGURE_KIND, Figure, InStatement, OnDrawnForm, Origin
from almcheck.report.table import Cell, Column, Row, Section, Table, Value, cell_of
from almcheck.report.tracing.checks import figures_tested

_NO_ORIGIN = Origin()


@dataclass(frozen=True)
class Entry:
    """A figure whose parts are all addresses, and the section in which it stands, if any."""

    address: str
    figure: Figure
    section: Section | None
    rules: Sequence[str] = ()

    @property
    def origin(self) -> Origin:
        return self.figure.origin


class Catalogue:
    """`sections` are those given, with an address in each cell that has an origin."""

    def __init__(self, results: Results, sections: Sequence[Section]) -> None:
        self.entries: dict[str, Entry] = {}
        self.sections = [self._addressed(section) for section in sections]
        # By a check's id, the addresses of the figures that it tests.
        self.tested = {
            check.id: self._addresses(figures_tested(results, check), f"check.{check.id}") for check in results.checks
        }

    def addressed_table(self, table: Table, name: str) -> Table:
        """For a table that stands in no section."""
        return _TableFigures(self, None, table, name).addressed()

    def find(self, address: str) -> Entry | None:
        """A figure that only repeats another gives way to it."""
        entry = self.entries.get(address)
        return self.find(entry.origin.same_as) if entry and entry.origin.same_as else entry

    def parts_of(self, entry: Entry) -> list[Entry]:
        return self.all_of([part for part in entry.origin.parts if isinstance(part, str)])

    def all_of(self, addresses: Sequence[str]) -> list[Entry]:
        """Those that the report holds."""
        return [entry for address in addresses if (entry := self.find(address))]

    def add(self, figure: Figure, name: str, section: Section | None = None, rules: Sequence[str] = ()) -> str:
        """Gives its address, which is `name` unless it has its own. The first figure in a table keeps an address."""
        address = figure.origin.address or name
        known = self.entries.get(address)
        if not known or (section and not known.section):
            origin = replace(figure.origin, parts=self._addresses(figure.origin.parts, address))
            self.entries[address] = Entry(address, replace(figure, origin=origin), section, rules)
        return address

    def _addresses(self, parts: Sequence[Figure | str], whose: str) -> list[str]:
        return [
            part if isinstance(part, str) else self.add(part, f"{whose}.{number}")
            for number, part in enumerate(parts, 1)
        ]

    def _addressed(self, section: Section) -> Section:
        tables = [
            _TableFigures(self, section, table, f"{section.id}.{number}").addressed()
            for number, table in enumerate(section.tables, 1)
        ]
        for number, figure in enumerate(section.further_figures, 1):
            self.add(figure, f"{section.id}.further.{number}", section)
        return replace(section, tables=tables)


class _TableFigures:
    """Adds one table's figures to the catalogue."""

    def __init__(self, catalogue: Catalogue, section: Section | None, table: Table, name: str) -> None:
        self._catalogue = catalogue
        self._section = section
        self._table = table
        self._name = name
        self._row_with_key = {row.key: index for index, row in enumerate(table.rows) if row.key}

    def addressed(self) -> Table:
        rows = []
        label: str = self._table.title or ""
        for index, row in enumerate(self._table.rows):
            # A row without a label belongs to the one above it.
            label = self._label(row) or label
            cells = [self._addressed_cell(index, column, label) for column in range(len(row.cells))]
            rows.append(replace(row, cells=cells))
        return replace(self._table, rows=rows)

    def _label(self, row: Row) -> str:
        for column, cell in zip(self._table.columns, map(cell_of, row.cells), strict=False):
            if column.kind in ("text", "date") and cell.value:
                return f"{cell.value:%d/%m/%Y}" if isinstance(cell.value, date) else _text(cell.value)
        return ""

    def _addressed_cell(self, row_index: int, index: int, label: str) -> Value | Cell:
        row = self._table.rows[row_index]
        if row.style == "heading" or index >= len(self._table.columns):
            return row.cells[index]
        column = self._table.columns[index]
        cell = cell_of(row.cells[index])
        if not is_figure(cell, column):
            return row.cells[index]
        origin = self._origin(row, index, cell)
        if origin == _NO_ORIGIN:
            return row.cells[index]
        figure = _figure(origin.title or qualified(label, _heading(column)), cell, column, origin)
        rules = cell.detail.rules if cell.detail else row.rules
        address = self._catalogue.add(figure, self._place(row_index, index), self._section, rules)
        # Nothing lies behind a nil, though a formula may name it.
        return replace(cell, address=address) if cell.value or cell.address else row.cells[index]

    def _place(self, row_index: int, index: int) -> str:
        return f"{self._name}.{row_index + 1}.{index + 1}"

    def _origin(self, row: Row, index: int, cell: Cell) -> Origin:
        """Its own. Failing that, the figures from which a workbook works it out; and failing those, its table's."""
        origin = _own_origin(row, index)
        if not origin and self._section and self._section.workbook_only:
            # Nothing links to it.
            return _NO_ORIGIN
        if origin and (origin.parts or not isinstance(origin.accounts, InStatement | OnDrawnForm)):
            return origin
        parts = list(self._worked_from(row, index, cell))
        if origin:
            return replace(origin, sums=parts)
        if parts:
            return Origin([Message("It is worked out from the figures below.")], parts)
        return self._table.origin or _NO_ORIGIN

    def _worked_from(self, row: Row, index: int, cell: Cell) -> Iterator[str]:
        places = list(cell.formula.cells) if cell.formula else [(key, index) for key in (*row.adds, *row.less)]
        if cell.formula and cell.formula.is_over_a_range:
            (key, first), (_, last) = places
            places = [(key, column) for column in range(first, last + 1)]
        for key, column in places:
            if key in self._row_with_key:
                row_index = self._row_with_key[key]
                origin = _own_origin(self._table.rows[row_index], column)
                yield origin.address if origin and origin.address else self._place(row_index, column)


def is_figure(cell: Cell, column: Column) -> bool:
    """A number, or the words for a range, that is not a mere name such as the number of a row."""
    is_numeric = column.kind in FIGURE_KINDS or cell.kind in FIGURE_KINDS
    return is_numeric and cell.value is not None and not column.is_name


def _own_origin(row: Row, index: int) -> Origin | None:
    return row.origins[index] if index < len(row.origins) else None


def _text(value: Value) -> str:
    return value if isinstance(value, str) else str(value)


def _heading(column: Column) -> str:
    return qualified(column.group, column.title) if column.group else column.title


def _figure(title: str, cell: Cell, column: Column, origin: Origin) -> Figure:
    assert not isinstance(cell.value, date)
    kind = cell.kind if cell.kind in FIGURE_KINDS else column.kind
    places = column.places if cell.places is None else cell.places
    return Figure(title, origin.in_full or cell.value, FIGURE_KIND.get(kind or "", "money"), origin, places)
