"""The questions about the company itself: the figures that the rulebook's provisions need, and exchange rates."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from almcheck.folder.contents import contents_of
from almcheck.folder.forms import NEW, NOT_GIVEN, YES_NO, Field, Group, Kind, keys_at
from almcheck.folder.labels import EXCHANGE_RATES, in_words
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder
from almcheck.folder.tables import tables_of
from almcheck.intake.settings import Company, Settings
from almcheck.model.format_words import NDTL, SLR_PCT
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.inputs import BUILT_IN, inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.returns import Applicable
from almcheck.rulebook.worksheet_references import formulas
from almcheck.rulebook.worksheets import OwnInput

# For each test of whether a provision applies to a lender, the figure under `company` that settles it.
_SETTLED_BY = {
    "assets_from_crore": "total_assets",
    "public_deposits_from_crore": "public_deposits",
    "deposit_taking": "deposit_taking",
    "core_investment_company": "core_investment_company",
    "housing_finance_company": "housing_finance_company",
}
_CONTROLS: dict[str, Kind] = {"money": "money", "per_cent": "per_cent", "yes_no": "choice"}
_MOST_CITATIONS = 2
_REAL_ESTATE = ("company", "real_estate")
_BY_KIND = Message("For a book whose files do not say which loans are for real estate.")
_CAPITAL_FUNDS = {
    "capital.tier1": Message("Tier 1 capital, without innovative perpetual debt"),
    "capital.tier2": Message("Tier 2 capital, without innovative perpetual debt"),
    "capital.ipdi": Message("Innovative perpetual debt outstanding"),
    "capital.previous_tier1": Message("Tier 1 capital at the end of the last financial year"),
}
_AFTER_DEDUCTIONS = Message("Both tiers are after intangibles, losses and investments in subsidiaries.")
# A key of alm.yaml, and a provision that needs it.
Need = tuple[str, Provision]


def company_groups(folder: Folder) -> Iterator[Group]:
    rulebook = folder.rulebook
    figures = list(figure_questions(rulebook))
    if "capital" not in rulebook.unused_keys:
        yield Group(Message("Capital funds"), list(_capital_funds()), _AFTER_DEDUCTIONS)
    yield Group("", figures)
    yield Group(Message("Real estate, by kind"), list(_real_estate(folder)), _BY_KIND, rare=True)
    yield Group(EXCHANGE_RATES, list(map(_exchange_rate, _currencies(folder))))
    yield _new_currency()
    duration = rulebook.asset_liability.duration if rulebook.asset_liability else None
    if duration or folder.alm.at(("ratings",)):
        ratings = [
            Field(("ratings", "own"), Message("The lender's own rating")),
            Field(("ratings", "advances"), Message("The average rating of its advances")),
        ]
        citation = rulebook.citation(duration) if duration else ""
        named = [replace(rating, called=rating.label) for rating in ratings]
        yield Group(Message("Ratings that choose a spread"), named, citation=citation, across=True, rare=True)
    asked = {question.key for question in figures}
    others = [question for question in _every_figure(folder) if question.key not in asked]
    says = Message("This rulebook seldom needs these.")
    yield Group(Message("Other figures"), others, says, rare=True)


def _exchange_rate(currency: str) -> Field:
    return Field(("fx", currency), currency, "number")


def _currencies(folder: Folder) -> list[str]:
    """Those that have a rate, those that had one in the period before, and those that a file is refused for."""
    currencies = keys_at(folder.alm, ("fx",))
    with suppress(Refusal):
        if before := period_before(folder):
            currencies += before.settings.fx
    for table in tables_of(folder):
        with suppress(Refusal):
            settings = (setting for fault in contents_of(table).faults for setting in fault.settings)
            currencies += [setting.key.removeprefix("fx.") for setting in settings if setting.key.startswith("fx.")]
    # A file may write usd for USD, and its own spelling comes first.
    spellings: dict[str, str] = {}
    for currency in currencies:
        spellings.setdefault(currency.upper(), currency)
    return list(spellings.values())


def _new_currency() -> Group:
    fields = [
        Field((NEW, "fx", "currency"), Message("Its three letters, such as USD")),
        Field((NEW, "fx", "rate"), Message("Rupees for one unit"), "number"),
    ]
    title = Message("Add a currency")
    return Group(title, fields, across=True, rare=True, adds=lambda currency: [_exchange_rate(currency.upper())])


def _capital_funds() -> Iterator[Field]:
    for key, label in _CAPITAL_FUNDS.items():
        yield Field(tuple(key.split(".")), label, "money", called=label)


def _real_estate(folder: Folder) -> Iterator[Field]:
    """The kinds that a worksheet has lines for, and any that are given."""
    rulebook = folder.rulebook
    kinds = {
        str(kind): Field((*_REAL_ESTATE, kind), in_words(str(kind)), "money")
        for kind in folder.settings.company.real_estate
    }
    for sheet in rulebook.worksheets:
        for line in sheet.lines:
            section, _, kind = (line.stated or "").partition(".")
            if section == _REAL_ESTATE[-1]:
                citation = rulebook.citation(sheet.citing(line))
                kinds[kind] = Field((*_REAL_ESTATE, kind), RulebookWords(line.label), "money", citation=citation)
    yield from kinds.values()


def figure_questions(rulebook: FrontMatter) -> Iterator[Field]:
    """The figures that some provision of the rulebook needs."""
    needs = list(_needs_of_formulas(rulebook))
    if alm := rulebook.asset_liability:
        needs += [*_needs_of_scope(alm), *_needs_of_measures(alm)]
    citations: dict[str, list[str]] = {}
    for key, provision in needs:
        citations.setdefault(key, []).append(rulebook.citation(provision))
    for key, cited in citations.items():
        yield replace(_figure(rulebook, key), citation="; ".join(list(dict.fromkeys(cited))[:_MOST_CITATIONS]))


def _every_figure(folder: Folder) -> Iterator[Field]:
    """All that alm.yaml may say of the company under this rulebook."""
    rulebook = folder.rulebook
    keys = [*BUILT_IN, *(f"company.{name}" for name in Company.model_fields if name != _REAL_ESTATE[-1])]
    keys += [f"company.{figure.id}" for figure in rulebook.inputs]
    for key in dict.fromkeys(keys):
        yield _figure(rulebook, key)
    # What another rulebook asked for, which this one refuses until it is cleared.
    for name in folder.settings.company.model_extra or ():
        if f"company.{name}" not in keys:
            yield Field(("company", name), in_words(name))


def _figure(rulebook: FrontMatter, key: str) -> Field:
    loc = tuple(key.split("."))
    declared = BUILT_IN | {f"company.{figure.id}": figure for figure in rulebook.inputs} | _stated(rulebook)
    # What is not declared as a figure is a question of yes or no, such as whether it is a core investment company.
    kind = declared[key].kind if key in declared else "yes_no"
    says = RulebookWords(declared[key].says) if key in declared and declared[key].says else _description(loc)
    control = "years" if key in _lives_in_years(rulebook) else _CONTROLS.get(kind, "number")
    # The label of a per cent gets its own sign.
    label = in_words(loc[-1] if key in BUILT_IN else loc[-1].removesuffix("_pct"))
    known = Company.model_fields.get(loc[-1])
    blank = Message("As usual: no") if known and known.default is False else NOT_GIVEN
    return Field(loc, label, control, YES_NO if kind == "yes_no" else {}, says, blank=blank)


def _lives_in_years(rulebook: FrontMatter) -> list[str]:
    shocks = rulebook.asset_liability.rate_shocks if rulebook.asset_liability else None
    return [f"company.{deposits.life}" for deposits in shocks.deposits] if shocks else []


def _stated(rulebook: FrontMatter) -> dict[str, OwnInput]:
    """The lines of worksheets that take a figure which is neither almcheck's own nor declared."""
    known = {*Company.model_fields, *(figure.id for figure in rulebook.inputs)}
    lines = [line for sheet in rulebook.worksheets for line in sheet.lines if line.stated]
    return {
        f"company.{line.stated}": OwnInput(id=line.id, kind=line.kind, says=line.label)
        for line in lines
        if str(line.stated).partition(".")[0] not in known
    }


