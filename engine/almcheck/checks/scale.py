"""Tests the size of each amount in alm.yaml against the book, and against the other amounts that bound it.

A net worth typed in rupees, where `unit` is crore, would make every limit on net worth pass. It is caught here,
because it is far larger than the book's capital and reserves.
"""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from almcheck.checks.data import by_head
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import public_deposits
from almcheck.measures.currencies import balance_sheet
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.model.format_words import NDTL
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import in_rupees
from almcheck.rulebook.inputs import BUILT_IN

# For these a nil could switch a limit off, so it is tested too.
_TESTED_EVEN_IF_NIL = ("company.total_assets", "company.public_deposits", NDTL)
_NET_WORTH = as_setting("net_worth")


class Measure(NamedTuple):
    """An amount that others are compared with, and its name for a sentence."""

    name: str
    amount: Decimal


class Bound(NamedTuple):
    """An amount should lie between `least` and `most` times the measure. None is no bound."""

    measure: Measure | None
    least: Decimal | None
    most: Decimal | None


def in_scale(key: str, amount: Decimal, *bounds: Bound) -> Iterator[Check]:
    """The check `data.<key>`, if there is anything to test the amount against."""
    setting = as_setting(key)
    question = Question(f"data.{key}", Message("Size of {setting}", setting=setting), OWN_CHECK)
    remedy = WithPageWording(
        Message("Check its digits; it is read in the {unit} of alm.yaml.", unit=Setting("unit")),
        on_page=Message("Check its digits, and {unit}.", unit=Setting("unit")),
    )
    passed = []
    for measure, least, most in bounds:
        if measure is None:
            continue
        beside = Message("{measure} of {amount}", measure=measure.name, amount=in_rupees(measure.amount))
        values = {"setting": setting, "amount": in_rupees(amount), "measure": beside}
        if least is not None and measure.amount > 0 and amount < least * measure.amount:
            problem = Message("{setting} is {amount}, which is too small beside {measure}.", **values)
        elif most is not None and amount > most * max(measure.amount, Decimal(0)):
            problem = Message("{setting} is {amount}, which is too large beside {measure}.", **values)
        else:
            passed.append(Message("{setting} is {amount}, which is plausible beside {measure}.", **values))
            continue
        yield question.doubt(sentences(problem, remedy))
        return
    if passed:
        yield question.answer("pass", passed[0])


def scale_checks(context: RunContext, figures: Figures) -> Iterator[Check]:
    plausible = context.rulebook.plausibility
    amounts = _amounts_in_settings(context)
    size = size_of_book(context, figures)
    net_worth = Measure(_NET_WORTH, amounts["net_worth"]) if amounts.get("net_worth") else None
    if size and net_worth and net_worth.amount > 0:
        yield _leverage(context, size.amount, net_worth.amount)
    bounds = _bounds_by_key(context, figures, size, net_worth)
    for_any_other = [Bound(size, plausible.least_file_pct / 100, Decimal(plausible.near_multiple))]
    for key, amount in amounts.items():
        # A negative amount carries no limit, so it can hide no breach.
        if amount > 0 or (amount == 0 and key in _TESTED_EVEN_IF_NIL):
            yield from in_scale(key, amount, *bounds.get(key, for_any_other))


def _amounts_in_settings(context: RunContext) -> dict[str, Decimal]:
    """Each amount that alm.yaml gives, in rupees, by its key."""
    settings = context.settings
    inputs = BUILT_IN | {f"company.{definition.id}": definition for definition in context.rulebook.inputs}
    given = {key: settings.figure(key) for key, definition in inputs.items() if definition.kind == "money"}
    given["company.real_estate"] = max(settings.company.real_estate.values(), default=None)
    return {key: rupees(settings.paise(value) or 0) for key, value in given.items() if isinstance(value, Decimal)}


