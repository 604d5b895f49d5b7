"""Finds a trial balance's closing balances among its opening ones and its movements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from itertools import takewhile

from almcheck.intake.formats.table import SourceTable
from almcheck.intake.layout import Layout, find_layout, with_side_after_amount
from almcheck.intake.ledger.column_kinds import AMOUNT, CREDIT, DEBIT, Stage, column_kinds
from almcheck.intake.source import Source
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

NAME_THE_BALANCE = (
    "Name the closing balance in alm.yaml, as `columns: {amount: …}` or `columns: {debit: …, credit: …}`."
)
_ONLY_MOVEMENTS = "its debits and credits are the period's movements, and no closing balance was found"
_MAY_BE_OPENING = "the balance stands before the debits and credits, so it may be the opening one and they movements"
_SEVERAL = "more than one column may be the closing balance"
# For `amount`, or for `debit` and `credit`, the positions of the columns that may be it.
Places = dict[str, list[int]]


class _Showing(IntEnum):
    """How surely a row is the header. One that tells its columns apart outranks the Debit and Credit under it."""

    NONE = 0
    PLAIN = 1
    BY_STAGE = 2
    CLOSING_BALANCE = 3
    CLOSING_SIDES = 4


@dataclass(frozen=True)
class _Choice:
    headings: list[str]
    showing: _Showing = _Showing.NONE
    places: Places = field(default_factory=dict)
    problem: str = ""

    @property
    def rank(self) -> tuple[int, int]:
        """Closing over Balance is one heading, and its second row is not the first account."""
        return self.showing, sum(len(key(self.headings[places[0]])) for places in self.places.values())


def ledger_layout(
    tables: Sequence[SourceTable],
    name: str,
    source: Source,
    columns: Sequence[Column],
    offered: Sequence[Sequence[str]],
) -> tuple[Source, list[Column], Layout]:
    """The source as the file's own headings complete it, the columns that count, and the layout."""
    source = _with_balance_columns(source, tables, name)
    # Beside a closing balance, Debit and Credit are the period's movements.
    unwanted = {"debit", "credit"} if "amount" in source.columns else {"amount"} if "debit" in source.columns else ()
    columns = [one for one in columns if one.name not in unwanted]
    layout = find_layout(tables, name, source, columns, offered)
    if "amount" not in layout.positions and not {"debit", "credit"} <= layout.positions.keys():
        raise _unnamed(name, "no balance was found", layout.headings)
    return source, columns, with_side_after_amount(layout, source, headed=True)


def _with_balance_columns(source: Source, tables: Sequence[SourceTable], name: str) -> Source:
    """The source, with the closing balance named if alm.yaml does not name it."""
    if {"amount", "debit", "credit"} & {*source.columns, *source.constants}:
        return source
    choices = (header.choice() for table in tables for header in _headers(table))
    best = max(choices, key=lambda choice: choice.rank, default=_Choice([]))
    if best.problem or any(len(places) > 1 for places in best.places.values()):
        raise _unnamed(name, best.problem or _SEVERAL, best.headings)
    found = {column: best.headings[places[0]] for column, places in best.places.items()}
    return source.model_copy(update={"columns": source.columns | found})


def _unnamed(name: str, problem: str, headings: list[str]) -> Refusal:
    shown = ", ".join(heading[:40] for heading in headings[:25] if heading)
    two_rows = "A heading of two rows is written as one, such as Closing Balance Debit."
    return Refusal(Fault(name, problem, f"{NAME_THE_BALANCE} {two_rows} The headings seem to be: {shown}."))


def _headers(table: SourceTable) -> Iterator["_Header"]:
    wordy = [not any(lone_figure(cell) for cell in cells if cell.strip(" -")) for cells in table.top]
    for depth in (1, 2):
        for row in range(len(table.top) - depth + 1):
            if all(wordy[row : row + depth]):
                headings = [tidy(heading) for heading in table.headings(row, depth)]
                if sum(map(bool, headings)) > 1:
                    yield _Header(headings, table.top[row + depth :])


