"""What the worksheets of a capital rulebook may name, and the lines that a run reads back from them."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document, Loc, Strict
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.worksheet_references import formula_faults
from almcheck.rulebook.worksheets import Limit, OwnInput

# The ids of the two worksheets that every capital rulebook has.
FUNDS = "capital_funds"
CHARGES = "capital_charges"
# The lines of the charges worksheet that the results show.
TOTALS = ("credit_charge", "market_charge", "total_charge")

# The figures under `capital` in alm.yaml, each with the least that it may be.
_LEAST_OF_FUNDS = {"tier1": None, "tier2": Decimal(0), "ipdi": Decimal(0), "previous_tier1": None}
FUNDS_INPUTS = {
    f"capital.{name}": OwnInput.model_construct(id=name, kind="money", says="", at_least=least)
    for name, least in _LEAST_OF_FUNDS.items()
}

HOLDINGS = "exposures.holdings"
# The totals of the exposures that any worksheet may name, with their labels.
BEFORE_FUNDS: dict[str, str] = {
    "exposures.securitised": Message("Securitised debt that the tables deduct"),
    HOLDINGS: Message("Rows that are other institutions' capital"),
    "exposures.holdings_in_full": Message("Those of them that the tables deduct"),
}
# These totals leave out the holdings that capital funds deduct, so only a later worksheet may name them.
AFTER_FUNDS: dict[str, str] = {
    "exposures.credit_rwa": Message("Risk-weighted assets for credit risk"),
    "exposures.hft_charge": Message("Charge on debt held for trading"),
    "exposures.afs_charge": Message("Charge on debt available for sale"),
    "exposures.equity_charge": Message("Charge on equity"),
}

# The steps by which the results reach the two tiers. Each has a label, a formula for the change in Tier 1, a formula
# for the change in Tier 2, and the section of the rulebook that asks for it.
STEPS: tuple[tuple[str, str, str, str], ...] = (
    (Message("As given"), "given_tier1", "given_tier2", ""),
    (Message("Innovative perpetual debt"), "ipdi_tier1", "ipdi_tier2", "ipdi_limit"),
    (Message("Less Tier 2 beyond its limit"), "0", "-tier2_over", "tier2_limit"),
    (Message("Less securitised debt"), "securitised_tier2 - securitised", "-securitised_tier2", "tier1_share"),
    (
        Message("Less holdings of other institutions' capital beyond the limit"),
        "excess_tier2 - excess",
        "-excess_tier2",
        "tier1_share",
    ),
    (
        Message("Less holdings within the limit that are deducted in full"),
        "in_full_tier2 - in_full",
        "-in_full_tier2",
        "tier1_share",
    ),
)


def _lines_read_back() -> list[str]:
    of_funds: list[str] = []
    for _, tier1_change, tier2_change, _ in STEPS:
        of_funds += [*names(parsed(tier1_change)), *names(parsed(tier2_change))]
    of_funds += ["tier2_short", "tier1", "tier2", "total"]
    return [f"{FUNDS}.{line}" for line in dict.fromkeys(of_funds)] + [f"{CHARGES}.{line}" for line in TOTALS]


# Every line that the results take from the worksheets, as worksheet.line.
READ_BACK = _lines_read_back()
# The keys of a worksheet or an input that mean something only where there are positions.
_NEED_POSITIONS = ("when", "stated", "applies_to", "prepared_as", "disclosure", "accounts_of", "usual_pct")


def worksheet_faults(rulebook: CapitalRulebook, document: Document) -> Iterator[Fault]:
    known = [*inputs_by_name(rulebook.inputs), *FUNDS_INPUTS, *rulebook.percentages, *BEFORE_FUNDS]
    for index, sheet in enumerate(rulebook.worksheets):
        yield from formula_faults(sheet, ("worksheets", index), document, known)
        # A worksheet may name the lines of those before it.
        if sheet.id == FUNDS:
            known += AFTER_FUNDS
        known += [f"{sheet.id}.{line}" for line in sheet.line]
    yield from _part_faults(rulebook, document)
    for name in READ_BACK:
        if name not in known:
            problem = Message("lacks a line that the results need")
            yield document.fault(("worksheets",), problem, Message("Keep it in its worksheet."), name)


def _part_faults(rulebook: CapitalRulebook, document: Document) -> Iterator[Fault]:
    limit_ids: set[str] = set()
    for loc, part in _parts(rulebook):
        for key in _NEED_POSITIONS:
            if getattr(part, key, None) not in (None, []):
                problem = Message("is not used by a capital rulebook")
                yield document.fault((*loc, key), problem, Message("Remove it, or use a formula."))
        if isinstance(part, Limit):
            if part.id in limit_ids:
                yield document.fault((*loc, "id"), Message("is used twice"), Message("Rename it."), part.id)
            limit_ids.add(part.id)


def _parts(rulebook: CapitalRulebook) -> Iterator[tuple[Loc, Strict]]:
    """Every input, worksheet, line and limit, with its place."""
    for index, figure in enumerate(rulebook.inputs):
        yield ("inputs", index), figure
    for index, sheet in enumerate(rulebook.worksheets):
        yield ("worksheets", index), sheet
        for position, line in enumerate(sheet.lines):
            yield ("worksheets", index, "lines", position), line
        for position, limit in enumerate(sheet.limits):
            yield ("worksheets", index, "limits", position), limit
