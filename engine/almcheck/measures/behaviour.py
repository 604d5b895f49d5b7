"""The study of one head's past balances.

It finds how much of the balance ran off within each bucket, says what stops that from being relied on, and proposes a
split for the policy. The part that ran off within the study's horizon is "volatile", and the rest is the "core".
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import pairwise

from almcheck.measures.run_off import Spacing, falls, nearest_rank, spacing_of
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.base import rupees
from almcheck.model.results.history import Balances, Gap, Proposal, RunOff
from almcheck.model.tenor import after, in_words, years
from almcheck.model.wording import counted, listed, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE, Bucket, Form
from almcheck.rulebook.history import RunOffMethod, StudyMethod
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import FIRST, Rule

_GAPS_NAMED = 3
# A proposed share is a per cent with two decimals.
_SHARE_STEP = Decimal("0.01")


def studied_form(rulebook: Rulebook) -> Form:
    """The statement whose buckets the study uses."""
    return rulebook.form.get(LIQUIDITY) or rulebook.form[RATE]


def _replaceable_rules(rulebook: Rulebook, head: str) -> list[Rule]:
    """The head's rules in the studied statement that a policy may replace."""
    statement = studied_form(rulebook).id
    rules = (rule for rule in rulebook.rules if rule.policy_may and rule.statement == statement)
    return [rule for rule in rules if head in rulebook.heads_of(rule)]


def is_dated(rules: Sequence[Rule]) -> bool:
    """Whether the rules are for contracts that end. The total of such a head hides its run-off behind new business."""
    return all(rule.slot.schedule and not rule.slot.schedule.undated for rule in rules)


def hidden_by_total(rulebook: Rulebook, head: str) -> Message:
    """Says why the total of a head that is slotted by its dates does not show what runs off."""
    if rulebook.head[head].balance_sheet:
        return Message("New business hides the run-off of dated contracts in their total.")
    return Message(
        "A total off the balance sheet moves as items are granted and lapse, and does not show what was drawn or paid."
    )


def balances_of(rulebook: Rulebook, head: str, series: Mapping[date, int], as_of: date) -> Balances:
    """Studies a head's history. `series` is its balance in paise on each day, in order of date."""
    method = rulebook.run_off
    study = rulebook.study
    assert method is not None
    assert study is not None
    days = list(series)
    is_asset = rulebook.head[head].side == "asset"
    # To be prudent, a liability is read at a high percentile of its run-off, and an asset at a low one.
    percentile = 100 - method.percentile if is_asset else method.percentile
    spacing = spacing_of(days, method.closed_days)
    gaps = spacing.gaps(days)
    since = _start_of_history(series, method.ends_within)
    counted_days = [day for day in days if day >= since]
    balances = Balances(
        id=head,
        label=RulebookWords(rulebook.head[head].label),
        is_asset=is_asset,
        percentile=float(percentile),
        spacing=spacing.says,
        amounts={day: rupees(amount) for day, amount in series.items()},
        since=since,
        gaps=gaps,
        missing=list(shortcomings(counted_days, gaps, method.least_history, method.ends_within, as_of)),
        run_off=[
            _run_off(series, since, bucket, spacing, method, percentile)
            for bucket in studied_form(rulebook).buckets
            if bucket.up_to
        ],
    )
    rules = _replaceable_rules(rulebook, head)
    if not rules:
        balances.unproposed = Message("The rulebook does not let a policy slot this head.")
    elif is_asset and LIQUIDITY not in rulebook.form:
        balances.unproposed = Message(
            "The rulebook has only a rate statement, and a balance does not show when an asset reprices."
        )
    elif is_dated(rules):
        balances.unproposed = sentences(hidden_by_total(rulebook, head), Message("Study the accounts."))
    elif proposal := _proposal(balances, rulebook, study, rules):
        proposal.missing = list(shortcomings(counted_days, gaps, study.least_history, method.ends_within, as_of))
        if not is_asset:
            proposal.warnings = list(_warnings(rulebook, proposal, rules, [series[day] for day in counted_days]))
        balances.proposal = proposal
    else:
        balances.unproposed = Message(
            "The history shows the run-off of no bucket within {horizon}.", horizon=in_words(study.horizon)
        )
    return balances


def _start_of_history(series: Mapping[date, int], longest_nil: str) -> date:
    """A history starts with its first balance above nil, and starts again after a long spell without one."""
    days_with_balance = [day for day, paise in series.items() if paise] or list(series)
    nil_days = [day for day, paise in series.items() if not paise]
    restarts = [
        later
        for earlier, later in pairwise(days_with_balance)
        if later > after(earlier, longest_nil) and any(earlier < day < later for day in nil_days)
    ]
    return max(restarts, default=days_with_balance[0])


def shortcomings(days: Sequence[date], gaps: Sequence[Gap], least: str, within: str, as_of: date) -> Iterator[str]:
    """What a history lacks. Each phrase can end a sentence such as "It cannot be tested without".

    The history must be at `least` so long, counting both its first and its last day. It must end `within` so long of
    the reporting date.
    """
    first = days[0]
    last = days[-1]
    if after(first, least) > last + timedelta(days=1):
        yield Message(
            "{length} of history (it runs from {first} to {last})",
            length=in_words(least),
            first=long_date(first),
            last=long_date(last),
        )
    if gaps:
        named = [
            Message("between {first} and {last}", first=long_date(gap.after), last=long_date(gap.before))
            for gap in gaps[:_GAPS_NAMED]
        ]
        if len(gaps) > _GAPS_NAMED:
            named.append(Message("in {gaps}", gaps=counted(len(gaps) - _GAPS_NAMED, "more gap")))
        yield Message("the dates that are missing {gaps}", gaps=listed(named))
    if last < after(as_of, within, back=True):
        yield Message(
            "history within {length} of the reporting date (it ends on {last})",
            length=in_words(within),
            last=long_date(last),
        )


