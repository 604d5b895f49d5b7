"""Sorts rows by their form: accounts, the lines of a printed report, and rows that arithmetic must settle."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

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
    HINT,
    MENTIONS_TOTAL,
    OF_WHICH,
    ONLY_TOTAL,
    RULE,
    Page,
    calls_total,
    joined,
    rows_at,
)
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy


class LineKind(Enum):
    """Each value is the reason that the report gives for leaving such rows out."""

    BLANK = "blank line"
    RULE = "ruled line"
    HEADER = "repeated header"
    OTHER_HEADER = "header with the columns in another order"
    NOTE = "title, note or footer"
    TEXT = "heading, note or wrapped text"
    STRAY = "other line of text"
    CONTINUED = "second row of merged cells"
    TOTAL = "total or subtotal"
    BARE_TOTAL = "sum of the rows above or below it"
    DIFFERING = "called a total, but not the sum of the rows"
    SUMMARY = "summary of the rows above"
    NIL = "nil, with no id"
    NAMELESS = "no id, and not a total"
    COUNT = "count of rows"
    BEYOND = "below the table's grand total"
    OUTSIDE = "outside `rows`"


_ROLES = dict.fromkeys((LineKind.NOTE, LineKind.TEXT, LineKind.STRAY), Role.TEXT)
_ROLES |= {
    LineKind.HEADER: Role.HEADER,
    LineKind.TOTAL: Role.WORDED,
    LineKind.COUNT: Role.COUNT,
    LineKind.NAMELESS: Role.NAMELESS,
}
_MOST_FAULTS, _MOST_WORDS = 5_000, 2_000
_LONGEST_SERIAL = 6
_FIGURE_AFTER_LABEL = re.compile(r"(.*total)[ :=]+([^a-z]*(?:rs|inr)?[^a-z]*[0-9][^a-z]*(?:dr|cr)?)")
# What stands in a cell of its own before a heading: `Asset class:`, `(a)`, `II.`
_LEAD_IN = re.compile(r".+:|\(?(?:[A-Za-z]|[IVXivx]{2,4})[.)]")
_NO_ID = r"^(?:[-–—.*]*|n\.? ?a\.?|#?n/a|nil|null|none|not applicable)$"
_CODE = r"^[^ ]*[0-9][^ ]*$|^[^ ]{1,4}(?: [^ ]*[0-9][^ ]*)+$"


@dataclass
class Sorted:
    """`lines` are the rows that are certainly not accounts, and `unnamed` the accounts that lack only an id."""

    lines: dict[LineKind, Indices]
    roles: NDArray[np.int8]
    dated: Mask
    headed: Mask
    full: Mask
    sparse: Mask
    unnamed: Mask


class Sieve:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        layout = parser.layout
        self._own = [column for column in parser.columns if column.name in layout.positions]
        self._width = sum(map(bool, layout.headings))
        self._main = parser.main.name if parser.main else ""
        self._page = Page(layout, [row for row in layout.titles if not self.is_data(row)])
        first, last = parser.source.span
        body = [[cell.strip() for cell in row] for row in layout.table.top[max(layout.start, first - 1) : last]]
        body = body or [[cell.strip() for cell in row] for row in layout.table.top[layout.start :]]
        rows = [row for row in body if self._has_figure(row) and not self._is_total(row, undated=True, faulty=False)]
        ids = [name for row in rows if not re.match(_NO_ID, name := self._cell(row, "id"), re.I)]
        self.sample = rows
        self.has_ids = bool(ids)
        # Whether the first rows show anything but accounts.
        self.is_dressed = len(rows) < sum(map(any, body)) or 0 < len(ids) < len(rows)
        self.has_codes = any(re.match(_CODE, name) for name in ids)
        self._dates = [column.name for column in self._own if column.kind == "date"]
        self._has_dates = any(self._cell(row, name) for name in self._dates for row in rows)
        numbered = (row for row in rows if re.match(_CODE, self._cell(row, "id")))
        self._least_cells = min((sum(map(bool, row)) for row in numbered), default=0)
        dated = [row for row in rows if any(self._cell(row, name).strip("-") for name in self._dates)]
        self.numbering = Numbering(body, dated or rows)

    def is_data(self, cells: list[str]) -> bool:
        """Whether a row above the header, or on another sheet, looks like one of the table's."""
        filled = sum(map(bool, cells))
        own = sum(at < len(self._parser.layout.headings) for at in self._parser.layout.positions.values())
        return self._has_figure(cells) and filled >= max(2, own - 1)

    def sort(self, block: Block, parsed: Parsed, wanted: Mask) -> Sorted:
        """The filters keep the rows that are `wanted`."""
        faulty, gone = parsed.faulty, self._gone(parsed)
        refused = parsed.misshapen | (faulty & wanted)
        dated = arrays.any_of(block.size, (parsed.batch.dates[name] != NO_DATE for name in self._dates))
        headed, no_id = self._headed(parsed), self._without_id(parsed)
        no_figure = parsed.blank.get(self._main, np.zeros_like(dated))
        if parsed.printed is not None:
            no_figure = parsed.printed == NO_MONEY
        unread = refused | (faulty & no_figure)
        suspects = unread | no_figure | self._labelled(block, parsed, ~dated, no_id)
        suspects &= ~arrays.any_of(block.size, gone.values())
        lines, foreign = self._lines(block, np.flatnonzero(suspects), dated, headed, unread, refused)
        lines |= {line: np.flatnonzero(rows) for line, rows in gone.items() if rows.any()}
        found = Sorted(
            lines, np.zeros(block.size, np.int8), dated, headed, headed.copy(), *np.zeros((2, block.size), np.bool_)
        )
        if parsed.printed is not None:
            self._set_apart(block, parsed, found, no_id, ~no_figure & ~parsed.misshapen)
        found.roles[foreign] = Role.FOREIGN
        for line, at in lines.items():
            found.roles[at], found.unnamed[at] = _ROLES.get(line, Role.GAP), False
        lines.pop(LineKind.NAMELESS, None)
        return found

    def _gone(self, parsed: Parsed) -> dict[LineKind, Mask]:
        """The rows that are left out for where they stand, whatever they hold."""
        rows, (first, last) = parsed.batch.rows, self._parser.source.span
        outside = (rows < first) | (rows > (last or rows[-1]))
        continued = {} if parsed.cells.continued is None else {LineKind.CONTINUED: parsed.cells.continued & ~outside}
        return {LineKind.OUTSIDE: outside, **continued}

    def coded(self, parsed: Parsed, at: Indices) -> Mask:
        """Which of some rows have an id like an account number, which a label is not."""
        ids = parsed.batch.ids
        return np.zeros(len(at), np.bool_) if ids is None else arrays.matches(arrays.take(ids, at), _CODE)

    def _set_apart(self, block: Block, parsed: Parsed, found: Sorted, no_id: Mask, figure: Mask) -> None:
        """Gives a role to each row that has a figure, but lacks what the table's accounts have."""
        ids, plain = parsed.batch.ids, figure & ~found.dated
        bare = plain & ~found.headed
        unlike = bare & parsed.faulty
        if self._has_dates and not self.has_codes:
            unlike |= bare
        if len(at := np.flatnonzero(unlike)):
            unlike[at] = ~self.coded(parsed, at)
        if ids is not None and self.has_codes and plain.any() and _may_hold_words(ids):
            at = np.flatnonzero(plain & ~no_id)
            at = at[~self.coded(parsed, at)]
            spaced = arrays.matches(arrays.take(ids, at), " ")
            unlike[at[spaced | bare[at]]] = True
            words, spaced = at[bare[at]][:_MOST_WORDS], spaced[bare[at]][:_MOST_WORDS]
            sparse = np.array([sum(map(bool, row)) < self._least_cells for _, row in rows_at(block, words)], np.bool_)
            found.full[words], found.sparse[words] = ~sparse & ~spaced, sparse & spaced
        found.roles[unlike] = Role.OPEN
        source = self._parser.source
        # An exposure needs an id only where collateral refers to it.
        if self.has_ids and (source.rows_without_id or source in self._parser.settings.exposures):
            found.roles[no_id & bare] = Role.OPEN
        elif self.has_ids:
            found.roles[no_id & plain] = Role.NAMELESS
            found.unnamed = no_id & figure & found.dated

    def _lines(
        self, block: Block, suspects: Indices, dated: Mask, headed: Mask, faulty: Mask, refused: Mask
    ) -> tuple[dict[LineKind, Indices], Indices]:
        if not len(suspects):
            return {}, suspects
        # Lines that differ only in their digits, as page titles and subtotals do, are judged once.
        alike = 8 * arrays.shapes(block.lines(suspects))[0] + (4 * headed + 2 * dated + faulty)[suspects]
        _, firsts, codes = np.unique(alike, return_index=True, return_inverse=True)
        kinds, foreign, faults = np.full(len(firsts), None), np.zeros(len(firsts), np.bool_), 0
        order = np.argsort(firsts)
        for code, (at, cells) in zip(order.tolist(), rows_at(block, suspects[firsts[order]]), strict=True):
            kinds[code] = self._kind(cells, undated=not dated[at], headed=headed[at], faulty=faulty[at])
            foreign[code] = not dated[at] and not headed[at] and self._is_foreign(cells, kinds[code])
            # With so many faults the file is refused, and it hardly matters which other lines are titles.
            if (faults := faults + int(kinds[code] is None and refused[at])) > _MOST_FAULTS:
                break
        lines = {line: suspects[np.equal(kinds, np.array(line))[codes]] for line in set(kinds.tolist()) - {None}}
        return lines, suspects[foreign[codes]]

    def _headed(self, parsed: Parsed) -> Mask:
        """The rows that have a head of their own, and not their section's."""
        positions, labels = self._parser.layout.positions, parsed.batch.labels
        heads = (column.name for column in self._own if column.required and column.kind == "choice")
        own = (~labels[name].among([""]) for name in heads if not self.is_section(positions[name]))
        return arrays.any_of(len(parsed.batch), own)

    def is_section(self, position: int) -> bool:
        return bool(self._parser.source.section_column) and position == len(self._parser.layout.headings)

    def _without_id(self, parsed: Parsed) -> Mask:
        ids = parsed.batch.ids
        if ids is None:
            return np.ones(len(parsed.batch), np.bool_)
        offsets, data = arrays.to_bytes(ids)
        found = arrays.is_empty(ids)
        if len(data) and len(at := np.flatnonzero(~arrays.is_digit(data[offsets[1:] - 1]) & ~found)):
            found[at] = arrays.matches(arrays.take(ids, at), _NO_ID)
        return found

    def _labelled(self, block: Block, parsed: Parsed, undated: Mask, no_id: Mask) -> Mask:
        """Rows that read well and yet may be called totals: in the id, or in a column that is not read."""
        ids, layout = parsed.batch.ids, self._parser.layout
        found = arrays.matches(ids, HINT) if ids is not None and _may_hold_words(ids) else np.zeros_like(undated)
        has_text = any(column.kind in ("text", "rating") and column.name != "id" for column in self._own)
        if layout.unused or layout.filters or layout.not_blank or layout.joins or "" in layout.headings or has_text:
            nameless = undated
            if ids is not None:
                # A total may carry a serial number where accounts have their ids.
                nameless = no_id | (undated & (np.diff(arrays.to_bytes(ids)[0]) <= _LONGEST_SERIAL))
            if len(at := np.flatnonzero(nameless)):
                found[at] |= arrays.matches(block.lines(at), HINT)
        return found

    def _kind(self, cells: list[str], *, undated: bool, headed: bool, faulty: bool) -> LineKind | None:
        filled = [cell for cell in cells if cell]
        text = joined(filled)
        if not text:
            return LineKind.BLANK
        if RULE.fullmatch(text):
            return LineKind.RULE
        if all(key(cell) in ("nil", "") for cell in filled):
            return LineKind.BLANK  # What a section with no accounts prints in their place.
        if self._page.is_header(filled):
            return LineKind.HEADER
        if _is_other_header(cells, self._parser.layout):
            return LineKind.OTHER_HEADER
        if COUNT.fullmatch(text) and (faulty or " " in filled[0]):
            return LineKind.COUNT
        has_figure = self._has_figure(cells)
        if has_figure and OF_WHICH.match(text):
            return LineKind.STRAY
        if undated and not headed and not has_figure and self._is_section_heading(cells):
            return LineKind.TEXT
        if self._is_total(cells, undated=undated, faulty=faulty) and (has_figure or not self._is_foreign(cells, None)):
            return LineKind.TOTAL if has_figure or len(filled) > 1 or len(text) < 40 else LineKind.TEXT
        if self._page.is_title(filled) and (faulty or not has_figure):
            return LineKind.NOTE
        if FOOTER.match(text) and undated and not has_figure:
            return LineKind.NOTE
        if FOOTER.match(text) and undated and not headed:
            # A page number or a year may stand under the amounts. More than that may be money.
            return LineKind.STRAY if re.fullmatch("[0-9]{1,4}", self._cell(cells, self._main)) else LineKind.NAMELESS
        return LineKind.TEXT if not has_figure and self._is_text(cells, described=headed or not undated) else None

    def _is_section_heading(self, cells: list[str]) -> bool:
        return self.numbering.is_heading(cells) and not calls_total(joined(cells))

    def _is_text(self, cells: list[str], *, described: bool) -> bool:
        """Whether a row with no figure is words, and not an account whose amount is missing."""
        filled = [cell for cell in cells if cell]
        if self._width < 2:
            return False
        if len(filled) == 1:
            if described or lone_figure(filled[0]):
                return described and bool(self._parser.source.section_column)
            is_word = not any(map(str.isdigit, filled[0])) and (self.has_codes or self._width > 2)
            return is_word or " " in filled[0] or (self.has_ids and not self._cell(cells, "id"))
        if described:
            return False
        if len(filled) == 2 and _LEAD_IN.fullmatch(filled[0]) and not self._cell(cells, self._main):
            return True
        if self._is_out_of_line(cells):
            return not any(map(lone_figure, filled))
        figures = (self._cell(cells, column.name) for column in self._own if column.kind == "money")
        return self.has_ids and not self._cell(cells, "id") and not any(figures)

    def _is_out_of_line(self, cells: list[str]) -> bool:
        """A line of a printed report that runs across its columns."""
        table = self._parser.layout.table
        return not table.delimiter and not table.typed and len(cells) != len(self._parser.layout.headings)

    def _is_foreign(self, cells: list[str], kind: LineKind | None) -> bool:
        """Whether a row is words across several columns, as the header of another table is."""
        filled = [cell for cell in cells if cell]
        wordy = len(filled) > 1 and not any(map(lone_figure, filled)) and not re.match(_CODE, self._cell(cells, "id"))
        return wordy and kind is None and not ONLY_TOTAL.fullmatch(joined(filled[:1]))

    def _is_total(self, cells: list[str], *, undated: bool, faulty: bool) -> bool:
        """A borrower called Total Gas has an id of its own, or a date."""
        account = self._cell(cells, "id")
        account = "" if re.match(_NO_ID, account, re.I) else account
        labels = [tidy(cell).lower() for cell in cells if cell]
        if account and not MENTIONS_TOTAL.search(tidy(account).lower()) and key(account) != "sum":
            return (faulty or len(account) <= _LONGEST_SERIAL) and undated and any(map(ONLY_TOTAL.fullmatch, labels))
        if any(map(ONLY_TOTAL.fullmatch, [tidy(account).lower()] if account else labels)):
            return True
        is_code = bool(account) and " " not in account and any(map(str.isdigit, account)) and ":" not in account
        return undated and not is_code and any(map(calls_total, labels))

    def _has_figure(self, cells: list[str]) -> bool:
        return any(lone_figure(cells[at]) for at in self._parser.layout.places(self._main) if at < len(cells))

    def _cell(self, cells: list[str], name: str) -> str:
        position = self._parser.layout.positions.get(name, len(cells))
        return cells[position] if position < min(len(cells), len(self._parser.layout.headings)) else ""


def _is_other_header(cells: list[str], layout: Layout) -> bool:
    """As where extracts of two layouts were joined end to end."""
    keys = list(map(key, cells))
    read = {at: key(layout.headings[at]) for at in layout.used if at < len(layout.headings)}
    moved = any(keys[at : at + 1] != [heading] for at, heading in read.items())
    return moved and len(read) > 1 and set(read.values()) <= set(keys)


def stated_beside_label(cells: list[str]) -> Decimal | None:
    """The figure of a total that is not printed under the amounts, as in `Grand total: 5,000.00`."""
    found = _FIGURE_AFTER_LABEL.fullmatch(joined(cells)[:200])
    figure = found and lone_figure(found[2])
    return figure.value if figure else None


def _may_hold_words(ids: pa.Array) -> bool:
    """A cheap test that spares most books a search: their ids end in a digit and hold no space or `ot`."""
    offsets, data = arrays.to_bytes(ids)
    if not len(data):
        return False
    lower = data | 32
    last = data[offsets[1:] - 1]
    return bool(
        data.min() <= ord(" ")
        or not arrays.is_digit(last).all()
        or ((lower[:-1] == ord("o")) & (lower[1:] == ord("t"))).any()
    )
