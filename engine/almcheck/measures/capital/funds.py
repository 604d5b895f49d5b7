"""Capital funds, and the limit on holdings of other institutions' capital. Amounts are exact paise."""

from dataclasses import dataclass
from fractions import Fraction

from pydantic import Field

from almcheck.intake.book import Book
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Amount, Document, Strict
from almcheck.rulebook.capital.cells import Percentage
from almcheck.rulebook.capital.model import CapitalRulebook

NIL = Fraction(0)


class CapitalFunds(Strict):
    """`capital:` in alm.yaml, in its unit. Both tiers are after intangibles, losses and investments in subsidiaries."""

    tier1: Amount = Field(description="Without innovative perpetual debt.")
    tier2: Amount = Field(ge=0, description="Without innovative perpetual debt.")
    ipdi: Amount | None = Field(None, ge=0, description="Innovative perpetual debt outstanding.")
    previous_tier1: Amount | None = Field(
        None, description="Tier 1 on the last 31 March, the base of that debt's limit."
    )


class _Section(Strict):
    capital: CapitalFunds


@dataclass(frozen=True)
class Step:
    label: str
    tier1: Fraction
    tier2: Fraction
    rule: Percentage | None = None


@dataclass(frozen=True)
class Reckoning:
    """`base` is the capital funds on which the limit on holdings is measured."""

    steps: list[Step]
    base: Fraction
    limit: Fraction
    excess: Fraction
    features: set[str]


def read_funds(book: Book) -> CapitalFunds | None:
    if not book.settings.capital:
        return None
    section = Document(book.document.name, {"capital": book.settings.capital}, book.document.places)
    try:
        return section.parse(_Section).capital
    except Refusal as refusal:
        book.faults.absorb(refusal)
        return None


def tiers(steps: list[Step]) -> tuple[Fraction, Fraction]:
    return sum((step.tier1 for step in steps), NIL), sum((step.tier2 for step in steps), NIL)


def _share(rule: Percentage, of: Fraction) -> Fraction:
    return max(of, NIL) * Fraction(str(rule.percent)) / 100


def reckon(
    book: Book, funds: CapitalFunds, rulebook: CapitalRulebook, *, securitised: int, holdings: int, failed: int
) -> Reckoning:
    """`securitised` is deducted before the limit is measured. `failed` is the part of `holdings` deducted in full."""
    steps, features = _eligible(book, funds, rulebook)

    def deduct(label: str, amount: Fraction) -> None:
        due = amount - _share(rulebook.tier1_share, amount)
        borne = min(due, tiers(steps)[1])
        if borne < due:
            features.add("tier2_short")
        if amount:
            steps.append(Step(label, borne - amount, -borne, rulebook.tier1_share))

    deduct("Less securitised debt", Fraction(securitised))
    base = sum(tiers(steps), NIL)
    limit = _share(rulebook.holdings_limit, base)
    excess = max(holdings - limit, NIL)
    deduct("Less holdings of other institutions' capital beyond the limit", excess)
    deduct("Less holdings within the limit that are deducted in full", failed * (1 - excess / (holdings or 1)))
    return Reckoning(steps, base, limit, excess, features)


def _eligible(book: Book, funds: CapitalFunds, rulebook: CapitalRulebook) -> tuple[list[Step], set[str]]:
    previous = funds.tier1 if funds.previous_tier1 is None else funds.previous_tier1
    given = (funds.tier1, funds.tier2, funds.ipdi, previous)
    tier1, tier2, ipdi, base = (Fraction(book.settings.paise(amount) or 0) for amount in given)
    steps = [Step("As given", tier1, tier2)]
    if ipdi:
        within = min(ipdi, _share(rulebook.ipdi_limit, base))
        steps.append(Step("Innovative perpetual debt", within, ipdi - within, rulebook.ipdi_limit))
    tier1, tier2 = tiers(steps)
    if (beyond := tier2 - _share(rulebook.tier2_limit, tier1)) > 0:
        steps.append(Step("Less Tier 2 beyond its limit", NIL, -beyond, rulebook.tier2_limit))
    return steps, {"no_previous_tier1"} if ipdi and funds.previous_tier1 is None else set()
