"""Says what differs between two periods apart from their accounts: the assumptions, and what falls under `other`."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Term, joined, lower_first, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, rupees
from almcheck.model.results.survival import BASE
from almcheck.model.wording import in_rupees, per_cent
from almcheck.report.labels import translatable
from almcheck.rulebook.composed_scenarios import in_order
from almcheck.rulebook.policy import Limits
from almcheck.workflows.alco.scenario_changes import changed_scenarios, changed_term
from almcheck.workflows.compare import footing
from almcheck.workflows.explain.verdict import measure

# A run lists these among its assumptions, but an exchange rate is a fact, and no limit turns on pass-through.
_NOT_BEHIND_A_LIMIT = ("fx.", "pass_through.")
_TYPED_FIGURES = ("net_worth", "net_interest_income", "company")


class _Source(NamedTuple):
    """The terms of one source of contingency funding."""

    title: str
    amount: Decimal | None
    haircut_pct: float | None
    day: int | None
    kind: str | None = None
    rows: object = None


def changed_assumptions(last: Results, now: Results) -> Iterator[str]:
    """In the rulebook, the limits and the lender's behavioural assumptions."""
    yield from _dropped_limits(last, now)
    yield from footing.changed_assumptions(_behind_limits(last), _behind_limits(now))
    yield from _changed_levels(last, now)


def _dropped_limits(last: Results, now: Results) -> Iterator[str]:
    """Those that were in breach come first. One of the regulator's that was met may have gone with its accounts."""
    tested = {check.id for check in now.checks}
    gone = [check for check in last.checks if check.subject in LIMITS and check.id not in tested]
    for check in sorted(gone, key=lambda check: check.status != "breach"):
        dropped = Message("{title}: this limit is no longer tested.", title=translatable(check.title))
        if check.status == "breach":
            yield sentences(dropped, Message("It was in breach in the last period."))
        elif check.subject == "board_limit":
            yield dropped


def _changed_levels(last: Results, now: Results) -> Iterator[str]:
    before = {warning.id: warning for warning in last.early_warnings}
    after = {warning.id: warning for warning in now.early_warnings}
    for name, warning in (before | after).items():
        figure = lower_first(warning.title)
        if name not in before:
            yield Message("There is a new amber level of {new} on {figure}.", new=_level(now, name), figure=figure)
        elif name not in after:
            yield Message("The amber level of {old} on {figure} was dropped.", old=_level(last, name), figure=figure)
        elif before[name].level != warning.level:
            levels = {"old": _level(last, name), "new": _level(now, name)}
            yield Message("The amber level on {figure} went from {old} to {new}.", figure=figure, **levels)


def _level(results: Results, name: str) -> str:
    check = results.check(name)
    return measure(check, check.limit)


def _changed_footing_of_levels(last: Limits, now: Limits) -> Iterator[str]:
    """A level that keeps its figure is still looser at a smaller shock, or of a larger base."""
    for figure, was, level in (
        (Message("Fall in equity"), last.equity_fall, now.equity_fall),
        (Message("Earnings at risk"), last.earnings_at_risk, now.earnings_at_risk),
    ):
        if was and level and was.shock_bp != level.shock_bp:
            shocks = {"old": was.shock_bp, "new": level.shock_bp}
            yield Message("{figure}: the amber level's shock went from {old} bp to {new} bp.", figure=figure, **shocks)
    if last.rate_gap and now.rate_gap and last.rate_gap.base != now.rate_gap.base:
        bases = {"old": Term(last.rate_gap.base), "new": Term(now.rate_gap.base)}
        yield Message("The base of the amber levels on rate gaps went from {old} to {new}.", **bases)


def _behind_limits(results: Results) -> Results:
    """A rulebook's conventions come and go with the accounts, and a check that is no limit has no set level."""
    own = [assumption for assumption in results.assumptions if assumption.origin != "rulebook"]
    assumptions = [assumption for assumption in own if not assumption.id.startswith(_NOT_BEHIND_A_LIMIT)]
    limits = [check for check in results.checks if check.subject in LIMITS]
    return results.model_copy(update={"assumptions": assumptions, "checks": limits})


def changes_of_plan(last: RunContext, now: RunContext) -> Iterator[str]:
    """In the policy's contingency plan, scenarios and amber levels, which results do not hold in full."""
    yield from _changed_sources(_sources_planned(last), _sources_planned(now))
    yield from changed_scenarios(last, now)
    yield from _changed_footing_of_levels(last.policy.early_warning, now.policy.early_warning)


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
        title = source.title or source.id
        rows = in_order(source.when or {})
        sources[source.id] = _Source(title, amount, haircut, source.days_to_draw, source.kind, rows)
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
    old: str | None
    new: str | None
    if was.amount != now.amount:
        old, new = (None if amount is None else in_rupees(amount) for amount in (was.amount, now.amount))
        yield changed_term(Message("Amount"), old, new)
    if was.haircut_pct != now.haircut_pct:
        old, new = (None if share is None else per_cent(share) for share in (was.haircut_pct, now.haircut_pct))
        yield changed_term(Message("Haircut"), old, new)
    if was.day != now.day:
        old, new = (None if day is None else str(day) for day in (was.day, now.day))
        yield changed_term(Message("Days to draw it"), old, new)
    if was.kind != now.kind:
        old, new = (None if kind is None else Term(kind) for kind in (was.kind, now.kind))
        yield changed_term(Message("Kind of source"), old, new)
    if was.rows != now.rows:
        yield Message("It selects other accounts of the book.")


def what_other_holds(last: RunContext, now: RunContext) -> Message:
    causes = [Message("the terms, prices or class of accounts that both periods have")]
    if any(now.settings.fx.get(currency, rate) != rate for currency, rate in last.settings.fx.items()):
        causes.append(Message("exchange rates"))
    if repr(last.curves) != repr(now.curves):
        causes.append(Message("yield curves"))
    if any(getattr(last.settings, key) != getattr(now.settings, key) for key in _TYPED_FIGURES):
        causes.append(Message("the figures that the company gives, such as its net worth"))
    return Message("“Other” holds any change in these: {causes}.", causes=joined(causes, "; "))
