"""Measures prepayment of loans, and early withdrawal and renewal of deposits.

A dump is the list of a head's accounts on one day. Each account is followed by its id from one month's dump to the
next. Whatever left beyond what was due has left early.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import pairwise, product

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.classify.calendar import MONTH, Days, add_months, day_array, day_number, from_day_number, places
from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.lookups.keys import name_keys
from almcheck.ladder.recorded import among, dates, money, numbers
from almcheck.ladder.schedules import Annuity, Bullet, Cycle, EqualPrincipal, Paise
from almcheck.measures.run_off import LONGEST_MONTH, SHORTEST_MONTH, Spacing
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, column_setting, sentences
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.history import Accounts, Month
from almcheck.model.wording import counted, long_date, per_cent
from almcheck.rulebook.history import RunOffMethod

# Each kind of schedule, with the words of the repayment column that mean it. A blank means an EMI.
_SCHEDULES: dict[type[Bullet], tuple[str, ...]] = {
    Annuity: ("emi", ""),
    EqualPrincipal: ("equal_principal",),
    Bullet: ("bullet",),
}
# Instalments a year.
_FREQUENCIES = (1, 2, 3, 4, 6, 12)
_MONTHLY = 12
# Stands in for the term of a loan that runs until its instalments repay it.
_OPEN_ENDED_MONTHS = 1200
_HIGHEST_RATE_PCT = 100

Mask = NDArray[np.bool_]
# For each account, its place in another dump, or -1 if it is not there.
Places = NDArray[np.int64]


@dataclass
class Dump:
    """One head's accounts on one day."""

    day: date
    parts: list[Batch]

    @cached_property
    def ids(self) -> pa.Array:
        """The ids without case, padding or leading zeros, since a dump may have been through a spreadsheet."""
        keys = (name_keys(part.ids) for part in self.parts if part.ids is not None)
        return pa.concat_arrays([part.cast(pa.large_string()) for part in keys])

    def amounts(self) -> Paise:
        """The balances less arrears, so that clearing arrears does not count as prepayment."""
        return np.concatenate([_not_overdue(part) for part in self.parts])

    def maturities(self) -> Days:
        return np.concatenate([dates(part, "maturity_date") for part in self.parts])

    def locate(self, place: int) -> tuple[Batch, int]:
        """The batch that holds an account, and the account's place in that batch."""
        for part in self.parts:
            if place < len(part):
                break
            place -= len(part)
        return part, place


def dumps_of(batches: Iterable[Batch], faults: Faults) -> dict[str, list[Dump]]:
    """Each head's dumps, in order of date. An id that a dump repeats is a fault."""
    dumps: dict[tuple[str, int], Dump] = {}
    for batch in batches:
        for head, day in product(batch.labels["head"].names, np.unique(batch.dates["date"]).tolist()):
            rows = np.flatnonzero(among(batch, "head", head) & (batch.dates["date"] == day))
            if len(rows):
                dumps.setdefault((head, day), Dump(from_day_number(day), [])).parts.append(batch.take(rows))
    by_head: dict[str, list[Dump]] = {}
    for (head, _), dump in sorted(dumps.items()):
        by_head.setdefault(head, []).append(dump)
        _refuse_repeated_ids(dump, faults)
    return by_head


def _refuse_repeated_ids(dump: Dump, faults: Faults) -> None:
    """Names the first repeat, and counts the others."""
    first_places = _places(dump.ids, dump.ids)
    repeats = np.flatnonzero(first_places != np.arange(len(first_places)))
    if not len(repeats):
        return
    batch, place = dump.locate(int(repeats[0]))
    first_batch, first_place = dump.locate(int(first_places[repeats[0]]))
    account = batch.ids_at(np.array([place]))[0]
    remedy: str = Message(
        "It is also in row {row} of {file}. Give each account once for each date.",
        row=first_batch.rows[first_place],
        file=first_batch.file,
    )
    if first_batch.ids_at(np.array([first_place]))[0] != account:
        remedy = sentences(remedy, Message("Case, padding and leading zeros do not tell two ids apart."))
    problem = Message("this id stands twice on one date")
    fault = Fault(batch.file, problem, remedy, int(batch.rows[place]), batch.headers.get("id", "id"), account)
    faults.add(fault, unshown=len(repeats) - 1)


def refuse_unschedulable(batch: Batch, faults: Faults) -> None:
    """Refuses each performing loan whose terms do not show what principal was due."""
    live = _performing(batch) & (_not_overdue(batch) > 0)

    def refuse(wrong: Mask, column: str, problem: Message, remedy: Message) -> None:
        batch.refuse(faults, np.flatnonzero(wrong & live), column, problem, remedy)

    frequency = _frequencies(batch)
    coupon = numbers(batch, "coupon")
    has_rate = (coupon >= 0) & (coupon <= _HIGHEST_RATE_PCT)
    by_instalment = (money(batch, "instalment") > 0) & (frequency == _MONTHLY) & ~among(batch, "repayment", "bullet")
    refuse(
        among(batch, "repayment", *_SCHEDULES[Annuity]) & ~has_rate,
        "coupon",
        Message("is blank or no rate, so an EMI's principal is not known"),
        Message("Give per cent a year."),
    )
    refuse(
        (dates(batch, "maturity_date") == NO_DATE) & ~by_instalment,
        "maturity_date",
        Message("is blank, so what was due is not known"),
        Message("Give it, or a monthly {instalment}.", instalment=column_setting("instalment")),
    )
    refuse(
        ~np.isin(frequency, _FREQUENCIES),
        "frequency",
        Message("cannot be scheduled"),
        Message("Use 1, 2, 3, 4, 6 or 12."),
    )


