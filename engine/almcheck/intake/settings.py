"""alm.yaml: whose book this is, under which rulebook, and where its files are."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.source import RUPEES_IN as RUPEES_IN
from almcheck.intake.source import LedgerSource, WrittenUnit, as_list, unit_in_words
from almcheck.intake.source import Source as Source
from almcheck.intake.source import Unit as Unit
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, Setting, WithPageWording, file_setting
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.yamlfile import Amount, Day, Document, Loc, Percent, Strict, as_amount, as_percent, read_yaml
from almcheck.rulebook.history import RatePath

# What `almcheck init` writes where only the lender can say.
UNDECIDED = "TODO"
CHECK_AGAINST_UNIT = Message("Check it against {setting}.", setting=Setting("unit"))
_MAY_BE_NEGATIVE = ("net_worth", "net_interest_income", "tier1_capital", "previous_net_worth")
# The figures under `company` that are not amounts.
PER_CENT = ("crar", "slr_pct")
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
    previous_net_worth: Amount | None = Field(None, description="Net worth at the end of the last financial year.")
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
            raise InvalidValue(Message("names no file"), Message("Give balances, loans or deposits."))
        return self


class Simulation(Strict):
    """Net interest income under paths of rates. `income_simulation: {}` takes the defaults."""

    years: int = Field(1, ge=1, le=3, description="How far ahead.")
    paths: list[RatePath] = Field([], description="Run beside the rulebook's; one with the same id replaces its own.")

    @model_validator(mode="after")
    def _ids_differ(self) -> Self:
        if len({path.id for path in self.paths}) < len(self.paths):
            raise InvalidValue(Message("has two paths with one id"), Message("Rename one of them."))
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
    carried: dict[str, Day] = Field(
        {},
        description="Figures given for another date, as in net_worth: 2026-09-30. Each is flagged.",
    )
    responses: str | None = Field(None, description="The file of management's responses to findings.")
    observations: str | None = Field(None, description="The auditor's file of observations and ratings.")
    vouching: Annotated[list[str], BeforeValidator(as_list)] = Field(
        [], description="The sheets that `almcheck sample` wrote, as the auditor has filled them in."
    )
    report: Presentation = Field(Presentation(), description="How the report looks.")

    def figure(self, key: str) -> Decimal | None:
        """The figure at a dotted key such as company.crar, with 1 for yes and 0 for no. None if it is not given.

        An amount is in the unit of alm.yaml. Raises ValueError if what is written there is no figure.
        """
        value: Any = self
        for part in key.split("."):
            value = dict(value or {}).get(part)
        if value is None:
            return None
        if isinstance(value, str) and value.lower() in ("yes", "no"):
            value = value.lower() == "yes"
        if isinstance(value, bool | Decimal):
            return Decimal(value)
        return as_percent(value) if str(value).endswith("%") else as_amount(value)

    def paise(self, amount: Decimal | None) -> int | None:
        """An amount written in alm.yaml, in paise."""
        return None if amount is None else int((amount * RUPEES_IN[self.unit] * 100).to_integral_value(ROUND_HALF_UP))


def load_settings(path: Path) -> tuple[Settings, Document]:
    """Reads alm.yaml. Raises Refusal with all its faults."""
    document = read_yaml(path, path.name)
    if undecided := list(_undecided(document.data)):
        raise Refusal(*(_undecided_fault(document, place) for place in undecided))
    settings = document.parse(Settings)
    if faults := [*_missing(settings, document), *setting_faults(settings, document)]:
        raise Refusal(*faults)
    return settings, document


def setting_faults(settings: Settings, document: Document) -> Iterator[Fault]:
    """The figures in alm.yaml that cannot be right."""
    yield from _bad_exchange_rates(settings, document)
    yield from _bad_coupons(settings, document)
    yield from _bad_amounts(settings, document)


def _undecided_fault(document: Document, place: Loc) -> Fault:
    problem = WithPageWording(
        Message("this still says {placeholder}", placeholder=UNDECIDED), on_page=Message("this has not been given yet")
    )
    # Within a file's entry, such as positions.0.columns.amount, the setting is what follows the entry.
    entry_ends = next((index + 1 for index, part in enumerate(place) if isinstance(part, int)), 0)
    if place[0] in ("trial_balance", "cash_flows"):
        entry_ends = 1
    within_entry = place[entry_ends:] if entry_ends else ()
    setting = file_setting(".".join(map(str, within_entry))) if within_entry else Setting(".".join(map(str, place)))
    remedy = WithPageWording(
        Message("Fill it in; the comment beside it says how."),
        on_page=Message("Give it under {setting}.", setting=setting),
    )
    return document.fault(place, problem, remedy)


def _undecided(data: Any, place: Loc = ()) -> Iterator[Loc]:
    """Each place, at any depth, that still holds the placeholder."""
    if data == UNDECIDED:
        yield place
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from _undecided(value, (*place, key))
    elif isinstance(data, list):
        for index, value in enumerate(data):
            yield from _undecided(value, (*place, index))


def _missing(settings: Settings, document: Document) -> Iterator[Fault]:
    if not (settings.positions or settings.filed or settings.exposures or settings.policy or settings.history):
        remedy = Message(
            "Add one of {positions}, {filed}, {exposures} or {policy}.",
            positions=Setting("positions", "positions"),
            filed=Setting("filed", "filed"),
            exposures=Setting("exposures", "exposures"),
            policy=Setting("policy", "policy"),
        )
        yield document.fault((), Message("there is nothing to check"), remedy)
    for name in ("name", "rulebook"):
        if not getattr(settings, name).strip():
            yield document.fault((name,), Message("this has no value"), Message("Give one."))


def _bad_exchange_rates(settings: Settings, document: Document) -> Iterator[Fault]:
    # Codes are put in capitals as they are loaded, so usd and USD become one.
    if len(settings.fx) < len(document.data.get("fx") or {}):
        yield document.fault(("fx",), Message("a currency is given twice"), Message("Keep one."))
    for currency, rate in settings.fx.items():
        place = ("fx", currency)
        if not re.fullmatch("[A-Z]{3}", currency):
            remedy = Message("Use three letters, such as USD.")
            yield document.fault(place, Message("this is not a currency code"), remedy, currency)
        elif rate <= 0 or (currency == HOME_CURRENCY and rate != 1):
            remedy = Message("Give the rupees that one unit buys.")
            fault = document.fault(place, Message("this cannot be an exchange rate"), remedy, rate)
            yield replace(fault, subject=currency)


def _bad_coupons(settings: Settings, document: Document) -> Iterator[Fault]:
    for head, coupon in settings.average_coupons.items():
        if not 0 <= coupon <= 100:
            remedy = Message("Give per cent a year.")
            fault = document.fault(("average_coupons", head), Message("this cannot be a coupon"), remedy, coupon)
            yield replace(fault, subject=head)


def _bad_amounts(settings: Settings, document: Document) -> Iterator[Fault]:
    for place, amount in _amounts(settings):
        if abs(amount) * RUPEES_IN[settings.unit] > LARGEST_RUPEES:
            problem = Message("in {unit}, this is more than 10^15 rupees", unit=unit_in_words(settings.unit))
            yield document.fault(place, problem, CHECK_AGAINST_UNIT, amount)
        elif amount < 0 and place[-1] not in _MAY_BE_NEGATIVE:
            yield document.fault(place, Message("this cannot be negative"), Message("Correct it."), amount)


def _amounts(settings: Settings) -> list[tuple[Loc, Decimal]]:
    """Each amount that alm.yaml gives under almcheck's own keys, with its place."""
    values: dict[Loc, Any] = {}
    for name in Company.model_fields:
        if name not in PER_CENT:
            values["company", name] = getattr(settings.company, name)
    for kind, exposure in settings.company.real_estate.items():
        values["company", "real_estate", kind] = exposure
    for name in ("net_worth", "net_interest_income"):
        values[(name,)] = getattr(settings, name)
    return [(place, value) for place, value in values.items() if isinstance(value, Decimal)]
