"""A return whose columns merge buckets: the limits that it still decides, and its statement on its own columns."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any, TypeVar

from almcheck.checks.filed.statement import Filed
from almcheck.checks.verdicts import Question
from almcheck.measures.gaps import Flows
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.statements import Statement
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY

S = TypeVar("S", bound=Statement)


def placings(filed: Filed, flows: Flows) -> Iterator[tuple[str, Flows]]:
    """`flows` hold a merged column in its last bucket. Each side of it might as well lie in any of the others."""
    for last, buckets in filed.merged.items():
        for bucket in buckets[:-1]:
            assets, liabilities = (side | {bucket: side[last], last: 0} for side in (flows.assets, flows.liabilities))
            yield last, Flows(assets, flows.liabilities)
            yield last, Flows(flows.assets, liabilities)


def decided(filed: Filed, limits: Callable[[Flows], Sequence[Check]], checks: Sequence[Check]) -> list[Check]:
    """A verdict stands only if its figure is the same however the merged columns divide."""
    hangs_on: dict[str, str] = {}
    own = limits(filed.flows) if filed.merged else []
    for last, flows in placings(filed, filed.flows):
        for one, other in zip(own, limits(flows), strict=True):
            if (one.status, one.value, one.headroom) != (other.status, other.value, other.headroom):
                hangs_on.setdefault(one.id, last)
    found = [_undecided(check, filed, hangs_on[check.id]) if check.id in hangs_on else check for check in checks]
    return [*found, *_joint_breaches(filed, own)]


def _undecided(check: Check, filed: Filed, last: str) -> Check:
    question = Question(check.id, check.title, check.citation, check.bucket)
    limit = None if check.limit is None else Decimal(str(check.limit))
    buckets = listed(f"“{filed.ladder.label(bucket)}”" for bucket in filed.merged[last])
    return question.unanswered([f"the figures of {buckets} apart, which {filed.file} merges"], limit)


def _joint_breaches(filed: Filed, checks: Sequence[Check]) -> Iterator[Check]:
    """If buckets together are short by more than the loosest of their limits, one of them is in breach."""
    made, flows = {check.id: check for check in checks}, filed.flows
    for last, buckets in filed.merged.items() if filed.ladder.id == LIQUIDITY else ():
        for family in ("mismatch", "board.mismatch"):
            each = [made.get(f"{family}.{bucket}") for bucket in buckets]
            limits = [Decimal(str(one.limit)) for one in each if one and one.limit is not None]
            share = flows.share_of_outflows(last)
            if len(limits) < len(buckets) or share is None or share >= min(limits):
                continue
            period = f"in the merged bucket “{lower_first(filed.label(last))}”"
            title = f"{'Mismatch' if family == 'mismatch' else 'Board limit on the mismatch'} {period}"
            question = Question(f"{family}.{buckets[0]}_to_{last}", title, made[f"{family}.{last}"].citation, last)
            check = question.answer(
                "breach",
                f"Inflows {period} fall short of outflows by {in_rupees(rupees(-flows.gap[last]))}, or "
                f"{per_cent(-share, -min(limits))} of them. However that divides, a bucket is over its limit.",
            )
            check.value, check.limit, check.unit, check.bound = float(share), float(min(limits)), "percent", "at_least"
            yield check


def on_its_columns(statement: S, filed: Filed) -> S:
    """A bucket that was merged into a later one is left out, since its figures are not known."""
    gone = {bucket for buckets in filed.merged.values() for bucket in buckets[:-1]}

    def kept(ladder: dict[str, Any]) -> dict[str, Any]:
        return {bucket: figure for bucket, figure in ladder.items() if bucket not in gone}

    ladders = {name: kept(value) for name, value in statement if isinstance(value, dict)}
    lines = [line.model_copy(update={"amounts": kept(line.amounts)}) for line in statement.lines]
    buckets = [filed.described(one) for one in statement.buckets if one.id not in gone]
    return statement.model_copy(update=ladders | {"lines": lines, "buckets": buckets, "origin": "filed"})