def followed(head: str, label: str, dumps: list[Dump], method: RunOffMethod, *, are_loans: bool) -> Accounts:
    """Follows a head's accounts through each pair of dumps that are a month apart.

    The result's `missing` holds only what the accounts themselves show. The caller tests the length of the history.
    """
    monthly = Spacing(LONGEST_MONTH, LONGEST_MONTH + method.closed_days)
    months = []
    missing: list[str] = []
    # For each loan of the opening dump, the paise by which it is behind its schedule.
    behind = np.zeros_like(dumps[0].amounts())
    for number, (opening, closing) in enumerate(pairwise(dumps)):
        days_apart = (closing.day - opening.day).days
        in_closing = _places(opening.ids, closing.ids)
        behind_at_closing = np.zeros_like(closing.amounts())
        days = {"first": opening.day, "second": closing.day}
        if days_apart < SHORTEST_MONTH - method.closed_days:
            missing.append(Message("one dump a month ({first} and {second} are closer)", **days))
        elif days_apart <= monthly.most_days and (in_closing < 0).all():
            missing.append(Message("ids that last from month to month (none of {first} is there on {second})", **days))
        elif days_apart <= monthly.most_days:
            left_out = _left_out_of_closing(opening, in_closing, dumps[number + 2 :])
            if are_loans:
                month, still_behind = _month_of_loans(opening, closing, in_closing, left_out, behind)
                stayed = in_closing >= 0
                behind_at_closing[in_closing[stayed]] = still_behind[stayed]
            else:
                month = _month_of_deposits(opening, closing, in_closing, left_out)
            months.append(month)
            missing += _signs_of_a_partial_dump(month, opening.amounts(), left_out, method.most_gone_pct)
        behind = behind_at_closing

    accounts = Accounts(id=head, label=label, months=months, gaps=monthly.gaps([dump.day for dump in dumps]))
    if exposed := sum(month.exposed for month in months):
        rate = float(sum(month.early for month in months) / exposed)
        accounts.monthly_pct = 100 * rate
        accounts.yearly_pct = 100 * (1 - (1 - rate) ** 12)
    else:
        missing.append(Message("accounts that were not yet due, in two months running"))
    matured = sum(month.due for month in months)
    if matured and not are_loans:
        accounts.renewal_pct = float(100 * sum(month.renewed or 0 for month in months) / matured)
    accounts.missing = missing[:1]
    return accounts


def _left_out_of_closing(opening: Dump, in_closing: Places, later_dumps: list[Dump]) -> Mask:
    """The accounts that the closing dump lacks and a later one has. They were not repaid, so the month skips them."""
    left_out = np.zeros(len(in_closing), np.bool_)
    gone = np.flatnonzero(in_closing < 0)
    if not len(gone):
        return left_out
    gone_ids = arrays.take(opening.ids, gone)
    for dump in later_dumps:
        among_gone = _places(dump.ids, gone_ids)
        left_out[gone[among_gone[among_gone >= 0]]] = True
    return left_out


def _signs_of_a_partial_dump(month: Month, amounts: Paise, left_out: Mask, most_pct: Decimal) -> Iterator[str]:
    if 100 * int(amounts[left_out].sum()) > most_pct * int(amounts.sum()):
        yield Message(
            "a whole dump for {day} (it lacks {accounts} that a later one has)",
            day=long_date(month.end),
            accounts=counted(int(left_out.sum()), "account"),
        )
    elif 100 * month.early > most_pct * month.exposed:
        yield Message(
            "a whole dump for {day} ({share} left early in one month, as if accounts were cut off or sold)",
            day=long_date(month.end),
            share=per_cent(100 * month.early / month.exposed, most_pct),
        )


def _month_of_loans(
    opening: Dump, closing: Dump, in_closing: Places, left_out: Mask, behind: Paise
) -> tuple[Month, Paise]:
    """A performing loan that stands below its schedule, or has gone, was prepaid by the difference.

    A payment first makes up the instalments that the loan is `behind` by. What it is still behind by is returned too.
    """
    is_followed = np.concatenate([_performing(part) for part in opening.parts]) & ~left_out
    amount = opening.amounts() * is_followed
    due = np.concatenate([_principal_due(part, opening.day, closing.day) for part in opening.parts]) * is_followed
    closing_amount = np.where(in_closing < 0, 0, closing.amounts()[in_closing])
    ahead = (amount - due - closing_amount) * is_followed
    prepaid = np.maximum(ahead - behind, 0)
    # A loan falls behind by no more than was due. Any further rise in its balance was lent anew.
    still_behind = np.clip(behind - ahead, 0, behind + due)
    return _month(opening, closing, amount, due, prepaid), still_behind


