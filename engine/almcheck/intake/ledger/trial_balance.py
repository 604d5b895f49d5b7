"""The ledger's accounts and its balance for each head, to tie the positions to and to complete them."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.ledger.lines import OFF_BALANCE_SHEET, LedgerSifter
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings, Source
from almcheck.intake.source import LedgerSource
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import HOME_CURRENCY, NON_CASH, Column

# A ledger's own head, for provisions of which non-performing rows may carry a part; and the head of the rest.
LOAN_PROVISIONS, PROVISIONS = "loan_provisions", "provisions"
TRIAL_BALANCE_COLUMNS = (
    Column("head", "choice", "The head of account. Several ledger accounts may share one.", required=True),
    Column("amount", "money", "The closing balance: positive on the head's own side, signed, or marked Dr or Cr."),
    Column("debit", "money", "With credit, stands in for amount."),
    Column("credit", "money", "With debit, stands in for amount."),
    Column("currency", "currency", "Three-letter code. Default: INR."),
    Column("id", "text", "The ledger account's code or name."),
    Column(
        "due",
        "date",
        "When the line turns to cash: a time such as 45d, a date, or non_cash. It then enters the book as a "
        "reconciling item, beside its head's positions.",
        (NON_CASH,),
        ahead=True,
        or_tenor=True,
    ),
)


@dataclass(frozen=True)
class Balance:
    """One account's, in paise, positive on its head's own side. `due` is in days since 1970."""

    file: str
    row: int
    id: str
    head: str
    currency: str
    paise: int
    on_loans: bool = False
    due: int | None = None
    non_cash: bool = False
    name: str = ""
    # It is no line of the ledger, but one side of the move of some provisions to the head that they are held against.
    is_transfer: bool = False

    @property
    def title(self) -> str:
        return f"{self.id} {self.name}" if self.name else self.id

    @property
    def is_reconciling(self) -> bool:
        """Whether it stands beside its head's positions, and is not to be found among them."""
        return self.due is not None or self.non_cash


class Register(NamedTuple):
    """The paise of one head's positions, before and after the provisions on those that are non-performing."""

    gross: int
    net: int


@dataclass
class Ledger:
    """`filled` has the heads that stand in the book as the ledger gives them.

    `undated` are the lines among those that are taken as due at once for want of a date.
    """

    balances: list[Balance]
    filled: list[str] = field(default_factory=list)
    registers: dict[str, Register] = field(default_factory=dict)
    undated: list[Balance] = field(default_factory=list)

    @property
    def by_head(self) -> dict[str, int]:
        sums = Counter[str]()
        for balance in self.balances:
            sums[balance.head] += balance.paise
        return dict(sums)

    @property
    def as_given(self) -> list[Balance]:
        return [account for account in self.balances if not account.is_transfer]

    def lines_of(self, head: str) -> list[Balance]:
        """Those that its positions should add up to."""
        own = (account for account in self.balances if account.head == head and not account.is_reconciling)
        return [account for account in own if account.on_loans or not account.is_transfer]

    def is_net(self, head: str) -> bool:
        """Whether the head's own lines are net of just the provisions that its non-performing rows carry.

        Contra accounts of just that amount show it. So do lines that equal the net register, though beside accounts
        of loan provisions there must be a contra account too.
        """
        register, lines = self.registers.get(head), [account.paise for account in self.lines_of(head)]
        if not register or register.gross == register.net:
            return False
        contra, carried = -sum(paise for paise in lines if paise < 0), register.gross - register.net
        if sum(lines) != register.net:
            return contra == carried
        return contra >= carried or not any(account.on_loans for account in self.balances)

    def provisions_carried(self) -> dict[str, int]:
        """By head, the provisions of non-performing rows that the ledger must hold apart from that head."""
        carried = {head: gross - net for head, (gross, net) in self.registers.items() if not self.is_net(head)}
        return {head: paise for head, paise in carried.items() if paise}

    def share_provisions(self, registers: dict[str, Register]) -> None:
        """Sets the accounts of loan provisions against the heads whose rows carry them, and never against more."""
        self.registers = registers
        owed, accounts = self.provisions_carried(), [account for account in self.balances if account.on_loans]
        left = sum(account.paise for account in accounts)
        for head, paise in owed.items():
            if (moved := min(left, paise)) > 0:
                largest = max(accounts, key=lambda account: account.paise)
                less = replace(largest, id=f"{largest.id}: set against {head}", name="", paise=-moved, is_transfer=True)
                self.balances += [less, replace(less, head=head, on_loans=False, non_cash=False)]
                left -= moved

    def settle_loan_provisions(self, *, fills: bool, has_adjustments: bool) -> None:
        """What is left of them is a reconciling item, unless it must be a balance of its head like any other.

        A book that is only tied to its ledger, and lists provisions itself, has those on standard loans among them.
        """
        if not has_adjustments or (not fills and PROVISIONS in self.registers):
            self.balances = [replace(line, non_cash=False) if line.on_loans else line for line in self.balances]


