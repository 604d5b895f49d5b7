"""Tests each share that the policy assumes in the liquidity statement against the run-off that took place.

If the policy has 10% of savings deposits going out within a month, and past balances fell by 14% in a month, that share
is flagged. The limits are then tested again with 14% in its place. A run that is given past balances calls `back_test`.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from almcheck.checks.history_ties import history_ties
from almcheck.checks.limits import limit_checks
from almcheck.checks.shifts import shifts_between
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.behaviour import hidden_by_total, is_dated
from almcheck.measures.figures import Figures, figures_of
from almcheck.model.messages import Message, RulebookWords, lower_first, sentences
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import Shift
from almcheck.model.results.history import BackTest, Balances, RunOff, TestedShare
from almcheck.model.tenor import in_words, years
from almcheck.model.wording import counted, long_date, per_cent
from almcheck.rulebook.forms import LIQUIDITY, Bucket
from almcheck.rulebook.overlay import overridden_rules, overriding_slot

_BORNE_OUT = Message("The history bears the policy out.")
_UNCONFIRMED = Message("This balance does not contradict the policy, but cannot confirm it.")


def back_test(
    context: RunContext, figures: Figures, limits: list[Check], past: Mapping[str, Balances]
) -> tuple[BackTest, list[Check]]:
    """`limits` are the checks on the book as it stands, and `past` has the past balances by head."""
    rulebook = context.rulebook
    assert rulebook.backtest is not None
    result = BackTest(citation=rulebook.citation(rulebook.backtest), says=RulebookWords(rulebook.backtest.says))
    ties = list(history_ties(context, figures.tally, past.values())) if context.settings.positions else []
    is_this_books_history = not any(tie.grave for tie in ties)
    checks = []
    for head in context.policy.behaviour:
        label = RulebookWords(rulebook.head[head].label)
        hides_run_off = _hides_run_off(context, figures.tally, head)
        confirms = is_this_books_history and not hides_run_off
        tested = list(_test_head(context, head, past.get(head), result.citation, confirms=confirms))
        result.shares += [share for share, _ in tested]
        checks += [check for _, check in tested]
        if not tested:
            result.untested.append(label)
        if hides_run_off and any(check.status == "pass" for _, check in tested):
            problem = Message("{head}: past balances cannot confirm the policy’s split.", head=label)
            explained = sentences(problem, hidden_by_total(rulebook, head))
            result.unconfirmed.append(explained)
            question = _question_on(head, label, result.citation)
            checks.append(question.answer("flag", sentences(explained, Message("Study the accounts."))))
    if context.settings.positions:
        failed = [share for share in result.shares if share.status == "flag"]
        result.limits = _shifts_if_observed(context, figures, limits, failed)
    return result, checks + ties


def _shifts_if_observed(
    context: RunContext, figures: Figures, limits: list[Check], failed: list[TestedShare]
) -> list[Shift]:
    """The limits that would change if the policy had the observed shares in place of those that failed."""
    if not failed:
        return []
    observed = figures_of(context, _with_observed_shares(context, figures.tally, failed))
    return shifts_between(limits, limit_checks(context, observed, again=True))


def _hides_run_off(context: RunContext, tally: Tally, head: str) -> bool:
    """Whether new business may hide the run-off of a liability whose accounts have dates.

    The fall in a total is the least that ran off. So it can confirm an inflow, but not that an outflow comes later
    than its contract says.
    """
    definition = context.rulebook.head[head]
    rules = overridden_rules(context.policy, context.rulebook, head, LIQUIDITY)
    if definition.side == "asset" or not any(rule.slot.schedule for rule in rules):
        return False
    if is_dated(rules) or not definition.balance_sheet:
        return True
    split_cells = (cell for cell in tally.cells if cell.basis == "policy" and cell.facts["head"] == head)
    return any("maturity_date" in cell.facts for cell in split_cells)


def _question_on(head: str, label: str, citation: str) -> Question:
    return Question(f"backtest.{head}", Message("Back-test of {head}", head=lower_first(label)), citation)


def _test_head(
    context: RunContext, head: str, past: Balances | None, citation: str, *, confirms: bool
) -> Iterator[tuple[TestedShare, Check]]:
    """`confirms` is whether a pass shows that the policy is right, and not merely that it is not contradicted."""
    label = RulebookWords(context.rulebook.head[head].label)

    def untested(missing: str) -> tuple[TestedShare, Check]:
        check = _question_on(head, label, citation).unanswered([missing])
        return TestedShare(id=check.id, head=head, label=label, status=check.status), check

    if LIQUIDITY not in context.ladders:
        yield untested(Message("a liquidity statement in the rulebook"))
        return
    shares = list(_shares_to_test(context, head))
    if past is None:
        if shares:
            yield untested(Message("past balances of {head}", head=head))
        return
    for bucket, assumed in shares:
        seen = next(run_off for run_off in past.run_off if run_off.id == bucket.id)
        title = Message("Back-test of {head} up to {time}", head=lower_first(label), time=in_words(seen.horizon))
        check = _judged(Question(f"backtest.{head}.{bucket.id}", title, citation, bucket.id), past, seen, assumed)
        if check.status == "pass":
            check.message = sentences(check.message, _BORNE_OUT if confirms else _UNCONFIRMED)
        share = TestedShare(
            id=check.id,
            head=head,
            label=label,
            bucket=bucket.id,
            bucket_label=RulebookWords(bucket.label),
            assumed_pct=float(assumed),
            observed_pct=None if check.value is None else seen.observed_pct,
            starts=seen.starts,
            status=check.status,
        )
        yield share, check


def _shares_to_test(context: RunContext, head: str) -> Iterator[tuple[Bucket, Decimal]]:
    """The per cent that the policy has due by the end of each bucket, where that could flatter the statement.

    A bucket to which the split gives nothing claims that no more runs off in it, so it is tested too.
    """
    ladder = context.ladders[LIQUIDITY]
    rulebook = context.rulebook
    rules = overridden_rules(context.policy, rulebook, head, LIQUIDITY)
    if not rules:
        return
    slot = overriding_slot(context.policy, rulebook, rules[0], head)
    shares = [Decimal(0)] * len(ladder.ids)
    if slot and slot.split:
        for name, share in slot.split.items():
            shares[ladder.index(name)] += share
    assert rulebook.study is not None
    for bucket, due_pct in zip(ladder.form.buckets, accumulate(shares), strict=True):
        if not bucket.up_to:
            return
        if rulebook.head[head].side == "asset":
            # What an asset brings in after the horizon of a study is its core, which no balance is expected to lose.
            could_flatter = due_pct > 0 and years(bucket.up_to) <= years(rulebook.study.horizon)
        else:
            could_flatter = due_pct < 100
        if could_flatter:
            yield bucket, due_pct


def _judged(question: Question, past: Balances, seen: RunOff, assumed: Decimal) -> Check:
    """An asset must have run off by at least the assumed share, and a liability by at most that."""
    observed = seen.observed_pct
    bound = "at_least" if past.is_asset else "at_most"
    if observed is None or past.missing or seen.missing:
        check = question.unanswered([*past.missing, *seen.missing], assumed)
        return check.model_copy(update={"bound": bound})
    time = in_words(seen.horizon)
    rank = Message(
        "percentile {percentile} of {dates}",
        percentile=f"{past.percentile:g}",
        dates=counted(seen.starts, "start date"),
    )
    fall = per_cent(observed, assumed)
    values = {"head": past.label, "share": per_cent(assumed), "time": time, "fall": fall, "rank": rank}
    if past.is_asset:
        fails = observed < float(assumed)
        finding = Message(
            "{head}: the policy has {share} coming in within {time}, and the balance fell by {fall} ({rank}).", **values
        )
    else:
        fails = observed > float(assumed)
        finding = Message(
            "{head}: the policy has {share} going out within {time}, and the balance fell by {fall} ({rank}).", **values
        )
    days = list(past.amounts)
    working = [
        Message(
            "Balances for {spacing}, from {first_day} to {last_day}",
            spacing=past.spacing,
            first_day=long_date(days[0]),
            last_day=long_date(days[-1]),
        ),
        Message(
            "From each start date: the fall to the lowest balance within {time}, as a share of the starting one",
            time=time,
        ),
        Message(
            "By nearest rank, {rank}: {fall}. The worst was {worst}",
            rank=rank,
            fall=fall,
            worst=per_cent(seen.worst_pct or 0),
        ),
        Message("The policy’s shares up to “{bucket}” add up to {share}", bucket=seen.label, share=per_cent(assumed)),
    ]
    figures = {"value": observed, "limit": float(assumed), "unit": "percent", "bound": bound, "working": working}
    if fails:
        if bound == "at_most":
            conclusion = Message("The policy assumes less run-off than took place.")
        else:
            conclusion = Message("The policy counts on more repayment than took place.")
        return question.answer("flag", sentences(finding, conclusion), **figures)
    return question.answer("pass", finding, **figures)


def _with_observed_shares(context: RunContext, tally: Tally, failed: list[TestedShare]) -> Tally:
    """The book with the observed share in place of each that failed. No outflow gets later, and no inflow earlier."""
    ladders = {name: ladder for name, ladder in context.ladders.items() if ladder.form.id == LIQUIDITY}
    # The principal that each split spreads over the buckets. Its key is a cell with the bucket left blank.
    totals: Counter[LadderCell] = Counter()
    for cell, paise in tally.cells.items():
        if cell.basis == "policy" and cell.statement in ladders and not cell.interest:
            totals[cell._replace(bucket="")] += paise
    cells = Counter(tally.cells)
    for split, total in totals.items():
        ladder = ladders[split.statement]
        places = [split._replace(bucket=bucket) for bucket in ladder.ids]
        due_by = list(accumulate(cells[place] for place in places))
        for share in failed:
            if share.head == split.facts["head"] and total > 0:
                observed = round(total * Fraction(share.observed_pct or 0) / 100)
                due_by = _meeting_observed(due_by, ladder.index(share.bucket or ""), observed, split.side)
        for place, before, after in zip(places, [0, *due_by], due_by, strict=False):
            if after - before != cells[place]:
                cells[place] = after - before
    return replace(tally, cells=cells)


def _meeting_observed(due_by: list[int], bucket: int, observed: int, side: str) -> list[int]:
    """Changes running totals so that by `bucket` at most `observed` has come in, or at least that has gone out."""
    if side == "asset":
        # The last total stays, since all of the asset comes in at some time.
        capped = min(bucket + 1, len(due_by) - 1)
        return [min(due, observed) for due in due_by[:capped]] + due_by[capped:]
    return due_by[:bucket] + [max(due, observed) for due in due_by[bucket:]]
