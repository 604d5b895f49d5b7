"""Labels for the names that files write with underscores. The command line prints the name, and the page the label."""

from almcheck.model.format_words import LCR
from almcheck.model.messages import Message, RulebookWords, Text, WithPageWording

_INITIALS = ("emi", "npa", "slr", "pse", "mdb", "ndtl", "crar", "htm", "afs", "hft", "nsc", "kvp")
_PLAINER = {
    "id": Message("Account number"),
    "coupon": Message("Interest rate"),
    "as_of": Message("Reporting date"),
    "hedged_coupon": Message("Hedged interest rate"),
    "crar": Message("Capital ratio (CRAR)"),
    "slr_pct": Message("SLR"),
    "tier1_capital": Message("Tier 1 capital"),
    "tier2_capital": Message("Tier 2 capital"),
    "risk_weighted_assets": Message("Risk-weighted assets"),
    LCR: Message("Liquidity coverage"),
    "equity_fall": Message("Fall in equity"),
    "where": Message("Count only some rows"),
}


def in_words(name: str) -> str:
    """As in "Maturity date" for maturity_date. A rulebook may add names, so these are translated as its words are."""
    words = " ".join(word.upper() if word in _INITIALS else word for word in name.split("_"))
    return _PLAINER.get(name) or RulebookWords(words[:1].upper() + words[1:])


def quoted_name(name: str) -> Text:
    """A column's name, set off from the words round it: `maturity_date`, which on the page is “Maturity date”."""
    return WithPageWording(f"`{name}`", on_page=Message("“{control}”", control=in_words(name)))
