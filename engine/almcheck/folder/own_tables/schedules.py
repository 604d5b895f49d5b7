"""The form of repayment schedules. It shows one account at a time, beside the balance that its payments must repay."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from almcheck.folder.own_tables.book import BookAccount, Search, accounts_numbered
from almcheck.folder.own_tables.cells import Typed
from almcheck.folder.own_tables.form import TableForm
from almcheck.folder.own_tables.projections import exchange_rate, rupees_of
from almcheck.folder.own_tables.reading import table_before
from almcheck.folder.own_tables.saving import save_rows
from almcheck.folder.own_tables.table import Row, Table
from almcheck.folder.project import Folder
from almcheck.intake.source import Unit
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault

# A check allows so many rupees for the rounding of each payment.
_ROUNDING_OF_A_PAYMENT = Decimal("0.50")


@dataclass(frozen=True)
class Schedule:
    """One account's payments, summed in rupees."""

    number: str
    # None if the book has no such account.
    account: BookAccount | None
    balance: Decimal | None
    # Those after the reporting date, which alone count; and those up to it.
    payments: int
    past_payments: int
    principal: Decimal
    # The rows that are not in the sums, because they cannot be read.
    unread: int

    @property
    def unscheduled(self) -> Decimal | None:
        """What the payments leave of the balance. It is 0 if a check would accept them, and None if it is not known."""
        if self.account is None or self.balance is None or self.unread:
            return None
        slack = self.payments * _ROUNDING_OF_A_PAYMENT
        if any(abs(total - self.principal) <= slack for total in _acceptable_totals(self.account, self.balance)):
            return Decimal(0)
        return self.balance - self.principal


def _acceptable_totals(account: BookAccount, balance: Decimal) -> list[Decimal]:
    """The whole balance, the lender's own share, or what it is swapped into; each with or without what is overdue."""
    totals = [balance]
    if account.own_share is not None:
        totals.append(balance * account.own_share / 100)
    if account.hedged_rupees:
        totals.append(account.hedged_rupees)
    not_overdue = 1 - account.overdue / account.amount if account.amount else 1
    return [*totals, *(total * not_overdue for total in totals)]


def _summed(folder: Folder, number: str, account: BookAccount | None, rows: Sequence[Row], unit: Unit) -> Schedule:
    amounts = [(row, rupees_of(folder, row, "principal", unit)) for row in rows if row["date"] and not row.unread]
    dated = [(row["date"], amount) for row, amount in amounts if amount is not None]
    to_come = [amount for day, amount in dated if day > folder.settings.as_of.isoformat()]
    rate = exchange_rate(folder, account.currency) if account else None
    return Schedule(
        number=number,
        account=account,
        balance=account.amount * rate if account and rate else None,
        payments=len(to_come),
        past_payments=len(dated) - len(to_come),
        principal=sum(to_come, Decimal(0)),
        unread=len(rows) - len(dated),
    )


def by_account(rows: Iterable[Row]) -> dict[str, list[Row]]:
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row["id"], []).append(row)
    return grouped


def schedules_in(folder: Folder, rows: Iterable[Row], unit: Unit) -> list[Schedule]:
    """One for each account. Those that need attention come first."""
    grouped = by_account(rows)
    accounts = {account.id: account for account in accounts_numbered(folder, filter(None, grouped)).accounts}
    schedules = [_summed(folder, number, accounts.get(number), own, unit) for number, own in grouped.items()]
    return sorted(schedules, key=lambda schedule: schedule.unscheduled == 0)


def rows_to_carry_over(folder: Folder, table: Table) -> list[Row]:
    """Last period's payments that are still to come, of the accounts that have no schedule in this one."""
    before = table_before(folder, table.kind)
    scheduled = {row["id"] for row in table.rows}
    return [row for row in (before.rows if before else ()) if row["id"] not in scheduled and _is_to_come(folder, row)]


def without_their_schedules(folder: Folder, table: Table) -> set[str]:
    """The accounts that are still in the book, and have lost the schedule that they had last period."""
    numbers = {row["id"] for row in rows_to_carry_over(folder, table) if row["id"]}
    return {account.id for account in accounts_numbered(folder, numbers).accounts}


def _is_to_come(folder: Folder, row: Row) -> bool:
    """One whose date is not known may be."""
    return "date" in row.unread or not row["date"] or row["date"] > folder.settings.as_of.isoformat()


def carry_over(folder: Folder, table: Table, numbers: Sequence[str], *, doubts_seen: bool = False) -> None:
    """Gives these accounts the rest of last period's schedules."""
    if carried := [row for row in rows_to_carry_over(folder, table) if row["id"] in numbers]:
        save_rows(folder, table, [*table.rows, *carried], doubts_seen=doubts_seen)


@dataclass(frozen=True)
class ScheduleForm(TableForm):
    """The payments of the account `number`. With no number, it shows the payments that name no account."""

    number: str = field(kw_only=True)

    @cached_property
    def search(self) -> Search:
        return accounts_numbered(self.folder, filter(None, [self.number]))

    @property
    def account(self) -> BookAccount | None:
        return next(iter(self.search.accounts), None)

    @property
    def given(self) -> Typed:
        currency = self.account.currency if self.account else HOME_CURRENCY
        return {"id": self.number, "currency": currency}

    @property
    def paste_order(self) -> list[str]:
        return ["date", "principal", "interest"]

    def own(self, rows: Iterable[Row]) -> list[Row]:
        return [row for row in rows if row["id"] == self.number]

    def with_the_rest(self, rows: list[Row]) -> list[Row]:
        grouped = by_account(self.table.rows) | {self.number: rows}
        return [row for own in grouped.values() for row in own]

    @cached_property
    def rows_before(self) -> list[Row]:
        return self.own(rows_to_carry_over(self.folder, self.table))

    @property
    def forgotten(self) -> int:
        """How many other accounts have lost the schedule that they had last period."""
        return len(without_their_schedules(self.folder, self.table) - {self.number})

    def read(self, typed: Sequence[Typed]) -> tuple[dict[int, Row], list[Fault]]:
        """Pasted rows may name their account, and must not be another's."""
        rows, faults = super().read(typed)
        problem = Message("this is another account's payment")
        remedy = Message("Remove the row. To give many accounts at once, add their file in step 1.")
        strays = {number: row for number, row in rows.items() if self.number and row["id"] != self.number}
        faults += [Fault("", problem, remedy, number, "id", row["id"]) for number, row in strays.items()]
        return {number: row for number, row in rows.items() if number not in strays}, faults

    def totals(self, typed: Sequence[Typed]) -> Schedule:
        rows, faults = self.read(typed)
        schedule = _summed(self.folder, self.number, self.account, list(rows.values()), self.table.unit)
        return replace(schedule, unread=schedule.unread + len({fault.row for fault in faults}))
