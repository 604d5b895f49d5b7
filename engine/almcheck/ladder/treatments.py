"""The few ways in which a rule can place a group's amounts. Each cuts them into pieces that add up to them exactly.

A rule's slot names one: a single bucket, a split by per cent, the contract's schedule, or the legs of a derivative.
A loan of Rs 100 that repays Rs 10 in the first month and Rs 90 in the second gives two pieces. `slotting` calls
`pieces` for each group in each statement.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.calendar import Days, day_number, from_day_number
from almcheck.classify.facts import holds
from almcheck.intake.batch import NO_DATE
from almcheck.ladder.balance_tenure import require_an_end
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.dated_flows import DatedFlows
from almcheck.ladder.day_counts import ByDays
from almcheck.ladder.day_sums import DAYS_KEPT
from almcheck.ladder.dues import Due, Dues, Span, in_proportion, moved, on_one_day, on_their_days
from almcheck.ladder.group import Group, Mask, Rows
from almcheck.ladder.interest_cycle import accrued_between_payments
from almcheck.ladder.other_readings import MOVED, MOVED_TO, Move
from almcheck.ladder.schedules import AtMaturity, Bullet, Paise, Reals, Repayment, rounded
from almcheck.ladder.steps import Stepper
from almcheck.ladder.stop_dates import earliest_stop, next_reset
from almcheck.ladder.valuation import less_provision, worth
from almcheck.model.messages import Message, RulebookWords, column_setting
from almcheck.model.tenor import after
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.rules import Deferral, Leg, OverdueBand, Rule, Schedule, Slot
from almcheck.rulebook.vocabulary import FUTURE, PAST


@dataclass(slots=True)
class Piece:
    """What some rows put in one bucket. `pick` are the rows of the group that `amounts` belong to, or None for all."""

    bucket: int
    amounts: Paise
    pick: Rows | None = None
    interest: bool = False
    overdue: bool = False
    # A derivative's leg has its own side. `ends` is when each row of the group matures or reprices, where it is dated.
    side: Side | None = None
    ends: Days | None = None
    # The days on which the amounts fall due. None if they have only a bucket.
    dues: Dues | None = None


def pieces(group: Group, rule: Rule, slot: Slot, ladder: Ladder) -> Iterator[Piece]:
    if not holds(ladder.when, group.facts):
        return
    placed = _treated(group, rule, slot, ladder)
    if slot.schedule and slot.schedule.not_before:
        placed = _held_back(placed, group.date(slot.schedule.not_before), ladder)
    if rule.value.less_provision or rule.value.below_market:
        placed = _valued(group, rule, placed, ladder)
    if (move := MOVED.format(ladder.form.id)) in group.facts:
        placed = _moved(placed, group.date(MOVED_TO), cast(Move, group.facts.word(move)), ladder)
    for piece in placed:
        if rule.latest and piece.bucket > ladder.index(rule.latest):
            piece.bucket = ladder.index(rule.latest)
            piece.dues = None
        yield piece


def _held_back(placed: Iterator[Piece], until: Days, ladder: Ladder) -> Iterator[Piece]:
    """Each row's amounts wait for its own day, if it has one."""
    earliest = ladder.find(until) * (until != NO_DATE)
    for piece in placed:
        rows = np.arange(len(until)) if piece.pick is None else piece.pick
        buckets = np.maximum(earliest[rows], np.int8(piece.bucket))
        # An amount that has only a bucket comes when its wait ends, unless it is overdue and in that bucket anyway.
        waits = (earliest[rows] > piece.bucket) if piece.overdue else (earliest[rows] >= piece.bucket)
        yield from _in_other_buckets(piece, buckets, "not_before", until, waits & (until[rows] > ladder.as_of_day))


def _in_other_buckets(
    piece: Piece, buckets: NDArray[np.int8], move: Move, named: Days, takes_the_day: Mask, kept: Mask | None = None
) -> Iterator[Piece]:
    """Divides a piece whose rows are moved by their `named` days. Those that are not `kept` lose their amounts.

    `takes_the_day` are the rows whose amounts, if they had no date, now fall due on the named day.
    """
    dues = piece.dues or on_one_day(NO_DATE, piece.amounts)
    named = named if piece.pick is None else named.take(piece.pick)
    for part in _scattered(buckets, piece.amounts if kept is None else piece.amounts * kept):
        pick = piece.pick
        if part.pick is not None:
            pick = part.pick if pick is None else pick[part.pick]
        moved_dues = moved(dues, part.pick, move, named, takes_the_day, kept)
        yield replace(piece, bucket=part.bucket, amounts=part.amounts, pick=pick, dues=moved_dues)


