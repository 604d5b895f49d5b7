"""Whether a provision covers a company of this size and kind, and when the company's returns fall due."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.missing import as_setting
from almcheck.measures.stock_phrases import APPLIES_TO_ALL
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.results.base import rupees
from almcheck.model.results.returns import Applicability, ReturnDue
from almcheck.model.wording import CRORE, in_rupees, listed
from almcheck.rulebook.financial_year import FinancialYear
from almcheck.rulebook.returns import Applicable, Company, Deadline, Return, Timetable

# A fortnight is not here, since it need not end with a month.
_MONTHS_IN_A_PERIOD = {"monthly": 1, "quarterly": 3, "half-yearly": 6}
# Both tables are by the key under `company` in alm.yaml.
_SIZES = {"total_assets": Message("total assets"), "public_deposits": Message("public deposits")}
_COMPANY_TYPES = {
    "core_investment_company": Message("a core investment company"),
    "housing_finance_company": Message("a housing finance company"),
}


class _Condition(NamedTuple):
    # The key under `company` in alm.yaml that settles the condition.
    key: str
    # None where the input does not show whether the company meets it.
    met: bool | None
    # What is true of the company, in words that follow "The company".
    says: str = ""


def applicability(context: RunContext, figures: Figures, provision: Applicable) -> Applicability:
    """A provision lists kinds of company. It applies if the company meets every condition of any one kind."""
    kinds = [list(_conditions(context, figures, kind)) for kind in provision.applies_to]
    if not kinds:
        return Applicability(applies=True, reason=APPLIES_TO_ALL)
    for conditions in kinds:
        if all(condition.met for condition in conditions):
            facts = listed(condition.says for condition in conditions)
            return Applicability(applies=True, reason=Message("The company {facts}.", facts=facts))
    if missing := _keys_that_would_settle(kinds):
        reason = Message("That depends on {settings}.", settings=listed(map(as_setting, missing)))
        return Applicability(applies=None, reason=reason, missing=missing)
    unmet = [condition for conditions in kinds for condition in conditions if condition.met is False]
    facts = listed(dict.fromkeys(condition.says for condition in unmet if condition.says))
    return Applicability(applies=False, reason=Message("The company {facts}.", facts=facts))


def _keys_that_would_settle(kinds: list[list[_Condition]]) -> list[str]:
    """The keys that are not given, of the kinds that no known fact rules out."""
    keys = []
    for conditions in kinds:
        if all(condition.met is not False for condition in conditions):
            keys += [f"company.{condition.key}" for condition in conditions if condition.met is None]
    return list(dict.fromkeys(keys))


def public_deposits(context: RunContext, figures: Figures) -> int:
    """The public deposits among the positions, in paise."""
    scope = context.rulebook.scope
    return sum(paise for _, paise in figures.tally.held(scope.when)) if scope else 0


def _conditions(context: RunContext, figures: Figures, kind: Company) -> Iterator[_Condition]:
    """Positions can show that a company is large or takes deposits. They may be partial, so never the opposite."""
    settings = context.settings
    company = settings.company
    assets_held = figures.total_assets or 0
    deposits_held = public_deposits(context, figures)
    if kind.assets_from_crore is not None:
        yield _size("total_assets", settings.paise(company.total_assets), assets_held, kind.assets_from_crore)
    if kind.positions_from_crore is not None:
        by_positions = _size("total_assets", None, assets_held, kind.positions_from_crore)
        yield by_positions if by_positions.met else _Condition(by_positions.key, False)
    if kind.public_deposits_from_crore is not None:
        has_none = company.public_deposits is None and company.deposit_taking is False and not deposits_held
        audited = 0 if has_none else settings.paise(company.public_deposits)
        yield _size("public_deposits", audited, deposits_held, kind.public_deposits_from_crore)
    if kind.deposit_taking is not None:
        takes = True if deposits_held > 0 or company.public_deposits else company.deposit_taking
        met = None if takes is None else takes == kind.deposit_taking
        says = Message("takes public deposits") if takes else Message("takes no public deposits")
        yield _Condition("deposit_taking", met, says)
    for key in _COMPANY_TYPES:
        if (wanted := getattr(kind, key)) is not None:
            yield _company_type(key, wanted, getattr(company, key))


def _company_type(key: str, wanted: bool | str, given: bool | None) -> _Condition:
    a_company = _COMPANY_TYPES[key]
    if given is None and wanted == "unless_denied":
        return _Condition(key, True, Message("is taken to be {a_company}", a_company=a_company))
    if given is None:
        return _Condition(key, None)
    if given:
        return _Condition(key, bool(wanted), Message("is {a_company}", a_company=a_company))
    return _Condition(key, not wanted, Message("is not {a_company}", a_company=a_company))


def _size(key: str, audited: int | None, held: int, from_crore: Decimal) -> _Condition:
    """Tests the audited figure against a threshold, or else what the positions hold. Both are in paise."""
    size = rupees(held if audited is None else audited)
    met = size >= from_crore * CRORE
    if audited is None and not met:
        return _Condition(key, None)
    values = {"measure": _SIZES[key], "amount": in_rupees(size), "crore": f"{from_crore:,}"}
    if audited is None:
        says = Message("has {measure} of {amount} by its positions (at least Rs {crore} crore)", **values)
    elif met:
        says = Message("has {measure} of {amount} (at least Rs {crore} crore)", **values)
    else:
        says = Message("has {measure} of {amount} (under Rs {crore} crore)", **values)
    return _Condition(key, met, says)


def returns_due(context: RunContext, figures: Figures) -> Iterator[ReturnDue]:
    """For each return that is in force, the next period and the day by which it must be filed."""
    for filing in context.rulebook.returns:
        if (filing.from_ or date.min) <= context.settings.as_of:
            yield _return_due(context, figures, filing)


def _return_due(context: RunContext, figures: Figures, filing: Return) -> ReturnDue:
    as_of = context.settings.as_of
    duty = applicability(context, figures, filing)
    if filing.only_if and duty.applies:
        reason = Message("It applies only if {condition}.", condition=RulebookWords(filing.only_if))
        duty = Applicability(applies=None, reason=reason)

    year = context.rulebook.financial_year
    timetable = filing.timetable(as_of)
    period_ends = _period_end(timetable, as_of, year)
    days_allowed = timetable.within_days
    citation = context.rulebook.citation(filing)
    # Where the return's own text gives no time for filing, another text may.
    deadline = filing.deadline if days_allowed is None else None
    if deadline and deadline.from_ <= as_of and applicability(context, figures, deadline).applies:
        period_ends = period_ends or _fortnight_end(deadline, as_of)
        days_allowed = _days_allowed(deadline, period_ends, year)
        citation = f"{citation}; {context.rulebook.citation(deadline)}"
    return ReturnDue(
        **dict(duty),
        id=filing.id,
        title=filing.title,
        citation=citation,
        frequency=timetable.frequency,
        period_ends=period_ends,
        due=period_ends + timedelta(days=days_allowed) if period_ends and days_allowed is not None else None,
        note=filing.note,
    )


def _month_end(year: int, month: int) -> date:
    return date(year, month, calendar.monthrange(year, month)[1])


def _last_months(frequency: str, year: FinancialYear) -> list[int]:
    """The months in which periods end. Half-years end in months 3 and 9 if the year ends in either."""
    length = _MONTHS_IN_A_PERIOD.get(frequency)
    if length is None:
        return []
    return [month for month in range(1, 13) if (month - year.last_month) % length == 0]


def _period_end(timetable: Timetable, as_of: date, year: FinancialYear) -> date | None:
    """The first end of a period on or after the reporting date. None for a fortnightly return."""
    ends = []
    for month in _last_months(timetable.frequency, year):
        calendar_year = as_of.year + 1 if month < as_of.month else as_of.year
        ends.append(_month_end(calendar_year, month))
    return min(ends, default=None)


def _fortnight_end(deadline: Deadline, as_of: date) -> date | None:
    if deadline.fortnight_ends is None:
        return None
    if as_of.day <= deadline.fortnight_ends:
        return as_of.replace(day=deadline.fortnight_ends)
    return _month_end(as_of.year, as_of.month)


def _days_allowed(deadline: Deadline, period_ends: date | None, year: FinancialYear) -> int:
    """A period that ends with a month or a quarter may be allowed a time of its own."""
    if period_ends is None or period_ends != _month_end(period_ends.year, period_ends.month):
        return deadline.within_days
    if period_ends.month in _last_months("quarterly", year) and deadline.at_quarter_end is not None:
        return deadline.at_quarter_end
    return deadline.within_days if deadline.at_month_end is None else deadline.at_month_end
