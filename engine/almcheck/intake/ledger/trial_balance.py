"""A trial balance's accounts, and its balance for each head.

The positions are tied to these balances, and a head that has no positions may be filled from them. `read_balances`
gives the `Ledger` of a run. `ledger_accounts` lists the accounts before they have heads, for setting up a book.

Loan provisions need care. A non-performing loan is slotted net of its own provision, while the ledger holds all
provisions in accounts of their own. If those hold 50, and the rows of term loans carry 30, then 30 is moved against
term loans, and the other 20 stays under provisions: see `Ledger.share_provisions`.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.ledger.lines import LedgerRowSelector
from almcheck.intake.parsed import Schema
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings, Source
from almcheck.intake.source import LedgerSource
from almcheck.intake.sources import SourceFiles
from almcheck.model.columns import HOME_CURRENCY, NON_CASH, Column
from almcheck.model.format_words import LOAN_PROVISIONS, OFF_BALANCE_SHEET
from almcheck.model.messages import Message, Term, WithPageWording

TRIAL_BALANCE_COLUMNS = (
    Column("head", "choice", Message("The head of account. Several ledger accounts may share one."), required=True),
    Column(
        "amount", "money", Message("The closing balance: positive on the head's own side, signed, or marked Dr or Cr.")
    ),
    Column("debit", "money", Message("With credit, stands in for amount.")),
    Column("credit", "money", Message("With debit, stands in for amount.")),
    Column("currency", "currency", Message("Three-letter code. Default: INR.")),
    Column("id", "text", Message("The ledger account's code or name.")),
    Column(
        "due",
        "date",
        WithPageWording(
            Message(
                "When the line turns to cash: a time such as 45d, a date, or non_cash. It then enters the book as a "
                "reconciling item, beside its head's positions."
            ),
            on_page=Message(
                "When the line turns to cash: a time such as 45d, a date, or “Non cash”. It then enters the book as a "
                "reconciling item, beside its head's positions."
            ),
        ),
        (NON_CASH,),
        ahead=True,
        or_tenor=True,
    ),
)


@dataclass(frozen=True)
class Balance:
    """One account's balance, in paise, positive on its head's own side."""

    file: str
    row: int
    id: str
    head: str
    currency: str
    paise: int
    # Whether the ledger gave it the head LOAN_PROVISIONS.
    on_loans: bool = False
    # From the column `due`: the day on which it turns to cash, in days since 1970, or that it never does.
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
    balances: list[Balance]
    # The heads that have no positions, and stand in the book as the ledger gives them.
    filled: list[str] = field(default_factory=list)
    # By head, what the positions add up to.
    registers: dict[str, Register] = field(default_factory=dict)
    # The lines of filled heads that are taken as due at once, for want of a date.
    undated: list[Balance] = field(default_factory=list)

    @property
    def by_head(self) -> dict[str, int]:
        sums = Counter[str]()
        for balance in self.balances:
            sums[balance.head] += balance.paise
        return dict(sums)

    @property
    def as_given(self) -> list[Balance]:
        """The file's own lines."""
        return [account for account in self.balances if not account.is_transfer]

    def lines_of(self, head: str) -> list[Balance]:
        """The lines that a head's positions should add up to."""
        own = (account for account in self.balances if account.head == head and not account.is_reconciling)
        return [account for account in own if account.on_loans or not account.is_transfer]

    def is_net(self, head: str) -> bool:
        """Whether the ledger shows a head already net of the provisions that its non-performing rows carry."""
        register = self.registers.get(head)
        if not register or register.gross == register.net:
            return False
        lines = [account.paise for account in self.lines_of(head)]
        carried = register.gross - register.net
        in_contra_accounts = -sum(paise for paise in lines if paise < 0)
        if sum(lines) != register.net:
            # The head does not tie out, but contra accounts of just the right amount still show it to be net.
            return in_contra_accounts == carried
        # The head equals the net register. If the ledger also holds loan provisions apart, that may be an accident, and
        # contra accounts must bear it out.
        has_loan_provisions = any(account.on_loans for account in self.balances)
        return in_contra_accounts >= carried or not has_loan_provisions

    def provisions_carried(self) -> dict[str, int]:
        """By head, the provisions of non-performing rows that the ledger must hold apart from that head."""
        carried = {head: gross - net for head, (gross, net) in self.registers.items() if not self.is_net(head)}
        return {head: paise for head, paise in carried.items() if paise}

    def share_provisions(self, registers: dict[str, Register]) -> None:
        """Moves loan provisions to the heads whose rows carry them, as far as the ledger's provisions go.

        Each move is a pair of negative lines. One lessens the provisions, and the other lessens the head.
        """
        self.registers = registers
        provisions = [account for account in self.balances if account.on_loans]
        left = sum(account.paise for account in provisions)
        for head, carried in self.provisions_carried().items():
            moved = min(left, carried)
            if moved <= 0:
                continue
            largest = max(provisions, key=lambda account: account.paise)
            title = Message("{account}: set against {head}", account=largest.id, head=Term(head))
            out_of_provisions = replace(largest, id=title, name="", paise=-moved, is_transfer=True)
            against_head = replace(out_of_provisions, head=head, on_loans=False, non_cash=False)
            self.balances += [out_of_provisions, against_head]
            left -= moved

    def settle_loan_provisions(self, *, fills: bool, has_adjustments: bool) -> None:
        """Decides what the loan provisions that were not moved are: a reconciling item, or an ordinary balance.

        They are an ordinary balance of their head if the rulebook has no place for reconciling items. So they are if
        the ledger does not fill the book and the positions list provisions, which then include those on standard loans.
        """
        are_among_positions = not fills and any(line.on_loans and line.head in self.registers for line in self.balances)
        if are_among_positions or not has_adjustments:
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
    provisions_head: str | None = None,
) -> Ledger:
    """`heads` are those of the rulebook, and `credit_heads` are those of them whose own side is the credit side.

    An account may be given the head LOAN_PROVISIONS only if there is a `provisions_head` for it to stand under.
    """
    extra_heads = [LOAN_PROVISIONS] if provisions_head and LOAN_PROVISIONS not in heads else []
    head_column, *other_columns = TRIAL_BALANCE_COLUMNS
    columns = (replace(head_column, choices=(*heads, OFF_BALANCE_SHEET, *extra_heads)), *other_columns)
    credit_heads = [*credit_heads, *extra_heads]
    batches = reader.read(
        [source], columns, _balances, role="trial_balance", credit_heads=credit_heads, spellings=spellings
    )
    accounts = [account for batch in batches for account in batch]

    # An account's name is in no column that is read, so it is taken from the ledger's lines.
    lines = [] if reader.faults else ledger_accounts(reader.folder, source, reader.settings)
    names = {(line.row, line.code): line.name for line in lines if line.name != line.code}
    balances = []
    for account in accounts:
        balance = replace(account, name=names.get((account.row, account.id), ""))
        if provisions_head and account.head in extra_heads:
            balance = replace(balance, head=provisions_head, on_loans=True, non_cash=True)
        balances.append(balance)
    return Ledger(balances)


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
    columns = [column for column in TRIAL_BALANCE_COLUMNS if column.name != "head"]
    files = SourceFiles(folder, _as_ledger(source), Schema(columns), settings)
    lines = []
    for name in files.paths:
        for row in LedgerRowSelector(files.open(name)).rows.values():
            if row.is_kept:
                lines.append(LedgerLine(row.number, row.line.code, row.name, row.groups, row.line.value))
    return lines


def _as_ledger(source: Source) -> LedgerSource:
    return source if isinstance(source, LedgerSource) else LedgerSource.model_construct(**dict(source))


def _balances(batch: Batch) -> list[Balance]:
    rows = batch.rows.tolist()
    ids = batch.ids_at(np.arange(len(batch)))
    amounts = batch.money["amount"].tolist()
    days = batch.dates["due"].tolist() if "due" in batch.dates else [NO_DATE] * len(batch)
    return [
        Balance(
            file=batch.file,
            row=rows[at],
            id=ids[at],
            head=batch.cell("head", at),
            currency=batch.cell("currency", at) or HOME_CURRENCY,
            paise=amounts[at],
            due=None if days[at] == NO_DATE else days[at],
            non_cash=batch.cell("due", at) == NON_CASH,
        )
        for at in range(len(batch))
    ]
