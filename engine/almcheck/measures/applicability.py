"""Whether a provision covers a company of this size, and when its returns fall due."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.results.base import rupees
from almcheck.model.results.returns import Applicability, ReturnDue
from almcheck.model.wording import CRORE, in_rupees, listed
from almcheck.rulebook.returns import Applicable, Company, Deadline, Timetable

# Periods are those of the financial year, which ends in March. A fortnight does not end with a month.
_LAST_MONTHS = {"fortnightly": (), "monthly": range(1, 13), "quarterly": (3, 6, 9, 12), "half-yearly": (3, 9)}


class _Condition(NamedTuple):
    """`says` follows "the company", and is given only when `met` is known."""

    key: str
    met: bool | None
    says: str = ""


def applicability(context: RunContext, figures: Figures, provision: Applicable) -> Applicability:
    kinds = [list(_conditions(context, figures, kind)) for kind in provision.applies_to]
    if not kinds:
        return Applicability(applies=True, reason="It applies whatever the lender’s size.")
    for kind in kinds:
        if all(one.met for one in kind):
            return Applicability(applies=True, reason=f"The company {listed(one.says for one in kind)}.")
    still_open = [kind for kind in kinds if all(one.met is not False for one in kind)]
    if missing := list(dict.fromkeys(f"company.{one.key}" for kind in still_open for one in kind if one.met is None)):
        return Applicability(applies=None, reason=f"That depends on {listed(missing)}.", missing=missing)
    unmet = dict.fromkeys(one.says for kind in kinds for one in kind if one.met is False and one.says)
    return Applicability(applies=False, reason=f"The company {listed(unmet)}.")


def public_deposits(context: RunContext, figures: Figures) -> int:
    """Paise, by the positions."""
    return sum(paise for _, paise in figures.tally.held(scope.when)) if (scope := context.rulebook.scope) else 0


def _conditions(context: RunContext, figures: Figures, kind: Company) -> Iterator[_Condition]:
    """Positions can show that a company is large or takes deposits. They may be partial, so never the opposite."""
    company, paise, held = context.settings.company, context.settings.paise, public_deposits(context, figures)
    if kind.assets_from_crore is not None:
        yield _size("total_assets", paise(company.total_assets), figures.total_assets or 0, kind.assets_from_crore)
    if kind.positions_from_crore is not None:
        shown = _size("total_assets", None, figures.total_assets or 0, kind.positions_from_crore)
        yield shown if shown.met else _Condition(shown.key, False)
    if kind.public_deposits_from_crore is not None:
        none = company.public_deposits is None and company.deposit_taking is False and not held
        audited = 0 if none else paise(company.public_deposits)
        yield _size("public_deposits", audited, held, kind.public_deposits_from_crore)
    if kind.deposit_taking is not None:
        takes = True if held > 0 or company.public_deposits else company.deposit_taking
        met = None if takes is None else takes == kind.deposit_taking
        yield _Condition("deposit_taking", met, "takes public deposits" if takes else "takes no public deposits")
    for key in ("core_investment_company", "housing_finance_company"):
        wanted, given = getattr(kind, key), getattr(company, key)
        if wanted == "unless_denied" and given is None:
            yield _Condition(key, True, f"is taken to be a {key.replace('_', ' ')}")
        elif wanted is not None:
            says = f"is {'' if given else 'not '}a {key.replace('_', ' ')}"
            yield _Condition(key, None if given is None else given == bool(wanted), says)


def _size(key: str, audited: int | None, held: int, from_crore: Decimal) -> _Condition:
    size = held if audited is None else audited
    met = rupees(size) >= from_crore * CRORE
    if audited is None and not met:
        return _Condition(key, None)
    source = " by its positions" if audited is None else ""
    against = f"{'at least' if met else 'under'} Rs {from_crore:,} crore"
    return _Condition(key, met, f"has {key.replace('_', ' ')} of {in_rupees(rupees(size))}{source} ({against})")


def returns_due(context: RunContext, figures: Figures) -> Iterator[ReturnDue]:
    as_of = context.settings.as_of
    for one in context.rulebook.returns:
        if (one.from_ or date.min) <= as_of:
            timetable = one.timetable(as_of)
            ends, days = _period_end(timetable, as_of), timetable.within_days
            found = applicability(context, figures, one)
            if one.only_if and found.applies:
                found = Applicability(applies=None, reason=f"It applies only if {one.only_if}.")
            citation, later = context.rulebook.citation(one), one.deadline
            if days is None and later and later.from_ <= as_of and applicability(context, figures, later).applies:
                ends = ends or _fortnight_end(later, as_of)
                days, citation = _days_allowed(later, ends), f"{citation}; {context.rulebook.citation(later)}"
            yield ReturnDue(
                **dict(found),
                id=one.id,
                title=one.title,
                citation=citation,
                frequency=timetable.frequency,
                period_ends=ends,
                due=ends + timedelta(days=days) if ends and days is not None else None,
                note=one.note,
            )


def _period_end(timetable: Timetable, as_of: date) -> date | None:
    months = [(as_of.year + (month < as_of.month), month) for month in _LAST_MONTHS[timetable.frequency]]
    return min((date(year, month, calendar.monthrange(year, month)[1]) for year, month in months), default=None)


def _fortnight_end(deadline: Deadline, as_of: date) -> date | None:
    if (day := deadline.fortnight_ends) is None:
        return None
    return as_of.replace(day=day if as_of.day <= day else calendar.monthrange(as_of.year, as_of.month)[1])


def _days_allowed(deadline: Deadline, ends: date | None) -> int:
    if ends is None or (ends + timedelta(days=1)).day > 1:
        return deadline.within_days
    at_quarter_end = deadline.at_quarter_end if ends.month in _LAST_MONTHS["quarterly"] else None
    return next(days for days in (at_quarter_end, deadline.at_month_end, deadline.within_days) if days is not None)
