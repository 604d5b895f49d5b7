"""Reads a vouching sheet as an auditor has left it: sorted, filtered, with further columns, in any format of table."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from almcheck.audit.sampling.cells import Cells, read_cells
from almcheck.audit.sampling.headings import AMOUNT, BUCKETS, FOR_READING, ID, KEY, NUMBER, REMARK
from almcheck.audit.sampling.marks import TICKS, Mark, read_mark
from almcheck.audit.sampling.row_key import Design, RowKey, checksum, read_key
from almcheck.model.messages import Message, Plural
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.wording import exact_rupees
from almcheck.report.figures import inert

_NEEDED = (KEY, *(tick.heading for tick in TICKS))
_OURS = (*_NEEDED, NUMBER, ID, AMOUNT, REMARK, *FOR_READING, *(tick.about for tick in TICKS))
_MOST_NUMBERS_NAMED = 10
_DRAW_AGAIN = Message("The same size and seed give the same sheet again, from which it can be copied back.")


@dataclass(frozen=True)
class FilledRow:
    key: RowKey
    # Its row in the sheet as that now stands.
    row: int
    # Under almcheck's own headings.
    cells: dict[str, str]
    # By heading.
    marks: dict[str, Mark]
    # What the auditor wrote elsewhere than under `remark`: in a column of their own, over our terms, or in a note.
    other_remarks: list[str]

    @property
    def own_remark(self) -> str:
        """Without the quote that keeps a spreadsheet from taking it for a formula."""
        return re.sub(r"^'(?=[=+\-@])", "", self.cells.get(REMARK, ""))

    @property
    def remark(self) -> str:
        return "\n".join(filter(None, [self.own_remark, *self.other_remarks]))

    @property
    def is_touched(self) -> bool:
        return bool(self.remark) or any(self.marks.values())


@dataclass(frozen=True)
class FilledSheet:
    design: Design
    # In the order in which they were drawn.
    rows: list[FilledRow]
    # What the auditor wrote above or below the accounts, by row.
    other_rows: dict[int, str]
    table: Cells
    # The place of each of almcheck's own columns, from 0.
    columns: dict[str, int]

    @property
    def is_touched(self) -> bool:
        return bool(self.other_rows) or any(row.is_touched for row in self.rows)


def read_sheet(path: Path, name: str) -> FilledSheet:
    """Raises Refusal with every fault, if it is no vouching sheet, is not whole, or has a mark that is unclear."""
    table = read_cells(path, name)
    header_row = table.header_row
    reader = _RowReader(name, header_row, table.rows[header_row], table.notes)
    rows: list[FilledRow] = []
    other_rows = {}
    for row, cells in table.rows.items():
        if row > header_row and reader.is_an_account(cells):
            rows += reader.read(row, cells)
        elif cells != table.rows[header_row]:
            other_rows[row] = " ".join(filter(None, [*cells, *table.notes.get(row, [])]))
    reader.faults.refuse_if_any()
    if not rows:
        raise Refusal(Fault(name, Message("this vouching sheet has no accounts left"), _DRAW_AGAIN))
    design = Counter(row.key.design for row in rows).most_common(1)[0][0]
    reader.faults.add(*_not_whole(name, design, rows))
    reader.faults.refuse_if_any()
    return FilledSheet(design, sorted(rows, key=lambda row: row.key.number), other_rows, table, reader.columns)


class _RowReader:
    def __init__(self, name: str, header_row: int, headings: list[str], notes: dict[int, list[str]]) -> None:
        self._name = name
        self._headings = headings
        self._notes = notes
        self.faults = Faults()
        self.columns: dict[str, int] = {}
        ours = {key(heading): heading for heading in _OURS}
        for place, heading in enumerate(headings):
            is_of_buckets = key(heading).startswith(key(BUCKETS))
            own = tidy(heading).lower() if is_of_buckets else ours.get(key(heading))
            if own in self.columns and own in _NEEDED:
                problem = Message("two columns have this heading")
                self.faults.add(Fault(name, problem, Message("Rename your own."), header_row, heading))
            if own:
                self.columns.setdefault(own, place)
        for heading in _NEEDED:
            if heading not in self.columns:
                remedy = Message("Put it back, under that heading.")
                self.faults.add(Fault(name, Message("this column is missing"), remedy, column=heading))
        self.faults.refuse_if_any()

    def _own_cells(self, cells: list[str]) -> dict[str, str]:
        return {heading: cells[place] if place < len(cells) else "" for heading, place in self.columns.items()}

    def is_an_account(self, cells: list[str]) -> bool:
        """As against a total, a signature or a repeated header."""
        own = self._own_cells(cells)
        if own[KEY]:
            return key(own[KEY]) != key(KEY)
        return any(read_mark(own[tick.heading]) for tick in TICKS)

    def read(self, row: int, cells: list[str]) -> Iterator[FilledRow]:
        """Nothing, if the row has no sound key."""
        own = self._own_cells(cells)
        row_key = read_key(own[KEY])
        if not row_key:
            self.faults.add(self._without_a_key(row, own[KEY]))
            return
        self.faults.add(*self._overwritten(row, own, row_key))
        marks = {tick.heading: self._mark(row, tick.heading, own[tick.heading]) for tick in TICKS}
        yield FilledRow(
            row_key, row, own, marks, [*self._written_elsewhere(cells, own, row_key), *self._notes.get(row, [])]
        )

    def _without_a_key(self, row: int, text: str) -> Fault:
        if text:
            return Fault(self._name, Message("this code is damaged"), _DRAW_AGAIN, row, KEY, text)
        problem = Message("this row is ticked, but has no code, so it is no account of the sample")
        remedy = Message("Put its code back. If you added the account, remove it and raise your own observation.")
        return Fault(self._name, problem, remedy, row, KEY)

    def _mark(self, row: int, heading: str, text: str) -> Mark:
        mark = read_mark(text)
        if mark is None:
            remedy = Message("Write Y, N or n/a, or leave it blank. Put any words under “{heading}”.", heading=REMARK)
            self.faults.add(Fault(self._name, Message("this mark is unclear"), remedy, row, heading, text))
        return mark or ""

    def _overwritten(self, row: int, own: dict[str, str], row_key: RowKey) -> Iterator[Fault]:
        """A spreadsheet may spoil an id, and an auditor may number the rows afresh. One of the two must still fit."""
        has_its_id = tidy(own.get(ID, "")) == tidy(inert(row_key.id))
        number = lone_figure(own.get(NUMBER, ""))
        if not has_its_id and not (number and number.value == row_key.number):
            problem = Message("the code in this row is that of the account {account}", account=inert(row_key.id))
            remedy = Message("Undo any sorting that left some columns behind, and sort whole rows.")
            yield Fault(self._name, problem, remedy, row, ID, own.get(ID, ""))
        elif _is_another_amount(own.get(AMOUNT, ""), rupees(row_key.paise)):
            problem = Message("almcheck wrote {amount} here", amount=exact_rupees(rupees(row_key.paise)))
            remedy = Message("Put it back. If it is wrong, mark it N, and give the right amount as a remark.")
            yield Fault(self._name, problem, remedy, row, AMOUNT, own[AMOUNT])

    def _written_elsewhere(self, cells: list[str], own: dict[str, str], row_key: RowKey) -> Iterator[str]:
        for heading, as_shown in row_key.shown.items():
            text = own.get(heading, "")
            # Excel's plain CSV has a question mark for each letter of Hindi.
            if text and checksum(text) != as_shown and "???" not in text:
                yield f"{heading}: {text}"
        for place, text in enumerate(cells):
            if text and place not in self.columns.values():
                heading = self._headings[place] if place < len(self._headings) else ""
                yield f"{heading}: {text}" if heading else text


def _is_another_amount(text: str, amount: Decimal) -> bool:
    """A CSV file has a figure only to the digits that the spreadsheet showed, as in 1.23457E+11."""
    figure = lone_figure(text)
    if not figure:
        return False
    rounding = abs(amount) / 100 if "e+" in text.lower() else 1
    return abs(figure.value - amount) > rounding


def _not_whole(name: str, design: Design, rows: list[FilledRow]) -> Iterator[Fault]:
    """Each account of the sample must be there once. Otherwise an exception could be deleted, and leave no trace."""
    first_rows: dict[int, int] = {}
    for row in rows:
        if row.key.design != design:
            remedy = Message("Keep each sample in a file of its own.")
            yield Fault(name, Message("this row is of another sample"), remedy, row.row)
        elif first_rows.setdefault(row.key.number, row.row) != row.row:
            problem = Message("this account is also in row {row}", row=first_rows[row.key.number])
            yield Fault(name, problem, Message("Keep one."), row.row)
    missing = [str(number) for number in range(1, design.rows + 1) if number not in first_rows]
    if missing:
        numbers = ", ".join(missing[:_MOST_NUMBERS_NAMED]) + ("…" if len(missing) > _MOST_NUMBERS_NAMED else "")
        deleted = Plural(
            "{count} of the sample's {total} accounts has been deleted: number {numbers}",
            "{count} of the sample's {total} accounts have been deleted: numbers {numbers}",
            len(missing),
            total=design.rows,
            numbers=numbers,
        )
        remedy = Message(
            "Put back every row, and leave blank those that were not vouched. "
            "The size {size} and the seed {seed} give the same sheet again.",
            size=design.size,
            seed=str(design.seed),
        )
        yield Fault(name, deleted, remedy)
