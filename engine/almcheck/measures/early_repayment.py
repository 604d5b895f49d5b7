"""Follows each loan and deposit from one month's dump to the next."""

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

from almcheck.intake import arrays
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.lookups.keys import name_keys
from almcheck.ladder.calendar import MONTH, Days, add_months, day_number, from_day_number, one, places
from almcheck.ladder.recorded import among, dates, money, numbers
from almcheck.ladder.schedules import Annuity, Bullet, Cycle, EqualPrincipal, Paise
from almcheck.measures.run_off import LONGEST_MONTH, SHORTEST_MONTH, Spacing
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.history import Accounts, Month
from almcheck.model.wording import counted, long_date, per_cent
from almcheck.rulebook.history import RunOffMethod

_KINDS: dict[str, type[Bullet]] = {"emi": Annuity, "equal_principal": EqualPrincipal, "bullet": Bullet}
_FREQUENCIES = (1, 2, 3, 4, 6, 12)
# Stands in for the end of a loan that runs until its instalments repay it.
_OPEN_ENDED_MONTHS = 1200
_HIGHEST_RATE = 100
Places = NDArray[np.int64]


@dataclass
class Dump:
    """One head's accounts on one day."""

    day: date
    parts: list[Batch]

    @cached_property
    def ids(self) -> pa.Array:
        """As they are matched, since one month's dump may have been through a spreadsheet."""
        keys = (name_keys(part.ids) for part in self.parts if part.ids is not None)
        return pa.concat_arrays([part.cast(pa.large_string()) for part in keys])

    def amounts(self) -> Paise:
        """Less arrears, so that clearing them is no prepayment."""
        return np.concatenate([_not_overdue(part) for part in self.parts])

    def maturities(self) -> Days:
        return np.concatenate([dates(part, "maturity_date") for part in self.parts])

    def place(self, at: int) -> tuple[Batch, int]:
        for part in self.parts:
            if at < len(part):
                break
            at -= len(part)
        return part, at


def dumps_of(batches: Iterable[Batch], faults: Faults) -> dict[str, list[Dump]]:
    """By head, in order of date. An id that a dump repeats is a fault."""
    found: dict[tuple[str, int], Dump] = {}
    for batch in batches:
        for head, day in product(batch.labels["head"].names, np.unique(batch.dates["date"]).tolist()):
            if len(at := np.flatnonzero(among(batch, "head", head) & (batch.dates["date"] == day))):
                found.setdefault((head, day), Dump(from_day_number(day), [])).parts.append(batch.take(at))
    by_head: dict[str, list[Dump]] = {}
    for (head, _), dump in sorted(found.items()):
        by_head.setdefault(head, []).append(dump)
        first = _places(dump.ids, dump.ids)
        again = np.flatnonzero(first != np.arange(len(first)))
        for index in again[:1].tolist():
            (batch, row), (other, its) = dump.place(index), dump.place(int(first[index]))
            remedy = f"It is also in row {other.rows[its]} of {other.file}. Give each account once for each date."
            if other.ids_at(np.array([its])) != batch.ids_at(np.array([row])):
                remedy += " Case, padding and leading zeros do not tell two ids apart."
            column, name = batch.headers.get("id", "id"), batch.ids_at(np.array([row]))[0]
            fault = Fault(batch.file, "this id stands twice on one date", remedy, int(batch.rows[row]), column, name)
            faults.add(fault, unshown=len(again) - 1)
    return by_head


