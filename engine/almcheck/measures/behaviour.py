"""A head's run-off by bucket, what stops it from being relied on, and the split that it supports."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import pairwise

from almcheck.measures.run_off import Spacing, falls, nearest_rank, spacing
from almcheck.model.results.base import rupees
from almcheck.model.results.history import Balances, Gap, Proposal, RunOff
from almcheck.model.tenor import after, in_words, years
from almcheck.model.wording import counted, listed, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE, Bucket, Form
from almcheck.rulebook.history import RunOffMethod, StudyMethod
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import FIRST, Rule

_GAPS_NAMED, _STEP = 3, Decimal("0.01")


def studied_form(rulebook: Rulebook) -> Form:
    return rulebook.form.get(LIQUIDITY) or rulebook.form[RATE]


def open_rules(rulebook: Rulebook, head: str) -> list[Rule]:
    """Those of that statement which a policy may replace."""
    rules = (rule for rule in rulebook.rules if rule.policy_may and rule.statement == studied_form(rulebook).id)
    return [rule for rule in rules if head in rulebook.heads_of(rule)]


def is_dated(rules: Sequence[Rule]) -> bool:
    """Whether the head is one of contracts that end, whose total hides their run-off behind new business."""
    return all(rule.slot.schedule and not rule.slot.schedule.undated for rule in rules)


def hidden_by_total(rulebook: Rulebook, head: str) -> str:
    """Why the total of a head that is slotted by its dates does not show what runs off."""
    if rulebook.head[head].balance_sheet:
        return "New business hides the run-off of dated contracts in their total."
    return (
        "A total off the balance sheet moves as items are granted and lapse, and does not show what was drawn or paid."
    )


def balances_of(rulebook: Rulebook, head: str, series: Mapping[date, int], as_of: date) -> Balances:
    method, study = rulebook.run_off, rulebook.study
    assert method is not None
    assert study is not None
    days, is_asset = list(series), rulebook.head[head].side == "asset"
    # It is kind to expect little of an outflow, and much of an inflow.
    percentile, spaced = 100 - method.percentile if is_asset else method.percentile, spacing(days, method.closed_days)
    gaps, since = spaced.gaps(days), _since(series, method.ends_within)
    counted_days = [day for day in days if day >= since]
    found = Balances(
        id=head,
        label=rulebook.head[head].label,
        is_asset=is_asset,
        percentile=float(percentile),
        spacing=spaced.says,
        amounts={day: rupees(amount) for day, amount in series.items()},
        since=since,
        gaps=gaps,
        missing=list(shortcomings(counted_days, gaps, method.least_history, method.ends_within, as_of)),
        run_off=[
            _run_off(series, since, bucket, spaced, method, percentile)
            for bucket in studied_form(rulebook).buckets
            if bucket.up_to
        ],
    )
    rules = open_rules(rulebook, head)
    if not rules:
        found.unproposed = "The rulebook does not let a policy slot this head."
    elif is_asset and LIQUIDITY not in rulebook.form:
        found.unproposed = "The rulebook has only a rate statement, and a balance does not show when an asset reprices."
    elif is_dated(rules):
        found.unproposed = f"{hidden_by_total(rulebook, head)} Study the accounts."
    elif proposal := _proposal(found, rulebook, study, rules):
        proposal.missing = list(shortcomings(counted_days, gaps, study.least_history, method.ends_within, as_of))
        proposal.warnings = (
            [] if is_asset else list(_warnings(rulebook, proposal, rules, [series[day] for day in counted_days]))
        )
        found.proposal = proposal
    else:
        found.unproposed = f"The history shows the run-off of no bucket within {in_words(study.horizon)}."
    return found


def _since(series: Mapping[date, int], longest_nil: str) -> date:
    """A history starts with its first balance above nil, and starts again after a long spell without one."""
    held = [day for day, paise in series.items() if paise] or list(series)
    nil = [day for day, paise in series.items() if not paise]
    spells = ((one, other) for one, other in pairwise(held) if other > after(one, longest_nil))
    return max((other for one, other in spells if any(one < day < other for day in nil)), default=held[0])


def shortcomings(days: Sequence[date], gaps: Sequence[Gap], least: str, within: str, as_of: date) -> Iterator[str]:
    """Each ends a sentence such as "It cannot be tested without". Both the first and the last day count."""
    if after(days[0], least) > days[-1] + timedelta(days=1):
        yield f"{in_words(least)} of history (it runs from {long_date(days[0])} to {long_date(days[-1])})"
    if gaps:
        named = [f"between {long_date(one.after)} and {long_date(one.before)}" for one in gaps[:_GAPS_NAMED]]
        more = [f"in {counted(len(gaps) - _GAPS_NAMED, 'more gap')}"] if gaps[_GAPS_NAMED:] else []
        yield f"the dates that are missing {listed(named + more)}"
    if days[-1] < after(as_of, within, back=True):
        yield f"history within {in_words(within)} of the reporting date (it ends on {long_date(days[-1])})"


def _run_off(
    series: Mapping[date, int], since: date, bucket: Bucket, spaced: Spacing, method: RunOffMethod, percentile: Decimal
) -> RunOff:
    days, paise, horizon = list(series), list(series.values()), bucket.up_to or ""
    seen = [fall.pct for fall in falls(days, paise, horizon, spaced.gaps(days))] if spaced.shows(horizon) else []
    found = RunOff(id=bucket.id, label=bucket.label, horizon=horizon, starts=len(seen))
    if seen:
        found.observed_pct, found.worst_pct = float(nearest_rank(seen, percentile)), float(max(seen))
    reach = since
    for _ in range(method.least_horizons):
        reach = after(reach, horizon) if reach <= days[-1] else date.max
    if not spaced.shows(horizon):
        found.missing = [f"balances no more than {in_words(horizon)} apart (they are for {spaced.says})"]
    elif reach > days[-1] + timedelta(days=1):
        found.missing = [f"a history {method.least_horizons} times as long as the horizon of {in_words(horizon)}"]
    elif len(seen) < method.least_starts:
        found.missing = [f"{method.least_starts} start dates with a balance (the history has {len(seen)})"]
    return found


def _warnings(rulebook: Rulebook, proposal: Proposal, rules: list[Rule], paise: list[int]) -> Iterator[str]:
    """Of a liability: growth that is larger than the run-off found, and a core above the rulebook's own."""
    half = len(paise) // 2
    first, second = sum(paise[:half]), sum(paise[len(paise) - half :])
    if first and (growth := 100 * (second - first) / first) > proposal.volatile_pct:
        yield (
            f"The average balance grew by {per_cent(growth)} from the first half of the history to the second. "
            "New money masks what ran off, so the core may be overstated."
        )
    for rule in rules:
        split = rule.slot.split or {}
        volatile = sum(share for bucket, share in split.items() if bucket in _volatile_buckets(rulebook))
        if proposal.volatile_pct < volatile:
            yield f"It is kinder than the benchmark of {per_cent(volatile)} volatile ({rulebook.citation(rule)})."


