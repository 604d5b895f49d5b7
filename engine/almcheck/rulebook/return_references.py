"""Checks the names in a rulebook's returns, its governance, and the statements drawn from the liquidity statement."""

from collections.abc import Iterator
from datetime import date
from typing import Any, get_args

from pydantic import BaseModel

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.disclosures import DrawnForm, DrawnLine
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.rulebook.governance import PolicyTest, Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.plan_references import PLAN_SECTIONS
from almcheck.rulebook.policy import Behaviour, Limits, Policy, Study, TradingBook
from almcheck.rulebook.provision import conditions
from almcheck.rulebook.references import A_HEAD, KEY_OF_SIDE, condition_faults, given, unknown
from almcheck.rulebook.vocabulary import fact_values

# The part of a policy that a requirement's `of` names.
_POLICY_PARTS: dict[str, type[BaseModel]] = {"policy": Policy, "behaviour": Behaviour, "trading_book": TradingBook}
_NEED_LIQUIDITY = ("reinvestment", "dynamic_liquidity", "maturity_pattern")
# Long sections whose conditions another module checks, or that have none.
_CHECKED_ELSEWHERE = (
    *("rules", "stresses", "statements", "heads", "coverage", "worksheets", "classes", "columns"),
    "reverse_stresses",
)
_A_HEAD_OF: dict[Side, Message] = {
    "liability": Message("a head of the liabilities"),
    "asset": Message("a head of the assets"),
}
_AN_INFLOW = Message("an inflow to net an outflow with")


def broken_returns(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    yield from _other_condition_faults(rulebook, document)
    yield from _governance_faults(rulebook, document)
    if LIQUIDITY not in rulebook.form:
        for section in _NEED_LIQUIDITY:
            if getattr(rulebook, section):
                problem = Message("needs a {statement} statement", statement=LIQUIDITY)
                yield document.fault((section,), problem, Message("Add one, or remove this."))
        return
    if dynamic := rulebook.dynamic_liquidity:
        views = [view.id for view in rulebook.views if view.of == LIQUIDITY]
        loc = ("dynamic_liquidity", "view")
        yield from unknown(document, loc, [dynamic.view], views, Message("a view of liquidity"))
        yield from _drawn_form_faults(rulebook, document, "dynamic_liquidity", dynamic)
    if rulebook.maturity_pattern:
        yield from _drawn_form_faults(rulebook, document, "maturity_pattern", rulebook.maturity_pattern)


def _other_condition_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = fact_values(rulebook)
    for section in Rulebook.model_fields:
        if section not in (*_CHECKED_ELSEWHERE, *PLAN_SECTIONS):
            for loc, when in conditions(getattr(rulebook, section), (section,)):
                yield from condition_faults(document, loc, when, facts)


def _drawn_form_faults(rulebook: Rulebook, document: Document, section: str, form: DrawnForm) -> Iterator[Fault]:
    taken: set[tuple[str, str]] = set()
    for side, key in KEY_OF_SIDE.items():
        if sum(line.rest for line in form.lines(side)) != 1:
            remedy = Message("Mark exactly one with `rest: true`.")
            yield document.fault((section, key), Message("need one line for all else"), remedy)
        heads = [head.id for head in rulebook.heads if head.side == side]
        # Only an outflow may be netted.
        may_net_with = [line.id for line in form.assets] if side == "liability" else []
        for index, line in enumerate(form.lines(side)):
            loc = (section, key, index)
            yield from unknown(document, loc, [*line.heads, *line.interest_of], heads, _A_HEAD_OF[side])
            yield from unknown(document, loc, given(line.nets_with), may_net_with, _AN_INFLOW)
            yield from _repeat_faults(document, loc, line, taken)


def _repeat_faults(document: Document, loc: Loc, line: DrawnLine, taken: set[tuple[str, str]]) -> Iterator[Fault]:
    """`taken` holds each key and name that the earlier lines have. This line's are added to it."""
    names_by_key = {
        "id": [line.id],
        "heads": line.heads,
        "interest_of": line.interest_of,
        "projections": line.projections,
    }
    for key, names in names_by_key.items():
        for name in names:
            if (key, name) in taken:
                yield document.fault((*loc, key), Message("is on two lines"), Message("Keep it on one."), name)
        taken.update((key, name) for name in names)


def _governance_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    for index, limit in enumerate(rulebook.board_limits):
        a_limit = Message("a key under `limits`")
        yield from unknown(document, ("board_limits", index), [limit.id], Limits.model_fields, a_limit)
    yield from _requirement_faults(rulebook, document, "governance", rulebook.governance)
    yield from _requirement_faults(rulebook, document, "policy_flags", rulebook.policy_flags)


def _requirement_faults(
    rulebook: Rulebook, document: Document, section: str, requirements: list[Requirement]
) -> Iterator[Fault]:
    offices = [office.id for office in rulebook.offices]
    for index, requirement in enumerate(requirements):
        loc = (section, index)
        if requirement.examines and section == "governance":
            yield document.fault(loc, Message("belongs under policy_flags"), Message("Move it there."))
        yield from unknown(document, loc, requirement.required_for, rulebook.head, A_HEAD)
        if requirement.no_looser_than == "outlier" and not rulebook.outlier:
            yield document.fault(loc, Message("needs an outlier entry"), Message("Add one, or remove this."))
        types_by_key = dict(_dotted_keys(_POLICY_PARTS[requirement.of]))
        for position, test in enumerate(requirement.tests):
            test_loc = (*loc, "tests", position)
            needed = _types_needed(test)
            fit_keys = [key for key, types in types_by_key.items() if needed <= types]
            named_keys = given(test.key, test.or_key)
            yield from unknown(document, test_loc, named_keys, fit_keys, Message("a key fit for this test"))
            yield from unknown(document, (*test_loc, "one_of"), test.one_of, offices, Message("one of the offices"))


def _types_needed(test: PolicyTest) -> set[type]:
    """What a key of the policy must hold for this test to make sense."""
    needed: set[type] = set()
    if test.one_of or test.not_naming:
        needed.add(str)
    if test.at_most is not None:
        needed.add(int)
    if test.within or test.or_key:
        needed.add(date)
    if test.covers:
        needed.add(Study)
    return needed


def _dotted_keys(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, set[Any]]]:
    """Each dotted key of a model, such as approved.date, with the types that it may hold."""
    for name, field in model.model_fields.items():
        types = _types_in(field.annotation)
        yield prefix + name, types
        for inner in types:
            if isinstance(inner, type) and issubclass(inner, BaseModel):
                yield from _dotted_keys(inner, f"{prefix}{name}.")


def _types_in(annotation: Any) -> set[Any]:
    """The plain types behind a union or an `Annotated`. A list or a dict has none, since no test can look inside it."""
    if getattr(annotation, "__origin__", None) in (dict, list):
        return set()
    if hasattr(annotation, "__metadata__"):
        return _types_in(annotation.__origin__)
    if alternatives := get_args(annotation):
        return {plain for alternative in alternatives for plain in _types_in(alternative)}
    return {annotation}
