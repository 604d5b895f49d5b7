"""Changes each figure of a rulebook in turn, to find those that no example or lint rule would notice.

This is `almcheck rules test --mutate`. If a limit of 15 can be made 16 and every example still passes, then no example
holds that figure to its source.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from almcheck.model.messages import Message
from almcheck.model.notation.yaml_text import merged_loc
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.tenor import TENOR
from almcheck.model.yamlfile import Document, Loc, as_percent
from almcheck.rule_tools.entries import Entry, Opened
from almcheck.rule_tools.example_book import Bench
from almcheck.rule_tools.examples import failures
from almcheck.rule_tools.figures import PER_CENT, is_figure, leaves
from almcheck.rule_tools.lint import form_faults
from almcheck.rule_tools.overlaps import governing_faults, rule_sets
from almcheck.rulebook.declarations import Declared
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.workflows.check import load

# The value of each of these keys is the id of a bucket.
_KEYS_OF_A_BUCKET = ("bucket", "to", "undated", "latest")
_MONTHS_IN_A_YEAR = 12


@dataclass(frozen=True)
class Mutation:
    """A new value for one place in a rulebook. `also` is a second change, which keeps a split adding up to 100."""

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
    """For a bucket, the buckets on either side of it. One that does not exist would be caught too easily."""
    bucket_ids = _buckets_allowed_at(opened, loc)
    if value not in bucket_ids:
        return []
    position = bucket_ids.index(value)
    earlier = bucket_ids[max(position - 1, 0) : position]
    later = bucket_ids[position + 1 : position + 2]
    # A stress moves a range of buckets `to` another. To take that bucket into the range would change nothing.
    parent = opened.data(loc[:-1])
    target = parent.get("to") if isinstance(parent, dict) else None
    if loc[-1] == "after" and value == target:
        return later
    if loc[-1] == "up_to" and later == [target]:
        return earlier
    return earlier + later


def _buckets_allowed_at(opened: Opened, loc: Loc) -> list[object]:
    """Nothing, unless the value at this place names a bucket of some statement."""
    rulebook = opened.rulebook.asset_liability
    names_a_bucket = (
        loc[-1] in _KEYS_OF_A_BUCKET or bool({"moves", "reverse_stresses"} & {*loc}) or loc[-2:-1] == ("buckets",)
    )
    if not (names_a_bucket and rulebook):
        return []
    statement = RATE if loc[0] == "rules" or (loc[0] == "stresses" and "moves" in loc) else LIQUIDITY
    for depth in range(1, len(loc)):
        enclosing = opened.data(loc[:depth])
        if isinstance(enclosing, dict) and "statement" in enclosing:
            statement = enclosing["statement"]
            break
    form = rulebook.form.get(statement)
    return [bucket.id for bucket in form.buckets] if form else []


def _nudged(value: Any) -> list[object]:
    """The nearest values above and below a date, a per cent, a tenor or a number."""
    if isinstance(value, date):
        return [value + timedelta(days=1), value - timedelta(days=1)]
    if isinstance(value, str) and (share := PER_CENT.fullmatch(value)):
        return _nudged(Decimal(share[1]))
    if isinstance(value, str) and (tenor := TENOR.fullmatch(value)):
        count = Decimal(tenor[1])
        unit = tenor[2]
        if unit == "y":
            count *= _MONTHS_IN_A_YEAR
            unit = "m"
        return [f"{changed}{unit}" for changed in _nudged(count)]
    step = 1 if isinstance(value, int) else Decimal(1).scaleb(value.as_tuple().exponent)
    # Below zero a count or a rate means nothing, so no row could tell the difference.
    return [value + step, value - step] if value else [value + step]


def unnoticed(opened: Opened, mutation: Mutation, bench: Bench) -> Fault | None:
    """None if the changed rulebook does not load, fails an example, or leaves a row with no rule or with two."""
    document = opened.text.document
    data = _with_value(document.data, mutation.loc, mutation.value)
    if mutation.also:
        data = _with_value(data, *mutation.also)
    text = replace(opened.text, document=replace(document, data=data))
    try:
        changed = replace(opened, text=text, rulebook=load(text))
    except Refusal:
        return None
    if any(_faults(changed, mutation.loc, bench)):
        return None
    problem = Message("changing this to {value} fails no example", value=mutation.value)
    return document.fault(mutation.loc, problem, Message("Add one that depends on it."), opened.data(mutation.loc))


def _faults(changed: Opened, loc: Loc, bench: Bench) -> Iterator[Fault]:
    """One fault is enough, so the likeliest are sought first: the entry's own examples, then those in its file."""
    yield from form_faults(changed)
    if "when" in loc:
        for rules in rule_sets(changed, loc[0]):
            yield from governing_faults(changed, rules)
    document = changed.text.document
    changed_file = document.fault(loc, "", "").file

    def distance(entry: Entry) -> tuple[bool, bool]:
        place = document.places.get(entry.loc)
        is_in_the_file = place is not None and place[0] == changed_file
        return not entry.encloses(loc), not is_in_the_file

    yield from failures(changed, sorted(changed.entries, key=distance), bench)


def _with_value(part: Any, loc: Loc, value: object) -> Any:
    """A copy with one value replaced. Only the lists and mappings on the way to it are copied."""
    if not loc:
        return value
    copy = part.copy()
    copy[loc[0]] = _with_value(part[loc[0]], loc[1:], value)
    return copy
