"""What the page calls the columns, choices and keys that the files write with underscores."""

from almcheck.model.columns import Column
from almcheck.model.format_words import LCR
from almcheck.model.messages import Message, RulebookWords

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
EXCHANGE_RATES = Message("Rupees for one unit of each currency")
# The keys of one file's entry in alm.yaml that the page's second step sets.
FILE_SETTINGS = {
    "columns": Message("What each column means"),
    "values": Message("What the file's codes mean"),
    "constants": Message("The same for every row"),
    "where": Message("Count only some rows"),
    "unit": Message("Amounts are in"),
    "fills": Message("Take heads that no other file has from here"),
    "file": Message("File"),
    "sheet": Message("Sheet"),
    "heading_rows": Message("Rows of headings"),
    "lookups": Message("Further columns from other files"),
    "not_blank": Message("Count only rows that have something under"),
    "section_column": Message("Read section titles as a column called"),
    "date_system": Message("Dates written as numbers count from"),
    "rows": Message("Rows to read"),
    "date_format": Message("Form of dates"),
    "rates": Message("8.5% is written"),
    "decimal_mark": Message("Decimal mark"),
    "positive": Message("A positive amount is"),
    "side_column": Message("Dr or Cr is under"),
    "rows_without_id": Message("Rows with no id are"),
}
# The same, for the keys that only a lookup has.
LOOKUP_SETTINGS = {
    "key": Message("Rows are matched by"),
    "optional": Message("A row may match nothing"),
    "take": Message("Columns to add"),
    "proposed": Message("Proposals are marked under"),
}
# By the number of payments in a year.
_CYCLES = {
    "52": Message("Weekly"),
    "26": Message("Fortnightly"),
    "12": Message("Monthly"),
    "4": Message("Quarterly"),
    "2": Message("Half-yearly"),
    "1": Message("Yearly"),
    "0": Message("At maturity"),
}


def in_words(name: str) -> str:
    """As in "Maturity date" for maturity_date. A rulebook may add names, so these are translated as its words are."""
    words = " ".join(word.upper() if word in _INITIALS else word for word in name.split("_"))
    return _PLAINER.get(name) or RulebookWords(words[:1].upper() + words[1:])


def about_column(column: Column) -> str:
    """What a column means. Its own text is for the manual, and may name other columns by their keys."""
    if column.name == "rate_type":
        return Message("Fixed, unless you say otherwise. By reset date, a row floats if it has a reset date.")
    return RulebookWords(column.meaning)


def label_of_setting(setting: str) -> str | None:
    """What the second step calls the control for a key of a file's entry, such as `unit` or lookups.0.key."""
    section, *within = setting.split(".")
    if section == "lookups" and len(within) > 1:
        return (FILE_SETTINGS | LOOKUP_SETTINGS).get(within[1])
    return FILE_SETTINGS.get(section)


def choices_of(column: Column) -> dict[str, str]:
    """A label for each word that the column takes. There are none if it also takes a tenor, which must be typed."""
    if column.or_tenor:
        return {}
    if column.name.endswith("frequency"):
        return dict(_CYCLES)
    return words_of(column)


def words_of(column: Column) -> dict[str, str]:
    return {word: in_words(word) for word in column.choices}