def moved_buckets(bucket: int, named: NDArray[np.int8], move: str) -> NDArray[np.int8]:
    """Where each row's amount in a bucket goes, if it is moved by a day that lies in the bucket `named`."""
    if move == "on":
        return named
    return np.maximum(named, np.int8(bucket)) if move == "not_before" else np.minimum(named, np.int8(bucket))


def _moved(placed: Iterator[Piece], days: Days, move: Move, ladder: Ladder) -> Iterator[Piece]:
    """For another reading of the rows. Interest that would come after the principal is dropped."""
    named = ladder.find(days)
    for piece in placed:
        rows = np.arange(len(days)) if piece.pick is None else piece.pick
        buckets = np.where(days[rows] == NO_DATE, np.int8(piece.bucket), moved_buckets(piece.bucket, named[rows], move))
        kept = buckets >= piece.bucket if piece.interest else None
        yield from _in_other_buckets(piece, buckets, move, days, (buckets != piece.bucket) | (move == "on"), kept)


def _valued(group: Group, rule: Rule, placed: Iterator[Piece], ladder: Ladder) -> Iterator[Piece]:
    """Scales each row's principal to its worth. The running total is scaled, so that the pieces add up exactly."""
    value = worth(group, rule)
    share = value / np.where(group.net, group.net, 1)
    book_so_far = np.zeros_like(group.net)
    value_so_far = np.zeros_like(group.net)
    for piece in placed:
        if not piece.interest:
            at = slice(None) if piece.pick is None else piece.pick
            book_so_far[at] += piece.amounts
            scaled = np.where(share[at] == 1, book_so_far[at], rounded(book_so_far[at] * share[at]))
            running = np.where(book_so_far[at] == group.net[at], value[at], scaled)
            piece.amounts = running - value_so_far[at]
            value_so_far[at] = running
            piece.dues = piece.dues and in_proportion(piece.dues, share[at], piece.amounts)
        yield piece
    if rule.value.below_market and book_so_far.any():
        yield Piece(ladder.index(rule.value.below_market), less_provision(group, rule) - value)


def _treated(group: Group, rule: Rule, slot: Slot, ladder: Ladder) -> Iterator[Piece]:
    if slot.refuse:
        group.refuse(slot.refuse.column, RulebookWords(slot.refuse.problem), RulebookWords(slot.refuse.remedy))
    if slot.bucket:
        yield from _own_arrears(group, ladder)
        piece = Piece(ladder.index(slot.bucket), _not_in_arrears(group, ladder))
        yield _already_due(piece, ladder) if group.facts["maturity_date"] == PAST else piece
    elif slot.split:
        yield from _own_arrears(group, ladder)
        yield from _split(_not_in_arrears(group, ladder), slot.split, ladder)
    elif slot.schedule:
        yield from _scheduled(group, rule, slot.schedule, ladder)
    elif slot.legs:
        yield from _legs(group, rule, slot.legs, slot.scale_by, ladder)


def _split(amounts: Paise, split: dict[str, Decimal], ladder: Ladder) -> Iterator[Piece]:
    share = Fraction(0)
    before = np.zeros_like(amounts)
    for bucket, percent in sorted((ladder.index(name), percent) for name, percent in split.items()):
        share += Fraction(percent) / 100
        # In whole numbers, so that nothing is lost from an amount too large for a float; halves round up.
        near = share.limit_denominator(10**9)
        whole, rest = np.divmod(amounts, near.denominator)
        running = whole * near.numerator + (2 * rest * near.numerator + near.denominator) // (2 * near.denominator)
        yield Piece(bucket, running - before)
        before = running


def _scattered(buckets: NDArray[np.int8], amounts: Paise) -> Iterator[Piece]:
    """Each row's amount goes whole to the row's own bucket."""
    first = int(buckets.min())
    last = int(buckets.max())
    if first == last:
        yield Piece(first, amounts)
        return
    for bucket in range(first, last + 1):
        if len(pick := np.flatnonzero(buckets == bucket)):
            yield Piece(bucket, amounts.take(pick), pick)


