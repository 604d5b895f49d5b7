"""Reads the words in a heading or a note that change what a number means.

    rate_basis("ROI (% per month)")       "for a month"
    periods_in("Tenure (yrs)")            {"years"}
    whose_share("Co-lender share %")      "others"

`headed` and `unread` raise a doubt where a column was not read as its words say.
"""

import re

from almcheck.intake.rows.stated import plain_words
from almcheck.model.messages import Message
from almcheck.model.notation.words import key

IN_A_YEAR = {"days": 365, "weeks": 52, "fortnights": 26, "months": 12, "quarters": 4, "years": 1}
BASIS_POINTS = Message("in basis points")

_PERIODS = {
    "days": r"days|दिन",
    "weeks": r"weeks|wks",
    "fortnights": r"fortnights",
    "months": r"months|mths|mnths|mos|माह|महीने",
    "quarters": r"quarters|qtrs",
    "years": r"years|yrs|वर्ष|साल",
    "instalments": r"emis|install?ments",
}
# Alone in a cell or in brackets, a letter or a singular is enough.
_PERIOD_CODES = {
    "days": ("d", "day", "daily"),
    "weeks": ("w", "wk", "week", "weekly"),
    "months": ("m", "mth", "month", "monthly"),
    "quarters": ("q", "qtr", "quarter"),
    "years": ("y", "yr", "year", "yearly"),
}
# The word in "Tenure (M)", or the last in "Tenure in yr".
_CODED_PERIOD = re.compile(r"[(\[](?:in )?([a-z]+)[)\]]|\b(?:in|tenure|tenor|term|period|duration) ([a-z]+)$")
# "Spread in bps", but not "raised by 25 bps".
_BASIS_POINTS = re.compile(r"(?<![0-9])(?<![0-9] )\b(?:bps?|bips|basis points?)\b|आधार अंक")
_FOR_A_PERIOD = re.compile(
    r"(?:\bper |% ?/ ?)(month|mensem|mth|quarter|week|day)\b|(?<![0-9] )\b(p\.? ?m)\b|प्रति (माह)"
)
_PERIODIC = re.compile(r"\b(month|quarter|week|dai)ly\b")
# By the word that either of those patterns finds. Every other word that they find means a month.
_BASES = {
    "quarter": Message("for a quarter"),
    "week": Message("for a week"),
    "day": Message("for a day"),
    "dai": Message("for a day"),
}
# "Monthly rests" and "payable monthly" say how often a yearly rate is applied.
_HOW_OFTEN = re.compile(r"\b(?:rests?|reduc|compound|pay|paid|reset|averag|avg|income|scheme)")
_A_YEAR = re.compile(r"\bp\.? ?a\b|annum|annual|\byearly|per year|वार्षिक")
_OF_RATES = re.compile(r"\b(?:rates?|roi|coupons?|yields?)\b|दर")
_FLAT_RATE = re.compile(r"\bflat[ -](?:rates?|interest|roi|basis)\b|\b(?:rates?|roi|interest)(?: are| is)?\W+flat\b")
_OTHERS = re.compile(
    r"\b(?:assign(?:ed|ee|ment)|co[ -]?lend(?:er|ing)|partner|sold|sell[ -]?down|securiti[sz]ed|investor|buyer"
    r"|participant|transferred|derecogni[sz]ed|da|bank)(?:'?s)?\b"
)
_OWN = re.compile(r"\b(?:own|our|retained|retention|mrr|on[ -]book|net of)\b")
_SHARE = re.compile(r"%|\b(?:share|pct|per ?cent(?:age)?|portion|ratio)\b")
_NOT_OF_THE_LOAN = re.compile(r"\b(?:roi|rate|yield|interest|fees?|spread|commission|payout|weight|margin|capital)\b")
_RUNNING_TOTAL = re.compile(r"\b(?:[yqm]td|(?:year|quarter|month)[ -]to[ -]date|cumulative(?! (?:deposit|fd|pref)))")


def periods_in(heading: str) -> set[str]:
    """The units of time in which a heading counts. "In the last 12 months" names none."""
    plain = plain_words(heading)
    periods = set()
    for period, words in _PERIODS.items():
        if re.search(rf"(?<![0-9] )(?<![a-z0-9])(?:{words})(?![a-z])", plain):
            periods.add(period)
    for bracketed, last_word in _CODED_PERIOD.findall(plain):
        if coded := period_of(bracketed or last_word):
            periods.add(coded)
    return periods


def period_of(cell: str) -> str | None:
    """The unit of time that a whole cell names."""
    word = key(cell)
    for period, words in _PERIODS.items():
        if re.fullmatch(words, word) or word in _PERIOD_CODES.get(period, ()):
            return period
    return None


def rate_basis(text: str, *, is_heading: bool = False) -> str | None:
    """How a text says that rates are written, if that is not in per cent a year."""
    plain = plain_words(text)
    if _BASIS_POINTS.search(plain):
        return BASIS_POINTS
    found = _FOR_A_PERIOD.search(plain)
    if is_heading and not found and not _HOW_OFTEN.search(plain):
        found = _PERIODIC.search(plain)
    if not found or _A_YEAR.search(plain):
        return None
    return _BASES.get(found[1], Message("for a month"))


def speaks_of_rates(text: str) -> bool:
    return _OF_RATES.search(plain_words(text)) is not None


def says_yearly(heading: str) -> bool:
    return _A_YEAR.search(plain_words(heading)) is not None


def says_flat(text: str, *, is_heading: bool = False) -> bool:
    """Away from a rate's own heading, a flat is more often a home."""
    plain = plain_words(text)
    return bool(_FLAT_RATE.search(plain) or (is_heading and re.search(r"\bflat\b", plain)))


def is_own_part(heading: str) -> bool:
    """Whether a heading is of the lender's own part of a shared loan, as "Retained POS" is."""
    return _OWN.search(plain_words(heading)) is not None


def whose_share(heading: str) -> str | None:
    """`own` or `others`, if a heading is that of a share in a loan that was assigned or lent jointly."""
    plain = plain_words(heading)
    if not _SHARE.search(plain) or _NOT_OF_THE_LOAN.search(plain):
        return None
    if _OWN.search(plain):
        return "own"
    return "others" if _OTHERS.search(plain) else None


def is_running_total(heading: str) -> bool:
    """As "YTD collections" is, but not "Cumulative deposits"."""
    return _RUNNING_TOTAL.search(plain_words(heading)) is not None
