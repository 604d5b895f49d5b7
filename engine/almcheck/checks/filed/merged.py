"""What can still be said of a return whose columns merge buckets.

A column of "1-14 days" leaves the limit on days 1 to 7 untested, but still decides the cumulative limit at day 14.
`without_positions` and `review` call this.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeVar

from almcheck.checks.filed.flows import flows_of
from almcheck.checks.verdicts import Question
from almcheck.intake.filed.bucket_columns import bucket_label
from almcheck.intake.filed.phrases import quoted
from almcheck.intake.filed.statement import FiledStatement
from almcheck.measures.gaps import Flows
from almcheck.model.messages import Message, lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.statements import Statement
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY

_Statement = TypeVar("_Statement", bound=Statement)
# How the ids of the limits on single buckets begin.
_REGULATORS = "mismatch"
_BOARDS = "board.mismatch"


def other_placings(filed: FiledStatement) -> Iterator[tuple[str, Flows]]:
    """The flows with one side of a merged column moved to another of its buckets, and that column's last bucket."""
    flows = flows_of(filed)
    for last, buckets in filed.merged.items():
        for bucket in buckets[:-1]:
            yield last, Flows(_moved(flows.assets, last, bucket), flows.liabilities)
            yield last, Flows(flows.assets, _moved(flows.liabilities, last, bucket))


def allowing_for_merges(
    filed: FiledStatement, limits_on: Callable[[Flows], Sequence[Check]], checks: Sequence[Check]
) -> list[Check]:
    """A verdict stands only if its figure is the same however the merged columns divide."""
    if not filed.merged:
        return list(checks)
    as_placed = limits_on(flows_of(filed))
    # By a check's id: the merged column on which it depends.
    depends_on: dict[str, str] = {}
    for last, flows in other_placings(filed):
        for check, moved in zip(as_placed, limits_on(flows), strict=True):
            if (check.status, check.value, check.headroom) != (moved.status, moved.value, moved.headroom):
                depends_on.setdefault(check.id, last)
    kept = [_undecided(check, filed, depends_on[check.id]) if check.id in depends_on else check for check in checks]
    if filed.ladder.id == LIQUIDITY:
        kept += _joint_breaches(filed, {check.id: check for check in as_placed})
    return kept


def on_its_columns(statement: _Statement, filed: FiledStatement) -> _Statement:
    """A bucket that was merged into a later one is left out, since its figures are not known."""
    gone = {bucket for buckets in filed.merged.values() for bucket in buckets[:-1]}

    def kept(ladder: dict[str, Any]) -> dict[str, Any]:
        return {bucket: figure for bucket, figure in ladder.items() if bucket not in gone}

    ladders = {name: kept(value) for name, value in statement if isinstance(value, dict)}
    lines = [line.model_copy(update={"amounts": kept(line.amounts)}) for line in statement.lines]
    buckets = [filed.described(bucket) for bucket in statement.buckets if bucket.id not in gone]
    return statement.model_copy(update=ladders | {"lines": lines, "buckets": buckets, "origin": "filed"})


def _moved(amounts: Mapping[str, int], source: str, target: str) -> dict[str, int]:
    return {**amounts, target: amounts[source], source: 0}


def _undecided(check: Check, filed: FiledStatement, last: str) -> Check:
    question = Question(check.id, check.title, check.citation, check.bucket)
    limit = None if check.limit is None else Decimal(str(check.limit))
    buckets = listed(quoted(bucket_label(filed.ladder, bucket)) for bucket in filed.merged[last])
    missing = Message("the figures of {buckets} apart, which {file} merges", buckets=buckets, file=filed.file)
    return question.unanswered([missing], limit)


def _joint_breaches(filed: FiledStatement, checks: Mapping[str, Check]) -> Iterator[Check]:
    """If buckets together are short by more than the loosest of their limits, one of them is in breach."""
    flows = flows_of(filed)
    for last, buckets in filed.merged.items():
        share = flows.share_of_outflows(last)
        for family in (_REGULATORS, _BOARDS):
            loosest = _loosest_limit([checks.get(f"{family}.{bucket}") for bucket in buckets])
            if loosest is None or share is None or share >= loosest:
                continue
            label = lower_first(filed.label(last))
            citation = checks[f"{family}.{last}"].citation
            question = Question(f"{family}.{buckets[0]}_to_{last}", _joint_title(family, label), citation, last)
            message = Message(
                "Inflows in the merged bucket “{bucket}” fall short of outflows by {shortfall}, or {share} of them. "
                "However that divides, a bucket is over its limit.",
                bucket=label,
                shortfall=in_rupees(rupees(-flows.gap[last])),
                share=per_cent(-share, -loosest),
            )
            yield question.answer(
                "breach", message, value=float(share), limit=float(loosest), unit="percent", bound="at_least"
            )


def _loosest_limit(checks: Sequence[Check | None]) -> Decimal | None:
    """None unless every bucket has a limit. A limit on a shortfall is negative, so the loosest is the least."""
    limits = [Decimal(str(check.limit)) for check in checks if check and check.limit is not None]
    return min(limits) if len(limits) == len(checks) else None


def _joint_title(family: str, bucket: str) -> Message:
    if family == _BOARDS:
        return Message("Board limit on the mismatch in the merged bucket “{bucket}”", bucket=bucket)
    return Message("Mismatch in the merged bucket “{bucket}”", bucket=bucket)
