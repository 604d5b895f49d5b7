"""Checks a rulebook's statements and views, and the entries that name their buckets and lines."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import LIQUIDITY, RATE, Bucket, Form, FormLine
from almcheck.rulebook.head_roles import HeadRoles
from almcheck.rulebook.ignored_facts import ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, shipped_names
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.plan_references import contingency_faults
from almcheck.rulebook.references import A_HEAD, A_STATEMENT, KEY_OF_SIDE, unknown
from almcheck.rulebook.reverse_references import reverse_faults
from almcheck.rulebook.rule_references import broken_rules
from almcheck.rulebook.rules import Overdue
from almcheck.rulebook.scenario_references import scenario_faults

_DAYS_IN_A_YEAR = 365
_A_LINE_ON_THIS_SIDE = Message("a line on this side")
_A_COLUMN_OR_SET = Message("a column or a set")
_AN_ASSET = Message("an asset of the balance sheet")
_A_LIABILITY = Message("a liability of the balance sheet")
_A_LIQUIDITY_BUCKET = Message("a liquidity bucket")


def broken_statements(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    if RATE not in rulebook.form:
        problem = Message("has no {statement} statement", statement=RATE)
        yield document.fault(("statements",), problem, Message("Add one."))
        return
    for index, form in enumerate(rulebook.statements):
        yield from _bucket_faults(document, ("statements", index, "buckets"), form.buckets)
        yield from _line_faults(document, ("statements", index), form, rulebook)
    for index, view in enumerate(rulebook.views):
        if view.buckets:
            yield from _bucket_faults(document, ("views", index, "buckets"), view.buckets)
        yield from unknown(document, ("views", index, "of"), [view.of], rulebook.form, A_STATEMENT)
    yield from _head_role_faults(rulebook, document)
    yield from broken_rules(rulebook, document)
    yield from _ignored_fact_faults(rulebook, document)
    yield from scenario_faults(rulebook.stresses, rulebook, document)
    yield from reverse_faults(rulebook.reverse_stresses, rulebook, document)
    yield from contingency_faults(rulebook, document)
    yield from _liquidity_faults(rulebook, document)
    yield from _rate_measure_faults(rulebook, document)


def _bucket_faults(document: Document, loc: Loc, buckets: list[Bucket]) -> Iterator[Fault]:
    edges = [years(bucket.up_to) for bucket in buckets[:-1] if bucket.up_to]
    only_the_last_is_open = len(edges) == len(buckets) - 1 and not buckets[-1].up_to
    edges_rise = all(low < high for low, high in pairwise([Fraction(0), *edges]))
    if not (only_the_last_is_open and edges_rise):
        remedy = Message("Let up_to rise from one to the next, and give the last none.")
        yield document.fault(loc, Message("leave a gap or overlap"), remedy)
    if len({bucket.id for bucket in buckets}) < len(buckets):
        yield document.fault(loc, Message("repeat an id"), Message("Give each bucket its own."))


def _line_faults(document: Document, form_loc: Loc, form: Form, rulebook: Rulebook) -> Iterator[Fault]:
    seen: set[str] = set()
    for side, key in KEY_OF_SIDE.items():
        lines = {line.id: line for line in form.lines(side)}
        for index, line in enumerate(form.lines(side)):
            loc = (*form_loc, key, index)
            yield from unknown(document, (*loc, "heads"), line.heads, rulebook.head, A_HEAD)
            yield from unknown(document, (*loc, "sums"), line.sums, lines, _A_LINE_ON_THIS_SIDE)
            if line.id in seen:
                problem = Message("is used twice in this statement")
                yield document.fault((*loc, "id"), problem, Message("Rename one of them."), line.id)
            seen.add(line.id)
            if line.sums and line.heads:
                remedy = Message("Put the heads on a line of their own.")
                yield document.fault(loc, Message("has both heads and sums"), remedy)
            if _sums_in_a_circle(line, lines):
                remedy = Message("A line cannot add itself up.")
                yield document.fault((*loc, "sums"), Message("go round in a circle"), remedy)


def _sums_in_a_circle(line: FormLine, lines: dict[str, FormLine]) -> bool:
    """Follows the sums down, a level at a time. Only a circle goes on for more levels than there are lines."""
    level = set(line.sums)
    for _ in range(len(lines)):
        level = {part for name in level & lines.keys() for part in lines[name].sums}
        if not level:
            return False
    return True


def _head_role_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """The shipped names serve several rulebooks, so only a rulebook's own must be heads that it has."""
    roles = rulebook.head_roles
    shipped = HeadRoles()
    assets = [head.id for head in rulebook.heads if head.balance_sheet and head.side == "asset"]
    liabilities = [head.id for head in rulebook.heads if head.balance_sheet and head.side == "liability"]
    for role, named, named_as_shipped, allowed, what in (
        ("cash", [roles.cash], [shipped.cash], assets, _AN_ASSET),
        ("cash_at_bank", roles.cash_at_bank, shipped.cash_at_bank, assets, _AN_ASSET),
        ("reserves", [roles.reserves], [shipped.reserves], liabilities, _A_LIABILITY),
        ("provisions", [roles.provisions], [shipped.provisions], liabilities, _A_LIABILITY),
        ("usual_funding", roles.usual_funding, shipped.usual_funding, liabilities, _A_LIABILITY),
    ):
        own_names = [name for name in named if name not in named_as_shipped]
        yield from unknown(document, ("head_roles", role), own_names, allowed, what)


