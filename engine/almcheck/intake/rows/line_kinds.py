"""Classifies rows by their appearance: as accounts, as lines of a printed report, or as rows that may be totals.

    id       maturity     amount
    HL1      2030-03-31   100      an account
    ---------------------------    certainly no account: it has a `LineKind`, which says why
    Pune                  100      it has a figure, but no date or account number: `totals` must test it

Most rows are passed by tests on whole columns. Only the suspects are read cell by cell. `selection` calls this.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_DATE, NO_MONEY
from almcheck.intake.formats.table import Block
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.numbering import Numbering
from almcheck.intake.rows.outline import Role
from almcheck.intake.rows.print_marks import (
    COUNT,
    FOOTER,
    MENTIONS_TOTAL,
    OF_WHICH,
    ONLY_TOTAL,
    RULED_LINE,
    WORTH_A_LOOK,
    PageTop,
    calls_total,
    row_text,
    rows_at,
)
from almcheck.model.messages import Message, file_setting
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy


class LineKind(Enum):
    """Each value is the reason that the report gives for leaving such rows out."""

    BLANK = Message("blank line")
    RULED = Message("ruled line")
    HEADER = Message("repeated header")
    OTHER_HEADER = Message("header with the columns in another order")
    NOTE = Message("title, note or footer")
    TEXT = Message("heading, note or wrapped text")
    # Text that has a figure under the amounts.
    STRAY = Message("other line of text")
    CONTINUED = Message("second row of merged cells")
    TOTAL = Message("total or subtotal")
    UNLABELLED_TOTAL = Message("sum of the rows above or below it")
    DIFFERING_TOTAL = Message("called a total, but not the sum of the rows")
    SUMMARY = Message("summary of the rows above")
    NIL = Message("nil, with no id")
    WITHOUT_ID = Message("no id, and not a total")
    ROW_COUNT = Message("count of rows")
    BELOW_GRAND_TOTAL = Message("below the table's grand total")
    OUTSIDE = Message("outside {setting}", setting=file_setting("rows"))


# A line of any other kind is a GAP.
_ROLES = {
    LineKind.NOTE: Role.TEXT,
    LineKind.TEXT: Role.TEXT,
    LineKind.STRAY: Role.TEXT,
    LineKind.HEADER: Role.HEADER,
    LineKind.TOTAL: Role.LABELLED_TOTAL,
    LineKind.ROW_COUNT: Role.ROW_COUNT,
    LineKind.WITHOUT_ID: Role.WITHOUT_ID,
}
_MOST_FAULTS = 5_000
# Of a block's rows that have words for an id, only so many have their cells counted.
_MOST_ROWS_MEASURED = 2_000
_LONGEST_SERIAL = 6
# A lone cell this long that mentions a total is a sentence.
_SHORTEST_SENTENCE = 40
_LONGEST_TOTAL_LINE = 200
_FIGURE_AFTER_LABEL = re.compile(r"(.*total)[ :=]+([^a-z]*(?:rs|inr)?[^a-z]*[0-9][^a-z]*(?:dr|cr)?)")
# What stands in a cell of its own before a heading: `Asset class:`, `(a)`, `II.`
_LEAD_IN = re.compile(r".+:|\(?(?:[A-Za-z]|[IVXivx]{2,4})[.)]")
_PAGE_OR_YEAR = re.compile("[0-9]{1,4}")
_NO_ID = r"^(?:[-–—.*]*|n\.? ?a\.?|#?n/a|nil|null|none|not applicable)$"
# "HL1042" or "TL 12 2024", but not "Pune" or "Branch 12".
_ACCOUNT_NUMBER = r"^[^ ]*[0-9][^ ]*$|^[^ ]{1,4}(?: [^ ]*[0-9][^ ]*)+$"
# An ASCII letter is in lower case once this bit is set.
_LOWER_CASE_BIT = 32


@dataclass
class Classified:
    """A block's rows, before any has been tested as a total. Each array has an element for each row."""

    # The places of the rows that are certainly not accounts.
    lines: dict[LineKind, Indices]
    roles: NDArray[np.int8]
    has_date: Mask
    has_head: Mask
    # It has as much in it as an account has.
    filled_in: Mask
    # It has a phrase for an id, and fewer cells than any account.
    sparse: Mask
    # It has a date and a figure, and so is an account, but it has no id where others have one.
    lacks_only_an_id: Mask


