"""Selects the accounts of a trial balance, and checks that its debits equal its credits.

A ledger is small, and every test of it is a test of the whole. So `LedgerRowSelector` reads it all when it is made:

1. `row_kinds` sets aside the titles, the nil lines and the plain totals.
2. `groups` and `miscast` find the totals of groups among the rest.
3. Totals that do not agree, and sides that do not balance, become doubts.

The reader then asks it for each block's accounts, as it asks a `RowSelector` for those of any other file.
"""

import math
from collections.abc import Iterator

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.formats.table import Block
from almcheck.intake.ledger.groups import GroupSearch, PrintedLine, Reading, is_petty
from almcheck.intake.ledger.miscast import adds_up_nearly, without_miscast_totals
from almcheck.intake.ledger.other_columns import other_balances
from almcheck.intake.ledger.row_kinds import BlockBalances, LedgerRow, LedgerRowClassifier, RowKind
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.outline import Integers
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import MOST_LISTED, RowCount
from almcheck.intake.source import RUPEES_IN, LedgerSource
from almcheck.model.format_words import OFF_BALANCE_SHEET
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees

# A signed ledger that is out by more than this share of its balances cannot be told from a list with losses in it.
_NEARLY_NIL = 0.05
_PAISE_IN_A_RUPEE = 100
_LONGEST_NAME = 24