def _volatile_buckets(rulebook: Rulebook) -> list[str]:
    assert rulebook.study is not None
    buckets, horizon = studied_form(rulebook).buckets, years(rulebook.study.horizon)
    return [FIRST, *(one.id for one in buckets if one.up_to and years(one.up_to) <= horizon)]


def _proposal(balances: Balances, rulebook: Rulebook, study: StudyMethod, rules: list[Rule]) -> Proposal | None:
    """What the history cannot date is taken to be paid as early, or received as late, as it allows."""
    form = studied_form(rulebook)
    ids = [bucket.id for bucket in form.buckets]
    within = [one for one in balances.run_off if years(one.horizon) <= years(study.horizon)]
    barred = {ids[0] if name == FIRST else name for rule in rules for name in rule.policy_not_in}
    split, placed, unknown_from = dict[str, Decimal](), Decimal(0), 0
    for at, one in enumerate(within):
        if one.missing or one.observed_pct is None or one.id in barred:
            continue
        share = Decimal(repr(one.observed_pct)).quantize(_STEP, ROUND_FLOOR if balances.is_asset else ROUND_CEILING)
        if share > placed:
            earliest = next(name for name in ids[unknown_from:] if name not in barred)
            split[one.id if balances.is_asset else earliest], placed = share - placed, share
        unknown_from = at + 1
    if not unknown_from:
        return None
    core = form.buckets[len(within) if balances.is_asset else unknown_from]
    split |= {core.id: 100 - placed} if placed < 100 else {}
    return Proposal(
        statement=form.id,
        split={bucket: float(share) for bucket, share in split.items()},
        volatile_pct=float(placed),
        core_pct=float(100 - placed),
        core_bucket=core.id,
        core_label=core.label,
    )