class _Signs(NamedTuple):
    """What parsing found in one row."""

    has_date: bool
    has_head: bool
    is_faulty: bool

    @property
    def is_described(self) -> bool:
        """Whether it has a date or a head, as accounts do."""
        return self.has_date or self.has_head


class RowClassifier:
    """Learns from a file's first rows what its accounts look like, and then classifies any block of it."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        layout = parser.layout
        self._columns = [column for column in parser.columns if column.name in layout.positions]
        self._date_columns = [column.name for column in self._columns if column.kind == "date"]
        self._main_column = parser.main.name if parser.main else ""
        self._width = sum(map(bool, layout.headings))
        self._page_top = PageTop(layout, [cells for cells in layout.titles if not self.looks_like_data(cells)])

        first_rows = _first_rows(parser)
        accounts = [
            cells
            for cells in first_rows
            if self._has_figure(cells) and not self._is_called_a_total(cells, has_date=False, is_faulty=False)
        ]
        ids = list(filter(None, map(self._id_in, accounts)))
        numbered = [cells for cells in accounts if re.match(_ACCOUNT_NUMBER, self._cell(cells, "id"))]
        dated = [cells for cells in accounts if any(text.strip("-") for text in self._dates_in(cells))]

        self.first_accounts = accounts
        self.has_ids = bool(ids)
        self.has_account_numbers = any(re.match(_ACCOUNT_NUMBER, account) for account in ids)
        # Whether the first rows show anything but accounts: a heading, a total, or a row without an id.
        self.has_report_layout = len(accounts) < sum(map(any, first_rows)) or 0 < len(ids) < len(accounts)
        self.numbering = Numbering(first_rows, dated or accounts)
        self._has_dates = any(any(self._dates_in(cells)) for cells in accounts)
        self._fewest_cells_of_an_account = min((sum(map(bool, cells)) for cells in numbered), default=0)

    def looks_like_data(self, cells: list[str]) -> bool:
        """Whether a row above the header, or on another sheet, looks like one of the table's."""
        layout = self._parser.layout
        columns_read = sum(at < len(layout.headings) for at in layout.positions.values())
        return self._has_figure(cells) and sum(map(bool, cells)) >= max(2, columns_read - 1)

    def has_account_number(self, parsed: Parsed, places: Indices) -> Mask:
        """Which of some rows have an id like an account number, and not like a label."""
        if parsed.batch.ids is None:
            return np.zeros(len(places), np.bool_)
        return arrays.matches(arrays.take(parsed.batch.ids, places), _ACCOUNT_NUMBER)

    def is_section_column(self, position: int) -> bool:
        """Whether a column is the one that `section_column` adds after the file's own."""
        return bool(self._parser.source.section_column) and position == len(self._parser.layout.headings)

    def classify(self, block: Block, parsed: Parsed, passes_filters: Mask) -> Classified:
        has_date = arrays.any_of(block.size, (parsed.batch.dates[name] != NO_DATE for name in self._date_columns))
        has_head = self._has_own_head(parsed)
        has_no_id = self._has_no_id(parsed)
        if parsed.printed is None:
            has_no_figure = parsed.blank.get(self._main_column, np.zeros_like(has_date))
        else:
            has_no_figure = parsed.printed == NO_MONEY
        is_faulty = parsed.faulty
        would_be_refused = parsed.misshapen | (is_faulty & passes_filters)
        is_unreadable = would_be_refused | (is_faulty & has_no_figure)

        by_position = self._left_out_by_position(parsed)
        is_suspect = is_unreadable | has_no_figure | self._may_be_labelled(block, parsed, has_date, has_no_id)
        is_suspect &= ~arrays.any_of(block.size, by_position.values())
        lines, other_tables = self._classify_suspects(
            block, np.flatnonzero(is_suspect), has_date, has_head, is_unreadable, would_be_refused
        )
        lines |= {kind: np.flatnonzero(rows) for kind, rows in by_position.items() if rows.any()}

        classified = Classified(
            lines=lines,
            roles=np.zeros(block.size, np.int8),
            has_date=has_date,
            has_head=has_head,
            filled_in=has_head.copy(),
            sparse=np.zeros(block.size, np.bool_),
            lacks_only_an_id=np.zeros(block.size, np.bool_),
        )
        if parsed.printed is not None:
            has_figure = ~has_no_figure & ~parsed.misshapen
            self._mark_possible_totals(block, parsed, classified, has_figure, has_no_id)
            self._mark_rows_without_id(classified, has_figure & has_no_id)
        classified.roles[other_tables] = Role.OTHER_TABLE
        for kind, places in lines.items():
            classified.roles[places] = _ROLES.get(kind, Role.GAP)
            classified.lacks_only_an_id[places] = False
        # These may yet prove to be totals, so the reason for leaving them out is not known.
        lines.pop(LineKind.WITHOUT_ID, None)
        return classified

    # Tests on whole columns.

    def _left_out_by_position(self, parsed: Parsed) -> dict[LineKind, Mask]:
        """The rows that are left out for where they stand, whatever they hold."""
        rows = parsed.batch.rows
        first, last = self._parser.source.span
        is_outside = (rows < first) | (rows > (last or rows[-1]))
        left_out = {LineKind.OUTSIDE: is_outside}
        if parsed.cells.continued is not None:
            left_out[LineKind.CONTINUED] = parsed.cells.continued & ~is_outside
        return left_out

    def _has_own_head(self, parsed: Parsed) -> Mask:
        """A head that a row takes from its section's heading is not its own."""
        positions = self._parser.layout.positions
        has_head = np.zeros(len(parsed.batch), np.bool_)
        for column in self._columns:
            if column.required and column.kind == "choice" and not self.is_section_column(positions[column.name]):
                has_head |= ~parsed.batch.labels[column.name].among([""])
        return has_head

    def _has_no_id(self, parsed: Parsed) -> Mask:
        ids = parsed.batch.ids
        if ids is None:
            return np.ones(len(parsed.batch), np.bool_)
        offsets, data = arrays.to_bytes(ids)
        has_no_id = arrays.is_empty(ids)
        if len(data):
            # An id that ends in a digit is not "N.A." or the like, and need not be searched.
            to_search = np.flatnonzero(~arrays.is_digit(data[offsets[1:] - 1]) & ~has_no_id)
            if len(to_search):
                has_no_id[to_search] = arrays.matches(arrays.take(ids, to_search), _NO_ID)
        return has_no_id

    def _may_be_labelled(self, block: Block, parsed: Parsed, has_date: Mask, has_no_id: Mask) -> Mask:
        """Rows that parse well and yet may be called totals: in the id, or in any other column of free text."""
        ids = parsed.batch.ids
        found = np.zeros_like(has_date)
        if ids is not None and _may_hold_words(ids):
            found = arrays.matches(ids, WORTH_A_LOOK)
        if not self._has_free_text():
            return found
        unidentified = ~has_date
        if ids is not None:
            # A total may carry a serial number where accounts have their ids.
            id_lengths = np.diff(arrays.to_bytes(ids)[0])
            unidentified = has_no_id | (unidentified & (id_lengths <= _LONGEST_SERIAL))
        places = np.flatnonzero(unidentified)
        if len(places):
            found[places] |= arrays.matches(block.lines(places), WORTH_A_LOOK)
        return found

    def _has_free_text(self) -> bool:
        """Whether some column besides the id could hold the word "Total" without a fault."""
        layout = self._parser.layout
        reads_text = any(column.kind in ("text", "rating") and column.name != "id" for column in self._columns)
        has_unread_columns = bool(layout.unused) or "" in layout.headings
        return reads_text or has_unread_columns or bool(layout.filters or layout.not_blank or layout.joins)

    def _mark_possible_totals(
        self, block: Block, parsed: Parsed, classified: Classified, has_figure: Mask, has_no_id: Mask
    ) -> None:
        """Marks the rows that have a figure, but lack what this table's accounts have."""
        undated = has_figure & ~classified.has_date
        undescribed = undated & ~classified.has_head
        # Where accounts have dates but no numbers, the want of a date is all that can set a total apart.
        is_told_by_dates = self._has_dates and not self.has_account_numbers
        places = np.flatnonzero(undescribed if is_told_by_dates else undescribed & parsed.faulty)
        if len(places):
            classified.roles[places[~self.has_account_number(parsed, places)]] = Role.POSSIBLE_TOTAL

        ids = parsed.batch.ids
        if ids is None or not (self.has_account_numbers and undated.any() and _may_hold_words(ids)):
            return
        # Among account numbers, a row with words for its id stands out.
        places = np.flatnonzero(undated & ~has_no_id)
        places = places[~self.has_account_number(parsed, places)]
        is_phrase = arrays.matches(arrays.take(ids, places), " ")
        is_undescribed = undescribed[places]
        classified.roles[places[is_phrase | is_undescribed]] = Role.POSSIBLE_TOTAL

        measured = places[is_undescribed][:_MOST_ROWS_MEASURED]
        is_phrase = is_phrase[is_undescribed][:_MOST_ROWS_MEASURED]
        cell_counts = np.array([sum(map(bool, cells)) for _, cells in rows_at(block, measured)], np.intp)
        has_few_cells = cell_counts < self._fewest_cells_of_an_account
        classified.filled_in[measured] = ~has_few_cells & ~is_phrase
        classified.sparse[measured] = has_few_cells & is_phrase

    def _mark_rows_without_id(self, classified: Classified, figure_without_id: Mask) -> None:
        if not self.has_ids:
            return
        undated = figure_without_id & ~classified.has_date
        source = self._parser.source
        # An exposure needs an id only where collateral refers to it.
        if source.rows_without_id or source in self._parser.settings.exposures:
            classified.roles[undated & ~classified.has_head] = Role.POSSIBLE_TOTAL
        else:
            classified.roles[undated] = Role.WITHOUT_ID
            classified.lacks_only_an_id = figure_without_id & classified.has_date

    def _classify_suspects(
        self, block: Block, suspects: Indices, has_date: Mask, has_head: Mask, is_faulty: Mask, would_be_refused: Mask
    ) -> tuple[dict[LineKind, Indices], Indices]:
        """The suspects of each kind, and those that may be the header of another table."""
        if not len(suspects):
            return {}, suspects
        # Lines that differ only in their digits, as page titles and subtotals do, form a group that is judged once.
        # A group's number has the line's shape in its high bits, and the three signs in its low ones.
        shapes, _ = arrays.shapes(block.lines(suspects))
        group_numbers = 8 * shapes + (4 * has_head + 2 * has_date + is_faulty)[suspects]
        _, firsts, groups = np.unique(group_numbers, return_index=True, return_inverse=True)

        kinds = np.full(len(firsts), None)
        is_other_table = np.zeros(len(firsts), np.bool_)
        faults = 0
        in_file_order = np.argsort(firsts)
        first_of_each = rows_at(block, suspects[firsts[in_file_order]])
        for group, (at, cells) in zip(in_file_order.tolist(), first_of_each, strict=True):
            signs = _Signs(has_date[at], has_head[at], is_faulty[at])
            kinds[group] = self._kind(cells, signs)
            if kinds[group] is not None:
                continue
            is_other_table[group] = not signs.is_described and self._is_words_across_columns(cells)
            faults += int(would_be_refused[at])
            if faults > _MOST_FAULTS:
                # The file will be refused, and it hardly matters which other lines are titles.
                break

        lines = {kind: suspects[np.equal(kinds, np.array(kind))[groups]] for kind in set(kinds.tolist()) - {None}}
        return lines, suspects[is_other_table[groups]]

    # Tests on the cells of one row.

    def _kind(self, cells: list[str], signs: _Signs) -> LineKind | None:
        """None for a row that must be taken for an account. The first test that fits decides."""
        filled = [cell for cell in cells if cell]
        text = row_text(filled)
        return (
            self._as_blank_or_header(cells, filled, text)
            or self._as_total_or_heading(cells, filled, text, signs)
            or self._as_note(cells, filled, text, signs)
        )

    def _as_blank_or_header(self, cells: list[str], filled: list[str], text: str) -> LineKind | None:
        if not text:
            return LineKind.BLANK
        if RULED_LINE.fullmatch(text):
            return LineKind.RULED
        if all(key(cell) in ("nil", "") for cell in filled):
            # A section with no accounts prints "Nil" in their place.
            return LineKind.BLANK
        if self._page_top.is_header(filled):
            return LineKind.HEADER
        if _is_reordered_header(cells, self._parser.layout):
            return LineKind.OTHER_HEADER
        return None

    def _as_total_or_heading(self, cells: list[str], filled: list[str], text: str, signs: _Signs) -> LineKind | None:
        if COUNT.fullmatch(text) and (signs.is_faulty or " " in filled[0]):
            return LineKind.ROW_COUNT
        has_figure = self._has_figure(cells)
        if has_figure and OF_WHICH.match(text):
            return LineKind.STRAY
        if not signs.is_described and not has_figure and self._is_section_heading(cells):
            return LineKind.TEXT
        if not self._is_called_a_total(cells, has_date=signs.has_date, is_faulty=signs.is_faulty):
            return None
        if has_figure:
            return LineKind.TOTAL
        if self._is_words_across_columns(cells):
            # It may be another table's header, with a column called Total.
            return None
        is_sentence = len(filled) == 1 and len(text) >= _SHORTEST_SENTENCE
        return LineKind.TEXT if is_sentence else LineKind.TOTAL

    def _as_note(self, cells: list[str], filled: list[str], text: str, signs: _Signs) -> LineKind | None:
        has_figure = self._has_figure(cells)
        if self._page_top.is_title(filled) and (signs.is_faulty or not has_figure):
            return LineKind.NOTE
        if FOOTER.match(text) and not signs.has_date:
            if not has_figure:
                return LineKind.NOTE
            if not signs.has_head:
                # A page number or a year may stand under the amounts. Anything longer may be money.
                is_short = _PAGE_OR_YEAR.fullmatch(self._cell(cells, self._main_column))
                return LineKind.STRAY if is_short else LineKind.WITHOUT_ID
        if not has_figure and self._is_text(cells, filled, signs):
            return LineKind.TEXT
        return None

    def _is_section_heading(self, cells: list[str]) -> bool:
        return self.numbering.is_heading(cells) and not calls_total(row_text(cells))

    def _is_text(self, cells: list[str], filled: list[str], signs: _Signs) -> bool:
        """Whether a row with no figure is only words, and not an account whose amount is missing."""
        if self._width < 2:
            return False
        if signs.is_described:
            # With `section_column`, a head or a date that stands alone is a section's heading.
            return len(filled) == 1 and bool(self._parser.source.section_column)
        lacks_its_id = self.has_ids and not self._cell(cells, "id")
        if len(filled) == 1:
            return not lone_figure(filled[0]) and (lacks_its_id or self._is_unlike_an_id(filled[0]))
        if len(filled) == 2 and _LEAD_IN.fullmatch(filled[0]) and not self._cell(cells, self._main_column):
            return True
        if self._runs_across_columns(cells):
            return not any(map(lone_figure, filled))
        has_money = any(self._cell(cells, column.name) for column in self._columns if column.kind == "money")
        return lacks_its_id and not has_money

    def _is_unlike_an_id(self, cell: str) -> bool:
        """A single word may be an account's id, but only in a table of two columns whose ids are words."""
        if " " in cell:
            return True
        return not any(map(str.isdigit, cell)) and (self.has_account_numbers or self._width > 2)

    def _runs_across_columns(self, cells: list[str]) -> bool:
        """Whether it is a line of a fixed-width report that does not keep to the columns."""
        layout = self._parser.layout
        return not layout.table.delimiter and not layout.table.typed and len(cells) != len(layout.headings)

    def _is_words_across_columns(self, cells: list[str]) -> bool:
        """As the header of another table is."""
        filled = [cell for cell in cells if cell]
        if len(filled) < 2 or any(map(lone_figure, filled)):
            return False
        return not re.match(_ACCOUNT_NUMBER, self._cell(cells, "id")) and not ONLY_TOTAL.fullmatch(row_text(filled[:1]))

    def _is_called_a_total(self, cells: list[str], *, has_date: bool, is_faulty: bool) -> bool:
        """A borrower called Total Gas is no total. Such a row has an id of its own, or a date."""
        account = self._id_in(cells)
        labels = [tidy(cell).lower() for cell in cells if cell]
        if not account:
            return any(map(ONLY_TOTAL.fullmatch, labels)) or (not has_date and any(map(calls_total, labels)))

        id_as_label = tidy(account).lower()
        if not MENTIONS_TOTAL.search(id_as_label) and key(account) != "sum":
            # A total may carry a serial number where accounts have their ids.
            may_be_no_id = is_faulty or len(account) <= _LONGEST_SERIAL
            return may_be_no_id and not has_date and any(map(ONLY_TOTAL.fullmatch, labels))
        if ONLY_TOTAL.fullmatch(id_as_label):
            return True
        # "TOT-0042" is an account's number.
        is_code = " " not in account and ":" not in account and any(map(str.isdigit, account))
        return not has_date and not is_code and any(map(calls_total, labels))

    def _has_figure(self, cells: list[str]) -> bool:
        places = self._parser.layout.places(self._main_column)
        return any(lone_figure(cells[at]) for at in places if at < len(cells))

    def _id_in(self, cells: list[str]) -> str:
        """Blank for a cell such as "N.A."."""
        account = self._cell(cells, "id")
        return "" if re.match(_NO_ID, account, re.I) else account

    def _dates_in(self, cells: list[str]) -> list[str]:
        return [self._cell(cells, name) for name in self._date_columns]

    def _cell(self, cells: list[str], column: str) -> str:
        """Blank if the column is not one of the file's own, or the row stops short of it."""
        layout = self._parser.layout
        position = layout.positions.get(column, len(cells))
        return cells[position] if position < min(len(cells), len(layout.headings)) else ""


