"""The engine's few treatments. Each cuts a group's amounts into pieces that add up to them exactly."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import holds
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.balance_tenure import require_an_end
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.calendar import Days, day_number, from_day_number
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.dates import earliest_stop, next_reset
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.group import Group, Mask, Rows
from almcheck.ladder.interest_cycle import accrued_between_payments
from almcheck.ladder.readings import MOVED, MOVED_TO
from almcheck.ladder.schedules import AtMaturity, Bullet, Paise, Reals, Repayment, rounded
from almcheck.ladder.valuation import less_provision, worth
from almcheck.model.tenor import after
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.rules import Deferral, Leg, OverdueBand, Rule, Schedule, Slot
from almcheck.rulebook.vocabulary import FUTURE, PAST


@dataclass(slots=True)
class Piece:
    """`pick` are the rows of the group that `amounts` belong to; None means all of them."""

    bucket: int
    amounts: Paise
    pick: Rows | None = None
    interest: bool = False
    overdue: bool = False
    # A derivative's leg has its own side. `ends` is when each row of the group matures or reprices, where it is dated.
    side: Side | None = None
    ends: Days | None = None


def pieces(group: Group, rule: Rule, slot: Slot, ladder: Ladder) -> Iterator[Piece]:
    if not holds(ladder.when, group.facts):
        return
    found = _treated(group, rule, slot, ladder)
    if slot.schedule and slot.schedule.not_before:
        found = _held_back(found, group.date(slot.schedule.not_before), ladder)
    if rule.value.less_provision or rule.value.below_market:
        found = _valued(group, rule, found, ladder)
    if (move := MOVED.format(ladder.form.id)) in group.facts:
        found = _moved(found, group.date(MOVED_TO), group.facts.word(move), ladder)
    for piece in found:
        piece.bucket = min(piece.bucket, ladder.index(rule.latest)) if rule.latest else piece.bucket
        yield piece


def _held_back(found: Iterator[Piece], until: Days, ladder: Ladder) -> Iterator[Piece]:
    """Each row's amounts wait for its own day, if it has one."""
    earliest = ladder.find(until) * (until != NO_DATE)
    for piece in found:
        rows = np.arange(len(until)) if piece.pick is None else piece.pick
        for part in _scattered(np.maximum(earliest[rows], np.int8(piece.bucket)), piece.amounts):
            pick = piece.pick if part.pick is None else rows[part.pick]
            yield replace(piece, bucket=part.bucket, amounts=part.amounts, pick=pick)


def moved_buckets(bucket: int, named: NDArray[np.int8], move: str) -> NDArray[np.int8]:
    """Where each row's amount in a bucket goes, if it is moved by a day that lies in the bucket `named`."""
    if move == "on":
        return named
    return np.maximum(named, np.int8(bucket)) if move == "not_before" else np.minimum(named, np.int8(bucket))


def _moved(found: Iterator[Piece], days: Days, move: str, ladder: Ladder) -> Iterator[Piece]:
    """For another reading of the rows. Interest that would come after the principal is dropped."""
    named = ladder.find(days)
    for piece in found:
        rows = np.arange(len(days)) if piece.pick is None else piece.pick
        buckets = np.where(days[rows] == NO_DATE, np.int8(piece.bucket), moved_buckets(piece.bucket, named[rows], move))
        amounts = piece.amounts * (buckets >= piece.bucket) if piece.interest else piece.amounts
        for part in _scattered(buckets, amounts):
            pick = piece.pick if part.pick is None else rows[part.pick]
            yield replace(piece, bucket=part.bucket, amounts=part.amounts, pick=pick)


def _valued(group: Group, rule: Rule, found: Iterator[Piece], ladder: Ladder) -> Iterator[Piece]:
    """Principal is scaled on its running total, so that a row's pieces add up to its worth exactly."""
    value, placed, counted = worth(group, rule), np.zeros_like(group.net), np.zeros_like(group.net)
    share = value / np.where(group.net, group.net, 1)
    for piece in found:
        if not piece.interest:
            at = slice(None) if piece.pick is None else piece.pick
            placed[at] += piece.amounts
            scaled = np.where(share[at] == 1, placed[at], rounded(placed[at] * share[at]))
            running = np.where(placed[at] == group.net[at], value[at], scaled)
            piece.amounts, counted[at] = running - counted[at], running
        yield piece
    if rule.value.below_market and placed.any():
        yield Piece(ladder.index(rule.value.below_market), less_provision(group, rule) - value)