class LedgerRowSelector(RowSelector):
    """Each account's balance is given as `amount`, positive on its head's own side."""

    def __init__(self, parser: Parser) -> None:
        super().__init__(parser)
        layout = parser.layout
        blocks = [(block, parser.parse(block)) for block in layout.table.blocks(layout.start)]
        self._readings: list[str] = []
        self._has_two_columns = "amount" not in layout.positions and "debit" in layout.positions
        # Whether the file says which side each balance is on: by its column, or by Dr or Cr.
        self._states_sides = self._has_two_columns or any(parsed.sided for _, parsed in blocks)
        # For one column of signed balances: 1 if a debit is positive, and -1 if it is negative. Otherwise 0.
        self._sign_of_debits = 0
        self._credits_are_negative = self._prints_credits_as_negatives([parsed for _, parsed in blocks])
        if self._credits_are_negative:
            self._readings.append(
                Message("The column of credits prints them as negatives, and they were read as credits.")
            )

        classifier = LedgerRowClassifier(parser)
        rows: list[LedgerRow] = []
        cells: list[list[str]] = []
        for block, parsed in blocks:
            rows += classifier.rows(block, parsed, self._balances(parsed))
            cells += block.rows(np.arange(block.size))
        self.rows = {row.number: row for row in rows}
        self.ledger_doubts = self._find_totals(rows)
        accounts = [own for row, own in zip(rows, cells, strict=True) if row.kind in (RowKind.ACCOUNT, RowKind.NIL)]
        self.ledger_doubts += other_balances(parser, accounts)

    def select(self, block: Block, faults: Faults) -> tuple[Batch, RowCount]:
        parsed = self.parser.parse(block)
        rows = [self.rows[number] for number in parsed.batch.rows.tolist()]
        is_account = np.array([row.kind is RowKind.ACCOUNT for row in rows], np.bool_)
        is_faulty = np.array([row.kind is RowKind.FAULTY for row in rows], np.bool_)
        is_kept = np.array([row.is_kept for row in rows], np.bool_)

        has_filter_error = self.filters.refuse_errors(parsed, is_account | is_faulty, faults)
        is_wanted = (is_kept | is_faulty) & ~has_filter_error
        self._refuse_faulty(block, parsed, is_wanted, is_wanted, faults)
        parses = is_wanted & ~parsed.misshapen & ~parsed.faulty
        # A faulty row in which parsing found nothing wrong has a head and a blank balance.
        problem = Message("this row has no balance")
        remedy = Message("Write 0 if it has none.")
        parsed.batch.refuse(faults, np.flatnonzero(parses & is_faulty), "amount", problem, remedy)

        used = parses & ~is_faulty
        refused = (is_wanted | has_filter_error) & ~used
        parsed.batch.money = {"amount": self._on_own_side(parsed)}
        tally = RowCount(read=block.size, bad=int(np.count_nonzero(refused)))
        batch = tally.use(self.parser, parsed, used)
        tally.total = arrays.total(batch.money["amount"])
        tally.readings |= dict.fromkeys(self._readings)
        for place in np.flatnonzero(~used & ~refused).tolist():
            _leave_out(rows[place], tally)
        # This notes which of the values under `where` occur.
        self.filters.passes(parsed, tally.filter_values)
        return batch, tally

    # Reading the balances.

    def _prints_credits_as_negatives(self, blocks: list[Parsed]) -> bool:
        """Some systems do, in a column of credits. Where only a few are negative, those are debits."""
        if not self._has_two_columns:
            return False
        debits = sum(arrays.total(_column(parsed, "debit")) for parsed in blocks)
        credits = sum(arrays.total(_column(parsed, "credit")) for parsed in blocks)
        return credits < 0 < debits

    def _values(self, parsed: Parsed) -> Integers:
        """Each row's one balance. Of two columns, it is the debit less the credit."""
        if not self._has_two_columns:
            return _column(parsed, "amount")
        credits = _column(parsed, "credit")
        return _column(parsed, "debit") - (-credits if self._credits_are_negative else credits)

    def _reversed_for_credit_heads(self, parsed: Parsed, amounts: Integers) -> Integers:
        """Turns amounts that are positive for a debit into amounts positive on their head's own side, or back."""
        return np.where(self.parser.money.is_credit(parsed.batch), -amounts, amounts)

    def _on_own_side(self, parsed: Parsed) -> Integers:
        values = self._values(parsed)
        if self._has_two_columns:
            return self._reversed_for_credit_heads(parsed, values)
        if self._sign_of_debits:
            return self._reversed_for_credit_heads(parsed, self._sign_of_debits * values)
        return values

    def _balances(self, parsed: Parsed) -> BlockBalances:
        batch = parsed.batch
        values = self._values(parsed)
        heads = batch.labels.get("head")
        has_head = np.zeros(len(batch), np.bool_) if heads is None else ~heads.among([""])
        is_unreadable = parsed.faulty_in(*batch.money, "currency") | parsed.misshapen
        if not self._has_two_columns and self.parser.layout.own_places("head"):
            is_unreadable |= has_head & parsed.blank["amount"]
        filters = list(zip(self.filters.reasons, self.filters.passes(parsed, set()), strict=True))
        if heads:
            filters.insert(0, (Message("off the balance sheet"), ~heads.among([OFF_BALANCE_SHEET])))
        return BlockBalances(
            values=values,
            debits=values if self._has_two_columns else self._reversed_for_credit_heads(parsed, values),
            in_debit_column=_column(parsed, "debit") if self._has_two_columns else values,
            has_head=has_head,
            is_unreadable=is_unreadable,
            filters=filters,
        )

    # Telling totals from accounts.

    def _find_totals(self, every_row: list[LedgerRow]) -> list[Doubt]:
        """Changes the kind of each row that turns out to be a total, and gives the doubts that remain."""
        rows = [row for row in every_row if row.kind is RowKind.ACCOUNT and row.line.value]
        lines = [row.line._replace(value=row.line.debit) if self._states_sides else row.line for row in rows]
        grand_total = _grand_total(every_row, rows) if self._has_two_columns else None
        search = GroupSearch(lines, grand_total.line.in_debit_column if grand_total else None, self._last_digit(lines))
        # In a plain list of heads and amounts that the user wrote, a line with a head is an account.
        is_plain_list = not self._states_sides and not self.parser.joins and any(line.has_head for line in lines)
        reading = without_miscast_totals(search, search.best_reading(any_line_may_be_total=not is_plain_list))

        differing = _mark_totals(rows, search, reading)
        if grand_total and not reading.agrees_with_grand_total:
            differing.append(grand_total)
        _name_groups(rows, reading)
        if not self._states_sides:
            self._read_signs([lines[at] for at in reading.accounts], search)

        doubts: list[Doubt] = []
        # With a balance that cannot be read the file is refused, and its sums cannot be expected to agree.
        if all(row.kind is not RowKind.FAULTY for row in every_row):
            doubts += self._differing_totals(differing)
            doubts += self._imbalance(rows, reading)
        doubts += self._accounts_that_may_be_totals([rows[at] for at in reading.maybe_totals])
        return doubts

    def _last_digit(self, lines: list[PrintedLine]) -> int:
        """Its worth in paise, if balances were rounded to the rupee or to a hundredth of a larger unit. Else 0."""
        coarsest = max(_PAISE_IN_A_RUPEE, RUPEES_IN[self.parser.unit])
        divisor = math.gcd(coarsest, *(line.value for line in lines))
        if divisor % _PAISE_IN_A_RUPEE:
            return 0
        trailing_zeros = len(str(divisor)) - len(str(divisor).rstrip("0"))
        return int(10**trailing_zeros)

    def _read_signs(self, accounts: list[PrintedLine], search: GroupSearch) -> None:
        """Balances that add up to nil, or nearly, are signed as debits and credits and not by their heads' sides."""
        net = abs(sum(line.value for line in accounts))
        gross = sum(abs(line.value) for line in accounts)
        if net > max(search.tolerance(accounts), _NEARLY_NIL * gross):
            return
        # The sign that the liabilities have is that of a credit.
        on_credit_heads = sum(line.value for line in accounts if line.debit != line.value)
        self._sign_of_debits = -int(np.sign(on_credit_heads))
        total = Message("nearly nil") if net else Message("nil")
        if self._sign_of_debits > 0:
            self._readings.append(
                Message("The balances add up to {total}, so a positive one was read as a debit.", total=total)
            )
        elif self._sign_of_debits < 0:
            self._readings.append(
                Message("The balances add up to {total}, so a positive one was read as a credit.", total=total)
            )

    # Doubts.

    def _differing_totals(self, totals: list[LedgerRow]) -> Iterator[Doubt]:
        if not totals:
            return
        message = Message(
            "In {file}, the accounts do not add up to {totals}: {named}. "
            "Lines may be missing. Totals were not counted as accounts.",
            file=self.parser.file,
            totals=counted(len(totals), "total"),
            named=first_few([_name_total(row) for row in totals[:NAMED]], len(totals)),
        )
        yield self._sample(totals).doubt("printed_totals", message, grave=True)

    def _accounts_that_may_be_totals(self, rows: list[LedgerRow]) -> Iterator[Doubt]:
        if not rows:
            return
        message = Message(
            "In {file}, each of these is the sum of the lines beside it, and was counted as an account: {named}. "
            "The ledger balances either way. Export it with its grand total, which settles that.",
            file=self.parser.file,
            named=self._sample(rows).named,
        )
        yield Doubt("printed_totals", message, len(rows), grave=True)

    def _sample(self, rows: list[LedgerRow]) -> Sample:
        return Sample.of(self.parser.file, [Listed(row.number, row.name) for row in rows])

    def _must_balance(self, rows: list[LedgerRow], reading: Reading) -> bool:
        """A plain list of heads and amounts need not be a whole ledger, unless it is to complete the book."""
        source = self.parser.source
        completes_the_book = isinstance(source, LedgerSource) and source.fills
        has_inferred_totals = any(not rows[at].line.is_total for at in reading.groups)
        return bool(self._states_sides or self._sign_of_debits or has_inferred_totals or completes_the_book)

    def _imbalance(self, rows: list[LedgerRow], reading: Reading) -> Iterator[Doubt]:
        """A petty difference is only noted among the readings."""
        if not reading.imbalance or not self._must_balance(rows, reading):
            return
        kept = [rows[at].line for at in reading.accounts if not rows[at].filtered]
        balances = [self._sign_of_debits * line.value if self._sign_of_debits else line.debit for line in kept]
        debits = sum(paise for paise in balances if paise > 0)
        credits = -sum(paise for paise in balances if paise < 0)
        if debits == credits:
            return
        amounts = {
            "debits": exact_rupees(rupees(debits)),
            "credits": exact_rupees(rupees(credits)),
            "difference": exact_rupees(rupees(abs(debits - credits))),
        }
        if is_petty(debits - credits, debits):
            self._readings.append(
                Message("Debits are {debits} and credits {credits}: they differ by only {difference}.", **amounts)
            )
            return
        problem = Message(
            "In {file}, debits are {debits} and credits {credits}: they differ by {difference}.",
            file=self.parser.file,
            **amounts,
        )
        cause = (
            Message("That may be rounding.") if reading.balances else Message("Lines are missing, or counted twice.")
        )
        yield Doubt("ledger_balance", sentences(problem, cause), len(kept), grave=not reading.balances)


