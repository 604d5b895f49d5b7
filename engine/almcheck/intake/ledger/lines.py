"""Sorts a trial balance's rows into accounts, totals and the rest. It is read whole, as its proofs are of the whole."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.formats.table import Block
from almcheck.intake.ledger.groups import LedgerLine, Outline, Reading, is_petty
from almcheck.intake.ledger.miscast import adds_up_nearly, without_miscast_totals
from almcheck.intake.ledger.other_columns import other_balances
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.print_marks import FOOTER, ONLY_TOTAL, RULE, Page, calls_total, joined
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.tally import MOST_LISTED, RowCount
from almcheck.intake.source import RUPEES_IN, LedgerSource
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees

# The head of a memorandum line, such as bills for collection and their contra.
OFF_BALANCE_SHEET = "off_balance_sheet"
_ACCOUNT, _FAULTY = "", "faulty"
_TEXT, _NIL, _OUTSIDE = "title, heading or blank line", "no balance", "outside `rows`"
_GROUP, _TOTAL = "total of a group, proven by its lines", "total or subtotal"
# What an accounting system prints to make the two sides agree.
_DIFFERENCE = re.compile(r"\W*diff(?:erence)?\b")
# A signed ledger that is out by more than this share of its balances cannot be told from a list with losses in it.
_NEARLY_NIL = 0.05
_CARRIED = re.compile(r"(?:totals? )?(?:brought|carried) (?:forward|over|down)\W*|totals? [bc]/[fd]\W*|page total\W*")


@dataclass
class Row:
    """`fate` is why it is left out, if it is. `filtered` is the reason that a filter gives."""

    number: int
    code: str
    name: str
    line: LedgerLine
    fate: str
    filtered: str
    groups: list[str] = field(default_factory=list)

    @property
    def printed(self) -> int:
        """Its balance, or for a total whose sides are equal, one of them."""
        return abs(self.line.value or self.line.gross)


class LedgerSifter(Sifter):
    """Each account's balance is given as `amount`, positive on its head's own side."""

    def __init__(self, parser: Parser) -> None:
        super().__init__(parser)
        layout = parser.layout
        self._page = Page(layout, layout.titles)
        self._paired = "amount" not in layout.positions and "debit" in layout.positions
        self._sided, self._signs = self._paired, 0
        self._readings: list[str] = []
        blocks = [(block, parser.parse(block)) for block in layout.table.blocks(layout.start)]
        self._credit_sign = self._sign_of_credits([parsed for _, parsed in blocks])
        rows = [row for block, parsed in blocks for row in self._rows_of(block, parsed)]
        self.rows = {row.number: row for row in rows}
        self.ledger_doubts = list(self._settle(rows))
        cells = (cells for block, _ in blocks for cells in block.rows(np.arange(block.size)))
        accounts = [own for row, own in zip(rows, cells, strict=True) if row.fate in (_ACCOUNT, _NIL)]
        self.ledger_doubts += other_balances(parser, accounts)

    def sift(self, block: Block, faults: Faults) -> tuple[Batch, RowCount]:
        parser = self.parser
        parsed = parser.parse(block)
        rows = [self.rows[number] for number in parsed.batch.rows.tolist()]
        kept = np.array([row.fate == _FAULTY or not (row.fate or row.filtered) for row in rows], np.bool_)
        accounts = np.array([row.fate in (_ACCOUNT, _FAULTY) for row in rows], np.bool_)
        kept |= (unsorted := self.filters.refuse_errors(parsed, accounts, faults))
        used = kept & ~unsorted
        self._refuse(block, parsed, used, used, faults)
        used &= ~parsed.misshapen & ~parsed.faulty
        unpriced = np.flatnonzero(used & np.array([row.fate == _FAULTY for row in rows], np.bool_))
        parsed.batch.refuse(faults, unpriced, "amount", "this row has no balance", "Write 0 if it has none.")
        used[unpriced] = False
        amounts = self._values(parsed)
        if self._paired or self._signs:
            amounts = (self._signs or 1) * np.where(parser.money.is_credit(parsed.batch), -amounts, amounts)
        parsed.batch.money = {"amount": amounts}
        tally = RowCount(read=block.size, bad=int(np.count_nonzero(kept & ~used)))
        batch = tally.use(parser, parsed, used)
        tally.total = arrays.total(batch.money["amount"])
        tally.readings |= dict.fromkeys(self._readings)
        for row in (row for row, keep in zip(rows, kept.tolist(), strict=True) if not keep):
            reason = row.fate or row.filtered
            paise = None if reason in (_TEXT, _NIL) else row.printed
            is_listed = reason != _TEXT and len(tally.listed.get(reason, ())) < MOST_LISTED
            tally.leave_out(reason, 1, paise, [Listed(row.number, row.name, paise)] * is_listed)
        self.filters.passes(parsed, tally.filter_values)
        return batch, tally

    def _values(self, parsed: Parsed, side: str = "") -> np.ndarray:
        given = {name: np.where(paise == NO_MONEY, 0, paise) for name, paise in parsed.batch.money.items()}
        if not self._paired:
            return given["amount"]
        return given[side] if side else given["debit"] - self._credit_sign * given["credit"]

    def _sign_of_credits(self, blocks: list[Parsed]) -> int:
        """Some systems print every credit as a negative, in a column of its own. A few negatives are debits."""
        if not self._paired:
            return 1
        debits, credits = (
            sum(arrays.total(self._values(parsed, side)) for parsed in blocks) for side in ("debit", "credit")
        )
        if credits < 0 < debits:
            self._readings.append("The column of credits prints them as negatives, and they were read as credits.")
            return -1
        return 1

    def _rows_of(self, block: Block, parsed: Parsed) -> Iterator[Row]:
        parser = self.parser
        batch, layout = parsed.batch, parser.layout
        self._sided |= parsed.sided
        values, gross = self._values(parsed), self._values(parsed, "debit")
        debits = values if self._paired else np.where(parser.money.is_credit(batch), -values, values)
        unread = parsed.spoilt(*batch.money, "currency") | parsed.misshapen
        has_head = ~batch.labels["head"].among([""]) if "head" in batch.labels else np.zeros(block.size, np.bool_)
        if not self._paired and layout.own_places("head"):
            unread |= has_head & parsed.blank["amount"]
        filters, (first, last) = list(self._filters_passed(parsed)), parser.source.span
        figures = {layout.side, *(at for name in batch.money for at in layout.places(name))}
        id_at = next(iter(layout.own_places("id") or [at for join in layout.joins for at in join.keys]), None)
        for at, cells in enumerate(block.rows(np.arange(block.size))):
            texts = {place: cell for place, cell in enumerate(cells) if place not in figures and cell.strip()}
            code = tidy(texts.get(id_at, "")) if id_at is not None else ""
            name, depth = _name_and_depth(texts, id_at)
            labels = [tidy(text).lower() for text in texts.values()]
            numbered = any(map(str.isdigit, code)) and " " not in code
            called = any(calls_total(label) or not label.strip("*") for label in labels)
            unnamed = not has_head[at] and (not texts or (called and id_at is not None and not code))
            only = unnamed or (not numbered and any(_is_total(label) for label in labels))
            value = int(values[at])
            if only and is_petty(value, int(gross[at])):
                value = 0  # A total whose sides are some paise apart is held against the accounts like any other.
            line = LedgerLine(
                value, int(debits[at]), code, depth, bool(has_head[at]), called or only, only, int(gross[at])
            )
            fate = _ACCOUNT
            if not first <= block.first + at <= (last or math.inf):
                fate = _OUTSIDE
            elif unread[at]:
                fate = _TEXT if self._is_furniture(cells) else _TOTAL if only else _FAULTY
            elif not has_head[at] and any(map(_CARRIED.fullmatch, labels)):
                fate, line = _TOTAL, line._replace(calls_total=False)
            elif value and abs(value) < 100 and not has_head[at] and _DIFFERENCE.match(name.lower()):
                fate = _TOTAL
            elif not line.value:
                fate = _TOTAL if line.calls_total else _NIL if has_head[at] or numbered else _TEXT
            reason = next((reason for reason, passes in filters if not passes[at]), "")
            fate = _ACCOUNT if fate == _FAULTY and reason else fate
            yield Row(block.first + at, code, name, line, fate, reason)

    def _filters_passed(self, parsed: Parsed) -> Iterator[tuple[str, Mask]]:
        if heads := parsed.batch.labels.get("head"):
            yield "off the balance sheet", ~heads.among([OFF_BALANCE_SHEET])
        yield from zip(self.filters.reasons, self.filters.passes(parsed, set()), strict=True)

    def _is_furniture(self, cells: list[str]) -> bool:
        text = joined(cells)
        return bool(
            RULE.fullmatch(text) or FOOTER.match(text) or self._page.is_header(cells) or self._page.is_title(cells)
        )

    def _settle(self, every: list[Row]) -> Iterator[Doubt]:
        rows = [row for row in every if row.fate == _ACCOUNT and row.line.value]
        lines = [row.line._replace(value=row.line.debit) if self._sided else row.line for row in rows]
        nets = [row for row in every if row.fate == _TOTAL and row.line.calls_total and row.line.gross]
        outside = [row for row in nets if not rows or not rows[0].number < row.number < rows[-1].number]
        grand = max(outside, key=lambda row: row.line.gross, default=None) if self._paired else None
        outline = Outline(lines, grand.line.gross if grand else None, self._step(lines))
        reading = outline.read(
            unmarked=self._sided or bool(self.parser.joins) or not any(one.has_head for one in lines)
        )
        reading = without_miscast_totals(outline, reading)
        unproven = []
        for at, row in enumerate(rows):
            if at in reading.groups:
                row.fate = _GROUP
            elif row.line.only_total or at in reading.miscast:
                row.fate = _TOTAL
                unproven += [] if adds_up_nearly(outline, reading, at) else [row]
        unvisited = list(reading.roots)
        while unvisited:
            row = rows[at := unvisited.pop()]
            for part in reading.groups.get(at, ()):
                rows[part].groups = row.groups if row.line.only_total else [*row.groups, row.name]
                unvisited.append(part)
        if not self._sided:
            self._read_signs([lines[at] for at in reading.accounts], outline)
        if all(row.fate != _FAULTY for row in every):
            yield from self._totals_in_doubt(unproven, None if reading.agrees else grand)
            yield from self._imbalance(rows, reading)
        if rivals := [Listed(rows[at].number, rows[at].name) for at in reading.rivals]:
            message = (
                f"In {self.parser.file}, each of these is the sum of the lines beside it, and was counted as an "
                f"account: {Sample.of(self.parser.file, rivals)}. The ledger balances either way. "
                "Export it with its grand total, which settles that."
            )
            yield Doubt("printed_totals", message, len(rivals), grave=True)

    def _read_signs(self, accounts: list[LedgerLine], outline: Outline) -> None:
        """Balances that add up to nil, or nearly, are signed as debits and credits and not by their heads' sides."""
        net = abs(sum(line.value for line in accounts))
        if net <= max(outline.slack(accounts), _NEARLY_NIL * sum(abs(line.value) for line in accounts)):
            on_credit_heads = sum(line.value for line in accounts if line.debit != line.value)
            self._signs = -int(np.sign(on_credit_heads))
        if self._signs:
            side = "debit" if self._signs > 0 else "credit"
            nil = "nearly nil" if net else "nil"
            self._readings.append(f"The balances add up to {nil}, so a positive one was read as a {side}.")

    def _step(self, lines: list[LedgerLine]) -> int:
        """What the last digit is worth, where balances were rounded to the rupee or to a hundredth of a larger unit."""
        step = math.gcd(max(100, RUPEES_IN[self.parser.unit]), *(line.value for line in lines))
        return 10 ** (len(str(step)) - len(str(step).rstrip("0"))) if step % 100 == 0 else 0

    def _totals_in_doubt(self, unproven: list[Row], grand: Row | None) -> Iterator[Doubt]:
        if wrong := [*unproven, *filter(None, [grand])]:
            file = self.parser.file
            named = [f"{_place(row)} ({exact_rupees(rupees(row.printed))})" for row in wrong]
            message = (
                f"In {file}, the accounts do not add up to {counted(len(wrong), 'total')}: "
                f"{first_few(named[:NAMED], len(wrong))}. Lines may be missing. Totals were not counted as accounts."
            )
            found = Sample.of(file, [Listed(row.number, row.name) for row in wrong])
            yield found.doubt("printed_totals", message, grave=True)

    def _imbalance(self, rows: list[Row], reading: Reading) -> Iterator[Doubt]:
        """A bare list of heads and amounts need not be a whole ledger, unless it is to complete the book."""
        source = self.parser.source
        inferred = any(not rows[at].line.only_total for at in reading.groups)
        if not (self._sided or self._signs or inferred or (isinstance(source, LedgerSource) and source.fills)):
            return
        every = [rows[at] for at in reading.accounts]
        kept = [self._signs * row.line.value or row.line.debit for row in every if not row.filtered]
        if reading.imbalance and sum(kept):
            debits, credits = sum(max(paise, 0) for paise in kept), sum(max(-paise, 0) for paise in kept)
            said = [exact_rupees(rupees(paise)) for paise in (debits, credits, abs(debits - credits))]
            if is_petty(debits - credits, debits):
                self._readings.append("Debits are {} and credits {}: they differ by only {}.".format(*said))
                return
            cause = "That may be rounding." if reading.balances else "Lines are missing, or counted twice."
            message = "In {}, debits are {} and credits {}: they differ by {}. ".format(self.parser.file, *said)
            yield Doubt("ledger_balance", message + cause, len(kept), grave=not reading.balances)


def _place(row: Row) -> str:
    return f"row {row.number}" if row.line.only_total else f"{row.name[:24]} in row {row.number}"


def _is_total(label: str) -> bool:
    """A balance brought forward is an account."""
    return bool(ONLY_TOTAL.fullmatch(label)) and not re.search("[bc]/[fd]|brought|carried", label)


def _name_and_depth(texts: dict[int, str], id_at: int | None) -> tuple[str, tuple[int, ...]]:
    """A line is set in by spaces, or by starting in a later column."""
    worded = [at for at, text in texts.items() if any(map(str.isalpha, text))]
    at = next((at for at in worded if at != id_at or " " in texts[at].strip()), next(iter(worded or texts), None))
    if at is None:
        return "", ()
    return tidy(texts[at]), (at, len(texts[at]) - len(texts[at].lstrip()))
