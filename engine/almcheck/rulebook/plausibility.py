"""The bounds within which input is believed."""

from functools import cache
from typing import Any

from pydantic import Field

from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Percent, Strict
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.shipped import shipped_file


def _shipped() -> Any:
    return shipped_file("_common/plausibility.yaml")["plausibility"]


def _as_shipped(name: str, description: str) -> Any:
    """The field for a bound. A rulebook that leaves it out gets the shipped one, and so does not escape the test."""
    return Field(default_factory=lambda: _shipped()[name], validate_default=True, description=description)


class CurrencyBand(Strict):
    """The rupees that one unit of these currencies may be worth."""

    currencies: list[str]
    least: Amount
    most: Amount


class Plausibility(Provision):
    """Beyond these, the input is flagged for a second look."""

    lowest_rate: float
    highest_rate: float
    longest_term: Tenor
    imbalance_pct: Percent = Field(description="Assets less liabilities, of the larger.")
    least_leverage: float = Field(description="Total assets as a multiple of net worth.")
    most_leverage: float
    near_multiple: int = _as_shipped("near_multiple", "How far apart two measures of one thing may be.")
    scale_multiple: int = _as_shipped("scale_multiple", "How far a figure may be from one that bounds it loosely.")
    trifling_pct: Percent = _as_shipped("trifling_pct", "Of the balance sheet: odd instalments up to this pass.")
    material_pct: Percent = _as_shipped("material_pct", "Likewise: unlikely rows past this are a grave doubt.")
    widespread_pct: Percent = _as_shipped("widespread_pct", "The same, for oddities that every book has a few of.")
    least_file_pct: Percent = _as_shipped("least_file_pct", "A file's total, of the largest file's.")
    least_assets: Amount = _as_shipped("least_assets", "Rupees. A company's audited total assets.")
    least_income_pct: Percent = _as_shipped("least_income_pct", "Net interest income, of the balance sheet.")
    most_income_pct: Percent = _as_shipped("most_income_pct", "The same.")
    least_provision_pct: Percent = _as_shipped("least_provision_pct", "Of a non-performing row, where one is given.")
    least_share_pct: Percent = _as_shipped("least_share_pct", "An own_share up to this looks like a fraction.")
    hedge_gap_pct: Percent = _as_shipped("hedge_gap_pct", "How far a hedge may be from its converted borrowing.")
    agreement_pct: Percent = _as_shipped("agreement_pct", "How far a figure may be from what a row's others imply.")
    instalment_gap_pct: Percent = _as_shipped("instalment_gap_pct", "The same for an instalment, as rates float.")
    days_of_grace: int = _as_shipped("days_of_grace", "How far a dated flow may be from the date that its row gives.")
    default_ratings: list[str] = _as_shipped("default_ratings", "The ratings that say that a borrower has defaulted.")
    delaying_columns: list[str] = _as_shipped("delaying_columns", "Columns that could only delay an asset's cash.")
    non_cash_pct: Percent = _as_shipped("non_cash_pct", "The most of a borrowing's ledger lines that may be no cash.")
    duration_slack: float = _as_shipped("duration_slack", "Years by which a duration may have been rounded.")
    highest_spread: float = _as_shipped("highest_spread", "Per cent a year.")
    least_shock_bp: int = _as_shipped("least_shock_bp", "In the policy.")
    least_floor_pct: Percent = _as_shipped("least_floor_pct", "The policy's floor under liquidity coverage.")
    equity_heads: list[str] = _as_shipped("equity_heads", "The heads that make up net worth.")
    short_heads: list[str] = _as_shipped("short_heads", "Heads that are due within `short_term` by their nature.")
    short_term: Tenor = _as_shipped("short_term", "From the reporting date.")
    exchange_rates: list[CurrencyBand] = _as_shipped("exchange_rates", "Other currencies are not tested.")


@cache
def shipped_bounds() -> Plausibility:
    """The bounds for a kind of rulebook that has no bounds of its own."""
    return Plausibility.model_validate(_shipped())