def _column(parsed: Parsed, name: str) -> Integers:
    """A column of money, with nil for its blanks."""
    paise = parsed.batch.money[name]
    return np.where(paise == NO_MONEY, 0, paise)


def _grand_total(every_row: list[LedgerRow], accounts: list[LedgerRow]) -> LedgerRow | None:
    """The largest total with equal sides that stands above or below all the accounts."""
    among_accounts = range(accounts[0].number + 1, accounts[-1].number) if accounts else range(0)
    totals = [row for row in every_row if row.kind is RowKind.TOTAL and row.number not in among_accounts]
    labelled = [row for row in totals if row.line.mentions_total and row.line.in_debit_column]
    return max(labelled, key=lambda row: row.line.in_debit_column, default=None)


def _mark_totals(rows: list[LedgerRow], search: GroupSearch, reading: Reading) -> list[LedgerRow]:
    """Changes the kind of each total of a reading, and gives those that do not add up."""
    differing = []
    for at, row in enumerate(rows):
        if at in reading.groups:
            row.kind = RowKind.GROUP_TOTAL
        elif row.line.is_total or at in reading.miscast:
            row.kind = RowKind.TOTAL
            if not adds_up_nearly(search, reading, at):
                differing.append(row)
    return differing


def _name_groups(rows: list[LedgerRow], reading: Reading) -> None:
    """Gives each row the names of the groups that it stands in. A row labelled just "Total" names no group."""
    unvisited = list(reading.outermost)
    while unvisited:
        at = unvisited.pop()
        total = rows[at]
        for part in reading.groups.get(at, ()):
            rows[part].groups = total.groups if total.line.is_total else [*total.groups, total.name]
            unvisited.append(part)


def _leave_out(row: LedgerRow, tally: RowCount) -> None:
    reason = row.filtered if row.kind is RowKind.ACCOUNT else row.kind.value
    paise = None if row.kind in (RowKind.TEXT, RowKind.NIL) else row.printed
    listed = []
    if row.kind is not RowKind.TEXT and len(tally.listed.get(reason, ())) < MOST_LISTED:
        listed.append(Listed(row.number, row.name, paise))
    tally.leave_out(reason, 1, paise, listed)


def _name_total(row: LedgerRow) -> Message:
    amount = exact_rupees(rupees(row.printed))
    if row.line.is_total:
        return Message("row {row} ({amount})", row=row.number, amount=amount)
    return Message("{name} in row {row} ({amount})", name=row.name[:_LONGEST_NAME], row=row.number, amount=amount)
