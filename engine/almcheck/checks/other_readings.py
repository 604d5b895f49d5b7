"""Withholds the verdict on each limit that another reading of some doubted rows could turn.

Suppose that a loan's instalment and its maturity disagree. The ladder slots it by one of them, and keeps the other
reading aside. Here the limits are tested again under that reading. A limit whose verdict would change is not evaluated
until the rows are corrected, or the doubt is accepted.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.checks.limits import limit_checks
from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.rates import rate_checks
from almcheck.checks.rows import doubt_subject
from almcheck.checks.survival import survival_checks
from almcheck.checks.written_policy import held_for_confirmation
from almcheck.ladder.blank_coupons import NO_COUPON
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OtherReading, ReadingKey, Tally
from almcheck.measures.figures import figures_of
from almcheck.measures.other_readings import in_each_bucket, read_otherwise
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import listed


def limits_at_stake(context: RunContext, tally: Tally, limits: Sequence[Check]) -> dict[str, list[Check]]:
    """By kind of doubt, the limits that it could turn: alone, or together with other doubts.

    `tally` is the book as it was read, before any figures were drawn from it.
    """
    judged = {limit.id: limit for limit in limits if limit.status != "not_evaluated"}
    if not judged:
        return {}
    # By limit: the kinds of doubt that could turn it.
    turned_by: dict[str, set[str]] = defaultdict(set)
    # By limit, and then by kind of doubt and side: the furthest that a reading moves it towards the other verdict.
    moves: dict[str, dict[tuple[str, str], Decimal]] = defaultdict(dict)
    for key, reading in tally.readings.items():
        for retested in _retested(context, tally, key, reading):
            limit = judged.get(retested.id)
            if limit is None:
                continue
            if retested.status != limit.status:
                turned_by[limit.id].add(key.kind)
            elif move := _move_towards_turning(limit, retested):
                furthest = moves[limit.id].get((key.kind, key.side), Decimal(0))
                moves[limit.id][key.kind, key.side] = max(furthest, move)
    # Doubts that cannot turn a limit alone may do so together.
    for limit_id, by_doubt in moves.items():
        if sum(by_doubt.values()) > abs(judged[limit_id].headroom or Decimal(0)):
            turned_by[limit_id].update(kind for kind, _ in by_doubt)
    kinds = sorted(set().union(*turned_by.values()))
    return {kind: [limit for limit in limits if kind in turned_by.get(limit.id, ())] for kind in kinds}


def _retested(context: RunContext, tally: Tally, key: ReadingKey, reading: OtherReading) -> Iterator[Check]:
    """The limits under one other reading. If that reading gives no date, the rows are also tried in every bucket."""
    figures = figures_of(context, read_otherwise(tally, reading))
    if key.kind == NO_COUPON:
        # The other limits must have the same verdicts as in a run without the survival horizon.
        for check in survival_checks(context, figures):
            yield held_for_confirmation(check, context.rulebook, context.policy)
        return
    yield from limit_checks(context, figures)
    if not key.any_bucket_of:
        return
    for moved in in_each_bucket(context, tally, reading, key.any_bucket_of):
        figures = figures_of(context, moved)
        yield from mismatch_checks(context, figures)
        yield from (check for check in rate_checks(context, figures) if check.status != "not_evaluated")


def _move_towards_turning(limit: Check, retested: Check) -> Decimal:
    """The headroom that a pass loses, or that a failure gains. Nil if it moves the other way."""
    if limit.headroom is None or retested.headroom is None:
        return Decimal(0)
    lost = limit.headroom - retested.headroom
    return max(lost if limit.status == "pass" else -lost, Decimal(0))


def withheld(context: RunContext, limits: Sequence[Check], at_stake: dict[str, list[Check]]) -> list[Check]:
    """The limits, without a verdict where a doubt that is not accepted could turn it."""
    kinds_by_limit: dict[str, list[str]] = defaultdict(list)
    for kind, turned in at_stake.items():
        if f"data.{kind}" not in context.settings.accept:
            for limit in turned:
                kinds_by_limit[limit.id].append(kind)
    return [_without_verdict(limit, kinds_by_limit[limit.id]) for limit in limits]


def _without_verdict(limit: Check, kinds: list[str]) -> Check:
    if not kinds:
        return limit
    doubted_rows = [doubt_subject(kind) for kind in kinds]
    values = {"title": limit.title, "rows": listed(doubted_rows)}
    if limit.status == "pass":
        finding = Message("“{title}” would pass as the rows were read, but {rows} could turn that.", **values)
    elif limit.status == "breach":
        finding = Message("“{title}” would be in breach as the rows were read, but {rows} could turn that.", **values)
    else:
        finding = Message("“{title}” would be flagged as the rows were read, but {rows} could turn that.", **values)
    remedy = Message("Correct those rows, or accept {doubts}.", doubts=listed(f"data.{kind}" for kind in kinds))
    return limit.model_copy(
        update={
            "status": "not_evaluated",
            "message": sentences(finding, remedy),
            "missing": [Message("a correction of {rows}", rows=rows) for rows in doubted_rows],
            "value": None,
            "headroom": None,
            "cure": None,
            "accounts": [],
        }
    )
