"""Finds whom each row is a claim on and which book it is in, as the facts that the rulebook's tables test."""

from dataclasses import dataclass

from almcheck.intake.batch import Labels
from almcheck.measures.capital.exposures import Exposures, Mask, among, overlaid, renamed, yes_no
from almcheck.measures.capital.lookup import FactColumns, OnDemand
from almcheck.measures.capital.ratings import grades
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, column_setting, sentences
from almcheck.model.refusal import suggest
from almcheck.model.wording import listed
from almcheck.rulebook.capital.model import CLAIMS, EQUITY, NON_PERFORMING, OTHER, CapitalRulebook


@dataclass(frozen=True)
class Claims:
    counterparty: Labels
    # The rows that bear a risk weight, and the securities and shares that bear a charge for market risk instead.
    banking: Mask
    trading: Mask
    # Claims on a bank or a financial institution.
    financial: Mask
    # Holdings of such an institution's capital, in either book.
    holdings: Mask
    facts: FactColumns


def read_claims(rows: Exposures, rulebook: CapitalRulebook) -> Claims:
    claims = rows.is_("kind", *CLAIMS)
    counterparty = _counterparties(rows, rulebook, claims)
    trading = rows.is_("kind", "security", "equity") & rows.is_("category", "afs", "hft")
    financial = among(counterparty, *_financial(rulebook))
    holdings = _holdings(rows, rulebook, financial)
    rows_by_scale = {}
    for scale in rulebook.rating_scales:
        rated = [party.id for party in rulebook.counterparties if party.scale == scale.id and party.id != OTHER]
        rows_by_scale[scale.id] = claims & among(counterparty, *rated)
    # The tables treat these as classes of their own, whoever the counterparty is.
    own_classes = {
        EQUITY: rows.is_("kind", "equity") & ~trading & ~holdings,
        NON_PERFORMING: ~rows.is_("asset_class", "", STANDARD),
    }
    facts = OnDemand(
        kind=rows.words("kind"),
        counterparty=overlaid(counterparty, own_classes),
        rating=grades(rows, rulebook, "rating", rows_by_scale),
        crar=lambda: rows.number("crar"),
        scheduled=rows.words("scheduled"),
        capital_instrument=lambda: yes_no(holdings),
        originator=lambda: rows.words("originator", "no"),
        below_threshold=lambda: rows.words("below_threshold", "no"),
        amount=lambda: rows.paise("amount") / 100,
        residual_months=lambda: rows.months_to("maturity_date"),
    )
    return Claims(counterparty, claims & ~trading, trading, financial, holdings, facts)


def _financial(rulebook: CapitalRulebook) -> list[str]:
    return [party.id for party in rulebook.counterparties if party.financial]


def _as_id(word: str) -> str:
    """Turns "Foreign-Bank" into foreign_bank."""
    return "_".join(word.casefold().replace("-", " ").split())


def _counterparties(rows: Exposures, rulebook: CapitalRulebook, claims: Mask) -> Labels:
    """A word that the rulebook lacks is refused by name, unless the row brings its own weight."""
    known = [party.id for party in rulebook.counterparties]
    words = renamed(rows.words("counterparty"), _as_id)
    unweighted = claims & ~(rows.number("risk_weight") >= 0)
    unknown = unweighted & ~among(words, "", *known)
    if unknown.any():
        problem = Message("is not a counterparty that the text covers")
        remedy = Message(
            "Give the lender's own weight in {column}, or correct it.", column=column_setting("risk_weight")
        )
        rows.refuse(unknown, "counterparty", problem, sentences(remedy, suggest("", known)))
    return renamed(words, lambda word: word if word in known else OTHER)


def _holdings(rows: Exposures, rulebook: CapitalRulebook, financial: Mask) -> Mask:
    """An institution's shares are always its capital. Its loans and bonds are if `capital_instrument` says so."""
    shares = rows.is_("kind", "equity") & financial
    stated = rows.is_("kind", "loan", "security", "equity") & rows.is_("capital_instrument", "yes")
    rows.refuse(
        stated & ~financial & ~rows.faulty,
        "capital_instrument",
        Message("is only for a counterparty of {issuers}", issuers=listed(_financial(rulebook), "or")),
        Message("Correct the counterparty, or leave this blank."),
    )
    rows.refuse(
        shares & rows.is_("capital_instrument", "no"),
        "capital_instrument",
        Message("contradicts the kind, since an institution's equity is its capital"),
        Message("Write yes or leave it blank."),
    )
    return (stated & financial) | shares
