"""Checks every name in a rulebook's worksheets, classes, columns and inputs, and a policy's use of them."""

from collections.abc import Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from almcheck.model.columns import ADJUSTMENT, POSITION_COLUMNS, REDEFINABLE_COLUMNS
from almcheck.model.formula import names, parsed
from almcheck.model.refusal import Fault
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import Bucket
from almcheck.rulebook.inputs import BUILT_IN, inputs_by_name, measures
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.provision import BLANK, Bounds
from almcheck.rulebook.references import condition_faults, unknown
from almcheck.rulebook.vocabulary import fact_values, position_columns, worksheet_facts
from almcheck.rulebook.worksheets import (
    CUSTOMER,
    FORM_LINE,
    OWN_AMOUNTS,
    Dated,
    Limit,
    LineDefinition,
    Part,
    Selecting,
    Worksheet,
)

_LONGEST_CHAIN = 40
_NUMBERS = ("number", "rate", "count")


def broken_worksheets(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = worksheet_facts(rulebook)
    redefinable = {column.name for column in REDEFINABLE_COLUMNS}
    taken = {*(one.name for one in POSITION_COLUMNS), *OWN_AMOUNTS, FORM_LINE} - redefinable
    for index, column in enumerate(rulebook.columns):
        if column.id in taken:
            yield document.fault(("columns", index, "id"), "is a column already", "Rename it, or remove it.", column.id)
        if column.customer_total:
            yield from _selection(document, ("columns", index, "customer_total"), column.customer_total, facts)
    for index, one in enumerate(rulebook.inputs):
        if f"company.{one.id}" in BUILT_IN:
            yield document.fault(
                ("inputs", index, "id"), "is an input already", "Formulas can name it as it is.", one.id
            )
        yield from _selection(document, ("inputs", index), Selecting(when=one.needed_for), facts)
    for index, classes in enumerate(rulebook.classes):
        if classes.id in facts and classes.id not in {ADJUSTMENT, *redefinable} - {own.id for own in rulebook.columns}:
            yield document.fault(("classes", index, "id"), "is a fact already", "Rename it.", classes.id)
        for place, case in enumerate(classes.cases):
            yield from _selection(document, ("classes", index, "cases", place), case, facts)
        # Later classes may test it, and so no two can need each other.
        facts = facts | {classes.id: classes.words}
    if shocks := rulebook.rate_shocks:
        lines = [f"{sheet.id}.{line.id}" for sheet in rulebook.worksheets for line in sheet.lines]
        named = [f"{shocks.worksheet}.{name}" for name in shocks.lines()]
        yield from unknown(document, ("rate_shocks",), named, lines, "a line of its worksheet")
        yield from unknown(document, ("rate_shocks",), shocks.inputs(), inputs_by_name(rulebook.inputs), "an input")
        if not all(one.up_to or one.mid_point for one in rulebook.buckets.get(shocks.view, [Bucket(id="", label="")])):
            yield document.fault(
                ("rate_shocks", "view"), "is not a view whose last bucket has a mid_point", "Name one."
            )
    checks: set[str] = set()
    kinds = {column.name: column.kind for column in position_columns(rulebook)}
    words = [name for name in fact_values(rulebook) if kinds.get(name) in ("choice", "currency", "rating")]
    for index, sheet in enumerate(rulebook.worksheets):
        loc = ("worksheets", index)
        yield from formula_faults(sheet, loc, document, [*inputs_by_name(rulebook.inputs), *measures(rulebook)])
        yield from _selection(document, loc, sheet.timing, facts)
        if sheet.only_with and _is_own(document, (*loc, "only_with")):
            yield from unknown(document, (*loc, "only_with"), [sheet.only_with], rulebook.head, "a head")
        if isinstance(sheet.periods, str):
            yield from unknown(document, (*loc, "periods"), [sheet.periods], rulebook.buckets, "a statement or view")
        for place, line in enumerate(sheet.lines):
            yield from _selection(document, (*loc, "lines", place), line, facts)
            yield from _rows(document, (*loc, "lines", place), line, rulebook, kinds, words)
            for key in ("restates", "shares_of"):
                other = filter(None, [getattr(line, key)])
                yield from unknown(document, (*loc, "lines", place, key), other, sheet.line, "a line")
        for place, limit in enumerate(sheet.limits):
            if limit.id in checks:
                yield document.fault((*loc, "limits", place, "id"), "is used twice", "Rename one of them.", limit.id)
            checks.add(limit.id)


def formula_faults(sheet: Worksheet, loc: Loc, document: Document, given: Iterable[str]) -> Iterator[Fault]:
    """`given` are the names of inputs and measures."""
    aspects = [f"{one.id}.{aspect}" for one in sheet.lines for aspect in ("unweighted", "factor_pct")]
    known = {*sheet.line, *aspects, *(f"{one.id}.count" for one in sheet.lines if one.by)}
    known |= {f"{one.id}.gross" for one in sheet.lines if one.when is not None}
    known |= {name for name in given if name.partition(".")[0] not in sheet.line}
    needs: dict[str, set[str]] = {}
    for key, parts in (("lines", sheet.lines), ("limits", sheet.limits)):
        for place, part in enumerate(parts):
            at = (*loc, key, place)
            if isinstance(part, Limit):
                yield from unknown(document, (*at, "line"), [part.line], sheet.line, "a line of this worksheet")
                yield from unknown(document, at, filter(None, [part.accounts_of]), sheet.line, "a line of it")
            elif part.id in needs:
                yield document.fault((*at, "id"), "is used twice", "Rename one of them.", part.id)
            named = needs.setdefault(part.id, set()) if key == "lines" else set()
            for field, text in formulas(part):
                used = list(names(parsed(text)))
                yield from unknown(
                    document, (*at, field), used, known, "a line, input or measure that a formula may name"
                )
                named.update(first for name in used if (first := name.partition(".")[0]) in sheet.line)
    yield from _circles(sheet, loc, document, needs)


def formulas(part: Part) -> Iterator[tuple[str, str]]:
    """Every formula of a line or a limit, with its key."""
    for field in ("formula", "otherwise", "factor_pct", "above", "plus", "less", "at_most", "at_least"):
        found: Dated | str = getattr(part, field, None) or []
        yield from [(field, found)] if isinstance(found, str) else ((field, one.value) for one in found)


def _circles(sheet: Worksheet, loc: Loc, document: Document, needs: dict[str, set[str]]) -> Iterator[Fault]:
    places, depth = {line.id: place for place, line in enumerate(sheet.lines)}, dict[str, int]()
    try:
        for name in TopologicalSorter(needs).static_order():
            depth[name] = 1 + max((depth[other] for other in needs[name]), default=0)
            if depth[name] == _LONGEST_CHAIN:
                problem = f"rests on a chain of {_LONGEST_CHAIN} formulas"
                yield document.fault((*loc, "lines", places[name]), problem, "Add lines up in one formula.", name)
    except CycleError as error:
        circle = error.args[1][::-1]
        remedy = f"{' needs '.join(circle)}: change one of them. To name an input, put company. in front."
        yield document.fault(
            (*loc, "lines", places[circle[0]]), "its formula goes round in a circle", remedy, circle[0]
        )


def _is_own(document: Document, loc: Loc) -> bool:
    """What is inherited may name a head that this rulebook has dropped."""
    return document.fault(loc, "", "").file.partition("/")[0] == document.name.partition("/")[0]


def _selection(document: Document, loc: Loc, entry: Selecting, facts: Mapping[str, tuple[str, ...]]) -> Iterator[Fault]:
    for at, when in entry.conditions():
        own = _is_own(document, (*loc, *at))
        tests = {name: test for name, test in when.items() if own or name != "head"}
        yield from condition_faults(document, (*loc, *at), tests, facts)
        for name, test in when.items():
            if isinstance(test, Bounds) and facts.get(name, (BLANK,)) != (BLANK,):
                remedy = "Name one of its words. A line takes amounts by `of`, and times by `up_to` and `after`."
                yield document.fault((*loc, *at, name), "is not a number that has a range", remedy, name)


def _rows(
    document: Document, loc: Loc, line: LineDefinition, rulebook: Rulebook, kinds: Mapping[str, str], words: list[str]
) -> Iterator[Fault]:
    money = [name for name, kind in kinds.items() if kind == "money" and name != "amount"]
    wanted: dict[str, tuple[Iterable[str | None], list[str], str]] = {
        "of": (line.of, [*OWN_AMOUNTS, *money], "an amount that a row has"),
        "within": ([line.within], money, "a column of money"),
        "beyond": ([line.beyond], money, "a column of money"),
        "highest": ([line.highest], [name for name, kind in kinds.items() if kind in _NUMBERS], "a column of numbers"),
        "by": ([line.by], [CUSTOMER, FORM_LINE, *words], "a column of words"),
    }
    for key, (given, known, what) in wanted.items():
        yield from unknown(document, (*loc, key), filter(None, given), known, what)
    if line.view:
        needy = [one.id for one in rulebook.views if one.needs]
        views = {name: buckets for name, buckets in rulebook.buckets.items() if name not in needy}
        yield from unknown(document, (*loc, "view"), [line.view], views, "a statement, or a view without `needs`")
        edges = {years(one.up_to): one.up_to for one in views.get(line.view, ()) if one.up_to}
        for key in ("up_to", "after", "before", "not_before"):
            if edges and (tenor := getattr(line, key)) and (key.endswith("before") or years(tenor) not in edges):
                remedy = f"Use up_to or after, with one of {', '.join(edges.values())}."
                yield document.fault((*loc, key), f"is not an edge of a bucket of {line.view}", remedy, tenor)


def unknown_lines(policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """A rulebook with no stock ratios leaves a policy's limits on them not evaluated."""
    ratios = [line.id for line in rulebook.stock_ratios]
    for name in policy.limits.stock_ratios if ratios else ():
        yield from unknown(
            document,
            ("limits", "stock_ratios", name),
            [name.replace("-", "_")],
            ratios,
            "a stock ratio of this rulebook",
        )
    lines = [f"{sheet.id}.{line.id}" for sheet in rulebook.worksheets for line in sheet.lines]
    for name in policy.limits.lines:
        yield from unknown(document, ("limits", "lines", name), [name], lines, "a worksheet's line, as worksheet.line")