def _treated(group: Group, rule: Rule, slot: Slot, ladder: Ladder) -> Iterator[Piece]:
    if slot.refuse:
        group.require(False, slot.refuse.column, slot.refuse.problem, slot.refuse.remedy)
    elif slot.bucket:
        yield from _overdue_part(group, ladder) if in_arrears(group, ladder) else ()
        yield Piece(ladder.index(slot.bucket), _not_in_arrears(group, ladder))
    elif slot.split:
        yield from _overdue_part(group, ladder) if in_arrears(group, ladder) else ()
        yield from _split(_not_in_arrears(group, ladder), slot.split, ladder)
    elif slot.schedule:
        yield from _scheduled(group, rule, slot.schedule, ladder)
    elif slot.legs:
        yield from _legs(group, rule, slot.legs, slot.scale_by, ladder)


def _split(amounts: Paise, split: dict[str, Decimal], ladder: Ladder) -> Iterator[Piece]:
    share, before = Fraction(0), np.zeros_like(amounts)
    for bucket, percent in sorted((ladder.index(name), percent) for name, percent in split.items()):
        share += Fraction(percent) / 100
        # In whole numbers, so that nothing is lost from an amount too large for a float; halves round up.
        near = share.limit_denominator(10**9)
        whole, rest = np.divmod(amounts, near.denominator)
        running = whole * near.numerator + (2 * rest * near.numerator + near.denominator) // (2 * near.denominator)
        yield Piece(bucket, running - before)
        before = running


def _scattered(buckets: NDArray[np.int8], amounts: Paise) -> Iterator[Piece]:
    first, last = int(buckets.min()), int(buckets.max())
    if first == last:
        yield Piece(first, amounts)
        return
    for bucket in range(first, last + 1):
        if len(pick := np.flatnonzero(buckets == bucket)):
            yield Piece(bucket, amounts.take(pick), pick)


def _by_differences(running: Callable[[int], Paise], ladder: Ladder, ends: int, first: int = 0) -> Iterator[Piece]:
    """A bucket is the difference of two running totals. Nothing is left to place after the day `ends`."""
    before = None
    for bucket, edge in list(enumerate([*ladder.edges, NO_DATE]))[first:]:
        total = running(edge)
        yield Piece(bucket, total if before is None else total - before)
        if edge >= ends:
            return
        before = total


def _scheduled(group: Group, rule: Rule, schedule: Schedule, ladder: Ladder) -> Iterator[Piece]:
    if "maturity_date" not in group.facts:
        yield from _undated(group, schedule, ladder)
        return
    if schedule.defer:
        yield from _deferred(group, group.schedule(rule), schedule.defer, ladder)
        return
    if ladder.ignores_options and "option_date" in group.facts:
        schedule = schedule.model_copy(update={"until": [stop for stop in schedule.until if stop != "option_date"]})
    maturity, stop = group.date("maturity_date"), earliest_stop(group, schedule)
    if schedule.overdue and group.performing and group.facts["maturity_date"] == PAST:
        yield from _overdue(
            group, group.amount, np.fmax(group.context.as_of - maturity, group.number("overdue_days")), ladder
        )
        return
    partly_overdue = in_arrears(group, ladder) or (
        schedule.overdue and group.performing and "overdue_amount" in group.facts
    )
    if partly_overdue:
        yield from _overdue_part(group, ladder)
    ends = maturity if stop is None else np.minimum(maturity, stop)
    loan = partial(group.schedule, rule, less_overdue=partly_overdue, prepaid=ladder.with_prepayment)
    if group.amortises:
        found = _instalments(group, loan(), stop, int(ends.max()), ladder)
    else:
        found = _scattered(
            ladder.find(ends), group.net - group.money("overdue_amount") if partly_overdue else group.net
        )
    for piece in found:
        piece.ends = ends
        yield piece
    if projects_interest(group, schedule, ladder):
        by_option = ladder.form.id == LIQUIDITY and "option_date" in schedule.until
        put = stop == group.date("option_date") if by_option and stop is not None else None
        yield from _interest(loan(), stop, put, group.context.as_of, ladder)


