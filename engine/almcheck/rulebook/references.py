"""Checks that everything a rulebook names exists. A rulebook with a broken reference does not load."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from almcheck.model.refusal import Fault, suggest
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, Bucket, Form, Side
from almcheck.rulebook.ignored_facts import ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, shipped_names
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import Bounds, When
from almcheck.rulebook.rules import FIRST, LAST, Rule
from almcheck.rulebook.stresses import Scenario
from almcheck.rulebook.vocabulary import OPEN_FACTS, fact_values, position_columns

SIDES: dict[Side, str] = {"liability": "liabilities", "asset": "assets"}


def bucket_names(form: Form) -> list[str]:
    return [*(bucket.id for bucket in form.buckets), FIRST, LAST, *([NON_SENSITIVE] if form.id == RATE else [])]


def unknown(document: Document, loc: Loc, names: Iterable[str], known: Iterable[str], what: str) -> list[Fault]:
    known = list(known)
    return [document.fault(loc, f"is not {what}", suggest(name, known), name) for name in names if name not in known]


def broken_references(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    if RATE not in rulebook.form:
        yield document.fault(("statements",), f"has no {RATE} statement", "Add one.")
        return
    for index, form in enumerate(rulebook.statements):
        yield from _buckets(document, ("statements", index, "buckets"), form.buckets)
        yield from _lines(document, ("statements", index), form, rulebook)
    for index, view in enumerate(rulebook.views):
        yield from _buckets(document, ("views", index, "buckets"), view.buckets) if view.buckets else ()
        yield from unknown(document, ("views", index, "of"), [view.of], rulebook.form, "a statement")
    facts = fact_values(rulebook)
    for index, rule in enumerate(rulebook.rules):
        yield from _rule(document, ("rules", index), rule, rulebook, facts)
    for index, rule in enumerate(rulebook.adjustments):
        yield from _adjustment(document, ("adjustments", index), rule, rulebook)
    yield from _ignored_facts(rulebook, document)
    yield from scenario_faults(rulebook.stresses, rulebook, document)
    liquidity = [bucket.id for bucket in rulebook.form[LIQUIDITY].buckets] if LIQUIDITY in rulebook.form else []
    for index, limit in enumerate(rulebook.limits):
        yield from unknown(document, ("limits", index, "bucket"), [limit.bucket], liquidity, "a liquidity bucket")
    if rulebook.overdue:
        bands = rulebook.overdue.bands
        yield from unknown(
            document, ("overdue", "bands"), [band.bucket for band in bands], liquidity, "a liquidity bucket"
        )
        ages = [years(band.under) * 365 if band.under else band.up_to_days for band in bands]
        if ages != [*sorted({age for age in ages if age is not None}), None]:
            yield document.fault(
                ("overdue", "bands"), "leave some ages out", "Let up_to_days rise, and end with a band without it."
            )
    if rulebook.duration and len(rulebook.form[RATE].mid_points()) < len(rulebook.form[RATE].buckets):
        yield document.fault(("duration",), "needs a mid-point for the last bucket", "Give that bucket a mid_point.")
    edges = [bucket.up_to for bucket in rulebook.form[RATE].buckets if bucket.up_to]
    if years(horizon := rulebook.earnings.horizon) not in map(years, edges):
        remedy = f"Use one of {', '.join(edges)}, so that no part of a bucket is left out."
        yield document.fault(("earnings", "horizon"), "is not the edge of a rate bucket", remedy, horizon)
    if rulebook.outlier and not rulebook.duration:
        yield document.fault(("outlier",), "needs a duration entry", "Add one, or remove this.")


def _ignored_facts(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """The shipped entries serve several rulebooks, so only a rulebook's own must name columns that it has."""
    known = [column.name for column in position_columns(rulebook)] + [named.id for named in rulebook.column_sets]
    known += [ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, *shipped_names()]
    for index, entry in enumerate(rulebook.ignored_facts):
        yield from unknown(document, ("ignored_facts", index, "columns"), entry.columns, known, "a column or a set")


