"""The figures that the examples of a capital rulebook may name."""

from decimal import Decimal

from almcheck.model.results import Results

_TOTALS = ("credit_rwa", "credit_charge", "market_charge", "total_charge", "deduction")
# These are added up over the books of market risk.
_CHARGES_OF_BOOKS = ("specific_risk", "general_market_risk", "alternative_charge")


def example_figures(results: Results) -> dict[str, Decimal | str]:
    """Totals, the tiers, each check's status by its id, and the `band` and `zone` of the first trading position."""
    figures: dict[str, Decimal | str] = {check.id: check.status for check in results.checks}
    capital = results.capital
    if capital is None:
        return figures
    for name in _TOTALS:
        figures[name] = getattr(capital, name)
    for name in _CHARGES_OF_BOOKS:
        figures[name] = Decimal(sum(getattr(book, name) or 0 for book in capital.market))
    if capital.funds:
        figures["tier1"] = capital.funds.tier1
        figures["tier2"] = capital.funds.tier2
    ladders = [ladder for book in capital.market for ladder in book.ladders]
    if bands := [band for ladder in ladders for band in ladder.bands]:
        figures["band"] = bands[0].rule
        figures["zone"] = Decimal(bands[0].zone)
    return figures
