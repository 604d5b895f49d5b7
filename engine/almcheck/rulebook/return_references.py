"""Checks the names in a rulebook's drawn statements, returns and governance."""

from collections.abc import Iterator
from datetime import date
from typing import Any, get_args

from pydantic import BaseModel

from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document
from almcheck.rulebook.disclosures import DrawnForm
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.governance import PolicyTest
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Behaviour, Limits, Policy, Study, TradingBook
from almcheck.rulebook.provision import conditions
from almcheck.rulebook.references import SIDES, condition_faults, unknown
from almcheck.rulebook.vocabulary import fact_values

_SUBJECTS: dict[str, type[BaseModel]] = {"policy": Policy, "behaviour": Behaviour, "trading_book": TradingBook}
_NEED_LIQUIDITY = ("reinvestment", "dynamic_liquidity", "maturity_pattern")
# Long sections whose conditions `references` checks, or that have none.
_CHECKED_ELSEWHERE = ("rules", "stresses", "statements", "heads", "coverage", "worksheets", "classes", "columns")


def broken_returns(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = fact_values(rulebook)
    for section in (name for name in Rulebook.model_fields if name not in _CHECKED_ELSEWHERE):
        for loc, when in conditions(getattr(rulebook, section), (section,)):
            yield from condition_faults(document, loc, when, facts)
    yield from _governance(rulebook, document)
    if LIQUIDITY not in rulebook.form:
        for section in (name for name in _NEED_LIQUIDITY if getattr(rulebook, name)):
            yield document.fault((section,), f"needs a {LIQUIDITY} statement", "Add one, or remove this.")
        return
    yield from _views(rulebook, document)
    for section in ("dynamic_liquidity", "maturity_pattern"):
        if form := getattr(rulebook, section):
            yield from _drawn(rulebook, document, section, form)


def _views(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    views = [view for view in rulebook.views if view.of == LIQUIDITY]
    if dynamic := rulebook.dynamic_liquidity:
        known = [view.id for view in views]
        yield from unknown(document, ("dynamic_liquidity", "view"), [dynamic.view], known, "a view of liquidity")


def _drawn(rulebook: Rulebook, document: Document, section: str, form: DrawnForm) -> Iterator[Fault]:
    seen: set[tuple[str, str]] = set()
    for side, key in SIDES.items():
        if sum(line.rest for line in form.lines(side)) != 1:
            yield document.fault((section, key), "need one line for all else", "Mark exactly one with `rest: true`.")
        heads = [head.id for head in rulebook.heads if head.side == side]
        inflows = [line.id for line in form.assets if side == "liability"]
        for index, line in enumerate(form.lines(side)):
            at = (section, key, index)
            yield from unknown(document, at, [*line.heads, *line.interest_of], heads, f"a head of the {key}")
            yield from unknown(
                document, at, filter(None, [line.nets_with]), inflows, "an inflow to net an outflow with"
            )
            names = {"id": [line.id], "heads": line.heads, "interest_of": line.interest_of}
            for field, values in (names | {"projections": line.projections}).items():
                for name in (name for name in values if (field, name) in seen):
                    yield document.fault((*at, field), "is on two lines", "Keep it on one.", name)
                seen.update((field, name) for name in values)


def _governance(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    offices = [office.id for office in rulebook.offices]
    for index, limit in enumerate(rulebook.board_limits):
        yield from unknown(document, ("board_limits", index), [limit.id], Limits.model_fields, "a key under `limits`")
    for index, requirement in enumerate(rulebook.governance):
        keys = dict(_keys(_SUBJECTS[requirement.of]))
        yield from unknown(document, ("governance", index), requirement.required_for, rulebook.head, "a head")
        if requirement.no_looser_than == "outlier" and not rulebook.outlier:
            yield document.fault(("governance", index), "needs an outlier entry", "Add one, or remove this.")
        for position, test in enumerate(requirement.tests):
            loc = ("governance", index, "tests", position)
            fitting = [key for key, types in keys.items() if _needs(test) <= types]
            yield from unknown(document, loc, filter(None, [test.key, test.or_key]), fitting, "a key fit for this test")
            yield from unknown(document, (*loc, "one_of"), test.one_of, offices, "one of the offices")


def _needs(test: PolicyTest) -> set[Any]:
    asked = {str: test.one_of, int: test.at_most is not None, date: test.within or test.or_key, Study: test.covers}
    return {kind for kind, wanted in asked.items() if wanted}


def _keys(model: type[BaseModel], above: str = "") -> Iterator[tuple[str, set[Any]]]:
    """Each dotted key of a model, with the types that it may hold."""
    for name, field in model.model_fields.items():
        types = _types(field.annotation)
        yield above + name, types
        for inner in types:
            if isinstance(inner, type) and issubclass(inner, BaseModel):
                yield from _keys(inner, f"{above}{name}.")


def _types(annotation: Any) -> set[Any]:
    if getattr(annotation, "__origin__", None) in (dict, list):
        return set()
    if hasattr(annotation, "__metadata__"):
        return _types(annotation.__origin__)
    return {kind for one in get_args(annotation) for kind in _types(one)} if get_args(annotation) else {annotation}