def scenario_faults(scenarios: Sequence[Scenario], rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    def timed(form: Form) -> list[str]:
        return [name for name in bucket_names(form) if name != NON_SENSITIVE]

    facts = fact_values(rulebook)
    for index, scenario in enumerate(scenarios):
        if isinstance(scenario.shock_bp, dict):
            yield from unknown(
                document,
                ("stresses", index, "shock_bp"),
                scenario.shock_bp,
                timed(rulebook.form[RATE]),
                "a time bucket",
            )
        for position, move in enumerate(scenario.moves):
            loc = ("stresses", index, "moves", position)
            yield from unknown(document, (*loc, "statement"), [move.statement], rulebook.form, "a statement")
            yield from condition_faults(document, (*loc, "when"), move.when, facts)
            if form := rulebook.form.get(move.statement):
                named = [name for name in (move.after, move.up_to, move.to) if name]
                yield from unknown(document, loc, named, timed(form), "a time bucket")


def condition_faults(document: Document, loc: Loc, when: When, facts: Mapping[str, tuple[str, ...]]) -> Iterator[Fault]:
    """A misspelt fact or word would match nothing, and do so silently."""
    for name, test in when.items():
        yield from unknown(document, (*loc, name), [name], facts, "a fact of a position")
        if name in facts and name not in OPEN_FACTS and not isinstance(test, Bounds):
            yield from unknown(
                document, (*loc, name), [test] if isinstance(test, str) else test, facts[name], f"a value of {name}"
            )


def _buckets(document: Document, loc: Loc, buckets: list[Bucket]) -> Iterator[Fault]:
    edges = [years(bucket.up_to) for bucket in buckets[:-1] if bucket.up_to]
    if (
        len(edges) < len(buckets) - 1
        or buckets[-1].up_to
        or any(low >= high for low, high in pairwise([Fraction(0), *edges]))
    ):
        yield document.fault(
            loc, "leave a gap or overlap", "Let up_to rise from one to the next, and give the last none."
        )
    if len({bucket.id for bucket in buckets}) < len(buckets):
        yield document.fault(loc, "repeat an id", "Give each bucket its own.")


def _lines(document: Document, loc: Loc, form: Form, rulebook: Rulebook) -> Iterator[Fault]:
    seen: set[str] = set()
    for side, key in SIDES.items():
        lines = {line.id: line for line in form.lines(side)}
        for index, line in enumerate(form.lines(side)):
            at = (*loc, key, index)
            yield from unknown(document, (*at, "heads"), line.heads, rulebook.head, "a head")
            yield from unknown(document, (*at, "sums"), line.sums, lines, "a line on this side")
            if line.id in seen:
                yield document.fault((*at, "id"), "is used twice in this statement", "Rename one of them.", line.id)
            seen.add(line.id)
            if line.sums and line.heads:
                yield document.fault(at, "has both heads and sums", "Put the heads on a line of their own.")
            below = set(line.sums)
            for _ in lines:
                below = {part for name in below if name in lines for part in lines[name].sums}
            if below:
                yield document.fault((*at, "sums"), "go round in a circle", "A line cannot add itself up.")


def _adjustment(document: Document, loc: Loc, rule: Rule, rulebook: Rulebook) -> Iterator[Fault]:
    """It takes rows of any head, which have an amount and a date and no other terms."""
    yield from unknown(document, (*loc, "statement"), [rule.statement], rulebook.form, "a statement")
    if form := rulebook.form.get(rule.statement):
        yield from unknown(document, (*loc, "slot"), rule.slot.buckets(), bucket_names(form), "a bucket")
    sensitive = rule.statement == RATE and rule.slot.bucket != NON_SENSITIVE
    overdue = rule.slot.schedule and rule.slot.schedule.overdue and not rulebook.overdue
    if sensitive or overdue or rule.slot.legs or rule.line or rule.policy_may:
        remedy = "Give it a bucket or a plain schedule for liquidity, and non_sensitive for rates."
        yield document.fault(loc, "has a treatment that only a contract can have", remedy)


def _rule(
    document: Document, loc: Loc, rule: Rule, rulebook: Rulebook, facts: dict[str, tuple[str, ...]]
) -> Iterator[Fault]:
    if not (form := rulebook.form.get(rule.statement)):
        yield from unknown(document, (*loc, "statement"), [rule.statement], rulebook.form, "a statement")
        return
    slot, heads = rule.slot, rulebook.heads_of(rule)
    yield from condition_faults(document, (*loc, "when"), rule.when, facts)
    yield from unknown(document, (*loc, "slot"), slot.buckets(), bucket_names(form), "a bucket")
    yield from unknown(document, (*loc, "policy_not_in"), rule.policy_not_in, bucket_names(form), "a bucket")
    for key, name in (("latest", rule.latest), ("value", rule.value.below_market)):
        yield from unknown(document, (*loc, key), filter(None, [name]), bucket_names(form), "a bucket")
    if form.id != LIQUIDITY and (rule.latest or rule.value.below_market):
        yield document.fault(loc, "has `latest` or `below_market` outside the liquidity statement", "Remove it.")
    if reach := rule.policy_for:
        yield from condition_faults(document, (*loc, "policy_for", "when"), reach.when, facts)
        yield from unknown(document, (*loc, "policy_for"), filter(None, [reach.settled_by]), facts, "a column")
    if rule.policy_may and slot.legs:
        yield document.fault((*loc, "policy_may"), "cannot go with legs, as a split has one side", "Remove it.")
    views = [view.id for view in rulebook.views if view.of == form.id]
    for name, other in rule.in_views.items():
        yield from unknown(document, (*loc, "in_views", name), [name], views, "a view of this statement")
        yield from unknown(document, (*loc, "in_views", name), other.buckets(), bucket_names(form), "a bucket")
    if slot.schedule and slot.schedule.overdue and not (rulebook.overdue and form.id == LIQUIDITY):
        yield document.fault((*loc, "slot"), "needs a liquidity statement and an overdue entry", "Remove `overdue`.")
    if slot.omit or (slot.refuse and not rule.policy_may):
        return
    if rulebook.duration and form.id == RATE and slot.bucket != NON_SENSITIVE and not rule.yield_:
        yield document.fault(loc, "is rate sensitive and has no yield", "Add `yield`, which the duration gap needs.")
    for head in (rulebook.head[name] for name in heads if name in rulebook.head):
        if head.side == "both" and not slot.legs:
            yield document.fault((*loc, "slot"), "has no side of its own", "Give the rule legs.", head.id)
            continue
        sides: list[Side] = [side for side in SIDES if side == head.side]
        for side in SIDES if slot.scale_by else [leg.side for leg in slot.legs] if slot.legs else sides:
            plain = [line.id for line in form.lines(side) if not line.sums]
            named = [name for name in (rule.line, slot.schedule and slot.schedule.interest) if name]
            yield from unknown(document, loc, named, plain, f"a line of the {SIDES[side]} that takes amounts")
            if not rule.line and not form.line_of(head.id, side):
                yield document.fault(loc, "has no line", "Give the rule a `line`, or list the head on one.", head.id)
