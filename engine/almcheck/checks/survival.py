"""Tests the Board's limits on the days of survival, and gives the horizon of the base case and each scenario.

A limit of 30 days holds if, with the contingency funding, the running total is not below nil on any of days 1 to 30.
Its headroom is the lowest running total of those days.
"""

from collections.abc import Iterator

from almcheck.checks.board import BOARD_POLICY, board_citation
from almcheck.checks.rows import doubt_subject
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import POSITIONS
from almcheck.measures.survival.daily import bucket_days
from almcheck.measures.survival.doubts import doubted_days, other_figures
from almcheck.measures.survival.horizon import date_of, exactly, horizon
from almcheck.measures.survival.maturities import payments_on
from almcheck.measures.survival.position import Position, cases_of, days_lasted, position_of
from almcheck.model.format_words import SURVIVAL_DAYS
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.results.base import Check, Cure, rupees
from almcheck.model.results.survival import BASE, CHECK_PREFIX, YEAR, DayRange, Horizon
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, long_date
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.stresses import Scenario, Stress

BASE_CASE = Message("Base case")


def horizons(context: RunContext, figures: Figures) -> dict[str, Horizon]:
    others = other_figures(context, figures)
    found = {}
    for name, scenario in cases_of(context).items():
        position = position_of(context, figures, scenario)
        limit = context.policy.limits.survival_days.get(name)
        record = horizon(context, position, title_of(scenario), _citation(context, scenario), limit)
        doubted = doubted_days(context, position, scenario, others)
        record.range = doubted.alone
        record.range_with_funding = doubted.with_funding
        record.missing += [Message("a correction of {rows}", rows=doubt_subject(kind)) for kind in doubted.kinds]
        found[name] = record
    return found


def title_of(scenario: Scenario | None) -> str:
    """A scenario from the policy is in the user's own words."""
    if scenario is None:
        return BASE_CASE
    return RulebookWords(scenario.title) if isinstance(scenario, Stress) else scenario.title


def _citation(context: RunContext, scenario: Scenario | None) -> str:
    entry = scenario or context.rulebook.survival
    return context.rulebook.citation(entry) if isinstance(entry, Provision) else BOARD_POLICY


def survival_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    limits = context.policy.limits.survival_days
    cases = cases_of(context) if limits else {}
    for name, limit in limits.items():
        question = _question(context, name, cases.get(name))
        if not context.rulebook.survival or LIQUIDITY not in context.ladders:
            check = question.unanswered([Message("a rulebook that has a survival horizon")])
        elif figures.total_assets is None:
            check = question.unanswered([POSITIONS])
        else:
            check = _tested(context, question, position_of(context, figures, cases[name]), limit)
        yield check.model_copy(update={"limit": limit, "unit": "days", "bound": "at_least"})


def _question(context: RunContext, name: str, scenario: Scenario | None) -> Question:
    if name == BASE:
        title = Message("Board limit on survival in the base case")
    else:
        title = Message("Board limit on survival ({scenario})", scenario=title_of(scenario) if scenario else name)
    return Question(CHECK_PREFIX + name, title, board_citation(context, SURVIVAL_DAYS))


def _tested(context: RunContext, question: Question, position: Position, limit: int) -> Check:
    funded = position.with_funding
    days = funded.days
    shown = {"working": _working(context, position, limit), "rules": _rules(context, position, limit)}
    lasts = _how_long(position)
    allowed = counted(limit, "day")
    if days.fewest >= limit:
        headroom = rupees(int(funded.worst[:limit].min()))
        holds = Message(
            "The Board’s limit of {limit} holds, with {headroom} to spare on the worst of those days.",
            limit=allowed,
            headroom=in_rupees(headroom),
        )
        return question.answer("pass", sentences(lasts, holds), value=exactly(days), headroom=headroom, **shown)
    if days.most >= limit:
        is_open = Message(
            "Whether that meets the Board’s limit of {limit} cannot be told without {missing}.",
            limit=allowed,
            missing=listed(position.missing),
        )
        return question.answer("not_evaluated", sentences(lasts, is_open), missing=position.missing, **shown)
    # The cure must work at the worst, as the headroom of a pass does.
    fails_on = days_lasted(funded.worst) + 1
    cure = Cure(amount=rupees(-int(funded.worst[:limit].min())), by=date_of(context, fails_on))
    falls_short = Message("That is short of the Board’s limit of {limit}.", limit=allowed)
    cured = Message(
        "A further {amount}, arriving by {last_day}, would cure it.",
        amount=exact_rupees(cure.amount),
        last_day=long_date(cure.by),
    )
    message = sentences(lasts, falls_short, cured)
    if funded.bounded_days < limit:
        message = sentences(message, Message("More may be needed, as some commitments' whole amounts are not given."))
    check = question.answer("breach", message, value=exactly(days), headroom=-cure.amount, cure=cure, **shown)
    check.accounts = payments_on(context, position.tally, fails_on)
    return check


def _how_long(position: Position) -> Message:
    alone = days_in_words(position.alone.days)
    if not position.drawings:
        return Message("The lender can pay its way for {days}, and has no contingency funding.", days=alone)
    return Message(
        "The lender can pay its way for {days} with its contingency funding, and for {alone} without.",
        days=days_in_words(position.with_funding.days),
        alone=alone,
    )


def days_in_words(days: DayRange) -> str:
    if days.fewest == YEAR:
        return Message("the whole year")
    if days.fewest == days.most:
        return counted(days.fewest, "day")
    return Message("between {fewest} and {most} days", fewest=days.fewest, most=days.most)


def _working(context: RunContext, position: Position, limit: int) -> list[str]:
    """The running total on the worst day within the limit, part by part."""
    funded = position.with_funding.worst
    day = int(funded[:limit].argmin()) + 1
    on = long_date(date_of(context, day))
    inflows = int(position.flows.inflows[:day].sum())
    outflows = int(position.flows.outflows[:day].sum())
    alone = int(position.alone.worst[day - 1])
    steps: list[str] = [
        Message("The worst of the first {days} is day {day}, {date}", days=counted(limit, "day"), day=day, date=on),
        Message("Inflows up to that day: {amount}", amount=exact_rupees(rupees(inflows))),
        Message("Outflows up to that day: {amount}", amount=exact_rupees(rupees(outflows))),
    ]
    if at_risk := inflows - outflows - alone:
        steps.append(Message("Less what is not known, at its worst: {amount}", amount=exact_rupees(rupees(at_risk))))
    if position.drawings:
        drawn = exact_rupees(rupees(int(funded[day - 1]) - alone))
        steps.append(Message("Contingency funding up to that day: {amount}", amount=drawn))
    left = exact_rupees(rupees(int(funded[day - 1])))
    return [*steps, Message("Headroom: the running total on that day = {headroom}", headroom=left)]


def _rules(context: RunContext, position: Position, limit: int) -> list[str]:
    buckets = [bucket for bucket, (first_day, _) in bucket_days(context).items() if first_day <= limit]
    return sorted({cell.rule for cell in position.tally.slotted(LIQUIDITY) if cell.bucket in buckets})