def in_arrears(group: Group, ladder: Ladder) -> bool:
    """Whether the lender itself is behind on part of these rows, which is then payable at once."""
    return ladder.form.id == LIQUIDITY and group.head.side == "liability" and "overdue_amount" in group.facts


def _not_in_arrears(group: Group, ladder: Ladder) -> Paise:
    return group.net - group.money("overdue_amount") if in_arrears(group, ladder) else group.net


def projects_interest(group: Group, schedule: Schedule, ladder: Ladder) -> bool:
    wanted = ladder.form.id != LIQUIDITY or ladder.contractual or group.context.policy.project_interest
    # A deposit that has matured and is not yet paid still owes its interest.
    to_come = group.facts["maturity_date"] != PAST or (group.states_interest and group.head.side == "liability")
    return (bool(schedule.interest) or ladder.with_interest) and wanted and group.performing and to_come


def _instalments(group: Group, loan: Repayment, stop: Days | None, ends: int, ladder: Ladder) -> Iterator[Piece]:
    def repaid(edge: int) -> Paise:
        if edge >= ends:
            return group.to_net(loan.amount)
        paid = loan.principal_by(edge)
        return group.to_net(paid if stop is None else np.where(stop <= edge, loan.amount, paid))

    return _by_differences(repaid, ladder, ends)


def _interest(loan: Repayment, stop: Days | None, put: Mask | None, as_of: int, ladder: Ladder) -> Iterator[Piece]:
    """`put` are the rows whose stop is an option, at which the interest that has accrued is paid with the balance."""
    ends = loan.maturity if stop is None else np.minimum(loan.maturity, stop)
    if isinstance(loan, AtMaturity):
        found = _scattered(ladder.find(ends), rounded(loan.accrued(ends)))
    elif stop is None:
        found = _by_differences(loan.interest_by, ladder, loan.ends)
    else:
        # Dated principal may be repaid before its last interest is due.
        ends = np.minimum(stop, loan.ends)
        in_all = loan.interest_by(np.maximum(ends, as_of))
        if put is not None and (put := put & (stop < loan.ends)).any():
            in_all = in_all + rounded(_accrued(loan, np.maximum(ends, as_of)) * put)
        found = _by_differences(
            lambda edge: np.where(ends <= edge, in_all, loan.interest_by(edge)), ladder, int(ends.max())
        )
    for piece in found:
        piece.interest = True
        yield piece


def _accrued(loan: Repayment, day: Days) -> Reals:
    if isinstance(loan, DatedFlows):
        return loan.accrued(day)
    return accrued_between_payments(loan, day) if isinstance(loan, Bullet | ByDays) else np.zeros(len(day))


def _undated(group: Group, schedule: Schedule, ladder: Ladder) -> Iterator[Piece]:
    require_an_end(group)
    problem = f"is blank, and {group.head.id} cannot be slotted without it"
    remedy = "Give the date, instalments_left, or start_date with term_months."
    group.require(schedule.undated is not None and not group.amortises, "maturity_date", problem, remedy)
    stop = earliest_stop(group, schedule)
    stop = group.date("maturity_date") if stop is None else stop
    dated = stop != NO_DATE
    buckets = ladder.find(stop)
    if schedule.undated == "until":
        group.require(dated, "maturity_date", problem, remedy)
    else:
        buckets[~dated] = ladder.index(schedule.undated or "")
    yield from _overdue_part(group, ladder) if in_arrears(group, ladder) else ()
    for piece in _scattered(buckets, _not_in_arrears(group, ladder)):
        piece.ends = stop
        yield piece


def _deferred(group: Group, loan: Repayment, deferral: Deferral, ladder: Ladder) -> Iterator[Piece]:
    horizon = day_number(after(ladder.as_of, deferral.within))

    def repaid(edge: int) -> Paise:
        if edge == NO_DATE:
            return group.net
        due = day_number(after(from_day_number(edge), deferral.within, back=True))
        return group.to_net(loan.principal_by(max(due, horizon)))

    return _by_differences(repaid, ladder, NO_DATE, ladder.index(deferral.to))


