"""Says how the scenarios differ between two periods: each size that changed, from what to what."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from almcheck.checks.survival import title_of
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, RulebookWords, Term, joined, lower_first, sentences
from almcheck.model.wording import listed, per_cent, titled
from almcheck.rulebook.composed_scenarios import composed_scenarios, in_order
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.provision import words_of
from almcheck.rulebook.stresses import Move, Scenario, Stress
from almcheck.rulebook.survival import Rows

# What each key of a scenario's part is called.
_TERMS = {
    "share_pct": Message("Share"),
    "haircut_pct": Message("Haircut"),
    "largest": Message("Number of lenders"),
    "rows_from_crore": Message("Least account, in crore"),
    "to": Message("To the bucket"),
    "after": Message("From buckets after"),
    "up_to": Message("From buckets up to"),
    "interest": Message("Interest"),
    "of_whole": Message("Of the whole commitment"),
}


class _Part(NamedTuple):
    """One thing that a scenario does, and its terms in words, by what they are called."""

    name: str
    terms: dict[str, str]


def changed_scenarios(last: RunContext, now: RunContext) -> Iterator[str]:
    """Those that either policy has. One that takes the place of the rulebook's is compared with that."""
    before, after = (composed_scenarios(run.rulebook.stresses, run.policy.stresses) for run in (last, now))
    for name in dict.fromkeys(scenario.id for scenario in (*last.policy.stresses, *now.policy.stresses)):
        if name not in before:
            yield Message("The policy has a new scenario of its own: {scenario}.", scenario=title_of(after[name]))
        elif name not in after:
            yield Message("The policy no longer has its own scenario “{scenario}”.", scenario=title_of(before[name]))
        elif changes := list(_changes(_parts(last, before, name), _parts(now, after, name))):
            yield sentences(_heading(before[name], after[name]), *changes)


def changed_term(term: str, old: str | None, new: str | None) -> Message:
    if old is None:
        return Message("{term}: it was not given, and is now {new}.", term=term, new=new)
    if new is None:
        return Message("{term}: it was {old}, and is now not given.", term=term, old=old)
    return Message("{term}: it went from {old} to {new}.", term=term, old=old, new=new)


def _heading(was: Scenario, now: Scenario) -> Message:
    if isinstance(was, Stress):
        return Message("The policy has changed the rulebook's scenario “{scenario}”.", scenario=title_of(was))
    if isinstance(now, Stress):
        return Message("The scenario “{scenario}” is the rulebook's again.", scenario=title_of(now))
    return Message("The policy's scenario “{scenario}” was changed.", scenario=title_of(now))


def _changes(before: dict[str, _Part], after: dict[str, _Part]) -> Iterator[str]:
    for key, part in (before | after).items():
        if key not in before:
            yield Message("Added: {part}.", part=_in_full(part))
        elif key not in after:
            yield Message("Dropped: {part}.", part=_in_full(part))
        else:
            was = before[key].terms
            for term in was | part.terms:
                if was.get(term) != part.terms.get(term):
                    called = joined([part.name, lower_first(term)])
                    yield changed_term(called, was.get(term), part.terms.get(term))


def _in_full(part: _Part) -> str:
    terms = [titled(lower_first(term), value) for term, value in part.terms.items()]
    return joined([lower_first(part.name), *terms], "; ")


def _parts(context: RunContext, scenarios: dict[str, Scenario], name: str) -> dict[str, _Part]:
    """By a key that is the same for a part that acts on the same rows in the same way, whatever its sizes."""
    # As it is written, without what it takes from the scenarios that it is made of.
    scenario = {found.id: found for found in (*context.rulebook.stresses, *context.policy.stresses)}[name]
    parts = {}
    for other in scenario.made_of:
        title = title_of(scenarios[other]) if other in scenarios else other
        parts[f"made of {other}"] = _Part(Message("The scenario “{scenario}”", scenario=title), {})
    if isinstance(scenario.shock_bp, dict):
        shocks = {_bucket(context, RATE, bucket): _points(shock) for bucket, shock in scenario.shock_bp.items()}
        parts["rates"] = _Part(Message("The change in rates"), shocks)
    elif scenario.shock_bp is not None:
        parts["rates"] = _Part(Message("The change in rates"), {Message("All buckets"): _points(scenario.shock_bp)})
    for sources, cut in scenario.plan_cut_pct.items():
        called = Message("The cut in the plan's sources of the kind {kind}", kind=Term(sources))
        parts[f"cut {sources}"] = _Part(called, {_TERMS["share_pct"]: per_cent(cut)})
    for kind in ("moves", "no_rollover", "withdrawn", "recalls", "sales"):
        for entry in getattr(scenario, kind):
            statement = entry.statement if isinstance(entry, Move) else LIQUIDITY
            key = f"{kind} {statement} {in_order(entry.when)}"
            while key in parts:
                key += " again"
            parts[key] = _Part(_name_of(context, kind, entry), _terms_of(context, statement, entry))
    return parts


def _name_of(context: RunContext, kind: str, entry: Move | Rows) -> str:
    named = words_of(entry.when.get("head", []))
    labels = [lower_first(RulebookWords(head.label)) for head in context.rulebook.heads if head.id in named]
    rows: str = listed(labels) if labels else Message("every head")
    if set(entry.when) - {"head"}:
        rows = Message("some accounts of {heads}", heads=rows)
    return {
        "moves": Message("The move of {rows}", rows=rows),
        "no_rollover": Message("The end of rollover of {rows}", rows=rows),
        "withdrawn": Message("The withdrawal of {rows}", rows=rows),
        "recalls": Message("The recall of {rows}", rows=rows),
        "sales": Message("The sale of {rows}", rows=rows),
    }[kind]


def _terms_of(context: RunContext, statement: str, entry: Move | Rows) -> dict[str, str]:
    terms: dict[str, str] = {}
    for key, called in _TERMS.items():
        value = getattr(entry, key, None)
        if value is None:
            continue
        if key.endswith("_pct"):
            terms[called] = per_cent(value)
        elif key in ("to", "after", "up_to"):
            terms[called] = _bucket(context, statement, value)
        elif isinstance(value, bool):
            terms[called] = lower_first(Message("Yes") if value else Message("No"))
        else:
            terms[called] = Term(value) if isinstance(value, str) else f"{Decimal(value).normalize():f}"
    return terms


def _bucket(context: RunContext, statement: str, name: str) -> str:
    ladder = context.ladders.get(statement)
    return Message("“{control}”", control=ladder.buckets[ladder.index(name)].label if ladder else name)


def _points(shock: int) -> str:
    return Message("{shock} bp", shock=shock)
