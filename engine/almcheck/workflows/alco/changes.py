"""Says what differs between two periods apart from their accounts: the assumptions, and what falls under `other`."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, rupees
from almcheck.model.results.survival import BASE
from almcheck.model.wording import in_rupees, per_cent
from almcheck.workflows.compare import footing

# A run lists these among its assumptions, but an exchange rate is a fact, and no limit turns on pass-through.
_NOT_BEHIND_A_LIMIT = ("fx.", "pass_through.")
_TYPED_FIGURES = ("net_worth", "net_interest_income", "company")


class _Source(NamedTuple):
    """The terms of one source of contingency funding."""

    title: str
    amount: Decimal | None
    haircut_pct: float | None
    day: int | None
    # Whatever else the policy says of it.
    rest: object = None


def changed_assumptions(last: Results, now: Results) -> Iterator[str]:
    """In the rulebook, the limits and the lender's behavioural assumptions."""
    return footing.changed_assumptions(_behind_limits(last), _behind_limits(now))


def _behind_limits(results: Results) -> Results:
    """A rulebook's conventions come and go with the accounts, and a check that is no limit has no set level."""
    own = [assumption for assumption in results.assumptions if assumption.origin != "rulebook"]
    assumptions = [assumption for assumption in own if not assumption.id.startswith(_NOT_BEHIND_A_LIMIT)]
    limits = [check for check in results.checks if check.subject in LIMITS]
    return results.model_copy(update={"assumptions": assumptions, "checks": limits})


def changes_of_plan(last: RunContext, now: RunContext) -> Iterator[str]:
    """In the policy's contingency plan, scenarios and amber levels, which results do not hold in full."""
    yield from _changed_sources(_sources_planned(last), _sources_planned(now))
    before = {scenario.id: scenario for scenario in last.policy.stresses}
    after = {scenario.id: scenario for scenario in now.policy.stresses}
    for name, scenario in (before | after).items():
        title = scenario.title or name
        if name not in before:
            yield Message("The policy has a new scenario of its own: {scenario}.", scenario=title)
        elif name not in after:
            yield Message("The policy no longer has its own scenario “{scenario}”.", scenario=title)
        elif before[name].model_dump() != scenario.model_dump():
            yield Message("The policy's scenario “{scenario}” was changed.", scenario=title)
    if last.policy.early_warning.model_dump() != now.policy.early_warning.model_dump():
        yield Message("The early-warning levels were changed.")


def changes_of_plan_as_drawn(last: Results, now: Results) -> Iterator[str]:
    """As much of `changes_of_plan` as results can tell. An amount there may have moved with the book alone."""
    if BASE in last.survival and BASE in now.survival:
        yield from _changed_sources(_sources_drawn(last), _sources_drawn(now))


def _sources_planned(context: RunContext) -> dict[str, _Source]:
    sources = {}
    for source in context.policy.contingency_funding:
        paise = context.settings.paise(source.amount)
        amount = None if paise is None else rupees(paise)
        haircut = None if source.haircut_pct is None else float(source.haircut_pct)
        rest = source.model_dump(exclude={"title", "amount", "haircut_pct", "days_to_draw"})
        sources[source.id] = _Source(source.title or source.id, amount, haircut, source.days_to_draw, rest)
    return sources


def _sources_drawn(results: Results) -> dict[str, _Source]:
    sources = results.survival[BASE].sources
    return {source.id: _Source(source.title or source.id, None, source.haircut_pct, source.day) for source in sources}


def _changed_sources(before: Mapping[str, _Source], after: Mapping[str, _Source]) -> Iterator[str]:
    for name, source in {**before, **after}.items():
        if name not in before:
            yield Message("The contingency plan has a new source: {source}.", source=source.title)
        elif name not in after:
            yield Message("The contingency plan no longer has the source “{source}”.", source=source.title)
        elif terms := list(_changed_terms(before[name], source)):
            finding = Message("The source “{source}” in the contingency plan changed.", source=source.title)
            yield sentences(finding, *terms)


def _changed_terms(was: _Source, now: _Source) -> Iterator[str]:
    none = Message("none")
    if was.amount != now.amount:
        old, new = (none if amount is None else in_rupees(amount) for amount in (was.amount, now.amount))
        yield Message("Its amount went from {old} to {new}.", old=old, new=new)
    if was.haircut_pct != now.haircut_pct:
        shares = [none if share is None else per_cent(share) for share in (was.haircut_pct, now.haircut_pct)]
        yield Message("Its haircut went from {old} to {new}.", old=shares[0], new=shares[1])
    if was.day != now.day:
        days = [none if day is None else day for day in (was.day, now.day)]
        yield Message("Its days to draw went from {old} to {new}.", old=days[0], new=days[1])
    if was.rest != now.rest:
        yield Message("It has other new terms, such as what it selects or when it expires.")


def what_other_holds(last: RunContext, now: RunContext) -> Message:
    causes = [Message("the terms, prices or class of accounts that both periods have")]
    if any(now.settings.fx.get(currency, rate) != rate for currency, rate in last.settings.fx.items()):
        causes.append(Message("exchange rates"))
    if repr(last.curves) != repr(now.curves):
        causes.append(Message("yield curves"))
    if any(getattr(last.settings, key) != getattr(now.settings, key) for key in _TYPED_FIGURES):
        causes.append(Message("the figures that the company gives, such as its net worth"))
    return Message("“Other” holds any change in these: {causes}.", causes=joined(causes, "; "))