def _on_their_days(
    days: Days, amounts: Paise, ladder: Ladder, buckets: NDArray[np.int8] | None = None
) -> Iterator[Piece]:
    """Each row's amount falls due whole on the row's own day. `buckets` is for rows of which some have no day."""
    for piece in _scattered(ladder.find(days) if buckets is None else buckets, amounts):
        piece.dues = on_their_days(days, piece.pick, piece.amounts)
        yield piece


def _already_due(piece: Piece, ladder: Ladder) -> Piece:
    """In the first bucket it is due at once. In a later one it is there by a rule, and has no day."""
    if not piece.bucket:
        piece.dues = on_one_day(ladder.as_of_day, piece.amounts)
    return piece


def _by_differences(
    running: Callable[[int], Paise],
    ladder: Ladder,
    ends: int,
    first: int = 0,
    dues: Callable[[Span], Iterable[Due]] | None = None,
) -> Iterator[Piece]:
    """A bucket is the difference of two running totals. Nothing is left to place after the day `ends`."""
    before = None
    for bucket, edge in list(enumerate([*ladder.edges, NO_DATE]))[first:]:
        total = running(edge)
        piece = Piece(bucket, total if before is None else total - before)
        if dues:
            after = ladder.edges[bucket - 1] if bucket else ladder.as_of_day
            piece.dues = partial(dues, Span(after, edge, 0 if before is None else before, total))
        yield piece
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
    maturity = group.date("maturity_date")
    stop = earliest_stop(group, schedule)
    ages_arrears = schedule.overdue and group.performing
    if ages_arrears and group.facts["maturity_date"] == PAST:
        days_overdue = np.fmax(group.context.as_of - maturity, group.number("overdue_days"))
        yield from _overdue(group, group.amount, days_overdue, ladder)
        return
    partly_overdue = in_arrears(group, ladder) or (ages_arrears and "overdue_amount" in group.facts)
    if partly_overdue:
        yield from _overdue_part(group, ladder)
    ends = maturity if stop is None else np.minimum(maturity, stop)
    loan = partial(group.schedule, rule, less_overdue=partly_overdue, prepaid=ladder.with_prepayment)
    stepper = Stepper(group, loan, stop)
    if group.amortises:
        principal = _instalments(group, loan(), stepper, int(ends.max()), ladder)
    else:
        not_yet_due = group.net - group.money("overdue_amount") if partly_overdue else group.net
        principal = _on_their_days(ends, not_yet_due, ladder)
    for piece in principal:
        piece.ends = ends
        yield piece
    if projects_interest(group, schedule, ladder):
        by_option = ladder.form.id == LIQUIDITY and "option_date" in schedule.until
        put = stop == group.date("option_date") if by_option and stop is not None else None
        yield from _interest(loan(), stepper, put, group.context.as_of, ladder)


def in_arrears(group: Group, ladder: Ladder) -> bool:
    """Whether the lender itself is behind on part of these rows, which is then payable at once."""
    return ladder.form.id == LIQUIDITY and group.head.side == "liability" and "overdue_amount" in group.facts


def _own_arrears(group: Group, ladder: Ladder) -> Iterator[Piece]:
    if in_arrears(group, ladder):
        yield from _overdue_part(group, ladder)


def _not_in_arrears(group: Group, ladder: Ladder) -> Paise:
    return group.net - group.money("overdue_amount") if in_arrears(group, ladder) else group.net


def projects_interest(group: Group, schedule: Schedule, ladder: Ladder) -> bool:
    wanted = ladder.form.id != LIQUIDITY or ladder.contractual or group.context.policy.project_interest
    # A deposit that has matured and is not yet paid still owes its interest.
    to_come = group.facts["maturity_date"] != PAST or (group.states_interest and group.head.side == "liability")
    return (bool(schedule.interest) or ladder.with_interest) and wanted and group.performing and to_come


def _instalments(group: Group, loan: Repayment, stepper: Stepper, ends: int, ladder: Ladder) -> Iterator[Piece]:
    stop = stepper.stop

    def repaid(edge: int) -> Paise:
        if edge >= ends:
            return group.to_net(loan.amount)
        paid = loan.principal_by(edge)
        return group.to_net(paid if stop is None else np.where(stop <= edge, loan.amount, paid))

    return _by_differences(repaid, ladder, ends, dues=stepper.principal)