def _overdue_part(group: Group, ladder: Ladder) -> Iterator[Piece]:
    overdue = group.money("overdue_amount")
    problem, remedy = "is negative or more than the amount", "Give only the part of the amount that is past due."
    group.require((overdue > 0) & (overdue <= group.amount), "overdue_amount", problem, remedy)
    if in_arrears(group, ladder):
        yield Piece(0, overdue)
        return
    problem, remedy = "is blank beside an overdue_amount", "Give the days past due, which decide its bucket."
    group.require(~np.isnan(group.number("overdue_days")), "overdue_days", problem, remedy)
    yield from _overdue(group, overdue, group.number("overdue_days"), ladder)


def _overdue(group: Group, amounts: Paise, days: NDArray[np.float64], ladder: Ladder) -> Iterator[Piece]:
    assert group.context.rulebook.overdue is not None
    bands = group.context.rulebook.overdue.bands
    band = np.searchsorted([_oldest(band, ladder) for band in bands[:-1]], days)
    for piece in _scattered(np.array([ladder.index(band.bucket) for band in bands], np.int8)[band], amounts):
        piece.overdue = True
        yield piece


def _oldest(band: OverdueBand, ladder: Ladder) -> int:
    """The most days past due that a band takes."""
    if band.under:
        return (ladder.as_of - after(ladder.as_of, band.under, back=True)).days - 1
    return band.up_to_days or 0


def _legs(group: Group, rule: Rule, legs: list[Leg], scale_by: str | None, ladder: Ladder) -> Iterator[Piece]:
    notional = group.amount
    if scale_by:
        factor = group.number(scale_by)
        group.require(
            np.abs(factor) <= 1, scale_by, "is blank or not between -1 and 1", "Give it as a fraction, such as 0.45."
        )
        notional = rounded(notional * factor)
    maturity = group.date("maturity_date")
    group.require(
        maturity != NO_DATE, "maturity_date", f"is blank for {group.head.id}", "Give the date on which it ends."
    )
    for leg in legs:
        days = next_reset(group) if leg.at == "reset_date" else group.date(leg.at)
        if leg.at == "start_date":
            problem, remedy = "is blank or after maturity_date", "Give the date on which the underlying starts."
            group.require(days <= maturity, leg.at, problem, remedy)
        ends = np.minimum(days, maturity)
        other: Side = "liability" if leg.side == "asset" else "asset"
        for side, amounts in (
            ((leg.side, np.maximum(notional, 0)), (other, np.maximum(-notional, 0)))
            if scale_by
            else [(leg.side, notional)]
        ):
            for piece in _scattered(ladder.find(ends), amounts) if amounts.any() else ():
                piece.side, piece.ends = side, ends
                yield piece
            if ladder.with_interest and leg.at == "maturity_date" and group.facts[leg.at] == FUTURE and amounts.any():
                starts_later = any(first.at == "start_date" for first in legs)
                for piece in _coupons(group, rule, amounts, ladder, starts_later=starts_later):
                    piece.side, piece.interest = side, True
                    yield piece


def _coupons(group: Group, rule: Rule, notional: Paise, ladder: Ladder, *, starts_later: bool) -> Iterator[Piece]:
    """Those of a derivative's fixed leg. Where the underlying `starts_later`, they run only from its start_date."""
    as_of, maturity, coupon = group.context.as_of, group.date("maturity_date"), group.coupon(rule)
    start = np.maximum(group.date("start_date"), as_of) if starts_later else as_of
    if not group.interest_frequency:
        return _by_differences(AtMaturity(notional, maturity, start, coupon).interest_by, ladder, int(maturity.max()))
    bond = Bullet(notional, maturity, as_of, coupon, group.interest_frequency)
    if isinstance(start, int):
        return _by_differences(bond.interest_by, ladder, bond.ends)
    paid_by_start = bond.interest_by(start)
    before_start = paid_by_start + rounded(accrued_between_payments(bond, start) * (start < maturity))

    def paid(edge: int) -> Paise:
        has_begun = (start <= edge) & (bond.interest_by(edge) != paid_by_start)
        return np.where(has_begun, bond.interest_by(edge) - before_start, 0)

    return _by_differences(paid, ladder, bond.ends)