def _description(loc: tuple[str, ...]) -> str:
    known = (Company if len(loc) > 1 else Settings).model_fields.get(loc[-1])
    return RulebookWords(known.description) if known and known.description else ""


def _needs_of_formulas(rulebook: FrontMatter) -> Iterator[Need]:
    inputs = inputs_by_name(rulebook.inputs)
    for sheet in rulebook.worksheets:
        for part in (*sheet.lines, *sheet.limits):
            used = [name for _, formula in formulas(part) for name in names(parsed(formula))]
            for name in used:
                # A line hides an input of the same name from every formula but its own.
                is_hidden = name in sheet.line and name != getattr(part, "id", None)
                if name in inputs and not is_hidden:
                    yield inputs[name][0], sheet.citing(part)
        for line in sheet.lines:
            if line.stated and "." not in line.stated:
                yield f"company.{line.stated}", sheet.citing(line)


def _needs_of_scope(rulebook: Rulebook) -> Iterator[Need]:
    """Some provisions apply only to a lender of some size or kind."""
    limits = [sheet.citing(limit) for sheet in rulebook.worksheets for limit in sheet.limits]
    for provision in (rulebook.scope, *rulebook.worksheets, *limits, *rulebook.reserved_heads, *rulebook.returns):
        if provision and isinstance(provision, Applicable):
            for lenders in provision.applies_to:
                for test in sorted(lenders.model_fields_set & _SETTLED_BY.keys()):
                    yield f"company.{_SETTLED_BY[test]}", provision


def _needs_of_measures(rulebook: Rulebook) -> Iterator[Need]:
    """The measures that are no worksheets each read fixed keys of alm.yaml."""
    rate_gap = next((limit for limit in rulebook.board_limits if limit.id == "rate_gap"), None)
    needs: list[tuple[str, Provision | None]] = [
        ("net_worth", rulebook.duration or rate_gap),
        ("net_interest_income", rulebook.earnings),
        (NDTL, rulebook.reinvestment),
        (SLR_PCT, rulebook.reinvestment),
        ("company.public_deposits", rulebook.statutory_rate),
        ("company.statutory_holding", rulebook.statutory_rate),
        *(("company.previous_net_worth", limit) for limit in rulebook.holding_limits),
        *(("company.crar", limit) for limit in rulebook.holding_limits if limit.higher),
    ]
    if shocks := rulebook.rate_shocks:
        inputs = inputs_by_name(rulebook.inputs)
        needs += [(inputs[name][0], shocks) for name in shocks.inputs()]
    return ((key, provision) for key, provision in needs if provision)