@dataclass(frozen=True)
class LedgerLine:
    """An account before it has a head. `groups` are those it stands in, outermost first. A credit is negative."""

    row: int
    code: str
    name: str
    groups: list[str]
    debit: int


def read_balances(
    reader: Reader,
    source: LedgerSource,
    heads: Sequence[str],
    credit_heads: Collection[str],
    spellings: Mapping[str, Mapping[str, str]] | None = None,
) -> Ledger:
    head, *others = TRIAL_BALANCE_COLUMNS
    shared = [LOAN_PROVISIONS] if PROVISIONS in heads and LOAN_PROVISIONS not in heads else []
    columns = (replace(head, choices=(*heads, OFF_BALANCE_SHEET, *shared)), *others)
    read = reader.read(
        [source], columns, _balances, role="trial_balance", credit_heads=[*credit_heads, *shared], spellings=spellings
    )
    accounts = [account for batch in read for account in batch]
    lines = [] if reader.faults else ledger_accounts(reader.folder, source, reader.settings)
    names = {(line.row, line.code): line.name for line in lines if line.name != line.code}
    accounts = [replace(account, name=names.get((account.row, account.id), "")) for account in accounts]
    on_loans = partial(replace, head=PROVISIONS, on_loans=True, non_cash=True)
    return Ledger([on_loans(account) if account.head in shared else account for account in accounts])


def read_trial_balance(
    reader: Reader,
    source: Source,
    heads: Sequence[str],
    credit_heads: Collection[str],
    spellings: Mapping[str, Mapping[str, str]] | None = None,
) -> dict[str, int]:
    """Paise for each head that the file has, positive on the head's own side."""
    return read_balances(reader, _as_ledger(source), heads, credit_heads, spellings).by_head


def ledger_accounts(folder: Path, source: Source, settings: Settings) -> list[LedgerLine]:
    """The lines that have a balance and are no totals, whether or not they have heads."""
    files = SourceFiles(folder, _as_ledger(source), Schema(TRIAL_BALANCE_COLUMNS[1:]), settings)
    return [line for name in files.paths for line in _lines(LedgerSifter(files.open(name)))]


def _lines(sifter: LedgerSifter) -> Iterator[LedgerLine]:
    for row in sifter.rows.values():
        if not row.fate and not row.filtered:
            yield LedgerLine(row.number, row.code, row.name, row.groups, row.line.value)


def _as_ledger(source: Source) -> LedgerSource:
    return source if isinstance(source, LedgerSource) else LedgerSource.model_construct(**dict(source))


def _balances(batch: Batch) -> list[Balance]:
    named = zip(batch.rows.tolist(), batch.ids_at(np.arange(len(batch))), batch.money["amount"].tolist(), strict=True)
    days = batch.dates["due"].tolist() if "due" in batch.dates else [NO_DATE] * len(batch)
    return [
        Balance(
            batch.file,
            row,
            name,
            batch.cell("head", at),
            batch.cell("currency", at) or HOME_CURRENCY,
            paise,
            due=None if days[at] == NO_DATE else days[at],
            non_cash=batch.cell("due", at) == NON_CASH,
        )
        for at, (row, name, paise) in enumerate(named)
    ]
