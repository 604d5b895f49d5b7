"""What the three forms share: the rows that one shows, the faults beside them, and the saving of what comes back."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from almcheck.folder.own_tables.cells import Cells, Typed, how_to_write, pasted_rows
from almcheck.folder.own_tables.checking import faults_in
from almcheck.folder.own_tables.reading import table_before
from almcheck.folder.own_tables.saving import mark_of, save_rows
from almcheck.folder.own_tables.table import OTHER, Row, Table, columns_of
from almcheck.folder.project import Folder
from almcheck.intake.source import Unit
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal


@dataclass(frozen=True)
class Line:
    """A row of the form: the text of its controls, and its faults."""

    cells: Typed
    faults: Sequence[Fault] = ()


@dataclass(frozen=True)
class TableForm:
    """A form that shows all of a table's rows. Each kind of table has its own, which changes what it must."""

    folder: Folder
    table: Table
    # What a number without a word of scale is in. Unless the user chooses, it is the table's own unit.
    chosen_unit: Unit | None = field(default=None, kw_only=True)

    @cached_property
    def columns(self) -> list[Column]:
        return columns_of(self.folder, self.table.kind)

    @property
    def bare_unit(self) -> Unit:
        return self.chosen_unit or self.table.unit

    @cached_property
    def cells(self) -> Cells:
        return Cells(self.columns, self.table.unit, self.bare_unit, self.folder.settings.as_of, self.spellings)

    @property
    def spellings(self) -> Mapping[str, Mapping[str, str]]:
        """For a column of choices, the choice that each label stands for."""
        return {}

    @property
    def given(self) -> Typed:
        """The cells that a new row starts with."""
        return {"currency": HOME_CURRENCY}

    @property
    def paste_order(self) -> list[str]:
        return [column.name for column in self.columns]

    def own(self, rows: Iterable[Row]) -> list[Row]:
        """Those of a table's rows that this form shows."""
        return list(rows)

    def with_the_rest(self, rows: list[Row]) -> list[Row]:
        """The whole table, if these were the form's rows."""
        return rows

    def is_empty(self, typed: Typed) -> bool:
        """Whether the user has put nothing into a row."""
        return not any(text.strip() for name, text in typed.items() if name != "currency" and name not in self.given)

    @property
    def mark(self) -> str:
        return mark_of(self.own(self.table.rows))

    @cached_property
    def rows_before(self) -> list[Row]:
        """Last period's rows, which are offered while this period has none."""
        before = None if self.own(self.table.rows) else table_before(self.folder, self.table.kind)
        return self.own(before.rows) if before else []

    def lines_of(self, rows: Sequence[Row]) -> list[Line]:
        """Rows of a file, with what a check would refuse in them."""
        numbered = dict(enumerate(rows, 1))
        faults = faults_in(self.folder, self.table, {number: row for number, row in numbered.items() if not row.unread})
        for number, row in numbered.items():
            for column in self.columns:
                if column.name in row.unread:
                    problem = Message("this could not be read")
                    faults.append(Fault("", problem, how_to_write(column), number, column.name))
        return lines_with([self.cells.shown(row) for row in rows], faults)

    def pasted(self, text: str) -> list[Typed]:
        rows = [{**self.given, **_filled(row)} for row in pasted_rows(text, self.paste_order, self.columns)]
        # A label is replaced by its choice, so that the row's list shows it.
        return [
            {name: self.cells.word(name, cell) if name in self.spellings else cell for name, cell in row.items()}
            for row in rows
        ]

    def read(self, typed: Sequence[Typed]) -> tuple[dict[int, Row], list[Fault]]:
        """The rows that can be read, by their numbers on the form; and the faults of the others."""
        return self.cells.read({number: row for number, row in enumerate(typed, 1) if not self.is_empty(row)})

    def save(self, typed: Sequence[Typed], drawn_from: str, *, doubts_seen: bool = False) -> None:
        """`drawn_from` is the mark that the form carried."""
        if drawn_from != self.mark:
            problem = Message("These rows have been changed since this page was opened")
            raise Refusal(Fault("", problem, Message("Save again to put what is shown here in their place.")))
        rows, faults = self.read(typed)
        faults += faults_in(self.folder, self.table, rows)
        if faults:
            raise Refusal(*faults)
        save_rows(self.folder, self.table, self.with_the_rest(list(rows.values())), doubts_seen=doubts_seen)


def lines_with(typed: Sequence[Typed], faults: Iterable[Fault]) -> list[Line]:
    """Each fault goes to the row whose number it has."""
    by_row: dict[int | None, list[Fault]] = {}
    for fault in faults:
        if not fault.file:
            by_row.setdefault(fault.row, []).append(replace(fault, row=None))
    return [Line(cells, by_row.get(number, ())) for number, cells in enumerate(typed, 1)]


def others_among(lines: Iterable[Line]) -> list[str]:
    """The user's own columns that some of these rows fill."""
    names = (name for line in lines for name, text in line.cells.items() if name.startswith(OTHER) and text)
    return list(dict.fromkeys(names))


def has_foreign(lines: Iterable[Line]) -> bool:
    return any(line.cells.get("currency", "") not in ("", HOME_CURRENCY) for line in lines)


def _filled(cells: Typed) -> dict[str, str]:
    return {name: text for name, text in cells.items() if text}