def refuse_unschedulable(batch: Batch, faults: Faults) -> None:
    live = among(batch, "asset_class", "", "standard") & (_not_overdue(batch) > 0)
    frequency, coupon = np.nan_to_num(numbers(batch, "frequency"), nan=12), numbers(batch, "coupon")
    by_instalment = (money(batch, "instalment") > 0) & (frequency == 12) & ~among(batch, "repayment", "bullet")
    no_rate = among(batch, "repayment", "", "emi") & ~((coupon >= 0) & (coupon <= _HIGHEST_RATE))
    no_end = (dates(batch, "maturity_date") == NO_DATE) & ~by_instalment
    for wrong, column, problem, remedy in (
        (no_rate, "coupon", "is blank or no rate, so an EMI's principal is not known", "Give per cent a year."),
        (no_end, "maturity_date", "is blank, so what was due is not known", "Give it, or a monthly instalment."),
        (~np.isin(frequency, _FREQUENCIES), "frequency", "cannot be scheduled", "Use 1, 2, 3, 4, 6 or 12."),
    ):
        batch.refuse(faults, np.flatnonzero(wrong & live), column, problem, remedy)


def followed(head: str, label: str, dumps: list[Dump], method: RunOffMethod, *, are_loans: bool) -> Accounts:
    """Only dumps a month apart are paired. `missing` holds what only the accounts themselves can show."""
    closed_days, behind = method.closed_days, np.zeros_like(dumps[0].amounts())
    monthly, missing, months = Spacing(LONGEST_MONTH, LONGEST_MONTH + closed_days, ""), [], []
    for at, (opening, closing) in enumerate(pairwise(dumps)):
        apart, kept = (closing.day - opening.day).days, _places(opening.ids, closing.ids)
        carried, behind = behind, np.zeros_like(closing.amounts())
        if apart < SHORTEST_MONTH - closed_days:
            missing.append(f"one dump a month ({opening.day} and {closing.day} are closer)")
        elif apart <= monthly.most and (kept < 0).all():
            missing.append(f"ids that last from month to month (none of {opening.day} is there on {closing.day})")
        elif apart <= monthly.most:
            absent = _come_back(opening, kept, dumps[at + 2 :])
            if are_loans:
                month, carried = _loans(opening, closing, kept, absent, carried)
                behind[kept[kept >= 0]] = carried[kept >= 0]
            else:
                month = _deposits(opening, closing, kept, absent)
            months.append(month)
            missing += _doubts(month, opening.amounts(), absent, method.most_gone_pct)
    found = Accounts(id=head, label=label, months=months, gaps=monthly.gaps([dump.day for dump in dumps]))
    if exposed := sum(month.exposed for month in months):
        rate = float(sum(month.early for month in months) / exposed)
        found.monthly_pct, found.yearly_pct = 100 * rate, 100 * (1 - (1 - rate) ** 12)
    if not are_loans and (matured := sum(month.due for month in months)):
        found.renewal_pct = float(100 * sum(month.renewed or 0 for month in months) / matured)
    found.missing = missing[:1] or ["accounts that were not yet due, in two months running"] * (not exposed)
    return found


def _come_back(opening: Dump, kept: Places, later: list[Dump]) -> NDArray[np.bool_]:
    """Those that the next dump lacks and a later one has. They were not repaid, and have no part in this month."""
    gone, found = np.flatnonzero(kept < 0), np.zeros(len(kept), np.bool_)
    ids = arrays.take(opening.ids, gone)
    for dump in later if len(gone) else ():
        again = _places(dump.ids, ids)
        found[gone[again[again >= 0]]] = True
    return found


def _doubts(month: Month, amounts: Paise, absent: NDArray[np.bool_], most_pct: Decimal) -> Iterator[str]:
    whole = f"a whole dump for {long_date(month.end)}"
    if 100 * int(amounts[absent].sum()) > most_pct * int(amounts.sum()):
        yield f"{whole} (it lacks {counted(int(absent.sum()), 'account')} that a later one has)"
    elif 100 * month.early > most_pct * month.exposed:
        share = per_cent(100 * month.early / month.exposed, most_pct)
        yield f"{whole} ({share} left early in one month, as if accounts were cut off or sold)"


