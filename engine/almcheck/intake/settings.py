"""alm.yaml: whose book this is, under which rulebook, and where its files are."""

from datetime import date
from decimal import Decimal
from typing import Any, Literal

from pydantic import Field, model_validator

from almcheck.yamlfile import Strict

Unit = Literal["rupees", "thousand", "lakh", "million", "crore"]
RUPEES_IN: dict[Unit, int] = {"rupees": 1, "thousand": 10**3, "lakh": 10**5, "million": 10**6, "crore": 10**7}


class Source(Strict):
    """One table, or a pattern of files, and how to read it unedited. A bare path stands for `{file: path}`."""

    file: str
    sheet: str | None = None
    unit: Unit | None = None
    columns: dict[str, str] = {}
    constants: dict[str, str] = {}
    values: dict[str, dict[str, str]] = {}
    where: dict[str, list[str]] = {}
    date_format: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, given: Any) -> Any:
        return {"file": given} if isinstance(given, str) else given


class Ratings(Strict):
    own: str | None = None
    advances: str | None = None


class Company(Strict):
    """Facts about the lender that its positions do not show. Amounts are in the file's unit."""

    total_assets: Decimal | None = Field(None, description="By the last audited balance sheet.")
    public_deposits: Decimal | None = Field(None, description="By the last audited balance sheet.")
    deposit_taking: bool | None = None
    core_investment_company: bool = False
    statutory_holding: Decimal | None = Field(None, description="Approved securities that the law requires it to hold.")
    crar: Decimal | None = Field(None, description="Capital to risk-weighted assets, per cent.")
    tier1_capital: Decimal | None = None
    tier2_capital: Decimal | None = None
    risk_weighted_assets: Decimal | None = None
    previous_net_worth: Decimal | None = Field(None, description="Net worth on the last 31 March.")
    real_estate: dict[str, Decimal] = Field({}, description="Exposure by kind, where positions have no such column.")


class Presentation(Strict):
    logo: str | None = None
    templates: str | None = Field(None, description="A folder of templates that replace those of the same name.")
    notice: str | None = Field(None, description="A line printed on every page.")


class Settings(Strict):
    name: str
    rulebook: str
    as_of: date
    unit: Unit = "rupees"
    positions: list[Source] = []
    exposures: list[Source] = []
    cash_flows: Source | None = None
    trial_balance: Source | None = None
    projections: Source | None = None
    curves: Source | None = None
    filed: dict[Literal["structural_liquidity", "rate_sensitivity"], Source] = {}
    policy: str | None = None
    net_worth: Decimal | None = None
    net_interest_income: Decimal | None = None
    fx: dict[str, Decimal] = {}
    ratings: Ratings = Ratings()
    average_coupons: dict[str, float] = {}
    duration_method: Literal["grouped", "item"] = "grouped"
    company: Company = Company()
    capital: dict[str, Any] = Field({}, description="Capital funds, under a capital rulebook.")
    report: Presentation = Presentation()

    def paise(self, amount: Decimal | None) -> int | None:
        """An amount written in alm.yaml, in paise."""
        return None if amount is None else round(amount * RUPEES_IN[self.unit] * 100)