def _ignored_fact_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """The shipped entries serve several rulebooks, so only a rulebook's own must name columns that it has."""
    known = [column.name for column in rulebook.row_columns()]
    known += [column_set.id for column_set in rulebook.column_sets]
    known += [ANY_COLUMN, OTHER_OWN_COLUMNS, SCHEDULE, *shipped_names()]
    for index, entry in enumerate(rulebook.ignored_facts):
        yield from unknown(document, ("ignored_facts", index, "columns"), entry.columns, known, _A_COLUMN_OR_SET)


def _liquidity_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """The limits on mismatch, and the bands of overdue amounts, both name buckets of the liquidity statement."""
    form = rulebook.form.get(LIQUIDITY)
    buckets = [bucket.id for bucket in form.buckets] if form else []
    for index, limit in enumerate(rulebook.limits):
        yield from unknown(document, ("limits", index, "bucket"), [limit.bucket], buckets, _A_LIQUIDITY_BUCKET)
    if overdue := rulebook.overdue:
        loc = ("overdue", "bands")
        yield from unknown(document, loc, [band.bucket for band in overdue.bands], buckets, _A_LIQUIDITY_BUCKET)
        if not _covers_every_age(overdue):
            remedy = Message("Let up_to_days rise, and end with a band without it.")
            yield document.fault(loc, Message("leave some ages out"), remedy)


def _covers_every_age(overdue: Overdue) -> bool:
    """Whether the bands end at rising ages, and the last has no end."""
    ages = [years(band.under) * _DAYS_IN_A_YEAR if band.under else band.up_to_days for band in overdue.bands]
    rising = sorted({age for age in ages if age is not None})
    return ages == [*rising, None]


def _rate_measure_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """What the duration gap, earnings at risk and the outlier test need of the rate statement."""
    form = rulebook.form[RATE]
    if rulebook.duration and len(form.mid_points()) < len(form.buckets):
        problem = Message("needs a mid-point for the last bucket")
        yield document.fault(("duration",), problem, Message("Give that bucket a mid_point."))
    edges = [bucket.up_to for bucket in form.buckets if bucket.up_to]
    horizon = rulebook.earnings.horizon
    if years(horizon) not in map(years, edges):
        remedy = Message("Use one of {edges}, so that no part of a bucket is left out.", edges=", ".join(edges))
        yield document.fault(("earnings", "horizon"), Message("is not the edge of a rate bucket"), remedy, horizon)
    if rulebook.outlier and not rulebook.duration:
        yield document.fault(("outlier",), Message("needs a duration entry"), Message("Add one, or remove this."))