def _loans(opening: Dump, closing: Dump, kept: Places, absent: NDArray[np.bool_], behind: Paise) -> tuple[Month, Paise]:
    """A performing loan that stands below its schedule, or has gone, was prepaid by the difference.

    It first makes up the instalments that it is `behind` by. What it is still behind by is returned too.
    """
    standard = np.concatenate([among(part, "asset_class", "", "standard") for part in opening.parts]) & ~absent
    amount = opening.amounts() * standard
    due = np.concatenate([_principal_due(part, opening.day, closing.day) for part in opening.parts]) * standard
    ahead = (amount - due - np.where(kept < 0, 0, closing.amounts()[kept])) * standard
    # A loan falls behind by no more than was due. Any further rise was lent anew.
    return _month(opening, closing, amount, due, np.maximum(ahead - behind, 0)), np.clip(
        behind - ahead, 0, behind + due
    )


def _principal_due(batch: Batch, start: date, end: date) -> Paise:
    amount, due, first = _not_overdue(batch), np.zeros(len(batch), np.int64), dates(batch, "first_instalment_date")
    maturity, instalment = dates(batch, "maturity_date"), money(batch, "instalment").astype(np.float64)
    far = add_months(one(day_number(end)), np.array([_OPEN_ENDED_MONTHS]))[0]
    maturity = np.where(maturity == NO_DATE, far, maturity).astype(np.int32)
    coupon, waiting = np.nan_to_num(numbers(batch, "coupon")), (first != NO_DATE) & (first > day_number(start))
    for kind, frequency, stated, at in _alike(batch, instalment > 0, amount > 0):
        cycle = Cycle(principal_from=places(first[at] * waiting[at]) // MONTH if waiting[at].any() else None)
        given = instalment[at] if stated else None
        loans = kind(amount[at], maturity[at], day_number(start), coupon[at], frequency, given, cycle)
        due[at] = loans.principal_by(day_number(end))
    return due


def _alike(
    batch: Batch, stated: NDArray[np.bool_], owing: NDArray[np.bool_]
) -> Iterator[tuple[type[Bullet], int, bool, NDArray[np.intp]]]:
    live, frequencies = owing & among(batch, "asset_class", "", "standard"), numbers(batch, "frequency")
    frequencies = np.nan_to_num(frequencies, nan=12)
    for (name, kind), frequency, given in product(_KINDS.items(), _FREQUENCIES, (True, False)):
        of_kind = among(batch, "repayment", name, *[""] * (kind is Annuity))
        if len(at := np.flatnonzero(live & of_kind & (frequencies == frequency) & (stated == given))):
            yield kind, frequency, given, at


def _deposits(opening: Dump, closing: Dump, kept: Places, absent: NDArray[np.bool_]) -> Month:
    """A matured deposit that is still there with its old date is unclaimed, and not renewed."""
    amount, later = opening.amounts() * ~absent, closing.amounts()
    matured = opening.maturities() <= day_number(closing.day)
    running = closing.maturities() > day_number(closing.day)
    prolonged = closing.maturities()[kept] > opening.maturities()
    stays = np.where((kept >= 0) & (prolonged | ~matured), later[kept], 0)
    replaced = _places(pa.concat_arrays([_renewals(part) for part in closing.parts]), opening.ids)
    is_new = (replaced >= 0) & running & (_places(closing.ids, opening.ids) < 0)
    np.add.at(stays, replaced[is_new], later[is_new])
    stays = np.minimum(stays, amount)
    # One that had matured by the first dump was counted in its own month.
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


def _renewals(batch: Batch) -> pa.Array:
    labels = batch.labels.get("renewal_of")
    old = arrays.take(name_keys(arrays.texts(labels.names)), labels.codes) if labels else pa.nulls(len(batch))
    return old.cast(pa.large_string())


def _not_overdue(batch: Batch) -> Paise:
    return np.maximum(batch.money["amount"] - np.maximum(money(batch, "overdue_amount"), 0), 0)


def _places(ids: pa.Array, within: pa.Array) -> Places:
    """Where each id first stands among others, or -1."""
    return np.asarray(pc.index_in(ids, value_set=within).fill_null(-1), np.int64)