class _Header:
    """A row that may be the header, with the first rows under it. Their figures settle what the headings leave open."""

    def __init__(self, headings: list[str], rows: list[list[str]]) -> None:
        self._headings, self._rows = headings, rows
        self._kinds = column_kinds(headings)
        self._sides = self._pair(Stage.UNSAID, says_balance=False)
        self._movements = self._sides or self._pair(Stage.MOVEMENT)
        first_movement = min((at for places in self._movements.values() for at in places), default=0)
        self._openings = [
            at
            for at, kind in enumerate(self._kinds)
            if kind.stage is Stage.OPENING or (kind.stage is Stage.EARLIER and at < first_movement)
        ]

    def choice(self) -> _Choice:
        choice = self._by_headings()
        is_title = AMOUNT in choice.places and self._is_title(choice.places[AMOUNT][0])
        return _Choice(self._headings) if is_title else choice

    def _is_title(self, position: int) -> bool:
        """Whether a cell such as "As on 30-09-2026" or "YTD" has no figures under it, or the real header above them."""
        if self._kinds[position].stage is Stage.CLOSING:
            return False
        if self._rows and not any(lone_figure(cell) for cells in self._rows for cell in cells[position:]):
            return True
        between = takewhile(lambda cells: not figure_at(cells, position), self._rows)
        wordy = (cells for cells in between if not any(map(lone_figure, filter(None, cells))))
        return any(kind.side for cells in wordy for kind in column_kinds(cells)[1:])

    def _by_headings(self) -> _Choice:
        if closing := self._pair(Stage.CLOSING) or self._pair(Stage.TO_DATE, says_balance=True):
            return _Choice(self._headings, _Showing.CLOSING_SIDES, closing)
        if closing := self._single(Stage.CLOSING) or self._single(Stage.TO_DATE, says_balance=True):
            return _Choice(self._headings, _Showing.CLOSING_BALANCE, closing)
        staged = any(kind.stage is not Stage.UNSAID for kind in self._kinds)
        showing = _Showing.BY_STAGE if staged else _Showing.PLAIN
        if sides := self._pair(Stage.UNSAID, says_balance=True):
            return _Choice(self._headings, showing, sides)
        if balance := self._single(Stage.UNSAID):
            return self._plain_balance(balance[AMOUNT], showing)
        to_date = self._pair(Stage.TO_DATE) or self._single(Stage.TO_DATE)
        if to_date and (not self._openings or self._follows_from_opening(to_date)):
            return _Choice(self._headings, _Showing.CLOSING_BALANCE, to_date)
        if self._sides and not self._openings:
            return _Choice(self._headings, showing, self._sides)
        if self._movements or (self._openings and any(kind.side for kind in self._kinds)):
            return _Choice(self._headings, _Showing.BY_STAGE, problem=_ONLY_MOVEMENTS)
        return _Choice(self._headings)

    def _plain_balance(self, places: list[int], showing: _Showing) -> _Choice:
        """A column headed only Balance or Amount. Beside Debit and Credit, the closing one stands after them."""
        if own := [at for at in places if key(self._headings[at]) == AMOUNT]:
            return _Choice(self._headings, showing, {AMOUNT: own})
        if self._sides and not self._openings and self._restates_sides(places):
            # They say which side a balance is on, which it may not say itself.
            return _Choice(self._headings, showing, self._sides)
        if self._movements and not self._openings:
            places = [at for at in places if at > self._movements[DEBIT][0]]
        if not places:
            return _Choice(self._headings, _Showing.BY_STAGE, problem=_MAY_BE_OPENING)
        return _Choice(self._headings, showing, {AMOUNT: places})

    def _places(self, stage: Stage, side: str, says_balance: bool | None) -> list[int]:
        return [
            at
            for at, kind in enumerate(self._kinds)
            if (kind.stage, kind.side) == (stage, side) and says_balance in (None, kind.says_balance)
        ]

    def _single(self, stage: Stage, *, says_balance: bool | None = None) -> Places:
        places = self._places(stage, AMOUNT, says_balance)
        return {AMOUNT: places} if places else {}

    def _pair(self, stage: Stage, *, says_balance: bool | None = None) -> Places:
        found = {side: self._places(stage, side, says_balance) for side in (DEBIT, CREDIT)}
        return found if all(found.values()) else {}

    def _restates_sides(self, places: list[int]) -> bool:
        return all(abs(figure_at(row, at)) == abs(_net(row, self._sides)) for row in self._rows for at in places)

    def _follows_from_opening(self, balance: Places) -> bool:
        """Whether it is the opening balance and the movements together, and so no turnover."""
        proofs = []
        for row in self._rows if self._movements else ():
            if opening := max(abs(figure_at(row, at)) for at in self._openings):
                moved = _net(row, self._movements)
                proofs.append(abs(_net(row, balance)) in (abs(moved + opening), abs(moved - opening)))
        # A total of both sides need not follow so.
        return 2 * sum(proofs) > len(proofs)


def _net(cells: list[str], places: Places) -> Decimal:
    if AMOUNT in places:
        return figure_at(cells, places[AMOUNT][0])
    return figure_at(cells, places[DEBIT][0]) - figure_at(cells, places[CREDIT][0])


def figure_at(cells: list[str], position: int) -> Decimal:
    """Nil where the cell holds no figure."""
    figure = lone_figure(cells[position]) if position < len(cells) else None
    return figure.value if figure else Decimal(0)
