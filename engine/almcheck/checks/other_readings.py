"""Withholds the verdict on each limit that another reading of some doubted rows could turn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.checks.limits import limit_checks
from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.rates import rate_checks
from almcheck.checks.rows import doubt_subject
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import OtherReading, ReadingKey, Tally
from almcheck.measures.figures import figures_of
from almcheck.measures.other_readings import in_each_bucket, read_otherwise
from almcheck.model.results.base import Check
from almcheck.model.wording import listed


def limits_at_stake(context: RunContext, tally: Tally, limits: Sequence[Check]) -> dict[str, list[Check]]:
    """By kind of doubt, the limits that it could turn: alone, or together with other doubts.

    `tally` is the book as it was read, before any figures were drawn from it.
    """
    judged = {limit.id: limit for limit in limits if limit.status != "not_evaluated"}
    turned: dict[str, set[str]] = defaultdict(set)
    # By limit, and then by doubt and side: how far a reading could move its headroom towards the other verdict.
    threats: dict[str, dict[tuple[str, str], Decimal]] = defaultdict(dict)
    for key, reading in tally.readings.items() if judged else ():
        for other in _retested(context, tally, key, reading):
            if (limit := judged.get(other.id)) is None:
                continue
            if other.status != limit.status:
                turned[limit.id].add(key.kind)
            elif threat := _threat(limit, other):
                known = threats[limit.id].get((key.kind, key.side), Decimal(0))
                threats[limit.id][key.kind, key.side] = max(known, threat)
    for name, by_doubt in threats.items():
        if sum(by_doubt.values()) > abs(judged[name].headroom or Decimal(0)):
            turned[name].update(kind for kind, _ in by_doubt)
    kinds = sorted({kind for found in turned.values() for kind in found})
    return {kind: [limit for limit in limits if kind in turned.get(limit.id, ())] for kind in kinds}


def _retested(context: RunContext, tally: Tally, key: ReadingKey, reading: OtherReading) -> Iterator[Check]:
    yield from limit_checks(context, figures_of(context, read_otherwise(tally, reading)))
    for moved in in_each_bucket(context, tally, reading, key.any_bucket_of) if key.any_bucket_of else ():
        figures = figures_of(context, moved)
        yield from mismatch_checks(context, figures)
        yield from (check for check in rate_checks(context, figures) if check.status != "not_evaluated")


def _threat(limit: Check, other: Check) -> Decimal:
    if limit.headroom is None or other.headroom is None:
        return Decimal(0)
    lost = limit.headroom - other.headroom
    return max(lost if limit.status == "pass" else -lost, Decimal(0))


def withheld(context: RunContext, limits: Sequence[Check], at_stake: dict[str, list[Check]]) -> list[Check]:
    """The limits, without a verdict where a doubt that is not accepted could turn it."""
    standing: dict[str, list[str]] = defaultdict(list)
    for kind, turned in at_stake.items():
        for limit in () if f"data.{kind}" in context.settings.accept else turned:
            standing[limit.id].append(kind)
    return [_without_verdict(limit, standing[limit.id]) for limit in limits]


def _without_verdict(limit: Check, kinds: list[str]) -> Check:
    if not kinds:
        return limit
    would = {"pass": "pass", "breach": "be in breach"}.get(limit.status, "be flagged")
    subjects = [doubt_subject(kind) for kind in kinds]
    message = (
        f"“{limit.title}” would {would} as the rows were read, but {listed(subjects)} could turn that. "
        f"Correct those rows, or accept {listed([f'data.{kind}' for kind in kinds])}."
    )
    no_verdict: dict[str, object] = {
        "status": "not_evaluated",
        "value": None,
        "headroom": None,
        "cure": None,
        "accounts": [],
    }
    missing = [f"a correction of {subject}" for subject in subjects]
    return limit.model_copy(update=no_verdict | {"message": message, "missing": missing})
