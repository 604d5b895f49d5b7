"""The questions about the company itself: the figures that the rulebook's provisions need, and exchange rates."""

from collections.abc import Iterator
from contextlib import suppress

from almcheck.folder.contents import contents_of
from almcheck.folder.forms import YES_NO, Field, Group, Kind
from almcheck.folder.heads import coded_tables
from almcheck.folder.labels import EXCHANGE_RATES, in_words
from almcheck.folder.project import Folder
from almcheck.intake.settings import Company, Settings
from almcheck.model.format_words import NDTL, SLR_PCT
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.rulebook.inputs import BUILT_IN, inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.returns import Applicable
from almcheck.rulebook.worksheet_references import formulas

# For each test of whether a provision applies to a lender, the figure under `company` that settles it.
_SETTLED_BY = {
    "assets_from_crore": "total_assets",
    "public_deposits_from_crore": "public_deposits",
    "deposit_taking": "deposit_taking",
    "core_investment_company": "core_investment_company",
}
_CONTROLS: dict[str, Kind] = {"money": "money", "per_cent": "per_cent", "yes_no": "choice"}
_MOST_CITATIONS = 2
# A key of alm.yaml, and a provision that needs it.
Need = tuple[str, Provision]


def company_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    yield Group("", list(figure_questions(rulebook)))
    rates = [Field(("fx", currency), currency, "number") for currency in _currencies(folder)]
    yield Group(EXCHANGE_RATES, rates, across=True)
    if rulebook.duration:
        ratings = [
            Field(("ratings", "own"), Message("The lender's own")),
            Field(("ratings", "advances"), Message("Of its advances")),
        ]
        citation = rulebook.citation(rulebook.duration)
        yield Group(Message("Ratings that choose a spread"), ratings, citation=citation, across=True, rare=True)


def _currencies(folder: Folder) -> list[str]:
    """Those that have a rate already, and those that a file is refused for."""
    currencies = [*(folder.alm.at(("fx",)) or ())]
    with suppress(Refusal):
        for coded in coded_tables(folder):
            settings = (setting for fault in contents_of(coded.table).faults for setting in fault.settings)
            currencies += [setting.key.removeprefix("fx.") for setting in settings if setting.key.startswith("fx.")]
    return list(dict.fromkeys(currencies))


def figure_questions(rulebook: Rulebook) -> Iterator[Field]:
    citations: dict[str, list[str]] = {}
    for key, provision in (*_needs_of_formulas(rulebook), *_needs_of_scope(rulebook), *_needs_of_measures(rulebook)):
        citations.setdefault(key, []).append(rulebook.citation(provision))
    declared = BUILT_IN | {f"company.{figure.id}": figure for figure in rulebook.inputs}
    for key, cited in citations.items():
        loc = tuple(key.split("."))
        # What is not declared as a figure is a question of yes or no, such as whether deposits are taken.
        kind = declared[key].kind if key in declared else "yes_no"
        says = declared[key].says if key in declared else ""
        yield Field(
            loc,
            in_words(loc[-1]),
            _CONTROLS.get(kind, "number"),
            YES_NO if kind == "yes_no" else {},
            RulebookWords(says or _description(loc)),
            "; ".join(list(dict.fromkeys(cited))[:_MOST_CITATIONS]),
        )


def _description(loc: tuple[str, ...]) -> str:
    known = (Company if len(loc) > 1 else Settings).model_fields.get(loc[-1])
    return known.description or "" if known else ""


def _needs_of_formulas(rulebook: Rulebook) -> Iterator[Need]:
    inputs = inputs_by_name(rulebook.inputs)
    for sheet in rulebook.worksheets:
        for part in (*sheet.lines, *sheet.limits):
            used = [name for _, formula in formulas(part) for name in names(parsed(formula))]
            for name in used:
                # A line hides an input of the same name from every formula but its own.
                is_hidden = name in sheet.line and name != getattr(part, "id", None)
                if name in inputs and not is_hidden:
                    yield inputs[name][0], sheet.citing(part)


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
    return ((key, provision) for key, provision in needs if provision)
