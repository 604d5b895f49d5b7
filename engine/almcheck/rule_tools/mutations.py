"""Changes each figure of a rulebook in turn, to find those that no example or lint rule would notice."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from almcheck.model.notation.yaml_text import merged_loc
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import Document, Loc, as_percent
from almcheck.rule_tools.entries import Opened
from almcheck.rule_tools.example_book import Bench
from almcheck.rule_tools.examples import failures
from almcheck.rule_tools.figures import PER_CENT, is_figure, leaves
from almcheck.rule_tools.lint import form_faults
from almcheck.rule_tools.overlaps import governing_faults, rule_sets
from almcheck.rulebook.declarations import Declared
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import load

_NAME_A_BUCKET = ("bucket", "to", "undated", "latest")


@dataclass(frozen=True)
class Mutation:
    """`also` is a second change, which keeps a split adding up to 100."""

    loc: Loc
    value: object
    also: tuple[Loc, object] | None = None


def mutations(opened: Opened) -> Iterator[Mutation]:
    """Up and down: a number by one in its last digit, a tenor by a day or a month, and a bucket to its neighbour.

    A figure that a name or an alias repeats is one figure, and is changed where it first comes.
    """
    for loc, value in _figures(opened.text.document):
        if loc[-2:-1] == ("split",):
            shares = {name: as_percent(share) for name, share in opened.data(loc[:-1]).items()}
            for other in (name for name in shares if name != loc[-1]):
                yield Mutation(loc, shares[loc[-1]] + 1, ((*loc[:-1], other), shares[other] - 1))
        else:
            yield from (Mutation(loc, changed) for changed in _neighbours(opened, loc, value) or _nudged(value))


def _figures(document: Document) -> Iterator[tuple[Loc, Any]]:
    """Each figure that is written out or declared, once. What an alias takes from another entry has no place."""
    written = set(map(merged_loc, document.places))
    seen: set[object] = set()
    for loc, value in leaves(document.data):
        if not (is_figure(value) and loc in written):
            continue
        place = document.places.get(loc)
        figure = (place, loc[-1], value) if isinstance(place, Declared) else loc
        if figure not in seen:
            seen.add(figure)
            yield loc, value


def _neighbours(opened: Opened, loc: Loc, value: object) -> list[object]:
    """A misspelt bucket would be caught too easily, so one that exists takes its place."""
    names_one = loc[-1] in _NAME_A_BUCKET or "moves" in loc or loc[-2:-1] == ("buckets",)
    if not (names_one and isinstance(opened.rulebook, Rulebook)):
        return []
    owners = [opened.data(loc[:end]) for end in range(1, len(loc))]
    usual = RATE if loc[0] in ("rules", "stresses") else LIQUIDITY
    statement = next((one["statement"] for one in owners if isinstance(one, dict) and "statement" in one), usual)
    form = opened.rulebook.form.get(statement)
    ids: list[object] = [bucket.id for bucket in form.buckets] if form else []
    if value not in ids:
        return []
    at = ids.index(value)
    earlier, later = ids[max(at - 1, 0) : at], ids[at + 1 : at + 2]
    # A move that also draws from the bucket that it goes to is the same move.
    target = owners[-1].get("to") if isinstance(owners[-1], dict) else None
    if loc[-1] == "after" and value == target:
        return later
    return earlier if loc[-1] == "up_to" and later == [target] else earlier + later


def _nudged(value: Any) -> list[object]:
    if isinstance(value, date):
        return [value + timedelta(days=1), value - timedelta(days=1)]
    if isinstance(value, str) and (share := PER_CENT.fullmatch(value)):
        return _nudged(Decimal(share[1]))
    if isinstance(value, str) and (tenor := TENOR.fullmatch(value)):
        count, unit = (12 * Decimal(tenor[1]), "m") if tenor[2] == "y" else (Decimal(tenor[1]), tenor[2])
        return [f"{changed}{unit}" for changed in _nudged(count)]
    step = 1 if isinstance(value, int) else Decimal(1).scaleb(value.as_tuple().exponent)
    # Below zero a count or a rate means nothing, so no row could tell the difference.
    return [value + step, value - step] if value else [value + step]


def unnoticed(opened: Opened, mutation: Mutation, bench: Bench) -> Fault | None:
    """None if the changed rulebook does not load, fails an example, or leaves a row with no rule or with two."""
    data = _with(opened.text.document.data, mutation.loc, mutation.value)
    data = _with(data, *mutation.also) if mutation.also else data
    text = replace(opened.text, document=replace(opened.text.document, data=data))
    try:
        changed = replace(opened, text=text, rulebook=load(text))
    except Refusal:
        return None
    if any(_faults(changed, mutation.loc, bench)):
        return None
    problem = f"changing this to {mutation.value} fails no example"
    return opened.text.document.fault(mutation.loc, problem, "Add one that depends on it.", opened.data(mutation.loc))


def _faults(changed: Opened, loc: Loc, bench: Bench) -> Iterator[Fault]:
    """The likeliest first: the entry's own examples, then those in its file."""
    yield from form_faults(changed)
    if "when" in loc:
        for rules in rule_sets(changed, loc[0]):
            yield from governing_faults(changed, rules)
    places = changed.text.document.places
    file = changed.text.document.fault(loc, "", "").file
    nearest = sorted(
        changed.entries, key=lambda one: (one.loc != loc[: len(one.loc)], places.get(one.loc, ("",))[0] != file)
    )
    yield from failures(changed, nearest, bench)


def _with(part: Any, loc: Loc, value: object) -> Any:
    if not loc:
        return value
    copy = part.copy()
    copy[loc[0]] = _with(part[loc[0]], loc[1:], value)
    return copy
