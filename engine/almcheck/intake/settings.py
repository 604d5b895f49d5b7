"""alm.yaml: whose book this is, under which rulebook, and where its files are."""

import re
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.source import RUPEES_IN as RUPEES_IN
from almcheck.intake.source import LedgerSource, WrittenUnit, as_list
from almcheck.intake.source import Source as Source
from almcheck.intake.source import Unit as Unit
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Amount, Day, Document, Loc, Percent, Strict, as_amount, as_percent, read_yaml
from almcheck.rulebook.history import RatePath

# What `almcheck init` writes where only the lender can say.
UNDECIDED = "TODO"
_MAY_BE_NEGATIVE = ("net_worth", "net_interest_income", "tier1_capital", "previous_net_worth")
_PER_CENT = ("crar", "slr_pct")
_Currency = Annotated[str, AfterValidator(str.upper)]


class Ratings(Strict):
    """The ratings that choose a spread for rows that have none."""

    own: str | None = Field(None, description="The lender's own rating.")
    advances: str | None = Field(None, description="The average rating of its advances.")


class Company(Strict):
    """Facts about the lender that its positions do not show. Amounts are in the file's unit.

    A rulebook may declare further ones under `inputs`.
    """

    model_config = ConfigDict(extra="allow")

    total_assets: Amount | None = Field(None, description="By the last audited balance sheet.")
    public_deposits: Amount | None = Field(None, description="By the last audited balance sheet.")
    deposit_taking: bool | None = Field(None, description="Whether it accepts public deposits.")
    core_investment_company: bool = Field(False, description="Whether it is a core investment company.")
    housing_finance_company: bool | None = Field(None, description="Whether it is one, and so files with NHB.")
    statutory_holding: Amount | None = Field(None, description="Approved securities that the law requires it to hold.")
    crar: Percent | None = Field(None, description="Capital to risk-weighted assets, per cent.")
    tier1_capital: Amount | None = Field(None, description="Tier I capital.")
    tier2_capital: Amount | None = Field(None, description="Tier II capital.")
    risk_weighted_assets: Amount | None = Field(None, description="Total risk-weighted assets.")
    previous_net_worth: Amount | None = Field(None, description="Net worth on the last 31 March.")
    ndtl: Amount | None = Field(None, description="A bank's net demand and time liabilities.")
    slr_pct: Annotated[Percent, Field(ge=0, le=100)] | None = Field(None, description="The SLR in force, per cent.")
    real_estate: dict[str, Amount] = Field({}, description="Exposure by kind, where positions have no such column.")


class Presentation(Strict):
    """How the report looks."""

    logo: str | None = Field(None, description="A picture for the first page.")
    templates: str | None = Field(None, description="A folder of templates that replace those of the same name.")
    notice: str | None = Field(None, description="A line printed on every page.")


_Sources = Annotated[list[Source], BeforeValidator(as_list)]


class Past(Strict):
    """The lender's history, up to the reporting date."""

    balances: _Sources = Field([], description="Past balances: date, head and amount.")
    loans: _Sources = Field([], description="Dumps of loans at successive month-ends, for prepayment.")
    deposits: _Sources = Field([], description="Registers of deposits likewise, for renewal and early withdrawal.")

    @model_validator(mode="after")
    def _names_a_file(self) -> Self:
        if not (self.balances or self.loans or self.deposits):
            raise ValueError("names no file. Give balances, loans or deposits")
        return self


class Simulation(Strict):
    """Net interest income under paths of rates. `income_simulation: {}` takes the defaults."""

    years: int = Field(1, ge=1, le=3, description="How far ahead.")
    paths: list[RatePath] = Field([], description="Run beside the rulebook's; one with the same id replaces its own.")

    @model_validator(mode="after")
    def _ids_differ(self) -> Self:
        if len({path.id for path in self.paths}) < len(self.paths):
            raise ValueError("has two paths with one id. Rename one of them")
        return self


