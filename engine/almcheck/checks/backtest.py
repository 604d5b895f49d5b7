"""Sets each behavioural share of the liquidity statement against the run-off that happened."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from almcheck.checks.challenge import shifts_between
from almcheck.checks.history_ties import history_ties
from almcheck.checks.limits import limit_checks
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.behaviour import hidden_by_total, is_dated
from almcheck.measures.figures import Figures, figures_of
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check
from almcheck.model.results.history import BackTest, Balances, RunOff, TestedShare
from almcheck.model.tenor import in_words, years
from almcheck.model.wording import counted, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY, Bucket
from almcheck.rulebook.overlay import overridden_rules, overriding_slot

_BORNE_OUT = "The history bears the policy out."
_UNCONFIRMED = "This balance does not contradict the policy, but cannot confirm it."


def back_test(
    context: RunContext, figures: Figures, limits: list[Check], past: Mapping[str, Balances]
) -> tuple[BackTest, list[Check]]:
    """`limits` are as they stand."""
    rulebook, entry = context.rulebook, context.rulebook.backtest
    assert entry is not None
    found, checks = BackTest(citation=rulebook.citation(entry), says=entry.says), []
    ties = list(history_ties(context, figures.tally, past.values())) if context.settings.positions else []
    is_own = not any(one.grave for one in ties)
    for head in context.policy.behaviour:
        is_net = _hides_run_off(context, figures.tally, head)
        tested = list(_of_head(context, head, past.get(head), found.citation, confirms=is_own and not is_net))
        found.shares += [share for share, _ in tested]
        found.untested += [] if tested else [rulebook.head[head].label]
        checks += [check for _, check in tested]
        if is_net and any(check.status == "pass" for _, check in tested):
            label = rulebook.head[head].label
            said = f"{label}: past balances cannot confirm the policy’s split. {hidden_by_total(rulebook, head)}"
            found.unconfirmed.append(said)
            checks.append(_about(head, label, found.citation).answer("flag", f"{said} Study the accounts."))
    if context.settings.positions:
        kinder = [one for one in found.shares if one.status == "flag"]
        after = figures_of(context, _as_observed(context, figures.tally, kinder)) if kinder else None
        found.limits = shifts_between(limits, limit_checks(context, after, again=True)) if after else []
    return found, checks + ties


def _hides_run_off(context: RunContext, tally: Tally, head: str) -> bool:
    """A net fall is the least that ran off. So it can confirm an inflow, but not that a dated outflow comes later."""
    rules = overridden_rules(context.policy, context.rulebook, head, LIQUIDITY)
    if context.rulebook.head[head].side == "asset" or not any(rule.slot.schedule for rule in rules):
        return False
    held = (cell.facts for cell in tally.cells if cell.basis == "policy" and cell.facts["head"] == head)
    return (
        is_dated(rules) or not context.rulebook.head[head].balance_sheet or any("maturity_date" in one for one in held)
    )


def _about(head: str, label: str, citation: str) -> Question:
    return Question(f"backtest.{head}", f"Back-test of {lower_first(label)}", citation)


def _of_head(
    context: RunContext, head: str, past: Balances | None, citation: str, *, confirms: bool
) -> Iterator[tuple[TestedShare, Check]]:
    label = context.rulebook.head[head].label
    shares = list(_shares(context, head)) if LIQUIDITY in context.ladders else None
    if shares is None or (shares and past is None):
        question = _about(head, label, citation)
        check = question.unanswered([f"past balances of {head}" if shares else "a liquidity statement in the rulebook"])
        yield TestedShare(id=check.id, head=head, label=label, status=check.status), check
    if not (shares and past):
        return
    for bucket, assumed in shares:
        seen = next(one for one in past.run_off if one.id == bucket.id)
        title = f"Back-test of {lower_first(label)} up to {in_words(seen.horizon)}"
        check = _judged(Question(f"backtest.{head}.{bucket.id}", title, citation, bucket.id), past, seen, assumed)
        if check.status == "pass":
            check.message += f" {_BORNE_OUT if confirms else _UNCONFIRMED}"
        share = TestedShare(
            id=check.id,
            head=head,
            label=label,
            bucket=bucket.id,
            bucket_label=bucket.label,
            assumed_pct=float(assumed),
            observed_pct=None if check.value is None else seen.observed_pct,
            starts=seen.starts,
            status=check.status,
        )
        yield share, check


def _shares(context: RunContext, head: str) -> Iterator[tuple[Bucket, Decimal]]:
    """The per cent due by the end of each bucket, where that could be kinder than the facts.

    A bucket that a split passes over claims that the share stands still, so it is tested too. What an asset brings
    in after the horizon of a study is its core, which no balance is expected to lose.
    """
    ladder, rulebook = context.ladders[LIQUIDITY], context.rulebook
    if not (rules := overridden_rules(context.policy, rulebook, head, LIQUIDITY)):
        return
    slot, own = overriding_slot(context.policy, rulebook, rules[0], head), [Decimal(0)] * len(ladder.ids)
    for name, share in (slot.split or {}).items() if slot else ():
        own[ladder.index(name)] += share
    assert rulebook.study is not None
    for bucket, total in zip(ladder.form.buckets, accumulate(own), strict=True):
        if not bucket.up_to:
            return
        volatile = total > 0 and years(bucket.up_to) <= years(rulebook.study.horizon)
        if volatile if rulebook.head[head].side == "asset" else total < 100:
            yield bucket, total


def _judged(question: Question, past: Balances, seen: RunOff, assumed: Decimal) -> Check:
    observed, bound = seen.observed_pct, "at_least" if past.is_asset else "at_most"
    if observed is None or past.missing or seen.missing:
        check = question.unanswered([*past.missing, *seen.missing], assumed)
        return check.model_copy(update={"bound": bound})
    kinder = observed < float(assumed) if past.is_asset else observed > float(assumed)
    within, days = f"within {in_words(seen.horizon)}", list(past.amounts)
    rank = f"percentile {past.percentile:g} of {counted(seen.starts, 'start date')}"
    message = (
        f"{past.label}: the policy has {per_cent(assumed)} {'coming in' if past.is_asset else 'going out'} {within}, "
        f"and the balance fell by {per_cent(observed, assumed)} ({rank})."
        + " The policy is kinder than the history."
        * kinder
    )
    working = [
        f"Balances for {past.spacing}, from {long_date(days[0])} to {long_date(days[-1])}",
        f"From each start date: the fall to the lowest balance {within}, as a share of the starting one",
        f"By nearest rank, {rank}: {per_cent(observed, assumed)}. The worst was {per_cent(seen.worst_pct or 0)}",
        f"The policy’s shares up to “{seen.label}” add up to {per_cent(assumed)}",
    ]
    figures = {"value": observed, "limit": float(assumed), "unit": "percent", "bound": bound, "working": working}
    return question.answer("flag" if kinder else "pass", message, **figures)


def _as_observed(context: RunContext, tally: Tally, kinder: list[TestedShare]) -> Tally:
    """Each share that failed gives way to the observed one. No outflow becomes later, and no inflow earlier."""
    cells, totals = Counter(tally.cells), Counter[LadderCell]()
    ladders = {name: one for name, one in context.ladders.items() if one.form.id == LIQUIDITY}
    for cell, paise in tally.cells.items():
        if cell.basis == "policy" and cell.statement in ladders and not cell.interest:
            totals[cell._replace(bucket="")] += paise
    for whole, total in totals.items():
        ladder = ladders[whole.statement]
        places = [whole._replace(bucket=bucket) for bucket in ladder.ids]
        due = list(accumulate(cells[place] for place in places))
        for share in (one for one in kinder if one.head == whole.facts["head"] and total > 0):
            at, paise = ladder.index(share.bucket or ""), round(total * Fraction(share.observed_pct or 0) / 100)
            if whole.side == "asset":
                reached = min(at + 1, len(due) - 1)
                due[:reached] = (min(one, paise) for one in due[:reached])
            else:
                due[at:] = (max(one, paise) for one in due[at:])
        for place, before, after in zip(places, [0, *due], due, strict=False):
            if after - before != cells[place]:
                cells[place] = after - before
    return replace(tally, cells=cells)