def _first_rows(parser: Parser) -> list[list[str]]:
    """The first rows within `rows` of alm.yaml. If those are too far down to be at hand, the file's first rows."""
    layout = parser.layout
    first, last = parser.source.span
    rows = layout.table.top[max(layout.start, first - 1) : last] or layout.table.top[layout.start :]
    return [[cell.strip() for cell in cells] for cells in rows]


def _is_reordered_header(cells: list[str], layout: Layout) -> bool:
    """Whether a row has every heading that is read, but in other places, as where two extracts were pasted together."""
    keys = list(map(key, cells))
    headings = {at: key(layout.headings[at]) for at in layout.used if at < len(layout.headings)}
    has_moved = any(at >= len(keys) or keys[at] != heading for at, heading in headings.items())
    return has_moved and len(headings) > 1 and set(headings.values()) <= set(keys)


def stated_beside_label(cells: list[str]) -> Decimal | None:
    """The figure of a total that is not printed under the amounts, as in `Grand total: 5,000.00`."""
    found = _FIGURE_AFTER_LABEL.fullmatch(row_text(cells)[:_LONGEST_TOTAL_LINE])
    figure = lone_figure(found[2]) if found else None
    return figure.value if figure else None


def _may_hold_words(ids: pa.Array) -> bool:
    """A cheap test that spares most books a search. Their ids end in a digit, and hold no space and no "ot"."""
    offsets, data = arrays.to_bytes(ids)
    if not len(data):
        return False
    if data.min() <= ord(" ") or not arrays.is_digit(data[offsets[1:] - 1]).all():
        return True
    lower = data | _LOWER_CASE_BIT
    return bool(((lower[:-1] == ord("o")) & (lower[1:] == ord("t"))).any())
