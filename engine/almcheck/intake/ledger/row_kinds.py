"""Classifies each row of a trial balance by its own cells, before any arithmetic.

A row with a balance is taken for an account here, unless it is plainly something else. `lines` then finds the totals of
groups among those.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from almcheck.intake.arrays import Mask
from almcheck.intake.formats.table import Block
from almcheck.intake.ledger.groups import PrintedLine, is_petty
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.outline import Integers
from almcheck.intake.rows.print_marks import FOOTER, ONLY_TOTAL, RULED_LINE, PageTop, calls_total, row_text
from almcheck.model.messages import Message, file_setting
from almcheck.model.notation.words import tidy

# What an accounting system prints to make the two sides agree. It is passed over if it is under a rupee.
_DIFFERENCE = re.compile(r"\W*diff(?:erence)?\b")
_PAISE_IN_A_RUPEE = 100
# The sum so far, at the foot or the top of a page.
_PAGE_TOTAL = re.compile(
    r"(?:totals? )?(?:brought|carried) (?:forward|over|down)\W*|totals? [bc]/[fd]\W*|page total\W*"
)
_BROUGHT_OR_CARRIED = re.compile("[bc]/[fd]|brought|carried")


class RowKind(Enum):
    """But for the first two, each value is the reason that the report gives for leaving such rows out."""

    ACCOUNT = "account"
    # It should be an account, but its balance cannot be read.
    FAULTY = "faulty"
    TEXT = Message("title, heading or blank line")
    NIL = Message("no balance")
    OUTSIDE = Message("outside {setting}", setting=file_setting("rows"))
    GROUP_TOTAL = Message("total of a group, proven by its lines")
    TOTAL = Message("total or subtotal")


@dataclass
class LedgerRow:
    number: int
    name: str
    line: PrintedLine
    kind: RowKind
    # The reason for which a filter leaves it out, if one does.
    filtered: str
    # The names of the groups that it stands in, outermost first.
    groups: list[str] = field(default_factory=list)

    @property
    def is_kept(self) -> bool:
        """Whether it is an account that the filters keep."""
        return self.kind is RowKind.ACCOUNT and not self.filtered

    @property
    def printed(self) -> int:
        """Its balance, or for a total whose sides are equal, one of them."""
        return abs(self.line.value or self.line.in_debit_column)


@dataclass
class BlockBalances:
    """What a block's columns say. Each array has an element for each row, and the first three are as in PrintedLine."""

    values: Integers
    debits: Integers
    in_debit_column: Integers
    has_head: Mask
    is_unreadable: Mask
    # Each filter's reason, with the rows that pass it.
    filters: list[tuple[str, Mask]]


class LedgerRowClassifier:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        layout = parser.layout
        self._page_top = PageTop(layout, layout.titles)
        # An account's code is its id, or else the key by which a lookup gives it its head.
        code_positions = layout.own_places("id") or [at for join in layout.joins for at in join.keys]
        self._code_position = code_positions[0] if code_positions else None

    def rows(self, block: Block, parsed: Parsed, balances: BlockBalances) -> Iterator[LedgerRow]:
        layout = self._parser.layout
        figure_positions = {layout.side, *(at for name in parsed.batch.money for at in layout.places(name))}
        first, last = self._parser.source.span
        for place, cells in enumerate(block.rows(np.arange(block.size))):
            texts = {at: cell for at, cell in enumerate(cells) if at not in figure_positions and cell.strip()}
            labels = [tidy(text).lower() for text in texts.values()]
            name, indent = _name_and_indent(texts, self._code_position)
            line = self._line(texts, labels, indent, balances, place)
            filtered = next((reason for reason, passes in balances.filters if not passes[place]), "")

            number = block.first + place
            if number < first or (last and number > last):
                kind = RowKind.OUTSIDE
            elif balances.is_unreadable[place]:
                kind = self._kind_of_unreadable(cells, line, is_filtered=bool(filtered))
            elif not line.has_head and any(map(_PAGE_TOTAL.fullmatch, labels)):
                kind = RowKind.TOTAL
                # So that it is never taken for the grand total.
                line = line._replace(mentions_total=False)
            else:
                kind = _kind_of_readable(line, name)
            yield LedgerRow(number, name, line, kind, filtered)

    def _line(
        self, texts: dict[int, str], labels: list[str], indent: tuple[int, ...], balances: BlockBalances, place: int
    ) -> PrintedLine:
        """`texts` are the row's cells of words by position, and `labels` are the same in lower case."""
        has_head = bool(balances.has_head[place])
        code = "" if self._code_position is None else tidy(texts.get(self._code_position, ""))
        # Some systems mark a total with asterisks alone.
        mentions_total = any(calls_total(label) or not label.strip("*") for label in labels)
        lacks_its_code = self._code_position is not None and not code
        is_unnamed = not has_head and (not texts or (mentions_total and lacks_its_code))
        is_total = is_unnamed or (not _is_account_number(code) and any(map(_says_only_total, labels)))

        value = int(balances.values[place])
        in_debit_column = int(balances.in_debit_column[place])
        if is_total and is_petty(value, in_debit_column):
            # A grand total whose sides are some paise apart is still the grand total.
            value = 0
        return PrintedLine(
            value=value,
            debit=int(balances.debits[place]),
            code=code,
            indent=indent,
            has_head=has_head,
            mentions_total=mentions_total or is_total,
            is_total=is_total,
            in_debit_column=in_debit_column,
        )

    def _kind_of_unreadable(self, cells: list[str], line: PrintedLine, *, is_filtered: bool) -> RowKind:
        text = row_text(cells)
        is_page_top = self._page_top.is_header(cells) or self._page_top.is_title(cells)
        if is_page_top or RULED_LINE.fullmatch(text) or FOOTER.match(text):
            return RowKind.TEXT
        if line.is_total:
            return RowKind.TOTAL
        # A row that a filter leaves out is not refused.
        return RowKind.ACCOUNT if is_filtered else RowKind.FAULTY


def _kind_of_readable(line: PrintedLine, name: str) -> RowKind:
    if line.value:
        is_rounding = abs(line.value) < _PAISE_IN_A_RUPEE and not line.has_head and _DIFFERENCE.match(name.lower())
        return RowKind.TOTAL if is_rounding else RowKind.ACCOUNT
    if line.mentions_total:
        return RowKind.TOTAL
    return RowKind.NIL if line.has_head or _is_account_number(line.code) else RowKind.TEXT


def _is_account_number(code: str) -> bool:
    return any(map(str.isdigit, code)) and " " not in code


def _says_only_total(label: str) -> bool:
    """In a ledger, a balance brought forward is an account."""
    return bool(ONLY_TOTAL.fullmatch(label)) and not _BROUGHT_OR_CARRIED.search(label)


def _name_and_indent(texts: dict[int, str], code_position: int | None) -> tuple[str, tuple[int, ...]]:
    """The name is the first cell with letters that is not just a code. It is set in by spaces, or by a later column."""
    if not texts:
        return "", ()
    with_letters = [at for at, text in texts.items() if any(map(str.isalpha, text))]
    not_codes = [at for at in with_letters if at != code_position or " " in texts[at].strip()]
    position = (not_codes or with_letters or list(texts))[0]
    name = texts[position]
    return tidy(name), (position, len(name) - len(name.lstrip()))
