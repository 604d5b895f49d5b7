"""What the titles above a table say: the day to which it is drawn up, and the lender's name."""

import re
from collections.abc import Iterable
from datetime import date

from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import key

# It captures up to three words, as in "as on 30 September 2026".
_AS_ON = re.compile(r"(?:\bas[ _](?:on|at|of)|\b(?:ended|ending|to|upto))[\W_]+((?:\S+ ?){1,3})", re.I)
# A cell that holds such a number may be a spreadsheet's date. In a title it is none.
_FIVE_DIGITS = re.compile("[0-9]{5}")
_COMPANY = re.compile(r".*\b(?:ltd|limited)\b", re.I)


def stated_dates(texts: Iterable[str]) -> set[date]:
    """The days that titles or headings say a table is drawn up to."""
    days = set()
    for text in texts:
        for following in _AS_ON.findall(text):
            words = following.split()
            for count in range(1, len(words) + 1):
                if day := _as_date(" ".join(words[:count])):
                    days.add(day)
    return days


def _as_date(text: str) -> date | None:
    text = text.strip("(),.")
    if _FIVE_DIGITS.fullmatch(text):
        return None
    # By which comes first in it, the day or the month.
    readings = Calendar().read(text)
    if not readings:
        return None
    return readings.get("day") or readings["month"]


def company_named(titles: Iterable[str]) -> str | None:
    """The company that the titles name, if they agree on one."""
    companies = {}
    for title in titles:
        if named := _COMPANY.match(title):
            companies[key(named[0])] = named[0]
    return next(iter(companies.values())) if len(companies) == 1 else None