def _interest(loan: Repayment, stepper: Stepper, put: Mask | None, as_of: int, ladder: Ladder) -> Iterator[Piece]:
    """`put` are the rows whose stop is an option, at which the interest that has accrued is paid with the balance."""
    stop = stepper.stop
    ends = loan.maturity if stop is None else np.minimum(loan.maturity, stop)
    if isinstance(loan, AtMaturity):
        interest = _on_their_days(ends, rounded(loan.accrued(ends)), ladder)
    elif stop is None:
        interest = _by_differences(loan.interest_by, ladder, loan.ends, dues=stepper.interest)
    else:
        # Dated principal may be repaid before its last interest is due.
        ends = np.minimum(stop, loan.ends)
        in_all = loan.interest_by(np.maximum(ends, as_of))
        put_early = None if put is None else put & (stop < loan.ends)
        if put_early is not None and put_early.any():
            in_all = in_all + rounded(_accrued(loan, np.maximum(ends, as_of)) * put_early)
        interest = _by_differences(
            lambda edge: np.where(ends <= edge, in_all, loan.interest_by(edge)),
            ladder,
            int(ends.max()),
            dues=stepper.interest,
        )
    for piece in interest:
        piece.interest = True
        yield piece


def _accrued(loan: Repayment, day: Days) -> Reals:
    if isinstance(loan, DatedFlows):
        return loan.accrued(day)
    return accrued_between_payments(loan, day) if isinstance(loan, Bullet | ByDays) else np.zeros(len(day))


def _undated(group: Group, schedule: Schedule, ladder: Ladder) -> Iterator[Piece]:
    """Rows with no maturity go to their earliest stop, or else to the bucket that the rule names for them."""
    require_an_end(group)
    if schedule.undated is None or group.amortises:
        group.refuse("maturity_date", *_maturity_is_needed(group))
    stop = earliest_stop(group, schedule)
    if stop is None:
        stop = group.date("maturity_date")
    has_a_stop = stop != NO_DATE
    buckets = ladder.find(stop)
    if schedule.undated != "until":
        buckets[~has_a_stop] = ladder.index(schedule.undated)
    elif not has_a_stop.all():
        group.require(has_a_stop, "maturity_date", *_maturity_is_needed(group))
    yield from _own_arrears(group, ladder)
    for piece in _on_their_days(stop, _not_in_arrears(group, ladder), ladder, buckets):
        piece.ends = stop
        yield piece


def _maturity_is_needed(group: Group) -> tuple[Message, Message]:
    problem = Message("is blank, and {head} cannot be slotted without it", head=group.head.id)
    remedy = Message(
        "Give the date, {instalments_left}, or {start_date} with {term_months}.",
        instalments_left=column_setting("instalments_left"),
        start_date=column_setting("start_date"),
        term_months=column_setting("term_months"),
    )
    return problem, remedy


def _deferred(group: Group, loan: Repayment, deferral: Deferral, ladder: Ladder) -> Iterator[Piece]:
    """What is due within the deferral's period goes to the bucket that it names. The rest is put off by that period."""
    horizon = day_number(after(ladder.as_of, deferral.within))

    def first_due(day: int) -> int:
        """What is put off to a day was first due on this one."""
        return max(day_number(after(from_day_number(day), deferral.within, back=True)), horizon)

    def repaid(edge: int) -> Paise:
        return group.net if edge == NO_DATE else group.to_net(loan.principal_by(first_due(edge)))

    def put_off(span: Span) -> Iterator[Due]:
        """What the deferral itself puts in the bucket has no day. What it puts off has."""
        start, edge, before, total = span
        paid = repaid(start)
        yield Due(np.full(len(group), NO_DATE, np.int32), paid - before)
        last_kept = min(edge, ladder.as_of_day + DAYS_KEPT)
        for day in range(start + 1, last_kept + 1):
            if first_due(day) > first_due(day - 1):
                before = paid
                paid = group.to_net(loan.principal(first_due(day))[0])
                yield Due(np.full(len(group), day, np.int32), paid - before)
        yield Due(np.full(len(group), min(edge, NO_DATE - 1), np.int32), total - paid)

    return _by_differences(repaid, ladder, NO_DATE, ladder.index(deferral.to), put_off)


