"""Finds a trial balance's closing balances among its opening ones and its movements.

    Account   Opening   Debit   Credit   Balance         Balance is read, and Debit and Credit are movements
    Account   Debit   Credit                             Debit and Credit are read
    Account   Opening   Debit   Credit                   refused: there is no closing balance

Each of the first rows is tried as the header, and the one that shows the closing balances most surely is taken. Columns
that alm.yaml names are used as they stand. `intake.sources` calls `ledger_layout`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from itertools import takewhile

from almcheck.intake.formats.table import SourceTable
from almcheck.intake.layout import Layout, find_layout, with_side_after_amount
from almcheck.intake.ledger.column_kinds import AMOUNT, CREDIT, DEBIT, Stage, column_kinds
from almcheck.intake.source import Source, heading_span
from almcheck.model.columns import Column
from almcheck.model.messages import Message, WithPageWording, column_setting, file_setting, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

NAME_THE_BALANCE = WithPageWording(
    Message(
        "Name the closing balance in alm.yaml, as {one_column} or {two_columns}.",
        one_column=column_setting(AMOUNT, "`columns: {amount: …}`"),
        two_columns=column_setting(DEBIT, "`columns: {debit: …, credit: …}`"),
    ),
    on_page=Message(
        "Have the closing balance read as {amount}, or its two columns as {debit} and {credit}.",
        amount=column_setting(AMOUNT),
        debit=column_setting(DEBIT),
        credit=column_setting("credit"),
    ),
    in_print=Message("It is the closing balance that must be read."),
)
_ONLY_MOVEMENTS = Message("its debits and credits are the period's movements, and no closing balance was found")
_MAY_BE_OPENING = Message(
    "the balance stands before the debits and credits, so it may be the opening one and they movements"
)
_SEVERAL = Message("more than one column may be the closing balance")
_MOST_HEADINGS_SHOWN = 25
_LONGEST_HEADING_SHOWN = 40
# For `amount`, or for `debit` and `credit`, the positions of the columns that may be it.
Places = dict[str, list[int]]


class _Certainty(IntEnum):
    """How surely a row shows the closing balances. The highest is taken for the header."""

    NONE = 0
    # It has only Balance, or only Debit and Credit.
    PLAIN = 1
    # It tells its columns apart as opening, movements and so on, and so outranks a plain Debit and Credit under it.
    BY_STAGE = 2
    # It names one column as the closing balance.
    CLOSING_BALANCE = 3
    # It names a closing debit and a closing credit.
    CLOSING_SIDES = 4


@dataclass(frozen=True)
class _Choice:
    """What one possible header offers: the columns of closing balances, or the problem that it has none."""

    headings: list[str]
    certainty: _Certainty = _Certainty.NONE
    places: Places = field(default_factory=dict)
    problem: str = ""

    @property
    def rank(self) -> tuple[int, int]:
        """Of two that are as sure, the longer headings win. So "Closing" over "Balance" is read as one heading."""
        return self.certainty, sum(len(key(self.headings[places[0]])) for places in self.places.values())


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
    if AMOUNT in source.columns:
        columns = [column for column in columns if column.name not in (DEBIT, CREDIT)]
    elif DEBIT in source.columns:
        columns = [column for column in columns if column.name != AMOUNT]
    layout = find_layout(tables, name, source, columns, offered)
    if AMOUNT not in layout.positions and not {DEBIT, CREDIT} <= layout.positions.keys():
        raise _unnamed(name, Message("no balance was found"), layout.headings)
    return source, list(columns), with_side_after_amount(layout, source, headed=True)


def _with_balance_columns(source: Source, tables: Sequence[SourceTable], name: str) -> Source:
    """The source, with the closing balance named if alm.yaml does not name it."""
    if {AMOUNT, DEBIT, CREDIT} & {*source.columns, *source.constants}:
        return source
    given_rows = heading_span(source.heading_rows)
    choices = (header.choice() for table in tables for header in _headers(table, given_rows))
    best = max(choices, key=lambda choice: choice.rank, default=_Choice([]))
    if best.problem or any(len(places) > 1 for places in best.places.values()):
        raise _unnamed(name, best.problem or _SEVERAL, best.headings)
    found = {column: best.headings[places[0]] for column, places in best.places.items()}
    return source.model_copy(update={"columns": source.columns | found})


def _unnamed(name: str, problem: str, headings: list[str]) -> Refusal:
    shown = ", ".join(heading[:_LONGEST_HEADING_SHOWN] for heading in headings[:_MOST_HEADINGS_SHOWN] if heading)
    remedy = sentences(
        NAME_THE_BALANCE,
        WithPageWording(
            Message("A heading of two rows is written as one, such as Closing Balance Debit."),
            on_page=Message(
                "If the headings take two rows, tick both under {setting}.", setting=file_setting("heading_rows")
            ),
        ),
        Message("The headings seem to be: {headings}.", headings=shown),
    )
    return Refusal(Fault(name, problem, remedy))


def _headers(table: SourceTable, given_rows: range | None) -> Iterator["_Header"]:
    """Each of the first rows, and each pair of them, that has several headings and no figure; or the rows given."""
    if given_rows:
        if given_rows.stop <= len(table.top):
            headings = [tidy(heading) for heading in table.headings(given_rows.start, len(given_rows))]
            yield _Header(headings, table.top[given_rows.stop :])
        return
    has_figure = [any(lone_figure(cell) for cell in cells if cell.strip(" -")) for cells in table.top]
    for depth in (1, 2):
        for row in range(len(table.top) - depth + 1):
            if any(has_figure[row : row + depth]):
                continue
            headings = [tidy(heading) for heading in table.headings(row, depth)]
            if sum(map(bool, headings)) > 1:
                yield _Header(headings, table.top[row + depth :])


class _Header:
    """A row that may be the header, with the first rows under it. Their figures settle what the headings leave open."""

    def __init__(self, headings: list[str], rows: list[list[str]]) -> None:
        self._headings = headings
        self._rows = rows
        self._kinds = column_kinds(headings)
        # Columns headed just Debit and Credit. They may hold the balances or the movements.
        self._bare_sides = self._pair(Stage.UNSAID, says_balance=False)
        self._movements = self._bare_sides or self._pair(Stage.MOVEMENT)
        first_movement = min((places[0] for places in self._movements.values()), default=0)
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
        for cells in takewhile(lambda cells: not figure_at(cells, position), self._rows):
            has_figure = any(lone_figure(cell) for cell in cells if cell)
            if not has_figure and any(kind.side for kind in column_kinds(cells)[1:]):
                return True
        return False

    def _by_headings(self) -> _Choice:
        """The kinds of column are tried in turn, from the surest to the least sure."""
        if closing := self._pair(Stage.CLOSING) or self._pair(Stage.TO_DATE, says_balance=True):
            return _Choice(self._headings, _Certainty.CLOSING_SIDES, closing)
        if closing := self._single(Stage.CLOSING) or self._single(Stage.TO_DATE, says_balance=True):
            return _Choice(self._headings, _Certainty.CLOSING_BALANCE, closing)
        names_stages = any(kind.stage is not Stage.UNSAID for kind in self._kinds)
        certainty = _Certainty.BY_STAGE if names_stages else _Certainty.PLAIN
        if sides := self._pair(Stage.UNSAID, says_balance=True):
            return _Choice(self._headings, certainty, sides)
        if balance := self._single(Stage.UNSAID):
            return self._plain_balance(balance[AMOUNT], certainty)
        # Beside an opening balance, "YTD" may be the year's turnover, and only the figures can tell.
        to_date = self._pair(Stage.TO_DATE) or self._single(Stage.TO_DATE)
        if to_date and (not self._openings or self._follows_from_opening(to_date)):
            return _Choice(self._headings, _Certainty.CLOSING_BALANCE, to_date)
        if self._bare_sides and not self._openings:
            return _Choice(self._headings, certainty, self._bare_sides)
        if self._movements or (self._openings and any(kind.side for kind in self._kinds)):
            return _Choice(self._headings, _Certainty.BY_STAGE, problem=_ONLY_MOVEMENTS)
        return _Choice(self._headings)

    def _plain_balance(self, places: list[int], certainty: _Certainty) -> _Choice:
        """A column headed only Balance or Amount. Beside Debit and Credit, the closing one stands after them."""
        if headed_amount := [at for at in places if key(self._headings[at]) == AMOUNT]:
            return _Choice(self._headings, certainty, {AMOUNT: headed_amount})
        if self._bare_sides and not self._openings and self._restates_sides(places):
            # Debit and Credit are read instead, since they say which side each balance is on.
            return _Choice(self._headings, certainty, self._bare_sides)
        if self._movements and not self._openings:
            places = [at for at in places if at > self._movements[DEBIT][0]]
        if not places:
            return _Choice(self._headings, _Certainty.BY_STAGE, problem=_MAY_BE_OPENING)
        return _Choice(self._headings, certainty, {AMOUNT: places})

    def _places(self, stage: Stage, side: str, says_balance: bool | None) -> list[int]:
        """The positions of the columns of a kind. If `says_balance` is None, either will do."""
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
        """Whether, in every row, these columns are just the debit less the credit."""
        return all(abs(figure_at(row, at)) == abs(_net(row, self._bare_sides)) for row in self._rows for at in places)

    def _follows_from_opening(self, balance: Places) -> bool:
        """Whether some columns hold the opening balance and the movements together, and so are no turnover."""
        if not self._movements:
            return False
        follows = []
        for cells in self._rows:
            opening = max(abs(figure_at(cells, at)) for at in self._openings)
            if opening:
                moved = _net(cells, self._movements)
                follows.append(abs(_net(cells, balance)) in (abs(moved + opening), abs(moved - opening)))
        # Most rows are enough, since a total of both sides need not follow so.
        return 2 * sum(follows) > len(follows)


def _net(cells: list[str], places: Places) -> Decimal:
    if AMOUNT in places:
        return figure_at(cells, places[AMOUNT][0])
    return figure_at(cells, places[DEBIT][0]) - figure_at(cells, places[CREDIT][0])


def figure_at(cells: list[str], position: int) -> Decimal:
    """Nil where the cell holds no figure."""
    figure = lone_figure(cells[position]) if position < len(cells) else None
    return figure.value if figure else Decimal(0)
