"""The figures that the examples of a capital rulebook may name."""

from decimal import Decimal

from almcheck.model.results import Results
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.provision import Cited

_TOTALS = ("credit_rwa", "credit_charge", "market_charge", "total_charge", "deduction")
_OF_BOOKS = ("specific_risk", "general_market_risk", "alternative_charge")


def observe(rulebook: CapitalRulebook, entry: Cited, results: Results) -> dict[str, Decimal | str]:
    """Totals, the tiers, each check's status by its id, and the `band` and `zone` of the first trading position."""
    seen: dict[str, Decimal | str] = {check.id: check.status for check in results.checks}
    if (capital := results.capital) is None:
        return seen
    seen |= {name: getattr(capital, name) for name in _TOTALS}
    seen |= {name: Decimal(sum(getattr(book, name) or 0 for book in capital.market)) for name in _OF_BOOKS}
    if capital.funds:
        seen |= {"tier1": capital.funds.tier1, "tier2": capital.funds.tier2}
    if bands := [band for book in capital.market for ladder in book.ladders for band in ladder.bands]:
        seen |= {"band": bands[0].rule, "zone": Decimal(bands[0].zone)}
    return seen
