"""Tells the lines of a printed report that are not data: titles, rules, repeated headers, footers and totals."""

import re
from collections.abc import Iterator
from decimal import Decimal
from enum import Enum
from functools import cached_property

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.formats.table import Block
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.notation.amounts import lone_figure
from almcheck.notation.words import key, tidy


class Line(Enum):
    """Each value is the reason that the report gives for leaving such rows out."""

    BLANK = "blank line"
    RULE = "ruled line"
    HEADER = "repeated header"
    OTHER_HEADER = "header with the columns in another order"
    NOTE = "title, note or footer"
    STRAY = "other line of text"
    TOTAL = "total or subtotal"
    BARE_TOTAL = "total with no label"
    COUNT = "count of rows"


_ROWS_AT_ONCE = 500
_TOTAL_WORD = (
    r"(?:sub|grand|branch|page)?totals?|tot|t o t a l|कुल|योग|महायोग|[bc]/[fd]|(?:brought|carried) (?:forward|over|down)"
)
_COUNT_WORD = r"(?:total )?(?:(?:no\.?|number) of )?(?:records?|rows?|accounts|a/cs)(?: count)?|count"
_HINT = (
    r"total|t o t|कुल|योग|brought|carried|record|accounts|a/cs|trailer|ed on\b"
    r"|\b(?:[bc]/[fd]|rows?|count|page|sum|tot)\b"
)
_A_COMPANY = re.compile(r"(?!total (?:for|of) ).*\b(?:ltd|limited|pvt|llp|inc|co|company|corp)\b(?!.*total)")
_FIGURE_AFTER_LABEL = re.compile(r"(.*total)[ :=]+([^a-z]*(?:rs|inr)?[^a-z]*[0-9][^a-z]*(?:dr|cr)?)")
_PLACE = re.compile(r"(?:branch|sol|office|region|zone)\b[a-z .]*[:-]")
# A heading such as "Currency: USD" changes what the rows under it mean.
_MAY_MATTER = re.compile(r"[0-9]|\b(?:currency|ccy|lakh|lac|crore|thousand|million)")
_LONGEST_SERIAL = 6
_MENTIONS_TOTAL = re.compile(rf"(?<![^\W\d_])(?:{_TOTAL_WORD})(?![^\W\d_])")
_ONLY_TOTAL = re.compile(rf"\W*(?:(?:grand|sub|page|branch|net|gross|balance|कुल)\W*)?(?:{_TOTAL_WORD}|sum)\W*")
_COUNT = re.compile(rf"\W*(?:(?:{_COUNT_WORD})\W*([0-9][0-9,]*)|([0-9][0-9,]*) (?:rows?|records?)\b[a-z ]*)\W*")
_RULE = re.compile(r"[-=_*+|~#`.:\s\u2500-\u257f]+")
_FOOTER = re.compile(
    r"\W*(?:page\W*(?:no\W*)?[0-9]|end of|(?:report )?(?:printed|generated|prepared|checked|exported) (?:on|by|at)\b"
    r"|(?:run|print|report|completion) (?:date|time|id)\b"
    r"|(?:elapsed|notes?|source|user|user id|disclaimer)\s*:|cont(?:d|inued)\b"
    r"|trailer\b(?! *[a-z])|authori[sz]ed sign|this is a (?:computer|system))"
)