def _overdue_part(group: Group, ladder: Ladder) -> Iterator[Piece]:
    overdue = group.money("overdue_amount")
    problem = Message("is negative or more than the amount")
    remedy = Message("Give only the part of the amount that is past due.")
    group.require((overdue > 0) & (overdue <= group.amount), "overdue_amount", problem, remedy)
    if in_arrears(group, ladder):
        yield _already_due(Piece(0, overdue), ladder)
        return
    problem = Message("is blank beside an {overdue_amount}", overdue_amount=column_setting("overdue_amount"))
    remedy = Message("Give the days past due, which decide its bucket.")
    group.require(~np.isnan(group.number("overdue_days")), "overdue_days", problem, remedy)
    yield from _overdue(group, overdue, group.number("overdue_days"), ladder)


def _overdue(group: Group, amounts: Paise, days: NDArray[np.float64], ladder: Ladder) -> Iterator[Piece]:
    assert group.context.rulebook.overdue is not None
    bands = group.context.rulebook.overdue.bands
    band_of_row = np.searchsorted([_oldest(band, ladder) for band in bands[:-1]], days)
    bucket_of_band = np.array([ladder.index(band.bucket) for band in bands], np.int8)
    for piece in _scattered(bucket_of_band[band_of_row], amounts):
        piece.overdue = True
        yield _already_due(piece, ladder)


def _oldest(band: OverdueBand, ladder: Ladder) -> int:
    """The most days past due that a band takes."""
    if band.under:
        return (ladder.as_of - after(ladder.as_of, band.under, back=True)).days - 1
    return band.up_to_days or 0


def _legs(group: Group, rule: Rule, legs: list[Leg], scale_by: str | None, ladder: Ladder) -> Iterator[Piece]:
    """A derivative puts its whole notional in each leg. An option's is first scaled by a column, its delta."""
    notional = _scaled_notional(group, scale_by) if scale_by else group.amount
    if "maturity_date" not in group.facts:
        problem = Message("is blank for {head}", head=group.head.id)
        group.refuse("maturity_date", problem, Message("Give the date on which it ends."))
    starts_later = any(leg.at == "start_date" for leg in legs)
    for leg in legs:
        ends = _end_of_leg(group, leg)
        amounts_by_side = {leg.side: notional}
        if scale_by:
            # A negative delta puts the leg on the other side.
            other: Side = "liability" if leg.side == "asset" else "asset"
            amounts_by_side = {leg.side: np.maximum(notional, 0), other: np.maximum(-notional, 0)}
        has_coupons = ladder.with_interest and leg.at == "maturity_date" and group.facts[leg.at] == FUTURE
        for side, amounts in amounts_by_side.items():
            if not amounts.any():
                continue
            for piece in _on_their_days(ends, amounts, ladder):
                yield replace(piece, side=side, ends=ends)
            if has_coupons:
                for piece in _coupons(group, rule, amounts, ladder, starts_later=starts_later):
                    yield replace(piece, side=side, interest=True)


def _scaled_notional(group: Group, column: str) -> Paise:
    factor = group.number(column)
    problem = Message("is blank or not between -1 and 1")
    group.require(np.abs(factor) <= 1, column, problem, Message("Give it as a fraction, such as 0.45."))
    return rounded(group.amount * factor)


def _end_of_leg(group: Group, leg: Leg) -> Days:
    maturity = group.date("maturity_date")
    days = next_reset(group) if leg.at == "reset_date" else group.date(leg.at)
    if leg.at == "start_date":
        problem = Message("is blank or after {maturity_date}", maturity_date=column_setting("maturity_date"))
        group.require(days <= maturity, leg.at, problem, Message("Give the date on which the underlying starts."))
    return np.minimum(days, maturity)


def _coupons(group: Group, rule: Rule, notional: Paise, ladder: Ladder, *, starts_later: bool) -> Iterator[Piece]:
    """The coupons of a derivative's fixed leg. If the underlying `starts_later`, they run from its start_date."""
    as_of = group.context.as_of
    maturity = group.date("maturity_date")
    coupon = group.coupon(rule)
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
