"""Labels for the names that files write with underscores. The command line prints the name, and the page the label."""

import re
from collections.abc import Iterable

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


def label_of_name(name: str) -> str:
    """The same for a key of several parts. That of company.total_assets is "Total assets"."""
    key = name.removeprefix("company.").replace(".", "_")
    return in_words(key if key in _PLAINER else re.sub(r"tier(\d)", r"Tier_\1", key))


def labels_of_names(names: Iterable[str]) -> dict[str, str]:
    """A name that is an ordinary word needs no label. Initials need their capitals."""
    coded = [name for name in names if "_" in name or "." in name or in_words(name) == name.upper()]
    return {name: label_of_name(name) for name in coded}


def quoted_name(name: str) -> Text:
    """A column's name, set off from the words round it: `maturity_date`, which on the page is “Maturity date”."""
    return WithPageWording(f"`{name}`", on_page=Message("“{control}”", control=in_words(name)))