class Sieve:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        layout = parser.layout
        self._headers = {_words(row) for row in (layout.headings, *layout.table.top[len(layout.titles) : layout.start])}
        self._own = [column for column in parser.columns if column.name in layout.positions]
        self._width = sum(map(bool, layout.headings))
        self._main = parser.main.name if parser.main else ""
        self._titles = {_wording(row) for row in layout.titles if not self.is_data(row)}

    def is_data(self, cells: list[str]) -> bool:
        """Whether a row above the header looks like one of the table's."""
        filled = sum(map(bool, cells))
        return self._has_figure(cells) and filled >= max(2, len(self._parser.layout.positions) - 1)

    def sift(
        self, block: Block, parsed: Parsed, faulty: Mask, refused: Mask
    ) -> tuple[dict[Line, Indices], list[tuple[int, int]]]:
        """The rows of each kind; and the place and figure of each line that states a count of rows.

        Rows that are `faulty` do not read as data. Of those, the `refused` are not left out by `where` either.
        """
        undated = self._all_blank(parsed, ("date",))
        suspects = np.flatnonzero(faulty | self._labelled(block, parsed, undated) | self._bare(parsed))
        if not len(suspects):
            return {}, []
        # Lines that differ only in their digits, as page titles and subtotals do, are judged once.
        alike = 4 * arrays.shapes(block.lines(suspects))[0] + 2 * undated[suspects] + faulty[suspects]
        _, firsts, codes = np.unique(alike, return_index=True, return_inverse=True)
        kinds, faults = np.full(len(firsts), None), 0
        for code, (at, cells) in enumerate(_rows(block, suspects[firsts])):
            kinds[code] = self._kind([cell.strip() for cell in cells], undated=undated[at], faulty=faulty[at])
            # With so many faults the file is refused, and it hardly matters which other lines are titles.
            if (faults := faults + int(kinds[code] is None and refused[at])) > _ROWS_AT_ONCE:
                break
        found = {line: suspects[np.equal(kinds, np.array(line))[codes]] for line in set(kinds.tolist()) - {None}}
        counts = ((at, _COUNT.fullmatch(_text(cells))) for at, cells in _rows(block, found.get(Line.COUNT, firsts[:0])))
        return found, [(at, int((count[1] or count[2]).replace(",", "")[:18])) for at, count in counts if count]

    def _all_blank(self, parsed: Parsed, kinds: tuple[str, ...]) -> Mask:
        blank = np.ones(len(parsed.batch), np.bool_)
        for column in self._own:
            if column.kind in kinds:
                unread = [problem.rows for name, problem in parsed.problems if name == column.name]
                blank &= np.logical_or.reduce([parsed.blank[column.name], *unread])
        return blank

    def _labelled(self, block: Block, parsed: Parsed, undated: Mask) -> Mask:
        """Rows that read well and yet may be totals: the label is in the id, or in a column that is not read."""
        ids, layout = parsed.batch.ids, self._parser.layout
        found = arrays.matches(ids, _HINT) if ids is not None and _may_hold_words(ids) else np.zeros_like(undated)
        has_text = any(column.kind in ("text", "rating") and column.name != "id" for column in self._own)
        if layout.unused or layout.filters or "" in layout.headings or has_text:
            nameless = undated
            if ids is not None:
                # A total may carry a serial number, or a dash, where accounts have their ids.
                nameless = parsed.blank["id"] | (undated & (np.diff(arrays.to_bytes(ids)[0]) <= _LONGEST_SERIAL))
            if len(at := np.flatnonzero(nameless)):
                found[at] |= arrays.matches(block.lines(at), _HINT)
        return found

    def _bare(self, parsed: Parsed) -> Mask:
        """Rows with no amount, or with nothing else."""
        nothing = np.zeros(len(parsed.batch), np.bool_)
        no_figure, no_id = parsed.blank.get(self._main, nothing), parsed.blank.get("id", nothing)
        return no_figure | (no_id & self._all_blank(parsed, ("text", "date", "choice"))) if no_id.any() else no_figure

    def _kind(self, cells: list[str], *, undated: bool, faulty: bool) -> Line | None:
        filled = [cell for cell in cells if cell]
        text = _text(filled)
        if not text:
            return Line.BLANK
        if _RULE.fullmatch(text):
            return Line.RULE
        if _words(filled) in self._headers:
            return Line.HEADER
        if self._is_other_header(cells):
            return Line.OTHER_HEADER
        if _COUNT.fullmatch(text) and (faulty or " " in filled[0]):
            return Line.COUNT
        has_figure = self._has_figure(cells)
        if self._is_total(cells, undated=undated, faulty=faulty):
            return Line.TOTAL
        if _wording(filled) in self._titles and (faulty or not has_figure):
            return Line.NOTE
        if _FOOTER.match(text) and undated:
            return Line.STRAY if has_figure else Line.NOTE
        if has_figure:
            return Line.BARE_TOTAL if self._has_only_amounts(cells) and self._rows_have_names else None
        if len(filled) == 1 < self._width and " " in text and not self._is_value(cells):
            return Line.STRAY if _MAY_MATTER.search(text) and not _PLACE.match(text) else Line.NOTE
        return None

    def _is_other_header(self, cells: list[str]) -> bool:
        """As where extracts of two layouts were joined end to end."""
        layout, keys = self._parser.layout, list(map(key, cells))
        read = {at: key(layout.headings[at]) for at in (*layout.positions.values(), *layout.filters)}
        moved = any(keys[at : at + 1] != [heading] for at, heading in read.items())
        return moved and len(read) > 1 and set(read.values()) <= set(keys)

    def _is_total(self, cells: list[str], *, undated: bool, faulty: bool) -> bool:
        """A borrower called Total Gas has an id of its own, or a date."""
        account = self._cell(cells, "id")
        labels = [tidy(cell).lower() for cell in cells if cell]
        if account and not _MENTIONS_TOTAL.search(tidy(account).lower()) and key(account) != "sum":
            return (faulty or len(account) <= _LONGEST_SERIAL) and undated and any(map(_ONLY_TOTAL.fullmatch, labels))
        if any(map(_ONLY_TOTAL.fullmatch, [tidy(account).lower()] if account else labels)):
            return True
        is_code = bool(account) and " " not in account and any(map(str.isdigit, account)) and ":" not in account
        return (
            undated
            and not is_code
            and any(_MENTIONS_TOTAL.search(label) and not _A_COMPANY.match(label) for label in labels)
        )

    def _has_only_amounts(self, cells: list[str]) -> bool:
        others = {self._parser.layout.positions[column.name] for column in self._own if column.kind != "money"}
        return all(at not in others and lone_figure(cell) for at, cell in enumerate(cells) if cell)

    @cached_property
    def _rows_have_names(self) -> bool:
        """Only where rows normally have an id or a head is one with amounts alone taken for a total."""
        layout = self._parser.layout
        sample = [cells for cells in layout.table.top[layout.start :] if self._has_figure(cells)]
        with_ids = sum(bool(self._cell(cells, "id").strip()) for cells in sample)
        return any(column.required and column.kind == "choice" for column in self._own) or 2 * with_ids > len(sample)

    def _is_value(self, cells: list[str]) -> bool:
        """Whether a lone cell is a head with its amount missing, not a note."""
        return any(key(self._cell(cells, c.name)) in map(key, c.choices) for c in self._own if c.required)

    def _has_figure(self, cells: list[str]) -> bool:
        text = self._cell(cells, self._main)
        return bool(lone_figure(text))

    def _cell(self, cells: list[str], name: str) -> str:
        position = self._parser.layout.positions.get(name, len(cells))
        return cells[position] if position < len(cells) else ""


