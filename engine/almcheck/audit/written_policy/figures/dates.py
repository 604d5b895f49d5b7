"""Dates as policies write them, and the day from which a figure holds."""

import re
from contextlib import suppress
from datetime import date

from almcheck.audit.written_policy.figures.terms import pattern_of
from almcheck.model.yamlfile import as_day
from almcheck.rulebook.policy_words import PolicyWords

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DAY = r"\d{1,2}(?: ?(?:st|nd|rd|th))?"
DATE = re.compile(
    rf"(?i)(?<![\w/.-])(?:{_DAY}(?: day)?(?: of)?[ -]{_MONTH},?[ -]\d{{4}}|{_MONTH} {_DAY},? \d{{4}}"
    r"|\d{1,2}[./-]\d{1,2}[./-]\d{4}|\d{4}-\d\d-\d\d)(?!\d)"
)
_MONTH_OF_A_YEAR = re.compile(rf"(?i)\b({_MONTH}),?[ -](\d{{4}})\b")


def day_of(written: str) -> date | None:
    plain = re.sub(r"(?i)(?<=\d) ?(st|nd|rd|th)\b( day)?( of)?|,|(?<=[a-z])\.", "", written)
    with suppress(ValueError):
        return as_day(plain)
    return None


def first_day_in(text: str) -> date | None:
    """A month stands for its first day."""
    if found := DATE.search(text):
        return day_of(found[0])
    month = _MONTH_OF_A_YEAR.search(text)
    return day_of(f"1 {month[1]} {month[2]}") if month else None


def start_in(text: str, words: PolicyWords) -> date | None:
    """As in "with effect from 1 April 2026" and "by December 2025"."""
    opening = rf"(?i)(?:{pattern_of(words.starting).pattern}|\bby)\W{{1,3}}(?:the )?"
    for found in re.finditer(opening, text):
        if DATE.match(text, found.end()) or _MONTH_OF_A_YEAR.match(text, found.end()):
            return first_day_in(text[found.end() : found.end() + 26])
    return None
