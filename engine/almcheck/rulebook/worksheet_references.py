"""Checks every name in a rulebook's worksheets, classes, columns and inputs, and a policy's use of them."""

from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter

from almcheck.model.columns import ADJUSTMENT, POSITION_COLUMNS, REDEFINABLE_COLUMNS
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault
from almcheck.model.tenor import years
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.inputs import BUILT_IN, inputs_by_name, measures
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.provision import BLANK, Bounds
from almcheck.rulebook.references import A_HEAD, FactValues, condition_faults, given, unknown
from almcheck.rulebook.vocabulary import fact_values, worksheet_facts
from almcheck.rulebook.worksheets import (
    CUSTOMER,
    FORM_LINE,
    OWN_AMOUNTS,
    Dated,
    LineDefinition,
    Part,
    Selecting,
    Worksheet,
)

# The most formulas that may rest each on the one before.
_LONGEST_CHAIN = 40
_FORMULA_KEYS = ("formula", "otherwise", "factor_pct", "above", "plus", "less", "at_most", "at_least")
_REDEFINABLE = {column.name for column in REDEFINABLE_COLUMNS}
_A_LINE = Message("a line")
_A_NAME_IN_A_FORMULA = Message("a line, input or measure that a formula may name")
_AN_AMOUNT = Message("an amount that a row has")
_A_MONEY_COLUMN = Message("a column of money")
_A_NUMBER_COLUMN = Message("a column of numbers")
_A_WORD_COLUMN = Message("a column of words")