def _run_off(
    series: Mapping[date, int], since: date, bucket: Bucket, spacing: Spacing, method: RunOffMethod, percentile: Decimal
) -> RunOff:
    """How far the balance fell within the time from today to the bucket's end, over all the start dates."""
    days = list(series)
    horizon = bucket.up_to or ""
    if not spacing.shows(horizon):
        too_sparse = Message(
            "balances no more than {horizon} apart (they are for {spacing})",
            horizon=in_words(horizon),
            spacing=spacing.says,
        )
        return RunOff(id=bucket.id, label=RulebookWords(bucket.label), horizon=horizon, starts=0, missing=[too_sparse])

    observed = [fall.pct for fall in falls(days, list(series.values()), horizon, spacing.gaps(days))]
    run_off = RunOff(id=bucket.id, label=RulebookWords(bucket.label), horizon=horizon, starts=len(observed))
    if observed:
        run_off.observed_pct = float(nearest_rank(observed, percentile))
        run_off.worst_pct = float(max(observed))
    needed_until = since
    for _ in range(method.least_horizons):
        needed_until = after(needed_until, horizon) if needed_until <= days[-1] else date.max
    if needed_until > days[-1] + timedelta(days=1):
        too_short = Message(
            "a history {multiple} times as long as the horizon of {horizon}",
            multiple=method.least_horizons,
            horizon=in_words(horizon),
        )
        run_off.missing = [too_short]
    elif len(observed) < method.least_starts:
        too_few = Message(
            "{needed} start dates with a balance (the history has {number})",
            needed=method.least_starts,
            number=len(observed),
        )
        run_off.missing = [too_few]
    return run_off


def _warnings(rulebook: Rulebook, proposal: Proposal, rules: list[Rule], paise: list[int]) -> Iterator[str]:
    """Warns of a liability that grew by more than its run-off, or whose core is above the rulebook's benchmark."""
    half = len(paise) // 2
    first_half = sum(paise[:half])
    second_half = sum(paise[len(paise) - half :])
    if first_half:
        growth = 100 * (second_half - first_half) / first_half
        if growth > proposal.volatile_pct:
            yield Message(
                "The average balance grew by {growth} from the first half of the history to the second. "
                "New money masks what ran off, so the core may be overstated.",
                growth=per_cent(growth),
            )
    for rule in rules:
        split = rule.slot.split or {}
        benchmark = sum(share for bucket, share in split.items() if bucket in _volatile_buckets(rulebook))
        if proposal.volatile_pct < benchmark:
            yield Message(
                "It assumes less run-off than the benchmark of {share} volatile ({citation}).",
                share=per_cent(benchmark),
                citation=rulebook.citation(rule),
            )


def _volatile_buckets(rulebook: Rulebook) -> list[str]:
    """The buckets that end within the study's horizon."""
    assert rulebook.study is not None
    horizon = years(rulebook.study.horizon)
    buckets = studied_form(rulebook).buckets
    return [FIRST, *(bucket.id for bucket in buckets if bucket.up_to and years(bucket.up_to) <= horizon)]


def _proposal(balances: Balances, rulebook: Rulebook, study: StudyMethod, rules: list[Rule]) -> Proposal | None:
    """The split that the run-off supports, or None if no bucket's run-off can be relied on.

    Where the history skips some buckets, a liability is put in the earliest of them and an asset in the latest.
    """
    form = studied_form(rulebook)
    bucket_ids = [bucket.id for bucket in form.buckets]
    within_horizon = [run_off for run_off in balances.run_off if years(run_off.horizon) <= years(study.horizon)]
    barred = {bucket_ids[0] if name == FIRST else name for rule in rules for name in rule.policy_not_in}
    rounding = ROUND_FLOOR if balances.is_asset else ROUND_CEILING
    split: dict[str, Decimal] = {}
    volatile = Decimal(0)
    # The place of the bucket after the last one whose run-off was used.
    first_unobserved = 0
    for place, run_off in enumerate(within_horizon):
        if run_off.missing or run_off.observed_pct is None or run_off.id in barred:
            continue
        share = Decimal(repr(run_off.observed_pct)).quantize(_SHARE_STEP, rounding)
        if share > volatile:
            earliest = next(name for name in bucket_ids[first_unobserved:] if name not in barred)
            split[run_off.id if balances.is_asset else earliest] = share - volatile
            volatile = share
        first_unobserved = place + 1
    if not first_unobserved:
        return None
    core = form.buckets[len(within_horizon) if balances.is_asset else first_unobserved]
    if volatile < 100:
        split[core.id] = 100 - volatile
    return Proposal(
        statement=form.id,
        split={bucket: float(share) for bucket, share in split.items()},
        volatile_pct=float(volatile),
        core_pct=float(100 - volatile),
        core_bucket=core.id,
        core_label=RulebookWords(core.label),
    )