def stated_beside_label(cells: list[str]) -> Decimal | None:
    """The figure of a total that is not printed under the amounts, as in `Grand total: 5,000.00`."""
    found = _FIGURE_AFTER_LABEL.fullmatch(_text(cells)[:200])
    figure = found and lone_figure(found[2])
    return figure.value if figure else None


def _rows(block: Block, at: Indices) -> Iterator[tuple[int, list[str]]]:
    for start in range(0, len(at), _ROWS_AT_ONCE):
        some = at[start : start + _ROWS_AT_ONCE]
        yield from zip(some.tolist(), block.rows(some), strict=True)


def _may_hold_words(ids: pa.Array) -> bool:
    """A cheap test that spares most books a search: their ids end in a digit and hold no space or `ot`."""
    offsets, data = arrays.to_bytes(ids)
    if not len(data):
        return False
    lower = data | 32
    last = data[offsets[1:] - 1]
    return bool(
        data.min() <= ord(" ") or last.max() > ord("9") or ((lower[:-1] == ord("o")) & (lower[1:] == ord("t"))).any()
    )


def _text(cells: list[str]) -> str:
    return tidy(" ".join(cells)).lower()


def _words(cells: list[str]) -> str:
    return key(" ".join(cells))


def _wording(cells: list[str]) -> str:
    """A title is the same on every page but for its numbers."""
    return re.sub("[0-9]+", "0", _words(cells))