class Settings(Strict):
    """The whole of alm.yaml."""

    name: str = Field(description="The lender's name, as the report shows it.")
    rulebook: str = Field(description="A rulebook's id, or the path of a rulebook folder.")
    as_of: Day = Field(description="The reporting date.")
    unit: WrittenUnit = Field("rupees", description="The unit of every input amount, here and in the files.")
    positions: _Sources = Field([], description="The files of accounts and balances.")
    exposures: _Sources = Field([], description="The files of exposures, under a capital rulebook.")
    cash_flows: Source | None = Field(None, description="Dated repayments by id, for loans with their own schedule.")
    trial_balance: LedgerSource | None = Field(None, description="The ledger's balance for each head.")
    projections: Source | None = Field(None, description="Expected flows, for the dynamic liquidity statement.")
    curves: Source | None = Field(None, description="Yield curves and spreads: curve, currency, tenor, rate.")
    filed: dict[str, Source] = Field(
        {},
        description="What the lender reported, as structural_liquidity, rate_sensitivity, dynamic_liquidity "
        "or a worksheet's id.",
    )
    policy: str | None = Field(None, description="The file of the Board's limits and assumptions.")
    history: Past | None = Field(None, description="Past balances and accounts, against which behaviour is tested.")
    income_simulation: Simulation | None = Field(None, description="Asks for income month by month as rates move.")
    net_worth: Amount | None = Field(None, description="Equity, against which a change in its value is measured.")
    net_interest_income: Amount | None = Field(None, description="A year's, for the limit on earnings at risk.")
    fx: dict[_Currency, Amount] = Field({}, description="Rupees for one unit of each foreign currency.")
    ratings: Ratings = Field(Ratings(), description="The ratings that choose a spread for rows that have none.")
    average_coupons: dict[str, Annotated[float, BeforeValidator(as_percent)]] = Field(
        {}, description="Per cent a year by head, for rows that have no coupon."
    )
    duration_method: Literal["grouped", "item"] = Field("grouped", description="By bucket, or row by row.")
    company: Company = Field(Company(), description="Facts about the lender that its positions do not show.")
    capital: dict[str, Any] = Field({}, description="Capital funds, under a capital rulebook.")
    prepare: Annotated[list[str], BeforeValidator(as_list)] = Field(
        [], description="The rulebook's returns that are worked out only when asked for."
    )
    accept: dict[str, str] = Field({}, description="Grave doubts about the data to accept: a reason by check id.")
    accepted_as: dict[str, str] = Field(
        {}, description="The page's mark of a doubt's figures as they were accepted. If they change, it stands again."
    )
    responses: str | None = Field(None, description="The file of management's responses to findings.")
    report: Presentation = Field(Presentation(), description="How the report looks.")

    def figure(self, key: str) -> Decimal | None:
        """As it is written at a dotted key, with 1 for yes and 0 for no. Raises ValueError if it is no figure."""
        found: Any = self
        for part in key.split("."):
            found = dict(found or {}).get(part)
        found = {"yes": True, "no": False}.get(found.lower(), found) if isinstance(found, str) else found
        if found is None or isinstance(found, bool | Decimal):
            return None if found is None else Decimal(found)
        return as_percent(found) if str(found).endswith("%") else as_amount(found)

    def paise(self, amount: Decimal | None) -> int | None:
        """An amount written in alm.yaml, in paise."""
        return None if amount is None else int((amount * RUPEES_IN[self.unit] * 100).to_integral_value(ROUND_HALF_UP))


def load_settings(path: Path) -> tuple[Settings, Document]:
    document = read_yaml(path, path.name)
    if undecided := list(_undecided(document.data)):
        problem = f"this still says {UNDECIDED}"
        raise Refusal(
            *(document.fault(loc, problem, "Fill it in; the comment beside it says how.") for loc in undecided)
        )
    settings = document.parse(Settings)
    if faults := [*_missing(settings, document), *setting_faults(settings, document)]:
        raise Refusal(*faults)
    return settings, document


def setting_faults(settings: Settings, document: Document) -> Iterator[Fault]:
    yield from _bad_rates(settings, document)
    yield from _bad_amounts(settings, document)


def _undecided(data: Any, loc: Loc = ()) -> Iterator[Loc]:
    if data == UNDECIDED:
        yield loc
    for place, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield from _undecided(value, (*loc, place))


def _missing(settings: Settings, document: Document) -> Iterator[Fault]:
    if not (settings.positions or settings.filed or settings.exposures or settings.policy or settings.history):
        yield document.fault((), "there is nothing to check", "Add one of positions, filed, exposures or policy.")
    for name in ("name", "rulebook"):
        if not getattr(settings, name).strip():
            yield document.fault((name,), "this has no value", "Give one.")


def _bad_rates(settings: Settings, document: Document) -> Iterator[Fault]:
    if len(settings.fx) < len(document.data.get("fx") or {}):
        yield document.fault(("fx",), "a currency is given twice", "Keep one.")
    for currency, rate in settings.fx.items():
        place = ("fx", currency)
        if not re.fullmatch("[A-Z]{3}", currency):
            yield document.fault(place, "this is not a currency code", "Use three letters, such as USD.", currency)
        elif rate <= 0 or (currency == HOME_CURRENCY and rate != 1):
            yield document.fault(place, "this cannot be an exchange rate", "Give the rupees that one unit buys.", rate)
    for head, coupon in settings.average_coupons.items():
        if not 0 <= coupon <= 100:
            yield document.fault(("average_coupons", head), "this cannot be a coupon", "Give per cent a year.", coupon)


def _bad_amounts(settings: Settings, document: Document) -> Iterator[Fault]:
    facts: dict[Loc, Any] = {
        ("company", name): getattr(settings.company, name) for name in Company.model_fields if name not in _PER_CENT
    }
    facts |= {("company", "real_estate", kind): value for kind, value in settings.company.real_estate.items()}
    facts |= {(name,): getattr(settings, name) for name in ("net_worth", "net_interest_income")}
    for place, amount in facts.items():
        if not isinstance(amount, Decimal):
            continue
        if abs(amount) * RUPEES_IN[settings.unit] > LARGEST_RUPEES:
            problem = f"in {settings.unit}, this is more than 10^15 rupees"
            yield document.fault(place, problem, "Check it against `unit`.", amount)
        elif amount < 0 and place[-1] not in _MAY_BE_NEGATIVE:
            yield document.fault(place, "this cannot be negative", "Correct it.", amount)