def _principal_due(batch: Batch, start: date, end: date) -> Paise:
    """The principal that each loan's schedule repays between two days."""
    amount = _not_overdue(batch)
    instalment = money(batch, "instalment").astype(np.float64)
    coupon = np.nan_to_num(numbers(batch, "coupon"))
    maturity = dates(batch, "maturity_date")
    far_off = add_months(day_array(day_number(end)), np.array([_OPEN_ENDED_MONTHS]))[0]
    maturity = np.where(maturity == NO_DATE, far_off, maturity).astype(np.int32)
    first_instalment = dates(batch, "first_instalment_date")
    in_moratorium = (first_instalment != NO_DATE) & (first_instalment > day_number(start))

    due = np.zeros(len(batch), np.int64)
    for schedule, frequency, states_instalment, rows in _loans_by_schedule(batch, instalment > 0, amount > 0):
        first_month = None
        if in_moratorium[rows].any():
            first_month = places(first_instalment[rows] * in_moratorium[rows]) // MONTH
        cycle = Cycle(principal_from=first_month)
        stated = instalment[rows] if states_instalment else None
        loans = schedule(amount[rows], maturity[rows], day_number(start), coupon[rows], frequency, stated, cycle)
        due[rows] = loans.principal_by(day_number(end))
    return due


def _loans_by_schedule(
    batch: Batch, has_instalment: Mask, owing: Mask
) -> Iterator[tuple[type[Bullet], int, bool, NDArray[np.intp]]]:
    """Groups the performing loans by their kind of schedule, their frequency, and whether they state an instalment."""
    live = owing & _performing(batch)
    frequencies = _frequencies(batch)
    for schedule, frequency, states_instalment in product(_SCHEDULES, _FREQUENCIES, (True, False)):
        of_kind = among(batch, "repayment", *_SCHEDULES[schedule])
        rows = np.flatnonzero(live & of_kind & (frequencies == frequency) & (has_instalment == states_instalment))
        if len(rows):
            yield schedule, frequency, states_instalment, rows


def _month_of_deposits(opening: Dump, closing: Dump, in_closing: Places, left_out: Mask) -> Month:
    """A deposit is renewed if it has a later maturity, or if a new deposit names it in `renewal_of`.

    A matured deposit that is still there with its old date is unclaimed, and is not renewed.
    """
    amount = opening.amounts() * ~left_out
    closing_amount = closing.amounts()
    matured = opening.maturities() <= day_number(closing.day)
    prolonged = closing.maturities()[in_closing] > opening.maturities()
    stays = np.where((in_closing >= 0) & (prolonged | ~matured), closing_amount[in_closing], 0)

    # For each deposit of the closing dump, the place in the opening dump of the deposit that it renews.
    renews = _places(pa.concat_arrays([_renewed_ids(part) for part in closing.parts]), opening.ids)
    is_running = closing.maturities() > day_number(closing.day)
    is_renewal = (renews >= 0) & is_running & (_places(closing.ids, opening.ids) < 0)
    np.add.at(stays, renews[is_renewal], closing_amount[is_renewal])
    stays = np.minimum(stays, amount)

    # A deposit that had matured by the opening dump was counted in its own month.
    amount = amount * (opening.maturities() > day_number(opening.day))
    month = _month(opening, closing, amount, amount * matured, (amount - stays) * ~matured)
    month.renewed = rupees(int(np.minimum(stays, amount)[matured].sum()))
    return month


def _month(opening: Dump, closing: Dump, amount: Paise, due: Paise, early: Paise) -> Month:
    return Month(
        start=opening.day,
        end=closing.day,
        accounts=int(np.count_nonzero(amount)),
        opening=rupees(int(amount.sum())),
        due=rupees(int(due.sum())),
        exposed=rupees(int((amount - due).sum())),
        early=rupees(int(early.sum())),
    )


def _renewed_ids(batch: Batch) -> pa.Array:
    """For each deposit, the id in its `renewal_of` column, in the form in which ids are matched."""
    labels = batch.labels.get("renewal_of")
    ids = arrays.take(name_keys(arrays.texts(labels.names)), labels.codes) if labels else pa.nulls(len(batch))
    return ids.cast(pa.large_string())


def _performing(batch: Batch) -> Mask:
    return among(batch, "asset_class", "", STANDARD)


def _frequencies(batch: Batch) -> NDArray[np.float64]:
    return np.nan_to_num(numbers(batch, "frequency"), nan=_MONTHLY)


def _not_overdue(batch: Batch) -> Paise:
    return np.maximum(batch.money["amount"] - np.maximum(money(batch, "overdue_amount"), 0), 0)


def _places(ids: pa.Array, within: pa.Array) -> Places:
    """Where each id first stands among others, or -1."""
    return np.asarray(pc.index_in(ids, value_set=within).fill_null(-1), np.int64)
