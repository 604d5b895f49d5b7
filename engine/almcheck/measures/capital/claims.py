"""Whom each row is a claim on, in the words that the tables test."""

from dataclasses import dataclass

from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask, among, overlaid, renamed, yes_no
from almcheck.measures.capital.lookup import FactColumns, OnDemand
from almcheck.measures.capital.ratings import grades
from almcheck.model.refusal import suggest
from almcheck.rulebook.capital.model import CLAIMS, EQUITY, NON_PERFORMING, OTHER, CapitalRulebook


@dataclass(frozen=True)
class Claims:
    """`banking` rows bear a risk weight. `holdings` are other institutions' capital, in either book."""

    counterparty: Labels
    banking: Mask
    trading: Mask
    financial: Mask
    holdings: Mask
    facts: FactColumns


def read_claims(rows: Exposures, rulebook: CapitalRulebook) -> Claims:
    claims = rows.is_("kind", *CLAIMS)
    party, shares = _counterparties(rows, rulebook, claims), rows.is_("kind", "equity")
    trading = rows.is_("kind", "security", "equity") & rows.is_("category", "afs", "hft")
    financial = among(party, *(one.id for one in rulebook.counterparties if one.financial))
    holdings = _holdings(rows, rulebook, financial)
    weighted = [one for one in rulebook.counterparties if one.id != OTHER]
    rows_of = {
        scale.id: claims & among(party, *(one.id for one in weighted if one.scale == scale.id))
        for scale in rulebook.rating_scales
    }
    special = {EQUITY: shares & ~trading & ~holdings, NON_PERFORMING: ~rows.is_("asset_class", "", "standard")}
    facts = OnDemand(
        kind=rows.words("kind"),
        counterparty=overlaid(party, special),
        rating=grades(rows, rulebook, "rating", rows_of),
        crar=lambda: rows.number("crar"),
        scheduled=rows.words("scheduled"),
        capital_instrument=lambda: yes_no(holdings),
        originator=lambda: rows.words("originator", "no"),
        below_threshold=lambda: rows.words("below_threshold", "no"),
        amount=lambda: rows.paise("amount") / 100,
        residual_months=lambda: rows.months_to("maturity_date"),
    )
    return Claims(party, claims & ~trading, trading, financial, holdings, facts)


def _spelt(word: str) -> str:
    return "_".join(word.casefold().replace("-", " ").split())


def _counterparties(rows: Exposures, rulebook: CapitalRulebook, claims: Mask) -> Labels:
    """A word that the rulebook lacks is refused by name, unless the row brings its own weight."""
    known = [one.id for one in rulebook.counterparties]
    words = renamed(rows.words("counterparty"), _spelt)
    unweighted = claims & ~(rows.number("risk_weight") >= 0)
    unknown = unweighted & ~among(words, "", *known)
    if unknown.any():
        remedy = f"Give the lender's own weight in risk_weight, or correct it. {suggest('', known)}"
        rows.refuse(unknown, "counterparty", "is not a counterparty that the text covers", remedy)
    return renamed(words, lambda word: word if word in known else OTHER)


def _holdings(rows: Exposures, rulebook: CapitalRulebook, financial: Mask) -> Mask:
    shares = rows.is_("kind", "equity") & financial
    stated = rows.is_("kind", "loan", "security", "equity") & rows.is_("capital_instrument", "yes")
    issuers = " or ".join(one.id for one in rulebook.counterparties if one.financial)
    problem, remedy = f"is only for a counterparty of {issuers}", "Correct the counterparty, or leave this blank."
    rows.refuse(stated & ~financial & ~rows.faulty, "capital_instrument", problem, remedy)
    problem = "contradicts the kind, since an institution's equity is its capital"
    remedy = "Write yes or leave it blank."
    rows.refuse(shares & rows.is_("capital_instrument", "no"), "capital_instrument", problem, remedy)
    return (stated & financial) | shares