def _bounds_by_key(
    context: RunContext, figures: Figures, size: Measure | None, net_worth: Measure | None
) -> dict[str, list[Bound]]:
    plausible = context.rulebook.plausibility
    near = Decimal(plausible.near_multiple)
    far = Decimal(plausible.scale_multiple)
    equity_in_book = _equity(context, figures)
    equity = equity_in_book or net_worth
    deposits = _deposits(context, figures)
    smallest_lender = Measure(Message("the least likely size"), plausible.least_assets)
    within_the_book = Bound(size, None, Decimal(1))
    bounds = {
        "net_worth": [Bound(equity_in_book, 1 / far, near)],
        "net_interest_income": [Bound(size, plausible.least_income_pct / 100, plausible.most_income_pct / 100)],
        "company.total_assets": [Bound(size, 1 / near, far), Bound(smallest_lender, Decimal(1), None)],
        "company.public_deposits": [Bound(deposits, 1 / far, far), Bound(size, None, near)],
        "company.statutory_holding": [Bound(deposits, None, 1 / near), within_the_book],
        "company.previous_net_worth": [Bound(equity, 1 / far, near), within_the_book],
        "company.tier1_capital": [Bound(equity, 1 / far, near), within_the_book],
        "company.tier2_capital": [Bound(equity, None, near), within_the_book],
        "company.risk_weighted_assets": [Bound(size, 1 / far, far)],
        NDTL: [Bound(size, 1 / far, near)],
    }
    # An input that the rulebook adds says for itself what is usual.
    measures = {"size": size, "equity": equity, "public_deposits": deposits}
    for definition in context.rulebook.inputs:
        least_pct, most_pct = definition.usual_pct or (plausible.least_file_pct / 100, 100 * far)
        bounds[f"company.{definition.id}"] = [Bound(measures[definition.usual_of], least_pct / 100, most_pct / 100)]
    return bounds


def size_of_book(context: RunContext, figures: Figures) -> Measure | None:
    """The larger side, so that a missing side raises one doubt and not many. Without positions, the return's total."""
    sheet = balance_sheet(context, figures.tally)
    if (larger := max(sheet.assets, sheet.liabilities)) > 0:
        return Measure(Message("a balance sheet"), larger)
    filed = figures.rate or figures.liquidity
    if not filed or any(figures.tally.held()):
        return None
    total = max(sum(filed.assets.values()), sum(filed.liabilities.values()))
    return Measure(Message("the return’s total"), rupees(total)) if total > 0 else None


def _equity(context: RunContext, figures: Figures) -> Measure | None:
    totals = by_head(figures.tally)
    amounts = [totals[head] for head in context.rulebook.plausibility.equity_heads if head in totals]
    return Measure(Message("the book’s capital and reserves"), sum(amounts, Decimal(0))) if amounts else None


def _deposits(context: RunContext, figures: Figures) -> Measure | None:
    paise = public_deposits(context, figures)
    return Measure(Message("the book’s public deposits"), rupees(paise)) if paise > 0 else None


def _leverage(context: RunContext, size: Decimal, net_worth: Decimal) -> Check:
    question = Question("data.unit", Message("Unit of the amounts"), OWN_CHECK)
    plausible = context.rulebook.plausibility
    multiple = float(size / net_worth)
    # Seven decimals show a multiple that is out by a crore.
    written = f"{multiple:,.2f}" if multiple >= 0.1 else f"{multiple:,.7f}"
    if plausible.least_leverage <= multiple <= plausible.most_leverage:
        message = Message("The balance sheet is {multiple} times net worth, which is plausible.", multiple=written)
        return question.answer("pass", message)
    message = Message(
        "The balance sheet is {multiple} times net worth, against a usual {least} to {most}. Check {unit}, which also "
        "applies to {net_worth}.",
        multiple=written,
        least=f"{plausible.least_leverage:g}",
        most=f"{plausible.most_leverage:g}",
        unit=Setting("unit"),
        net_worth=_NET_WORTH,
    )
    return question.doubt(message)
