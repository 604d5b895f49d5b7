"""Tests each amount in alm.yaml against the book, and against the other amounts that bound it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from almcheck.checks.data import by_head
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import public_deposits
from almcheck.measures.currencies import balance_sheet
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees
from almcheck.rulebook.inputs import BUILT_IN


class Measure(NamedTuple):
    name: str
    amount: Decimal


class Bound(NamedTuple):
    """A figure should lie between `least` and `most` times the measure. None is no bound."""

    measure: Measure | None
    least: Decimal | None
    most: Decimal | None


def in_scale(key: str, amount: Decimal, *bounds: Bound) -> Iterator[Check]:
    """The check `data.<key>`, if there is anything to test the amount against."""
    question, given = Question(f"data.{key}", f"Size of {key}", OWN_CHECK), f"{key} is {in_rupees(amount)}"
    tested = []
    for measure, least, most in bounds:
        if measure:
            tested.append(f"{measure.name} of {in_rupees(measure.amount)}")
            small = least is not None and measure.amount > 0 and amount < least * measure.amount
            if small or (most is not None and amount > most * max(measure.amount, Decimal(0))):
                said = f"{given}, which is too {'small' if small else 'large'} beside {tested[-1]}."
                yield question.doubt(f"{said} Check its digits; it is read in the `unit` of alm.yaml.")
                return
    if tested:
        yield question.answer("pass", f"{given}, which is plausible beside {tested[0]}.")


def scale_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    settings, bounds = context.settings, context.rulebook.plausibility
    own = {f"company.{one.id}": one for one in context.rulebook.inputs}
    facts = {key: settings.figure(key) for key, one in (BUILT_IN | own).items() if one.kind == "money"}
    facts["company.real_estate"] = max(settings.company.real_estate.values(), default=None)
    given = {key: rupees(settings.paise(value) or 0) for key, value in facts.items() if isinstance(value, Decimal)}
    size, held = _size(context, figures), by_head(figures.tally)
    own_funds = [held[head] for head in bounds.equity_heads if head in held]
    equity = Measure("the book’s capital and reserves", sum(own_funds, Decimal(0))) if own_funds else None
    worth = Measure("net_worth", given["net_worth"]) if given.get("net_worth") else None
    taken = public_deposits(context, figures)
    deposits = Measure("the book’s public deposits", rupees(taken)) if taken > 0 else None
    near, far, whole = Decimal(bounds.near_multiple), Decimal(bounds.scale_multiple), Bound(size, None, Decimal(1))
    least_company = Measure("the least likely size", bounds.least_assets)
    tests = {
        "net_worth": [Bound(equity, 1 / far, near)],
        "net_interest_income": [Bound(size, bounds.least_income_pct / 100, bounds.most_income_pct / 100)],
        "company.total_assets": [Bound(size, 1 / near, far), Bound(least_company, Decimal(1), None)],
        "company.public_deposits": [Bound(deposits, 1 / far, far), Bound(size, None, near)],
        "company.statutory_holding": [Bound(deposits, None, 1 / near), whole],
        "company.previous_net_worth": [Bound(equity or worth, 1 / far, near), whole],
        "company.tier1_capital": [Bound(equity or worth, 1 / far, near), whole],
        "company.tier2_capital": [Bound(equity or worth, None, near), whole],
        "company.risk_weighted_assets": [Bound(size, 1 / far, far)],
        "company.ndtl": [Bound(size, 1 / far, near)],
    }
    for key, one in own.items():
        least, most = one.usual_pct or (bounds.least_file_pct / 100, 100 * far)
        measure = {"size": size, "equity": equity or worth, "public_deposits": deposits}[one.usual_of]
        tests[key] = [Bound(measure, least / 100, most / 100)]
    if size and worth and worth.amount > 0:
        yield _leverage(context, size.amount, worth.amount)
    for key, amount in given.items():
        # A loss carries no limit, so it can hide no breach.
        if amount > 0 or (not amount and key in ("company.total_assets", "company.public_deposits", "company.ndtl")):
            yield from in_scale(key, amount, *tests.get(key, [Bound(size, bounds.least_file_pct / 100, near)]))


def _size(context: RunContext, figures: Figures) -> Measure | None:
    """The larger side, so that a missing side raises one doubt and not many. Without positions, the return's total."""
    sheet = balance_sheet(context, figures.tally)
    if (larger := max(sheet.assets, sheet.liabilities)) > 0:
        return Measure("a balance sheet", larger)
    filed = None if any(figures.tally.held()) else figures.rate or figures.liquidity
    total = max(sum(filed.assets.values()), sum(filed.liabilities.values())) if filed else 0
    return Measure("the return’s total", rupees(total)) if total > 0 else None


def _leverage(context: RunContext, size: Decimal, net_worth: Decimal) -> Check:
    question, bounds = Question("data.unit", "Unit of the amounts", OWN_CHECK), context.rulebook.plausibility
    multiple = float(size / net_worth)
    said = f"The balance sheet is {multiple:,.{2 if multiple >= 0.1 else 7}f} times net worth"
    if bounds.least_leverage <= multiple <= bounds.most_leverage:
        return question.answer("pass", f"{said}, which is plausible.")
    usual = f"{bounds.least_leverage:g} to {bounds.most_leverage:g}"
    return question.doubt(f"{said}, against a usual {usual}. Check `unit`, which also applies to net_worth.")
