"""The assumptions that a period's figures rest on, apart from its accounts: carrying them back, and what changed."""

from decimal import Decimal

from almcheck.intake.settings import PER_CENT, RUPEES_IN, Company, Settings
from almcheck.rulebook.model import Rulebook

# The keys of alm.yaml that say how to measure the book, and not what it holds.
_ASSUMED = ("rulebook", "policy", "prepare", "duration_method", "average_coupons", "ratings")


def under_todays_assumptions(last: Settings, now: Settings, rulebook: Rulebook) -> Settings:
    """The last period's settings, to go with this period's policy. Its amounts are in this period's unit."""
    assumed = {name: getattr(now, name) for name in _ASSUMED}
    return _in_unit_of(now, last, rulebook).model_copy(update=assumed)


def _in_unit_of(now: Settings, last: Settings, rulebook: Rulebook) -> Settings:
    if last.unit == now.unit:
        return last
    factor = Decimal(RUPEES_IN[last.unit]) / RUPEES_IN[now.unit]

    def converted(key: str) -> Decimal | None:
        amount = last.figure(key)
        return None if amount is None else amount * factor

    amounts = {name for name, given in last.company if name in Company.model_fields and isinstance(given, Decimal)}
    amounts -= set(PER_CENT)
    not_money = {declared.id for declared in rulebook.inputs if declared.kind != "money"}
    amounts |= set(last.company.model_extra or ()) - not_money
    company: dict[str, object] = {name: converted(f"company.{name}") for name in amounts}
    company["real_estate"] = {kind: amount * factor for kind, amount in last.company.real_estate.items()}
    own = {name: converted(name) for name in ("net_worth", "net_interest_income")}
    return last.model_copy(update={**own, "unit": now.unit, "company": last.company.model_copy(update=company)})