def broken_worksheets(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = worksheet_facts(rulebook)
    yield from _own_column_faults(rulebook, document, facts)
    yield from _own_input_faults(rulebook, document, facts)
    yield from _class_faults(rulebook, document, facts)
    yield from _rate_shock_faults(rulebook, document)
    facts_and_classes = facts | {classes.id: classes.words for classes in rulebook.classes}
    columns = _ColumnsByUse(rulebook)
    limit_ids: set[str] = set()
    for index, sheet in enumerate(rulebook.worksheets):
        loc = ("worksheets", index)
        yield from _worksheet_faults(document, loc, sheet, rulebook, facts_and_classes, columns)
        for position, limit in enumerate(sheet.limits):
            if limit.id in limit_ids:
                yield _used_twice(document, (*loc, "limits", position), limit.id)
            limit_ids.add(limit.id)


def _used_twice(document: Document, loc: Loc, entry_id: str) -> Fault:
    return document.fault((*loc, "id"), Message("is used twice"), Message("Rename one of them."), entry_id)


def _own_column_faults(rulebook: Rulebook, document: Document, facts: FactValues) -> Iterator[Fault]:
    taken = {*(column.name for column in POSITION_COLUMNS), *OWN_AMOUNTS, FORM_LINE} - _REDEFINABLE
    for index, column in enumerate(rulebook.columns):
        loc = ("columns", index)
        if column.id in taken:
            remedy = Message("Rename it, or remove it.")
            yield document.fault((*loc, "id"), Message("is a column already"), remedy, column.id)
        if column.customer_total:
            yield from _selection_faults(document, (*loc, "customer_total"), column.customer_total, facts)


def _own_input_faults(rulebook: Rulebook, document: Document, facts: FactValues) -> Iterator[Fault]:
    for index, figure in enumerate(rulebook.inputs):
        loc = ("inputs", index)
        if f"company.{figure.id}" in BUILT_IN:
            remedy = Message("Formulas can name it as it is.")
            yield document.fault((*loc, "id"), Message("is an input already"), remedy, figure.id)
        yield from _selection_faults(document, loc, Selecting(when=figure.needed_for), facts)


def _class_faults(rulebook: Rulebook, document: Document, facts: FactValues) -> Iterator[Fault]:
    may_be_redefined = {ADJUSTMENT, *_REDEFINABLE} - {column.id for column in rulebook.columns}
    known = dict(facts)
    for index, classes in enumerate(rulebook.classes):
        loc = ("classes", index)
        if classes.id in known and classes.id not in may_be_redefined:
            yield document.fault((*loc, "id"), Message("is a fact already"), Message("Rename it."), classes.id)
        for position, case in enumerate(classes.cases):
            yield from _selection_faults(document, (*loc, "cases", position), case, known)
        # Only later classes may test this one, so no two can need each other.
        known[classes.id] = classes.words


def _rate_shock_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    shocks = rulebook.rate_shocks
    if not shocks:
        return
    loc = ("rate_shocks",)
    named_lines = [f"{shocks.worksheet}.{name}" for name in shocks.lines()]
    yield from unknown(document, loc, named_lines, _all_lines(rulebook), Message("a line of its worksheet"))
    yield from unknown(document, loc, shocks.inputs(), inputs_by_name(rulebook.inputs), Message("an input"))
    buckets = rulebook.buckets.get(shocks.view)
    if buckets is None or not all(bucket.up_to or bucket.mid_point for bucket in buckets):
        problem = Message("is not a view whose last bucket has a mid_point")
        yield document.fault((*loc, "view"), problem, Message("Name one."))


def _all_lines(rulebook: Rulebook) -> list[str]:
    """Every line of every worksheet, as worksheet.line."""
    return [f"{sheet.id}.{line.id}" for sheet in rulebook.worksheets for line in sheet.lines]


class _ColumnsByUse:
    """The names of the positions' columns, sorted by what a line can do with them."""

    def __init__(self, rulebook: Rulebook) -> None:
        kinds = {column.name: column.kind for column in rulebook.row_columns()}
        self.money = [name for name, kind in kinds.items() if kind == "money" and name != "amount"]
        self.numbers = [name for name, kind in kinds.items() if kind in ("number", "rate", "count")]
        self.words = [name for name in fact_values(rulebook) if kinds.get(name) in ("choice", "currency", "rating")]


def _worksheet_faults(
    document: Document, loc: Loc, sheet: Worksheet, rulebook: Rulebook, facts: FactValues, columns: _ColumnsByUse
) -> Iterator[Fault]:
    yield from formula_faults(sheet, loc, document, [*inputs_by_name(rulebook.inputs), *measures(rulebook)])
    yield from _selection_faults(document, loc, sheet.timing, facts)
    if sheet.only_with and not _is_inherited(document, (*loc, "only_with")):
        yield from unknown(document, (*loc, "only_with"), [sheet.only_with], rulebook.head, A_HEAD)
    if isinstance(sheet.periods, str):
        a_view = Message("a statement or view")
        yield from unknown(document, (*loc, "periods"), [sheet.periods], rulebook.buckets, a_view)
    for position, line in enumerate(sheet.lines):
        line_loc = (*loc, "lines", position)
        yield from _selection_faults(document, line_loc, line, facts)
        yield from _column_faults(document, line_loc, line, columns)
        yield from _view_faults(document, line_loc, line, rulebook)
        yield from unknown(document, (*line_loc, "restates"), given(line.restates), sheet.line, _A_LINE)
        yield from unknown(document, (*line_loc, "shares_of"), given(line.shares_of), sheet.line, _A_LINE)


def _is_inherited(document: Document, loc: Loc) -> bool:
    """Whether a key is written in another folder than the rulebook's own."""
    written_in = document.fault(loc, "", "").file
    return written_in.partition("/")[0] != document.name.partition("/")[0]


def _selection_faults(document: Document, loc: Loc, entry: Selecting, facts: FactValues) -> Iterator[Fault]:
    for inner_loc, when in entry.conditions():
        when_loc = (*loc, *inner_loc)
        to_check = when
        if _is_inherited(document, when_loc):
            # An inherited condition may name a head that this rulebook has dropped.
            to_check = {fact: test for fact, test in when.items() if fact != "head"}
        yield from condition_faults(document, when_loc, to_check, facts)
        for fact, test in when.items():
            # The only word that a number can be is `none`.
            is_a_word = fact in facts and facts[fact] != (BLANK,)
            if is_a_word and isinstance(test, Bounds):
                remedy = Message(
                    "Name one of its words. A line takes amounts by `of`, and times by `up_to` and `after`."
                )
                yield document.fault((*when_loc, fact), Message("is not a number that has a range"), remedy, fact)


def _column_faults(document: Document, loc: Loc, line: LineDefinition, columns: _ColumnsByUse) -> Iterator[Fault]:
    yield from unknown(document, (*loc, "of"), given(*line.of), [*OWN_AMOUNTS, *columns.money], _AN_AMOUNT)
    yield from unknown(document, (*loc, "within"), given(line.within), columns.money, _A_MONEY_COLUMN)
    yield from unknown(document, (*loc, "beyond"), given(line.beyond), columns.money, _A_MONEY_COLUMN)
    yield from unknown(document, (*loc, "highest"), given(line.highest), columns.numbers, _A_NUMBER_COLUMN)
    yield from unknown(document, (*loc, "by"), given(line.by), [CUSTOMER, FORM_LINE, *columns.words], _A_WORD_COLUMN)


def _view_faults(document: Document, loc: Loc, line: LineDefinition, rulebook: Rulebook) -> Iterator[Fault]:
    """A line that takes its amounts from a view can cut them only at the edges of that view's buckets."""
    if not line.view:
        return
    optional_views = [view.id for view in rulebook.views if view.needs]
    views = {name: buckets for name, buckets in rulebook.buckets.items() if name not in optional_views}
    a_view = Message("a statement, or a view without `needs`")
    yield from unknown(document, (*loc, "view"), [line.view], views, a_view)
    edges = {years(bucket.up_to): bucket.up_to for bucket in views.get(line.view, ()) if bucket.up_to}
    if not edges:
        return
    for key in ("up_to", "after", "before", "not_before"):
        tenor = getattr(line, key)
        # A bucket takes its last day, so `before` and `not_before` never cut at an edge.
        if tenor and (key in ("before", "not_before") or years(tenor) not in edges):
            problem = Message("is not an edge of a bucket of {view}", view=line.view)
            remedy = Message("Use up_to or after, with one of {edges}.", edges=", ".join(edges.values()))
            yield document.fault((*loc, key), problem, remedy, tenor)


def formulas(part: Part) -> Iterator[tuple[str, str]]:
    """Every formula of a line or a limit, with its key."""
    for key in _FORMULA_KEYS:
        written: Dated | str = getattr(part, key, None) or []
        if isinstance(written, str):
            yield key, written
        else:
            yield from ((key, dated.value) for dated in written)


def formula_faults(sheet: Worksheet, loc: Loc, document: Document, outside_names: Iterable[str]) -> Iterator[Fault]:
    """`outside_names` are the inputs and measures that the worksheet's formulas may name besides its own lines."""
    known = _names_in_reach(sheet, outside_names)
    lines_needed: dict[str, set[str]] = {}
    for position, line in enumerate(sheet.lines):
        line_loc = (*loc, "lines", position)
        if line.id in lines_needed:
            yield _used_twice(document, line_loc, line.id)
        yield from _unknown_name_faults(document, line_loc, line, known)
        lines_needed.setdefault(line.id, set()).update(_lines_named_by(line, sheet))
    for position, limit in enumerate(sheet.limits):
        limit_loc = (*loc, "limits", position)
        a_line = Message("a line of this worksheet")
        yield from unknown(document, (*limit_loc, "line"), [limit.line], sheet.line, a_line)
        yield from unknown(document, limit_loc, given(limit.accounts_of), sheet.line, Message("a line of it"))
        yield from _unknown_name_faults(document, limit_loc, limit, known)
    yield from _chain_faults(sheet, loc, document, lines_needed)


def _names_in_reach(sheet: Worksheet, outside_names: Iterable[str]) -> set[str]:
    """All that a formula of this worksheet may name. A line hides an input or a measure of the same name."""
    known = {name for name in outside_names if name.partition(".")[0] not in sheet.line}
    for line in sheet.lines:
        known |= {line.id, f"{line.id}.unweighted", f"{line.id}.factor_pct"}
        if line.by:
            known.add(f"{line.id}.count")
        if line.when is not None:
            known.add(f"{line.id}.gross")
    return known


def _unknown_name_faults(document: Document, loc: Loc, part: Part, known: set[str]) -> Iterator[Fault]:
    for key, formula in formulas(part):
        yield from unknown(document, (*loc, key), names(parsed(formula)), known, _A_NAME_IN_A_FORMULA)


def _lines_named_by(line: LineDefinition, sheet: Worksheet) -> set[str]:
    first_steps = {name.partition(".")[0] for _, formula in formulas(line) for name in names(parsed(formula))}
    return first_steps & sheet.line.keys()


def _chain_faults(sheet: Worksheet, loc: Loc, document: Document, lines_needed: dict[str, set[str]]) -> Iterator[Fault]:
    """Formulas that need each other in a circle, or in too long a chain."""
    loc_of = {line.id: (*loc, "lines", position) for position, line in enumerate(sheet.lines)}
    depth: dict[str, int] = {}
    try:
        for name in TopologicalSorter(lines_needed).static_order():
            depth[name] = 1 + max((depth[other] for other in lines_needed[name]), default=0)
            if depth[name] == _LONGEST_CHAIN:
                problem = Message("rests on a chain of {number} formulas", number=_LONGEST_CHAIN)
                yield document.fault(loc_of[name], problem, Message("Add lines up in one formula."), name)
    except CycleError as error:
        first, *others = reversed(error.args[1])
        circle = sentences(first, *(Message("needs {line}", line=other) for other in others))
        remedy = Message("{circle}: change one of them. To name an input, put company. in front.", circle=circle)
        yield document.fault(loc_of[first], Message("its formula goes round in a circle"), remedy, first)


def unknown_lines(policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """The lines on which a policy sets limits, and which the rulebook lacks."""
    ratios = [line.id for line in rulebook.stock_ratios]
    lines = _all_lines(rulebook)
    for key, limits in policy.limits_and_levels().items():
        # Under a rulebook that has no stock ratios at all, limits on them are not evaluated, and are no fault.
        for name in limits.stock_ratios if ratios else ():
            a_ratio = Message("a stock ratio of this rulebook")
            yield from unknown(document, (key, "stock_ratios", name), [name.replace("-", "_")], ratios, a_ratio)
        for name in limits.lines:
            a_line = Message("a worksheet's line, as worksheet.line")
            yield from unknown(document, (key, "lines", name), [name], lines, a_line)
