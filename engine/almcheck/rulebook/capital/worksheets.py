"""What the worksheets of a capital rulebook may name, and the lines that a run reads back from them."""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.formula import names, parsed
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document, Loc, Strict
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.worksheet_references import formula_faults
from almcheck.rulebook.worksheets import Limit, OwnInput

FUNDS, CHARGES = "capital_funds", "capital_charges"
HOLDINGS = "exposures.holdings"
TOTALS = ("credit_charge", "market_charge", "total_charge")
FUNDS_INPUTS = {
    f"capital.{name}": OwnInput.model_construct(id=name, kind="money", says="", at_least=least)
    for name, least in {"tier1": None, "tier2": Decimal(0), "ipdi": Decimal(0), "previous_tier1": None}.items()
}
BEFORE_FUNDS = {
    "exposures.securitised": "Securitised debt that the tables deduct",
    HOLDINGS: "Rows that are other institutions' capital",
    "exposures.holdings_in_full": "Those of them that the tables deduct",
}
# These leave out the holdings that capital funds deduct, so that worksheet cannot name them.
AFTER_FUNDS = {
    "exposures.credit_rwa": "Risk-weighted assets for credit risk",
    "exposures.hft_charge": "Charge on debt held for trading",
    "exposures.afs_charge": "Charge on debt available for sale",
    "exposures.equity_charge": "Charge on equity",
}
# The results' steps to the two tiers: a label, the change in each tier, and the section that asks for it.
STEPS = (
    ("As given", "given_tier1", "given_tier2", ""),
    ("Innovative perpetual debt", "ipdi_tier1", "ipdi_tier2", "ipdi_limit"),
    ("Less Tier 2 beyond its limit", "0", "-tier2_over", "tier2_limit"),
    *(
        (f"Less {label}", f"{line}_tier2 - {line}", f"-{line}_tier2", "tier1_share")
        for line, label in {
            "securitised": "securitised debt",
            "excess": "holdings of other institutions' capital beyond the limit",
            "in_full": "holdings within the limit that are deducted in full",
        }.items()
    ),
)
_OF_STEPS = dict.fromkeys(name for step in STEPS for formula in step[1:3] for name in names(parsed(formula)))
READ_BACK = [f"{FUNDS}.{line}" for line in (*_OF_STEPS, "tier2_short", "tier1", "tier2", "total")]
READ_BACK += [f"{CHARGES}.{line}" for line in TOTALS]
_NEED_POSITIONS = ("when", "stated", "applies_to", "prepared_as", "disclosure", "accounts_of", "usual_pct")


def worksheet_faults(rulebook: CapitalRulebook, document: Document) -> Iterator[Fault]:
    """A worksheet may name the lines of those before it."""
    known = [*inputs_by_name(rulebook.inputs), *FUNDS_INPUTS, *rulebook.percentages, *BEFORE_FUNDS]
    parts: dict[Loc, Strict] = {("inputs", index): one for index, one in enumerate(rulebook.inputs)}
    for index, sheet in enumerate(rulebook.worksheets):
        loc = ("worksheets", index)
        yield from formula_faults(sheet, loc, document, known)
        known += [*(AFTER_FUNDS if sheet.id == FUNDS else ()), *(f"{sheet.id}.{line}" for line in sheet.line)]
        parts[loc] = sheet
        parts |= {(*loc, key, at): one for key in ("lines", "limits") for at, one in enumerate(getattr(sheet, key))}
    checks: set[str] = set()
    for place, part in parts.items():
        for key in (key for key in _NEED_POSITIONS if getattr(part, key, None) not in (None, [])):
            yield document.fault((*place, key), "is not used by a capital rulebook", "Remove it, or use a formula.")
        if isinstance(part, Limit):
            yield from [document.fault((*place, "id"), "is used twice", "Rename it.", part.id)] * (part.id in checks)
            checks.add(part.id)
    for name in (name for name in READ_BACK if name not in known):
        yield document.fault(("worksheets",), "lacks a line that the results need", "Keep it in its worksheet.", name)
